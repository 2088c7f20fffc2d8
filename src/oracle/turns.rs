//! A coded flow built receiver by receiver: the heart of the greedy oracle.

use super::UnitFlow;
use super::min_cost::MinCost;
use super::polytope::Polytope;

/// Each receiver is routed once, and once more against the others.
const PASSES: usize = 2;

/// Gives the receivers their turns, in `order` (places in the polytope's list), and
/// returns the maximum of their flows. In its turn a receiver takes its cheapest
/// unit flow, with each link free up to the share that the others use.
///
/// After each turn `watch` sees whose it was, and every receiver's flow so far.
pub fn take_turns(
    polytope: &Polytope,
    min_cost: &mut MinCost,
    prices: &[f64],
    order: &[usize],
    watch: &mut dyn FnMut(usize, &[UnitFlow]),
) -> UnitFlow {
    let mut flows = vec![UnitFlow::default(); order.len()];
    let mut shares = vec![0.0; prices.len()];
    // A lone receiver's first flow is already its best.
    for _ in 0..PASSES.min(order.len()) {
        for &turn in order {
            let old = std::mem::take(&mut flows[turn]);
            for &(link, _) in old.shares() {
                let others = flows.iter().map(|flow| flow.share(link));
                shares[link.0] = others.fold(0.0, f64::max);
            }
            flows[turn] = min_cost.route(polytope, prices, &shares, polytope.receivers[turn]);
            for &(link, share) in flows[turn].shares() {
                shares[link.0] = share.max(shares[link.0]);
            }
            watch(turn, &flows);
        }
    }
    polytope.flow(&shares)
}

/// The flow of [`take_turns`], which knows nothing of shared edges, made to fit them: it is
/// trimmed, and found again with each edge that is still overfull divided between its directions.
pub fn fitting_turns(
    polytope: &Polytope,
    min_cost: &mut MinCost,
    prices: &[f64],
    order: &[usize],
) -> UnitFlow {
    let flow = take_turns(polytope, min_cost, prices, order, &mut |_, _| ());
    polytope.trimmed_to_fit(flow).unwrap_or_else(|overfull| {
        let narrower = polytope.oriented(|edge| overfull.contains(edge));
        fitting_turns(&narrower, min_cost, prices, order)
    })
}
