//! Positions for nodes that have none.
