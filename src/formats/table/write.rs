//! From a network to CSV.

use crate::formats::escape::csv_field;
use crate::formats::number::exact;
use crate::network::Draft;

/// Writes the links under a header.
pub fn write(draft: &Draft) -> String {
    let has_costs = draft.has_costs();
    let mut text = format!("from,to,capacity{}\n", if has_costs { ",cost" } else { "" });
    for link in &draft.links {
        let [from, to] = [link.from, link.to].map(|end| csv_field(draft.node_name(end)));
        text += &format!("{from},{to},{}", exact(link.capacity));
        if has_costs {
            text += &format!(",{}", exact(link.cost));
        }
        text += "\n";
    }
    // Without a byte-order mark, Excel reads UTF-8 as the local code page.
    if text.is_ascii() {
        text
    } else {
        format!("\u{FEFF}{text}")
    }
}
