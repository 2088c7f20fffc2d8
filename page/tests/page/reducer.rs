//! Edits and openings.

use crate::session::{Session, visit, visited};
use crate::support::seeded;
use butterfly_lab::network::{LinkId, NodeId, Point, SessionId};
use butterfly_lab::random::Random;
use butterfly_lab_page::app::editor::Edit;
use butterfly_lab_page::app::lessons::Reading;
use butterfly_lab_page::app::{Action, App};
use butterfly_lab_page::player::{self, AnySetting};
use butterfly_lab_page::runs::accuracy::EPSILON;
use butterfly_lab_page::runs::online::settings::SIZE;
use proptest::prelude::*;

const EDITS: usize = 40;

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
        for _ in 0..EDITS {
            app.apply(Action::Edit(random_edit(&mut random)));
            prop_assert_eq!(app.state.network.check(), Ok(()));
        }
        let last = app.state.network.clone();
        prop_assert_eq!(&app.own_networks, std::slice::from_ref(&last));
        (0..EDITS).for_each(|_| app.apply(Action::Undo));
        prop_assert_eq!((&app.state.network, app.own_networks.len()), (&App::default().state.network, 0));
        (0..EDITS).for_each(|_| app.apply(Action::Redo));
        prop_assert_eq!(app.state.network, last);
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
            .map(|&node| app.state.network.node_name(node))
            .collect::<String>()
    };
    let links: Vec<_> = app
        .state
        .network
        .links
        .iter()
        .map(|link| names(&[link.from, link.to]))
        .collect();
    assert_eq!(
        (
            links.join(" "),
            names(&app.state.network.sessions[0].receivers)
        ),
        ("sv vw wx vz xy xz".into(), "yz".into())
    );
    assert_eq!(Session::new(app).facts().get("optimum").unwrap().value, 1.0);
}

#[test]
fn opening_something_else_keeps_the_edited_network() {
    let start = edited(App::default(), [Edit::Capacity(LinkId(0), 7.0)]);
    let file = Action::OpenFile {
        name: "two.csv".into(),
        bytes: b"from,to\ns,t\n".into(),
    };
    for action in [
        player::Action::Preset("butterfly").into(),
        visit("network=backbone"),
        Action::Read(Reading::find("prices", 1).unwrap()),
        file,
    ] {
        let mut app = start.clone();
        app.apply(action);
        assert!(
            app.state.network != start.state.network
                && app.own_networks.contains(&start.state.network)
        );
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
        app.state
            .notice
            .take()
            .unwrap()
            .title
            .to_string()
            .contains("line 2")
            && app.state.network == App::default().state.network
    );
    app.apply(Action::OpenFile {
        name: "good.csv".into(),
        bytes: b"from,to,capacity\ns,t,4\n".into(),
    });
    assert_eq!(
        (
            app.state.settings.view.name(),
            app.state.network.name.as_str()
        ),
        ("edit", "good")
    );
}

#[test]
fn a_decimal_comma_is_read_unless_it_could_mean_thousands() {
    assert_eq!(EPSILON.read(" 0,125 "), Ok(EPSILON.to(0.125)));
    assert!(SIZE.read("1,500").is_err());
}
