use crate::session::{Solved, visited};
use crate::support::{random_scenario, seeded};
use butterfly_lab::app::story::{Move, Story, Stride};
use butterfly_lab::app::trace_export::Rows;
use butterfly_lab::app::{Action, LAST};
use butterfly_lab::network::{Draft, LinkId};
use proptest::prelude::*;
use std::rc::Rc;

fn walk(story: &dyn Story, stride: Stride, forward: bool) -> Vec<usize> {
    let start = if forward { 0 } else { story.last() };
    std::iter::successors(Some(start), |&step| {
        Some(story.jump(step, stride, forward)).filter(|&next| next != step)
    })
    .collect()
}

fn all_text(story: &dyn Story, step: usize) -> String {
    let scene = story.scene(step);
    let tiles = scene
        .tiles
        .iter()
        .map(|tile| format!("{} {} {}", tile.label, tile.value, tile.detail));
    let phrases = [&scene.place, &scene.sentence]
        .into_iter()
        .chain(&scene.formulas)
        .map(ToString::to_string);
    tiles
        .chain(phrases)
        .chain((scene.cells)(LinkId(0)))
        .collect::<Vec<_>>()
        .join("\n")
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_step_of_every_view_can_be_told(seed: u64, view in prop::sample::select(vec!["view=fptas&epsilon=0.5", "view=fptas&epsilon=0.3&gap=30", "view=online&requests=8&phi=9&size=4", "view=online&requests=8&shift=1", "view=packets&loss=0.2&extra=1", "view=packets&approximate=1&cut=1&field=2"])) {
        let mut app = visited(view);
        app.apply(Action::Open(Rc::new(Draft::clone(&random_scenario(seed, false)))));
        let solved = Solved::new(app);
        let story = solved.story();
        let steps = walk(&*story, Stride::Small, true);
        prop_assert_eq!(steps.iter().rev().copied().collect::<Vec<_>>(), walk(&*story, Stride::Small, false));
        for step in steps {
            let text = all_text(&*story, step);
            prop_assert!(!["NaN", "inf", "?", "{", "$"].iter().any(|fault| text.contains(fault)), "{text}");
            prop_assert!(story.scene(step).picture.links.iter().all(|look| look.price.is_none_or(|price| (0.0..=1.0).contains(&price))));
        }
    }
}

#[test]
fn the_first_iteration_is_told_with_its_numbers() {
    let solved = Solved::at("link=10");
    let story = solved.story();
    let formula = |step: usize| story.scene(step).formulas[0].to_string();
    assert_eq!(formula(3), "x10 ← 0 + 2/3 · 150 = 100.0");
    assert_eq!(
        formula(4),
        "p10 ← 1.73×10⁻¹⁵ · (1 + 0.1 · 2/3 · 150 / 100) = 1.90×10⁻¹⁵"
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
    let solved = Solved::at("link=12&node=8");
    let story = solved.story();
    let scene = story.scene(2);
    assert_eq!(
        scene.formulas[0].to_string(),
        "f12 = max(1/3, 1/3) = 1/3, not the sum 2/3"
    );
    assert!(scene.picture.links[11].shared && !scene.picture.links[8].shared);
    assert!(scene.picture.links[9].faded && scene.picture.links[8].flow > 0.0);
}

#[test]
fn a_request_above_the_min_cut_is_rejected_for_that_reason() {
    let solved = Solved::at("view=online&size=201");
    assert!(
        solved
            .story()
            .scene(3)
            .sentence
            .to_string()
            .contains("no flow can carry a rate of 201")
    );
    assert_eq!(solved.main.online.unwrap().tally(200).accepted, 0);
}

#[test]
fn play_restarts_from_the_end_and_stops_there() {
    let solved = Solved::at("epsilon=0.5&step=last");
    let (story, mut app) = (solved.story(), solved.app.clone());
    let mut perform = |movement: Move| {
        movement
            .actions(&app, &*story, story.settle(app.settings.step), false)
            .into_iter()
            .for_each(|action| app.apply(action));
        (app.settings.step, app.playing)
    };
    assert_eq!(
        [Move::Toggle, Move::Play(5), Move::Play(9999)].map(&mut perform),
        [(0, true), (5, true), (LAST, false)]
    );
}

#[test]
fn a_trace_exports_a_row_for_each_iteration() {
    let solved = Solved::at("epsilon=0.4");
    let rows = Rows::new(&solved.main).unwrap();
    let json: serde_json::Value =
        serde_json::from_str(&rows.json(&solved.app.network.to_json())).unwrap();
    assert_eq!(
        (
            json["steps"].as_array().unwrap().len(),
            rows.csv().lines().count()
        ),
        (38, 39)
    );
    assert_eq!(
        json["steps"][37]["tight_lambda"],
        solved
            .main
            .fptas
            .as_ref()
            .unwrap()
            .result
            .as_ref()
            .unwrap()
            .tight_lambda
    );
    let rejected = Solved::at("view=online&size=201&requests=1&order=grouped");
    assert_eq!(
        Rows::new(&rejected.main).unwrap().csv().lines().nth(1),
        Some("1,1,1,201,,,0,0,0,no_flow,")
    );
}
