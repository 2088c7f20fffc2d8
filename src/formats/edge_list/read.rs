//! From the rows of a table to a graph.

use super::columns::Columns;
use super::separator;
use super::split::split;
use super::table::{Row, Table};
use crate::formats::graph::{Arrow, Attributes, Decimals, Edge, Graph, MOST_EDGES, capacity_unit};
use crate::formats::message::{FormatError, Result, Tally, listed, quoted};
use crate::say;

/// Reads one link a row.
pub fn read(text: &str) -> Result<Graph> {
    let separator = separator::detect(text);
    let table = split(text, separator, MOST_EDGES + 1)?;
    if let Some(row) = table.rows.get(MOST_EDGES) {
        return Err(row.place.too_many_links());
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
    if graph.edges.iter().all(|edge| edge.arrow == Arrow::Forward) {
        graph.note(say!(file_rows_directed));
    }
    note_similar_names(&mut graph);
    Ok(graph)
}

/// A table has no end mark, but a cut often leaves the last row, and only it, short.
fn check_complete(rows: &[&Row], text: &str) -> Result<()> {
    let Some((last, others)) = rows.split_last() else {
        return Err(FormatError(say!(file_no_links)));
    };
    let is_short =
        !others.is_empty() && others.iter().all(|row| row.cells.len() > last.cells.len());
    if is_short && !text.ends_with('\n') {
        return Err(last.place.error(say!(file_last_row_short)));
    }
    Ok(())
}

fn add_link(row: &Row, columns: &Columns, usual: Arrow, graph: &mut Graph) -> Result<()> {
    let place = row.place;
    let from = row.cell(columns.from);
    let to = row.cell(columns.to);
    if from.is_empty() || to.is_empty() {
        let empty = 1 + if from.is_empty() {
            columns.from
        } else {
            columns.to
        };
        let cells = quoted(&row.cells.join(" "));
        return Err(place.error(say!(file_end_missing, column = empty, row = cells)));
    }
    if row.cells.len() > columns.width() {
        let found = row.cells.len();
        return Err(place.error(say!(
            file_row_too_wide,
            found = found,
            expected = columns.width()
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
        arrow: direction,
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
            .ok_or_else(|| row.place.unclosed('{'))?;
        for (name, value) in pairs.split(", ").filter_map(|pair| pair.split_once(':')) {
            found.set(name, value.trim().trim_matches(['\'', '"']));
        }
    }
    Ok(found)
}

/// Undirected if a title or comment says so; `% sym` is how KONECT does.
fn usual_direction(title: &[Row], table: &Table) -> Arrow {
    let says_undirected = |text: &str| {
        let text = text.to_ascii_lowercase();
        text.starts_with("% sym") || text.contains("undirected") && !text.contains("not undirected")
    };
    let mut cells = title.iter().flat_map(|row| &row.cells);
    Arrow::of(
        !(cells.any(|cell| says_undirected(cell))
            || table
                .comments
                .iter()
                .any(|comment| says_undirected(comment.1))),
    )
}

fn note_skipped(title: &[Row], table: &Table, graph: &mut Graph) {
    let titles: Tally = title.iter().map(|row| row.place).collect();
    let comments: Tally = table.comments.iter().map(|comment| comment.0).collect();
    let notices = &mut graph.notices;
    notices.extend(titles.notice(|count| say!(file_skipped_title, count = count)));
    notices.extend(comments.notice(|count| say!(file_skipped_comments, count = count)));
}

fn note_columns(columns: &Columns, rows: &[&Row], graph: &mut Graph) {
    if columns.header.is_empty() {
        graph.note(say!(file_no_header));
    } else if columns.amounts.is_empty() {
        let [from, to] = [columns.from, columns.to].map(|column| quoted(&columns.header[column]));
        graph.note(say!(file_took_headings, from = from, to = to));
    }
    let is_used = |column: usize| {
        [columns.from, columns.to].contains(&column)
            || columns.amounts.iter().any(|amount| amount.0 == column)
            || columns.direction == Some(column)
                && rows.iter().all(|row| columns.direction_of(row).is_some())
    };
    let headings = columns.header.iter().enumerate();
    let ignored = headings.filter(|(column, heading)| !heading.is_empty() && !is_used(*column));
    let ignored: Vec<_> = ignored.map(|(_, heading)| heading).collect();
    if !ignored.is_empty() {
        graph.note(say!(file_ignored_columns, names = listed(ignored)));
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
        graph.note(say!(file_case_twins, first = a, second = b));
    }
}
