//! What a picture of the network shows at one moment.

use crate::figures::names::session_name;
use crate::network::{Draft, NodeId, SessionId};
use crate::numbers::{fraction, load};
use crate::oracle::UnitFlow;
use crate::say;
use crate::text::Phrase;

/// How many colours there are for sessions. Beyond that, loads share one colour.
pub const SESSION_COLOURS: usize = 8;
/// How many colours there are for source packets.
pub const SOURCE_COLOURS: usize = 6;
/// A load within this share of 0 or of the capacity is there but for rounding.
const NOISE: f64 = 1e-6;

/// How something stands.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tone {
    #[default]
    Plain,
    Good,
    Bad,
}

/// How a number stands out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Emphasis {
    /// The step is about other links.
    Quiet,
    Plain,
    /// A price that the step's flow pays.
    Paid,
    /// A rate of the step's flow.
    Sent,
    /// The link carries a mix that receivers share.
    Mixed,
    Raised,
    Alarm,
}

/// A packet, as a mix of the source packets' colours.
#[derive(Clone, Debug, PartialEq)]
pub struct Mix {
    pub session: SessionId,
    pub sender: NodeId,
    /// How much of each source packet shows. It is empty on a blank that is to be filled.
    pub parts: Vec<f64>,
    /// The same in symbols, and whether they are written on it.
    pub formula: String,
    pub is_spelt: bool,
    /// Under way in this time slot, not delivered earlier.
    pub is_moving: bool,
    pub is_lost: bool,
}

/// Something written on a link or under a node. Several stand in a row.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Number(String, Emphasis),
    Packet(Mix),
}

/// A lengthwise strand of what fills a pipe.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    /// None if there are too many strands to tell apart.
    pub colour: Option<usize>,
    /// Of the link's capacity.
    pub share: f64,
}

impl Band {
    /// A strand for each of these shares of the sessions of `network`, or one for all if those
    /// outnumber the colours.
    pub fn of_sessions(network: &Draft, shares: impl Iterator<Item = f64>) -> Vec<Self> {
        if network.sessions.len() <= SESSION_COLOURS {
            return Self::coloured(shares);
        }
        vec![Self {
            colour: None,
            share: shares.sum(),
        }]
    }

    /// A strand in a colour of its own for each of these shares.
    pub fn coloured(shares: impl Iterator<Item = f64>) -> Vec<Self> {
        let band = |(colour, share)| Self {
            colour: Some(colour),
            share,
        };
        shares.enumerate().map(band).collect()
    }

    /// Whether this share of a capacity is too much.
    pub fn is_over(share: f64) -> bool {
        share > 1.0 + NOISE
    }
}

/// A link at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LinkLook {
    /// The place on the price ramp, from 0 to 1.
    pub price: Option<f64>,
    /// What is in the pipe, if the step looks inside.
    pub fill: Option<Vec<Band>>,
    /// The share of this step's unit flow, and how many links it has crossed to get here.
    pub flow: f64,
    pub hops: usize,
    pub marks: Vec<Mark>,
    /// Where not all marks fit, those of the heaviest links show.
    pub weight: f64,
    pub glows: bool,
    pub is_overloaded: bool,
    pub is_cut: bool,
    /// A question is about it.
    pub is_asked: bool,
    /// It is part of the reader's answer.
    pub is_chosen: bool,
}

impl LinkLook {
    /// The share of the capacity that this direction fills.
    pub fn load(&self) -> f64 {
        self.fill
            .iter()
            .flatten()
            .fold(0.0, |sum, band| sum + band.share)
    }
}

/// A node at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct NodeLook {
    /// What stands by it in place of its role.
    pub note: Option<String>,
    pub tone: Tone,
    /// The packets that it holds.
    pub tray: Vec<Mix>,
    /// Its ring's colour, where a session's receivers are told apart.
    pub colour: Option<usize>,
    /// It lies beyond a cut.
    pub is_cut_off: bool,
    /// The panel is about it.
    pub is_asked: bool,
}

