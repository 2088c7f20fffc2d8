//! The largest input that is accepted.

/// Bytes of UTF-8 in a message.
pub const MESSAGE_BYTES: usize = 120;
/// Source packets in a generation.
pub const GENERATION: usize = 64;
/// The cap on a generation that keeps a matrix small enough to read.
pub const DEFAULT_GENERATION: usize = 12;
/// Extra packets per link and session.
pub const EXTRA: usize = 16;
/// Packets in a plan or a trace, over all sessions.
pub const PACKETS: usize = 50_000;
/// Codes that an exhaustive search tries.
pub const CODES: usize = 1 << 16;

/// Elementary steps, such as a product of symbols, in one simulation or search.
pub const STEPS: u64 = 200_000_000;
/// Products that a construction spends on trying mixes one by one, when its field is too small.
pub(super) const SEARCH_STEPS: u64 = 20_000_000;
/// Passes over a link while planning.
pub const PLANNING_STEPS: u64 = 100_000_000;
