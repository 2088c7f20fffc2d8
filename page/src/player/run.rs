//! What a run must supply, and the form in which the app holds any run.

use super::common::Lens;
#[cfg(target_arch = "wasm32")]
use super::ui::{Page, Panel, Purpose, WorkerTask, worker_task};
use super::{
    AnySetting, AnyWork, Change, Facts, Job, Problem, Rows, SettingGroup, State, Story, Work,
};
use butterfly_lab::network::{Draft, LinkId, presets};
use butterfly_lab::random::Random;
use butterfly_lab::text::Phrase;
use std::fmt;

/// What the reader gives a run to work on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Material {
    /// A network that can be solved.
    Scenario,
    /// A network, finished or not.
    Draft,
    /// A picture to send.
    Photo,
    /// Nothing but its settings.
    Settings,
}

impl Material {
    /// Whether it is the network in the top bar.
    pub fn is_network(self) -> bool {
        matches!(self, Self::Scenario | Self::Draft)
    }
}

/// Inputs whose worksheet a student can do with pencil and paper.
pub struct Exercise {
    pub network: Draft,
    pub changes: Vec<Change>,
}

impl Exercise {
    /// These `changes` on the preset with this `key`.
    pub fn on(key: &str, changes: impl Into<Vec<Change>>) -> Self {
        Self {
            network: presets::preset(key).map_or_else(presets::first, |it| Draft::clone(&it)),
            changes: changes.into(),
        }
    }

    /// These `changes`, for a run that needs no network.
    pub fn of(changes: impl Into<Vec<Change>>) -> Self {
        Self {
            network: presets::first(),
            changes: changes.into(),
        }
    }
}

/// Draws an [`Exercise`]. Assignments in use depend on it, so a seed must keep its result.
pub type Examiner = fn(&mut Random) -> Exercise;

/// One kind of run. In the browser it also implements `ui::Panel`.
pub trait Run: Sized + Sync + 'static {
    /// Its name in links.
    const NAME: &'static str;
    /// The step that it opens on.
    const FIRST_STEP: usize;
    /// What it works on.
    const MATERIAL: Material;
    /// The lenses that it has besides the general ones.
    const LENSES: &'static [Lens];
    /// Where its homework comes from, if it can set any.
    const EXAMINER: Option<Examiner>;

    /// Its own settings, among them its tab.
    type Settings: SettingGroup;
    /// The work whose outcome it is about.
    type Job: Job;
    /// The work that the outcome is measured against. It has a worker of its
    /// own, so a slider that leaves it equal leaves it alone.
    type Reference: Job;

    /// Its name in the top bar.
    fn title() -> Phrase;

    /// The job for these inputs, if they suffice.
    fn job(inputs: &Inputs<Self>) -> Option<Self::Job>;

    /// The reference job, which may depend on the outcome.
    fn reference(solved: &Solved<Self>) -> Option<Self::Reference>;

    /// The links that the reader has cut, which the lenses do without.
    fn cuts(_: &State) -> Vec<LinkId> {
        Vec::new()
    }

    /// The run step by step, if it has steps and some are known.
    fn story(solved: Solved<'_, Self>) -> Option<Box<dyn Story + '_>>;

    /// Adds the numbers that a lesson may quote, about the run and the current step.
    fn facts(solved: Solved<Self>, facts: &mut Facts);

    /// The trace as a file, if it has one.
    fn export(solved: Solved<'_, Self>) -> Option<Rows<'_>>;
}

/// What a run's job is made from.
pub struct Inputs<'a, R: Run> {
    pub state: &'a State,
    pub settings: R::Settings,
}

impl<'a, R: Run> Inputs<'a, R> {
    /// The run's inputs in `state`.
    pub fn new(state: &'a State) -> Self {
        let settings = R::Settings::of(&state.settings);
        Self { state, settings }
    }

    /// The network, if it can be solved.
    pub fn problem(&self) -> Option<Problem> {
        self.state.scenario.clone().ok().map(Problem)
    }
}

/// A run's inputs, and what has been computed for them so far.
pub struct Solved<'a, R: Run> {
    pub inputs: Inputs<'a, R>,
    pub outcome: Option<&'a <R::Job as Job>::Outcome>,
    pub reference: Option<&'a <R::Reference as Job>::Outcome>,
}

