//! The jobs that find a network's exact optimum, with coding and without.

use super::common::Lens;
use super::{AnyJob, Clock, Facts, Fallible, Job, Problem, Slice, Slicer, State};
use butterfly_lab::network::{Draft, LinkId, Scenario};
use butterfly_lab::numbers::{amount, percent, ratio, short};
use butterfly_lab::solve::routing::tree_search;
use butterfly_lab::solve::{Packing, RowGeneration, coded_search};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Finds λ* and, if asked, the best `routing`.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OptimumJob {
    pub problem: Problem,
    pub routing: bool,
}

/// What a network can carry.
#[derive(Serialize, Deserialize)]
pub struct Optima {
    /// Each receiver's min cut, by session.
    pub min_cuts: Vec<Vec<f64>>,
    pub coded: Packing,
    /// The best routing, which takes longer.
    pub trees: Option<Packing>,
}

impl Optima {
    /// Adds the optimum and the best routing, as multiples of the demands and as shares.
    pub fn add_facts(&self, facts: &mut Facts) {
        facts.add("optimum", self.coded.lambda, amount);
        facts.add("optimum-share", self.coded.lambda, percent);
        if let Some(trees) = &self.trees {
            facts.add("routing-share", trees.lambda, percent);
            facts.add(
                "tree-rates",
                trees.parts.iter().map(|part| part.rate).sum(),
                short,
            );
            facts.add("routing", trees.lambda, amount);
            if trees.lambda > 0.0 {
                facts.add("coding-gain", self.coded.lambda / trees.lambda, ratio);
            }
            facts.count("trees", trees.parts.len());
        }
    }
}

impl OptimumJob {
    /// One slice of `packer`: its packing if it finishes, and how near its bounds are.
    pub fn pack(
        packer: &mut RowGeneration,
        goes_on: &mut dyn FnMut() -> bool,
    ) -> Fallible<(Option<Packing>, f64)> {
        while !packer.is_done() && goes_on() {
            packer.advance()?;
        }
        let packing = packer.is_done().then(|| packer.packing()).transpose()?;
        Ok((packing, packer.bounds().lower / packer.bounds().upper))
    }
}

impl Job for OptimumJob {
    type Reply = Optima;
    type Output = Optima;

    fn is_worth_keeping(&self) -> bool {
        self.routing
    }

    fn start(self, _: Clock) -> Fallible<Slicer<Optima>> {
        let scenario = self.problem.0;
        let sessions = scenario.session_ids();
        let min_cuts: Vec<_> = sessions.map(|session| scenario.min_cuts(session)).collect();
        let mut packer = coded_search(&scenario);
        let mut coded = None;
        Ok(Box::new(move |goes_on| {
            let (packing, progress) = Self::pack(&mut packer, goes_on)?;
            let Some(packing) = packing else {
                return Slice::new(None, progress, false);
            };
            let (coded, trees) = match coded.take() {
                Some(coded) => (coded, Some(packing)),
                None => {
                    packer = tree_search(&scenario, &packing);
                    (coded.insert(packing).clone(), None)
                }
            };
            let done = trees.is_some() || !self.routing;
            let min_cuts = min_cuts.clone();
            Slice::new(
                Some(Optima {
                    min_cuts,
                    coded,
                    trees,
                }),
                0.0,
                done,
            )
        }))
    }

    fn absorb(&self, _: Option<Optima>, reply: Optima) -> Option<Optima> {
        Some(reply)
    }
}

/// Finds λ* and the best routing without the cut links. Its flows count only the links that are left.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RoutingJob {
    pub problem: Problem,
    pub cuts: Vec<LinkId>,
}

impl RoutingJob {
    /// The job for the network as the current run has it.
    pub fn new(state: &State) -> Option<Self> {
        Some(Self {
            problem: state.problem()?,
            cuts: state.settings.view.cuts(state),
        })
    }

    /// The job that the lens of trees needs, if that lens is on.
    pub fn for_lens(state: &State) -> Option<Box<dyn AnyJob>> {
        let job = Self::new(state).filter(|_| state.lens() == Lens::Trees)?;
        Some(Box::new(job))
    }
}

/// What is left of `network` without the links in `cuts`.
pub(super) fn without(network: &Draft, cuts: &[LinkId]) -> Draft {
    let mut left = network.clone();
    left.retain_links(|link, _| !cuts.contains(&link));
    left
}

impl Optima {
    /// That of a `network` in which some receiver cannot be reached.
    fn cut_off(network: &Draft) -> Self {
        let nothing = Packing {
            lambda: 0.0,
            upper_bound: 0.0,
            parts: Vec::new(),
        };
        Self {
            min_cuts: network
                .session_ids()
                .map(|id| network.min_cuts(id))
                .collect(),
            coded: nothing.clone(),
            trees: Some(nothing),
        }
    }
}

impl Job for RoutingJob {
    type Reply = Optima;
    type Output = Optima;

    fn start(self, clock: Clock) -> Fallible<Slicer<Optima>> {
        let left = without(&self.problem.0, &self.cuts);
        let Ok(scenario) = Scenario::new(left.clone()) else {
            return Ok(Box::new(move |_| {
                Slice::new(Some(Optima::cut_off(&left)), 1.0, true)
            }));
        };
        let optimum = OptimumJob {
            problem: Problem(Rc::new(scenario)),
            routing: true,
        };
        optimum.start(clock)
    }

    fn absorb(&self, _: Option<Optima>, reply: Optima) -> Option<Optima> {
        Some(reply)
    }
}
