//! The formats that are read.

use crate::say;
use crate::text::Phrase;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Scenario,
    EdgeList,
    Matrix,
    GraphMl,
    Gml,
    Dot,
    NodeLink,
    Dimacs,
    Sndlib,
    Stp,
    Repetita,
}

impl Format {
    pub fn name(self) -> Phrase {
        match self {
            Self::Scenario => say!(file_format_scenario),
            Self::EdgeList => say!(file_format_edge_list),
            Self::Matrix => say!(file_format_matrix),
            Self::GraphMl => say!(file_format_graphml),
            Self::Gml => say!(file_format_gml),
            Self::Dot => say!(file_format_dot),
            Self::NodeLink => say!(file_format_node_link),
            Self::Dimacs => say!(file_format_dimacs),
            Self::Sndlib => say!(file_format_sndlib),
            Self::Stp => say!(file_format_stp),
            Self::Repetita => Phrase::verbatim("REPETITA"),
        }
    }
}
