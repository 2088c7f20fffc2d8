//! Solving away from the page: jobs, their replies, and the JavaScript API.

#[cfg(all(target_arch = "wasm32", feature = "bench"))]
mod bench;
mod job;
#[cfg(all(target_arch = "wasm32", feature = "npm"))]
mod npm;
mod results;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
mod scope;
mod task;

pub use job::{Job, Order, Reply, Update};
pub use results::{Results, Status};
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub use scope::serve;
pub use task::{Clock, Task};
