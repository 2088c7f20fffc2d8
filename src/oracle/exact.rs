//! Algorithm 4: the exact oracle.

use super::ascent::Ascent;
use super::cache::FlowCache;
use super::certificate::Certificate;
use super::dual::Dual;
use super::large_lp::{LargeLp, Solution};
use super::policy::{ASCENTS_FOR_A_SPLIT_FLOW, KEPT_ENTRIES, Policy, makes_certificate};
use super::polytope::{Cut, Polytope};
use super::tolerance::{CEILING, CHEAPEST, NOISE, PROOF, RESCALE, TIE_BREAK, WARM_PROOF};
use super::{PricedFlow, SolveError, UnitFlow, cut_lp};
use crate::network::{MaxFlow, Scenario, SessionId};
use crate::say;

const CACHED_FLOWS: usize = 24;

/// How an oracle's answers were shown to be cheapest. Only the policy and tests read it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CallCounts {
    pub by_certificate: usize,
    pub by_ascent: usize,
    pub by_minilp: usize,
    pub by_simplex: usize,
    pub by_interior: usize,
}

/// Finds the cheapest unit coded multicast for one session, again and again.
///
/// An answer is minimal, verified by max flow, and cheapest to a relative
/// [`CHEAPEST`]. minilp solves the problem unless a dual solution already proves a
/// known flow cheapest, and among equally cheap flows it takes the one with fewest links.
/// Once minilp has been slow or has failed, [`LargeLp`] takes over, and ties may go either way.
#[derive(Debug)]
pub struct Oracle {
    policy: Policy,
    polytope: Polytope,
    cache: FlowCache,
    ascent: Ascent,
    max_flow: MaxFlow,
    /// The prices as multiples of the cheapest known flow's cost.
    relative: Box<[f64]>,
    /// The same under a ceiling and with the tie-break: what is minimised.
    objective: Box<[f64]>,
    /// Whether the first flow is verified. Later ones are as they enter the cache.
    is_verified: bool,
    counts: CallCounts,
    certificates: usize,
    /// What takes over from minilp, once that has been slow or has failed.
    large: Option<LargeLp>,
    /// This session's part of [`KEPT_ENTRIES`].
    room: usize,
}

impl Oracle {
    /// The oracle for requests of `size`, unless no flow can carry that much.
    pub fn new(scenario: &Scenario, session: SessionId, size: f64) -> Option<Self> {
        Self::with_policy(scenario, session, size, Policy::default())
    }

    /// The same with other thresholds between its methods.
    pub fn with_policy(
        scenario: &Scenario,
        session: SessionId,
        size: f64,
        policy: Policy,
    ) -> Option<Self> {
        let polytope = Polytope::new(scenario, session, size)?;
        Some(Self::on(scenario, polytope, policy))
    }

    /// The oracle for any `polytope` of a session of `scenario`.
    pub(super) fn on(scenario: &Scenario, polytope: Polytope, policy: Policy) -> Self {
        let objective: Box<[f64]> = vec![1.0; scenario.links.len()].into();
        let oriented = polytope.oriented(|_| true);
        let mut ascent = Ascent::new(&oriented);
        ascent.bound(&oriented, &objective, &UnitFlow::default(), true);
        ascent.prune(&oriented);
        ascent.release();
        Self {
            cache: FlowCache::new(polytope.flow(&ascent.shares), CACHED_FLOWS),
            max_flow: MaxFlow::new(scenario),
            relative: objective.clone(),
            is_verified: false,
            counts: CallCounts::default(),
            certificates: 0,
            large: None,
            room: KEPT_ENTRIES / scenario.sessions.len(),
            policy,
            polytope,
            ascent,
            objective,
        }
    }

    /// The cheapest flow under prices given as logarithms (−∞ for a free link).
    pub fn cheapest(&mut self, ln_prices: &[f64]) -> Result<PricedFlow, SolveError> {
        Ok(self.answer(ln_prices)?.0)
    }

