//! The cut form of (MNC) for well-connected networks, where it needs hundreds of rows:
//! one program that lasts from call to call, and takes its cuts by the dozen.

use super::SolveError;
use super::orientation::SharedEdge;
use super::policy::{PLAIN_SEPARATION_ROUNDS, UNPERTURBED_ROWS};
use super::polytope::{Cut, Polytope, cut_of, entries};
use super::receiver_flows::{ReceiverFlow, trim};
use super::simplex::Simplex;
use super::tolerance::{BINDING, CREEP_FLOW, CUT, PERTURBATION, RESCALE, WARM_PROOF};
use crate::random::Random;
use crate::say;

/// Older cuts than these crowd the program more than they help.
const POOLED_CUTS: usize = 256;
/// The most cuts that one receiver adds from one side in one round.
const NESTED_CUTS: usize = 10;
/// In-out separation takes so many strides, each of this share of the way that is left.
const STRIDES: usize = 10;
const STRIDE: f64 = 0.3;
/// A search's look at a link, in the simplex method's measure of work.
const SCAN_WORK: f64 = 5.0;
/// About how many numbers a polytope holds for each link.
const POLYTOPE_ENTRIES: usize = 8;

#[derive(Debug, PartialEq)]
enum Row {
    /// f(cut) ≥ 1.
    Cut(Cut),
    /// The two directions together stay within their bound.
    Shared(SharedEdge),
}

/// The lasting program of one polytope.
#[derive(Debug)]
pub struct WarmLp {
    simplex: Simplex,
    /// The program's rows, in order.
    rows: Vec<Row>,
    /// Cuts that were rows lately, the latest last. They are quicker to try than max flow.
    pool: Vec<Cut>,
    reversed: Polytope,
    /// The most by which a price is raised to break ties.
    perturbation: f64,
    /// The work of all searches for cuts.
    searching: f64,
    /// The work, over all calls, after which it gives up.
    pub work_limit: f64,
}

impl WarmLp {
    pub fn new(polytope: &Polytope) -> Self {
        Self {
            simplex: Simplex::new(&vec![0.0; polytope.bounds.len()], &polytope.bounds),
            rows: Vec::new(),
            pool: Vec::new(),
            reversed: polytope.reversed(),
            perturbation: 0.0,
            searching: 0.0,
            work_limit: f64::INFINITY,
        }
    }

    /// A program that gives up after `work_limit` even in the middle of a round.
    pub fn within(polytope: &Polytope, work_limit: f64) -> Self {
        let mut program = Self::new(polytope);
        (program.work_limit, program.simplex.work_limit) = (work_limit, work_limit);
        program
    }

    /// The work of all calls so far.
    pub fn work(&self) -> f64 {
        self.simplex.work() + self.searching
    }

    /// Whether the work limit is passed.
    pub fn is_spent(&self) -> bool {
        self.work() > self.work_limit
    }

    /// About how many numbers it holds.
    pub fn entries(&self) -> usize {
        let reversed = POLYTOPE_ENTRIES * self.reversed.ends.len();
        let rows: usize = self.cuts().map(|(cut, _)| cut.len()).sum();
        self.simplex.entries() + rows + entries(&self.pool) + reversed
    }

    /// The program's last solution. It serves every receiver only if a solve has ended on it.
    pub fn shares(&self) -> Vec<f64> {
        let links = 0..self.reversed.ends.len();
        links.map(|link| self.simplex.value(link)).collect()
    }

    /// The cheapest shares under `prices`, or none if no flow costs less than `target`.
    /// The `hints` are cuts that may matter.
    pub fn solve(
        &mut self,
        polytope: &Polytope,
        prices: &[f64],
        hints: Vec<Cut>,
        target: f64,
    ) -> Result<Option<Vec<f64>>, SolveError> {
        self.solve_watched(polytope, prices, hints, target, &mut |_| ())
    }

