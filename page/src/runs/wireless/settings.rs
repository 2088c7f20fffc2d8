//! The wireless relay's settings and tabs.

use crate::player::{Setting, Word, choice, settings};
use butterfly_lab::coding::relay::{Holdings, MOST_STATIONS, Packets, read_lists, write_lists};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

choice! {
    /// Who stands around the relay.
    pub enum Case {
        Swap = "swap", relay_case_swap;
        X = "x", relay_case_x;
        Cross = "cross", relay_case_cross;
        Puzzle = "puzzle", relay_case_puzzle;
    }
}

choice! {
    /// What the relay broadcasts. Outside the puzzle, all but the first mean the fewest XORs.
    pub enum Strategy {
        Forward = "forward", relay_forward;
        Instant = "instant", relay_instant;
        Fewest = "fewest", relay_fewest;
        Own = "own", relay_own;
    }
}

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Puzzle = "puzzle", relay_tab_puzzle;
        Bits = "bits", relay_tab_bits;
    }
}

impl Word for Holdings {
    fn read(word: &str) -> Option<Self> {
        Self::read(word).ok()
    }

    fn word(&self) -> String {
        write_lists(self.lists())
    }

    fn refusal(name: &str, value: &str) -> Phrase {
        let cause = Self::read(value).err().map(|error| error.to_string());
        let cause = cause.unwrap_or_default();
        say!(relay_invalid_has, name = name, value = value, cause = cause)
    }
}

/// The XORs that the reader has chosen.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Xors(Vec<Packets>);

impl Xors {
    /// Those of `xors` that have a packet in them.
    pub fn new(xors: impl IntoIterator<Item = Packets>) -> Self {
        Self(xors.into_iter().filter(|xor| !xor.is_empty()).collect())
    }

    /// The XORs, without the packets that so many `stations` lack.
    pub fn among(&self, stations: usize) -> Vec<Packets> {
        Self::new(self.0.iter().map(|&xor| xor & Packets::first(stations))).0
    }
}

impl Word for Xors {
    fn read(word: &str) -> Option<Self> {
        read_lists(word, MOST_STATIONS).ok().map(Self::new)
    }

    fn word(&self) -> String {
        write_lists(&self.0)
    }

    fn refusal(name: &str, value: &str) -> Phrase {
        say!(
            relay_invalid_xors,
            name = name,
            value = value,
            limit = MOST_STATIONS
        )
    }
}

/// Three stations, each of which holds the next one's packet.
fn ring() -> Holdings {
    Holdings::new(3, |station| Packets::only((station + 1) % 3))
}

settings! {
    /// What the reader has chosen.
    pub struct Settings {
        CASE "case" case: Case = Case::Swap, Input;
        STRATEGY "send" strategy: Strategy = Strategy::Own, Input;
        HAS "has" has: Holdings = ring(), Input;
        XORS "xors" xors: Xors = Xors::default(), Input;
        TEXT_A "text-a" a: String = "Hi".into(), Text;
        TEXT_B "text-b" b: String = "OK".into(), Text;
        TEXT_C "text-c" c: String = "Go".into(), Text;
        TEXT_D "text-d" d: String = "No".into(), Text;
        TEXT_E "text-e" e: String = "Up".into(), Text;
        TEXT_F "text-f" f: String = "Yo".into(), Text;
        TAB "tab" tab: Option<Tab> = None, Tab;
    }
}

/// What each packet says.
pub static TEXTS: [&Setting<String>; MOST_STATIONS] =
    [&TEXT_A, &TEXT_B, &TEXT_C, &TEXT_D, &TEXT_E, &TEXT_F];
