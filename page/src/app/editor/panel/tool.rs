//! What a tap or a drag on the drawing means under each tool.

use crate::app::Action;
use crate::app::editor::Edit;
use crate::player::common::{LINK, NODE, SESSION};
use crate::player::ui::{Drag, Dragged, Part, Tap};
use crate::player::{State, choice};
use butterfly_lab::figures::names::session_name;
use butterfly_lab::network::{Draft, NodeId, Point};
use butterfly_lab::numbers::rounded;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// Positions keep this many digits, so that files and links stay short.
const DIGITS: usize = 7;

choice! {
    pub enum Tool {
        Move { param: "move", label: say!(edit_tool_move) },
        Node { param: "node", label: say!(edit_tool_node) },
        Link { param: "link", label: say!(edit_tool_link) },
        Session { param: "session", label: say!(edit_tool_session) },
        Erase { param: "erase", label: say!(edit_tool_erase) },
    }
}

impl Tool {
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
    pub fn advice(self, state: &State) -> Phrase {
        let network = &state.network;
        match self {
            Self::Move => say!(edit_advice_move),
            Self::Node => say!(edit_advice_node),
            Self::Link => state.get(&NODE).map_or(say!(edit_advice_link), |node| {
                say!(edit_advice_link_end, name = network.node_name(node))
            }),
            Self::Session => state
                .get(&SESSION)
                .map_or(say!(edit_advice_session), |session| {
                    say!(
                        edit_advice_receivers,
                        session = session_name(network, session)
                    )
                }),
            Self::Erase => say!(edit_advice_erase),
        }
    }

    pub fn drag(self) -> Drag {
        if self == Self::Link {
            Drag::Connect
        } else {
            Drag::Move
        }
    }

    pub fn tap(
        self,
        state: &State,
        Tap {
            part,
            place,
            repeats,
        }: Tap,
    ) -> Action {
        let node = part.and_then(Part::node);
        match self {
            // The first click has changed what lies there.
            Self::Node | Self::Erase if repeats => Action::All(Vec::new()),
            Self::Move => select(part),
            Self::Node if node.is_some() => select(part),
            Self::Node => Action::Edit(Edit::AddNode(Some(tidy(place)))),
            Self::Link => state
                .get(&NODE)
                .zip(node)
                .map_or(select(part), |(from, to)| link(from, to)),
            Self::Session => match (node, state.get(&SESSION)) {
                (None, _) => SESSION.reset().into(),
                (Some(node), None) => Action::Edit(Edit::AddSession(node)),
                (Some(node), Some(id)) if state.network.session(id).source == node => {
                    Action::All(Vec::new())
                }
                (Some(node), Some(id)) => Action::Edit(Edit::ToggleReceiver(id, node)),
            },
            Self::Erase => match part {
                Some(Part::Node(node)) => Action::Edit(Edit::DeleteNode(node)),
                Some(Part::Link(link)) => Action::Edit(Edit::DeleteLink(link)),
                None => select(None),
            },
        }
    }

    pub fn drop(self, Dragged { node, place, onto }: Dragged) -> Action {
        if self == Self::Link {
            link(node, onto.unwrap_or(node))
        } else {
            Action::Edit(Edit::MoveNode(node, tidy(place)))
        }
    }
}

fn tidy(place: Point) -> Point {
    Point::new(rounded(place.x, DIGITS), rounded(place.y, DIGITS))
}

fn select(part: Option<Part>) -> Action {
    [
        NODE.to(part.and_then(Part::node)),
        LINK.to(part.and_then(Part::link)),
    ]
    .into()
}

fn link(from: NodeId, to: NodeId) -> Action {
    let add = (from != to).then_some(Action::Edit(Edit::AddLink(from, to)));
    Action::All([select(None)].into_iter().chain(add).collect())
}
