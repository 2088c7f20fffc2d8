//! The job that finds a network's exact optimum, with coding and without.

use super::common::Lens;
use super::{Attempt, Clock, Facts, Job, Problem, Slice, Slicer, State};
use crate::numbers::{amount, percent};
use crate::solve::routing::tree_packer;
use crate::solve::{Packer, Packing, Strategy, optimum_packer};
use serde::{Deserialize, Serialize};

/// Finds λ* and, if asked, the best `routing`.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Optimum {
    pub problem: Problem,
    pub routing: bool,
}

/// What a network can carry.
#[derive(Serialize, Deserialize)]
pub struct Survey {
    /// Each receiver's min cut, by session.
    pub min_cuts: Vec<Vec<f64>>,
    pub coded: Packing,
    /// The best routing, which takes longer.
    pub trees: Option<Packing>,
}

impl Survey {
    /// Adds the optimum and the best routing, as multiples of the demands and as shares.
    pub fn add_facts(&self, facts: &mut Facts) {
        facts.add("optimum", self.coded.lambda, amount);
        facts.add("optimum-share", self.coded.lambda, percent);
        if let Some(trees) = &self.trees {
            facts.add("routing-share", trees.lambda, percent);
            facts.add(
                "tree-rates",
                trees.parts.iter().map(|part| part.rate).sum(),
                amount,
            );
            facts.add("routing", trees.lambda, amount);
            facts.count("trees", trees.parts.len());
        }
    }
}

impl Optimum {
    /// The job that the lens of trees needs, if that lens is on.
    pub fn for_lens(state: &State) -> Option<Self> {
        let scenario = state
            .scenario
            .clone()
            .ok()
            .filter(|_| state.lens() == Lens::Trees)?;
        Some(Self {
            problem: Problem(scenario),
            routing: true,
        })
    }

    /// One slice of `packer`: its packing if it finishes, and how near its bounds are.
    pub fn pack(
        packer: &mut Packer,
        goes_on: &mut dyn FnMut() -> bool,
    ) -> Attempt<(Option<Packing>, f64)> {
        while !packer.is_done() && goes_on() {
            packer.advance()?;
        }
        let packing = packer.is_done().then(|| packer.packing()).transpose()?;
        Ok((packing, packer.bounds().lower / packer.bounds().upper))
    }
}

impl Job for Optimum {
    type Reply = Survey;
    type Outcome = Survey;

    fn start(self, _: Clock) -> Attempt<Slicer<Survey>> {
        let scenario = self.problem.0;
        let sessions = scenario.session_ids();
        let min_cuts: Vec<_> = sessions.map(|session| scenario.min_cuts(session)).collect();
        let mut packer = optimum_packer(&scenario, Strategy::Quick);
        let mut coded = None;
        Ok(Box::new(move |goes_on| {
            let (packing, progress) = Self::pack(&mut packer, goes_on)?;
            let Some(packing) = packing else {
                return Slice::new(None, progress, false);
            };
            let (coded, trees) = match coded.take() {
                Some(coded) => (coded, Some(packing)),
                None => {
                    packer = tree_packer(&scenario, &packing);
                    (coded.insert(packing).clone(), None)
                }
            };
            let done = trees.is_some() || !self.routing;
            let min_cuts = min_cuts.clone();
            Slice::new(
                Some(Survey {
                    min_cuts,
                    coded,
                    trees,
                }),
                0.0,
                done,
            )
        }))
    }

    fn absorb(&self, _: Option<Survey>, reply: Survey) -> Option<Survey> {
        Some(reply)
    }
}
