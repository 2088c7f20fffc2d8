//! What a lesson can point at.

use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::{Draft, LinkId, NodeId};

/// A thing on the screen.
#[derive(Debug, PartialEq)]
pub enum Pointer<'a> {
    Link(LinkId),
    Node(NodeId),
    /// The element with this `data-part`. The name is safe inside a style sheet.
    Part(&'a str),
}

impl<'a> Pointer<'a> {
    /// What `link 4→10`, `node y` or a part's name stands for.
    pub fn read(words: &'a str, network: &Draft) -> Option<Self> {
        match words.split_once(' ') {
            Some(("link", name)) => {
                let name = name.replace("->", "→");
                let mut links = network.link_ids();
                links
                    .find(|&link| link_name(network, link) == name)
                    .map(Self::Link)
            }
            Some(("node", name)) => network.node_named(name).map(Self::Node),
            _ => {
                let is_name = |c: char| c.is_ascii_alphanumeric() || c == '-';
                words.chars().all(is_name).then_some(Self::Part(words))
            }
        }
    }

    /// Its CSS selector.
    pub fn selector(&self) -> String {
        match self {
            Self::Link(link) => format!(".link[data-link=\"{}\"]", link.number()),
            Self::Node(node) => format!("[data-node=\"{}\"]", node.number()),
            Self::Part(name) => format!("[data-part=\"{name}\"]"),
        }
    }
}
