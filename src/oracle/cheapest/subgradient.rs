//! The subgradient method: each receiver solves its Lagrangian subproblem, and the
//! prices' parts shift toward those who use a link.

use super::{Bounded, Call, Split};
use crate::oracle::tolerance::OPTIMUM;
use crate::oracle::{MinCost, UnitFlow};
use serde::{Deserialize, Serialize};

/// Round n takes a step of n to this power. Steps must shrink, and yet add up without limit.
const DECAY: f64 = -0.8;

/// What carries over from round to round. It follows from the rounds' flows alone, so it can be replayed.
#[derive(Clone, Debug)]
pub struct Iterate {
    pub split: Split,
    /// Each receiver's flows added up, the n-th with weight n.
    totals: Vec<Vec<f64>>,
    /// For each link, the highest of those totals.
    peaks: Vec<f64>,
    rounds: usize,
}

impl Iterate {
    /// Equal parts, before the first round.
    pub fn new(prices: &[f64], receivers: usize) -> Self {
        Self {
            split: Split::equal(prices, receivers),
            totals: vec![vec![0.0; prices.len()]; receivers],
            peaks: vec![0.0; prices.len()],
            rounds: 0,
        }
    }

    /// The step of the `round`th round, from 1.
    pub fn step(round: usize) -> f64 {
        libm::pow(round as f64, DECAY)
    }

    /// Ends a round in which the receivers took these `flows`.
    pub fn record(&mut self, prices: &[f64], flows: &[UnitFlow]) {
        self.rounds += 1;
        for (totals, flow) in self.totals.iter_mut().zip(flows) {
            flow.add_to(totals, self.rounds as f64);
            for &(link, _) in flow.shares() {
                self.peaks[link.0] = totals[link.0].max(self.peaks[link.0]);
            }
        }
        self.split.shift(prices, flows, Self::step(self.rounds));
    }

    /// The maximum of the receivers' average flows, which serves them all.
    pub fn average(&self) -> UnitFlow {
        let rounds = self.rounds.max(1) as f64;
        let weight = 0.5 * rounds * (rounds + 1.0);
        UnitFlow::new(&Vec::from_iter(self.peaks.iter().map(|peak| peak / weight)))
    }
}

/// One round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    /// Each receiver's cheapest flow at its parts.
    pub flows: Vec<UnitFlow>,
    /// The best bounds on the least cost, up to this round.
    pub lower: f64,
    pub upper: f64,
}

/// A run of the method.
pub struct Subgradient {
    call: Call,
    min_cost: MinCost,
    iterate: Iterate,
    /// The cheapest average and the highest sum of bills so far.
    pub best: Bounded,
    upper: f64,
}

impl Subgradient {
    /// The run before its first round.
    pub fn new(call: Call) -> Self {
        Self {
            min_cost: MinCost::new(&call.polytope),
            iterate: Iterate::new(&call.prices, call.polytope.receivers.len()),
            best: Bounded {
                flow: UnitFlow::default(),
                lower_bound: 0.0,
            },
            upper: f64::INFINITY,
            call,
        }
    }

    /// How many rounds it has had.
    pub fn rounds(&self) -> usize {
        self.iterate.rounds
    }

    /// Whether the bounds have met, so that no round could improve either.
    pub fn has_converged(&self) -> bool {
        self.best.lower_bound >= self.upper * (1.0 - OPTIMUM)
    }

    /// Does the next round.
    pub fn advance(&mut self) -> Round {
        let flows = self
            .call
            .solve_subproblems(&self.iterate.split, &mut self.min_cost);
        let bills: f64 = self.iterate.split.bills(&flows).iter().sum();
        self.iterate.record(&self.call.prices, &flows);
        let average = self.iterate.average();
        if self.call.cost(&average) < self.upper
            && let Ok(flow) = self.call.polytope.trimmed_to_fit(average)
        {
            self.upper = self.call.cost(&flow);
            self.best.flow = flow;
        }
        self.best.lower_bound = self.best.lower_bound.max(bills).min(self.upper);
        Round {
            flows,
            lower: self.best.lower_bound,
            upper: self.upper,
        }
    }
}
