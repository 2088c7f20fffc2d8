//! The job that plans whole packets for a flow, and the one that tries codes on the plan.

use super::sending::Planned;
use crate::player::{Clock, Fallible, Job, OptimumJob, Problem, Slice, Slicer};
use butterfly_lab::coding::{self, Field, Plan, Search, SuccessCount, Trials};
use butterfly_lab::network::SessionId;
use butterfly_lab::solve::fptas_run::FptasRun;
use butterfly_lab::solve::{OracleKind, coded_search};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Random codes tried over each field.
const TRIALS: u32 = 2000;
const TRIALS_AT_ONCE: u32 = 5;

/// Whole packets for the FPTAS's flow at this ε and with this oracle, or else for the optimum's.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PlanJob {
    pub problem: Problem,
    pub approximate: Option<(f64, OracleKind)>,
    pub generation: usize,
}

impl Job for PlanJob {
    type Reply = Plan;
    type Output = Planned;

    fn start(self, _: Clock) -> Fallible<Slicer<Plan>> {
        let scenario = self.problem.0.clone();
        scenario.check_separate()?;
        let round = move |flow: Option<(f64, Vec<Vec<f64>>)>, progress| {
            let Some((lambda, flows)) = flow else {
                return Slice::new(None, progress, false);
            };
            let plan = coding::plan(&scenario, lambda, &flows, self.generation)?;
            Slice::new(Some(plan), 1.0, true)
        };
        let Some((epsilon, oracle)) = self.approximate else {
            let mut packer = coded_search(&self.problem.0);
            return Ok(Box::new(move |goes_on| {
                let (packing, progress) = OptimumJob::pack(&mut packer, goes_on)?;
                round(
                    packing.map(|packing| (packing.lambda, packing.flows(&self.problem.0))),
                    progress,
                )
            }));
        };
        let mut run = FptasRun::new(&self.problem.0, epsilon, None, oracle)?;
        Ok(Box::new(move |goes_on| {
            while run.result().is_none() && goes_on() {
                run.advance(&mut |_, _| ())?;
            }
            round(
                run.result().map(|result| (result.lambda, result.flows)),
                run.progress(),
            )
        }))
    }

    fn absorb(&self, _: Option<Planned>, plan: Plan) -> Option<Planned> {
        Some(Planned::new(self.problem.0.clone(), plan))
    }

    fn resembles(&self, earlier: &Self) -> bool {
        self.problem == earlier.problem
    }
}

/// How random and hand-picked codes fare on a plan.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CodeTrialsJob {
    pub problem: Problem,
    pub plan: Rc<Plan>,
    pub session: SessionId,
    pub field: Field,
    pub seed: u64,
}

/// What trying codes has shown so far.
#[derive(Serialize, Deserialize)]
pub struct CodeTrials {
    /// None if there are too many codes to try them all.
    pub search: Option<Search>,
    pub tallies: [SuccessCount; Field::BINARY.len()],
    pub random_packets: usize,
}

impl Job for CodeTrialsJob {
    type Reply = CodeTrials;
    type Output = CodeTrials;

    fn start(self, _: Clock) -> Fallible<Slicer<CodeTrials>> {
        let mut trials = Trials::new(&self.problem.0, &self.plan, self.session, self.seed)?;
        let search = coding::search_codes(&self.problem.0, &self.plan, self.field);
        Ok(Box::new(move |goes_on| {
            while trials.tallies()[0].trials < TRIALS && goes_on() {
                trials.run(TRIALS_AT_ONCE);
            }
            let tried = CodeTrials {
                search,
                tallies: trials.tallies(),
                random_packets: trials.random_packets(),
            };
            let done = tried.tallies[0].trials;
            Slice::new(
                Some(tried),
                f64::from(done) / f64::from(TRIALS),
                done >= TRIALS,
            )
        }))
    }

    fn absorb(&self, _: Option<CodeTrials>, reply: CodeTrials) -> Option<CodeTrials> {
        Some(reply)
    }
}
