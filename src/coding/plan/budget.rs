//! A bound on the work of planning, counted so that it is the same on every machine.

use crate::coding::{CodingError, limits};

/// The steps that are left.
pub(super) struct Budget(u64);

impl Budget {
    pub(super) fn new() -> Self {
        Self(limits::PLANNING_STEPS)
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), CodingError> {
        self.0 = self
            .0
            .checked_sub(steps as u64)
            .ok_or(CodingError::TooLarge)?;
        Ok(())
    }
}
