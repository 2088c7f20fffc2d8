//! What the oracle is asked, and the answers that take one go.

use super::Split;
use crate::network::{MaxFlow, Scenario, SessionId};
use crate::numbers::short;
use crate::oracle::ascent::Ascent;
use crate::oracle::policy::{EXACT_RECEIVERS, Policy, TREE_WORK};
use crate::oracle::steiner::{cheapest_tree, search};
use crate::oracle::tolerance::{NOISE, VERIFY};
use crate::oracle::{MinCost, Oracle, Polytope, SolveError, UnitFlow, fitting_turns, take_turns};
use crate::say;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A flow, and a cost that no flow of its kind is below.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bounded {
    pub flow: UnitFlow,
    pub lower_bound: f64,
}

/// One turn of the greedy method.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    /// The receiver's place in its session.
    pub receiver: usize,
    /// What the other receivers have paid for.
    pub paid: UnitFlow,
    /// The receiver's own flow.
    pub taken: UnitFlow,
}

impl Turn {
    /// The coded flow after the turn.
    pub fn joined(&self, links: usize) -> UnitFlow {
        maximum([&self.paid, &self.taken].into_iter(), links)
    }
}

fn maximum<'a>(flows: impl Iterator<Item = &'a UnitFlow>, links: usize) -> UnitFlow {
    let mut shares = vec![0.0; links];
    for &(link, share) in flows.flat_map(UnitFlow::shares) {
        shares[link.0] = share.max(shares[link.0]);
    }
    UnitFlow::new(&shares)
}

/// The question: which unit flow of a session, alone in the network, is cheapest?
pub struct Call {
    scenario: Rc<Scenario>,
    session: SessionId,
    size: f64,
    pub(super) prices: Vec<f64>,
    pub(super) polytope: Polytope,
}

impl Call {
    /// The call for a rate of `size`, with a finite price of at least 0 on each link.
    pub fn new(
        scenario: &Rc<Scenario>,
        session: SessionId,
        size: f64,
        prices: Vec<f64>,
    ) -> Result<Self, SolveError> {
        let polytope = Polytope::new(scenario, session, size);
        let mut call = Self {
            polytope: polytope.ok_or_else(|| too_large(scenario, session, size))?,
            scenario: scenario.clone(),
            session,
            size,
            prices,
        };
        // A receiver on its own cannot heed a bound on two directions together. So a thin edge is
        // divided as a cheapest flow needs it, which leaves the least cost as it is.
        if call.polytope.thin_edges().next().is_some() {
            let best = call.best()?.dense(call.prices.len());
            call.polytope.make_room_for(&best);
            call.polytope = call.polytope.oriented(|_| true);
        }
        Ok(call)
    }

    /// What `flow` costs.
    pub fn cost(&self, flow: &UnitFlow) -> f64 {
        flow.cost(&self.prices)
    }

    /// The exact oracle's flow.
    pub fn best(&self) -> Result<UnitFlow, SolveError> {
        let ln_prices: Vec<_> = self.prices.iter().map(|&price| libm::log(price)).collect();
        Ok(UnitFlow::clone(&self.oracle().cheapest(&ln_prices)?.flow))
    }

    /// The greedy method's turns, with the receivers in their session's order.
    pub fn turns(&self) -> Vec<Turn> {
        let order: Vec<_> = (0..self.polytope.receivers.len()).collect();
        let mut turns = Vec::new();
        let mut watch = |receiver: usize, flows: &[UnitFlow]| {
            let others = flows[..receiver].iter().chain(&flows[receiver + 1..]);
            turns.push(Turn {
                receiver,
                paid: maximum(others, self.prices.len()),
                taken: flows[receiver].clone(),
            });
        };
        let min_cost = &mut MinCost::new(&self.polytope);
        take_turns(&self.polytope, min_cost, &self.prices, &order, &mut watch);
        turns
    }

    /// The greedy method's flow, with the bound of a dual ascent.
    pub fn greedy(&self) -> Bounded {
        let order: Vec<_> = (0..self.polytope.receivers.len()).collect();
        let min_cost = &mut MinCost::new(&self.polytope);
        let flow = fitting_turns(&self.polytope, min_cost, &self.prices, &order);
        let mut ascent = Ascent::new(&self.polytope);
        let lower_bound = ascent.bound(&self.polytope, &self.prices, &flow, true);
        Bounded { flow, lower_bound }
    }

    /// The cheapest tree, whose links each carry the whole rate; with many receivers, the best
    /// that bounded work finds. Its bound equals its cost just if it is proved cheapest.
    /// `watch` is told the share of that work that is spent.
    pub fn tree(&self, watch: &mut dyn FnMut(f64)) -> Result<Bounded, SolveError> {
        self.tree_within(TREE_WORK, watch)
    }

    /// The same within another amount of `work`.
    pub fn tree_within(
        &self,
        work: f64,
        watch: &mut dyn FnMut(f64),
    ) -> Result<Bounded, SolveError> {
        let session = self.scenario.session(self.session);
        let bounds = self.polytope.bounds.iter();
        let wide: Vec<_> = bounds.map(|&most| f64::from(most >= 1.0 - NOISE)).collect();
        let mut max_flow = MaxFlow::new(&self.scenario);
        for &receiver in &session.receivers {
            if max_flow.run(&wide, session.source, receiver, 1.0) < 1.0 - VERIFY {
                let reason = say!(
                    error_no_tree,
                    session = self.session.number(),
                    receiver = self.scenario.node_name(receiver),
                    demand = short(self.size),
                );
                return Err(SolveError::Refused(reason.to_string()));
            }
        }
        let mut face = self.polytope.face(|link| wide[link] > 0.0);
        face.bounds = wide.into();
        let (flow, lower_bound) = if face.receivers.len() <= EXACT_RECEIVERS {
            let prices = face.usable_prices(&self.prices);
            let (flow, _) = cheapest_tree(&self.scenario, session, &prices);
            let cost = self.cost(&flow);
            (flow, cost)
        } else {
            search(&self.scenario, session, &face, &self.prices, work, watch)
        };
        Ok(Bounded { flow, lower_bound })
    }

    /// Each receiver's own cheapest flow, at its parts of the prices.
    pub(super) fn solve_subproblems(&self, split: &Split, min_cost: &mut MinCost) -> Vec<UnitFlow> {
        let free = vec![0.0; self.prices.len()];
        let receivers = self.polytope.receivers.iter().enumerate();
        receivers
            .map(|(place, &node)| min_cost.route(&self.polytope, split.parts(place), &free, node))
            .collect()
    }

    pub(super) fn oracle(&self) -> Oracle {
        Oracle::on(&self.scenario, self.polytope.clone(), Policy::default())
    }
}

fn too_large(scenario: &Scenario, session: SessionId, size: f64) -> SolveError {
    let cuts = scenario.min_cuts(session).into_iter();
    let (session, cut) = (session.number(), cuts.fold(f64::INFINITY, f64::min));
    let reason = if cut < size {
        say!(
            error_no_flow,
            session = session,
            demand = short(size),
            cut = short(cut)
        )
    } else {
        say!(
            error_no_shared_flow,
            session = session,
            demand = short(size)
        )
    };
    SolveError::Refused(reason.to_string())
}
