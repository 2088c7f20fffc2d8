//! The yardstick for online admission: the most rate that could be accepted
//! within the capacities, knowing all requests and allowed to split them.

use super::master::Goal;
use super::pricing::Coded;
use super::requests::Requests;
use super::{RowGeneration, SolveError};
use crate::network::{Draft, Scenario, SessionId};
use crate::oracle::Polytope;
use crate::oracle::policy::Policy;
use crate::oracle::tolerance::OPTIMUM;
use std::rc::Rc;

/// The optimum of the relaxed (P_on) for any prefix of a request sequence.
pub struct Offline {
    /// Of each request: its session's place in the search, and its size. None
    /// if no flow can carry it.
    requests: Vec<Option<(usize, f64)>>,
    sessions: usize,
    search: Option<RowGeneration>,
    /// So many requests are known to fit whole.
    fitting: usize,
}

impl Offline {
    /// Prepares for the sequence that `requests` describes.
    pub fn new(scenario: &Scenario, requests: Requests) -> Result<Self, SolveError> {
        Ok(Self::of(scenario, requests, &requests.sequence(scenario)?))
    }

    /// The same for `requests` of those sizes, in any other `sequence`.
    pub fn of(scenario: &Scenario, requests: Requests, sequence: &[SessionId]) -> Self {
        let mut carried = Draft {
            sessions: Vec::new(),
            ..Draft::clone(scenario)
        };
        let (mut sizes, mut places) = (Vec::new(), Vec::new());
        for session in scenario.session_ids() {
            let size = requests.size(scenario, session);
            places.push(Polytope::new(scenario, session, size).map(|_| {
                sizes.push(size);
                carried.sessions.push(scenario.sessions[session.0].clone());
                (sizes.len() - 1, size)
            }));
        }
        let sessions = sizes.len();
        let search = Scenario::new(carried).ok().map(|carried| {
            let carried = Rc::new(carried);
            let pricing = Box::new(Coded::new(&carried, sizes, Policy::default()));
            RowGeneration::new(&carried, Goal::Total, vec![1.0; sessions], 1.0, pricing)
        });
        let place = |session: &SessionId| places[session.0];
        Self {
            requests: sequence.iter().map(place).collect(),
            sessions,
            search,
            fitting: 0,
        }
    }

    /// How many requests there are.
    pub fn requests(&self) -> usize {
        self.requests.len()
    }

    /// The optimum for the first `count` requests. Asking from the last prefix
    /// to the first is quickest: once one fits whole, the shorter ones do.
    pub fn optimum(&mut self, count: usize) -> Result<f64, SolveError> {
        self.optimum_watched(count, &mut |_| ())
    }

    /// The same, telling `watch` how far the search has come.
    pub fn optimum_watched(
        &mut self,
        count: usize,
        watch: &mut dyn FnMut(f64),
    ) -> Result<f64, SolveError> {
        let mut demands = vec![0.0; self.sessions];
        self.requests[..count]
            .iter()
            .flatten()
            .for_each(|&(place, size)| demands[place] += size);
        let total: f64 = demands.iter().sum();
        let Some(search) = self
            .search
            .as_mut()
            .filter(|_| count > self.fitting && total > 0.0)
        else {
            return Ok(total);
        };
        search.restart(demands, total);
        search.solve(watch)?;
        let best = search.bounds().lower;
        if best >= total * (1.0 - OPTIMUM) {
            self.fitting = count;
        }
        Ok(best)
    }
}
