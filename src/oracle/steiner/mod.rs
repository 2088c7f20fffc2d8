//! The cheapest multicast tree, a directed Steiner tree: the oracle for routing without coding.

mod branching;
mod paths;
mod reduction;
mod regrowth;
mod search;
mod subsets;

pub use search::search;
pub use subsets::cheapest_tree;
