//! From a puzzle file to a puzzle, or to the reason why it is none.

use super::file::VERSION;
use super::{
    BoardError, FileNode, Goal, Input, MOST_DISKS, MOST_EQUATIONS, MOST_LINKS, MOST_NODES,
    MOST_SYMBOLS, MOST_TAPS, Puzzle, PuzzleFile, Receiver, Words, formula, subsets,
};
use crate::coding::Field;
use crate::network::{Draft, Link, LinkId, NetworkError, Node, NodeId, Point};
use crate::say;
use crate::text::Phrase;
use std::rc::Rc;

/// Characters in a puzzle's title or a node's name, and in each of its texts.
const LONGEST_NAME: usize = 200;
const LONGEST_TEXT: usize = 1000;

type Checked<T = ()> = Result<T, BoardError>;

impl From<NetworkError> for BoardError {
    fn from(error: NetworkError) -> Self {
        Self(Phrase::verbatim(error))
    }
}

fn require(holds: bool, otherwise: impl FnOnce() -> Phrase) -> Checked {
    holds.then_some(()).ok_or_else(|| otherwise().into())
}

pub(super) fn at_most(count: usize, limit: usize, what: Phrase) -> Checked {
    require(count <= limit, || {
        say!(puzzle_too_many, count = count, what = what, limit = limit)
    })
}

impl Puzzle {
    /// Checks `file`.
    pub fn new(file: PuzzleFile) -> Checked<Self> {
        if file.version != VERSION {
            return Err(NetworkError::Version(file.version.into()).into());
        }
        let field = Field::small(file.field).ok_or(say!(puzzle_field, field = file.field))?;
        check_sizes(&file)?;
        check_symbols(&file.symbols)?;
        let network = network(&file)?;
        let mut puzzle = Self {
            order: topological(&network)?,
            inputs: inputs(&file, &network)?,
            receivers: receivers(&file)?,
            keys: symbols(&file, &file.keys, &Phrase::verbatim("keys"))?,
            given: Vec::new(),
            network: Rc::new(network),
            field,
            file,
        };
        for (link, number) in puzzle.file.links.iter().zip(1..) {
            let given = link.carries.as_ref().map(|text| puzzle.parse(text));
            let place = say!(error_place_link, link = number);
            let placed = |cause| say!(file_fault_at, place = place, cause = cause);
            puzzle.given.push(given.transpose().map_err(placed)?);
        }
        let has_listener = puzzle.keys.is_empty() || puzzle.file.taps.is_some();
        require(has_listener, || say!(puzzle_keys_without_taps))?;
        puzzle.check_values()?;
        Ok(puzzle)
    }

    fn check_values(&self) -> Checked {
        let PuzzleFile { values, goal, .. } = &self.file;
        if values.is_empty() {
            return Ok(());
        }
        let are_elements = values
            .iter()
            .all(|&it| usize::from(it) < self.field.order());
        require(are_elements && values.len() == self.symbols().len(), || {
            say!(puzzle_values, field = self.field)
        })?;
        let equations =
            |it: &Receiver| -> usize { it.nodes.iter().map(|&node| self.inputs(node).len()).sum() };
        let is_small = matches!(&self.receivers[..], [only] if equations(only) <= MOST_EQUATIONS);
        require(is_small && *goal == Goal::Code, || {
            say!(puzzle_by_hand, limit = MOST_EQUATIONS)
        })
    }
}

fn check_sizes(file: &PuzzleFile) -> Checked {
    at_most(file.symbols.len(), MOST_SYMBOLS, say!(puzzle_word_symbols))?;
    at_most(file.nodes.len(), MOST_NODES, say!(error_word_nodes))?;
    at_most(file.links.len(), MOST_LINKS, say!(error_word_links))?;
    at_most(file.taps.unwrap_or(0), MOST_TAPS, say!(puzzle_word_taps))?;
    let Words {
        name,
        text,
        hint,
        moral,
    } = &file.words;
    let names = file.nodes.iter().map(|node| &node.id).chain([name]);
    let formulas = file.links.iter().flat_map(|link| &link.carries);
    let short = names.chain(formulas).map(|name| (name, LONGEST_NAME));
    short
        .chain([text, hint, moral].map(|text| (text, LONGEST_TEXT)))
        .try_for_each(|(text, limit)| {
            at_most(text.chars().count(), limit, say!(puzzle_word_characters))
        })
}

fn check_symbols(names: &[String]) -> Checked {
    for (place, name) in names.iter().enumerate() {
        require(formula::is_name(name), || {
            say!(
                puzzle_symbol_name,
                name = name,
                limit = formula::LONGEST_NAME
            )
        })?;
        require(!names[..place].contains(name), || {
            say!(puzzle_symbol_twice, name = name)
        })?;
    }
    Ok(())
}

