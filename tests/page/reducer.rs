use crate::session::{Solved, visited};
use crate::support::seeded;
use butterfly_lab::app::{Action, App, Edit, Key, View};
use butterfly_lab::network::{LinkId, NodeId, Point, SessionId};
use butterfly_lab::random::Random;
use proptest::prelude::*;

fn edited(mut app: App, edits: impl IntoIterator<Item = Edit>) -> App {
    edits
        .into_iter()
        .for_each(|edit| app.apply(Action::Edit(edit)));
    app
}

fn random_edit(random: &mut Random) -> Edit {
    let (node, other, link, session) = (
        NodeId(random.below(14)),
        NodeId(random.below(14)),
        LinkId(random.below(20)),
        SessionId(random.below(3)),
    );
    let amount = [1.0, 2.5, 0.0, -1.0, f64::NAN, 1e300][random.below(6)];
    let edits = [
        Edit::AddNode(None),
        Edit::MoveNode(node, Point::new(amount, 1.0)),
        Edit::RenameNode(node, other.number().to_string()),
        Edit::DeleteNode(node),
        Edit::AddLink(node, other),
        Edit::Capacity(link, amount),
        Edit::DeleteLink(link),
        Edit::AddSession(node),
        Edit::Source(session, node),
        Edit::ToggleReceiver(session, node),
        Edit::Demand(session, amount),
        Edit::DeleteSession(session),
        Edit::Arrange,
    ];
    edits[random.below(edits.len())].clone()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_edits_keep_the_network_sound_and_can_be_undone_and_redone(seed: u64) {
        let (mut random, mut app) = (Random::new(seed), App::default());
        for _ in 0..40 {
            app.apply(Action::Edit(random_edit(&mut random)));
            prop_assert_eq!(app.network.check(), Ok(()));
        }
        let (last, edits) = (app.network.clone(), app.undo.len());
        prop_assert_eq!(&app.shelf, std::slice::from_ref(&last));
        (0..edits).for_each(|_| app.apply(Action::Undo));
        prop_assert_eq!((&app.network, app.shelf.len()), (&App::default().network, 0));
        (0..edits).for_each(|_| app.apply(Action::Redo));
        prop_assert_eq!(app.network, last);
    }
}

#[test]
fn deleting_a_node_keeps_the_others_attached() {
    let app = edited(
        visited("network=butterfly&view=edit"),
        [Edit::DeleteNode(NodeId(1))],
    );
    let names = |nodes: &[NodeId]| {
        nodes
            .iter()
            .map(|&node| app.network.node_name(node))
            .collect::<String>()
    };
    let links: Vec<_> = app
        .network
        .links
        .iter()
        .map(|link| names(&[link.from, link.to]))
        .collect();
    assert_eq!(
        (links.join(" "), names(&app.network.sessions[0].receivers)),
        ("sv vw wx vz xy xz".into(), "yz".into())
    );
    assert_eq!(Solved::new(app).main.optimum(), Some(1.0));
}

#[test]
fn opening_something_else_keeps_the_edited_network() {
    let start = edited(App::default(), [Edit::Capacity(LinkId(0), 7.0)]);
    let file = Action::OpenFile {
        name: "two.csv".into(),
        bytes: b"from,to\ns,t\n".into(),
    };
    for action in [
        Action::Preset("butterfly".into()),
        Action::Visit("network=backbone".into()),
        Action::Lesson("prices".into(), 1),
        file,
    ] {
        let mut app = start.clone();
        app.apply(action);
        assert!(app.network != start.network && app.shelf.contains(&start.network));
    }
}

#[test]
fn a_bad_file_changes_nothing_and_a_file_without_sessions_leads_to_the_editor() {
    let mut app = App::default();
    app.apply(Action::OpenFile {
        name: "bad.csv".into(),
        bytes: b"from,to,capacity\ns,t,-4\n".into(),
    });
    assert!(
        app.notice
            .take()
            .unwrap()
            .title
            .to_string()
            .contains("line 2")
            && app.network == App::default().network
    );
    app.apply(Action::OpenFile {
        name: "good.csv".into(),
        bytes: b"from,to,capacity\ns,t,4\n".into(),
    });
    assert_eq!(
        (app.settings.view, app.network.name.as_str()),
        (View::Edit, "good")
    );
}

#[test]
fn a_decimal_comma_is_read_unless_it_could_mean_thousands() {
    let mut settings = App::default().settings;
    assert!(settings.set(Key::Epsilon, " 0,125 ").is_ok() && settings.epsilon == 0.125);
    assert!(settings.set(Key::Size, "1,500").is_err() && settings.size.is_none());
}
