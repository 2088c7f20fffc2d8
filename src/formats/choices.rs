//! What the reader of a file may decide in place of the usual rules.

/// Each choice that is `None` is left to the file and the rules.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choices {
    /// The attribute or column that holds the capacities, or [`Self::NO_CAPACITY`].
    pub capacity: Option<String>,
    /// How every edge is used, whatever the file says.
    pub direction: Option<Direction>,
    /// A label of the Encoding Standard, such as `GBK`. A byte-order mark overrules it.
    pub encoding: Option<String>,
}

impl Choices {
    /// In place of an attribute's name, this gives every link capacity 1.
    pub const NO_CAPACITY: &str = "none";
}

/// How an edge of a file becomes links.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// One link, from the edge's first node to its second.
    OneWay,
    /// Two opposite links, each of full capacity.
    BothWays,
}
