//! Which method answers: minilp at classroom size, and no matter which for the results.

use crate::independent::{changed, close, preset};
use crate::support::seeded;
use butterfly_lab::network::generators::{Shape, Traffic, generate};
use butterfly_lab::network::presets;
use butterfly_lab::oracle::policy::Policy;
use butterfly_lab::oracle::{CallCounts, Oracle};
use butterfly_lab::random::Random;
use butterfly_lab::solve::fptas_run::FptasRun;
use butterfly_lab::solve::online::{Admission, Online};
use butterfly_lab::solve::{OracleKind, coded_search, coded_search_with};
use proptest::prelude::*;

/// The programs solved by minilp, by the simplex method and by the interior-point method.
fn programs(counts: &[CallCounts]) -> [usize; 3] {
    let sum = |count: fn(&CallCounts) -> usize| counts.iter().map(count).sum();
    [
        sum(|it| it.by_minilp),
        sum(|it| it.by_simplex),
        sum(|it| it.by_interior),
    ]
}

/// The counts of every exact oracle in the runs that the page makes on a preset.
fn counts_on(key: &str) -> Vec<CallCounts> {
    let scenario = preset(key);
    let mut search = coded_search(&scenario);
    search.solve(&mut |_| ()).unwrap();
    let mut counts = search.counts();
    for epsilon in [0.05, 0.1, 0.5] {
        let mut run = FptasRun::new(&scenario, epsilon, None, OracleKind::Exact).unwrap();
        run.finish(&mut |_| ()).unwrap();
        counts.extend(run.counts());
    }
    for (phi, shift) in [(1.0, false), (4.0, true)] {
        let admission = Admission {
            phi,
            shift,
            ..Admission::default()
        };
        let mut run = Online::new(&scenario, admission).unwrap();
        run.finish(&mut |_| ()).unwrap();
        counts.extend(run.counts());
    }
    let ln_costs: Vec<_> = scenario.costs().iter().map(|cost| cost.ln()).collect();
    for session in scenario.session_ids() {
        let mut oracle = Oracle::new(&scenario, session, scenario.session(session).demand).unwrap();
        oracle.cheapest(&ln_costs).unwrap();
        counts.push(oracle.counts());
    }
    counts
}

#[test]
fn on_every_preset_minilp_solves_each_of_the_oracles_programs() {
    let mut by_minilp = 0;
    for key in presets::KEYS {
        let [minilp, simplex, interior] = programs(&counts_on(key));
        assert_eq!((simplex, interior), (0, 0), "{key}");
        by_minilp += minilp;
    }
    // On some presets dual ascent leaves no program to solve, but not on all.
    assert!(by_minilp > 100, "{by_minilp}");
}

/// Policies that send every program to minilp, to the simplex method and to the interior-point method.
fn one_sided_policies() -> [Policy; 3] {
    let policy = |rows, simplex_lead, exact_pricing_links| Policy {
        ascents: 1,
        minilp_rows: rows,
        minilp_added_rows: rows,
        simplex_lead,
        exact_pricing_links,
    };
    [
        policy(1000, f64::INFINITY, 0),
        policy(0, f64::INFINITY, usize::MAX),
        policy(0, f64::NEG_INFINITY, 0),
    ]
}

proptest! {
    #![proptest_config(seeded(12))]

    /// Uneven capacities, and an ε at which no price becomes negligible, leave no two flows
    /// equally good. So nothing at all may differ.
    #[test]
    fn no_result_depends_on_the_policy(seed: u64, load in 0.2..4.0, gap in prop::option::of(Just(30.0)), rows in 3..=4usize) {
        let mut random = Random::new(seed);
        let traffic = Traffic { sessions: 3, receivers: 4, seed };
        let torus = generate(Shape::Torus { rows, columns: 5 }, traffic).unwrap();
        let scenario = changed(&torus, |draft| {
            draft.links.iter_mut().for_each(|link| link.capacity = 1.0 + random.unit());
            draft.sessions.iter_mut().for_each(|session| session.demand = load * (1.0 + random.unit()));
        });
        let solve = |policy, oracle| {
            let mut run = FptasRun::new(&scenario, 0.6, gap, oracle).unwrap().with_policy(policy);
            let result = run.finish(&mut |_| ()).unwrap();
            let best = coded_search_with(&scenario, policy).finish(&mut |_| ()).unwrap();
            let numbers = [result.parameters.scale, result.phases as f64, result.lambda, result.tight_lambda, result.upper_bound, best.lambda];
            (numbers, programs(&run.counts()))
        };
        for oracle in [OracleKind::Exact, OracleKind::Greedy] {
            let (expected, _) = solve(Policy::default(), oracle);
            for (method, policy) in one_sided_policies().into_iter().enumerate() {
                let (numbers, programs) = solve(policy, oracle);
                prop_assert!(numbers.iter().zip(expected).all(|(&a, b)| close(a, b)), "{numbers:?} for {expected:?}");
                prop_assert!(oracle == OracleKind::Greedy || programs[method] > 0, "{programs:?}");
            }
        }
    }
}
