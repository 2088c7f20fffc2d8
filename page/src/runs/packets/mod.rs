//! One generation of packets: mixed and sent slot by slot, then decoded row by row.

mod building;
pub mod charts;
mod exercise;
mod facts;
mod headline;
mod job;
pub mod notation;
#[cfg(target_arch = "wasm32")]
mod panel;
mod picture;
mod questions;
mod sending;
pub mod settings;
mod story;
mod telling;

pub use job::{Codes, Planning};

use crate::player::common::{Lens, ORACLE};
use crate::player::{
    Action, Either, Examiner, Facts, Inputs, LAST, Material, Routing, Rows, Run, Solved, State,
    Story,
};
use crate::runs::fptas::settings::EPSILON;
use building::Building;
use butterfly_lab::network::LinkId;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use settings::{APPROXIMATE, CUTS, MODE, Mode, classic};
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
    const MATERIAL: Material = Material::Scenario;
    const LENSES: &'static [Lens] = &[Lens::Coefficients];
    const EXAMINER: Option<Examiner> = Some(exercise::draw);

    type Settings = settings::Settings;
    type Job = Planning;
    /// The classic lesson is measured against routing, and a random code against others.
    type Reference = Either<Routing, Codes>;

    fn title() -> Phrase {
        say!(packets_title)
    }

    fn job(inputs: &Inputs<Self>) -> Option<Planning> {
        let is_approximate = inputs.settings.approximate && classic(inputs).is_none();
        Some(Planning {
            problem: inputs.problem()?,
            approximate: is_approximate
                .then(|| (inputs.state.get(&EPSILON), inputs.state.get(&ORACLE))),
            generation: inputs.settings.generation,
        })
    }

    fn reference(solved: &Solved<Self>) -> Option<Self::Reference> {
        let inputs = &solved.inputs;
        let problem = inputs.problem()?;
        if classic(inputs).is_some() {
            return Routing::new(inputs.state).map(Either::First);
        }
        let session = PacketStory::new(solved)?.session;
        let plan = solved.outcome?.plan.clone();
        // A session without packets has no codes to try, and the story says why.
        (plan.sessions[session.0].size > 0 && inputs.settings.mode != Mode::Construct).then(|| {
            Either::Second(Codes {
                problem,
                plan,
                session,
                field: inputs.settings.field,
                seed: inputs.settings.code_seed.into(),
            })
        })
    }

    fn cuts(state: &State) -> Vec<LinkId> {
        state.get(&CUTS)
    }

    fn story(solved: Solved<'_, Self>) -> Option<Box<dyn Story + '_>> {
        let story = PacketStory::new(&solved)?;
        Some(match Building::new(&story) {
            Some(building) => Box::new(building),
            None => Box::new(story),
        })
    }

    fn facts(solved: Solved<Self>, facts: &mut Facts) {
        if let Some(story) = PacketStory::new(&solved) {
            story.add_facts(facts);
            Building::new(&story).inspect(|building| building.add_facts(facts));
        }
    }

    fn export(_: Solved<'_, Self>) -> Option<Rows<'_>> {
        None
    }
}
