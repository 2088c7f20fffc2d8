//! An interior-point method for (MNC) in its textbook form, with a flow for each receiver.
//!
//! Its work grows with the cube of the receivers, and hardly with the length of their paths.
//! So it is quick just where the cut form is slow: a few receivers, far apart in a mesh.

mod envelope;
mod numbering;
mod pair;
mod point;

use super::Polytope;
use super::policy::INTERIOR_ENTRIES;
use super::tolerance::{CENTRAL_GAP, NOISE, PERTURBATION};
use super::warm_lp::perturbed;
use numbering::Numbering;
use point::Point;

/// A solve takes about 18 steps, so after this many it has gone astray.
const MOST_STEPS: usize = 80;
/// A step's work on each receiver's flow on each link, in multiplications.
const ARC_WORK: f64 = 150.0;

/// The method, prepared for one polytope.
#[derive(Debug)]
pub struct Interior {
    numbering: Numbering,
    /// About how many multiplications a step takes.
    pub step_work: f64,
}

/// Where the method ended.
pub struct Estimate {
    /// Nearly a cheapest flow. Where several tie it is a mix of them all, and no vertex.
    pub shares: Vec<f64>,
    /// A cost that no flow is below, however the method has fared.
    pub bound: f64,
    /// Each receiver's multiplier of x ≤ f on each link, in that bound.
    pub multipliers: Vec<Vec<f64>>,
}

impl Interior {
    /// The method for `polytope`, unless it would need too much memory.
    pub fn new(polytope: &Polytope) -> Option<Self> {
        let numbering = Numbering::new(polytope);
        let receivers = polytope.receivers.len() as f64;
        let (mut entries, mut work) = (0.0, ARC_WORK * receivers * polytope.usable.len() as f64);
        for (place, first) in numbering.firsts.iter().enumerate() {
            let width = receivers * ((place - first) as f64 + 0.5);
            entries += receivers * width;
            work += receivers * width * width / 2.0;
        }
        (entries <= INTERIOR_ENTRIES).then_some(Self {
            numbering,
            step_work: work,
        })
    }

    /// Solves for `prices` under which some flow costs about 1, or stops once the bound reaches `target`.
    pub fn solve(&self, polytope: &Polytope, prices: &[f64], target: f64) -> Estimate {
        // Among tied flows the method would end in the middle, on many links.
        let mut point = Point::new(polytope, &self.numbering, &perturbed(prices, PERTURBATION));
        let mut best = Estimate {
            shares: polytope.bounds.to_vec(),
            bound: 0.0,
            multipliers: vec![vec![0.0; prices.len()]; polytope.receivers.len()],
        };
        for _ in 0..MOST_STEPS {
            let gap = point.advance();
            if !gap.is_finite() {
                break;
            }
            let bound = bound(polytope, prices, &point);
            // The last steps sharpen the shares, while the perturbed prices blur the bound.
            if bound > best.bound * (1.0 - PERTURBATION) {
                best.bound = bound;
                for (index, &link) in polytope.usable.iter().enumerate() {
                    best.shares[link] = point.share(index);
                    for (multipliers, tension) in
                        best.multipliers.iter_mut().zip(point.tensions(index))
                    {
                        multipliers[link] = tension;
                    }
                }
            }
            if bound >= target || gap <= CENTRAL_GAP {
                break;
            }
        }
        best
    }
}

/// Priced at its tensions, a receiver's flow costs at least its own node's potential. Where
/// the tensions add up to more than a link's price, the excess is charged to the link's bound.
fn bound(polytope: &Polytope, prices: &[f64], point: &Point) -> f64 {
    // The potentials are lowered to fit the prices as they were before they were perturbed.
    let lowered = |potential: f64| potential / (1.0 + PERTURBATION);
    let excess = |(index, &link): (usize, &usize)| {
        polytope.bounds[link] * (lowered(point.tensions(index).sum()) - prices[link]).max(0.0)
    };
    let excess: f64 = polytope.usable.iter().enumerate().map(excess).sum();
    // Both terms may be far larger than their difference, and so may their rounding.
    lowered(point.potential_sum()) * (1.0 - NOISE) - excess
}
