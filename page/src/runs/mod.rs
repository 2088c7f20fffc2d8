//! The runs. Each folder holds all of one, and implements [`Run`](crate::player::Run).

pub mod cheapest_flow;
pub mod experiments;
pub mod fptas;
pub mod lossy_line;
pub mod online;
pub mod packets;
pub mod wireless;
