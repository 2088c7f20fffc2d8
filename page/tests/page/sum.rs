//! The FPTAS's answer as a sum of extreme flows, and those as paths.

use crate::screen::number;
use crate::session::Session;
use butterfly_lab_page::player::Term;
use butterfly_lab_page::runs::fptas::{Fptas, sum};

fn at(settings: &str) -> Session {
    Session::at(&format!("tab=flows&step=last&{settings}"))
}

#[test]
fn each_flow_is_the_largest_of_its_receivers_paths_on_every_link() {
    for network in ["extended-butterfly", "combination-4-2", "backbone"] {
        let whole = at(&format!("epsilon=0.3&network={network}"));
        let trace = whole.results().main::<Fptas>().unwrap();
        for (index, part) in trace.decomposition().iter().enumerate().take(4) {
            let session = at(&format!("epsilon=0.3&network={network}&flow={}", index + 1));
            let chosen = sum::chosen(session.results()).unwrap();
            let source = chosen.network.session(part.session).source;
            for (node, routes) in &chosen.receivers {
                assert!((routes.iter().map(|it| it.share).sum::<f64>() - 1.0).abs() < 1e-6);
                for route in routes {
                    let mut links = route.links.iter().map(|&link| chosen.network.link(link));
                    let end = links.try_fold(source, |at, it| (it.from == at).then_some(it.to));
                    assert_eq!(end, Some(*node));
                }
            }
            let picture = session.scene(|scene| scene.picture);
            for link in chosen.network.link_ids() {
                let own = chosen
                    .receivers
                    .iter()
                    .map(|it| chosen.along(&it.1).share(link));
                assert!((own.fold(0.0, f64::max) - part.flow.share(link)).abs() < 1e-6);
                assert_eq!(picture.links[link.0].flow, part.flow.share(link));
            }
        }
    }
}

#[test]
fn the_weights_add_up_to_the_rate_and_the_paths_to_one() {
    let session = at("flow=2");
    let working = session.scene(|scene| Term::line(&scene.working));
    let (terms, total) = working.split_once(" ≈ ").unwrap();
    let rate = session.facts().get("rate").unwrap().value;
    assert!((terms.split(" + ").map(number).sum::<f64>() - rate).abs() < 0.5);
    assert!((number(total) - rate).abs() < 0.5);
    let working = at("flow=2&node=8").scene(|scene| scene.working);
    assert_eq!(working[0], Term::number("1→3→8", "2/3"));
    assert_eq!(Term::line(&working), "2/3 + 1/3 = 1");
}

#[test]
fn a_flow_is_called_a_tree_just_if_it_is_one() {
    let sentence = |settings| at(settings).scene(|scene| scene.sentence.to_string());
    assert!(sentence("flow=1").contains("is no tree"));
    assert!(sentence("flow=1&network=backbone").contains("is a tree"));
}

#[test]
fn a_flow_that_is_not_there_or_not_on_the_screen_changes_nothing() {
    let title = |link: &str| Session::at(link).scene(|scene| scene.title.to_string());
    for (link, flow) in [
        ("tab=flows&step=last", 0),
        ("tab=flows&step=last", 999),
        ("tab=flows&step=2", 1),
        ("step=last", 1),
    ] {
        assert_eq!(title(&format!("{link}&flow={flow}")), title(link));
    }
}
