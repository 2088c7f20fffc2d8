//! The largest input that is accepted.

use std::ops::RangeInclusive;

/// Bytes in a file or an inflated share link.
pub const BYTES: usize = 10_000_000;
/// Nodes in a network.
pub const NODES: usize = 1_000;
/// Links in a network.
pub const LINKS: usize = 5_000;
/// Sessions in a scenario.
pub const SESSIONS: usize = 10_000;
/// Sessions that are taken one by one. With more, the optimum and the FPTAS group them by
/// source, and online admission, packets and the experiments refuse.
pub const SEPARATE_SESSIONS: usize = 200;
/// Sessions with several receivers times links, as each such session has oracles of its own.
pub const MULTICAST_LINKS: usize = 2_000_000;
/// Capacities, demands and costs other than 0. Any product or ratio of three of them fits an `f64`.
pub const AMOUNTS: RangeInclusive<f64> = 1e-100..=1e100;
/// The magnitude of a coordinate.
pub const COORDINATE: f64 = 1e100;
