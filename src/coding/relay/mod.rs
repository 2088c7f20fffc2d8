//! A relay that broadcasts XORs to stations which each want one packet and hold some others.
//! This is index coding over GF(2).

mod codes;
mod holdings;
mod radio;

pub use codes::chain;
pub use codes::{Decoding, decoding, fewest, forwarding, instant};
pub use holdings::{Holdings, MOST_STATIONS, Packets, RelayError, read_lists, write_lists, xor};
pub use radio::{Radio, Station};
