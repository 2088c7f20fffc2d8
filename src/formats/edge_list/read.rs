//! From the rows of a table to a graph.

use super::columns::Columns;
use super::separator;
use super::table::{Row, Table};
use crate::formats::FormatError;
use crate::formats::graph::{
    Attributes, Decimals, Direction, Edge, Graph, MOST_EDGES, capacity_unit,
};
use crate::formats::message::{Result, Tally, quoted};
use crate::network::limits;

/// Reads one link a row.
pub fn read(text: &str) -> Result<Graph> {
    let separator = separator::detect(text);
    let table = Table::split(text, separator, MOST_EDGES + 1)?;
    if let Some(row) = table.rows.get(MOST_EDGES) {
        return Err(row.place.too_many("links", limits::LINKS));
    }
    let columns = Columns::find(&table, separator)?;
    let (title, rows) = table.rows.split_at(columns.title);
    let rows: Vec<_> = rows
        .iter()
        .filter(|row| row.cells != columns.header)
        .collect();
    check_complete(&rows, text)?;
    let mut graph = Graph::default();
    graph.decimals = match separator {
        ',' => Decimals::Point,
        ';' => Decimals::Unknown,
        _ => Decimals::LikelyPoint,
    };
    let mut headings = columns
        .amounts
        .iter()
        .filter_map(|amount| columns.header.get(amount.0));
    graph.unit = headings.find_map(|heading| capacity_unit(heading));
    note_skipped(title, &table, &mut graph);
    note_columns(&columns, &rows, &mut graph);
    let usual = usual_direction(title, &table);
    for row in &rows {
        add_link(row, &columns, usual, &mut graph)?;
    }
    if graph
        .edges
        .iter()
        .all(|edge| edge.direction == Direction::Forward)
    {
        graph.note("Took each row as one directed link; for links both ways, add the line \"# undirected\".");
    }
    note_similar_names(&mut graph);
    Ok(graph)
}

/// A table has no end mark, but a cut often leaves the last row, and only it, short.
fn check_complete(rows: &[&Row], text: &str) -> Result<()> {
    let Some((last, others)) = rows.split_last() else {
        return Err(FormatError::File(
            "found no links; open a scenario file, GraphML, GML, DOT, node-link JSON, DIMACS, or rows of from, to, capacity".into(),
        ));
    };
    let is_short =
        !others.is_empty() && others.iter().all(|row| row.cells.len() > last.cells.len());
    if is_short && !text.ends_with('\n') {
        return Err(last
            .place
            .error("the last row is short and has no line break; is the file cut short?"));
    }
    Ok(())
}

fn add_link(row: &Row, columns: &Columns, usual: Direction, graph: &mut Graph) -> Result<()> {
    let place = row.place;
    let (from, to) = (row.cell(columns.from), row.cell(columns.to));
    if from.is_empty() || to.is_empty() {
        let empty = 1 + if from.is_empty() {
            columns.from
        } else {
            columns.to
        };
        return Err(place.error(format!(
            "a link needs two nodes, but column {empty} is empty in the row {}",
            quoted(&row.cells.join(" "))
        )));
    }
    if row.cells.len() > columns.width() {
        return Err(place.error(format!(
            "the row has {} cells where {} are expected; put quotes round a name or number with a separator in it, or name every column in a header such as from,to,capacity",
            row.cells.len(),
            columns.width()
        )));
    }
    let none = Attributes::default();
    let ends = [
        graph.mention(from, &none, place)?,
        graph.mention(to, &none, place)?,
    ];
    let direction = row.arrow.or(columns.direction_of(row)).unwrap_or(usual);
    graph.connect(Edge {
        ends,
        direction,
        attributes: attributes(row, columns)?,
        place,
    })
}

fn attributes(row: &Row, columns: &Columns) -> Result<Attributes> {
    let mut found = Attributes::default();
    for &(column, key) in &columns.amounts {
        let cell = row.cell(column);
        // NetworkX writes `a b {'capacity': 3, 'weight': 1}`.
        let Some(rest) = cell.strip_prefix('{') else {
            found.set(key, cell);
            continue;
        };
        let pairs = rest
            .strip_suffix('}')
            .ok_or_else(|| row.place.unclosed("this \"{\""))?;
        for (name, value) in pairs.split(", ").filter_map(|pair| pair.split_once(':')) {
            found.set(name, value.trim().trim_matches(['\'', '"']));
        }
    }
    Ok(found)
}

/// Undirected if a title or comment says so; `% sym` is how KONECT does.
fn usual_direction(title: &[Row], table: &Table) -> Direction {
    let says_undirected = |text: &str| {
        let text = text.to_ascii_lowercase();
        text.starts_with("% sym") || text.contains("undirected") && !text.contains("not undirected")
    };
    let mut cells = title.iter().flat_map(|row| &row.cells);
    Direction::of(
        !(cells.any(|cell| says_undirected(cell))
            || table
                .comments
                .iter()
                .any(|comment| says_undirected(comment.1))),
    )
}

fn note_skipped(title: &[Row], table: &Table, graph: &mut Graph) {
    let [mut titles, mut comments]: [Tally; 2] = Default::default();
    title.iter().for_each(|row| titles.add(row.place));
    table
        .comments
        .iter()
        .for_each(|comment| comments.add(comment.0));
    titles.report("Skipped # row(s) of title", &mut graph.notices);
    comments.report("Skipped # comment line(s)", &mut graph.notices);
}

fn note_columns(columns: &Columns, rows: &[&Row], graph: &mut Graph) {
    if columns.header.is_empty() {
        graph.note("Found no header, so read the columns as from, to, capacity.");
    } else if columns.amounts.is_empty() {
        let [from, to] = [columns.from, columns.to].map(|column| quoted(&columns.header[column]));
        graph.note(format!("Took {from} and {to} as headings, not as a link."));
    }
    let is_used = |column: usize| {
        [columns.from, columns.to].contains(&column)
            || columns.amounts.iter().any(|amount| amount.0 == column)
            || columns.direction == Some(column)
                && rows.iter().all(|row| columns.direction_of(row).is_some())
    };
    let headings = columns.header.iter().enumerate();
    let ignored = headings.filter(|(column, heading)| !heading.is_empty() && !is_used(*column));
    let ignored: Vec<_> = ignored.map(|(_, heading)| quoted(heading)).collect();
    if !ignored.is_empty() {
        graph.note(format!("Ignored these columns: {}.", ignored.join(", ")));
    }
}

/// Nodes are not declared in an edge list, so a slip of the shift key makes a new one.
fn note_similar_names(graph: &mut Graph) {
    let ids = || graph.vertices.iter().map(|vertex| vertex.id.as_str());
    let twin = |(index, id)| {
        Some((
            ids()
                .take(index)
                .find(|other| other.eq_ignore_ascii_case(id))?,
            id,
        ))
    };
    let twins = ids()
        .enumerate()
        .find_map(twin)
        .map(|(a, b)| (quoted(a), quoted(b)));
    if let Some((a, b)) = twins {
        graph.note(format!(
            "Kept {a} and {b} as two nodes, though they differ only in letter case."
        ));
    }
}
