//! Exact packings of flows by row generation: the master's prices go to an
//! oracle, and each flow that undercuts them becomes a row.

use super::cut_bound::{CutBound, cut_bound};
use super::master::{Goal, Master};
use super::pricing::{Method, Pricing};
use super::state::{congestion, scaled};
use super::{Interval, SolveError};
use crate::network::{Scenario, SessionId};
use crate::oracle::policy::greedy_pricing_bounds;
use crate::oracle::tolerance::{CHEAPEST, OPTIMUM};
use crate::oracle::{CallCounts, UnitFlow};
use crate::say;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Rounds of multiplicative prices that give the master its first rows.
const WARM_ROUNDS: usize = 4;
/// The master's own prices are zero on most links and swing from round to
/// round. Mixing in this much of the earlier ones finds far better flows.
const SMOOTHING: f64 = 0.3;

/// A unit flow and the rate sent on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WeightedFlow {
    pub session: SessionId,
    pub flow: Rc<UnitFlow>,
    pub rate: f64,
}

impl WeightedFlow {
    /// `flows` by session, the heaviest first.
    pub fn sorted(mut flows: Vec<Self>) -> Vec<Self> {
        flows.sort_by(|a, b| a.session.cmp(&b.session).then(b.rate.total_cmp(&a.rate)));
        flows
    }
}

/// Flows that fit the capacities and carry `lambda` times every demand.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Packing {
    pub lambda: f64,
    /// No packing of this kind carries more.
    pub upper_bound: f64,
    /// `flows[session][link]`, the sum of `parts`.
    pub flows: Vec<Vec<f64>>,
    pub parts: Vec<WeightedFlow>,
}

/// What gave a search its upper bound.
pub(super) enum Proof {
    Cut(CutBound),
    /// Prices, as the links' volumes q_e = p_e c_e up to a factor.
    Volumes(Vec<f64>),
}

/// A packing in progress.
pub struct RowGeneration {
    scenario: Rc<Scenario>,
    master: Master,
    pricing: Box<dyn Pricing>,
    /// What the master's value 1 stands for.
    unit: f64,
    /// Bounds on the master's value over all flows.
    bounds: Interval,
    /// None while the upper bound is the `unit`.
    proof: Option<Proof>,
    /// The links' volumes q_e = p_e c_e in earlier rounds, summing to 1.
    history: Vec<f64>,
    rounds: usize,
    has_stalled: bool,
    has_priced_exactly: bool,
    done: bool,
}

impl RowGeneration {
    /// A packing whose optimum is known to be at most `unit`.
    pub(super) fn new(
        scenario: &Rc<Scenario>,
        goal: Goal,
        demands: Vec<f64>,
        unit: f64,
        pricing: Box<dyn Pricing>,
    ) -> Self {
        let links = scenario.links.len();
        Self {
            scenario: scenario.clone(),
            master: Master::new(scenario.clone(), goal, demands),
            pricing,
            unit,
            bounds: Interval {
                lower: 0.0,
                upper: 1.0,
            },
            proof: None,
            history: vec![1.0 / links as f64; links],
            rounds: 0,
            has_stalled: false,
            has_priced_exactly: false,
            done: false,
        }
    }

    /// Starts over with other demands, keeping what was learnt.
    pub(super) fn restart(&mut self, demands: Vec<f64>, unit: f64) {
        self.master.restart(demands);
        self.proof = None;
        (self.unit, self.bounds, self.done) = (
            unit,
            Interval {
                lower: 0.0,
                upper: 1.0,
            },
            false,
        );
    }

    /// Gives it flows to start from.
    pub(super) fn seed(&mut self, parts: &[WeightedFlow]) {
        for part in parts {
            self.master.offer(part.session, part.flow.clone());
        }
    }

    /// What gave the upper bound, unless that was known at the start.
    pub(super) fn proof(&self) -> Option<&Proof> {
        self.proof.as_ref()
    }

    /// What is known of the optimum so far.
    pub fn bounds(&self) -> Interval {
        Interval {
            lower: self.unit * self.bounds.lower,
            upper: self.unit * self.bounds.upper,
        }
    }

    /// Whether no flow can improve the packing.
    pub fn is_done(&self) -> bool {
        self.done
    }

    /// Whether heuristic pricing has ever found no row.
    pub(super) fn has_stalled(&self) -> bool {
        self.has_stalled
    }

    /// Whether it has gone on from heuristic pricing to exact.
    pub(super) fn has_priced_exactly(&self) -> bool {
        self.has_priced_exactly
    }

    /// How each exact oracle found its answers.
    pub fn counts(&self) -> Vec<CallCounts> {
        self.pricing.counts()
    }

    /// How many rounds it has done.
    pub fn rounds(&self) -> usize {
        self.rounds
    }

    /// Does one round.
    pub fn advance(&mut self) -> Result<(), SolveError> {
        if self.rounds == 0 {
            self.warm_up()?;
        } else {
            self.done = !self.improve()?;
        }
        self.rounds += 1;
        self.bounds.lower = self.master.solve()?.0;
        self.done |= self.has_converged();
        Ok(())
    }

    fn has_converged(&self) -> bool {
        self.bounds.gap() <= OPTIMUM
    }

