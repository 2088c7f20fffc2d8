//! The job that solves both programs, and the one that tries a wider link.

use crate::player::{Clock, Fallible, Job, OptimumJob, Problem, Slice, Slicer};
use butterfly_lab::network::LinkId;
use butterfly_lab::solve::worth::{priced_search, prices, widened};
use butterfly_lab::solve::{Packing, coded_search, extreme_search};
use serde::{Deserialize, Serialize};

/// Solves the primal and the dual.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ProgramJob(pub Problem);

/// An optimum of each.
#[derive(Serialize, Deserialize)]
pub struct Solution {
    pub packing: Packing,
    pub prices: Vec<f64>,
}

impl Job for ProgramJob {
    type Reply = Solution;
    type Output = Solution;

    fn start(self, _: Clock) -> Fallible<Slicer<Solution>> {
        let scenario = self.0.0;
        let mut search = priced_search(&scenario);
        let mut dual = None;
        Ok(Box::new(move |goes_on| {
            let (packing, progress) = OptimumJob::pack(&mut search, goes_on)?;
            let Some(packing) = packing else {
                return Slice::new(None, progress, false);
            };
            if let Some(prices) = dual.take() {
                return Slice::new(Some(Solution { packing, prices }), 1.0, true);
            }
            // The flows behind those prices are not of the paper's polytopes.
            dual = Some(prices(&scenario, &search));
            search = extreme_search(&scenario, packing.lambda);
            Slice::new(None, 0.0, false)
        }))
    }

    fn absorb(&self, _: Option<Solution>, reply: Solution) -> Option<Solution> {
        Some(reply)
    }
}

/// Finds λ* with `extra` more capacity on `link`.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WideningJob {
    pub problem: Problem,
    pub link: LinkId,
    pub extra: f64,
}

impl Job for WideningJob {
    type Reply = f64;
    type Output = f64;

    fn start(self, _: Clock) -> Fallible<Slicer<f64>> {
        let mut search = coded_search(&widened(&self.problem.0, self.link, self.extra));
        Ok(Box::new(move |goes_on| {
            let (packing, progress) = OptimumJob::pack(&mut search, goes_on)?;
            Slice::new(packing.map(|it| it.lambda), progress, search.is_done())
        }))
    }

    fn absorb(&self, _: Option<f64>, lambda: f64) -> Option<f64> {
        Some(lambda)
    }
}
