//! The cheapest flow: lower bound ≤ LP ≤ every method's cost, and the polytope's projection.

use crate::independent::{at_most, changed, close, delivered, preset};
use crate::support::{random_scenario, seeded};
use crate::textbook;
use butterfly_lab::network::generators::{Shape, Traffic, generate};
use butterfly_lab::network::{Draft, LinkId, Scenario, SessionId};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::{Call, Iterate, ProjectedPolytope, Split, Subgradient, dot};
use butterfly_lab::random::Random;
use butterfly_lab::{CheapestFlow, CheapestMethod, CheapestOptions, Error, cheapest};
use proptest::prelude::*;
use serde_json::json;
use std::rc::Rc;

const FIRST: SessionId = SessionId(0);
const CODED: [CheapestMethod; 3] = [
    CheapestMethod::Lp,
    CheapestMethod::Subgradient,
    CheapestMethod::Greedy,
];

/// One session whose demand fits, sometimes only just, on links of which some are free.
fn priced(seed: u64) -> Rc<Scenario> {
    let scenario = random_scenario(seed, false);
    let cut = scenario
        .min_cuts(FIRST)
        .into_iter()
        .fold(f64::MAX, f64::min);
    let mut random = Random::stream(seed, 1);
    changed(&scenario, |draft| {
        draft.sessions.truncate(1);
        draft.sessions[0].demand = cut * [0.05, 0.3, 0.7, 1.0][random.below(4)];
        for link in &mut draft.links {
            link.cost = random.below(10) as f64;
        }
    })
}

fn call(scenario: &Rc<Scenario>) -> Call {
    let demand = scenario.sessions[0].demand;
    Call::new(scenario, FIRST, demand, scenario.costs()).unwrap()
}

fn price(prices: &[f64], shares: &[f64]) -> f64 {
    prices.iter().zip(shares).map(|(a, b)| a * b).sum()
}

/// The least cost by the compact LP, which shares nothing with the methods but minilp.
fn least(scenario: &Scenario, prices: &[f64]) -> f64 {
    let demand = scenario.sessions[0].demand;
    let cost = price(
        prices,
        &textbook::cheapest(scenario, FIRST, demand, prices).unwrap(),
    );
    (cost * 1e10).round() / 1e10
}

fn find(network: &Draft, options: CheapestOptions) -> Result<CheapestFlow, Error> {
    let scenario = butterfly_lab::Scenario::from_json(&network.to_json())?;
    Ok(cheapest(&scenario, &options)?.sessions.remove(0))
}

fn by(method: CheapestMethod) -> CheapestOptions {
    CheapestOptions::method(method).iterations(300)
}

fn assert_serves(network: &Draft, found: &CheapestFlow) {
    assert!(at_most(1.0, delivered(network, 0, &found.flow)));
    for (link, share) in network.links.iter().zip(&found.flow) {
        assert!(*share >= 0.0 && at_most(share * network.sessions[0].demand, link.capacity));
    }
    assert!(close(found.cost, price(&network.costs(), &found.flow)));
}

