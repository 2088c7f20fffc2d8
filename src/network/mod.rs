//! Networks and their sessions: the validated scenario, its file and its presets.

mod draft;
mod error;
mod file;
mod ids;
pub mod limits;
mod max_flow;
pub mod presets;
mod scenario;

pub use draft::{Draft, Link, Node, Point, Session};
pub use error::NetworkError;
pub use file::ScenarioFile;
pub use ids::{LinkId, NodeId, SessionId};
pub use max_flow::MaxFlow;
pub use scenario::Scenario;