    /// Looks for new rows, the quickest ways first. Returns whether there may be more.
    fn improve(&mut self) -> Result<bool, SolveError> {
        if self.pricing.has_heuristic() {
            let first = if greedy_pricing_bounds(self.rounds) {
                Method::HeuristicWithBound
            } else {
                Method::Heuristic
            };
            for (smoothing, method) in [(SMOOTHING, first), (0.0, Method::HeuristicWithBound)] {
                if self.generate(smoothing, method)? || self.has_converged() {
                    return Ok(true);
                }
            }
            // The round ends at the first stall, since the bounds so far may be all that is wanted.
            if !std::mem::replace(&mut self.has_stalled, true) {
                return Ok(true);
            }
        }
        self.has_priced_exactly = true;
        Ok(self.generate(SMOOTHING, Method::Exact)?
            || !self.has_converged() && self.generate(0.0, Method::Exact)?)
    }

    /// Runs to the end, telling `watch` on the way what share of the upper bound is reached.
    pub fn solve(&mut self, watch: &mut dyn FnMut(f64)) -> Result<(), SolveError> {
        while !self.done {
            self.advance()?;
            watch(self.bounds.lower / self.bounds.upper);
        }
        Ok(())
    }

    /// The best packing, with `watch` told as in [`solve`](Self::solve).
    pub fn finish(&mut self, watch: &mut dyn FnMut(f64)) -> Result<Packing, SolveError> {
        self.solve(watch)?;
        self.packing()
    }

    /// The best packing so far. Its λ is measured on the flows, not taken from the LP.
    pub fn packing(&self) -> Result<Packing, SolveError> {
        let mut parts = WeightedFlow::sorted(self.master.weights());
        let mut rates = vec![0.0; self.scenario.sessions.len()];
        parts
            .iter()
            .for_each(|part| rates[part.session.0] += part.rate);
        // Each session is first brought to exactly its demand, then all to capacity.
        let mut loads = vec![vec![0.0; self.scenario.links.len()]; rates.len()];
        for part in &mut parts {
            part.rate *= self.scenario.sessions[part.session.0].demand / rates[part.session.0];
            part.flow.add_to(&mut loads[part.session.0], part.rate);
        }
        let lambda = 1.0 / congestion(&self.scenario, &loads);
        if rates.contains(&0.0) || lambda < self.bounds().lower * (1.0 - CHEAPEST) {
            return Err(SolveError::Numerical(say!(error_check_carried)));
        }
        parts.iter_mut().for_each(|part| part.rate *= lambda);
        Ok(Packing {
            lambda,
            upper_bound: self.bounds().upper.max(lambda),
            flows: scaled(&loads, lambda),
            parts,
        })
    }

    fn warm_up(&mut self) -> Result<(), SolveError> {
        for _ in 0..WARM_ROUNDS {
            for session in self.scenario.session_ids() {
                let prices = self.prices(&self.history);
                let (flow, _) = self.pricing.price(session, &prices, Method::Heuristic)?;
                for &(link, share) in flow.shares() {
                    let used = share * self.master.demands[session.0]
                        / self.scenario.links[link.0].capacity;
                    self.history[link.0] *= 1.0 + used.min(1.0);
                }
                self.master.offer(session, flow);
            }
            let total: f64 = self.history.iter().sum();
            self.history.iter_mut().for_each(|volume| *volume /= total);
        }
        Ok(())
    }

    /// Asks every session for a flow. Returns whether any became a row.
    fn generate(&mut self, smoothing: f64, method: Method) -> Result<bool, SolveError> {
        let (_, mut volumes) = self.master.solve()?;
        let total: f64 = volumes.iter().sum();
        for (volume, history) in volumes.iter_mut().zip(&mut self.history) {
            *volume += smoothing * (total * *history - *volume);
            if smoothing > 0.0 && total > 0.0 {
                *history += 0.5 * (*volume / total - *history);
            }
        }
        let prices = self.prices(&volumes);
        if method == Method::HeuristicWithBound && self.master.goal == Goal::Concurrent {
            let cut = cut_bound(&self.scenario, &prices);
            self.tighten(cut.lambda / self.unit, Proof::Cut(cut));
            if self.has_converged() {
                return Ok(false);
            }
        }
        let (mut added, mut costs) = (false, Vec::new());
        for session in self.scenario.session_ids() {
            let (flow, least) = self.pricing.price(session, &prices, method)?;
            costs.push(least * self.master.demands[session.0]);
            added |= self.master.offer(session, flow);
        }
        let upper = match self.master.goal {
            Goal::Concurrent => total / costs.iter().sum::<f64>(),
            Goal::Total => {
                total
                    + self
                        .scenario
                        .session_ids()
                        .map(|session| (self.master.weight(session) - costs[session.0]).max(0.0))
                        .sum::<f64>()
            }
        };
        self.tighten(upper, Proof::Volumes(volumes));
        Ok(added)
    }

    fn tighten(&mut self, upper: f64, proof: Proof) {
        if upper < self.bounds.upper {
            (self.bounds.upper, self.proof) = (upper, Some(proof));
        }
    }

    /// p_e = q_e / c_e.
    fn prices(&self, volumes: &[f64]) -> Vec<f64> {
        let links = volumes.iter().zip(&self.scenario.links);
        links.map(|(volume, link)| volume / link.capacity).collect()
    }
}