/// The places of the symbols with these `names`, each once.
fn symbols(file: &PuzzleFile, names: &[String], place: &Phrase) -> Checked<Vec<usize>> {
    if let Some(name) = names.iter().find(|name| !file.symbols.contains(name)) {
        let cause = formula::unknown(name, &file.symbols);
        return Err(say!(file_fault_at, place = place, cause = cause).into());
    }
    let is_named = |symbol: &usize| names.contains(&file.symbols[*symbol]);
    Ok((0..file.symbols.len()).filter(is_named).collect())
}

fn place_of(node: &FileNode) -> Phrase {
    say!(node_named, name = node.id)
}

fn network(file: &PuzzleFile) -> Checked<Draft> {
    let mut network = Draft {
        name: file.words.name.clone(),
        ..Draft::default()
    };
    for FileNode { id, x, y, .. } in &file.nodes {
        if x.is_some() != y.is_some() {
            return Err(NetworkError::Position(id.clone()).into());
        }
        network.nodes.push(Node {
            name: id.clone(),
            position: x.zip(*y).map(|(x, y)| Point { x, y }),
        });
    }
    for (link, number) in file.links.iter().zip(1..) {
        let find = |name: &String| {
            network.node_named(name).ok_or(NetworkError::UnknownNode {
                place: say!(error_place_link, link = number).to_string(),
                name: name.clone(),
            })
        };
        let link = Link::new(find(&link.from)?, find(&link.to)?, 1.0);
        network.links.push(link);
    }
    network.check()?;
    Ok(network)
}

fn inputs(file: &PuzzleFile, network: &Draft) -> Checked<Vec<Vec<Input>>> {
    let own = |node: &FileNode| {
        let has = symbols(file, &node.has, &place_of(node))?;
        Ok(has.into_iter().map(Input::Symbol).collect())
    };
    let mut inputs: Vec<Vec<_>> = file.nodes.iter().map(own).collect::<Checked<_>>()?;
    for link in network.link_ids() {
        inputs[network.link(link).to.0].push(Input::Link(link));
    }
    Ok(inputs)
}

fn receivers(file: &PuzzleFile) -> Checked<Vec<Receiver>> {
    let mut receivers = Vec::new();
    let mut disks = Vec::new();
    for (node, id) in file.nodes.iter().zip((0..).map(NodeId)) {
        let wants = symbols(file, &node.wants, &place_of(node))?;
        disks.extend(node.disk.then_some(id));
        receivers.extend((!wants.is_empty()).then(|| Receiver {
            nodes: vec![id],
            wants,
            failed: None,
        }));
    }
    let Some(failures) = file.failures else {
        return Ok(receivers);
    };
    at_most(disks.len(), MOST_DISKS, say!(puzzle_word_disks))?;
    require(failures < disks.len(), || {
        say!(puzzle_failures, failures = failures, disks = disks.len())
    })?;
    let is_data = |symbol: &usize| !file.keys.contains(&file.symbols[*symbol]);
    let reader = |failed: Vec<NodeId>| Receiver {
        nodes: disks
            .iter()
            .copied()
            .filter(|it| !failed.contains(it))
            .collect(),
        wants: (0..file.symbols.len()).filter(is_data).collect(),
        failed: Some(failed),
    };
    receivers.extend(subsets(&disks, failures).into_iter().map(reader));
    Ok(receivers)
}

/// The links, each after all that enter its tail and otherwise in their own order.
pub(super) fn topological(network: &Draft) -> Checked<Vec<LinkId>> {
    let mut pending: Vec<_> = network.link_ids().collect();
    let mut order = Vec::new();
    let feeder = |pending: &[LinkId], link: LinkId| {
        let mut others = pending.iter().copied();
        others.find(|&other| network.link(other).to == network.link(link).from)
    };
    while let Some(place) = pending
        .iter()
        .position(|&it| feeder(&pending, it).is_none())
    {
        order.push(pending.remove(place));
    }
    // Every link that is left has a feeder, so a long enough walk against them ends on a cycle.
    let mut walk = std::iter::successors(pending.first().copied(), |&it| feeder(&pending, it));
    let Some(first) = walk.nth(pending.len()) else {
        return Ok(order);
    };
    let links = [first]
        .into_iter()
        .chain(walk.take_while(|&it| it != first));
    let tails = links.map(|link| network.node_name(network.link(link).from));
    let mut names: Vec<_> = tails.collect();
    names.push(names[0]);
    names.reverse();
    Err(say!(puzzle_cycle, cycle = names.join("→")).into())
}
