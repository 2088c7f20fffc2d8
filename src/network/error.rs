//! What can be wrong with a network, and where.

use super::limits;
use crate::numbers::count;
use crate::say;
use crate::text::Phrase;

/// A fault in a scenario. Nodes, links and sessions are numbered from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.phrase())]
pub enum NetworkError {
    Syntax(String),
    Version(u64),
    TooMany {
        what: Phrase,
        count: usize,
        limit: usize,
    },
    NotSeparate(usize),
    EmptyName(usize),
    RepeatedName {
        number: usize,
        name: String,
    },
    Position(String),
    UnknownNode {
        place: String,
        name: String,
    },
    SelfLoop {
        link: usize,
        name: String,
    },
    Capacity {
        link: usize,
        value: f64,
    },
    Cost {
        link: usize,
        value: f64,
    },
    NoOpposite(usize),
    SharingNeedsVersion(usize),
    UnequalDirections {
        links: [usize; 2],
        ends: [String; 2],
    },
    Demand {
        session: usize,
        value: f64,
    },
    SourceReceives {
        session: usize,
        name: String,
    },
    RepeatedReceiver {
        session: usize,
        name: String,
    },
    NoSession,
    NoReceiver(usize),
    Unreachable {
        session: usize,
        from: String,
        to: String,
    },
}

impl NetworkError {
    fn phrase(&self) -> Phrase {
        match self {
            Self::Syntax(cause) => say!(error_syntax, cause = cause),
            Self::Version(version) => say!(error_version, version = version),
            Self::TooMany {
                what,
                count: found,
                limit,
            } => {
                say!(
                    error_too_many,
                    count = count(*found),
                    what = what,
                    limit = count(*limit)
                )
            }
            Self::NotSeparate(sessions) => say!(
                error_not_separate,
                sessions = count(*sessions),
                limit = limits::SEPARATE_SESSIONS
            ),
            Self::EmptyName(node) => say!(error_empty_name, node = node),
            Self::RepeatedName { number, name } => {
                say!(error_repeated_name, node = number, name = name)
            }
            Self::Position(name) => say!(error_position, name = name),
            Self::UnknownNode { place, name } => {
                say!(error_unknown_node, place = place, name = name)
            }
            Self::SelfLoop { link, name } => say!(error_self_loop, link = link, name = name),
            Self::Capacity { link, value } => {
                say!(error_capacity, link = link, value = format!("{value:?}"))
            }
            Self::Cost { link, value } => {
                say!(error_cost, link = link, value = format!("{value:?}"))
            }
            Self::NoOpposite(link) => say!(error_no_opposite, link = link),
            Self::SharingNeedsVersion(link) => say!(error_sharing_version, link = link),
            Self::UnequalDirections { links, ends } => say!(
                error_unequal_directions,
                first = links[0],
                second = links[1],
                from = ends[0],
                to = ends[1]
            ),
            Self::Demand { session, value } => say!(
                error_demand,
                session = session,
                value = format!("{value:?}")
            ),
            Self::SourceReceives { session, name } => {
                say!(error_source_receives, session = session, name = name)
            }
            Self::RepeatedReceiver { session, name } => {
                say!(error_repeated_receiver, session = session, name = name)
            }
            Self::NoSession => say!(error_no_session),
            Self::NoReceiver(session) => say!(error_no_receiver, session = session),
            Self::Unreachable { session, from, to } => {
                say!(error_unreachable, session = session, from = from, to = to)
            }
        }
    }
}