fn assert_adds_up(scenario: &Scenario, split: &Split) {
    for (index, link) in scenario.links.iter().enumerate() {
        let receivers = 0..scenario.sessions[0].receivers.len();
        let parts: Vec<_> = receivers.map(|it| split.parts(it)[index]).collect();
        assert!(parts.iter().all(|&part| part >= 0.0));
        assert!(close(parts.iter().sum(), link.cost), "{parts:?}");
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_bound_is_below_the_lp_and_each_flow_above_it(seed: u64) {
        let scenario = priced(seed);
        let least = least(&scenario, &scenario.costs());
        for method in CODED {
            let found = find(&scenario, by(method)).unwrap();
            assert_serves(&scenario, &found);
            prop_assert!(at_most(found.lower_bound, least) && at_most(least, found.cost), "{:?}", method);
            if method == CheapestMethod::Lp {
                prop_assert!(close(found.lower_bound, least) && close(found.cost, least));
            }
        }
    }

    #[test]
    fn a_tree_exists_where_wide_links_reach_all_and_is_the_cheapest_of_them(seed: u64) {
        let scenario = priced(seed);
        let demand = scenario.sessions[0].demand;
        let wide: Vec<_> = scenario.links.iter().map(|link| f64::from(link.capacity >= demand)).collect();
        let found = find(&scenario, by(CheapestMethod::Tree));
        prop_assert_eq!(found.is_ok(), delivered(&scenario, 0, &wide) >= 1.0);
        if let Ok(found) = found {
            assert_serves(&scenario, &found);
            prop_assert!(found.flow.iter().all(|share| [0.0, 1.0].contains(share)));
            prop_assert!(at_most(least(&scenario, &scenario.costs()), found.cost));
            prop_assert!(close(found.lower_bound, found.cost));
        }
    }

    #[test]
    fn at_the_proofs_parts_no_receiver_has_a_cheaper_way(seed: u64) {
        let scenario = priced(seed);
        let (best, proof) = call(&scenario).proved().unwrap();
        assert_adds_up(&scenario, &proof.split);
        for (place, own) in best.conceptual(&scenario, FIRST).iter().enumerate() {
            let receiver = scenario.sessions[0].receivers[place];
            let alone = changed(&scenario, |draft| draft.sessions[0].receivers = vec![receiver]);
            let parts = proof.split.parts(place);
            prop_assert!((least(&alone, parts) - proof.bills[place]).abs() < 1e-6);
            prop_assert!((own.cost(parts) - proof.bills[place]).abs() < 1e-6);
        }
    }

    #[test]
    fn shifted_parts_still_add_up_and_the_bounds_close(seed: u64) {
        let scenario = priced(seed);
        let mut run = Subgradient::new(call(&scenario));
        let mut iterate = Iterate::new(&scenario.costs(), scenario.sessions[0].receivers.len());
        for _ in 0..1000 {
            iterate.record(&scenario.costs(), &run.advance().flows);
        }
        assert_adds_up(&scenario, &iterate.split);
        let last = run.advance();
        prop_assert!(last.lower >= 0.97 * last.upper - 0.01, "{} to {}", last.lower, last.upper);
    }

    #[test]
    fn the_unit_of_cost_changes_nothing(seed: u64, scale in prop::sample::select(&[1e-90, 1e90])) {
        let scenario = priced(seed);
        let scaled = changed(&scenario, |draft| draft.links.iter_mut().for_each(|link| link.cost *= scale));
        let least = scale * least(&scenario, &scenario.costs());
        for method in CODED {
            let found = find(&scaled, by(method).iterations(20)).unwrap();
            prop_assert!(at_most(found.lower_bound, least) && at_most(least, found.cost));
            prop_assert!(method != CheapestMethod::Lp || close(found.lower_bound, found.cost));
        }
    }

    #[test]
    fn the_projection_holds_every_flow_and_its_lowest_corner_is_the_lps(seed: u64, flat: bool) {
        let scenario = priced(seed);
        let demand = scenario.sessions[0].demand;
        let projection = |wanted: &[LinkId]| ProjectedPolytope::new(&scenario, FIRST, demand, wanted).unwrap();
        let Some(mut drawn) = projection(&[]) else { return Ok(()) };
        if flat {
            drawn = projection(&drawn.varying[..2]).unwrap();
            prop_assert_eq!((drawn.axes.len(), drawn.faces.len()), (2, 1));
        }
        let mut random = Random::new(seed);
        for _ in 0..5 {
            let mut prices = vec![0.0; scenario.links.len()];
            drawn.axes.iter().for_each(|axis| prices[axis.link.0] = 0.1 + random.unit());
            let flows = drawn.corners.iter().filter_map(|corner| corner.flow.as_ref());
            let lowest = flows.map(|flow| flow.cost(&prices)).fold(f64::MAX, f64::min);
            prop_assert!((lowest - least(&scenario, &prices)).abs() < 1e-4);
        }
        let place = drawn.place(&call(&scenario).greedy().flow);
        for face in &drawn.faces {
            prop_assert!(dot(face.normal, place) < dot(face.normal, face.corners[0]) + 1e-4);
        }
    }
}

#[test]
fn coding_saves_on_the_triangle_and_on_skutellas_graph_and_greedy_misses_it() {
    for (key, coded, tree) in [("triangle", 9.0, 11.0), ("skutella", 8.75, 10.0)] {
        let cost = |method| find(&preset(key), by(method)).unwrap().cost;
        assert!(close(cost(CheapestMethod::Lp), coded), "{key}");
        assert_eq!(cost(CheapestMethod::Tree), tree);
        assert!(cost(CheapestMethod::Greedy) >= tree);
        let options = CheapestOptions::method(CheapestMethod::Subgradient).iterations(2000);
        let found = find(&preset(key), options).unwrap();
        assert!(found.lower_bound > 0.998 * coded && found.cost < 1.002 * coded);
    }
}

#[test]
fn the_triangles_projection_has_three_trees_and_the_halves_at_its_corners() {
    let projection = ProjectedPolytope::new(&preset("triangle"), FIRST, 1.0, &[])
        .unwrap()
        .unwrap();
    let links: Vec<_> = projection.axes.iter().map(|axis| axis.link.0).collect();
    assert_eq!((links, projection.faces.len()), (vec![0, 1, 2], 6));
    let name = |flow: &UnitFlow| format!("{:?}", projection.place(flow));
    let flows = projection.corners.iter().filter_map(|it| it.flow.as_ref());
    let mut names: Vec<_> = flows.map(name).collect();
    names.sort();
    let expected = "[0.0, 1.0, 1.0] [0.5, 0.5, 0.5] [1.0, 0.0, 1.0] [1.0, 1.0, 0.0]";
    assert_eq!(
        (names.join(" "), projection.corners.len()),
        (expected.into(), 5)
    );
}

#[test]
fn a_call_with_no_answer_says_why() {
    let refusal = |key, demand, options| {
        let scenario = changed(&preset(key), |draft| draft.sessions[0].demand = demand);
        find(&scenario, options).unwrap_err().to_string()
    };
    assert_eq!(
        refusal("triangle", 2.5, by(CheapestMethod::Greedy)),
        "session 1: no flow can carry a demand of 2.5, since its least min cut is 2"
    );
    assert!(refusal("triangle", 2.0, by(CheapestMethod::Tree)).contains("no path to \"ab\""));
    let never = by(CheapestMethod::Subgradient).iterations(0);
    assert!(refusal("triangle", 1.0, never).contains("iterations must be a number from 1"));
}

/// Words of three letters out of four, joined where they differ in one, at a cost of 2 next
/// to a terminal and else of 1. So many costs tie that a plain simplex method stalls.
#[test]
fn a_network_full_of_ties_is_solved_and_proved() {
    const TERMINALS: [usize; 8] = [0, 15, 19, 28, 37, 42, 54, 57];
    let letters = |word: usize| [word % 4, word / 4 % 4, word / 16];
    let mut links = Vec::new();
    for (from, to) in (0..64).flat_map(|from| (0..64).map(move |to| (from, to))) {
        let pairs = letters(from).into_iter().zip(letters(to));
        if pairs.filter(|(a, b)| a != b).count() == 1 {
            let cost = if TERMINALS.contains(&from) || TERMINALS.contains(&to) {
                2
            } else {
                1
            };
            links.push(json!({ "from": from.to_string(), "to": to.to_string(), "capacity": 1, "cost": cost }));
        }
    }
    let names = TERMINALS.map(|node| node.to_string());
    let file = json!({
        "version": 1,
        "nodes": Vec::from_iter((0..64).map(|node| json!({ "id": node.to_string() }))),
        "links": links,
        "sessions": [{ "source": names[0], "receivers": names[1..], "demand": 1 }],
    });
    let scenario = butterfly_lab::Scenario::from_json(&file.to_string()).unwrap();
    let found = &cheapest(&scenario, &CheapestOptions::default())
        .unwrap()
        .sessions[0];
    assert!(close(found.cost, 21.0) && close(found.lower_bound, found.cost));
}

#[test]
fn the_butterfly_has_its_polytope_whatever_the_costs() {
    for (middle, others) in [(20.0, 1.0), (1e9, 1.0), (0.0, 0.0)] {
        let butterfly = changed(&preset("butterfly"), |draft| {
            let middle_link = draft.link_ids().find(|&link| {
                let name = |node| draft.node_name(node);
                (name(draft.link(link).from), name(draft.link(link).to)) == ("w", "x")
            });
            draft.links.iter_mut().for_each(|link| link.cost = others);
            draft.links[middle_link.unwrap().0].cost = middle;
        });
        let projection = ProjectedPolytope::new(&butterfly, FIRST, 1.0, &[]).unwrap();
        assert_eq!(projection.map(|it| it.axes.len()), Some(3), "{middle}");
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn with_many_receivers_no_whole_flow_beats_the_tree(seed: u64) {
        let traffic = Traffic { sessions: 1, receivers: 15, seed };
        let grid = generate(Shape::Grid { rows: 4, columns: 5 }, traffic).unwrap();
        let mut random = Random::new(seed);
        let call = call(&changed(&grid, |draft| {
            draft.links.iter_mut().for_each(|link| link.cost = 1.0 + random.below(9) as f64);
        }));
        let (tree, best) = (call.tree(&mut |_| ()).unwrap(), call.best().unwrap());
        prop_assert!(at_most(call.cost(&tree.flow), call.cost(&call.greedy().flow)));
        let tree = tree.flow;
        prop_assert_eq!(tree.granularity(), 1.0);
        prop_assert!(best.granularity() < 1.0 || close(call.cost(&tree), call.cost(&best)));
    }
}
