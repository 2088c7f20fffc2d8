//! Recognises the header of an edge list by its words.

use super::rows::Row;
use crate::formats::graph::{Key, simplified};
use crate::formats::number::is_number;

/// Rows that may stand above the header.
pub const LONGEST_TITLE: usize = 30;

/// The names of the two ends, [`simplified`], the most trusted first.
const FROM: &str = "from source src tail start origin sender init node1 nodea vertex1 von de aend \
    quelle origen 起点 起點 源 源节点 始点 출발 시작 откуда из источник";
const TO: &str = "to target dst dest destination sink receiver receivers head end term node2 nodeb vertex2 nach \
    vers bend zend ziel destino 终点 終点 終點 目的 目标 目的节点 도착 끝 куда в приёмник";
/// Letters name the ends only in pairs: beside `i` and `j`, `u` is an upper bound.
const LETTERS: [[&str; 2]; 2] = [["i", "j"], ["u", "v"]];
/// What may follow such a name.
const SUFFIXES: [&str; 9] = [
    "", "node", "id", "nodeid", "name", "vertex", "city", "router", "site",
];

/// Where among `rows` the header is, if its words are known.
pub fn header_index(rows: &[Row]) -> Option<usize> {
    let mut candidates = rows.iter().take(LONGEST_TITLE);
    candidates.position(|row| is_header(row) && !names_nodes(row, rows))
}

/// Whether `row` names the two ends of a link and holds no number.
pub fn is_header(row: &Row) -> bool {
    !row.cells.iter().any(|cell| is_number(cell)) && ends(row).is_some()
}

/// Whether `heading` is one under which capacities are looked for.
pub fn is_amount(heading: &str) -> bool {
    Key::of(heading).is_some_and(|key| key <= Key::Label)
}

/// The columns of the two ends: by their names, or as the two beside a capacity.
pub fn ends(header: &Row) -> Option<[usize; 2]> {
    let names: Vec<_> = header.cells.iter().map(|cell| simplified(cell)).collect();
    let from = column(&names, FROM);
    let to = column(&names, TO);
    if let (Some(from), Some(to)) = (from, to) {
        return Some([from, to]);
    }
    let lettered = |[from, to]: [&str; 2]| Some([column(&names, from)?, column(&names, to)?]);
    if let Some(ends) = LETTERS.into_iter().find_map(lettered) {
        return Some(ends);
    }
    if header.filled().len() != 3 || !header.cells.iter().any(|cell| is_amount(cell)) {
        return None;
    }
    let is_quantity = |column| Key::of(header.cell(column)).is_some_and(|key| key <= Key::Measure);
    let is_other = |&column: &usize| !names[column].is_empty() && !is_quantity(column);
    match (0..names.len()).filter(is_other).collect::<Vec<_>>()[..] {
        [left, right] if from == Some(right) || to == Some(left) => Some([right, left]),
        [left, right] => Some([left, right]),
        _ => None,
    }
}

fn column(names: &[String], words: &str) -> Option<usize> {
    let matches = |name: &str, word: &str| {
        let rest = name.strip_prefix(word);
        rest.is_some_and(|rest| SUFFIXES.contains(&rest)) || name.strip_prefix("node") == Some(word)
    };
    let mut words = words.split(' ');
    words.find_map(|word| names.iter().position(|name| matches(name, word)))
}

/// Whether a row such as `u v` or `source sink` is a link after all.
pub fn names_nodes(row: &Row, rows: &[Row]) -> bool {
    let is_mentioned = |name: &String| {
        let mut others = rows.iter().filter(|other| other.cells != row.cells);
        others.any(|other| other.filled().len() > 1 && other.filled()[..2].contains(name))
    };
    !row.cells.iter().any(|cell| is_amount(cell)) && row.filled().iter().take(2).any(is_mentioned)
}