/// The state and the work on it, whichever run is on.
#[derive(Clone, Copy)]
pub struct Results<'a> {
    pub state: &'a State,
    pub main: Option<&'a dyn AnyWork>,
    pub reference: Option<&'a dyn AnyWork>,
}

impl<'a> Results<'a> {
    /// The same in the types of `R`.
    pub fn of<R: Run>(self) -> Solved<'a, R> {
        Solved {
            inputs: Inputs::new(self.state),
            outcome: Work::<R::Job>::outcome(self.main),
            reference: Work::<R::Reference>::outcome(self.reference),
        }
    }

    /// The current run's story.
    pub fn story(self) -> Option<Box<dyn Story + 'a>> {
        self.state.settings.view.story(self)
    }
}

/// The run that the page shows.
pub type View = &'static dyn AnyRun;

/// A [`Run`] of any type. Each method is its namesake there.
#[expect(missing_docs, reason = "documented on Run")]
pub trait AnyRun: Sync {
    fn name(&self) -> &'static str;
    fn first_step(&self) -> usize;
    fn material(&self) -> Material;
    fn lenses(&self) -> &'static [Lens];
    fn examiner(&self) -> Option<Examiner>;
    fn settings(&self) -> Vec<&'static dyn AnySetting>;
    fn title(&self) -> Phrase;
    fn job(&self, state: &State) -> Option<Box<dyn AnyWork>>;
    fn reference(&self, results: Results) -> Option<Box<dyn AnyWork>>;
    fn cuts(&self, state: &State) -> Vec<LinkId>;
    fn story<'a>(&self, results: Results<'a>) -> Option<Box<dyn Story + 'a>>;
    fn facts(&self, results: Results, facts: &mut Facts);
    fn export<'a>(&self, results: Results<'a>) -> Option<Rows<'a>>;
    #[cfg(target_arch = "wasm32")]
    fn screen(&self, page: &Page) -> yew::Html;
    #[cfg(target_arch = "wasm32")]
    fn task(&self, purpose: Purpose, job: wasm_bindgen::JsValue) -> WorkerTask;
}

/// Without a browser, a run needs no screen.
#[cfg(not(target_arch = "wasm32"))]
use Run as Panel;

impl<R: Panel> AnyRun for R {
    fn name(&self) -> &'static str {
        R::NAME
    }

    fn first_step(&self) -> usize {
        R::FIRST_STEP
    }

    fn material(&self) -> Material {
        R::MATERIAL
    }

    fn lenses(&self) -> &'static [Lens] {
        R::LENSES
    }

    fn examiner(&self) -> Option<Examiner> {
        R::EXAMINER
    }

    fn settings(&self) -> Vec<&'static dyn AnySetting> {
        R::Settings::all()
    }

    fn title(&self) -> Phrase {
        <R as Run>::title()
    }

    fn job(&self, state: &State) -> Option<Box<dyn AnyWork>> {
        <R as Run>::job(&Inputs::new(state)).map(Work::order)
    }

    fn reference(&self, results: Results) -> Option<Box<dyn AnyWork>> {
        <R as Run>::reference(&results.of()).map(Work::order)
    }

    fn cuts(&self, state: &State) -> Vec<LinkId> {
        <R as Run>::cuts(state)
    }

    fn story<'a>(&self, results: Results<'a>) -> Option<Box<dyn Story + 'a>> {
        <R as Run>::story(results.of())
    }

    fn facts(&self, results: Results, facts: &mut Facts) {
        <R as Run>::facts(results.of(), facts);
    }

    fn export<'a>(&self, results: Results<'a>) -> Option<Rows<'a>> {
        <R as Run>::export(results.of())
    }

    #[cfg(target_arch = "wasm32")]
    fn screen(&self, page: &Page) -> yew::Html {
        <R as Panel>::screen(page)
    }

    #[cfg(target_arch = "wasm32")]
    fn task(&self, purpose: Purpose, job: wasm_bindgen::JsValue) -> WorkerTask {
        match purpose {
            Purpose::Main => worker_task::<R::Job>(job),
            Purpose::Reference => worker_task::<R::Reference>(job),
            Purpose::Routing => worker_task::<super::Routing>(job),
        }
    }
}

impl PartialEq for dyn AnyRun {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl fmt::Debug for dyn AnyRun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
