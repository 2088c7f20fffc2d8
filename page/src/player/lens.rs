//! What any run's network can show in place of the step: capacities, the links'
//! numbers, a min cut, or the trees of the best routing.

use super::common::{Lens, NODE, SESSION, TREE};
use super::optimum::without;
use super::{Optima, Scene, State, Term};
use butterfly_lab::figures::drawing::{
    Band, Emphasis, Key, LinkLook, Mark, Picture, SESSION_COLOURS,
};
use butterfly_lab::figures::names::{link_name, session_name};
use butterfly_lab::network::{Draft, LinkId, MinCut, NodeId, SessionId};
use butterfly_lab::numbers::{amount, count, percent};
use butterfly_lab::say;
use butterfly_lab::solve::Packing;

/// A sum with more terms than this is not written out.
const MOST_TERMS: usize = 8;

/// Changes `scene` to what the chosen lens shows. The trees need the `routing`.
pub fn look_through(state: &State, routing: Option<&Optima>, scene: &mut Scene) {
    let mut relabel = |label: &dyn Fn(usize) -> String, meaning| {
        for (index, look) in scene.picture.links.iter_mut().enumerate() {
            look.marks = vec![Mark::Number(label(index), Emphasis::Plain)];
        }
        scene.picture.numbers = Some(meaning);
    };
    match state.lens() {
        Lens::Capacity => {
            let network = damaged(state);
            relabel(
                &|link| amount(network.links[link].capacity),
                say!(numbers_capacity),
            );
        }
        Lens::Number => relabel(&|link| format!("#{}", link + 1), say!(numbers_number)),
        Lens::Cut => {
            if let Some((session, receiver, cut)) = shown_cut(state) {
                tell_cut(&damaged(state), session, receiver, &cut, scene);
            }
        }
        Lens::Trees => {
            let cuts = state.settings.view.cuts(state);
            let network = without(&state.network, &cuts);
            tell_trees(&network, routing, state.get(&TREE), scene);
            put_back(&state.network, &cuts, &mut scene.picture);
        }
        Lens::Step | Lens::Price | Lens::Flow | Lens::Load | Lens::Coefficients => {}
    }
}

/// The network with no capacity on the links that the reader has cut.
pub(super) fn damaged(state: &State) -> Draft {
    let mut network = Draft::clone(&state.network);
    for link in state.settings.view.cuts(state) {
        network.links[link.0].capacity = 0.0;
    }
    network
}

/// Adds the `cuts` of `network` to a picture that was drawn without them.
fn put_back(network: &Draft, cuts: &[LinkId], picture: &mut Picture) {
    for link in network.link_ids().filter(|link| cuts.contains(link)) {
        let look = LinkLook {
            is_cut: true,
            ..LinkLook::default()
        };
        picture.links.insert(link.0, look);
    }
    if !cuts.is_empty() {
        picture.legend.push(Key::Cut(say!(legend_cut)));
    }
}

/// The selected receiver's min cut, or else the first receiver's, among the links that are left.
pub fn shown_cut(state: &State) -> Option<(SessionId, NodeId, MinCut)> {
    let network = &damaged(state);
    let pairs = network.session_ids().flat_map(|session| {
        let receivers = network.session(session).receivers.iter();
        receivers.map(move |&receiver| (session, receiver))
    });
    let chosen = (state.get(&NODE), state.get(&SESSION));
    let (session, receiver) =
        pairs.min_by_key(|&(session, node)| (Some(node) != chosen.0, Some(session) != chosen.1))?;
    let mut cut = network.min_cut(network.session(session).source, receiver);
    cut.links.retain(|&link| network.link(link).capacity > 0.0);
    Some((session, receiver, cut))
}

fn tell_cut(network: &Draft, id: SessionId, receiver: NodeId, cut: &MinCut, scene: &mut Scene) {
    let mut picture = Picture::new(network);
    let capacity = |link| amount(network.link(link).capacity);
    for (link, look) in network.link_ids().zip(&mut picture.links) {
        look.is_cut = !is_open(network, cut, link);
        look.weight = f64::from(look.is_cut);
        let emphasis = if cut.links.contains(&link) {
            Emphasis::Alarm
        } else {
            Emphasis::Quiet
        };
        look.marks = vec![Mark::Number(capacity(link), emphasis)];
    }
    let reached = reached(network, network.session(id).source, cut);
    for (node, look) in picture.nodes.iter_mut().enumerate() {
        look.is_cut_off = !reached[node];
    }
    picture.session = Some(id);
    picture.numbers = Some(say!(numbers_capacity));
    picture.legend = vec![Key::Cut(say!(legend_min_cut))];
    if network.links.iter().any(|link| link.capacity == 0.0) {
        picture.legend.push(Key::Remark(say!(legend_cut_already)));
    }
    let receiver = network.node_name(receiver);
    let source = network.node_name(network.session(id).source);
    let total = amount(cut.capacity);
    let terms = cut.links.iter();
    let terms = terms.map(|&link| Term::number(link_name(network, link), capacity(link)));
    scene.working = Vec::new();
    if (1..=MOST_TERMS).contains(&cut.links.len()) {
        scene.working = Term::equation(Term::joined(terms, "+"), say!(term_min_cut), &total);
    }
    scene.title = say!(cut_title, source = source, receiver = receiver);
    scene.sentence = say!(
        cut_sentence,
        receiver = receiver,
        source = source,
        capacity = total
    );
    scene.formulas = Vec::new();
    scene.picture = picture;
}

