//! The links on which a step's flow codes.

use crate::screen::{on_presets, phrases};
use crate::session::Session;
use butterfly_lab::figures::drawing::{Emphasis, Mark};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::{Draft, LinkId, SessionId, presets};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab_page::player::Scene;
use butterfly_lab_page::player::priced::Current;
use std::collections::BTreeSet;

fn marked(network: &Draft, scene: &Scene) -> Vec<String> {
    let is_mixed =
        |mark: &Mark| matches!(mark, Mark::Number(text, Emphasis::Mixed) if text.starts_with('⊕'));
    let is_marked = |link: &LinkId| scene.picture.links[link.0].marks.iter().any(is_mixed);
    let links = network.link_ids().filter(is_marked);
    links.map(|link| link_name(network, link)).collect()
}

#[test]
fn a_step_marks_the_mix_and_says_what_it_saves() {
    for (address, links, words) in [
        ("step=402", "6→9", "carries 100 in place of 200"),
        ("step=403", "6→9", "100 less"),
        ("step=405", "7→11", "On 7→11"),
        ("view=online&step=401", "6→9", "0.75 less"),
        ("step=402&node=8", "", "reaches 8"),
        ("step=404", "", "gets dearer"),
        ("network=butterfly&step=2", "", "paid for once"),
        (
            "view=cheapest&network=triangle&method=proof&step=0",
            "s→a s→b s→c",
            "1.5 less",
        ),
    ] {
        let session = Session::at(address);
        session.scene(|scene| {
            assert_eq!(
                marked(&session.app.state.network, &scene).join(" "),
                links,
                "{address}"
            );
            let said: String = phrases(&scene).iter().map(ToString::to_string).collect();
            assert!(said.contains(words), "{address}: {said}");
        });
    }
}

#[test]
fn over_a_whole_run_only_the_coding_links_are_marked() {
    for (address, session) in on_presets(&["epsilon=0.3"]) {
        let expected: &[&str] = match session.app.state.preset {
            Some("extended-butterfly") => &["6→9", "7→11"],
            Some("butterfly") => &["w→x"],
            Some("thin-path") => &[],
            _ => continue,
        };
        let story = session.story();
        let steps = session.steps().into_iter();
        let all = steps.flat_map(|step| marked(&session.app.state.network, &story.scene(step)));
        assert_eq!(
            Vec::from_iter(BTreeSet::from_iter(all)),
            expected,
            "{address}"
        );
    }
}

#[test]
fn a_copy_is_no_mix() {
    let network = presets::preset("butterfly").unwrap();
    let mixes = |shares: [f64; 9]| {
        let flow = UnitFlow::new(&shares).into();
        let current = Current::new(&network, SessionId(0), 1.0, &flow);
        current.mixed_links(&network).len()
    };
    let through_the_middle = [1.0, 0.0, 1.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0];
    let halves_side_by_side = [0.5, 0.5, 0.5, 0.5, 0.0, 1.0, 0.0, 1.0, 1.0];
    assert_eq!(
        [through_the_middle, halves_side_by_side, [0.5; 9]].map(mixes),
        [0, 0, 1]
    );
}
