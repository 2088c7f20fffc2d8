//! What the links show through each lens.

use crate::screen::{SHORT_RUNS, number, numbers, on_presets};
use crate::session::Session;
use butterfly_lab::figures::drawing::{LinkLook, Picture};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::{Draft, LinkId, NodeId};
use butterfly_lab_page::player::common::{LENS, Lens, NODE, SESSION, TREE};
use butterfly_lab_page::player::{Choice, Scene, Term};

/// Numbers are written with three digits.
const ROUNDING: f64 = 0.005;

fn links_where(picture: &Picture, is_so: impl Fn(&LinkLook) -> bool) -> Vec<LinkId> {
    let links = (0..picture.links.len()).map(LinkId);
    links.filter(|link| is_so(&picture.links[link.0])).collect()
}

/// The nodes that `links` lead to from `source`.
fn reached(network: &Draft, source: NodeId, links: &[LinkId]) -> Vec<NodeId> {
    let mut nodes = vec![source];
    for _ in links {
        for link in links.iter().map(|&link| network.link(link)) {
            if nodes.contains(&link.from) && !nodes.contains(&link.to) {
                nodes.push(link.to);
            }
        }
    }
    nodes
}

#[test]
fn a_link_carries_at_most_one_number_at_every_step_through_every_lens() {
    let runs = SHORT_RUNS.map(|run| format!("{run}&show=trees"));
    for (address, mut session) in on_presets(&runs.each_ref().map(String::as_str)) {
        let mut written = 0;
        for &lens in Lens::ALL {
            session.look(LENS.to(lens));
            for step in session.steps() {
                for look in session.scene_at(step, |scene| scene.picture.links) {
                    let text = numbers(&look).join(" ");
                    let runs = text.split(|c: char| !c.is_ascii_digit() && c != '.');
                    let count = runs.filter(|digits| !digits.is_empty()).count();
                    assert!(count <= 1, "{address}, {lens:?}, step {step}: {text}");
                    written += count;
                }
            }
        }
        assert!(written > 0);
    }
}

#[test]
fn a_pinned_lens_writes_its_own_number_on_each_link() {
    let first = |lens: &str| {
        let session = Session::at(&format!("epsilon=0.5&step=4&show={lens}"));
        session.scene(|scene| numbers(&scene.picture.links[9]).concat())
    };
    assert_eq!(
        ["step", "price", "flow", "load", "capacity", "number"].map(first),
        ["▲1.50", "1.50", "100", "100%", "100", "#10"]
    );
}

#[test]
fn the_min_cut_that_is_drawn_cuts_its_receiver_off_and_adds_up_to_the_max_flow() {
    for (address, mut session) in on_presets(&["epsilon=0.5&show=cut"]) {
        let network = session.app.state.network.clone();
        for id in network.session_ids() {
            let source = network.session(id).source;
            let receivers = &network.session(id).receivers;
            for (&receiver, max_flow) in receivers.iter().zip(network.min_cuts(id)) {
                session.look(SESSION.to(Some(id)));
                session.look(NODE.to(Some(receiver)));
                let (picture, working) = session.scene(|scene| (scene.picture, scene.working));
                let cut = links_where(&picture, |look| look.is_cut);
                let others = links_where(&picture, |look| !look.is_cut);
                assert!(!reached(&network, source, &others).contains(&receiver));
                assert!(picture.nodes[receiver.0].is_cut_off);
                assert!(!picture.nodes[source.0].is_cut_off);

                let written = |link: &LinkId| numbers(&picture.links[link.0]).concat();
                let total: f64 = cut.iter().map(|link| number(&written(link))).sum();
                assert_eq!(total, max_flow, "{address}");
                let term = |link: &LinkId| Term::number(link_name(&network, *link), written(link));
                let mut sum = Term::joined(cut.iter().map(term), "+");
                sum.extend([Term::Sign("="), Term::answer("min cut", total)]);
                assert_eq!(working, sum, "{address}");
            }
        }
    }
}

/// Checks that `picture` shows a tree to all receivers, and returns its rate and links.
fn tree(network: &Draft, picture: &Picture) -> (f64, Vec<LinkId>) {
    let links = links_where(picture, |look| look.flow > 0.0);
    assert_eq!(links, links_where(picture, |look| !look.marks.is_empty()));
    let session = network.session(picture.session.unwrap());
    let nodes = reached(network, session.source, &links);
    assert_eq!(nodes.len(), links.len() + 1, "no tree: {links:?}");
    assert!(session.receivers.iter().all(|node| nodes.contains(node)));
    let rate = number(numbers(&picture.links[links[0].0])[0]);
    (rate, links)
}

#[test]
fn the_trees_that_are_drawn_add_up_to_the_loads_and_to_the_best_routing() {
    for (address, mut session) in on_presets(&["epsilon=0.5&show=trees"]) {
        let network = session.app.state.network.clone();
        let facts = session.facts();
        let [trees, share] = ["trees", "routing"].map(|name| facts.get(name).unwrap().value);
        let all = session.scene(|scene| scene.picture);
        let mut loads = vec![0.0; network.links.len()];
        let mut rates = vec![0.0; network.sessions.len()];
        for place in 1..=trees as usize {
            session.look(TREE.to(Some(place)));
            let picture = session.scene(|scene| scene.picture);
            let (rate, links) = tree(&network, &picture);
            rates[picture.session.unwrap().0] += rate;
            for link in links {
                loads[link.0] += rate / network.link(link).capacity;
            }
        }
        for (rate, wanted) in rates.iter().zip(&network.sessions) {
            assert!(
                (rate / wanted.demand / share - 1.0).abs() < ROUNDING,
                "{address}"
            );
        }
        for (load, look) in loads.iter().zip(&all.links) {
            let written = number(numbers(look)[0]);
            let filled: f64 = look.fill.iter().flatten().map(|band| band.share).sum();
            assert!(
                written <= 1.0 && (load - written).abs() < 2.0 * ROUNDING,
                "{address}"
            );
            assert!((load - filled).abs() < ROUNDING, "{address}");
        }
    }
}

#[test]
fn the_trees_say_whether_coding_gains() {
    let told = |network: &str| {
        let tell = |scene: Scene| (scene.sentence.to_string(), Term::line(&scene.working));
        Session::at(&format!("network={network}&epsilon=0.5&show=trees")).scene(tell)
    };
    let (sentence, sum) = told("butterfly");
    assert!(sentence.contains("150.0% of the demands, and coding 200.0%"));
    assert_eq!(sum, "0.5 + 0.5 + 0.5 = 1.5");
    assert!(told("extended-butterfly").0.contains("gains nothing"));
}
