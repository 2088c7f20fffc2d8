//! What networks, links and sessions are called on the screen.

use crate::coding::board::{Cut, Puzzle, Receiver};
use crate::network::{Draft, LinkId, SessionId, presets};
use crate::numbers::amount;
use crate::oracle::OracleKind;
use crate::say;
use crate::text::{Language, Phrase};

/// A link by its ends, `4→10`, since a bare number reads as a weight. The later
/// of parallel links are told apart by a count: `4→10 (2)`.
pub fn link_name(network: &Draft, id: LinkId) -> String {
    ends_joined(network, id, '→')
}

/// The same, but `4↔10` for either direction of a shared link.
pub fn edge_name(network: &Draft, id: LinkId) -> String {
    let is_shared = network.link(id).shares_with.is_some();
    ends_joined(network, network.edge(id), if is_shared { '↔' } else { '→' })
}

fn ends_joined(network: &Draft, id: LinkId, arrow: char) -> String {
    let link = network.link(id);
    let [from, to] = [link.from, link.to].map(|end| network.node_name(end));
    let name = format!("{from}{arrow}{to}");
    let earlier = network.links[..id.0].iter();
    match earlier
        .filter(|other| (other.from, other.to) == (link.from, link.to))
        .count()
    {
        0 => name,
        twins => format!("{name} ({})", twins + 1),
    }
}

/// A path by its nodes, `1→3→8`, without the middle of a long one.
pub fn path_name(network: &Draft, links: &[LinkId]) -> String {
    const MOST_NODES: usize = 7;
    let start = links.first().map(|&link| network.link(link).from);
    let nodes = start
        .into_iter()
        .chain(links.iter().map(|&link| network.link(link).to));
    let mut names: Vec<_> = nodes.map(|node| network.node_name(node)).collect();
    if names.len() > MOST_NODES {
        names.splice(MOST_NODES / 2..names.len() - MOST_NODES / 2, ["⋯"]);
    }
    names.join("→")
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

/// The bundle that starts with this session, by its source.
pub fn bundle_name(network: &Draft, first: SessionId) -> String {
    say!(
        bundle_named,
        name = network.node_name(network.session(first).source)
    )
    .to_string()
}

/// A link's capacity for a table, marked if the other direction draws on it too.
pub fn written_capacity(network: &Draft, id: LinkId) -> String {
    let link = network.link(id);
    let mark = link.shares_with.map_or("", |_| "↔ ");
    format!("{mark}{}", amount(link.capacity))
}

/// `8, 10 and 12`.
pub fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    let mut items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() {
        return last;
    }
    say!(list_and, others = items.join(&separator()), last = last).to_string()
}

/// What stands between the items of a list.
pub fn separator() -> String {
    say!(list_separator).to_string()
}

/// What the preset with this `key` is called.
pub fn preset_name(key: &str) -> Phrase {
    match key {
        "extended-butterfly" => say!(preset_extended_butterfly),
        "butterfly" => say!(preset_butterfly),
        "undirected-butterfly" => say!(preset_undirected_butterfly),
        "combination-4-2" => say!(preset_combination, n = 4, k = 2),
        "combination-5-3" => say!(preset_combination, n = 5, k = 3),
        "backbone" => say!(preset_backbone),
        "thin-path" => say!(preset_thin_path),
        "triangle" => say!(preset_triangle),
        "skutella" => say!(preset_skutella),
        "long-and-short" => say!(preset_long_and_short),
        other => Phrase::verbatim(other),
    }
}

/// A network's name, in the current language if it is a preset's.
pub fn network_name(network: &Draft) -> String {
    if Language::current() == Language::ENGLISH {
        return network.name.clone();
    }
    match presets::key_named(&network.name) {
        Some(key) => preset_name(key).to_string(),
        None => network.name.clone(),
    }
}

/// What the page calls a kind of oracle.
pub fn oracle_name(kind: OracleKind) -> Phrase {
    match kind {
        OracleKind::Exact => say!(oracle_exact),
        OracleKind::Greedy => say!(oracle_greedy),
    }
}

/// A receiver of a puzzle: its node, or the disks that it reads.
pub fn receiver_name(puzzle: &Puzzle, receiver: &Receiver) -> String {
    let names = listed(
        receiver
            .nodes
            .iter()
            .map(|&it| puzzle.network().node_name(it)),
    );
    match receiver.failed {
        Some(_) => say!(puzzle_reader, disks = names).to_string(),
        None => names,
    }
}

/// Why `cut` rules out every code for `puzzle`.
pub fn cut_reason(puzzle: &Puzzle, cut: &Cut) -> Phrase {
    say!(
        puzzle_cut,
        symbols = listed(cut.symbols.iter().map(|&it| &puzzle.symbols()[it])),
        receiver = receiver_name(puzzle, &puzzle.receivers()[cut.receiver]),
        count = cut.links.len(),
        links = listed(cut.links.iter().map(|&it| link_name(puzzle.network(), it))),
    )
}
