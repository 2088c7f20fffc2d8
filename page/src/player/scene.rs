//! One step of a run, ready to be shown.

use super::{Change, State};
use butterfly_lab::figures::drawing::{Picture, Tone};
use butterfly_lab::figures::names::{listed, session_name};
use butterfly_lab::network::{Draft, LinkId};
use butterfly_lab::numbers::{amount, count};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// With more sessions or receivers than this, they are counted and not named.
const NAMED: usize = 3;

/// One step.
#[derive(Default)]
pub struct Scene<'a> {
    /// What happens, in a few words.
    pub title: Phrase,
    pub sentence: Phrase,
    /// The step's arithmetic, with a name over each number.
    pub working: Vec<Term>,
    /// The same in the paper's symbols and raw values.
    pub formulas: Vec<Phrase>,
    /// Empty in a run that draws no network.
    pub picture: Picture,
    pub headline: Headline,
    pub code: Vec<CodeLine>,
    /// Where in the run this is.
    pub place: Phrase,
    /// The step's place on the charts' horizontal axis.
    pub cursor: f64,
    pub table: Option<LinkTable<'a>>,
}

/// A piece of a calculation.
#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Sign(&'static str),
    Number { name: String, value: String },
    Answer { name: String, value: String },
}

impl Term {
    /// A number that goes into the calculation.
    pub fn number(name: impl ToString, value: impl ToString) -> Self {
        Self::Number {
            name: name.to_string(),
            value: value.to_string(),
        }
    }

    /// The number that comes out.
    pub fn answer(name: impl ToString, value: impl ToString) -> Self {
        Self::Answer {
            name: name.to_string(),
            value: value.to_string(),
        }
    }

    /// `terms` with a `sign` between each two.
    pub fn joined(terms: impl IntoIterator<Item = Self>, sign: &'static str) -> Vec<Self> {
        let signed = terms.into_iter().flat_map(|term| [Self::Sign(sign), term]);
        signed.skip(1).collect()
    }

    /// `terms`, one more for the `rest`, and their `total` behind its sign.
    pub fn sum(
        mut terms: Vec<Self>,
        rest: &[f64],
        write: fn(f64) -> String,
        total: [Self; 2],
    ) -> Vec<Self> {
        if !rest.is_empty() {
            let name = say!(cheapest_term_others, others = count(rest.len()));
            terms.push(Self::number(name, write(rest.iter().sum())));
        }
        let mut sum = Self::joined(terms, "+");
        sum.extend(total);
        sum
    }

    /// The calculation as one line, without the names.
    pub fn line(terms: &[Self]) -> String {
        let texts = terms.iter().map(|term| match term {
            Self::Sign(sign) => *sign,
            Self::Number { value, .. } | Self::Answer { value, .. } => value,
        });
        Self::spaced(texts.map(String::from).collect())
    }

    fn spaced(texts: Vec<String>) -> String {
        texts.join(" ").replace("( ", "(").replace(" )", ")")
    }

    /// A sum as text, with what each of its numbers stands for.
    pub fn named_line(terms: &[Self]) -> String {
        let texts = terms.iter().map(|term| match term {
            Self::Sign(sign) => (*sign).into(),
            Self::Number { name, value } => format!("{value} ({name})"),
            Self::Answer { value, .. } => value.clone(),
        });
        Self::spaced(texts.collect())
    }
}

/// A line of pseudocode.
#[derive(Clone, Debug, PartialEq)]
pub struct CodeLine {
    pub depth: usize,
    pub words: Phrase,
    pub formula: Phrase,
    pub is_lit: bool,
}

impl CodeLine {
    /// A line in words with its rule beside it or, with Details, in the paper's symbols.
    pub fn new(
        state: &State,
        depth: usize,
        [words, rule, symbols]: [Phrase; 3],
        is_lit: bool,
    ) -> Self {
        let (words, formula) = if state.has_details() {
            (symbols, Phrase::default())
        } else {
            (words, rule)
        };
        Self {
            depth,
            words,
            formula,
            is_lit,
        }
    }
}

