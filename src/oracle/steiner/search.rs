//! The cheapest tree for many receivers, by branch and bound.
//!
//! Work is counted and never timed, so every machine finds the same tree.

use super::branching::{Stored, branching_node};
use super::paths::grow;
use super::reduction::{Dual, Relaxation};
use super::regrowth::regrow;
use super::subsets::{is_affordable, tree_by_subsets};
use crate::network::{LinkId, Scenario, Session};
use crate::oracle::ascent::Ascent;
use crate::oracle::tolerance::{CHEAPEST, OPTIMUM};
use crate::oracle::{MinCost, Polytope, UnitFlow, take_turns};
use crate::random::Random;
use std::collections::BTreeMap;

/// The shares of the work that a local search and the LP may take. Branching has the rest.
const LOCAL_SHARE: f64 = 0.07;
const LP_SHARE: f64 = 0.35;
/// Branching solves an LP in each case too, if the first has closed this share of the gap.
const LP_GAIN: f64 = 0.8;
/// A local search ends after so many moves for each receiver that find nothing cheaper.
const IDLE_MOVES: usize = 20;
/// The work of a shortest-path search on a node or link, and of a dual ascent on one for each receiver.
const PATH_WORK: f64 = 60.0;
const ASCENT_WORK: f64 = 6.0;
/// The work of one more look in a dual ascent.
const SCAN_WORK: f64 = 3.0;
/// Another dual ascent follows if the last one has left less than this share of the links.
const SHRINKING: f64 = 0.9;
/// Up to here, rounding is far less than the difference between two whole costs.
const LARGEST_WHOLE: f64 = 1e8;

/// The cheapest tree that `work` finds on the links of `polytope`, which all hold a whole unit,
/// and a cost that no tree is below. That is the tree's own cost if it is proved cheapest.
/// `watch` is told the share of the work that is spent.
pub fn search(
    scenario: &Scenario,
    session: &Session,
    polytope: &Polytope,
    prices: &[f64],
    work: f64,
    watch: &mut dyn FnMut(f64),
) -> (UnitFlow, f64) {
    let is_whole = |&link: &usize| prices[link].fract() == 0.0;
    let mut search = Search {
        scenario,
        session,
        all: polytope,
        prices,
        has_whole_prices: polytope.usable.iter().all(is_whole),
        best: UnitFlow::default(),
        cost: f64::INFINITY,
        random: Random::new(0),
        spent: 0.0,
        work_limit: work,
        watch,
    };
    let bound = search.run().map(|bound| search.rounded_up(bound));
    let bound = bound.map_or(search.cost, |bound| bound.min(search.cost));
    (search.best, bound)
}

/// The trees that keep to some links and reach some nodes besides the receivers.
struct Subproblem {
    polytope: Polytope,
    bound: f64,
}

/// A subproblem that may hold a cheaper tree, with its last dual ascent and that one's tree.
struct Open {
    problem: Subproblem,
    ascent: Ascent,
    tree: UnitFlow,
    /// The solution of its LP, if it has had one.
    shares: UnitFlow,
}

struct Search<'a> {
    scenario: &'a Scenario,
    session: &'a Session,
    all: &'a Polytope,
    prices: &'a [f64],
    has_whole_prices: bool,
    best: UnitFlow,
    cost: f64,
    random: Random,
    spent: f64,
    work_limit: f64,
    watch: &'a mut dyn FnMut(f64),
}