/// What a node does, in a network that has no sessions to say so.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Role {
    pub is_source: bool,
    pub is_receiver: bool,
    pub is_disk: bool,
    /// What may stand by it, the fullest wording first.
    pub captions: Vec<String>,
}

/// An entry of the legend.
#[derive(Clone, Debug, PartialEq)]
pub enum Key {
    /// The prices at the two ends of the ramp.
    Price(String, String),
    Glow(Phrase),
    Flow(Phrase),
    /// The strand of this colour.
    Strand(usize, Phrase),
    /// The part of a pipe that is not filled.
    Room(Phrase),
    /// The source packet at this place.
    Source(usize, Phrase),
    Overloaded(Phrase),
    Cut(Phrase),
    /// Words that need no sign.
    Remark(Phrase),
    /// What a pointer can do, which slides leave out.
    Hint(Phrase),
}

impl Key {
    /// A strand for each session, or one for all if they outnumber the colours.
    pub fn sessions(network: &Draft) -> Vec<Self> {
        if network.sessions.len() > SESSION_COLOURS {
            return vec![Self::Strand(0, say!(legend_summed_load))];
        }
        let key = |id: SessionId| {
            Self::Strand(id.0, say!(legend_load, session = session_name(network, id)))
        };
        network.session_ids().map(key).collect()
    }
}

/// The network at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub links: Vec<LinkLook>,
    pub nodes: Vec<NodeLook>,
    /// Of each node, or empty if the sessions tell them.
    pub roles: Vec<Role>,
    /// The session whose turn it is.
    pub session: Option<SessionId>,
    /// The flow's colour, if it is one receiver's and not the session's.
    pub flow_colour: Option<usize>,
    /// Whether this step's flow was offered but not sent.
    pub is_refused: bool,
    /// Whether nodes need room for the packets that they hold, as chips or in words.
    pub has_trays: bool,
    /// What the numbers on the links are.
    pub numbers: Option<Phrase>,
    pub legend: Vec<Key>,
}

impl Picture {
    /// The bare network.
    pub fn new(network: &Draft) -> Self {
        Self {
            links: vec![LinkLook::default(); network.links.len()],
            nodes: vec![NodeLook::default(); network.nodes.len()],
            ..Self::default()
        }
    }

    /// `flow` alone, with its share on each link.
    pub fn of_flow(network: &Draft, session: SessionId, flow: &UnitFlow) -> Self {
        let mut picture = Self::new(network);
        picture.show_flow(network, session, flow);
        for &(link, share) in flow.shares() {
            let look = &mut picture.links[link.0];
            look.marks = vec![Mark::Number(fraction(share), Emphasis::Sent)];
            look.weight = share;
        }
        picture.numbers = Some(say!(cheapest_numbers_share));
        picture
    }

    /// Pipes filled with each link's `strands`.
    pub fn of_loads(network: &Draft, strands: impl Iterator<Item = Vec<Band>>) -> Self {
        let mut picture = Self::new(network);
        for (look, strands) in picture.links.iter_mut().zip(strands) {
            look.fill = Some(strands);
            look.weight = look.load();
            look.marks = vec![Mark::Number(load(look.weight), Emphasis::Plain)];
        }
        picture.numbers = Some(say!(numbers_load));
        picture.legend = Key::sessions(network);
        picture
    }

    /// The session in whose colour the flow is drawn.
    pub fn ink(&self) -> Option<SessionId> {
        self.flow_colour.map(SessionId).or(self.session)
    }

    /// Draws `flow` running from the session's source.
    pub fn show_flow(&mut self, network: &Draft, session: SessionId, flow: &UnitFlow) {
        self.session = Some(session);
        let mut reached = vec![network.session(session).source];
        let mut pending = flow.shares().to_vec();
        for hops in 0..flow.shares().len() {
            let (next, later): (Vec<_>, _) = pending
                .into_iter()
                .partition(|&(link, _)| reached.contains(&network.link(link).from));
            for &(link, share) in &next {
                let look = &mut self.links[link.0];
                look.flow = share;
                look.hops = hops;
                reached.push(network.link(link).to);
            }
            pending = later;
        }
    }
}
