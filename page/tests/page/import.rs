use crate::session::after;
use butterfly_lab::formats::{Choices, Direction, Filler, Question};
use butterfly_lab::network::LinkId;
use butterfly_lab_page::app::editor::Edit;
use butterfly_lab_page::app::{Action, App};

fn opened() -> App {
    after(Action::OpenFile {
        name: "roads.csv".into(),
        bytes: b"from,to,capacity,lanes\ns,a,10,2\na,t,5,3\n".into(),
    })
}

fn capacity(name: &str) -> Choices {
    Choices {
        capacity: Some(name.into()),
        ..Choices::default()
    }
}

#[test]
fn a_file_is_read_again_with_other_choices_and_keeps_one_place_among_the_users_networks() {
    let mut app = opened();
    let import = app.import.clone().unwrap();
    assert_eq!(
        import.summary().to_string(),
        "Opened roads: 3 nodes, 2 links (edge list)."
    );
    assert_eq!(import.reading.clone().unwrap().other_attributes, ["lanes"]);
    assert_eq!(app.state.network.capacities(), [10.0, 5.0]);
    let both = Some(Direction::BothWays);
    app.apply(Action::Reread(Choices {
        direction: both,
        ..capacity("lanes")
    }));
    assert_eq!(app.state.network.capacities(), [2.0, 2.0, 3.0, 3.0]);
    assert_eq!(app.own_networks, [app.state.network.clone()]);
}

#[test]
fn a_choice_that_cannot_be_read_loses_nothing() {
    let mut app = opened();
    let network = app.state.network.clone();
    app.apply(Action::Reread(capacity("width")));
    assert!(
        app.state
            .notice
            .unwrap()
            .title
            .to_string()
            .contains("width")
    );
    assert!(app.import.is_some() && app.state.network == network && app.own_networks == [network]);
}

#[test]
fn an_edit_ends_the_choices_so_that_none_can_undo_it() {
    let mut app = opened();
    app.apply(Action::Edit(Edit::Capacity(LinkId(0), 7.0)));
    app.apply(Action::Reread(capacity("lanes")));
    assert!(app.import.is_none());
    assert_eq!(app.state.network.capacities(), [7.0, 5.0]);
}

#[test]
fn an_open_question_shows_no_network_until_it_is_answered() {
    let mut app = after(Action::OpenFile {
        name: "gap.csv".into(),
        bytes: b"from,to,capacity\ns,a,10\na,t,\n# session,s,t,5\n".into(),
    });
    let import = app.import.clone().unwrap();
    assert_eq!(
        import.reading,
        Err(Question::MissingCapacity { has_median: true })
    );
    assert_eq!(
        format!("{} {}", import.summary(), import.notices[0]),
        "gap.csv needs your answer: line 3: this edge has no capacity."
    );
    assert!(app.state.scenario.is_err() && app.own_networks.is_empty());
    app.apply(Action::Reread(Choices {
        missing_capacity: Some(Filler::Median),
        ..Choices::default()
    }));
    assert_eq!(app.state.network.capacities(), [10.0, 10.0]);
    assert!(app.state.scenario.is_ok() && app.own_networks == [app.state.network.clone()]);
}