    /// The cheapest flow under finite `prices`, and an optimal dual up to a factor.
    pub(super) fn cheapest_with_dual(
        &mut self,
        prices: &[f64],
    ) -> Result<(UnitFlow, Dual), SolveError> {
        let ln_prices: Vec<_> = prices.iter().map(|&price| libm::log(price)).collect();
        let (PricedFlow { flow, .. }, dual) = self.answer(&ln_prices)?;
        let (flow, cost) = (UnitFlow::clone(&flow), flow.cost(prices));
        if cost == 0.0 {
            return Ok((flow, Dual::Cuts(Vec::new())));
        }
        if let Some(dual) = dual {
            return Ok((flow, dual));
        }
        // minilp tells no duals. An ascent's would do, but where several are optimal, homework
        // asks about the simplex method's. A link far dearer than the whole flow would drown
        // the others' digits.
        let ceiling = CEILING * flow.dearest(prices).max(cost);
        let prices: Vec<_> = prices
            .iter()
            .map(|price| price.min(ceiling) / cost)
            .collect();
        let mut program = LargeLp::new(&self.polytope, self.policy);
        let solution = program.solve(&self.polytope, &prices, Vec::new(), f64::INFINITY)?;
        Ok((flow, solution.dual))
    }

    fn answer(&mut self, ln_prices: &[f64]) -> Result<(PricedFlow, Option<Dual>), SolveError> {
        if !self.is_verified {
            self.polytope
                .verify(self.cache.latest(), &mut self.max_flow)?;
            self.is_verified = true;
        }
        loop {
            let ln_scale = self.ln_cost_at_most(ln_prices);
            let dual = self.improve()?;
            let flow = self.cache.latest().clone();
            let cost = flow.cost(&self.relative);
            if cost >= RESCALE {
                let ln_cost = ln_scale + libm::log(cost);
                return Ok((PricedFlow { flow, ln_cost }, dual));
            }
        }
    }

    /// The cost of the cheapest remembered flow: a quick bound from above.
    /// It becomes the unit in which prices are measured.
    pub fn ln_cost_at_most(&mut self, ln_prices: &[f64]) -> f64 {
        self.cache
            .measure(&self.polytope, ln_prices, &mut self.relative)
    }

    /// How the answers so far were found.
    pub fn counts(&self) -> CallCounts {
        self.counts
    }

    /// Makes the cheapest flow the latest in the cache. Returns its dual, if the method tells one.
    fn improve(&mut self) -> Result<Option<Dual>, SolveError> {
        let mut ceiling = self.cache.latest().dearest(&self.relative).max(CEILING);
        let surcharge = TIE_BREAK / self.polytope.usable.len() as f64;
        loop {
            for &link in &self.polytope.usable {
                self.objective[link] = self.relative[link].min(ceiling) + surcharge;
            }
            let dual = self.minimise()?;
            // Lowering the price of links that the answer avoids cannot have misled it.
            let flow = self.cache.latest();
            if flow.dearest(&self.relative) <= ceiling
                && flow.cost(&self.relative) <= 1.0 + CHEAPEST
            {
                return Ok(dual);
            }
            if ceiling > NOISE.recip() * CEILING {
                return Err(SolveError::Numerical(say!(error_check_dearer)));
            }
            ceiling *= CEILING;
            self.cache.promote_cheapest(&self.relative);
        }
    }

    fn minimise(&mut self) -> Result<Option<Dual>, SolveError> {
        let mut dual = None;
        if self
            .cache
            .proves(&self.polytope, &self.objective, self.target())
        {
            self.counts.by_certificate += 1;
        } else if let Some(cuts) = self.ascend()? {
            dual = self.solve(cuts)?;
            self.make_room();
        } else {
            self.counts.by_ascent += 1;
        }
        self.ascent.release();
        Ok(dual)
    }

    /// About how many numbers it keeps of earlier programs, to solve the next one sooner.
    pub fn kept_entries(&self) -> usize {
        self.cache.proof_entries() + self.large.as_ref().map_or(0, LargeLp::entries)
    }

