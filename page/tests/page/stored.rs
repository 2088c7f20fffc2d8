//! An edit replaces only the stored item that it began from.

use crate::session::{after, visit, visited};
use butterfly_lab::formats::Choices;
use butterfly_lab::network::LinkId;
use butterfly_lab_page::app::editor::Edit;
use butterfly_lab_page::app::lessons::Lesson;
use butterfly_lab_page::app::{Action, App, Authoring, Overlay, address};
use butterfly_lab_page::player;

fn widen(link: usize) -> Action {
    Action::Edit(Edit::Capacity(LinkId(link), 2.0))
}

/// The first two capacities of each network on the shelf.
fn shelved(app: &App) -> Vec<[f64; 2]> {
    let own_networks = app.own_networks.iter();
    own_networks
        .map(|network| [0, 1].map(|link| network.links[link].capacity))
        .collect()
}

/// One copy of the butterfly is saved, and a second has just become equal to it.
fn equal_copies() -> App {
    let butterfly = || player::Action::Preset("butterfly").into();
    after(Action::All(vec![
        butterfly(),
        widen(0),
        butterfly(),
        widen(0),
    ]))
}

#[test]
fn a_network_outlasts_another_that_is_edited_through_it() {
    let mut app = equal_copies();
    assert_eq!(shelved(&app), [[2.0, 1.0]]);
    app.apply(widen(1));
    assert_eq!(shelved(&app), [[2.0, 1.0], [2.0, 2.0]]);
    for travel in [Action::Undo, Action::Undo] {
        app.apply(travel);
        assert_eq!(shelved(&app), [[2.0, 1.0]]);
    }
    app.apply(Action::All(vec![Action::Redo, Action::Redo]));
    assert_eq!(shelved(&app), [[2.0, 1.0], [2.0, 2.0]]);
}

#[test]
fn a_network_that_is_chosen_or_reloaded_is_edited_in_its_place() {
    let mut chosen = equal_copies();
    let saved = chosen.own_networks[0].clone();
    let link = address::network_part(&saved);
    chosen.apply(Action::Open(saved.clone()));
    let mut reloaded = App {
        own_networks: vec![saved],
        ..App::default()
    };
    reloaded.apply(visit(&link));
    for mut app in [chosen, reloaded] {
        app.apply(widen(1));
        assert_eq!(shelved(&app), [[2.0, 2.0]]);
    }
}

#[test]
fn a_file_that_is_opened_again_leaves_its_first_reading_alone() {
    let file = || Action::OpenFile {
        name: "two.csv".into(),
        bytes: b"from,to,capacity,spare\ns,a,5,3\na,t,6,4\n".into(),
    };
    let spare = Action::Reread(Choices {
        capacity: Some("spare".into()),
        ..Choices::default()
    });
    for (change, changed) in [(widen(0), [2.0, 6.0]), (spare, [3.0, 4.0])] {
        let app = after(Action::All(vec![file(), file(), change]));
        assert_eq!(shelved(&app), [[5.0, 6.0], changed]);
    }
}

#[test]
fn a_lesson_outlasts_another_that_begins_with_the_same_text() {
    let begin = Authoring::AddMoment {
        to: None,
        title: "A page".into(),
    };
    let copy = Authoring::Copy(Lesson::own("# Theirs\n\n## A page\n"));
    for start in [begin, copy] {
        let mut app = visited("view=line");
        app.apply(Action::Author(start.clone()));
        let first = app.own_lessons[0].clone();
        app.apply(Action::Author(start));
        let Some(Overlay::Write(index)) = app.overlay else {
            panic!("the editor is open");
        };
        app.apply(Action::Author(Authoring::Rewrite(index, "# Mine".into())));
        assert_eq!(app.own_lessons, [first, Lesson::own("# Mine")]);
    }
}
