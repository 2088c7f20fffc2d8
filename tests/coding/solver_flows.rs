//! Packets over the flows that the solvers compute.

use crate::examples::sending;
use crate::laws::{check_plan, check_trace};
use crate::support::{random_scenario, shared_scenario};
use butterfly_lab::coding::{Plan, limits, plan, simulate};
use butterfly_lab::network::{Scenario, presets};
use butterfly_lab::solve::{fptas, optimum};
use std::rc::Rc;

/// The plan for a flow, once it and a run over it have passed the laws.
fn checked_plan(scenario: &Scenario, lambda: f64, flows: &[Vec<f64>]) -> Plan {
    let plan = plan(scenario, lambda, flows, limits::DEFAULT_GENERATION).unwrap();
    check_plan(scenario, &plan);
    let settings = sending("Grüße", 1);
    let trace = simulate(scenario, &plan, &settings).unwrap();
    check_trace(scenario, &plan, &settings, &trace);
    plan
}

#[test]
fn textbook_optima_get_small_generations_and_lose_nothing() {
    for (key, size) in [
        ("butterfly", 2),
        ("undirected-butterfly", 2),
        ("combination-4-2", 2),
        ("combination-5-3", 3),
        ("extended-butterfly", 3),
    ] {
        let scenario = Rc::new(presets::preset(key).unwrap());
        let best = optimum(&scenario).unwrap();
        let plan = checked_plan(&scenario, best.lambda, &best.flows(&scenario));
        assert!(plan.sessions.iter().all(|part| part.size == size), "{key}");
        assert_eq!(plan.lost_share(), 0.0, "{key}");
    }
}

#[test]
fn fptas_flows_lose_little_on_the_presets() {
    for key in presets::KEYS {
        let scenario = Rc::new(presets::preset(key).unwrap());
        let run = fptas(&scenario, 0.2).unwrap();
        let plan = checked_plan(&scenario, run.lambda, &run.flows);
        assert!(
            plan.starved().is_empty() && plan.lost_share() <= 0.05,
            "{key}: {}",
            plan.lost_share()
        );
    }
}

#[test]
fn optima_of_random_networks_obey_the_laws_and_keep_most_of_their_rate() {
    let mut lost = 0.0;
    for seed in 0..100 {
        let scenario = Rc::new(random_scenario(seed, seed % 2 == 0));
        let best = optimum(&scenario).unwrap();
        lost += checked_plan(&scenario, best.lambda, &best.flows(&scenario)).lost_share();
    }
    assert!(lost / 100.0 < 0.05, "{lost}% on average");
}

#[test]
fn both_directions_of_a_shared_link_send_within_its_one_capacity() {
    let mut two_way_links = 0;
    for seed in 0..60 {
        let scenario = Rc::new(shared_scenario(seed));
        let best = optimum(&scenario).unwrap();
        let plan = checked_plan(&scenario, best.lambda, &best.flows(&scenario));
        let is_used = |link| plan.sessions.iter().any(|part| part.packets_on(link) > 0);
        let used_ways = |edge| {
            scenario
                .directions(edge)
                .filter(|&way| is_used(way))
                .count()
        };
        two_way_links += scenario
            .edges()
            .filter(|&edge| used_ways(edge) == 2)
            .count();
    }
    assert!(two_way_links > 20, "{two_way_links}");
}
