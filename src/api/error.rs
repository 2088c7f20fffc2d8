//! The one error type of the stable interface.

/// Why a scenario was refused or a run failed. The message names the cause and
/// its place; its wording may change.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    pub(crate) fn new(cause: impl ToString) -> Self {
        Self(cause.to_string())
    }
}
