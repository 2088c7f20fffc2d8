//! The first minute: the opening, the pace of Play, and what waits until the run reaches it.

use crate::screen::{every_story, on_presets, phrases};
use crate::session::{Session, after};
use butterfly_lab_page::app::{Action, Overlay, address};
use butterfly_lab_page::player::common::{DETAILS, LINK, PREDICT, THEME, Theme};
use butterfly_lab_page::player::{self, LAST, Move, Scene, State};
use butterfly_lab_page::runs::accuracy::EPSILON;

/// The seconds at which play shows each of its steps, on a screen with 30 frames a second.
fn play(session: &Session, state: &mut State) -> Vec<(f64, usize)> {
    const FRAME: f64 = 1.0 / 30.0;
    let story = session.story();
    let (mut shown, mut time, mut owed) = (Vec::new(), 0.0, 0.0);
    while state.playing && time < 100.0 {
        time += FRAME;
        owed += FRAME * state.steps_a_second();
        if owed >= 1.0 {
            state.apply(Move::Play(owed as usize).action(state, &*story, false));
            shown.push((time, story.settle(state.settings.step)));
            owed = owed.fract();
        }
    }
    shown
}

fn pressed_play(session: &Session, step: usize) -> State {
    let mut state = session.app.state.clone();
    state.settings.step = step;
    state.apply(Move::Toggle.action(&state, &*session.story(), false));
    state
}

#[test]
fn play_begins_slowly_and_ends_within_a_minute_in_every_run() {
    let mut addresses = every_story();
    let long = [
        "epsilon=0.02",
        "view=online&requests=5000&phi=30",
        "view=line&strips=64&losses=0.6,0.6",
    ];
    addresses.extend(long.map(String::from));
    for address in addresses {
        let session = Session::at(&address);
        let last = session.story().last();
        for from in [0, last / 2].into_iter().filter(|_| last > 0) {
            let shown = play(&session, &mut pressed_play(&session, from));
            let (seconds, step) = *shown.last().unwrap();
            assert!(step == last && seconds < 55.0, "{address}: {seconds} s");
            assert!(shown[0].0 > 1.9, "{address}: {shown:?}");
        }
    }
    let session = Session::at("step=0");
    let shown = play(&session, &mut pressed_play(&session, 0));
    let first: Vec<_> = shown[..7].iter().map(|it| it.1).collect();
    assert_eq!(first, [2, 3, 4, 5, 6, 7, 8]);
    assert!(shown[6].0 > 13.9);
}

#[test]
fn a_fixed_speed_and_predict_do_not_hurry() {
    let session = Session::at("step=0");
    let mut state = pressed_play(&session, 0);
    state.apply(player::Action::Speed(Some(5.0)));
    assert!((499..=502).contains(&play(&session, &mut state).last().unwrap().1));
    let mut state = pressed_play(&session, 0);
    state.settings.step = 2000;
    state.apply(PREDICT.to(true).into());
    state.apply(Move::Play(1).action(&state, &*session.story(), false));
    assert!(state.steps_a_second() <= 1.0);
}

fn said(scene: Scene) -> String {
    phrases(&scene).iter().map(|it| format!("{it}\n")).collect()
}

#[test]
fn the_opening_shows_flows_and_then_the_bottleneck_in_about_twenty_seconds() {
    let mut session = Session::new(after(Action::Greet(true)));
    let mut state = session.app.state.clone();
    let shown = play(&session, &mut state);
    assert!((17.0..21.0).contains(&shown.last().unwrap().0));
    assert!(state.is_opening && !state.playing);
    assert!(session.scene_at(shown[0].1, |scene| scene.picture.links[0].flow > 0.0));
    for (_, step) in shown {
        let text = session.scene_at(step, said);
        assert!(text.contains("Network coding"), "{text}");
        assert!(
            !text.contains("tight") && !text.contains("cautious"),
            "{text}"
        );
        assert!(
            !text.contains("becoming") || text.contains("Link 4→10 is"),
            "{text}"
        );
    }
    let end = session.scene_at(LAST, said);
    assert!(end.contains("bottleneck: link 4→10"), "{end}");
}

#[test]
fn the_opening_ends_when_the_reader_asks_for_anything_else() {
    let lasts = |action: Action| {
        let mut app = after(Action::Greet(true));
        app.apply(action);
        (app.state.is_opening, app.offers_ways)
    };
    for action in [
        player::Action::Play(false).into(),
        EPSILON.to(0.3).into(),
        THEME.to(Theme::Dark).into(),
        Action::Show(Some(Overlay::Lessons)),
    ] {
        assert_eq!(lasts(action), (true, true));
    }
    for action in [
        player::Action::Seek(2).into(),
        DETAILS.to(true).into(),
        LINK.reset().into(),
        Action::Show(Some(Overlay::Share)),
    ] {
        assert_eq!(lasts(action), (false, true));
    }
    assert_eq!(
        lasts(player::Action::Preset("butterfly").into()),
        (false, false)
    );
}

#[test]
fn only_an_address_that_asks_for_nothing_is_bare() {
    let is_bare = |text| address::is_bare(&address::pairs(text));
    assert!(
        ["", "#", "?utm_source=mail", "#lang=zh&theme=dark"]
            .into_iter()
            .all(is_bare)
    );
    let moments = [
        "v=1",
        "step=0",
        "epsilon=0.1",
        "lesson=prices",
        "embed=1",
        "view=fptas",
    ];
    assert!(!moments.into_iter().any(is_bare));
}

#[test]
fn results_appear_when_the_run_reaches_them() {
    let told = |address| Session::at(address).scene(said);
    for (result, before, at) in [
        ("Proved:", "step=7", "step=8"),
        ("exact solver", "step=2320", "step=2321"),
        ("sent ÷ capacity", "step=3", "step=4"),
        ("load ÷ overload", "step=2321", "step=last"),
        ("exact solver", "step=8", "step=8&details=1"),
    ] {
        assert!(!told(before).contains(result), "{result} at {before}");
        assert!(told(at).contains(result), "{result} at {at}");
    }
}

#[test]
fn the_first_step_finds_a_flow() {
    for (address, mut session) in on_presets(&["epsilon=0.5"]) {
        let step = Move::Forward(player::Stride::Small);
        let step = step.action(&session.app.state, &*session.story(), false);
        session.app.apply(step.into());
        let has_flow = |scene: Scene| scene.picture.links.iter().any(|look| look.flow > 0.0);
        assert!(session.scene(has_flow), "{address}");
    }
}
