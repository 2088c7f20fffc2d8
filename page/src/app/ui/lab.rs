//! What the frame's components are given: the app, the player's page, and a way to act.

use crate::app::{Action, App};
use crate::player::ui::{Page, Shared};
use std::rc::Rc;
use yew::prelude::*;

/// One rendering's view of the whole app.
pub struct Snapshot {
    pub app: Rc<App>,
    pub page: Page,
    pub dispatch: Callback<Action>,
}

pub type Lab = Shared<Snapshot>;

#[derive(Properties, PartialEq)]
pub struct LabProps {
    pub lab: Lab,
}

impl Snapshot {
    pub fn act(&self, action: Action) {
        self.dispatch.emit(action);
    }

    /// A click that does `action`.
    pub fn on(&self, action: Action) -> Callback<MouseEvent> {
        self.dispatch.reform(move |_| action.clone())
    }
}
