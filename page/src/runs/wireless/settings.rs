//! The wireless relay's settings and tabs.

use crate::player::{AnySetting, Param, Role, Setting, choice};
use butterfly_lab::coding::relay::{Holdings, MOST_STATIONS, Packets, read_lists, write_lists};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

choice! {
    /// Who stands around the relay.
    pub enum Case {
        Swap { param: "swap", label: say!(relay_case_swap) },
        X { param: "x", label: say!(relay_case_x) },
        Cross { param: "cross", label: say!(relay_case_cross) },
        Puzzle { param: "puzzle", label: say!(relay_case_puzzle) },
    }
}

choice! {
    /// What the relay broadcasts. Outside the puzzle, all but the first mean the fewest XORs.
    pub enum Strategy {
        Forward { param: "forward", label: say!(relay_forward) },
        Instant { param: "instant", label: say!(relay_instant) },
        Fewest { param: "fewest", label: say!(relay_fewest) },
        Own { param: "own", label: say!(relay_own) },
    }
}

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Puzzle { param: "puzzle", label: say!(relay_tab_puzzle) },
        Bits { param: "bits", label: say!(relay_tab_bits) },
    }
}

impl Param for Holdings {
    fn read(param: &str) -> Option<Self> {
        Self::read(param).ok()
    }

    fn to_param(&self) -> String {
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

impl Param for Xors {
    fn read(param: &str) -> Option<Self> {
        read_lists(param, MOST_STATIONS).ok().map(Self::new)
    }

    fn to_param(&self) -> String {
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

pub static CASE: Setting<Case> = Setting::new("case", Role::Input, || Case::Swap);
pub static STRATEGY: Setting<Strategy> = Setting::new("send", Role::Input, || Strategy::Own);
pub static HAS: Setting<Holdings> = Setting::new("has", Role::Input, ring);
pub static XORS: Setting<Xors> = Setting::new("xors", Role::Input, Xors::default);
pub static TEXT_A: Setting<String> = Setting::new("text-a", Role::Text, || "Hi".into());
pub static TEXT_B: Setting<String> = Setting::new("text-b", Role::Text, || "OK".into());
pub static TEXT_C: Setting<String> = Setting::new("text-c", Role::Text, || "Go".into());
pub static TEXT_D: Setting<String> = Setting::new("text-d", Role::Text, || "No".into());
pub static TEXT_E: Setting<String> = Setting::new("text-e", Role::Text, || "Up".into());
pub static TEXT_F: Setting<String> = Setting::new("text-f", Role::Text, || "Yo".into());
pub static TAB: Setting<Option<Tab>> = Setting::new("tab", Role::Tab, || None);

/// Every setting of the run. A link can hold only those that are listed.
pub static ALL: &[&dyn AnySetting] = &[
    &CASE, &STRATEGY, &HAS, &XORS, &TEXT_A, &TEXT_B, &TEXT_C, &TEXT_D, &TEXT_E, &TEXT_F, &TAB,
];

/// What each packet says.
pub static TEXTS: [&Setting<String>; MOST_STATIONS] =
    [&TEXT_A, &TEXT_B, &TEXT_C, &TEXT_D, &TEXT_E, &TEXT_F];
