//! What a run must supply, and the form in which the app holds any run.

use super::common::Lens;
#[cfg(target_arch = "wasm32")]
use super::ui::{Encoded, Page, Panel, Purpose, start_encoded};
use super::{AnyJob, AnySetting, Change, Facts, Job, Rows, State, Story};
#[cfg(target_arch = "wasm32")]
use super::{Fallible, Slicer};
use butterfly_lab::network::{Draft, LinkId, presets};
use butterfly_lab::random::Random;
use butterfly_lab::text::Phrase;
use std::any::Any;
use std::fmt;
use std::rc::Rc;

/// What the reader gives a run to work on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum InputKind {
    /// A network that can be solved.
    Scenario,
    /// A network, finished or not.
    Draft,
    /// A puzzle, or else the one that the network poses.
    Puzzle,
    /// A picture to send.
    Photo,
    /// Nothing but its settings.
    Settings,
}

impl InputKind {
    /// Whether it is a network, which the top bar names.
    pub fn is_network(self) -> bool {
        matches!(self, Self::Scenario | Self::Draft | Self::Puzzle)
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
pub type ExerciseGenerator = fn(&mut Random) -> Exercise;

/// One kind of run. In the browser it also implements `ui::Panel`.
pub trait Run: Sized + Sync + 'static {
    /// Its name in links.
    const NAME: &'static str;
    /// The step that it opens on.
    const FIRST_STEP: usize;
    /// What it works on.
    const INPUT_KIND: InputKind;
    /// The lenses that it has besides the general ones.
    const LENSES: &'static [Lens];
    /// Where its homework comes from, if it can set any.
    const EXERCISES: Option<ExerciseGenerator>;
    /// Its own settings, among them its tab.
    const SETTINGS: &'static [&'static dyn AnySetting];

    /// The job whose output it shows.
    type Job: Job;
    /// The job that the output is measured against. It has a worker of its
    /// own, so a slider that leaves it equal leaves it alone.
    type Reference: Job;

    /// Its name in the top bar.
    fn title() -> Phrase;

    /// The job for this state, if there is one.
    fn job(_: &State) -> Option<Self::Job> {
        None
    }

    /// The reference job, which may depend on the output of the other.
    fn reference(_: Results) -> Option<Self::Reference> {
        None
    }

    /// The network that it draws in place of the state's.
    fn own_network(_: &State) -> Option<Rc<Draft>> {
        None
    }

    /// The links that the reader has cut, which the lenses do without.
    fn cuts(_: &State) -> Vec<LinkId> {
        Vec::new()
    }

    /// The run step by step, if it has steps and some are known.
    fn story(_: Results<'_>) -> Option<Box<dyn Story + '_>> {
        None
    }

    /// Adds the numbers that a lesson may quote, about the run and the current step.
    fn facts(results: Results, facts: &mut Facts);

    /// The trace as a file, if it has one.
    fn export(_: Results<'_>) -> Option<Rows<'_>> {
        None
    }
}

/// The state, and what the current run's two jobs have put out for it so far.
#[derive(Clone, Copy)]
pub struct Results<'a> {
    pub state: &'a State,
    pub main: Option<&'a dyn Any>,
    pub reference: Option<&'a dyn Any>,
}

impl<'a> Results<'a> {
    /// The output of `R`'s own job.
    pub fn main<R: Run>(self) -> Option<&'a <R::Job as Job>::Output> {
        self.main?.downcast_ref()
    }

    /// The output of `R`'s reference job.
    pub fn reference<R: Run>(self) -> Option<&'a <R::Reference as Job>::Output> {
        self.reference?.downcast_ref()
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
    fn input_kind(&self) -> InputKind;
    fn lenses(&self) -> &'static [Lens];
    fn exercises(&self) -> Option<ExerciseGenerator>;
    fn settings(&self) -> &'static [&'static dyn AnySetting];
    fn title(&self) -> Phrase;
    fn job(&self, state: &State) -> Option<Box<dyn AnyJob>>;
    fn reference(&self, results: Results) -> Option<Box<dyn AnyJob>>;
    fn own_network(&self, state: &State) -> Option<Rc<Draft>>;
    fn cuts(&self, state: &State) -> Vec<LinkId>;
    fn story<'a>(&self, results: Results<'a>) -> Option<Box<dyn Story + 'a>>;
    fn facts(&self, results: Results, facts: &mut Facts);
    fn export<'a>(&self, results: Results<'a>) -> Option<Rows<'a>>;
    #[cfg(target_arch = "wasm32")]
    fn screen(&self, page: &Page) -> yew::Html;
    #[cfg(target_arch = "wasm32")]
    fn start(&self, purpose: Purpose, job: Encoded) -> Fallible<Slicer<Encoded>>;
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

    fn input_kind(&self) -> InputKind {
        R::INPUT_KIND
    }

    fn lenses(&self) -> &'static [Lens] {
        R::LENSES
    }

    fn exercises(&self) -> Option<ExerciseGenerator> {
        R::EXERCISES
    }

    fn settings(&self) -> &'static [&'static dyn AnySetting] {
        R::SETTINGS
    }

    fn title(&self) -> Phrase {
        <R as Run>::title()
    }

    fn job(&self, state: &State) -> Option<Box<dyn AnyJob>> {
        Some(Box::new(<R as Run>::job(state)?))
    }

    fn reference(&self, results: Results) -> Option<Box<dyn AnyJob>> {
        Some(Box::new(<R as Run>::reference(results)?))
    }

    fn own_network(&self, state: &State) -> Option<Rc<Draft>> {
        <R as Run>::own_network(state)
    }

    fn cuts(&self, state: &State) -> Vec<LinkId> {
        <R as Run>::cuts(state)
    }

    fn story<'a>(&self, results: Results<'a>) -> Option<Box<dyn Story + 'a>> {
        <R as Run>::story(results)
    }

    fn facts(&self, results: Results, facts: &mut Facts) {
        <R as Run>::facts(results, facts);
    }

    fn export<'a>(&self, results: Results<'a>) -> Option<Rows<'a>> {
        <R as Run>::export(results)
    }

    #[cfg(target_arch = "wasm32")]
    fn screen(&self, page: &Page) -> yew::Html {
        <R as Panel>::screen(page)
    }

    #[cfg(target_arch = "wasm32")]
    fn start(&self, purpose: Purpose, job: Encoded) -> Fallible<Slicer<Encoded>> {
        match purpose {
            Purpose::Main => start_encoded::<R::Job>(job),
            Purpose::Reference => start_encoded::<R::Reference>(job),
            Purpose::Routing => start_encoded::<super::RoutingJob>(job),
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
