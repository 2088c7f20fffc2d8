//! A job in progress, worked on in slices so that it can be replaced or stopped.

use super::{Job, Reply, Update};
use crate::coding::{self, Trials};
use crate::network::Scenario;
use crate::solve::fptas_run::FptasRun;
use crate::solve::fptas_trace::TracedFptas;
use crate::solve::offline::Offline;
use crate::solve::online_trace::TracedOnline;
use crate::solve::routing::tree_packer;
use crate::solve::sweeps::Sweep;
use crate::solve::{Packer, Packing, optimum_packer};
use std::error::Error;
use std::rc::Rc;

/// Seconds since some fixed moment.
pub type Clock = fn() -> f64;

type Outcome<T> = Result<T, Box<dyn Error>>;
/// Says whether the slice has time left.
type GoesOn<'a> = &'a mut dyn FnMut() -> bool;
type Slicer = Box<dyn FnMut(GoesOn) -> Outcome<Update>>;

/// Random codes tried over each field.
const TRIALS: u32 = 2000;
const TRIALS_AT_ONCE: u32 = 5;

/// A job in progress.
pub struct Task {
    slicer: Slicer,
    clock: Clock,
}

impl Task {
    /// Starts `job`. A job that cannot start says why in its first slice.
    pub fn new(scenario: &Rc<Scenario>, job: Job, clock: Clock) -> Self {
        let slicer = slicer(scenario.clone(), job, clock)
            .unwrap_or_else(|error| Box::new(move |_| Err(error.to_string().into())));
        Self { slicer, clock }
    }

    /// Works for about so many `seconds`, and at least does something.
    pub fn slice(&mut self, seconds: f64) -> Update {
        let (end, mut first) = ((self.clock)() + seconds, true);
        let update = (self.slicer)(&mut || std::mem::take(&mut first) || (self.clock)() < end);
        update.unwrap_or_else(|error| Update {
            done: true,
            error: Some(error.to_string()),
            ..Update::default()
        })
    }
}

fn update(reply: Option<Reply>, progress: f64, done: bool) -> Outcome<Update> {
    Ok(Update {
        reply,
        progress,
        done,
        error: None,
    })
}

fn slicer(scenario: Rc<Scenario>, job: Job, clock: Clock) -> Outcome<Slicer> {
    Ok(match job {
        Job::Fptas { epsilon, gap } => {
            let mut traced = TracedFptas::new(FptasRun::new(&scenario, epsilon, gap)?);
            Box::new(move |goes_on| {
                let chunk = traced.slice(goes_on)?;
                let done = chunk.result.is_some();
                update(Some(Reply::Fptas(chunk)), traced.run.progress(), done)
            })
        }
        Job::Online(admission) => {
            let mut traced = TracedOnline::new(&scenario, admission)?;
            Box::new(move |goes_on| {
                update(
                    Some(Reply::Online(traced.slice(goes_on)?)),
                    traced.run.progress(),
                    traced.run.next_session().is_none(),
                )
            })
        }
        Job::Offline(requests) => offline(Offline::new(&scenario, requests)?),
        Job::Optimum { routing } => optimum(scenario, routing)?,
        Job::Sweep => {
            let mut sweep = Sweep::new(&scenario, Box::new(clock));
            Box::new(move |goes_on| {
                while !sweep.is_done() && goes_on() {
                    sweep.advance()?;
                }
                update(
                    Some(Reply::Points(std::mem::take(&mut sweep.points))),
                    sweep.progress(),
                    sweep.is_done(),
                )
            })
        }
        Job::Plan {
            epsilon,
            generation,
        } => plan(scenario, epsilon, generation)?,
        Job::Codes {
            plan,
            session,
            field,
            seed,
        } => {
            let mut trials = Trials::new(&scenario, &plan, session, seed)?;
            let mut search = Some(move || coding::search_codes(&scenario, &plan, field));
            Box::new(move |goes_on| {
                if let Some(search) = search.take() {
                    return update(Some(Reply::Search(search())), 0.0, false);
                }
                while trials.tallies()[0].trials < TRIALS && goes_on() {
                    trials.run(TRIALS_AT_ONCE);
                }
                let (tallies, random_packets) = (trials.tallies(), trials.random_packets());
                update(
                    Some(Reply::Trials {
                        tallies,
                        random_packets,
                    }),
                    f64::from(tallies[0].trials) / f64::from(TRIALS),
                    tallies[0].trials >= TRIALS,
                )
            })
        }
    })
}

fn offline(mut offline: Offline) -> Slicer {
    let (requests, mut left) = (offline.requests(), offline.requests());
    Box::new(move |goes_on| {
        let mut optima = Vec::new();
        while left > 0 && goes_on() {
            optima.push(offline.optimum(left)?);
            left -= 1;
        }
        update(
            Some(Reply::Offline { requests, optima }),
            1.0 - left as f64 / requests as f64,
            left == 0,
        )
    })
}

/// The packing if it is finished within the slice, and how near the bounds are.
fn pack(packer: &mut Packer, goes_on: GoesOn) -> Outcome<(Option<Packing>, f64)> {
    while !packer.is_done() && goes_on() {
        packer.advance()?;
    }
    Ok((
        packer.is_done().then(|| packer.packing()).transpose()?,
        packer.bounds().lower / packer.bounds().upper,
    ))
}

fn optimum(scenario: Rc<Scenario>, routing: bool) -> Outcome<Slicer> {
    let mut min_cuts = Some(
        scenario
            .session_ids()
            .map(|session| scenario.min_cuts(session))
            .collect(),
    );
    let (mut packer, mut packs_trees) = (optimum_packer(&scenario)?, false);
    Ok(Box::new(move |goes_on| {
        if let Some(min_cuts) = min_cuts.take() {
            return update(Some(Reply::MinCuts(min_cuts)), 0.0, false);
        }
        match pack(&mut packer, goes_on)? {
            (None, progress) => update(None, progress, false),
            (Some(trees), _) if packs_trees => update(Some(Reply::Trees(trees)), 1.0, true),
            (Some(coded), _) => {
                (packer, packs_trees) = (tree_packer(&scenario, &coded), true);
                update(Some(Reply::Coded(coded)), 0.0, !routing)
            }
        }
    }))
}

fn plan(scenario: Rc<Scenario>, epsilon: Option<f64>, generation: usize) -> Outcome<Slicer> {
    let network = scenario.clone();
    let round = move |flow: Option<(f64, Vec<Vec<f64>>)>, progress: f64| {
        let plan = flow
            .map(|(lambda, flows)| coding::plan(&network, lambda, &flows, generation))
            .transpose()?;
        let done = plan.is_some();
        update(plan.map(|plan| Reply::Plan(Rc::new(plan))), progress, done)
    };
    let Some(epsilon) = epsilon else {
        let mut packer = optimum_packer(&scenario)?;
        return Ok(Box::new(move |goes_on| {
            let (packing, progress) = pack(&mut packer, goes_on)?;
            round(
                packing.map(|packing| (packing.lambda, packing.flows)),
                progress,
            )
        }));
    };
    let mut run = FptasRun::new(&scenario, epsilon, None)?;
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
