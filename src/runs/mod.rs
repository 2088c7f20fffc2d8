//! The runs. Each folder holds all of one, and implements [`Run`](crate::player::Run).

pub mod experiments;
pub mod fptas;
pub mod online;
pub mod packets;
