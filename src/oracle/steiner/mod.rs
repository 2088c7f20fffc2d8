//! The cheapest multicast tree, a directed Steiner tree: the oracle for routing without coding.

mod branching;
mod paths;
mod reduction;
mod regrowth;
mod search;
mod subsets;

pub use search::{TREE_WORK, search};
pub use subsets::{EXACT_RECEIVERS, cheapest_tree};
