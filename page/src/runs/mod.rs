//! The runs. Each folder holds all of one, and implements [`Run`](crate::player::Run).
//! The files beside the folders hold what several runs share.

pub mod accuracy;
pub mod cheapest_flow;
pub mod code_board;
pub mod experiments;
pub mod fptas;
pub mod lossy_line;
pub mod notation;
pub mod online;
pub mod packets;
pub mod program;
pub mod wireless;
