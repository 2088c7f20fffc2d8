//! What the name of an attribute or the heading of a column means.

use crate::formats::number::{Unit, narrow};
use std::collections::HashMap;
use std::iter::repeat;
use std::rc::Rc;
use std::sync::LazyLock;
use unicode_normalization::UnicodeNormalization;

/// Characters kept of a name.
const LONGEST_NAME: usize = 100;

/// A meaning. Those that may give a capacity come first, the most trusted on top.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Capacity,
    Bandwidth,
    /// The Topology Zoo's speed, which is in bit/s whatever unit stands beside it.
    RawSpeed,
    Speed,
    Weight,
    Label,
    /// A label beside the main one.
    SideLabel,
    /// What a link costs. It gives capacities only when chosen.
    Cost,
    /// A quantity that is known to be no capacity, such as a length.
    Measure,
    /// The unit of the capacity.
    Unit,
    /// A number that only tells edges or their ends apart.
    Identity,
    Name,
    Network,
    Sessions,
    Demands,
    X,
    Y,
    Position,
    Latitude,
    Longitude,
    Direction,
    /// Whether both directions draw on the capacity.
    Shared,
}

/// The spellings of each key, [`simplified`], with spaces between.
const SPELLINGS: [(Key, &str); 22] = [
    (
        Key::Capacity,
        "capacity capacities cap kapazität kapazitaet capacité capacidad capacidade \
        capacità 容量 용량 ёмкость емкость пропускнаяспособность",
    ),
    (
        Key::Bandwidth,
        "bandwidth bw bandbreite 带宽 頻寬 帯域 帯域幅 대역폭",
    ),
    (Key::RawSpeed, "linkspeedraw"),
    (
        Key::Speed,
        "speed rate bitrate datarate throughput débit 速率 速度 속도 скорость",
    ),
    (Key::Weight, "weight value"),
    (Key::Label, "label"),
    (Key::SideLabel, "xlabel linklabel headlabel taillabel"),
    (
        Key::Cost,
        "cost costs kosten coût costo custo 费用 費用 成本 コスト 비용 стоимость",
    ),
    (
        Key::Measure,
        "length len distance dist km miles price delay latency rtt loss metric \
        flow load traffic demand usage used time timestamp date year color colour width group",
    ),
    (Key::Unit, "unit units einheit unité 单位 単位 단위"),
    (
        Key::Identity,
        "id suid key index no nr number source target from to directed unnamed0 序号 编号",
    ),
    (Key::Name, "name"),
    (Key::Network, "network"),
    (Key::Sessions, "sessions"),
    (Key::Demands, "demands"),
    (Key::X, "x"),
    (Key::Y, "y"),
    (Key::Position, "pos position"),
    (Key::Latitude, "latitude lat"),
    (Key::Longitude, "longitude lon lng long"),
    (Key::Direction, "dir"),
    (Key::Shared, "sharedcapacity"),
];

impl Key {
    /// The key that `name` is a spelling of: `Link capacity (Mbps)` is `Capacity`.
    pub fn of(name: &str) -> Option<Self> {
        Name::new(name).key
    }

    /// Whether it surely means a capacity.
    pub fn is_capacity(self) -> bool {
        self <= Self::Speed
    }

    pub fn is_label(self) -> bool {
        matches!(self, Self::Label | Self::SideLabel)
    }

    fn spelt(simple: &str) -> Option<Self> {
        static KEYS: LazyLock<HashMap<&str, Key>> = LazyLock::new(|| {
            let each = |(key, words): (Key, &'static str)| words.split(' ').zip(repeat(key));
            SPELLINGS.into_iter().flat_map(each).collect()
        });
        KEYS.get(simple).copied()
    }

    /// Sees through the words around a spelling, as in `max_bw`, `edge_id` and `LinkSpeedUnits`.
    fn within(simple: &str) -> Option<Self> {
        let prefixes = ["link", "edge", "arc", "max", "链路"];
        let bare = prefixes.iter().find_map(|start| simple.strip_prefix(start));
        let bare = bare.unwrap_or(simple);
        let quantity = bare.strip_suffix("unit").or(bare.strip_suffix("units"));
        match quantity {
            Some(quantity) => Self::spelt(quantity)?.is_capacity().then_some(Self::Unit),
            None => Self::spelt(bare).filter(|&key| key <= Self::Identity),
        }
    }
}

/// A name as the file has it, with what it tells.
pub struct Name {
    pub text: String,
    pub key: Option<Key>,
    /// The unit in a name such as `Bandwidth (Mbps)` or `capacity_gbps`.
    pub unit: Option<Unit>,
}

impl Name {
    pub fn new(text: &str) -> Rc<Self> {
        let letters = text.trim().chars().take(LONGEST_NAME).nfc();
        let text: String = letters
            .map(|c| if c.is_control() { ' ' } else { c })
            .collect();
        let plain = narrow(&text);
        let (stem, unit) = split_unit(&plain);
        let simple = simplified(stem);
        let key = Key::spelt(&simple)
            .or_else(|| Key::within(&simple))
            .or_else(|| measure_with_unit(stem));
        let (key, unit) = match key {
            Some(Key::RawSpeed) => (key, Some(Unit::BIT)),
            // A column in Mbps is a capacity, unless its name says what else it is.
            None if unit.is_some_and(Unit::is_spelt_out) => (Some(Key::Speed), unit),
            _ => (key, unit),
        };
        Rc::new(Self { text, key, unit })
    }

    pub fn is(&self, text: &str) -> bool {
        self.text.eq_ignore_ascii_case(text)
    }
}

/// `name` in lower case, without spaces or punctuation.
pub fn simplified(name: &str) -> String {
    let letters = name.chars().take(LONGEST_NAME);
    let letters = letters.filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

/// The meaning of a name such as `delay_ms`, `cost_eur` or `length in km`.
fn measure_with_unit(name: &str) -> Option<Key> {
    let first = name.split([' ', '_', '-']).next()?;
    let key = Key::spelt(&simplified(first))?;
    matches!(key, Key::Cost | Key::Measure).then_some(key)
}

fn split_unit(name: &str) -> (&str, Option<Unit>) {
    if let Some((stem, remark)) = name.split_once(['(', '[', ',']) {
        let remark = remark.trim_end_matches([')', ']']).trim();
        return (stem, Unit::named(remark.trim_start_matches("in ")));
    }
    // `Mbps` alone, `capacityMbps`, `capacity/Mbps` or `capacity in Gbit/s`.
    let ending = |(at, _)| {
        let (stem, last) = name.split_at(at);
        let is_apart = stem.ends_with([' ', '_', '-']);
        let unit = Unit::named(last).filter(|unit| is_apart || unit.is_spelt_out())?;
        Some((stem.trim_end().trim_end_matches(" in"), Some(unit)))
    };
    name.char_indices().find_map(ending).unwrap_or((name, None))
}
