//! What a tap or a drag on the drawing means under each tool.

use crate::app::{Action, App, Edit, Key, Word};
use crate::network::{Draft, NodeId, Point};
use crate::phrase;
use crate::text::Phrase;
use crate::ui::network::Part;

#[derive(Clone, Copy, PartialEq)]
pub enum Tool {
    Move,
    Node,
    Link,
    Session,
    Erase,
}

fn select(part: Option<Part>) -> Action {
    let node = if let Some(Part::Node(node)) = part {
        Some(node)
    } else {
        None
    };
    Action::Set(vec![
        (Key::Node, node.word()),
        (Key::Link, part.and_then(Part::link).word()),
    ])
}

impl Tool {
    pub const ALL: [(Self, &str); 5] = [
        (Self::Move, "move"),
        (Self::Node, "node"),
        (Self::Link, "link"),
        (Self::Session, "session"),
        (Self::Erase, "erase"),
    ];

    pub fn named(word: &str) -> Self {
        Self::ALL
            .iter()
            .find(|tool| tool.1 == word)
            .map_or(Self::Move, |tool| tool.0)
    }

    pub fn word(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    /// The tool for what a newly opened network lacks first.
    pub fn first_for(network: &Draft) -> Self {
        match (
            network.nodes.len(),
            network.links.len(),
            network.sessions.len(),
        ) {
            (0, ..) => Self::Node,
            (_, 0, _) => Self::Link,
            (.., 0) => Self::Session,
            _ => Self::Move,
        }
    }

    /// What to do next with this tool.
    pub fn advice(self, app: &App) -> Phrase {
        match (self, app.settings.node, app.settings.session) {
            (Self::Link, Some(node), _) => {
                phrase!("tool.link.second", name = app.network.node_name(node))
            }
            (Self::Session, _, Some(session)) => {
                phrase!("tool.session.second", session = session.number())
            }
            _ => phrase!(&format!("tool.{}.advice", self.word())),
        }
    }

    /// A tap on `part`, or else on the background at `place`.
    pub fn tap(self, app: &App, part: Option<Part>, place: Point) -> Vec<Action> {
        let (settings, edit) = (&app.settings, |edit| vec![Action::Edit(edit)]);
        match (self, part) {
            (Self::Node, None | Some(Part::Link(_))) => edit(Edit::AddNode(Some(place))),
            (Self::Link, Some(Part::Node(to))) => match settings.node {
                Some(from) => link(from, to),
                None => vec![select(part)],
            },
            (Self::Session, Some(Part::Node(node))) => match settings.session {
                Some(session) if app.network.sessions[session.0].source != node => {
                    edit(Edit::ToggleReceiver(session, node))
                }
                Some(_) => Vec::new(),
                None => edit(Edit::AddSession(node)),
            },
            (Self::Session, _) => vec![Action::Set(vec![(Key::Session, String::new())])],
            (Self::Erase, Some(Part::Node(node))) => edit(Edit::DeleteNode(node)),
            (Self::Erase, Some(Part::Link(link))) => edit(Edit::DeleteLink(link)),
            _ => vec![select(part)],
        }
    }

    /// A drag of `node` that ends at `place`, perhaps on another node.
    pub fn drop(self, node: NodeId, place: Point, onto: Option<NodeId>) -> Vec<Action> {
        match self {
            Self::Link => onto.map(|to| link(node, to)).unwrap_or_default(),
            _ => vec![Action::Edit(Edit::MoveNode(node, place))],
        }
    }
}

fn link(from: NodeId, to: NodeId) -> Vec<Action> {
    [select(None)]
        .into_iter()
        .chain((from != to).then_some(Action::Edit(Edit::AddLink(from, to))))
        .collect()
}
