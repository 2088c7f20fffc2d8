//! Networks and their sessions: the validated scenario, its file and its presets.

mod draft;
mod error;
mod file;
pub mod generators;
mod ids;
pub mod limits;
mod max_flow;
mod min_cut;
mod point;
pub mod presets;
mod scenario;
mod sharing;
mod traffic;

pub use draft::{Draft, Link, Node, Session};
pub use error::NetworkError;
pub use file::ScenarioFile;
pub(crate) use file::or_default;
pub use ids::{LinkId, NodeId, SessionId};
pub use max_flow::MaxFlow;
pub use min_cut::MinCut;
pub use point::Point;
pub use scenario::Scenario;
