//! What the reader chose earlier never comes to mean something else.

use crate::screen::phrases;
use crate::session::{Session, visited};
use butterfly_lab::coding::Field;
use butterfly_lab::network::{LinkId, NodeId, Point, SessionId};
use butterfly_lab_page::app::Action;
use butterfly_lab_page::app::editor::Edit;
use butterfly_lab_page::player::Run;
use butterfly_lab_page::player::common::{NODE, SESSION};
use butterfly_lab_page::runs::accuracy::EPSILON;
use butterfly_lab_page::runs::packets::Packets;
use butterfly_lab_page::runs::packets::settings::{
    APPROXIMATE, CODE, CODE_SEED, CUTS, FIELD, GENERATION, LOSS, MESSAGE, PICKS,
};

const OWN_CODE: &str = "view=packets&network=combination-4-2&field=2&code=1,0,0,1,1,1,1,1";

fn said(session: &Session) -> String {
    let all = session.scene(|scene| phrases(&scene));
    all.iter().map(|phrase| format!("{phrase}\n")).collect()
}

#[test]
fn picks_last_exactly_as_long_as_the_mixes_that_they_name() {
    let outlast = |more: &str, action: Action| {
        let link = format!("view=packets&mode=construct&network=butterfly&field=2&picks=7-1{more}");
        let mut app = visited(&link);
        app.apply(action);
        !app.state.get(&PICKS).is_empty()
    };
    for action in [
        FIELD.to(Field::Gf4).into(),
        GENERATION.to(1).into(),
        APPROXIMATE.to(true).into(),
        Action::Edit(Edit::Capacity(LinkId(0), 2.0)),
        Action::Edit(Edit::ToggleReceiver(SessionId(0), NodeId(4))),
    ] {
        assert!(!outlast("", action.clone()), "{action:?}");
    }
    assert!(!outlast("&approximate=1", EPSILON.to(0.4).into()));
    for action in [
        FIELD.to(Field::Gf2).into(),
        EPSILON.to(0.4).into(),
        LOSS.to(0.1).into(),
        CODE_SEED.to(5).into(),
        CUTS.to(vec![LinkId(0)]).into(),
        MESSAGE.to("Hi".into()).into(),
        Action::Edit(Edit::MoveNode(NodeId(0), Point::new(0.3, 0.3))),
    ] {
        assert!(outlast("", action.clone()), "{action:?}");
    }
}

#[test]
fn the_reader_is_blamed_only_where_some_mix_was_safe() {
    let address = "view=packets&mode=construct&network=combination-4-2";
    for mix in 1..=3 {
        let stuck = format!("{address}&field=2&picks=3-{mix}");
        let choice = said(&Session::at(&format!("{stuck}&step=3")));
        assert!(choice.contains("every mix breaks"), "{choice}");
        for receiver in 6..=11 {
            let ending = said(&Session::at(&format!("{stuck}&node={receiver}")));
            assert!(!ending.contains("your packet"), "{ending}");
        }
    }
    let free = said(&Session::at(&format!("{address}&field=4&picks=3-1")));
    assert!(free.contains("your packet on s→r3"), "{free}");
}

#[test]
fn drawing_another_code_replaces_the_readers_own() {
    let mut session = Session::at(&format!("{OWN_CODE}&show=coefficients"));
    let links = |session: &Session| session.scene(|scene| scene.picture.links);
    let own = links(&session);
    session.look(FIELD.to(Field::Gf16));
    session.look(FIELD.to(Field::Gf2));
    assert_eq!(links(&session), own);
    session.look(CODE_SEED.to(1));
    assert!(session.app.state.get(&CODE).is_empty());
    assert_ne!(links(&session), own);
}

/// On C(4,2) only the source mixes, so with the reader's code nothing is left to chance.
#[test]
fn the_readers_own_mixes_are_not_called_random() {
    let mut session = Session::at(OWN_CODE);
    for step in session.steps() {
        session.app.state.settings.step = step;
        let said = said(&session);
        assert!(!said.contains("random"), "{step}: {said}");
    }
    session.look(CODE.reset());
    assert!(said(&session).contains("random"));
}

#[test]
fn the_codes_that_are_tried_are_those_of_the_receiver_that_is_followed() {
    let mut session = Session::at("view=packets&network=extended-butterfly&generation=3");
    let network = session.app.state.network.clone();
    for id in network.session_ids() {
        let other = &network.sessions[1 - id.0].receivers;
        let mut own = network.session(id).receivers.iter().copied();
        let node = own.find(|node| !other.contains(node));
        session.look(NODE.to(Some(node.unwrap())));
        session.look(SESSION.reset());
        let codes = Packets::reference(session.results())
            .unwrap()
            .second()
            .unwrap();
        assert_eq!(codes.session, id);
    }
}
