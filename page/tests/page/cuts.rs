//! With links cut, the words and the tiles speak of what is left of the network.

use crate::screen::{number, numbers};
use crate::session::Session;
use butterfly_lab::network::{Draft, LinkId, NodeId};
use butterfly_lab_page::player::Param;
use butterfly_lab_page::player::common::{NODE, SESSION};
use butterfly_lab_page::runs::packets::settings::CUTS;

const BUTTERFLY: &str = "view=packets&network=butterfly";

/// Every set of one or two among so many `links`.
fn damages(links: usize) -> Vec<Vec<LinkId>> {
    let pairs = (0..links).flat_map(|a| (0..a).map(move |b| vec![LinkId(a), LinkId(b)]));
    (0..links).map(|a| vec![LinkId(a)]).chain(pairs).collect()
}

/// The least capacity out of any set of nodes with `source` and without `receiver`.
fn least_cut(network: &Draft, cuts: &[LinkId], source: NodeId, receiver: NodeId) -> f64 {
    let has = |set: u32, node: NodeId| (set >> node.0) & 1 == 1;
    let leaving = |set: u32| -> f64 {
        let left = network.link_ids().filter(|link| !cuts.contains(link));
        left.map(|link| network.link(link))
            .filter(|link| has(set, link.from) && !has(set, link.to))
            .fold(0.0, |sum, link| sum + link.capacity)
    };
    let sets = (0..1 << network.nodes.len()).filter(|&set| has(set, source) && !has(set, receiver));
    sets.map(leaving).fold(f64::INFINITY, f64::min)
}

fn told(session: &Session) -> String {
    session.scene(|scene| format!("{}. {}", scene.title, scene.sentence))
}

#[test]
fn the_min_cut_is_that_of_the_links_that_are_left() {
    for (key, tried) in [("butterfly", 45), ("extended-butterfly", 20)] {
        let mut session = Session::at(&format!(
            "view=packets&network={key}&mode=construct&show=cut"
        ));
        let network = session.app.state.network.clone();
        for cuts in damages(network.links.len()).into_iter().take(tried) {
            session.look(CUTS.to(cuts.clone()));
            let mut least = f64::INFINITY;
            for id in network.session_ids() {
                for &receiver in &network.session(id).receivers {
                    session.look(SESSION.to(Some(id)));
                    session.look(NODE.to(Some(receiver)));
                    let most = least_cut(&network, &cuts, network.session(id).source, receiver);
                    let said = told(&session);
                    assert!(
                        said.contains(&format!("can get {most},")),
                        "{cuts:?}: {said}"
                    );
                    let links = session.scene(|scene| scene.picture.links);
                    let marked = links.iter().filter(|look| look.is_cut);
                    assert_eq!(marked.flat_map(numbers).map(number).sum::<f64>(), most);
                    assert!(cuts.iter().all(|link| links[link.0].is_cut));
                    assert_eq!(session.facts().get("shown-cut").unwrap().value, most);
                    least = least.min(most);
                }
            }
            assert_eq!(session.facts().get("min-cut").unwrap().value, least);
        }
    }
}

/// The butterfly needs every link for a rate above 1, and one tree has that rate.
#[test]
fn the_tiles_and_the_trees_do_without_the_cut_links() {
    for cuts in damages(9) {
        let session = Session::at(&format!("{BUTTERFLY}&show=trees&cut={}", cuts.to_param()));
        let network = &session.app.state.network;
        let wanted = &network.sessions[0];
        let most = |&receiver: &NodeId| least_cut(network, &cuts, wanted.source, receiver);
        let rate = wanted.receivers.iter().map(most).fold(2.0, f64::min);
        session.scene(|scene| {
            let tiles = scene.headline.tiles.iter().map(|tile| number(&tile.value));
            assert_eq!(Vec::from_iter(tiles), [rate; 2], "{cuts:?}");
            let claim = if rate > 0.0 {
                "carries 100.0%"
            } else {
                "no tree"
            };
            assert!(scene.sentence.to_string().contains(claim), "{cuts:?}");
            let links = &scene.picture.links;
            assert_eq!(links.len(), 9);
            for link in &cuts {
                assert!(links[link.0].is_cut && links[link.0].fill.is_none());
            }
        });
    }
}

