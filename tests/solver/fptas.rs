use crate::independent::*;
use crate::support::{random_scenario, seeded};
use butterfly_lab::network::{Link, NodeId, Scenario, Session};
use butterfly_lab::oracle::policy::Policy;
use butterfly_lab::solve::fptas::{Fptas, guarantee};
use butterfly_lab::solve::fptas_run::FptasRun;
use butterfly_lab::solve::fptas_trace::{FptasTrace, TracedFptas};
use butterfly_lab::solve::{OracleKind, SolveError, fptas};
use proptest::prelude::*;
use std::rc::Rc;

/// The whole trace, streamed in slices of seven pieces.
fn traced(scenario: &Rc<Scenario>, epsilon: f64, gap: Option<f64>) -> FptasTrace {
    let mut run =
        TracedFptas::new(FptasRun::new(scenario, epsilon, gap, OracleKind::Exact).unwrap())
            .unwrap();
    let mut trace: Option<FptasTrace> = None;
    while trace.as_ref().is_none_or(|trace| trace.result.is_none()) {
        let mut pieces = 0..7;
        let chunk = run.slice(&mut || pieces.next().is_some()).unwrap();
        if let Some(parameters) = chunk.parameters {
            trace
                .get_or_insert_with(|| FptasTrace::new(scenario.clone(), parameters))
                .extend(chunk);
        }
    }
    trace.unwrap()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn theorem_2_holds_and_every_interval_holds_the_optimum(seed: u64, epsilon in 0.1..0.9f64, decade in -9..9) {
        let base = random_scenario(seed, false);
        let best = compact_optimum(&base, None) / 10f64.powi(decade / 3);
        let scenario = changed(&base, |draft| {
            draft.links.iter_mut().for_each(|link| link.capacity *= 10f64.powi(decade));
            draft.sessions.iter_mut().for_each(|session| session.demand *= 10f64.powi(decade + decade / 3));
        });
        let trace = traced(&scenario, epsilon, None);
        let result = trace.result.unwrap();
        let chain = [guarantee(epsilon) * best, result.lambda, result.tight_lambda, best, result.upper_bound];
        prop_assert!(chain.is_sorted_by(|&a, &b| at_most(a, b)), "{chain:?}");
        prop_assert!(result.upper_bound.is_finite() && trace.phases.len() == result.phases + 1);
        prop_assert!(trace.phases.iter().all(|phase| at_most(phase.interval.lower, best) && at_most(best, phase.interval.upper)));
        prop_assert_eq!(result.parameters.scale == 1.0, at_most(1.0, best) && at_most(best, 2.0));
        assert_feasible(&scenario, result.lambda, &result.flows);
    }

    #[test]
    fn the_lemmas_hold_in_every_phase_and_give_theorem_2(seed: u64, epsilon in 0.15..0.9f64) {
        let scenario = Rc::new(random_scenario(seed, false));
        let (best, trace) = (compact_optimum(&scenario, None), traced(&scenario, epsilon, None));
        let divisor = trace.parameters.divisor(&scenario);
        for phase in 1..=trace.completed() {
            prop_assert!(1.0 < trace.growth(phase) && at_most(trace.growth(phase), trace.most_growth(best)));
            for fills in scenario.link_ids().map(|link| trace.lemma_1(phase, link)) {
                prop_assert!(at_most(fills.measured, fills.bound), "{fills:?}");
                prop_assert!(phase == trace.completed() || fills.bound < divisor);
            }
        }
        let lambda = trace.result.as_ref().unwrap().lambda;
        prop_assert!(close(trace.lambda_after(trace.completed() as f64), lambda));
        let chain = [guarantee(epsilon) * best, trace.lambda_after(trace.fewest_phases(best)), lambda];
        prop_assert!(chain.is_sorted_by(|&a, &b| at_most(a, b)), "{chain:?}");
    }

    #[test]
    fn seeking_equals_stepping(seed: u64) {
        let scenario = Rc::new(random_scenario(seed, false));
        let trace = traced(&scenario, 0.2, None);
        let mut live = Fptas::new(scenario.clone(), trace.parameters, Policy::default()).unwrap();
        live.state = trace.replay.state(0);
        prop_assert_eq!(trace.replay.moves(), trace.result.as_ref().unwrap().phases * scenario.sessions.len());
        for index in 0..trace.replay.moves() {
            trace.replay.apply(&mut live.state, index);
            prop_assert_eq!(&live.state, &trace.replay.state(index + 1));
        }
        for (phase, end) in trace.phases.iter().enumerate() {
            prop_assert_eq!(trace.replay.state(phase * scenario.sessions.len()).ln_volume(&scenario), end.ln_volume);
        }
    }

    #[test]
    fn the_extreme_flows_add_up_to_the_result(seed: u64, gap in prop::option::of(5.0..30.0)) {
        let scenario = Rc::new(random_scenario(seed, false));
        let trace = traced(&scenario, 0.2, gap);
        let result = trace.result.as_ref().unwrap();
        let mut sum = vec![vec![0.0; scenario.links.len()]; scenario.sessions.len()];
        trace.decomposition().iter().for_each(|part| part.flow.add_to(&mut sum[part.session.0], part.rate));
        prop_assert!(sum.concat().iter().zip(result.flows.concat()).all(|(&a, b)| close(a, b)));
        assert_feasible(&scenario, result.lambda, &result.flows);
        prop_assert!(!result.stopped_early || at_most(compact_optimum(&scenario, None), result.lambda * (1.0 + gap.unwrap() / 100.0)));
    }
}

