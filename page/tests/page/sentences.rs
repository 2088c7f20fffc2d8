//! What a step says agrees with its own picture, table and numbers.

use crate::screen::{number, numbers, on_presets};
use crate::session::Session;
use butterfly_lab::figures::drawing::Key;
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::LinkId;
use butterfly_lab_page::player::common::{LENS, Lens, NODE};
use butterfly_lab_page::player::{Scene, Term};
use butterfly_lab_page::runs::fptas::Fptas;
use butterfly_lab_page::runs::online::Online;

/// The number that follows `lead` in `text`.
fn after(text: &str, lead: &str) -> f64 {
    let (_, rest) = text
        .split_once(lead)
        .unwrap_or_else(|| panic!("{lead} in {text}"));
    let word = rest.split_whitespace().next().unwrap();
    number(word.trim_end_matches(['.', ',', ';', ':', '×']))
}

fn column(scene: &Scene, name: &str) -> Option<Vec<String>> {
    let table = scene.table.as_ref()?;
    let place = table.columns.iter().position(|it| it.to_string() == name)?;
    let links = (0..scene.picture.links.len()).map(LinkId);
    Some(
        links
            .map(|link| (table.cells)(link).remove(place))
            .collect(),
    )
}

#[test]
fn the_table_calls_a_rate_sent_only_once_its_request_is_accepted() {
    let session = Session::at("view=online&requests=12&phi=20&size=20&shift=1");
    let story = session.story();
    let mut rejected = 0;
    for scene in session.steps().into_iter().map(|step| story.scene(step)) {
        let title = scene.title.to_string();
        let cells = column(&scene, "Sent").unwrap_or_default();
        let has_sent = cells.iter().any(|cell| cell != "0" && cell != "–");
        let is_accepted = title.starts_with("Accept") || title.starts_with("Raise");
        assert_eq!(has_sent, is_accepted, "{title}");
        rejected += usize::from(title.starts_with("Reject"));
    }
    assert!(rejected > 0);
}

#[test]
fn the_busiest_link_has_one_load_in_the_gauge_the_picture_and_the_table() {
    for more in ["phi=22&shift=1", "phi=4", "phi=9&size=2.5&order=grouped"] {
        let session = Session::at(&format!("view=online&show=load&{more}"));
        let trace = session.results().main::<Online>().unwrap();
        let story = session.story();
        for request in 1..=trace.requests {
            let link = trace.tally(request).bottleneck.unwrap();
            let scene = story.scene(4 * request - 1);
            let drawn = numbers(&scene.picture.links[link.0]).concat();
            let gauge = scene.headline.gauges[0].text.to_string();
            assert!(gauge.contains(&link_name(&trace.scenario, link)));
            assert!(
                gauge.contains(&format!(" {drawn}")),
                "{more}: {gauge}, {drawn}"
            );
            assert_eq!(column(&scene, "Load").unwrap()[link.0], drawn);
        }
    }
}

#[test]
fn the_last_request_promises_nothing_to_later_ones() {
    for (phi, verdict) in [(22, "Reject"), (1, "Raise")] {
        let said = Session::at(&format!("view=online&phi={phi}"))
            .scene(|scene| format!("{}. {}", scene.title, scene.sentence));
        assert!(
            said.starts_with(verdict) && !said.contains("later"),
            "{said}"
        );
    }
}

#[test]
fn a_worked_verdict_adds_up_the_flow_that_was_judged() {
    let session = Session::at("view=online&network=thin-path&shift=1&requests=8&phi=9&size=40");
    let shifted = Session::at("view=online&network=thin-path&shift=1&requests=12&phi=3");
    let mut checked = 0;
    for story in [session.story(), shifted.story()] {
        for question in (1..=story.last()).filter_map(|step| story.question(step)) {
            let solution = Vec::from_iter(question.solution.iter().map(ToString::to_string));
            if let [.., verdict, bill] = &solution[..]
                && verdict.contains("It costs ")
            {
                let total = number(bill.rsplit(' ').next().unwrap().trim_end_matches('.'));
                assert!(
                    (after(verdict, "It costs ") - total).abs() < 6e-4,
                    "{verdict} {bill}"
                );
                checked += 1;
            }
        }
    }
    assert!(checked > 5);
}

