//! What links and sessions are called on the screen.

use crate::network::{Draft, LinkId, SessionId};
use crate::say;

/// A link by its ends, `4→10`, since a bare number reads as a weight. The later
/// of parallel links are told apart by a count: `4→10 (2)`.
pub fn link_name(network: &Draft, id: LinkId) -> String {
    let link = network.link(id);
    let name = format!(
        "{}→{}",
        network.node_name(link.from),
        network.node_name(link.to)
    );
    let earlier = network.links[..id.0].iter();
    match earlier
        .filter(|other| (other.from, other.to) == (link.from, link.to))
        .count()
    {
        0 => name,
        twins => format!("{name} ({})", twins + 1),
    }
}

/// A session by a letter that names no node, or else as `S1`, `S2`, ….
pub fn session_name(network: &Draft, id: SessionId) -> String {
    let is_free = |&first: &char| {
        let letters = || (first..='Z').take(network.sessions.len());
        let is_taken = |name: &str| name.len() == 1 && letters().any(|c| name.starts_with(c));
        letters().count() == network.sessions.len()
            && !network.nodes.iter().any(|node| is_taken(&node.name))
    };
    let letter = ['A', 'P']
        .into_iter()
        .find(is_free)
        .and_then(|first| (first..).nth(id.0));
    letter.map_or_else(|| format!("S{}", id.number()), String::from)
}

/// `8, 10 and 12`.
pub fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    let mut items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() {
        return last;
    }
    say!(list_and, others = items.join(", "), last = last).to_string()
}
