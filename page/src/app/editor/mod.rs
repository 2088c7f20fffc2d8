//! The editor. It is listed as a run, whose job finds the optimum of the network so far.

mod edit;
mod history;
#[cfg(target_arch = "wasm32")]
mod panel;
mod typed;

pub use edit::Edit;
pub use history::History;
pub use typed::{TypedLink, typed_links};

use crate::player::common::Lens;
use crate::player::{
    AnySetting, ExerciseGenerator, Facts, InputKind, NoJob, OptimumJob, Results, Role, Run,
    Setting, State, choice,
};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Sessions { param: "sessions", label: say!(edit_tab_sessions) },
        Links { param: "edit-links", label: say!(tab_links) },
        Nodes { param: "nodes", label: say!(edit_tab_nodes) },
    }
}

choice! {
    /// The number on each link.
    pub enum Numbers {
        Capacities { param: "capacities", label: say!(edit_capacities) },
        Costs { param: "costs", label: say!(edit_costs) },
    }
}

pub static TAB: Setting<Option<Tab>> = Setting::new("tab", Role::Tab, || None);
pub static NUMBERS: Setting<Numbers> =
    Setting::new("edit-numbers", Role::Look, || Numbers::Capacities);

/// The network, to be changed.
pub struct Editor;

impl Run for Editor {
    const NAME: &'static str = "edit";
    const FIRST_STEP: usize = 0;
    const INPUT_KIND: InputKind = InputKind::Draft;
    const LENSES: &'static [Lens] = &[];
    const EXERCISES: Option<ExerciseGenerator> = None;
    const SETTINGS: &'static [&'static dyn AnySetting] = &[&TAB, &NUMBERS];

    type Job = OptimumJob;
    type Reference = NoJob;

    fn title() -> Phrase {
        say!(edit_title)
    }

    fn job(state: &State) -> Option<OptimumJob> {
        Some(OptimumJob {
            problem: state.problem()?,
            routing: false,
        })
    }

    fn facts(results: Results, facts: &mut Facts) {
        results
            .main::<Self>()
            .inspect(|optima| optima.add_facts(facts));
    }
}