/// Whether a reader who gets `redone` may write it as `written`, rounding it or cutting it short.
fn reads_as(redone: f64, written: f64) -> bool {
    (-0.0005 - 1e-9..0.001).contains(&(redone - written))
}

#[test]
fn both_answers_of_the_fptas_follow_from_the_numbers_of_its_last_step() {
    let runs = [0.5, 0.47, 0.43, 0.4, 0.37, 0.3].map(|it| format!("epsilon={it}&step=last"));
    let mut from_another_phase = 0;
    for (address, session) in on_presets(&runs.each_ref().map(String::as_str)) {
        let trace = session.results().main::<Fptas>().unwrap();
        let result = trace.result.as_ref().unwrap();
        let sent = result.parameters.scale * result.phases_used as f64;
        let (said, links) = session.scene(|it| (it.sentence.to_string(), it.picture.links));
        let filled = links
            .iter()
            .map(|look| -> f64 { look.fill.iter().flatten().map(|band| band.share).sum() });
        let fullest = filled.fold(0.0, f64::max);
        let cautious = after(&said, "that fits ");
        assert!(
            reads_as(sent / after(&said, "at most "), cautious),
            "{address}: {said}"
        );
        let is_tight = said.contains("gives the tight one");
        let real = after(
            &said,
            if is_tight {
                "the tight one, "
            } else {
                "gives "
            },
        );
        assert!(reads_as(result.lambda / fullest, real), "{address}: {said}");
        assert!(
            reads_as(sent / after(&said, "real overload, "), real),
            "{address}: {said}"
        );
        let tight = after(&said, "the tight one, ");
        assert!(reads_as(result.tight_lambda, tight), "{address}: {said}");
        from_another_phase += usize::from(!is_tight);
    }
    assert!(from_another_phase > 0);
}

#[test]
fn a_split_is_put_down_to_capacity_only_where_a_link_is_too_small() {
    for (address, session) in on_presets(&["epsilon=0.5"]) {
        let links = &session.app.state.network.links;
        let story = session.story();
        for scene in session.steps().into_iter().map(|step| story.scene(step)) {
            let said = scene.sentence.to_string();
            if said.contains("more than some links hold") {
                let demand = after(&said, "The demand of ");
                assert!(links.iter().any(|link| link.capacity < demand), "{address}");
            }
            if said.starts_with("Shrunk") {
                let Term::Number { value, .. } = &scene.working[2] else {
                    panic!("{address}");
                };
                assert!(number(value) >= 1.0, "{address}: {value}");
            }
        }
    }
}

#[test]
fn a_sentence_describes_only_what_the_lens_and_the_selection_leave_in_the_picture() {
    for run in ["epsilon=0.5", "view=online&requests=4"] {
        let mut session = Session::at(run);
        let receiver = session.app.state.network.sessions[0].receivers[0];
        for node in [None, Some(receiver)] {
            session.look(NODE.to(node));
            for lens in [
                Lens::Step,
                Lens::Price,
                Lens::Flow,
                Lens::Load,
                Lens::Capacity,
            ] {
                session.look(LENS.to(lens));
                for step in session.steps() {
                    session.scene_at(step, |scene| {
                        let said = scene.sentence.to_string();
                        let is_part = |key: &Key| {
                            matches!(key, Key::Flow(name) if name.to_string().starts_with("flow to"))
                        };
                        let has_part = scene.picture.legend.iter().any(is_part);
                        let has_loads = scene.picture.links[0].fill.is_some();
                        let points_at_loads = ["pipe's colour", "these average", "Here are"]
                            .iter()
                            .any(|words| said.contains(words));
                        assert!(has_loads || !points_at_loads, "{lens:?}: {said}");
                        assert!(has_part || !said.contains("This is the part"), "{lens:?}");
                    });
                }
            }
        }
    }
}
