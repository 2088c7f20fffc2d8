//! What the reader of a file may decide in place of the usual rules.

use super::number::{Amount, Unit};
use std::rc::Rc;

/// Each choice that is `None` is left to the file and the rules.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choices {
    /// The attribute or column that holds the capacities, or [`Self::NO_CAPACITY`].
    pub capacity: Option<String>,
    /// The capacity of the edges that lack one.
    pub missing_capacity: Option<Filler>,
    /// The cost of the edges that lack one where others have one.
    pub missing_cost: Option<f64>,
    /// The unit of the numbers for which the file names none.
    pub unit: Option<Unit>,
    /// `.` or `,`, for the numbers that could have either.
    pub decimal_mark: Option<char>,
    /// The sheet of a workbook that holds the network.
    pub sheet: Option<String>,
    /// Leaves out the file's sessions, since others will be given.
    pub skips_sessions: bool,
    /// How every edge is used, whatever the file says.
    pub direction: Option<Direction>,
    /// A label of the Encoding Standard, such as `GBK`. A byte-order mark overrules it.
    pub encoding: Option<String>,
    /// A second file, whose demands replace the network's sessions.
    pub demands: Option<DemandsFile>,
}

/// A table of demands, not yet read.
#[derive(Clone, Debug, PartialEq)]
pub struct DemandsFile {
    pub name: String,
    pub bytes: Rc<[u8]>,
}

impl Choices {
    /// In place of an attribute's name, this gives every link capacity 1.
    pub const NO_CAPACITY: &str = "none";
}

/// What stands in for a missing capacity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Filler {
    /// The median of the other edges' capacities.
    Median,
    /// This much. With 0 the edges are dropped.
    Amount(Amount),
}

/// Something that a file leaves open and that changes the result. Each is settled
/// by one of the [`Choices`].
#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    /// Which of these attributes holds the capacities, if any does?
    Capacity(Vec<String>),
    /// What is the capacity of the edges that lack one?
    MissingCapacity {
        /// Whether other edges have one.
        has_median: bool,
    },
    /// What is the cost of the edges that lack one?
    MissingCost,
    /// What is the unit of the bare numbers?
    Unit,
    /// Is the decimal mark a point or a comma?
    DecimalMark,
    /// Which of these sheets holds the network?
    Sheet(Vec<String>),
    /// Will the network do without its sessions, which cannot all be read?
    Sessions,
}

/// How an edge of a file becomes links.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// One link, from the edge's first node to its second.
    OneWay,
    /// Two opposite links, each of full capacity.
    BothWays,
    /// Two opposite links that draw on one capacity.
    Shared,
}

impl Direction {
    pub(super) const ALL: &[Self] = &[Self::OneWay, Self::BothWays, Self::Shared];
    /// Those for a file that lists each direction as a link.
    pub(super) const OF_LINKS: &[Self] = &[Self::OneWay, Self::Shared];
}
