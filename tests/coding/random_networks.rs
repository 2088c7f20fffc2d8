//! The laws on random networks, with and without cycles.

use crate::examples::{carried, messy_flows, receivers, sending};
use crate::laws::{check_plan, check_trace};
use crate::support::{random_scenario, seeded};
use butterfly_lab::coding::{Field, plan, simulate};
use butterfly_lab::network::LinkId;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn plans_and_traces_obey_the_laws(
        seed: u64,
        acyclic: bool,
        max_size in 1..=16usize,
        field in prop::sample::select(&Field::BINARY[..]),
        cuts in prop::collection::vec(0..100usize, 0..3),
        loss in prop::sample::select(&[0.0, 0.0, 0.1, 0.5][..]),
        extra in 0..3usize,
        message in ".{0,30}",
    ) {
        let scenario = random_scenario(seed, acyclic);
        let flows = messy_flows(&scenario, seed);
        let plan = plan(&scenario, carried(&scenario, &flows), &flows, max_size).unwrap();
        check_plan(&scenario, &plan);
        prop_assert!(plan.sessions.iter().all(|part| part.size <= max_size && (part.acyclic || !acyclic)));

        let mut settings = sending(&message, seed);
        settings.field = field;
        settings.channel.cuts = cuts.iter().map(|link| LinkId(link % scenario.links.len())).collect();
        (settings.channel.loss, settings.channel.extra) = (loss, extra);
        let trace = simulate(&scenario, &plan, &settings).unwrap();
        check_trace(&scenario, &plan, &settings, &trace);
        prop_assert_eq!(simulate(&scenario, &plan, &settings).unwrap(), trace);
    }
}

#[test]
fn a_large_field_nearly_always_serves_cyclic_flows() {
    let (mut served, mut all, mut cyclic) = (0, 0, 0);
    for seed in 0..400 {
        let scenario = random_scenario(seed, false);
        let flows = messy_flows(&scenario, seed);
        let plan = plan(&scenario, carried(&scenario, &flows), &flows, 12).unwrap();
        if plan.starved().is_empty() && plan.sessions.iter().any(|part| !part.acyclic) {
            let trace = simulate(&scenario, &plan, &sending("ring", seed)).unwrap();
            served += receivers(&trace)
                .filter(|receiver| receiver.text() == Some("ring"))
                .count();
            all += receivers(&trace).count();
            cyclic += 1;
        }
    }
    assert!(cyclic >= 10, "only {cyclic} flows had a cycle");
    assert!(100 * served >= 95 * all, "{served} of {all}");
}