/// The run's question, its data, and what is known of the answer at this step.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Headline {
    pub question: Phrase,
    pub data: Vec<Phrase>,
    pub comparison: Option<Comparison>,
    pub gauges: Vec<Gauge>,
    pub tiles: Vec<Tile>,
}

impl Headline {
    /// Who wants to send how much to whom.
    pub fn demands(network: &Draft) -> Vec<Phrase> {
        if network.sessions.len() > NAMED {
            return vec![say!(
                data_sessions,
                sessions = count(network.sessions.len()),
                total = amount(network.sessions.iter().map(|it| it.demand).sum())
            )];
        }
        let describe = |id| {
            let session = network.session(id);
            let names = session
                .receivers
                .iter()
                .map(|&node| network.node_name(node));
            let receivers = match session.receivers.len() {
                ..=NAMED => listed(names),
                many => say!(data_receivers, receivers = count(many)).to_string(),
            };
            say!(
                data_session,
                session = session_name(network, id),
                demand = amount(session.demand),
                source = network.node_name(session.source),
                receivers = receivers,
            )
        };
        network.session_ids().map(describe).collect()
    }

    /// How much the links carry.
    pub fn capacities(network: &Draft) -> Phrase {
        let capacities = network.links.iter().map(|link| link.capacity);
        let low = capacities.clone().fold(f64::INFINITY, f64::min);
        let high = capacities.fold(0.0, f64::max);
        let sharing = match network.shared_edge_count() {
            0 => String::new(),
            _ if network.has_only_shared_links() => say!(data_all_shared).to_string(),
            shared => say!(data_some_shared, links = count(shared)).to_string(),
        };
        if low == high {
            say!(data_capacity, capacity = amount(low), sharing = sharing)
        } else {
            say!(
                data_capacities,
                low = amount(low),
                high = amount(high),
                sharing = sharing
            )
        }
    }
}

/// What a stretch of a gauge stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Zone {
    Sure,
    Open,
    Empty,
    Over,
}

/// A bar, with what it says in words.
#[derive(Clone, Debug, PartialEq)]
pub struct Gauge {
    /// What lessons call it.
    pub part: &'static str,
    pub text: Phrase,
    /// From left to right, each with its end as a share of the bar, and its caption.
    pub zones: Vec<(Zone, f64, Option<Phrase>)>,
    /// A line across the bar, at a share of it.
    pub mark: Option<(f64, Phrase)>,
}

/// Several methods' results, as bars on one scale.
#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    /// What lessons call it.
    pub part: &'static str,
    pub text: Phrase,
    pub rows: Vec<Standing>,
    pub verdict: Option<Phrase>,
}

/// One method's result.
#[derive(Clone, Debug, PartialEq)]
pub struct Standing {
    pub label: Phrase,
    /// Of the bar.
    pub share: f64,
    pub value: String,
    /// Whether it broke a limit to get there.
    pub is_over: bool,
    /// What puts that method on the screen, and whether it is there.
    pub choice: Option<(Change, bool)>,
}

/// A number worth watching, with its bound or its meaning.
#[derive(Clone, Debug, PartialEq)]
pub struct Tile {
    /// What lessons call it.
    pub part: &'static str,
    pub label: Phrase,
    pub value: String,
    pub detail: Phrase,
    pub tone: Tone,
}

impl Tile {
    /// A tile in the plain tone.
    pub fn new(part: &'static str, label: Phrase, value: String, detail: Phrase) -> Self {
        Self {
            part,
            label,
            value,
            detail,
            tone: Tone::Plain,
        }
    }
}

/// The picture's numbers as a table with a row for each link.
pub struct LinkTable<'a> {
    pub columns: Vec<Phrase>,
    pub cells: Box<dyn Fn(LinkId) -> Vec<String> + 'a>,
}
