//! What the page and a worker say to each other.

use crate::coding::{Field, Plan, Search, Tally};
use crate::network::{ScenarioFile, SessionId};
use crate::solve::Packing;
use crate::solve::fptas_trace::FptasChunk;
use crate::solve::online::Admission;
use crate::solve::online_trace::OnlineChunk;
use crate::solve::requests::Requests;
use crate::solve::sweeps::Points;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Something to compute for a scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Fptas {
        epsilon: f64,
        gap: Option<f64>,
    },
    Online(Admission),
    /// The offline optimum of every prefix of the requests.
    Offline(Requests),
    Optimum {
        routing: bool,
    },
    Sweep,
    /// Whole packets for the FPTAS's flow at this ε, or else for the optimum's.
    Plan {
        epsilon: Option<f64>,
        generation: usize,
    },
    /// How random and hand-picked codes fare on a plan.
    Codes {
        plan: Rc<Plan>,
        session: SessionId,
        field: Field,
        seed: u64,
    },
}

/// A job with its scenario. The page sends one to start, replacing the job
/// before, and `None` for each further slice.
pub type Order = Option<(ScenarioFile, Job)>;

/// A part of a job's results.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Fptas(FptasChunk),
    Online(OnlineChunk),
    /// Optima of ever shorter prefixes, going on from the last reply.
    Offline {
        requests: usize,
        optima: Vec<f64>,
    },
    /// Each receiver's min cut, by session.
    MinCuts(Vec<Vec<f64>>),
    Coded(Packing),
    Trees(Packing),
    Points(Points),
    Plan(Rc<Plan>),
    Search(Option<Search>),
    Trials {
        tallies: [Tally; 3],
        random_packets: usize,
    },
}

/// What one slice of work yields.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Update {
    pub reply: Option<Reply>,
    /// The share of the job that is done.
    pub progress: f64,
    pub done: bool,
    pub error: Option<String>,
}
