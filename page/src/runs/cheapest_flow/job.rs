//! The job that finds the cheapest flow, and what the chosen method does on the way.

use super::settings::{METHOD, Method, PRICES, RATE};
use crate::player::common::SESSION;
use crate::player::{Clock, Fallible, Job, Problem, Slice, Slicer, State};
use butterfly_lab::network::{Session, SessionId};
use butterfly_lab::oracle::cheapest::{Bounded, Call, Iterate, Proof, Round, Subgradient, Turn};
use butterfly_lab::oracle::tolerance::SAME_COST;
use butterfly_lab::oracle::{SolveError, UnitFlow};
use butterfly_lab::say;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// The rounds of the subgradient method: as many as keep links × receivers × rounds within `WORK`.
const ROUNDS: RangeInclusive<usize> = 10..=1000;
const WORK: usize = 20_000_000;
/// The ledger is kept after every so many rounds, and the others are replayed.
const SPACING: usize = 25;

/// One oracle call, and the method that is to be shown on it.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CheapestJob {
    pub problem: Problem,
    pub session: SessionId,
    pub size: f64,
    pub prices: Vec<f64>,
    pub method: Method,
}

/// What a method did.
#[derive(Serialize, Deserialize)]
pub enum MethodTrace {
    Rounds(Vec<Round>),
    Turns(Vec<Turn>),
    Proof(Proof),
    /// None if no tree fits the capacities.
    Tree(Option<Bounded>),
    Nothing,
}

/// A job with its results so far.
pub struct Solution {
    pub job: CheapestJob,
    pub best: UnitFlow,
    pub trace: MethodTrace,
    ledgers: Vec<Iterate>,
}

impl CheapestJob {
    pub(super) fn new(state: &State) -> Option<Self> {
        let problem = state.problem()?;
        let session = state.get(&SESSION).unwrap_or(SessionId(0));
        let mut prices = state.get(&PRICES).0;
        if prices.is_empty() {
            prices = problem.0.costs();
        }
        Some(Self {
            size: state
                .get(&RATE)
                .unwrap_or(problem.0.session(session).demand),
            method: state.get(&METHOD),
            problem,
            session,
            prices,
        })
    }

    /// The session's source and receivers.
    pub(super) fn ends(&self) -> &Session {
        self.problem.0.session(self.session)
    }

    /// The subgradient method, a slice of rounds at a time.
    fn rounds(&self, call: Call, best: UnitFlow) -> Slicer<(UnitFlow, MethodTrace)> {
        let size = self.prices.len() * self.ends().receivers.len();
        let most = (WORK / size).clamp(*ROUNDS.start(), *ROUNDS.end());
        let mut run = Subgradient::new(call);
        Box::new(move |goes_on| {
            let is_done = |run: &Subgradient| run.rounds() == most || run.has_converged();
            let mut rounds = Vec::new();
            while !is_done(&run) && goes_on() {
                rounds.push(run.advance());
            }
            let reply = (best.clone(), MethodTrace::Rounds(rounds));
            let progress = run.rounds() as f64 / most as f64;
            Slice::new(Some(reply), progress, is_done(&run))
        })
    }
}

/// The page says that the bills add up to the cost, so a proof that falls short is none.
fn full_proof(call: &Call) -> Result<(UnitFlow, MethodTrace), SolveError> {
    let (best, proof) = call.proved()?;
    if proof.lower_bound() < call.cost(&best) * (1.0 - SAME_COST) {
        return Err(SolveError::Numerical(say!(error_check_bills)));
    }
    Ok((best, MethodTrace::Proof(proof)))
}

impl Job for CheapestJob {
    type Reply = (UnitFlow, MethodTrace);
    type Output = Solution;

    fn start(self, _: Clock) -> Fallible<Slicer<Self::Reply>> {
        let call = Call::new(
            &self.problem.0,
            self.session,
            self.size,
            self.prices.clone(),
        )?;
        let mut reply = Some(match self.method {
            Method::Subgradient => {
                let best = call.best()?;
                return Ok(self.rounds(call, best));
            }
            Method::Greedy => (call.best()?, MethodTrace::Turns(call.turns())),
            Method::Proof => full_proof(&call)?,
            Method::Tree => (call.best()?, MethodTrace::Tree(call.tree(&mut |_| ()).ok())),
            Method::Trial => (call.best()?, MethodTrace::Nothing),
        });
        Ok(Box::new(move |_| Slice::new(reply.take(), 1.0, true)))
    }

    fn absorb(&self, so_far: Option<Solution>, (best, trace): Self::Reply) -> Option<Solution> {
        let mut solution = so_far.unwrap_or_else(|| Solution {
            job: self.clone(),
            best,
            trace: MethodTrace::Nothing,
            ledgers: Vec::new(),
        });
        match (&mut solution.trace, trace) {
            (MethodTrace::Rounds(rounds), MethodTrace::Rounds(more)) => rounds.extend(more),
            (_, trace) => solution.trace = trace,
        }
        while solution.ledgers.len() * SPACING < solution.rounds().len() {
            let ledger = solution.ledger(solution.ledgers.len() * SPACING);
            solution.ledgers.push(ledger);
        }
        Some(solution)
    }

    fn resembles(&self, earlier: &Self) -> bool {
        self.problem == earlier.problem
    }
}

impl Solution {
    /// The rounds of the subgradient method, if that is the one shown.
    pub fn rounds(&self) -> &[Round] {
        match &self.trace {
            MethodTrace::Rounds(rounds) => rounds,
            MethodTrace::Turns(_)
            | MethodTrace::Proof(_)
            | MethodTrace::Tree(_)
            | MethodTrace::Nothing => &[],
        }
    }

    /// The ledger after so many `rounds`.
    pub fn ledger(&self, rounds: usize) -> Iterate {
        let prices = &self.job.prices;
        let nearest = (rounds / SPACING).min(self.ledgers.len().saturating_sub(1));
        let first = || Iterate::new(prices, self.job.ends().receivers.len());
        let mut ledger = self.ledgers.get(nearest).cloned().unwrap_or_else(first);
        for round in &self.rounds()[nearest * SPACING..rounds] {
            ledger.record(prices, &round.flows);
        }
        ledger
    }

    /// What the cheapest flow costs.
    pub fn least(&self) -> f64 {
        self.best.cost(&self.job.prices)
    }
}
