//! The job that solves both programs, and the one that tries a wider link.

use crate::player::{Clock, Fallible, Job, OptimumJob, Problem, Slice, Slicer};
use butterfly_lab::network::LinkId;
use butterfly_lab::solve::worth::{PricedSearch, widened};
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
        let (mut dual, mut primal) = (PricedSearch::new(&scenario), None);
        Ok(Box::new(move |goes_on| {
            let search = primal.as_mut().unwrap_or(&mut dual.search);
            let (packing, progress) = OptimumJob::pack(search, goes_on)?;
            let Some(packing) = packing else {
                return Slice::new(None, progress, false);
            };
            if primal.is_some() {
                let prices = dual.prices();
                return Slice::new(Some(Solution { packing, prices }), 1.0, true);
            }
            // The flows behind the prices are not of the paper's polytopes.
            primal = Some(extreme_search(&scenario, packing.lambda));
            Slice::new(None, 0.0, false)
        }))
    }

    fn absorb(&self, _: Option<Solution>, reply: Solution) -> Option<Solution> {
        Some(reply)
    }
}

/// The multiples of the extra capacity that are tried: the reader's own first.
const MULTIPLES: [f64; 8] = [1.0, 2.0, 0.5, 1.5, 0.25, 0.75, 1.25, 1.75];

/// Finds λ* with `extra` more capacity on `link`, and with some other amounts.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WideningJob {
    pub problem: Problem,
    pub link: LinkId,
    pub extra: f64,
}

impl Job for WideningJob {
    /// An extra capacity, and its λ*.
    type Reply = (f64, f64);
    type Output = Vec<(f64, f64)>;

    fn start(self, _: Clock) -> Fallible<Slicer<(f64, f64)>> {
        let extras = MULTIPLES.map(|multiple| multiple * self.extra);
        let search_for = move |extra| coded_search(&widened(&self.problem.0, self.link, extra));
        let (mut done, mut search) = (0, search_for(extras[0]));
        Ok(Box::new(move |goes_on| {
            let packing = OptimumJob::pack(&mut search, goes_on)?.0;
            let reply = packing.map(|packing| (extras[done], packing.lambda));
            done += usize::from(reply.is_some());
            if let Some(&next) = extras.get(done).filter(|_| reply.is_some()) {
                search = search_for(next);
            }
            Slice::new(
                reply,
                done as f64 / extras.len() as f64,
                done == extras.len(),
            )
        }))
    }

    fn absorb(&self, so_far: Option<Self::Output>, point: (f64, f64)) -> Option<Self::Output> {
        Some([so_far.unwrap_or_default(), vec![point]].concat())
    }
}
