//! The board's settings and tabs, and the puzzle that they come to.

use super::moves::Move;
use crate::player::common::PUZZLE;
use crate::player::{AnySetting, Param, PuzzleSource, Role, Setting, State, choice};
use butterfly_lab::coding::Field;
use butterfly_lab::coding::board::{BoardError, Puzzle};
use butterfly_lab::network::{Draft, LinkId};
use butterfly_lab::say;
use std::cell::RefCell;
use std::rc::Rc;

choice! {
    /// What stands under the link or the receiver that is selected.
    pub enum Tab {
        Receivers { param: "receivers", label: say!(packets_tab_receivers) },
        Links { param: "links", label: say!(tab_links) },
        Field { param: "field", label: say!(packets_field) },
        SetUp { param: "set-up", label: say!(board_tab_set_up) },
    }
}

choice! {
    /// What the reader has asked for, or claimed.
    pub enum Ask {
        Hint { param: "hint", label: say!(board_ask_hint) },
        Possible { param: "possible", label: say!(board_ask) },
        Impossible { param: "impossible", label: say!(board_claim) },
    }
}

/// One of the fields in which one can compute by hand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SmallField(pub Field);

impl Param for SmallField {
    fn read(param: &str) -> Option<Self> {
        Field::small(usize::read(param)?).map(Self)
    }

    fn to_param(&self) -> String {
        self.0.to_param()
    }
}

/// What the panel is about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Focus {
    Link(LinkId),
    /// By its place among the puzzle's receivers.
    Receiver(usize),
}

impl Param for Focus {
    fn read(param: &str) -> Option<Self> {
        match param.split_once('-')? {
            ("link", number) => LinkId::read(number).map(Self::Link),
            ("receiver", number) => usize::read(number)?.checked_sub(1).map(Self::Receiver),
            _ => None,
        }
    }

    fn to_param(&self) -> String {
        match self {
            Self::Link(link) => format!("link-{}", link.number()),
            Self::Receiver(place) => format!("receiver-{}", place + 1),
        }
    }
}

/// In place of the puzzle's own.
pub static FIELD: Setting<Option<SmallField>> =
    Setting::new("board-field", Role::NetworkInput, || None);
pub static MOVES: Setting<Vec<Move>> =
    Setting::new("moves", Role::NetworkInput, Vec::new).as_long_as(is_wired_alike);
/// Whether the moves are those of a code that the search has shown.
pub static SHOWN: Setting<bool> =
    Setting::new("shown", Role::NetworkInput, || false).as_long_as(is_wired_alike);
pub static ASK: Setting<Option<Ask>> =
    Setting::new("ask", Role::NetworkInput, || None).as_long_as(is_same_position);
pub static FOCUS: Setting<Option<Focus>> =
    Setting::new("focus", Role::Selection, || None).as_long_as(is_wired_alike);
pub static TAB: Setting<Option<Tab>> = Setting::new("tab", Role::Tab, || None);

/// Every setting of the run. A link can hold only those that are listed.
pub static ALL: &[&dyn AnySetting] = &[&FIELD, &MOVES, &SHOWN, &ASK, &FOCUS, &TAB];

/// A move names a link and its tail's inputs by their places.
fn is_wired_alike(before: &State, now: &State) -> bool {
    let (Ok(before), Ok(now)) = (puzzle(before), puzzle(now)) else {
        return false;
    };
    let is_fed_alike = |link| before.inputs_of(link) == now.inputs_of(link);
    before.network().links == now.network().links && now.network().link_ids().all(is_fed_alike)
}

/// An answer makes way when the reader turns to a link.
fn is_same_position(before: &State, now: &State) -> bool {
    let is_resumed =
        matches!(now.get(&FOCUS), Some(Focus::Link(_))) && now.get(&FOCUS) != before.get(&FOCUS);
    !is_resumed && before.get(&MOVES) == now.get(&MOVES) && puzzle(before) == puzzle(now)
}

/// The puzzle on the board, or why the network poses none.
pub fn puzzle(state: &State) -> Result<Rc<Puzzle>, BoardError> {
    type Premises = (Option<PuzzleSource>, Rc<Draft>, Option<SmallField>);
    type Posed = Result<Rc<Puzzle>, BoardError>;
    thread_local!(static LATEST: RefCell<Option<(Premises, Posed)>> = const { RefCell::new(None) });
    let premises = (state.get(&PUZZLE), state.network.clone(), state.get(&FIELD));
    let pose = |(source, network, field): &Premises| {
        let own = match source {
            Some(source) => source.puzzle.clone(),
            None => Rc::new(Puzzle::on(network)?),
        };
        // A field that lacks the numbers of the given links is passed over.
        let other = field.and_then(|field| own.over(field.0).ok());
        Ok(other.map_or(own, Rc::new))
    };
    LATEST.with_borrow_mut(|latest| {
        // A refusal may hold words in an earlier language.
        latest.take_if(|latest| latest.0 != premises || latest.1.is_err());
        latest
            .get_or_insert_with(|| (premises.clone(), pose(&premises)))
            .1
            .clone()
    })
}