    /// The same, telling `watch` the work so far in each round.
    pub fn solve_watched(
        &mut self,
        polytope: &Polytope,
        prices: &[f64],
        hints: Vec<Cut>,
        target: f64,
        watch: &mut dyn FnMut(f64),
    ) -> Result<Option<Vec<f64>>, SolveError> {
        self.pool
            .drain(..self.pool.len().saturating_sub(POOLED_CUTS));
        self.pool.extend(hints);
        self.simplex
            .set_costs(&perturbed(prices, self.perturbation));
        let mut flows = vec![ReceiverFlow::new(polytope); polytope.receivers.len()];
        let mut best = 0.0;
        let mut inner = polytope.bounds.to_vec();
        let mut rounds = 0;
        while !self.is_spent() {
            watch(self.work());
            rounds += 1;
            if self.perturbation == 0.0 && self.rows.len() > UNPERTURBED_ROWS {
                self.perturbation = PERTURBATION;
                self.simplex
                    .set_costs(&perturbed(prices, self.perturbation));
            }
            self.simplex.solve()?;
            let bound = self.bound(polytope, prices);
            if bound >= target {
                return Ok(None);
            }
            // Rows go only when the bound rises, or the same ones could come and go for ever.
            if bound > best * (1.0 + WARM_PROOF) {
                self.purge();
                best = bound;
            }
            let mut shares = self.shares();
            // As in `cut_lp`, a creep flow on every link finds cuts with few links.
            if self.separate_shared(polytope, &shares) | self.separate_from_pool(&shares)
                || rounds > PLAIN_SEPARATION_ROUNDS
                    && self.separate_in_out(polytope, &shares, &mut inner, &mut flows)
                || self.separate(polytope, &shares, CREEP_FLOW, &mut flows)
                || self.separate(polytope, &shares, 0.0, &mut flows)
            {
                continue;
            }
            trim(polytope, &mut flows, &mut shares, &polytope.usable);
            if is_proved(&shares, prices, bound) {
                return Ok(Some(shares));
            }
            break;
        }
        Err(SolveError::Numerical(say!(error_check_unproved)))
    }

    /// A row's dual value, lowered to fit the prices as they were before they were perturbed.
    fn dual(&self, row: usize) -> f64 {
        self.simplex.dual(row) / (1.0 + self.perturbation)
    }

    /// The cuts among the rows, with their dual values.
    fn cuts(&self) -> impl Iterator<Item = (&Cut, f64)> {
        self.rows
            .iter()
            .zip(0..)
            .filter_map(|(row, place)| match row {
                Row::Cut(cut) => Some((cut, self.dual(place))),
                Row::Shared(_) => None,
            })
    }

    /// The cuts whose dual value in the last solution is positive, with that value.
    pub fn duals(&self) -> Vec<(Cut, f64)> {
        let paying = self.cuts().filter(|&(_, dual)| dual > 0.0);
        paying.map(|(cut, dual)| (cut.clone(), dual)).collect()
    }

    /// The lower bound that the rows' dual values prove, whatever the simplex method has rounded.
    /// A shared edge's is a toll on both directions, which is paid back on its whole bound.
    fn bound(&self, polytope: &Polytope, prices: &[f64]) -> f64 {
        let (mut prices, mut refund) = (prices.to_vec(), 0.0);
        for (place, row) in self.rows.iter().enumerate() {
            if let Row::Shared(edge) = row {
                edge.links
                    .iter()
                    .for_each(|&link| prices[link] += self.dual(place));
                refund += edge.most * self.dual(place);
            }
        }
        polytope.bound(&prices, self.cuts(), &mut Vec::new()) - refund
    }

    /// Moves the rows that do not bind to the pool.
    fn purge(&mut self) {
        let mut kept = self.simplex.drop_rows(BINDING).into_iter().peekable();
        for (place, row) in std::mem::take(&mut self.rows).into_iter().enumerate() {
            match (kept.next_if_eq(&place), row) {
                (Some(_), row) => self.rows.push(row),
                (None, Row::Cut(cut)) => self.pool.push(cut),
                (None, Row::Shared(_)) => {}
            }
        }
    }

    /// Adds the thin edges that `shares` overfills. Returns whether there were any.
    fn separate_shared(&mut self, polytope: &Polytope, shares: &[f64]) -> bool {
        self.add(polytope.overfull(shares).into_iter().map(Row::Shared))
    }

