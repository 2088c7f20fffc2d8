//! The puzzle that a network with capacities and sessions poses.

use super::file::VERSION;
use super::reading::{at_most, topological};
use super::{
    BoardError, FileLink, FileNode, MOST_LINKS, MOST_NODES, MOST_SYMBOLS, Puzzle, PuzzleFile, Words,
};
use crate::network::{Draft, Node};
use crate::say;

/// Two capacities within this share of each other are equal.
const NOISE: f64 = 1e-9;

impl Puzzle {
    /// Each link becomes as many as its capacity holds of the largest unit that divides all. Each
    /// session gets as many symbols as its min cut, and fewer while some receiver cannot take in
    /// those of all its sessions.
    pub fn on(network: &Draft) -> Result<Self, BoardError> {
        at_most(network.nodes.len(), MOST_NODES, say!(error_word_nodes))?;
        at_most(network.links.len(), MOST_LINKS, say!(error_word_links))?;
        at_most(
            network.sessions.len(),
            MOST_SYMBOLS,
            say!(error_word_sessions),
        )?;
        topological(network)?;
        let unit = unit(network).ok_or(say!(puzzle_capacities, limit = MOST_LINKS))?;
        let size = |session| {
            let least = network.min_cuts(session).into_iter().reduce(f64::min);
            ((least.unwrap_or(0.0) / unit).round() as usize).clamp(1, MOST_SYMBOLS)
        };
        let mut sizes: Vec<_> = network.session_ids().map(size).collect();
        loop {
            if sizes.iter().sum::<usize>() <= MOST_SYMBOLS {
                let puzzle = Self::new(file(network, unit, &sizes))?;
                if puzzle.narrow_cut().is_none() || sizes.iter().all(|&size| size == 1) {
                    return Ok(puzzle);
                }
            }
            sizes
                .iter_mut()
                .max()
                .into_iter()
                .for_each(|size| *size -= 1);
        }
    }
}

/// The largest unit of which every capacity is a multiple, if that makes few enough links.
fn unit(network: &Draft) -> Option<f64> {
    let capacities = network.capacities();
    let least = capacities.iter().copied().reduce(f64::min).unwrap_or(1.0);
    let multiples = |unit: f64| capacities.iter().map(move |capacity| capacity / unit);
    (1..=MOST_LINKS)
        .map(|parts| least / parts as f64)
        .take_while(|&unit| multiples(unit).sum::<f64>().round() <= MOST_LINKS as f64)
        .find(|&unit| multiples(unit).all(|it| (it - it.round()).abs() <= NOISE * it))
}

fn file(network: &Draft, unit: f64, sizes: &[usize]) -> PuzzleFile {
    let node = |node: &Node| FileNode {
        id: node.name.clone(),
        x: node.position.map(|at| at.x),
        y: node.position.map(|at| at.y),
        ..FileNode::default()
    };
    let mut file = PuzzleFile {
        version: VERSION,
        words: Words {
            name: network.name.clone(),
            ..Words::default()
        },
        field: 2,
        nodes: network.nodes.iter().map(node).collect(),
        ..PuzzleFile::default()
    };
    for link in &network.links {
        let one = FileLink {
            from: network.node_name(link.from).into(),
            to: network.node_name(link.to).into(),
            carries: None,
        };
        file.links
            .extend(vec![one; (link.capacity / unit).round() as usize]);
    }
    let mut letters = ('a'..).map(String::from);
    for (session, &size) in network.sessions.iter().zip(sizes) {
        let symbols: Vec<_> = letters.by_ref().take(size).collect();
        file.nodes[session.source.0].has.extend(symbols.clone());
        for receiver in &session.receivers {
            file.nodes[receiver.0].wants.extend(symbols.clone());
        }
        file.symbols.extend(symbols);
    }
    file
}
