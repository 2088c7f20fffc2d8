//! What can be pointed at in the picture.

use crate::player::Param;
use crate::player::ui::browser::closest;
use butterfly_lab::network::{LinkId, NodeId};
use web_sys::Event;

/// A node or a link.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Node(NodeId),
    Link(LinkId),
}

impl Part {
    /// The part that an event happened to.
    pub fn of(event: &Event) -> Option<Self> {
        let element = closest(event, "[data-node], [data-link]")?;
        let node = || NodeId::read(&element.get_attribute("data-node")?).map(Self::Node);
        node().or_else(|| LinkId::read(&element.get_attribute("data-link")?).map(Self::Link))
    }

    pub fn link(self) -> Option<LinkId> {
        match self {
            Self::Link(link) => Some(link),
            Self::Node(_) => None,
        }
    }

    pub fn node(self) -> Option<NodeId> {
        match self {
            Self::Node(node) => Some(node),
            Self::Link(_) => None,
        }
    }
}
