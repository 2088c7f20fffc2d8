//! What is written by each node, and where it covers no other node or label.

use super::area::text_width;
use super::{Area, Geometry, Role};
use crate::figures::names::separator;
use crate::figures::names::{listed, session_name};
use crate::network::{Draft, NodeId, Point, SessionId};
use crate::numbers::amount;
use crate::say;

/// With more sessions than this, only the one whose turn it is gets marked at its nodes.
const MARKED_SESSIONS: usize = 4;
/// A label has a halo and matters more than a clean link, so it may cross this many.
const MOST_CROSSINGS: usize = 6;
/// Room for a short note such as "2/3 ✓" in place of a role, in font sizes.
const LEAST_WIDTH: f64 = 2.4;

/// Room for words such as "needs a, b", in font sizes.
const WORDS_WIDTH: f64 = 6.5;
/// The height of a tray of packets, in font sizes.
pub const TRAY: f64 = 2.2;

/// A node's part in a session.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Membership {
    Source(SessionId),
    Receiver(SessionId),
}

/// The parts of `node` that are marked while it is the `current` session's turn.
pub fn memberships(network: &Draft, node: NodeId, current: Option<SessionId>) -> Vec<Membership> {
    let is_marked =
        |id: &SessionId| network.sessions.len() <= MARKED_SESSIONS || current == Some(*id);
    let part = |id| match network.session(id) {
        session if session.source == node => Some(Membership::Source(id)),
        session => session
            .receivers
            .contains(&node)
            .then_some(Membership::Receiver(id)),
    };
    network
        .session_ids()
        .filter(is_marked)
        .filter_map(part)
        .collect()
}

/// The node's role in full and in brief, if it has one.
fn roles(network: &Draft, node: NodeId) -> Vec<String> {
    let mut sends = Vec::new();
    let mut wants = Vec::new();
    for membership in memberships(network, node, None) {
        match membership {
            Membership::Source(id) => sends.push(id),
            Membership::Receiver(id) => wants.push(session_name(network, id)),
        }
    }
    if network.sessions.len() == 1 {
        let source = sends.first().map(|_| say!(node_source));
        let role = source.or(wants.first().map(|_| say!(node_receiver)));
        let brief = session_name(network, SessionId(0));
        return role.map_or(Vec::new(), |role| vec![role.to_string(), brief]);
    }
    let sending = sends.iter().map(|&id| {
        let demand = amount(network.session(id).demand);
        say!(
            node_sends,
            session = session_name(network, id),
            demand = demand
        )
        .to_string()
    });
    let wanting =
        (!wants.is_empty()).then(|| say!(node_wants, sessions = listed(&wants)).to_string());
    let full = sending
        .chain(wanting)
        .collect::<Vec<_>>()
        .join(&separator());
    let names = sends.iter().map(|&id| session_name(network, id));
    let brief = names.chain(wants).collect::<Vec<_>>().join(" ");
    if full.is_empty() {
        Vec::new()
    } else {
        vec![full, brief]
    }
}

/// Gives each node its label. Those with a role come first.
pub(super) fn place(network: &Draft, geometry: &mut Geometry, trays: bool, own: &[Role]) {
    // Receivers often stand in one row, where it would be a muddle if only some had room for words.
    let receivers = own.iter().filter(|role| role.is_receiver).count() as f64;
    let is_tight = receivers * WORDS_WIDTH * geometry.sizes.font > geometry.size.x;
    let captions = |node: usize| match own.get(node) {
        Some(role) => role
            .captions
            .iter()
            .skip((is_tight && role.is_receiver).into())
            .cloned()
            .collect(),
        None => roles(network, NodeId(node)),
    };
    let mut nodes: Vec<_> = (0..network.nodes.len())
        .map(|node| (node, captions(node)))
        .collect();
    nodes.sort_by_key(|(_, roles)| roles.is_empty());
    for (node, roles) in nodes {
        // Trays stand close together, so they take the brief wording at once.
        let is_receiver = network
            .sessions
            .iter()
            .any(|session| session.receivers.contains(&NodeId(node)));
        let trays = trays && is_receiver;
        let fit = |role: Option<String>| {
            let size = label_size(geometry, node, role.as_deref(), trays)?;
            Some((best_area(geometry, geometry.nodes[node].at, size)?, role))
        };
        let fitting = roles
            .into_iter()
            .skip(usize::from(trays))
            .map(Some)
            .filter_map(fit);
        let clearest = fitting.min_by_key(|(area, _)| geometry.crossings(area) > 0);
        let found = clearest.or_else(|| fit(None));
        if let Some((area, role)) = found {
            geometry.nodes[node].label = Some(area);
            geometry.nodes[node].role = role;
        }
    }
}

fn label_size(geometry: &Geometry, node: usize, role: Option<&str>, trays: bool) -> Option<Point> {
    let sizes = geometry.sizes;
    let name = (!sizes.names_inside).then_some(geometry.nodes[node].name.as_str());
    let texts: Vec<_> = name
        .into_iter()
        .chain(role.into_iter().flat_map(str::lines))
        .collect();
    let width = texts
        .iter()
        .map(|text| text_width(text, 0.9 * sizes.font))
        .reduce(f64::max)?;
    let least = if role.is_some() {
        LEAST_WIDTH * sizes.font
    } else {
        0.0
    };
    let tray = if trays && role.is_some() { TRAY } else { 0.0 };
    Some(Point::new(
        width.max(least),
        (1.15 * texts.len() as f64 + tray) * sizes.font,
    ))
}

/// The free place around `origin` that crosses the fewest links.
fn best_area(geometry: &Geometry, origin: Point, size: Point) -> Option<Area> {
    // Below or above first, whichever faces the edge of the picture.
    let out = if origin.y > 0.5 * geometry.size.y {
        1.0
    } else {
        -1.0
    };
    let sides = [(0.0, out), (1.0, 0.0), (-1.0, 0.0), (0.0, -out)];
    let corners = [(0.7, 0.7), (-0.7, 0.7), (0.7, -0.7), (-0.7, -0.7)];
    let beside = |(x, y)| {
        let gap = geometry.sizes.radius + 6.0;
        let mut area = Area::beside(origin, Point::new(x, y), gap, size);
        // Above or below, a label may slide sideways to stay in the picture.
        if x == 0.0 && (0.0..geometry.size.x).contains(&origin.x) && size.x + 1.0 < geometry.size.x
        {
            area.middle.x = area
                .middle
                .x
                .clamp(area.half.x, geometry.size.x - area.half.x - 0.01);
        }
        area
    };
    let free = sides
        .into_iter()
        .chain(corners)
        .map(beside)
        .filter(|area| geometry.is_free(area));
    let counted = free.map(|area| (geometry.crossings(&area), area));
    let (crossings, area) = counted.min_by_key(|candidate| candidate.0)?;
    (crossings <= MOST_CROSSINGS).then_some(area)
}
