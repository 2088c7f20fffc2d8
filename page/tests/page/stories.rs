//! Runs told step by step.

use crate::screen::{SHORT_RUNS, every_story, number, numbers, on_presets, phrases, walk};
use crate::session::{Session, clock, visited};
use crate::support::{random_scenario, seeded};
use butterfly_lab::network::Draft;
use butterfly_lab::text::Phrase;
use butterfly_lab_page::app::Action;
use butterfly_lab_page::player::common::{DETAILS, NODE};
use butterfly_lab_page::player::{Job, LAST, Move, Results, Rows, Run, Scene, Stride};
use butterfly_lab_page::runs::fptas::Fptas;
use butterfly_lab_page::runs::online::Online;
use proptest::prelude::*;
use std::rc::Rc;

const VARIANTS: [&str; 6] = [
    "view=fptas&epsilon=0.5",
    "view=fptas&epsilon=0.3&gap=30",
    "view=online&requests=8&phi=9&size=4",
    "view=online&requests=8&shift=1",
    "view=packets&loss=0.2&extra=1",
    "view=packets&approximate=1&cut=1&field=2",
];

fn all_text(scene: &Scene) -> String {
    let all = phrases(scene).into_iter().chain(scene.formulas.clone());
    all.map(|phrase| format!("{phrase}\n")).collect()
}

/// What in `scene` is no number, or was left unfilled.
fn fault(scene: &Scene) -> Option<String> {
    let text = all_text(scene);
    let is_faulty = |line: &&str| {
        let faults = ["NaN", "inf", "∞", "{", "$", "**"];
        let is_unfilled = line.contains('?') && *line != scene.title.to_string();
        is_unfilled || faults.iter().any(|fault| line.contains(fault))
    };
    let links = &scene.picture.links;
    let zones = scene.headline.gauges.iter().flat_map(|gauge| &gauge.zones);
    let shares = links.iter().filter_map(|look| look.price);
    let mut shares = shares.chain(zones.map(|zone| zone.1));
    let bands = links.iter().flat_map(|look| look.fill.iter().flatten());
    let outside = shares.find(|share| !(0.0..=1.0).contains(share));
    let outside = outside.or(bands.map(|band| band.share).find(|it| !it.is_finite()));
    let untold = (scene.sentence.to_string().is_empty()).then(|| "no sentence".into());
    let written = text.lines().find(is_faulty).map(String::from);
    written
        .or(outside.map(|it| format!("a share of {it}")))
        .or(untold)
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_step_of_every_view_can_be_told(seed: u64, run in prop::sample::select(&VARIANTS)) {
        let mut app = visited(run);
        app.apply(Action::Open(Rc::new(Draft::clone(&random_scenario(seed, false)))));
        let mut session = Session::new(app);
        let steps = session.steps();
        let mut backward = walk(&*session.story(), Stride::Small, false);
        backward.reverse();
        prop_assert_eq!(&steps, &backward);
        for details in [false, true] {
            session.look(DETAILS.to(details));
            for &step in &steps {
                prop_assert_eq!(session.scene_at(step, |scene| fault(&scene)), None, "{}", step);
            }
        }
    }
}

#[test]
fn every_run_in_the_top_bar_begins_and_ends_without_a_fault() {
    let addresses = every_story();
    assert!(!addresses.is_empty());
    for address in addresses {
        let mut session = Session::at(&address);
        let steps = session.steps();
        for &step in steps.iter().take(30).chain(steps.iter().rev().take(30)) {
            let fault = session.scene_at(step, |mut scene| {
                // Here a sentence may end in a question, which is no blank left unfilled.
                scene.sentence = Phrase::verbatim(scene.sentence.to_string().trim_end_matches('?'));
                fault(&scene)
            });
            assert_eq!(fault, None, "{address}&step={step}");
        }
    }
}

#[test]
fn a_nan_in_a_run_reaches_the_screen_and_is_noticed() {
    let state = &visited("epsilon=0.5").state;
    let job = Fptas::job(state).unwrap();
    let slice = job.clone().start(clock).unwrap()(&mut || true).unwrap();
    let mut trace = job.absorb(None, slice.reply.unwrap()).unwrap();
    trace.phases[1].interval.upper = f64::NAN;
    let results = Results {
        state,
        main: Some(&trace),
        reference: None,
    };
    let story = Fptas::story(results).unwrap();
    assert_eq!(fault(&story.scene(7)), None);
    assert!(fault(&story.scene(8)).unwrap().contains("NaN"));
}

