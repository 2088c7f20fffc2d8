//! What can be wrong with a network, and where.

/// A fault in a scenario. Nodes, links and sessions are numbered from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum NetworkError {
    #[error("not a valid scenario file: {0}")]
    Syntax(String),
    #[error(
        "the file has version {0}, but this release reads only version 1; if the file is newer, use a newer Butterfly Lab"
    )]
    Version(u64),
    #[error("{count} {what} is over the limit of {limit}")]
    TooMany {
        what: &'static str,
        count: usize,
        limit: usize,
    },
    #[error("node {0} has an empty name")]
    EmptyName(usize),
    #[error("node {number}: the name \"{name}\" is already taken")]
    RepeatedName { number: usize, name: String },
    #[error("node \"{0}\": give both x and y as finite numbers, or neither")]
    Position(String),
    #[error("{place}: there is no node \"{name}\"")]
    UnknownNode { place: String, name: String },
    #[error("link {link} leads from node \"{name}\" to itself")]
    SelfLoop { link: usize, name: String },
    #[error("link {link}: the capacity must be a positive number (1e-100 to 1e100), not {value:?}")]
    Capacity { link: usize, value: f64 },
    #[error(
        "session {session}: the demand must be a positive number (1e-100 to 1e100), not {value:?}"
    )]
    Demand { session: usize, value: f64 },
    #[error("session {session}: the source \"{name}\" is among its own receivers")]
    SourceReceives { session: usize, name: String },
    #[error("session {session}: the receiver \"{name}\" is listed twice")]
    RepeatedReceiver { session: usize, name: String },
    #[error("the network has no session yet: choose a source and its receivers")]
    NoSession,
    #[error("session {0} has no receiver yet")]
    NoReceiver(usize),
    #[error("session {session}: no path leads from the source \"{from}\" to the receiver \"{to}\"")]
    Unreachable {
        session: usize,
        from: String,
        to: String,
    },
}