impl Search<'_> {
    /// Each stage returns none once no cheaper tree can exist. Otherwise this is a bound on such a tree.
    fn run(&mut self) -> Option<f64> {
        let order: Vec<_> = (0..self.all.receivers.len()).collect();
        let min_cost = &mut MinCost::new(self.all);
        let greedy = take_turns(self.all, min_cost, self.prices, &order, &mut |_, _| ());
        self.offer_within(&greedy.dense(self.prices.len()));
        let root = self.tighten(Subproblem {
            polytope: self.all.clone(),
            bound: 0.0,
        })?;
        self.search_locally(&root.problem.polytope);
        let root = self.tighten(root.problem)?;
        if is_affordable(&root.problem.polytope, self.work_limit - self.spent) {
            self.recurse();
            return None;
        }
        let ascent_bound = root.problem.bound;
        let root = self.relax(root)?.problem;
        self.search_locally(&root.polytope);
        let uses_lp = root.bound - ascent_bound > LP_GAIN * (self.cost - ascent_bound);
        self.branch(&root, uses_lp)
    }

    fn counts_in_wholes(&self) -> bool {
        self.has_whole_prices && self.cost < LARGEST_WHOLE
    }

    /// A bound this high shows that no tree is cheaper than the best one.
    fn cutoff(&self) -> f64 {
        if self.counts_in_wholes() {
            self.cost * (1.0 + OPTIMUM) - 1.0
        } else {
            self.cost * (1.0 - CHEAPEST)
        }
    }

    fn rounded_up(&self, bound: f64) -> f64 {
        if self.counts_in_wholes() {
            (bound * (1.0 - OPTIMUM)).ceil()
        } else {
            bound
        }
    }

    fn spend(&mut self, work: f64) {
        self.spent += work;
        (self.watch)((self.spent / self.work_limit).min(1.0));
    }

    /// Keeps `tree` if it is no dearer than the best one, so that a local search can cross a plateau.
    fn offer(&mut self, tree: Option<UnitFlow>) {
        if let Some(tree) = tree.filter(|tree| tree.cost(self.prices) <= self.cost) {
            (self.cost, self.best) = (tree.cost(self.prices), tree);
        }
    }

    /// Offers the tree that grows where `shares` have paid for the links.
    fn offer_within(&mut self, shares: &[f64]) {
        let reduced_costs = |(price, share): (&f64, &f64)| price * (1.0 - share).max(0.0);
        let prices: Vec<_> = self.prices.iter().zip(shares).map(reduced_costs).collect();
        self.offer(grow(self.all, &prices, &self.all.receivers));
    }

    /// Looks for a cheaper tree near the best one, on its links and those of `polytope`.
    fn search_locally(&mut self, polytope: &Polytope) {
        let keeps = |link| polytope.bounds[link] > 0.0 || self.best.share(LinkId(link)) > 0.0;
        let face = self.all.face(keeps);
        let (end, mut idle) = (self.spent + LOCAL_SHARE * self.work_limit, 0);
        while idle < IDLE_MOVES * self.all.receivers.len() && self.spent < end {
            let before = self.cutoff();
            let tree = regrow(&face, self.prices, &self.best, &mut self.random);
            self.offer(tree);
            idle = if self.cost < before { 0 } else { idle + 1 };
            self.spend(PATH_WORK * size(&face));
        }
    }

    /// Raises the bound by dual ascent and drops the links that it rules out, while that pays.
    fn tighten(&mut self, mut problem: Subproblem) -> Option<Open> {
        let mut ascent = Ascent::new(&problem.polytope);
        let mut guide = UnitFlow::default();
        loop {
            let polytope = &problem.polytope;
            let dual = Dual {
                bound: ascent.bound(polytope, self.prices, &guide, true),
                reduced_costs: ascent.reduced_costs().to_vec(),
            };
            let passes = ASCENT_WORK * polytope.receivers.len() as f64 + 4.0 * PATH_WORK;
            self.spend(passes * size(polytope) + SCAN_WORK * ascent.scans as f64);
            let if_open = |(&price, &share)| if share > 0.0 { price } else { f64::INFINITY };
            let open: Vec<_> = self
                .prices
                .iter()
                .zip(&ascent.shares)
                .map(if_open)
                .collect();
            // Without a tree on the open links, the subproblem has none at all.
            let tree = grow(polytope, &open, &polytope.receivers)?;
            self.offer(grow(polytope, &open, &self.all.receivers));
            let links = polytope.usable.len() as f64;
            problem = self.reduced(&problem, &dual)?;
            let has_shrunk = (problem.polytope.usable.len() as f64) < SHRINKING * links;
            if !has_shrunk && !guide.shares().is_empty() {
                return Some(Open {
                    problem,
                    ascent,
                    tree,
                    shares: UnitFlow::default(),
                });
            }
            guide = tree;
        }
    }

    fn reduced(&self, problem: &Subproblem, dual: &Dual) -> Option<Subproblem> {
        let bound = problem.bound.max(dual.bound);
        (bound < self.cutoff()).then(|| Subproblem {
            polytope: dual.reduce(&problem.polytope, self.cutoff()),
            bound,
        })
    }

    /// Finds the cheapest tree by the recursion over all receivers.
    fn recurse(&mut self) {
        let (prices, receivers) = (
            self.all.usable_prices(self.prices),
            self.all.receivers.len(),
        );
        let (tree, _) = tree_by_subsets(self.scenario, self.session, &prices, receivers);
        self.offer(Some(tree));
    }

    /// Takes a bound and a tree from the cut LP.
    fn relax(&mut self, open: Open) -> Option<Open> {
        let (spent, work_limit, cutoff) = (self.spent, self.work_limit, self.cutoff());
        let relaxation = Relaxation::new(
            &open.problem.polytope,
            self.prices,
            open.ascent.cuts(),
            cutoff,
            (LP_SHARE * work_limit).min(work_limit - spent),
            &mut |work| (self.watch)(((spent + work) / work_limit).min(1.0)),
        )?;
        self.spend(relaxation.work);
        self.offer_within(&relaxation.shares);
        Some(Open {
            problem: self.reduced(&open.problem, &relaxation.dual)?,
            shares: UnitFlow::new(&relaxation.shares),
            ..open
        })
    }

    /// Splits the subproblem of the lowest bound, until none is left or the work is spent.
    fn branch(&mut self, root: &Subproblem, uses_lp: bool) -> Option<f64> {
        let stored = Stored::new(&root.polytope);
        let mut queue = BTreeMap::from([((root.bound.to_bits(), 0), stored)]);
        let mut made = 0;
        loop {
            let ((bits, _), stored) = queue.pop_first()?;
            let bound = Some(f64::from_bits(bits)).filter(|&bound| bound < self.cutoff())?;
            if self.spent >= self.work_limit {
                return Some(bound);
            }
            let polytope = stored.restore(&root.polytope);
            let Some((bound, halves)) = self.split(Subproblem { polytope, bound }, uses_lp) else {
                continue;
            };
            for half in halves {
                made += 1;
                queue.insert((bound.to_bits(), made), half);
            }
        }
    }

    /// The bound and the two halves of `problem`, unless it can be settled whole.
    fn split(&mut self, problem: Subproblem, uses_lp: bool) -> Option<(f64, [Stored; 2])> {
        let mut open = self.tighten(problem)?;
        if uses_lp {
            open = self.relax(open)?;
        }
        let Subproblem { polytope, bound } = &open.problem;
        if let Some(node) = branching_node(polytope, &open.shares, &open.tree, &open.ascent.shares)
        {
            return Some((*bound, Stored::new(polytope).split(polytope, node)));
        }
        // Where every node is a receiver, dual ascent is Edmonds' algorithm, and exact.
        open.ascent.bound(polytope, self.prices, &open.tree, true);
        open.ascent.prune(polytope);
        self.offer_within(&open.ascent.shares);
        None
    }
}

fn size(polytope: &Polytope) -> f64 {
    (polytope.leaving.len() + polytope.usable.len()) as f64
}
