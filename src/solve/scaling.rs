//! The factor on all demands that puts the optimum where the proof needs it.

use super::Interval;
use crate::oracle::tolerance::OPTIMUM;

/// The phases grow with the scaled optimum, so it is pinned this near to 1.
const NEAR: f64 = 0.25;

/// The factor, once `bounds` on the optimum are close enough to settle it:
/// 1 if the optimum is between 1 and 2, and otherwise the lower bound.
pub fn factor(bounds: Interval, last_word: bool) -> Option<f64> {
    let (low, high) = (1.0 - OPTIMUM, 2.0 + OPTIMUM);
    if bounds.lower >= low && bounds.upper <= high {
        return Some(1.0);
    }
    let outside = bounds.upper < low || bounds.lower > high;
    (last_word || outside && bounds.gap() <= NEAR).then_some(bounds.lower)
}