    fn make_room(&mut self) {
        if self.kept_entries() > self.room {
            self.large.iter_mut().for_each(LargeLp::forget);
        }
        if self.kept_entries() > self.room {
            self.cache.forget_proofs();
        }
    }

    /// The lower bound that would prove the latest flow cheapest.
    fn target(&self) -> f64 {
        let proof = if self.large.is_some() {
            WARM_PROOF
        } else {
            PROOF
        };
        self.cache.latest().cost(&self.objective) * (1.0 - proof)
    }

    /// Improves the flow and the bound by dual ascent until they meet. If they
    /// do not, returns cuts for the LP to start from.
    fn ascend(&mut self) -> Result<Option<Vec<Cut>>, SolveError> {
        let (mut best, mut cuts) = (0.0, self.cache.cuts().clone());
        let remembered = cuts.len();
        for attempt in 0..self.policy.ascents {
            let bound = self.ascent.bound(
                &self.polytope,
                &self.objective,
                self.cache.latest(),
                attempt == 0,
            );
            if bound < self.target() {
                self.ascent.prune(&self.polytope);
                let flow = self.polytope.flow(&self.ascent.shares);
                let fits = self.polytope.overfull(&self.ascent.shares).is_empty();
                if fits && flow.cost(&self.objective) < self.target() {
                    self.remember(flow)?;
                }
            }
            if bound.max(best) >= self.target() {
                return Ok(None);
            }
            if bound > best {
                best = bound;
                cuts.truncate(remembered);
                let new: Vec<_> = self
                    .ascent
                    .cuts()
                    .into_iter()
                    .filter(|cut| !cuts.contains(cut))
                    .collect();
                cuts.extend(new);
            }
            if attempt + 1 >= ASCENTS_FOR_A_SPLIT_FLOW && self.cache.latest().granularity() < 1.0 {
                break;
            }
        }
        Ok(Some(cuts))
    }

    fn solve(&mut self, mut cuts: Vec<Cut>) -> Result<Option<Dual>, SolveError> {
        if self.large.is_none() && self.solve_by_minilp(&mut cuts).is_some() {
            *self.cache.cuts() = cuts;
            return Ok(None);
        }
        let (polytope, target) = (&self.polytope, self.target());
        let large = self
            .large
            .get_or_insert_with(|| LargeLp::new(polytope, self.policy));
        // A flow this cheap is asked for again at its own scale.
        if target < 0.5 * RESCALE {
            return Ok(None);
        }
        let Solution { shares, dual } = large.solve(polytope, &self.objective, cuts, target)?;
        match dual {
            Dual::Cuts(_) => self.counts.by_simplex += 1,
            Dual::Receivers(_) => self.counts.by_interior += 1,
        }
        if let Some(shares) = shares {
            self.remember(polytope.flow(&shares))?;
        }
        Ok(Some(dual))
    }

    /// Gives up if that takes long or goes wrong.
    fn solve_by_minilp(&mut self, cuts: &mut Vec<Cut>) -> Option<()> {
        let most = self.policy.minilp_row_limit(cuts.len());
        let shares = cut_lp::solve(&self.polytope, &self.objective, cuts, most)?;
        let flow = self.polytope.flow(&shares);
        let was_known = self.remember(flow).ok()?;
        self.counts.by_minilp += 1;
        if was_known && makes_certificate(self.certificates, self.counts) {
            self.certificates += 1;
            if let Some(certificate) = Certificate::learn(&self.polytope, &self.objective, cuts) {
                self.cache.certify(certificate);
            }
        }
        Some(())
    }

    /// Makes `flow` the latest, verifying it if it is new. Returns whether it was known.
    fn remember(&mut self, flow: UnitFlow) -> Result<bool, SolveError> {
        let known = self.cache.promote(&flow);
        if !known {
            self.polytope.verify(&flow, &mut self.max_flow)?;
            self.cache.insert(flow);
        }
        Ok(known)
    }
}
