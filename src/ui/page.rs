//! What every component is given: the state, the results, and a way to act.

use super::browser::lane::Lane;
use crate::app::needs::Known;
use crate::app::story::{self, Story};
use crate::app::{Action, App, Key, Word};
use crate::coding::{CodingError, Trace};
use crate::network::Point;
use std::ops::Deref;
use std::rc::Rc;
use yew::prelude::*;

/// A value that is compared by identity, which is all that a component needs to know.
pub struct Shared<T>(pub Rc<T>);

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
    pub app: Rc<App>,
    pub dispatch: Callback<Action>,
    /// Where the network's nodes are.
    pub positions: Shared<Vec<Point>>,
    pub main: Lane,
    pub reference: Lane,
    pub packets: Shared<Option<Result<Trace, CodingError>>>,
}

pub type Page = Shared<Snapshot>;

#[derive(Properties, PartialEq)]
pub struct PageProps {
    pub page: Page,
}

impl Snapshot {
    /// Lends out the results.
    pub fn known<T>(&self, read: impl FnOnce(Known) -> T) -> T {
        let packets = self.packets.as_ref().and_then(|sent| sent.as_ref().ok());
        read(Known {
            app: &self.app,
            main: &self.main.results(),
            reference: &self.reference.results(),
            packets,
        })
    }

    /// Lends out the current view's story and its current step.
    pub fn story<T>(&self, read: impl FnOnce(&dyn Story, usize) -> T) -> Option<T> {
        self.known(|known| {
            story::current(known).map(|story| read(&*story, story.settle(self.app.settings.step)))
        })
    }

    /// Changes whenever there are new results.
    pub fn revision(&self) -> (usize, usize) {
        (self.main.revision, self.reference.revision)
    }

    pub fn act(&self, action: Action) {
        self.dispatch.emit(action);
    }

    /// A click that does `action`.
    pub fn on(&self, action: Action) -> Callback<MouseEvent> {
        self.on_each(vec![action])
    }

    /// A click that does several things in turn.
    pub fn on_each(&self, actions: Vec<Action>) -> Callback<MouseEvent> {
        let dispatch = self.dispatch.clone();
        Callback::from(move |_| {
            actions
                .iter()
                .for_each(|action| dispatch.emit(action.clone()))
        })
    }

    /// A click that changes settings.
    pub fn on_set(&self, changes: &[(Key, &str)]) -> Callback<MouseEvent> {
        self.on(Action::Set(
            changes
                .iter()
                .map(|&(key, word)| (key, word.into()))
                .collect(),
        ))
    }

    /// A control's word that becomes a setting.
    pub fn setter(&self, key: Key) -> Callback<String> {
        self.dispatch
            .reform(move |word| Action::Set(vec![(key, word)]))
    }

    /// A click that draws the next seed.
    pub fn on_reseed(&self, key: Key) -> Callback<MouseEvent> {
        self.on(Action::set(
            key,
            &u32::read(&self.app.settings.get(key)).map_or(0, |seed| seed.wrapping_add(1)),
        ))
    }
}
