//! The job that admits requests, and the one that finds what it is compared with.

use crate::player::{Clock, Fallible, Job, Problem, Slice, Slicer};
use butterfly_lab::network::SessionId;
use butterfly_lab::solve::offline::Offline;
use butterfly_lab::solve::online::{Admission, Online, Tally};
use butterfly_lab::solve::online_trace::{OnlineChunk, OnlineTrace, TracedOnline};
use serde::{Deserialize, Serialize};

/// One online run.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OnlineJob {
    pub problem: Problem,
    pub admission: Admission,
    /// The reader's own requests, in place of those that `admission` describes.
    pub sequence: Option<Vec<SessionId>>,
    /// The reader's verdicts, if they decide. The run then ends on the request that awaits one.
    pub verdicts: Option<Vec<bool>>,
}

impl OnlineJob {
    fn requests(&self) -> usize {
        let usual = self.admission.requests.per_session * self.problem.0.sessions.len();
        self.sequence.as_ref().map_or(usual, Vec::len)
    }

    fn prepare(&self, run: &mut Online) {
        if let Some(sequence) = &self.sequence {
            run.sequence.clone_from(sequence);
        }
        if let Some(verdicts) = &self.verdicts {
            run.sequence.truncate(verdicts.len() + 1);
            let places = 0..run.sequence.len();
            run.declined = places
                .filter(|&at| verdicts.get(at) != Some(&true))
                .collect();
        }
    }
}

impl Job for OnlineJob {
    type Reply = OnlineChunk;
    type Output = OnlineTrace;

    fn start(self, _: Clock) -> Fallible<Slicer<OnlineChunk>> {
        let mut traced = TracedOnline::new(&self.problem.0, self.admission)?;
        self.prepare(&mut traced.run);
        Ok(Box::new(move |goes_on| {
            let chunk = traced.slice(goes_on)?;
            let done = traced.run.next_session().is_none();
            Slice::new(Some(chunk), traced.run.progress(), done)
        }))
    }

    fn absorb(&self, so_far: Option<OnlineTrace>, chunk: OnlineChunk) -> Option<OnlineTrace> {
        let empty = || OnlineTrace::new(self.problem.0.clone(), self.admission, self.requests());
        let mut trace = so_far.unwrap_or_else(empty);
        trace.extend(chunk);
        trace.open = self.verdicts.as_ref().map(Vec::len);
        Some(trace)
    }

    fn resembles(&self, earlier: &Self) -> bool {
        self.problem == earlier.problem
    }
}

/// What first fit and hindsight make of every prefix of the requests, and prices too if this
/// job's policy is that. Where prices are the run on the screen, φ leaves the job alone.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RivalsJob(pub OnlineJob);

/// What a policy has done with some requests.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Score {
    pub accepted: usize,
    pub rate: f64,
    pub violation: f64,
}

impl From<Tally> for Score {
    fn from(tally: Tally) -> Self {
        Self {
            accepted: tally.accepted,
            rate: tally.primal,
            violation: tally.violation,
        }
    }
}

/// The output of a [`RivalsJob`], or what one slice adds to it.
#[derive(Default, Serialize, Deserialize)]
pub struct Rivals {
    requests: usize,
    /// By first fit and by prices, after each request.
    scores: [Vec<Score>; 2],
    /// Of ever shorter prefixes, from all the requests down.
    optima: Vec<f64>,
}

impl Rivals {
    /// First fit's score on the first so many requests, once it is known.
    pub fn first_fit(&self, requests: usize) -> Option<Score> {
        score(&self.scores[0], requests)
    }

    /// The same for prices.
    pub fn prices(&self, requests: usize) -> Option<Score> {
        score(&self.scores[1], requests)
    }

    /// The same for the offline optimum's rate.
    pub fn hindsight(&self, requests: usize) -> Option<f64> {
        let optimum = self.optima.get(self.requests.checked_sub(requests)?);
        optimum.copied().or((requests == 0).then_some(0.0))
    }
}

fn score(scores: &[Score], requests: usize) -> Option<Score> {
    match requests.checked_sub(1) {
        Some(last) => scores.get(last).copied(),
        None => Some(Score::default()),
    }
}

impl Job for RivalsJob {
    type Reply = Rivals;
    type Output = Rivals;

    fn start(self, _: Clock) -> Fallible<Slicer<Rivals>> {
        let (scenario, admission) = (&self.0.problem.0, self.0.admission);
        let mut runs = vec![Online::new(scenario, admission.first_fit())?];
        if admission.has_prices() {
            runs.push(Online::new(scenario, admission)?);
        }
        runs.iter_mut().for_each(|run| self.0.prepare(run));
        let mut offline = Offline::of(scenario, admission.requests, &runs[0].sequence);
        let requests = offline.requests();
        let mut left = requests;
        Ok(Box::new(move |goes_on| {
            let mut more = Rivals {
                requests,
                ..Rivals::default()
            };
            for (run, scores) in runs.iter_mut().zip(&mut more.scores) {
                while let Some(session) = run.next_session().filter(|_| goes_on()) {
                    run.arrive(session)?;
                    scores.push(run.tally.into());
                }
            }
            // A slice that has no time left for a run has none for these.
            while left > 0 && goes_on() {
                more.optima.push(offline.optimum(left)?);
                left -= 1;
            }
            Slice::new(Some(more), 1.0 - left as f64 / requests as f64, left == 0)
        }))
    }

    fn absorb(&self, so_far: Option<Rivals>, more: Rivals) -> Option<Rivals> {
        let Some(mut rivals) = so_far else {
            return Some(more);
        };
        for (scores, more) in rivals.scores.iter_mut().zip(more.scores) {
            scores.extend(more);
        }
        rivals.optima.extend(more.optima);
        Some(rivals)
    }
}
