//! The factor on all demands that puts the optimum where the proof needs it.

use super::{OracleKind, RowGeneration};
use crate::oracle::tolerance::OPTIMUM;

/// The phases grow with the scaled optimum, so it is pinned this near to 1.
const NEAR: f64 = 0.25;
/// For the greedy oracle it is pinned this near, for each round that the search has taken.
const NEAR_A_ROUND: f64 = 0.01;

/// The factor, once the `search`'s bounds on the optimum are close enough to settle it.
pub fn factor(search: &RowGeneration, oracle: OracleKind) -> Option<f64> {
    match oracle {
        OracleKind::Exact => for_exact(search),
        OracleKind::Greedy => for_greedy(search),
    }
}

/// 1 if the optimum is between 1 and 2, and otherwise the lower bound.
fn for_exact(search: &RowGeneration) -> Option<f64> {
    let (bounds, low, high) = (search.bounds(), 1.0 - OPTIMUM, 2.0 + OPTIMUM);
    if bounds.lower >= low && bounds.upper <= high {
        return Some(1.0);
    }
    // Where the exact oracle is slow, the side of 1 or 2 is not worth waiting for.
    let decided = bounds.upper < low || bounds.lower > high || search.guesses();
    (search.is_done() || decided && bounds.gap() <= NEAR).then_some(bounds.lower)
}

/// The optimum itself, or nearly. A greedy flow splits, and so gains from coding, only where
/// a link cannot hold the demand: at half its optimum the butterfly would get nothing but trees.
fn for_greedy(search: &RowGeneration) -> Option<f64> {
    let bounds = search.bounds();
    let near = NEAR.min(NEAR_A_ROUND * search.rounds() as f64);
    let is_one = (bounds.lower - 1.0).abs() <= OPTIMUM;
    (search.is_done() || search.guesses() && bounds.gap() <= near).then_some(if is_one {
        1.0
    } else {
        bounds.lower
    })
}
