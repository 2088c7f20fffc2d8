//! Algorithm 4: the exact oracle.

use super::ascent::Ascent;
use super::cache::FlowCache;
use super::certificate::Certificate;
use super::large_lp::LargeLp;
use super::polytope::{Cut, Polytope};
use super::tolerance::{CEILING, CHEAPEST, NOISE, PROOF, RESCALE, TIE_BREAK, WARM_PROOF};
use super::{PricedFlow, SolveError, UnitFlow, cut_lp};
use crate::network::{MaxFlow, Scenario, SessionId};
use crate::say;

const CACHED_FLOWS: usize = 24;
/// Dual ascents before the LP, which costs as much as some fifty of them.
const ATTEMPTS: usize = 16;
/// The certificates that are made before any has been of use.
const FREE_CERTIFICATES: usize = 2;
/// One more is tried after this many LPs, or a few useless ones would end the search for good.
const LPS_PER_TRIAL: usize = 16;
/// The numbers that the oracles of all sessions together may keep of earlier programs: 128 MB.
const KEPT_ENTRIES: usize = 16_000_000;

/// How an oracle's answers were shown to be cheapest.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CallCounts {
    pub by_certificate: usize,
    pub by_ascent: usize,
    pub by_lp: usize,
}

/// Finds the cheapest unit coded multicast for one session, again and again.
///
/// An answer is minimal, verified by max flow, and cheapest to a relative
/// [`CHEAPEST`]. minilp solves the problem unless a dual solution already proves a
/// known flow cheapest, and among equally cheap flows it takes the one with fewest links.
/// Once minilp has been slow or has failed, [`LargeLp`] takes over, and ties may go either way.
#[derive(Debug)]
pub struct Oracle {
    polytope: Polytope,
    cache: FlowCache,
    ascent: Ascent,
    max_flow: MaxFlow,
    /// The prices as multiples of the cheapest known flow's cost.
    relative: Box<[f64]>,
    /// The same under a ceiling and with the tie-break: what is minimised.
    objective: Box<[f64]>,
    /// The last answer, and the prices that it was proved at.
    last: Option<PricedFlow>,
    last_prices: Vec<f64>,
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
        let polytope = Polytope::new(scenario, session, size)?;
        let objective: Box<[f64]> = vec![1.0; scenario.links.len()].into();
        let mut ascent = Ascent::new(&polytope);
        ascent.bound(&polytope, &objective, &UnitFlow::default(), true);
        ascent.prune(&polytope);
        ascent.release();
        Some(Self {
            cache: FlowCache::new(polytope.flow(&ascent.shares), CACHED_FLOWS),
            max_flow: MaxFlow::new(scenario),
            relative: objective.clone(),
            last: None,
            last_prices: Vec::new(),
            counts: CallCounts::default(),
            certificates: 0,
            large: None,
            room: KEPT_ENTRIES / scenario.sessions.len(),
            polytope,
            ascent,
            objective,
        })
    }

    /// The cheapest flow under prices given as logarithms (−∞ for a free link).
    pub fn cheapest(&mut self, ln_prices: &[f64]) -> Result<PricedFlow, SolveError> {
        match &self.last {
            Some(answer) if self.still_cheapest(&answer.flow, ln_prices) => {
                return Ok(answer.clone());
            }
            Some(_) => {}
            None => self
                .polytope
                .verify(self.cache.latest(), &mut self.max_flow)?,
        }
        loop {
            let ln_scale = self.ln_cost_at_most(ln_prices);
            self.improve()?;
            let cost = self.cache.latest().cost(&self.relative);
            if cost >= RESCALE {
                ln_prices.clone_into(&mut self.last_prices);
                let answer = PricedFlow {
                    flow: self.cache.latest().clone(),
                    ln_cost: ln_scale + libm::log(cost),
                };
                return Ok(self.last.insert(answer).clone());
            }
        }
    }

    /// The last answer stands if its own links cost the same and no other is cheaper.
    fn still_cheapest(&self, flow: &UnitFlow, ln_prices: &[f64]) -> bool {
        let unchanged = flow
            .shares()
            .iter()
            .all(|(link, _)| ln_prices[link.0] == self.last_prices[link.0]);
        unchanged
            && ln_prices
                .iter()
                .zip(&self.last_prices)
                .all(|(now, then)| now >= then)
    }

    /// The cost of the cheapest remembered flow: a quick bound from above.
    /// It becomes the unit in which prices are measured.
    pub fn ln_cost_at_most(&mut self, ln_prices: &[f64]) -> f64 {
        self.cache
            .measure(&self.polytope, ln_prices, &mut self.relative)
    }

    /// Whether the network has turned out too well connected for minilp.
    pub fn is_laborious(&self) -> bool {
        self.large.is_some()
    }

    /// Whether its programs have turned out to be quickest by the interior-point method.
    pub fn goes_through_the_interior(&self) -> bool {
        self.large.as_ref().is_some_and(LargeLp::has_left_cut_form)
    }

    /// How the answers so far were found.
    pub fn counts(&self) -> CallCounts {
        self.counts
    }

    /// Makes the cheapest flow the latest in the cache.
    fn improve(&mut self) -> Result<(), SolveError> {
        let mut ceiling = self.cache.latest().dearest(&self.relative).max(CEILING);
        let surcharge = TIE_BREAK / self.polytope.usable.len() as f64;
        loop {
            for &link in &self.polytope.usable {
                self.objective[link] = self.relative[link].min(ceiling) + surcharge;
            }
            self.minimise()?;
            // Lowering the price of links that the answer avoids cannot have misled it.
            let flow = self.cache.latest();
            if flow.dearest(&self.relative) <= ceiling
                && flow.cost(&self.relative) <= 1.0 + CHEAPEST
            {
                return Ok(());
            }
            if ceiling > NOISE.recip() * CEILING {
                return Err(SolveError::Numerical(say!(error_check_dearer)));
            }
            ceiling *= CEILING;
            self.cache.promote_cheapest(&self.relative);
        }
    }

    fn minimise(&mut self) -> Result<(), SolveError> {
        if self
            .cache
            .proves(&self.polytope, &self.objective, self.target())
        {
            self.counts.by_certificate += 1;
        } else if let Some(cuts) = self.ascend()? {
            self.counts.by_lp += 1;
            self.solve(cuts)?;
            self.make_room();
        } else {
            self.counts.by_ascent += 1;
        }
        self.ascent.release();
        Ok(())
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
        let proof = if self.is_laborious() {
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
        for attempt in 0..ATTEMPTS {
            let bound = self.ascent.bound(
                &self.polytope,
                &self.objective,
                self.cache.latest(),
                attempt == 0,
            );
            if bound < self.target() {
                self.ascent.prune(&self.polytope);
                let flow = self.polytope.flow(&self.ascent.shares);
                if flow.cost(&self.objective) < self.target() {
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
            // Further orders hardly ever prove a flow that splits.
            if attempt > 0 && self.cache.latest().granularity() < 1.0 {
                break;
            }
        }
        Ok(Some(cuts))
    }

    fn solve(&mut self, mut cuts: Vec<Cut>) -> Result<(), SolveError> {
        if self.large.is_none() && self.solve_by_minilp(&mut cuts).is_some() {
            *self.cache.cuts() = cuts;
            return Ok(());
        }
        let (polytope, target) = (&self.polytope, self.target());
        let large = self.large.get_or_insert_with(|| LargeLp::new(polytope));
        // A flow this cheap is asked for again at its own scale.
        if target < 0.5 * RESCALE {
            return Ok(());
        }
        if let Some(shares) = large.solve(polytope, &self.objective, cuts, target)? {
            self.remember(polytope.flow(&shares))?;
        }
        Ok(())
    }

    /// Gives up if that takes long or goes wrong.
    fn solve_by_minilp(&mut self, cuts: &mut Vec<Cut>) -> Option<()> {
        let shares = cut_lp::solve(&self.polytope, &self.objective, cuts)?;
        let flow = self.polytope.flow(&shares);
        // A certificate costs a second LP, so they are made only while they earn that back.
        let work_limit =
            FREE_CERTIFICATES + self.counts.by_certificate + self.counts.by_lp / LPS_PER_TRIAL;
        if self.remember(flow).ok()? && self.certificates < work_limit {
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
