//! One generation of packets: mixed and sent slot by slot, then decoded row by row.

pub mod charts;
mod construction;
mod exercise;
mod explanation;
mod facts;
mod headline;
mod job;
#[cfg(target_arch = "wasm32")]
mod panel;
mod picture;
mod questions;
mod sending;
pub mod settings;
mod story;

pub use job::{CodeTrialsJob, PlanJob};

use crate::player::common::{Lens, ORACLE};
use crate::player::{
    Action, AnySetting, Either, ExerciseGenerator, Facts, InputKind, LAST, Results, RoutingJob,
    Run, State, Story,
};
use crate::runs::accuracy::EPSILON;
use butterfly_lab::network::LinkId;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use construction::ConstructionStory;
use settings::{APPROXIMATE, CODE_SEED, CUTS, FIELD, GENERATION, MODE, Mode, classic};
use story::PacketStory;

/// Real coded packets on the network.
pub struct Packets;

/// Makes the packets ride on the FPTAS's flow.
pub fn on_approximate_flow() -> Action {
    [MODE.to(Mode::Random), APPROXIMATE.to(true)].into()
}

impl Run for Packets {
    const NAME: &'static str = "packets";
    const FIRST_STEP: usize = LAST;
    const INPUT_KIND: InputKind = InputKind::Scenario;
    const LENSES: &'static [Lens] = &[Lens::Coefficients];
    const EXERCISES: Option<ExerciseGenerator> = Some(exercise::draw);
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    type Job = PlanJob;
    /// The classic lesson is measured against routing, and a random code against others.
    type Reference = Either<RoutingJob, CodeTrialsJob>;

    fn title() -> Phrase {
        say!(packets_title)
    }

    fn job(state: &State) -> Option<PlanJob> {
        let is_approximate = state.get(&APPROXIMATE) && classic(state).is_none();
        Some(PlanJob {
            problem: state.problem()?,
            approximate: is_approximate.then(|| (state.get(&EPSILON), state.get(&ORACLE))),
            generation: state.get(&GENERATION),
        })
    }

    fn reference(results: Results) -> Option<Self::Reference> {
        let state = results.state;
        let problem = state.problem()?;
        if classic(state).is_some() {
            return RoutingJob::new(state).map(Either::First);
        }
        let session = PacketStory::new(results)?.session;
        let plan = results.main::<Self>()?.plan.clone();
        // A session without packets has no codes to try, and the story says why.
        (plan.sessions[session.0].size > 0 && state.get(&MODE) != Mode::Construct).then(|| {
            Either::Second(CodeTrialsJob {
                problem,
                plan,
                session,
                field: state.get(&FIELD),
                seed: state.get(&CODE_SEED).into(),
            })
        })
    }

    fn cuts(state: &State) -> Vec<LinkId> {
        let cuts = state
            .get(&CUTS)
            .into_iter()
            .filter(|link| link.0 < state.network.links.len());
        cuts.flat_map(|link| state.network.directions(link))
            .collect()
    }

    fn story(results: Results<'_>) -> Option<Box<dyn Story + '_>> {
        let story = PacketStory::new(results)?;
        Some(match ConstructionStory::new(&story) {
            Some(construction) => Box::new(construction),
            None => Box::new(story),
        })
    }

    fn facts(results: Results, facts: &mut Facts) {
        if let Some(story) = PacketStory::new(results) {
            story.add_facts(facts);
            ConstructionStory::new(&story).inspect(|construction| construction.add_facts(facts));
        }
    }
}
