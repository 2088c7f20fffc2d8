//! Why packets cannot be planned or sent.

use super::limits;
use crate::network::NetworkError;
use crate::say;
use crate::text::Phrase;

/// A request that is refused. Links and sessions are numbered from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.phrase())]
pub enum CodingError {
    /// The network has too many sessions.
    Network(NetworkError),
    /// The message has this many bytes.
    MessageTooLong(usize),
    /// The cap on the generation size is out of range.
    Generation(usize),
    /// The number of extra packets is out of range.
    Extra(usize),
    /// The loss rate is no probability.
    Loss,
    /// A cut names a link that does not exist.
    UnknownLink(usize),
    /// Trials name a session that does not exist.
    UnknownSession(usize),
    /// Trials name a session that sends nothing.
    NoWholePacket(usize),
    /// λ or the flows are unusable.
    Flow,
    /// The plan was made for another network.
    ForeignPlan,
    /// The hand-picked vectors do not fit the plan or the field.
    HandPicked,
    /// The work would freeze the page.
    TooLarge,
}

impl CodingError {
    fn phrase(&self) -> Phrase {
        match self {
            Self::Network(error) => Phrase::verbatim(error),
            Self::MessageTooLong(bytes) => say!(
                error_message_length,
                bytes = bytes,
                limit = limits::MESSAGE_BYTES
            ),
            Self::Generation(packets) => say!(
                error_generation,
                packets = packets,
                limit = limits::GENERATION
            ),
            Self::Extra(packets) => say!(error_extra, packets = packets, limit = limits::EXTRA),
            Self::Loss => say!(error_loss),
            Self::UnknownLink(link) => say!(error_unknown_link, link = link),
            Self::UnknownSession(session) => say!(error_unknown_session, session = session),
            Self::NoWholePacket(session) => say!(error_no_whole_packet, session = session),
            Self::Flow => say!(error_flow),
            Self::ForeignPlan => say!(error_foreign_plan),
            Self::HandPicked => say!(error_hand_picked),
            Self::TooLarge => say!(error_too_large),
        }
    }
}
