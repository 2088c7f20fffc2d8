//! The editor. It is listed as a run, whose outcome is the optimum of the network so far.

mod edit;
mod history;
#[cfg(target_arch = "wasm32")]
mod panel;

pub use edit::Edit;
pub use history::History;

use crate::player::common::Lens;
use crate::player::{
    Examiner, Facts, Inputs, Material, NoJob, Optimum, Rows, Run, Solved, Story, choice, settings,
};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Sessions = "sessions", edit_tab_sessions;
        Links = "edit-links", tab_links;
        Nodes = "nodes", edit_tab_nodes;
    }
}

choice! {
    /// The number on each link.
    pub enum Numbers {
        Capacities = "capacities", edit_capacities;
        Costs = "costs", edit_costs;
    }
}

settings! {
    /// What the reader has chosen.
    pub struct Settings {
        TAB "tab" tab: Option<Tab> = None, Tab;
        NUMBERS "edit-numbers" numbers: Numbers = Numbers::Capacities, Look;
    }
}

/// The network, to be changed.
pub struct Editor;

impl Run for Editor {
    const NAME: &'static str = "edit";
    const FIRST_STEP: usize = 0;
    const MATERIAL: Material = Material::Draft;
    const LENSES: &'static [Lens] = &[];
    const EXAMINER: Option<Examiner> = None;

    type Settings = Settings;
    type Job = Optimum;
    type Reference = NoJob;

    fn title() -> Phrase {
        say!(edit_title)
    }

    fn job(inputs: &Inputs<Self>) -> Option<Optimum> {
        Some(Optimum {
            problem: inputs.problem()?,
            routing: false,
        })
    }

    fn reference(_: &Solved<Self>) -> Option<NoJob> {
        None
    }

    fn story(_: Solved<'_, Self>) -> Option<Box<dyn Story + '_>> {
        None
    }

    fn facts(solved: Solved<Self>, facts: &mut Facts) {
        solved.outcome.inspect(|survey| survey.add_facts(facts));
    }

    fn export(_: Solved<'_, Self>) -> Option<Rows<'_>> {
        None
    }
}
