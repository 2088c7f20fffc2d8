//! The page's side of a job: its replies, put together.

use super::{Job, Reply, Update};
use crate::coding::{Plan, Search, Tally};
use crate::network::Scenario;
use crate::solve::Packing;
use crate::solve::fptas_trace::FptasTrace;
use crate::solve::online_trace::OnlineTrace;
use crate::solve::sweeps::Points;
use std::rc::Rc;

/// How a job stands.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    /// There is no job.
    #[default]
    Idle,
    /// With the share that is done.
    Running(f64),
    Done,
    Stopped,
    /// The solver said why it cannot go on.
    Refused(String),
    /// The worker died or could not start.
    Crashed(String),
}

/// All that one job has sent so far. Each kind of job fills its own fields.
#[derive(Default)]
pub struct Results {
    pub order: Option<(Rc<Scenario>, Job)>,
    pub status: Status,
    pub fptas: Option<FptasTrace>,
    pub online: Option<OnlineTrace>,
    requests: usize,
    optima: Vec<f64>,
    pub min_cuts: Vec<Vec<f64>>,
    pub coded: Option<Packing>,
    pub trees: Option<Packing>,
    pub points: Points,
    pub plan: Option<Rc<Plan>>,
    /// The inner `None` says that there are too many codes to try.
    pub search: Option<Option<Search>>,
    pub trials: Option<([Tally; 3], usize)>,
}

impl Results {
    /// Nothing yet, for this job.
    pub fn new(scenario: Rc<Scenario>, job: Job) -> Self {
        Self {
            order: Some((scenario, job)),
            status: Status::Running(0.0),
            ..Self::default()
        }
    }

    /// Takes in the next update.
    pub fn absorb(&mut self, update: Update) {
        self.status = match update.error {
            Some(error) => Status::Refused(error),
            None if update.done => Status::Done,
            None => Status::Running(update.progress),
        };
        let (Some((scenario, _)), Some(reply)) = (&self.order, update.reply) else {
            return;
        };
        match reply {
            Reply::Fptas(chunk) => {
                if let Some(parameters) = chunk.parameters {
                    self.fptas
                        .get_or_insert_with(|| FptasTrace::new(scenario.clone(), parameters))
                        .extend(chunk);
                }
            }
            Reply::Online(chunk) => self
                .online
                .get_or_insert_with(|| OnlineTrace::new(scenario.clone(), chunk.admission))
                .extend(chunk),
            Reply::Offline { requests, optima } => {
                self.requests = requests;
                self.optima.extend(optima);
            }
            Reply::MinCuts(min_cuts) => self.min_cuts = min_cuts,
            Reply::Coded(packing) => self.coded = Some(packing),
            Reply::Trees(packing) => self.trees = Some(packing),
            Reply::Points(points) => {
                self.points.epsilon.extend(points.epsilon);
                self.points.phi.extend(points.phi);
            }
            Reply::Plan(plan) => self.plan = Some(plan),
            Reply::Search(search) => self.search = Some(search),
            Reply::Trials {
                tallies,
                random_packets,
            } => self.trials = Some((tallies, random_packets)),
        }
    }

    /// Whether there is anything to show yet.
    pub fn has_content(&self) -> bool {
        self.fptas.is_some()
            || self.online.is_some()
            || self.coded.is_some()
            || self.plan.is_some()
            || !self.points.epsilon.is_empty()
    }

    /// λ*, once it is known.
    pub fn optimum(&self) -> Option<f64> {
        self.coded.as_ref().map(|coded| coded.lambda)
    }

    /// The offline optimum of the first so many requests, once it is known.
    pub fn offline(&self, requests: usize) -> Option<f64> {
        self.optima
            .get(self.requests.checked_sub(requests)?)
            .copied()
    }
}