/// Whether `link` has capacity, and is no part of `cut`.
fn is_open(network: &Draft, cut: &MinCut, link: LinkId) -> bool {
    network.link(link).capacity > 0.0 && !cut.links.contains(&link)
}

/// Whether each node can still be reached from `source` without the links of `cut`.
fn reached(network: &Draft, source: NodeId, cut: &MinCut) -> Vec<bool> {
    let mut reached = vec![false; network.nodes.len()];
    let mut pending = vec![source];
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut reached[node.0], true) {
            let leads_on =
                |&id: &LinkId| network.link(id).from == node && is_open(network, cut, id);
            pending.extend(
                network
                    .link_ids()
                    .filter(leads_on)
                    .map(|id| network.link(id).to),
            );
        }
    }
    reached
}

fn tell_trees(network: &Draft, routing: Option<&Optima>, chosen: Option<usize>, scene: &mut Scene) {
    scene.picture = Picture::new(network);
    scene.title = say!(trees_title);
    scene.sentence = say!(trees_waiting);
    scene.working = Vec::new();
    scene.formulas = Vec::new();
    let Some(Optima {
        coded,
        trees: Some(trees),
        ..
    }) = routing
    else {
        return;
    };
    if trees.parts.is_empty() {
        scene.sentence = say!(trees_cut_off);
        return;
    }
    if let Some(number) = chosen.filter(|number| (1..=trees.parts.len()).contains(number)) {
        return tell_tree(network, trees, number, scene);
    }
    scene.picture = all_trees(network, trees);
    let [routing, coding] = [trees.lambda, coded.lambda].map(percent);
    let number = count(trees.parts.len());
    scene.sentence = if trees.reaches(coded.lambda) {
        say!(trees_tie, trees = number, routing = routing)
    } else if trees.is_exact() {
        say!(
            trees_gain,
            trees = number,
            routing = routing,
            coding = coding
        )
    } else {
        say!(
            trees_bounded,
            trees = number,
            routing = routing,
            coding = coding
        )
    };
    if network.sessions.len() == 1 && trees.parts.len() <= MOST_TERMS {
        let parts = trees.parts.iter().zip(1..);
        let rates =
            parts.map(|(part, n)| Term::number(say!(tree_name, number = n), amount(part.rate)));
        let total = amount(trees.parts.iter().map(|part| part.rate).sum());
        scene.working = Term::equation(Term::joined(rates, "+"), say!(term_rate), &total);
    }
}

/// Each tree is a strand of its own colour while colours last, and else each session.
fn all_trees(network: &Draft, trees: &Packing) -> Picture {
    let by_tree = network.sessions.len() == 1 && trees.parts.len() <= SESSION_COLOURS;
    let loads = trees.loads(network, SESSION_COLOURS);
    let strands = |link: LinkId| {
        let capacity = network.link(link).capacity;
        if by_tree {
            let parts = trees.parts.iter();
            Band::coloured(parts.map(|part| part.rate * part.flow.share(link) / capacity))
        } else {
            Band::of_sessions(network, loads.iter().map(|loads| loads[link.0] / capacity))
        }
    };
    let mut picture = Picture::of_loads(network, network.link_ids().map(strands));
    if by_tree {
        let key = |index: usize| Key::Strand(index, say!(tree_name, number = index + 1));
        picture.legend = (0..trees.parts.len()).map(key).collect();
    }
    picture
}

fn tell_tree(network: &Draft, trees: &Packing, number: usize, scene: &mut Scene) {
    let part = &trees.parts[number - 1];
    let rate = amount(part.rate);
    scene.picture.show_flow(network, part.session, &part.flow);
    for &(link, _) in part.flow.shares() {
        scene.picture.links[link.0].marks = vec![Mark::Number(rate.clone(), Emphasis::Sent)];
    }
    scene.picture.numbers = Some(say!(numbers_rate));
    scene.title = say!(
        tree_title,
        number = number,
        trees = count(trees.parts.len())
    );
    let session = session_name(network, part.session);
    scene.sentence = say!(tree_sentence, session = session, rate = rate);
}
