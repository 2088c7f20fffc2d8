//! Exact packings of flows by row generation: the master's prices go to an
//! oracle, and each flow that undercuts them becomes a row.

use super::cut_bound::{CutBound, cut_bound};
use super::master::{Goal, Master};
use super::pricing::{Method, Pricing};
use super::state::congestion;
use super::{Commodity, Interval, SolveError, commodity};
use crate::network::{Draft, LinkId, Scenario, SessionId};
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

    /// The same, with a session's equal flows as one.
    fn merged(flows: Vec<Self>) -> Vec<Self> {
        let mut merged: Vec<Self> = Vec::new();
        for new in Self::sorted(flows) {
            let mut own = merged
                .iter_mut()
                .rev()
                .take_while(|it| it.session == new.session);
            match own.find(|it| it.flow == new.flow) {
                Some(known) => known.rate += new.rate,
                None => merged.push(new),
            }
        }
        Self::sorted(merged)
    }
}

/// Flows that fit the capacities and carry `lambda` times every demand.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Packing {
    pub lambda: f64,
    /// No packing of this kind carries more.
    pub upper_bound: f64,
    pub parts: Vec<WeightedFlow>,
}

impl Packing {
    /// `flows[session][link]`, the sum of the parts.
    pub fn flows(&self, network: &Draft) -> Vec<Vec<f64>> {
        self.loads(network, network.sessions.len())
    }

    /// The same in at most so many `rows`: if the sessions are more, one for all.
    pub fn loads(&self, network: &Draft, rows: usize) -> Vec<Vec<f64>> {
        let rows = if network.sessions.len() > rows {
            1
        } else {
            network.sessions.len()
        };
        let mut loads = vec![vec![0.0; network.links.len()]; rows];
        for part in &self.parts {
            part.flow
                .add_to(&mut loads[part.session.0 % rows], part.rate);
        }
        loads
    }
}

/// What gave a search its upper bound.
pub(super) enum Proof {
    Cut(CutBound),
    /// Prices, as the edges' volumes q_e = p_e c_e up to a factor.
    Volumes(Vec<f64>),
}

/// A packing in progress.
pub struct RowGeneration {
    scenario: Rc<Scenario>,
    commodities: Vec<Commodity>,
    master: Master,
    pricing: Box<dyn Pricing>,
    /// What the master's value 1 stands for.
    unit: f64,
    /// Bounds on the master's value over all flows.
    bounds: Interval,
    /// None while the upper bound is the `unit`.
    proof: Option<Proof>,
    /// The edges' volumes q_e = p_e c_e in earlier rounds, summing to 1.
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
        let mut history = vec![0.0; scenario.links.len()];
        let even = 1.0 / scenario.edges().count() as f64;
        scenario.edges().for_each(|edge| history[edge.0] = even);
        Self {
            scenario: scenario.clone(),
            commodities: Commodity::all(scenario),
            master: Master::new(scenario.clone(), goal, demands),
            pricing,
            unit,
            bounds: Interval {
                lower: 0.0,
                upper: 1.0,
            },
            proof: None,
            history,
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

    /// Gives it the flows of an `earlier` search with the same sessions to start from.
    pub(super) fn seed(&mut self, earlier: &Self) {
        self.master.take_over(&earlier.master);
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
            commodity::check_size(&self.scenario)?;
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
        let weights = self.master.weights();
        let mut rates = vec![0.0; self.commodities.len()];
        weights
            .iter()
            .for_each(|(place, _, rate)| rates[*place] += rate);
        // Each commodity is first brought to exactly its demand, then all to capacity.
        let mut parts = Vec::new();
        for (place, flow, rate) in &weights {
            let commodity = &self.commodities[*place];
            let rate = rate * (commodity.demand / rates[*place]);
            parts.extend(commodity.split(&self.scenario, flow, rate));
        }
        let mut packing = Packing {
            lambda: 1.0,
            upper_bound: 0.0,
            parts: WeightedFlow::merged(parts),
        };
        let lambda = 1.0 / congestion(&self.scenario, &packing.loads(&self.scenario, 1));
        if rates.contains(&0.0) || lambda < self.bounds().lower * (1.0 - CHEAPEST) {
            return Err(SolveError::Numerical(say!(error_check_carried)));
        }
        packing
            .parts
            .iter_mut()
            .for_each(|part| part.rate *= lambda);
        (packing.lambda, packing.upper_bound) = (lambda, self.bounds().upper.max(lambda));
        Ok(packing)
    }

    fn warm_up(&mut self) -> Result<(), SolveError> {
        for _ in 0..WARM_ROUNDS {
            for (block, places) in self.master.blocks.clone().into_iter().enumerate() {
                let (flows, _) =
                    self.price(block, &self.prices(&self.history), Method::Heuristic)?;
                for (place, flow) in places.zip(&flows) {
                    for (edge, share) in flow.on_edges(&self.scenario) {
                        let used =
                            share * self.master.demands[place] / self.scenario.link(edge).capacity;
                        self.history[edge.0] *= 1.0 + used.min(1.0);
                    }
                }
                self.master.offer(block, flows);
            }
            let total: f64 = self.history.iter().sum();
            self.history.iter_mut().for_each(|volume| *volume /= total);
        }
        Ok(())
    }

    /// A flow for each commodity of `block`, and the least that their demands can cost.
    fn price(
        &mut self,
        block: usize,
        prices: &[f64],
        method: Method,
    ) -> Result<(Vec<Rc<UnitFlow>>, f64), SolveError> {
        let (mut flows, mut cost) = (Vec::new(), 0.0);
        for place in self.master.blocks[block].clone() {
            let (flow, least) = self
                .pricing
                .price(&self.commodities[place], prices, method)?;
            flows.push(flow);
            cost += least * self.master.demands[place];
        }
        Ok((flows, cost))
    }

    /// Asks every block for flows. Returns whether any became a row.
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
        for block in 0..self.master.blocks.len() {
            let (flows, least) = self.price(block, &prices, method)?;
            costs.push(least);
            added |= self.master.offer(block, flows);
        }
        let surplus = |(block, cost): (usize, &f64)| (self.master.weight(block) - cost).max(0.0);
        let upper = match self.master.goal {
            Goal::Concurrent => total / costs.iter().sum::<f64>(),
            Goal::Total => total + costs.iter().enumerate().map(surplus).sum::<f64>(),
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
        let network = &self.scenario;
        let price = |link: LinkId| volumes[network.edge(link).0] / network.link(link).capacity;
        network.link_ids().map(price).collect()
    }
}
