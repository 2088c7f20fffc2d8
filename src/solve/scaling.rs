//! The factor on all demands that puts the optimum where the proof needs it.
//!
//! It is 1, or a lower bound that greedy flows alone have reached, or the optimum itself.
//! None of these depends on how the exact oracle finds its answers.

use super::coded::coded_search_with;
use super::{OracleKind, RowGeneration};
use crate::network::Scenario;
use crate::oracle::policy::{Policy, SCALE_GAP, SCALE_GAP_A_ROUND};
use crate::oracle::tolerance::OPTIMUM;
use std::rc::Rc;

/// The search whose bounds settle the factor. Greedy flows go first on any network.
pub fn search(scenario: &Rc<Scenario>, mut policy: Policy) -> RowGeneration {
    policy.exact_pricing_links = 0;
    coded_search_with(scenario, policy)
}

/// The factor, once the bounds of the `search` are close enough to settle it.
pub fn factor(search: &RowGeneration, oracle: OracleKind) -> Option<f64> {
    let bounds = search.bounds();
    let accepted_gap = SCALE_GAP_A_ROUND * search.rounds() as f64;
    // An optimum from 1 up to `most` needs no scaling. A greedy flow splits, and so gains from
    // coding, only where a link cannot hold the demand: at half its optimum the butterfly
    // would get nothing but trees.
    let (least, most) = match oracle {
        OracleKind::Exact => (1.0 - OPTIMUM, 2.0 + OPTIMUM),
        OracleKind::Greedy => (1.0 - OPTIMUM, 1.0 + OPTIMUM),
    };
    let is_close =
        bounds.gap() <= SCALE_GAP && (bounds.gap() <= accepted_gap || search.has_stalled());
    // An exact run waits to see on which side of 1 or 2 the optimum lies, but not for long.
    let is_undecided = oracle == OracleKind::Exact
        && bounds.upper >= least
        && bounds.lower <= most
        && accepted_gap < SCALE_GAP;
    let is_settled = search.is_done()
        || (least <= bounds.lower && bounds.upper <= most)
        || (is_close && !is_undecided && !search.has_priced_exactly());
    let needs_none = (least..=most).contains(&bounds.lower);
    is_settled.then_some(if needs_none { 1.0 } else { bounds.lower })
}
