//! The formats in which a network can be saved.

use super::{dot, graphml, scenario, table};
use crate::network::Draft;

/// A format to save in. [`open`](super::open) reads each of them back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    /// The scenario file.
    Scenario,
    /// Graphviz DOT, with name, positions and sessions.
    Dot,
    /// GraphML, with name, positions and sessions.
    GraphMl,
    /// An edge list, with sessions and lone nodes in comment lines.
    Csv,
}

impl Export {
    /// Every format, the native one first.
    pub const ALL: [Self; 4] = [Self::Scenario, Self::Dot, Self::GraphMl, Self::Csv];

    /// The file name's extension, without its dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Scenario => "json",
            Self::Dot => "dot",
            Self::GraphMl => "graphml",
            Self::Csv => "csv",
        }
    }

    /// The media type for a download.
    pub fn mime(self) -> &'static str {
        match self {
            Self::Scenario => "application/json",
            Self::Dot => "text/vnd.graphviz",
            Self::GraphMl => "application/graphml+xml",
            Self::Csv => "text/csv",
        }
    }

    /// The file for `draft`, which must pass [`Draft::check`].
    pub fn write(self, draft: &Draft) -> String {
        match self {
            Self::Scenario => scenario::write(draft),
            Self::Dot => dot::write(draft),
            Self::GraphMl => graphml::write(draft),
            Self::Csv => table::write(draft),
        }
    }
}