#[test]
fn the_first_iteration_is_told_with_its_numbers() {
    let session = Session::at("link=10");
    let story = session.story();
    let formula = |step: usize| story.scene(step).formulas[0].to_string();
    assert_eq!(formula(3), "x_(10) ← 0 + 2/3 · 150 = 100.0");
    assert_eq!(
        formula(4),
        "p_(10) ← 1.73×10⁻¹⁵ · (1 + 0.1 · 2/3 · 150 / 100) = 1.90×10⁻¹⁵"
    );
    assert_eq!(
        story.scene(story.last()).formulas[1].to_string(),
        "λ = 289 / 308.3 = 0.9373"
    );
    assert_eq!(
        [Stride::Small, Stride::Medium, Stride::Large]
            .map(|stride| walk(&*story, stride, true).len()),
        [290 * 8 + 3, 290 * 2 + 2, 290 + 2]
    );
}

#[test]
fn the_middle_link_is_shared_at_the_maximum() {
    let mut session = Session::at("link=12&node=8&step=2");
    session.scene(|scene| {
        assert_eq!(
            scene.formulas[0].to_string(),
            "f_(12) = \\max(1/3, 1/3) = 1/3, not the sum 2/3"
        );
        let links = &scene.picture.links;
        assert_eq!(numbers(&links[11]), ["◆ 50"]);
        assert_eq!(numbers(&links[8]), ["100"]);
        assert!(links[9].flow == 0.0 && links[8].flow > 0.0);
    });
    session.look(NODE.reset());
    assert!(session.scene(|scene| scene.picture.links[9].flow > 0.0));
}

#[test]
fn a_request_above_the_min_cut_is_rejected_for_that_reason() {
    let session = Session::at("view=online&size=201&step=3");
    let sentence = session.scene(|scene| scene.sentence.to_string());
    assert!(sentence.contains("No flow can carry a rate of 201"));
    let trace = session.results().main::<Online>().unwrap();
    assert_eq!(trace.tally(200).accepted, 0);
}

#[test]
fn after_an_early_stop_no_guarantee_of_a_full_run_is_given() {
    // Whether the last step appeals to the proof, and whether a lesson could quote its guarantee.
    let promises = |link: &str| {
        let session = Session::at(link);
        let text = session.scene(|scene| all_text(&scene));
        let says = ["proof", "cautious", "94.1%"]
            .iter()
            .any(|it| text.contains(it));
        (says, session.facts().get("guarantee").is_some())
    };
    for details in [0, 1] {
        let early = format!("v=1&step=last&gap=20&epsilon=0.02&details={details}");
        assert_eq!(promises(&early), (false, false));
    }
    assert_eq!(promises("v=1&step=last&epsilon=0.5"), (true, true));
}

#[test]
fn the_scrubber_agrees_with_its_label() {
    for (address, session) in on_presets(&SHORT_RUNS) {
        let story = session.story();
        for step in session.steps() {
            let label = story.scene(step).place.to_string();
            let thumb = step as f64 / story.span() as f64;
            let agrees = match label.split([' ', ':']).collect::<Vec<_>>()[..] {
                ["start"] => step == 0,
                ["end"] => step == story.span(),
                ["step", done, "of", total, ..] => number(done) / number(total) == thumb,
                // The thumb crosses a phase or a request while the label names it.
                [_, current, "of", total] => {
                    (number(current) - 0.5 - thumb * number(total)).abs() < 1.0
                }
                _ => false,
            };
            assert!(agrees, "{address}: {label} at {thumb}");
        }
    }
}

#[test]
fn play_restarts_from_the_end_and_stops_there() {
    let session = Session::at("epsilon=0.5&step=last");
    let story = session.story();
    let mut state = session.app.state.clone();
    let perform = |movement: Move| {
        state.apply(movement.action(&state, &*story, false));
        (state.settings.step, state.playing)
    };
    assert_eq!(
        [Move::Toggle, Move::Play(5), Move::Play(9999)].map(perform),
        [(0, true), (5, true), (LAST, false)]
    );
}

fn rows(session: &Session) -> Rows<'_> {
    let view = session.app.state.settings.view;
    view.export(session.results()).unwrap()
}

#[test]
fn a_trace_exports_a_row_for_each_iteration() {
    let session = Session::at("epsilon=0.4");
    let json = rows(&session).json(&session.app.state.network).unwrap();
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(json["steps"].as_array().unwrap().len(), 38);
    assert_eq!(rows(&session).csv().unwrap().lines().count(), 39);
    let trace = session.results().main::<Fptas>().unwrap();
    let result = trace.result.as_ref().unwrap();
    assert_eq!(json["steps"][37]["tight_lambda"], result.tight_lambda);
    let rejected = Session::at("view=online&size=201&requests=1&order=grouped");
    assert_eq!(
        rows(&rejected).csv().unwrap().lines().nth(1),
        Some("1,1,1,201,,,0,0,0,no_flow,")
    );
}
