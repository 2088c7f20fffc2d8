//! From a network to CSV.

use crate::formats::escape::csv_field;
use crate::formats::number::exact;
use crate::network::Draft;

/// Writes the links under a header.
pub fn write(draft: &Draft) -> String {
    let mut text = String::from("from,to,capacity\n");
    for link in &draft.links {
        let [from, to] = [link.from, link.to].map(|end| csv_field(draft.node_name(end)));
        text += &format!("{from},{to},{}\n", exact(link.capacity));
    }
    // Without a byte-order mark, Excel reads UTF-8 as the local code page.
    if text.is_ascii() {
        text
    } else {
        format!("\u{FEFF}{text}")
    }
}