    /// Adds the pool's cuts that `shares` leaves short. Returns whether there were any.
    fn separate_from_pool(&mut self, shares: &[f64]) -> bool {
        let is_short =
            |cut: &mut Cut| cut.iter().map(|&link| shares[link]).sum::<f64>() < 1.0 - CUT;
        let short: Vec<_> = self.pool.extract_if(.., is_short).collect();
        self.add(short.into_iter().map(Row::Cut))
    }

    /// Adds the cuts that are short even with a `creep` flow more on every link.
    /// If there are none, `flows` are the receivers'.
    fn separate(
        &mut self,
        polytope: &Polytope,
        shares: &[f64],
        creep: f64,
        flows: &mut [ReceiverFlow],
    ) -> bool {
        let (shares, mut cuts): (Vec<_>, _) = (
            shares.iter().map(|share| share + creep).collect(),
            Vec::new(),
        );
        for (flow, &receiver) in flows.iter_mut().zip(&polytope.receivers) {
            let near_receiver = nested_cuts(polytope, shares.clone(), flow, receiver);
            if !near_receiver.is_empty() {
                self.reversed.source = receiver;
                cuts.extend(near_receiver);
                cuts.extend(nested_cuts(
                    &self.reversed,
                    shares.clone(),
                    flow,
                    polytope.source,
                ));
            }
            let degree = polytope.usable.len() as f64 / polytope.entering.len() as f64;
            self.searching += SCAN_WORK * degree * std::mem::take(&mut flow.visits) as f64;
        }
        self.add(cuts.into_iter().map(Row::Cut))
    }

    /// Moves `inner`, which serves every receiver, toward `shares` until a cut is in the way.
    /// Such a cut is short for `shares` too, and deeper than those found there.
    fn separate_in_out(
        &mut self,
        polytope: &Polytope,
        shares: &[f64],
        inner: &mut Vec<f64>,
        flows: &mut [ReceiverFlow],
    ) -> bool {
        for _ in 0..STRIDES {
            let stride = |(from, to): (&f64, &f64)| from + STRIDE * (to - from);
            let point: Vec<_> = inner.iter().zip(shares).map(stride).collect();
            if self.separate(polytope, &point, 0.0, flows) {
                return true;
            }
            *inner = point;
        }
        false
    }

    /// Returns whether any of the `rows` was new.
    fn add(&mut self, rows: impl Iterator<Item = Row>) -> bool {
        let before = self.rows.len();
        for row in rows {
            match &row {
                _ if self.rows.contains(&row) => continue,
                Row::Cut(cut) => self.simplex.add_row(&super::cut_lp::terms(cut), 1.0),
                Row::Shared(edge) => self
                    .simplex
                    .add_row(&edge.links.map(|link| (link, -1.0)), -edge.most),
            }
            self.rows.push(row);
        }
        self.rows.len() > before
    }
}

/// The `prices`, each raised by a sliver of its own, of up to `perturbation` times itself.
/// Among many equal prices the simplex method would wander from tie to tie, and never end.
pub fn perturbed(prices: &[f64], perturbation: f64) -> Vec<f64> {
    let mut random = Random::new(0);
    let floor = RESCALE / prices.len() as f64;
    let perturbed = |price: &f64| price + perturbation * random.unit() * (price + floor);
    prices.iter().map(perturbed).collect()
}

/// Whether `shares` cost so little more than the lower `bound` that they count as cheapest.
pub fn is_proved(shares: &[f64], prices: &[f64], bound: f64) -> bool {
    let costs = shares
        .iter()
        .zip(prices)
        .map(|(share, price)| share * price);
    let cost: f64 = costs.sum();
    cost - bound <= WARM_PROOF * cost.max(RESCALE)
}

/// The short cut nearest to `goal`, then the one that shows once that is filled up, and so on.
fn nested_cuts(
    polytope: &Polytope,
    mut shares: Vec<f64>,
    flow: &mut ReceiverFlow,
    goal: usize,
) -> Vec<Cut> {
    let mut cuts = Vec::new();
    flow.clear();
    flow.aim_at(goal);
    while cuts.len() < NESTED_CUTS && !flow.fill(polytope, &shares, goal) && flow.value < 1.0 - CUT
    {
        let cut = cut_of(&flow.cut);
        for &link in cut.iter() {
            shares[link] = 1.0;
            flow.notice(polytope, link);
        }
        cuts.push(cut);
    }
    cuts
}
