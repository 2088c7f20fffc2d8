//! Why packets cannot be planned or sent.

use super::limits;

/// A request that is refused. Links and sessions are numbered from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum CodingError {
    /// The message has this many bytes.
    #[error("the message has {0} bytes, over the limit of {limit}", limit = limits::MESSAGE_BYTES)]
    MessageTooLong(usize),
    /// The cap on the generation size is out of range.
    #[error("a generation must have 1 to {limit} packets, not {0}", limit = limits::GENERATION)]
    Generation(usize),
    /// The number of extra packets is out of range.
    #[error("{0} extra packets a link is over the limit of {limit}", limit = limits::EXTRA)]
    Extra(usize),
    /// The loss rate is no probability.
    #[error("the loss rate must be between 0 and 1")]
    Loss,
    /// A cut names a link that does not exist.
    #[error("there is no link {0} to cut")]
    UnknownLink(usize),
    /// Trials name a session that does not exist.
    #[error("there is no session {0}")]
    UnknownSession(usize),
    /// Trials name a session that sends nothing.
    #[error("session {0} gets no whole packet; allow a larger generation")]
    NoWholePacket(usize),
    /// λ or the flows are unusable.
    #[error("the flow needs a positive λ and a finite load for every session and link")]
    Flow,
    /// The plan was made for another network.
    #[error("the packet plan does not belong to this network")]
    ForeignPlan,
    /// The hand-picked vectors do not fit the plan or the field.
    #[error(
        "a hand-picked code needs one session and, for each packet that its source sends, one field element per source packet"
    )]
    HandPicked,
    /// The work would freeze the page.
    #[error("too many packets to simulate; choose a smaller generation or network")]
    TooLarge,
}
