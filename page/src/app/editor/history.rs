//! The versions of a network that Undo and Redo go to.

use butterfly_lab::network::Draft;
use std::rc::Rc;

/// How many edits can be undone.
const LONGEST: usize = 200;

/// Earlier and later versions of the current network.
#[derive(Clone, Debug, Default)]
pub struct History {
    earlier: Vec<Rc<Draft>>,
    later: Vec<Rc<Draft>>,
}

impl History {
    /// Keeps the version that an edit replaces.
    pub fn record(&mut self, network: Rc<Draft>) {
        self.earlier
            .drain(..self.earlier.len().saturating_sub(LONGEST - 1));
        self.earlier.push(network);
        self.later.clear();
    }

    /// The version before the `current` one.
    pub fn undo(&mut self, current: Rc<Draft>) -> Option<Rc<Draft>> {
        self.earlier.pop().inspect(|_| self.later.push(current))
    }

    /// The version after the `current` one.
    pub fn redo(&mut self, current: Rc<Draft>) -> Option<Rc<Draft>> {
        self.later.pop().inspect(|_| self.earlier.push(current))
    }

    /// Whether there is an earlier version.
    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    /// Whether there is a later version.
    pub fn can_redo(&self) -> bool {
        !self.later.is_empty()
    }
}