#[test]
fn the_papers_example_gives_the_reference_values() {
    for (epsilon, lambda, phases) in [
        (0.4, 0.7245, 19),
        (0.2, 0.8709, 74),
        (0.1, 0.9373, 290),
        (0.05, 0.9684, 1146),
        (0.02, 0.9874, 7115),
    ] {
        let result = fptas(&preset("extended-butterfly"), epsilon).unwrap();
        assert_eq!((result.phases, result.parameters.scale), (phases, 1.0));
        assert!((result.lambda - lambda).abs() < 5e-5);
        assert!(epsilon > 0.1 || result.tight_lambda >= 0.99);
    }
}

#[test]
fn one_full_link_ends_within_its_capacity() {
    let scenario = changed(&preset("butterfly"), |draft| {
        draft.links.truncate(1);
        draft.sessions[0].receivers = vec![NodeId(1)];
    });
    let result = fptas(&scenario, 0.1).unwrap();
    assert_feasible(&scenario, result.lambda, &result.flows);
}

/// The second session's links end more than 308 decades below the first's, and
/// must still be told apart: on one of them alone it would not fit.
#[test]
fn delta_may_underflow() {
    let link = |from, to, capacity| Link::new(NodeId(from), NodeId(to), capacity);
    let scenario = changed(&preset("butterfly"), |draft| {
        draft.links = vec![
            link(0, 1, 1.5),
            link(2, 3, 1.0),
            link(2, 3, 1.0),
            link(2, 3, 1.0),
            link(2, 3, 1.0),
        ];
        draft.sessions = [0, 2]
            .map(|source| Session {
                source: NodeId(source),
                receivers: vec![NodeId(source + 1)],
                demand: 1.0,
            })
            .into();
    });
    let result = fptas(&scenario, 0.001).unwrap();
    assert_eq!(result.parameters.ln_delta(&scenario).exp(), 0.0);
    assert!(1.5 * guarantee(0.001) <= result.lambda && result.lambda <= 1.5);
    assert_feasible(&scenario, result.lambda, &result.flows);
}

#[test]
fn a_gap_stops_the_run_early() {
    let result = traced(&preset("extended-butterfly"), 0.02, Some(1.0))
        .result
        .unwrap();
    assert!(result.stopped_early && result.phases < 7115);
    assert!(result.upper_bound <= 1.01 * result.lambda);
}

#[test]
fn epsilon_out_of_range_is_refused() {
    for epsilon in [0.0, 0.0009, 0.91, f64::NAN, f64::INFINITY] {
        assert!(matches!(
            fptas(&preset("butterfly"), epsilon),
            Err(SolveError::OutOfRange { name, .. }) if name.to_string() == "ε"
        ));
    }
}

#[test]
fn the_extended_butterfly_needs_few_lps_wherever_the_slider_stands() {
    for hundredths in 3..=50 {
        let epsilon = f64::from(hundredths) / 100.0;
        let mut run = FptasRun::new(
            &preset("extended-butterfly"),
            epsilon,
            None,
            OracleKind::Exact,
        )
        .unwrap();
        run.finish(&mut |_| ()).unwrap();
        let lps: usize = run.counts().iter().map(|counts| counts.by_minilp).sum();
        assert!((1..100).contains(&lps), "{lps} LPs at {epsilon}");
    }
}
