//! What the page keeps in the browser's storage, version 1.
//!
//! Each of the user's networks is one item, named by a hash of its content. An
//! edit adds the new item and then removes the old one, so two tabs can never
//! overwrite each other's work.

use crate::network::Draft;

const NETWORK: &str = "butterfly-lab/1/network/";
/// The chosen theme's word.
pub const THEME: &str = "butterfly-lab/1/theme";
/// Present once the lessons have been offered and taken or declined.
pub const WELCOMED: &str = "butterfly-lab/1/welcomed";
/// The lesson last read and its step, as `name/step`.
pub const BOOKMARK: &str = "butterfly-lab/1/bookmark";

/// The name and value of the item that holds `network`.
pub fn item(network: &Draft) -> (String, String) {
    let json = network.to_json();
    let hash = json.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    (format!("{NETWORK}{hash:016x}"), json)
}

/// The network in an item, if it holds one. Other items are left alone.
pub fn network(name: &str, value: &str) -> Option<Draft> {
    name.starts_with(NETWORK)
        .then(|| Draft::from_json(value).ok())?
}
