//! Rounding and scheduling.

use crate::examples::{deadlocked_ring, network, receivers, saturated, sending};
use crate::laws::{check_plan, check_trace};
use butterfly_lab::coding::{CodingError, Failure, Plan, Trials, limits, plan, simulate};
use butterfly_lab::network::SessionId;

#[test]
fn textbook_networks_get_one_packet_a_link() {
    for (key, size, slots) in [
        ("butterfly", 2, 4),
        ("combination-4-2", 2, 2),
        ("combination-5-3", 3, 2),
    ] {
        let (scenario, plan) = saturated(key);
        assert_eq!((plan.sessions[0].size, plan.lost_share()), (size, 0.0));
        assert!(
            scenario
                .link_ids()
                .all(|link| plan.sessions[0].packets_on(link) == 1)
        );
        assert_eq!(
            simulate(&scenario, &plan, &sending("", 1)).unwrap().slots,
            slots
        );
    }
}

#[test]
fn a_low_cap_states_its_loss() {
    let (butterfly, _) = saturated("butterfly");
    let plan = plan(&butterfly, 2.0, &[vec![1.0; 9]], 1).unwrap();
    assert_eq!((plan.sessions[0].size, plan.lost_share()), (1, 0.5));
}

#[test]
fn rounding_up_uses_spare_capacity() {
    let scenario = network(&[(0, 1, 1.0); 3], &[(0, &[1], 1.0)]);
    let plan = plan(&scenario, 1.0, &[vec![0.31, 0.42, 0.27]], 12).unwrap();
    assert_eq!((plan.sessions[0].size, plan.lost_share()), (1, 0.0));
    assert_eq!(plan.sessions[0].schedule[0].link.number(), 2);
}

#[test]
fn a_tiny_session_is_reported_as_starved() {
    let scenario = network(&[(0, 1, 1001.0)], &[(0, &[1], 1000.0), (0, &[1], 1.0)]);
    let plan = plan(&scenario, 1.0, &[vec![1000.0], vec![1.0]], 12).unwrap();
    assert_eq!(plan.starved(), [SessionId(1)]);
    let trace = simulate(&scenario, &plan, &sending("", 1)).unwrap();
    let failures: Vec<_> = receivers(&trace).map(|receiver| receiver.failure).collect();
    assert_eq!(failures, [None, Some(Failure::NoWholePacket)]);
    assert_eq!(
        Trials::new(&scenario, &plan, SessionId(1), 1).err(),
        Some(CodingError::NoWholePacket(2))
    );
}

#[test]
fn a_starter_is_free_where_there_is_room_and_costs_rate_elsewhere() {
    // Without room, a ring link carries 6 + 1 packets for 6 packets' worth of rate.
    // Its 25 packets go round one by one, and each can spoil the code.
    let cases = [(2.0, 2, 0.0, 0.97), (1.0, 12, 1.0 / 7.0, 0.85)];
    for (ring_capacity, size, lost, served) in cases {
        let (scenario, flows) = deadlocked_ring(ring_capacity);
        let plan = plan(&scenario, 1.0, &flows, 12).unwrap();
        let part = &plan.sessions[0];
        assert!(!part.acyclic && part.starters > 0);
        assert_eq!(part.size, size);
        assert!(
            (plan.lost_share() - lost).abs() < 1e-12,
            "{}",
            plan.lost_share()
        );
        check_plan(&scenario, &plan);
        let settings = sending("round and round", 1);
        let trace = simulate(&scenario, &plan, &settings).unwrap();
        check_trace(&scenario, &plan, &settings, &trace);
        let mut trials = Trials::new(&scenario, &plan, SessionId(0), 1).unwrap();
        let tally = trials.run(1000)[3];
        assert!(tally.probability().unwrap() >= served, "{tally:?}");
    }
}

#[test]
fn the_scale_of_the_capacities_does_not_matter() {
    for scale in [1e-100, 1e100] {
        let scenario = network(&[(0, 1, scale); 2], &[(0, &[1], 1.0 / scale)]);
        let plan = plan(&scenario, 2.0 * scale * scale, &[vec![scale; 2]], 12).unwrap();
        assert_eq!((plan.sessions[0].size, plan.lost_share()), (2, 0.0));
    }
}

#[test]
fn bad_flows_and_caps_are_refused() {
    let (butterfly, _) = saturated("butterfly");
    let full = [vec![1.0; 9]];
    for lambda in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(plan(&butterfly, lambda, &full, 12), Err(CodingError::Flow));
    }
    for flows in [vec![], vec![vec![1.0; 8]], vec![vec![f64::NAN; 9]]] {
        assert_eq!(plan(&butterfly, 2.0, &flows, 12), Err(CodingError::Flow));
    }
    for cap in [0, limits::GENERATION + 1] {
        assert_eq!(
            plan(&butterfly, 2.0, &full, cap),
            Err(CodingError::Generation(cap))
        );
    }
}

#[test]
fn a_flow_that_breaks_its_promise_still_gives_a_sound_plan() {
    let (butterfly, _) = saturated("butterfly");
    for (lambda, load) in [
        (2.0, 0.0),
        (2.0, -1.0),
        (20.0, 10.0),
        (1e300, 1e300),
        (1e-300, 1e300),
    ] {
        let plan = plan(&butterfly, lambda, &[vec![load; 9]], 12).unwrap();
        check_plan(&butterfly, &plan);
        assert!((0.0..=1.0).contains(&plan.lost_share()));
    }
}

#[test]
fn a_plan_survives_serialisation_and_is_checked_before_use() {
    let (butterfly, mut plan) = saturated("butterfly");
    let json = serde_json::to_string(&plan).unwrap();
    assert_eq!(serde_json::from_str::<Plan>(&json).unwrap(), plan);

    let (_, foreign) = saturated("combination-5-3");
    assert_eq!(
        simulate(&butterfly, &foreign, &sending("", 1)),
        Err(CodingError::ForeignPlan)
    );
    plan.sessions[0].schedule[0].packets = usize::MAX;
    assert_eq!(
        simulate(&butterfly, &plan, &sending("", 1)),
        Err(CodingError::TooLarge)
    );
}
