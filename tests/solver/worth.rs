use crate::independent::*;
use crate::support::{random_scenario, seeded};
use butterfly_lab::network::{LinkId, Scenario};
use butterfly_lab::oracle::Oracle;
use butterfly_lab::oracle::policy::Policy;
use butterfly_lab::random::Random;
use butterfly_lab::solve::worth::PricedSearch;
use butterfly_lab::solve::{Packing, extreme_search};
use proptest::prelude::*;
use std::rc::Rc;

fn solved(scenario: &Rc<Scenario>) -> (Packing, PricedSearch) {
    let mut priced = PricedSearch::new(scenario);
    (priced.search.finish(&mut |_| ()).unwrap(), priced)
}

pub fn priced(scenario: &Rc<Scenario>) -> (Packing, Vec<f64>) {
    let (best, search) = solved(scenario);
    (best, search.prices())
}

pub fn worth(scenario: &Scenario, prices: &[f64]) -> f64 {
    let edges = scenario.edges();
    edges
        .map(|edge| prices[edge.0] * scenario.link(edge).capacity)
        .sum()
}

/// α(p) for flows that no capacity bounds. Prices are feasible in the dual just if it is at least 1.
pub fn least_bill(scenario: &Scenario, prices: &[f64]) -> f64 {
    let ln_prices: Vec<_> = prices.iter().map(|price| price.ln()).collect();
    let bill = |id| {
        let mut oracle = Oracle::with_policy(scenario, id, 1e-30, Policy::default()).unwrap();
        scenario.session(id).demand * oracle.cheapest(&ln_prices).unwrap().ln_cost.exp()
    };
    scenario.session_ids().map(bill).sum()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn prices_value_these_capacities_at_the_optimum_and_no_others_below_theirs(seed: u64) {
        let scenario = Rc::new(random_scenario(seed, false));
        let (best, prices) = priced(&scenario);
        prop_assert!(close(best.lambda, compact_optimum(&scenario, None)) && close(worth(&scenario, &prices), best.lambda));
        let mut random = Random::new(seed);
        let other = changed(&scenario, |draft| draft.links.iter_mut().for_each(|link| link.capacity *= [0.5, 1.0, 40.0][random.below(3)]));
        prop_assert!(at_most(compact_optimum(&other, None), worth(&other, &prices)));
        prop_assert!(at_most(1.0, least_bill(&scenario, &prices)));
    }

    #[test]
    fn prices_stay_optimal_when_amounts_span_many_decades(seed: u64, decades in 0.0..12.0f64) {
        let mut random = Random::new(seed);
        let scenario = changed(&random_scenario(seed, false), |draft| {
            draft.links.iter_mut().for_each(|link| link.capacity *= 10f64.powf(decades * random.unit()));
            draft.sessions.iter_mut().for_each(|session| session.demand *= 10f64.powf(decades / 2.0 * random.unit()));
        });
        let (best, prices) = priced(&scenario);
        prop_assert!(close(worth(&scenario, &prices), best.lambda), "{prices:?}");
        prop_assert!(at_most(1.0, least_bill(&scenario, &prices)), "{} {prices:?}", least_bill(&scenario, &prices));
    }

    #[test]
    fn the_links_worth_widening_are_those_that_gain(seed: u64) {
        let scenario = Rc::new(random_scenario(seed, false));
        let (best, search) = solved(&scenario);
        let gains = |link: &LinkId| {
            let wider = changed(&scenario, |draft| draft.links[link.0].capacity += 1.0);
            !close(compact_optimum(&wider, None), best.lambda)
        };
        let found = search.worth_widening(&mut |_| ()).unwrap();
        prop_assert_eq!(found, scenario.link_ids().filter(gains).collect::<Vec<_>>());
    }

    #[test]
    fn extreme_flows_reach_the_optimum_and_use_only_cheapest_flows(seed: u64) {
        let scenario = Rc::new(random_scenario(seed, false));
        let (best, prices) = priced(&scenario);
        let extreme = extreme_search(&scenario, best.lambda).finish(&mut |_| ()).unwrap();
        prop_assert!(close(extreme.lambda, best.lambda));
        let bill: f64 = extreme.parts.iter().map(|part| part.rate * part.flow.cost(&prices)).sum();
        prop_assert!(close(bill, best.lambda));
        for part in &extreme.parts {
            let size = best.lambda.min(1.0) * scenario.session(part.session).demand;
            prop_assert!(part.flow.shares().iter().all(|&(link, share)| at_most(share * size, scenario.link(link).capacity)));
        }
    }
}

#[test]
fn only_one_link_of_the_papers_example_is_worth_widening() {
    let scenario = preset("extended-butterfly");
    let (_, search) = solved(&scenario);
    assert_eq!(search.worth_widening(&mut |_| ()).unwrap(), [LinkId(9)]);
    assert!(close(search.prices()[9], 1.0 / 300.0));
}
