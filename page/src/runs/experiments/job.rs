//! The job that runs the sweeps.

use crate::player::{Clock, Fallible, Job, Problem, Slice, Slicer};
use butterfly_lab::solve::sweeps::{Points, Sweep};
use serde::{Deserialize, Serialize};

/// Both sweeps on one network.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SweepJob(pub Problem);

impl Job for SweepJob {
    type Reply = Points;
    type Output = Points;

    fn start(self, clock: Clock) -> Fallible<Slicer<Points>> {
        let mut sweep = Sweep::new(&self.0.0, Box::new(clock))?;
        Ok(Box::new(move |goes_on| {
            while !sweep.is_done() && goes_on() {
                sweep.advance()?;
            }
            let points = std::mem::take(&mut sweep.points);
            Slice::new(Some(points), sweep.progress(), sweep.is_done())
        }))
    }

    fn absorb(&self, so_far: Option<Points>, more: Points) -> Option<Points> {
        let mut points = so_far.unwrap_or_default();
        points.epsilon.extend(more.epsilon);
        points.greedy.extend(more.greedy);
        points.phi.extend(more.phi);
        points.first_fit = points.first_fit.or(more.first_fit);
        points.hindsight = points.hindsight.or(more.hindsight);
        Some(points)
    }

    fn is_worth_keeping(&self) -> bool {
        true
    }
}
