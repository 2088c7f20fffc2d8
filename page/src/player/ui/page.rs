//! What every component is given: the state, the results, and a way to act.

use super::{JobHandle, Purpose, use_job};
use crate::player::{Action, Optima, Param, Results, RoutingJob, Setting, State, Story};
use butterfly_lab::figures::layout;
use butterfly_lab::network::{Draft, Point};
use std::ops::Deref;
use std::rc::Rc;
use yew::prelude::*;

/// A value that is compared by identity, which is all that a component needs to know.
pub struct Shared<T>(pub Rc<T>);

impl<T> Shared<T> {
    pub fn new(value: T) -> Self {
        Self(Rc::new(value))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// One rendering's view of everything.
pub struct Snapshot {
    pub state: State,
    pub dispatch: Callback<Action>,
    /// The network in the picture, which is the state's unless the run has its own.
    pub drawn: Shared<Draft>,
    /// Where its nodes are.
    pub positions: Shared<Vec<Point>>,
    pub main: JobHandle,
    pub reference: JobHandle,
    routing: JobHandle,
}

pub type Page = Shared<Snapshot>;

#[derive(Properties, PartialEq)]
pub struct PageProps {
    pub page: Page,
}

/// Keeps the workers on what `state` needs, and returns what they have so far.
#[hook]
pub fn use_page(state: State, dispatch: Callback<Action>) -> Page {
    let view = state.settings.view;
    let main = use_job(view, Purpose::Main, view.job(&state));
    let reference = view.reference(Results {
        state: &state,
        main: main.output().as_deref(),
        reference: None,
    });
    // An equal network keeps its identity, and so its geometry.
    let own = use_memo(view.own_network(&state), Option::clone);
    let drawn = Shared(Option::clone(&own).unwrap_or_else(|| state.network.clone()));
    Shared::new(Snapshot {
        positions: Shared(use_memo(drawn.clone(), |network| {
            layout::positions(network)
        })),
        drawn,
        reference: use_job(view, Purpose::Reference, reference),
        routing: use_job(view, Purpose::Routing, RoutingJob::for_lens(&state)),
        main,
        state,
        dispatch,
    })
}

impl Snapshot {
    /// What its files are named after: its network, or a run that has none.
    pub fn file_stem(&self) -> String {
        let view = self.state.settings.view;
        let has_network = view.input_kind().is_network();
        super::host::file_stem(if has_network {
            &self.drawn.name
        } else {
            view.name()
        })
    }

    pub fn network(&self) -> Shared<Draft> {
        Shared(self.state.network.clone())
    }

    pub fn jobs(&self) -> [&JobHandle; 3] {
        [&self.main, &self.reference, &self.routing]
    }

    /// Whether no more results are to come.
    pub fn is_settled(&self) -> bool {
        self.jobs().iter().all(|job| !job.is_running())
    }

    /// Changes whenever there are new results.
    pub fn revision(&self) -> [usize; 3] {
        self.jobs().map(|job| job.revision)
    }

    /// Lends out the results.
    pub fn results<T>(&self, read: impl FnOnce(Results) -> T) -> T {
        read(Results {
            state: &self.state,
            main: self.main.output().as_deref(),
            reference: self.reference.output().as_deref(),
        })
    }

    /// Lends out the best routing, while its trees are drawn.
    pub fn routing<T>(&self, read: impl FnOnce(Option<&Optima>) -> T) -> T {
        let output = self.routing.output();
        read(output.as_deref().and_then(|any| any.downcast_ref()))
    }

    /// Lends out the run's story and its current step.
    pub fn story<T>(&self, read: impl FnOnce(&dyn Story, usize) -> T) -> Option<T> {
        self.results(|results| {
            let story = results.story()?;
            Some(read(&*story, story.settle(self.state.settings.step)))
        })
    }

    pub fn act(&self, action: impl Into<Action>) {
        self.dispatch.emit(action.into());
    }

    /// A click that does `action`.
    pub fn on(&self, action: impl Into<Action>) -> Callback<MouseEvent> {
        let action = action.into();
        self.dispatch.reform(move |_| action.clone())
    }

    /// Takes a control's value for `setting`.
    pub fn setter<T: Param>(&self, setting: &'static Setting<T>) -> Callback<T> {
        self.dispatch.reform(|value| setting.to(value).into())
    }
}