/// What reaches y and z if w keeps the messages in `kept`. Bit 0 stands for a, and bit 1 for b.
fn arrivals(network: &Draft, cuts: &[LinkId], kept: u8) -> [Vec<u8>; 2] {
    let over = |from: &str, to: &str, packet: u8| {
        let is_cut = cuts
            .iter()
            .map(|&link| network.link(link))
            .any(|link| (network.node_name(link.from), network.node_name(link.to)) == (from, to));
        if is_cut { 0 } else { packet }
    };
    let (u, v) = (over("s", "u", 1), over("s", "v", 2));
    let x = over("w", "x", (over("u", "w", u) | over("v", "w", v)) & kept);
    [("u", "y", u), ("v", "z", v)].map(|(side, receiver, packet)| {
        let both = [over(side, receiver, packet), over("x", receiver, x)];
        both.into_iter().filter(|&packet| packet != 0).collect()
    })
}

#[test]
fn the_classic_lesson_ends_on_what_reached_the_receivers() {
    let has_both = |packets: &[u8]| matches!(packets, [one, other] if one != other);
    let mut endings = String::new();
    for (mode, kept) in [("forward-a", 1), ("forward-b", 2), ("xor", 3)] {
        let mut session = Session::at(&format!("{BUTTERFLY}&mode={mode}"));
        let network = session.app.state.network.clone();
        for cuts in damages(9).into_iter().chain([Vec::new()]) {
            session.look(CUTS.to(cuts.clone()));
            let all = arrivals(&network, &cuts, kept);
            for (&node, own) in network.sessions[0].receivers.iter().zip(&all) {
                session.look(NODE.to(Some(node)));
                let said = told(&session);
                let note = session.scene(|scene| scene.picture.nodes[node.0].note.clone().unwrap());
                let place = format!("{mode}, {cuts:?}, {own:?}: {said} {note}");
                let serves_all = all.iter().all(|packets| has_both(packets));
                assert_eq!(said.contains("Both receivers"), serves_all, "{place}");
                assert_eq!(said.contains("cannot decode"), !has_both(own), "{place}");
                assert_eq!(note.contains("nothing"), own.is_empty(), "{place}");
                assert!(!said.contains("already had") || own.len() == 2, "{place}");
                assert!(!said.contains("stayed empty") || own.len() == 1, "{place}");
                endings += &said;
            }
        }
    }
    assert!(endings.contains("already had") && endings.contains("stayed empty"));
}

#[test]
fn the_middle_link_chooses_only_while_it_has_both_messages() {
    let third = |more: &str| told(&Session::at(&format!("{BUTTERFLY}&step=3&{more}")));
    assert!(third("mode=forward-b").contains("has a and b but room for one packet. It sends b."));
    assert!(third("mode=xor").contains("It sends a ⊕ b,"));
    assert!(!third("mode=forward-b&cut=1").contains("has a and b"));
}

#[test]
fn what_the_plan_can_bring_is_not_called_the_min_cut() {
    let mut session = Session::at("view=packets&network=extended-butterfly");
    let mut blamed = 0;
    for link in session.app.state.network.clone().link_ids() {
        session.look(CUTS.to(vec![link]));
        let said = told(&session);
        assert!(!said.contains("min cut"), "{said}");
        blamed += usize::from(said.contains("the planned links can bring it only"));
    }
    assert!(blamed > 0);
}

#[test]
fn a_sure_code_is_neither_praised_nor_blamed_for_what_a_cut_did() {
    let mut session = Session::at(&format!("{BUTTERFLY}&mode=construct&field=2&picks=7-1"));
    let network = session.app.state.network.clone();
    let wanted = &network.sessions[0];
    let y = wanted.receivers[0];
    session.look(NODE.to(Some(y)));
    for cuts in damages(9) {
        session.look(CUTS.to(cuts.clone()));
        let said = told(&session);
        let could = least_cut(&network, &cuts, wanted.source, y) == 2.0;
        assert!(could || !said.contains("your packet"), "{cuts:?}: {said}");
    }
    let repaired = format!("{BUTTERFLY}&mode=construct&loss=0.3&extra=9");
    let session = Session::at(&repaired);
    assert!(session.facts().get("lost").unwrap().value > 0.0);
    let said = told(&session);
    assert!(
        said.contains("reads the message") && !said.contains("No luck"),
        "{said}"
    );
}
