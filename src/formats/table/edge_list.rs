//! A table with one link a row.

use super::columns::Columns;
use super::headings::is_amount;
use super::rows::{Row, Table, is_total, starts_with_error};
use crate::formats::format::Format;
use crate::formats::graph::{Attributes, Edge, Graph, Orientation};
use crate::formats::message::{FormatError, Occurrences, Result, quoted};
use crate::formats::number::{is_number, narrow, whole_number};
use crate::say;

/// The graph, and the number of title rows that were passed over.
pub fn read(table: &Table) -> Result<(Graph, usize)> {
    let columns = Columns::find(table)?;
    let rows = table.rows[columns.title..].iter();
    let mut links: Vec<_> = rows.filter(|row| row.cells != columns.header).collect();
    let mut graph = Graph::new(Format::EdgeList);
    let totals = take_totals(&mut links, &columns);
    graph
        .notices
        .extend(totals.notice(|count| say!(file_skipped_totals, count = count)));
    check_complete(&links, table)?;
    links
        .iter()
        .try_for_each(|row| check_cells(row, &columns))?;
    check_stand_ins(&links, &columns)?;
    check_title(&table.rows[..columns.title], &links, &columns)?;
    note_columns(&columns, &links, &mut graph);
    let usual = table.usual_arrow(columns.title);
    for (row, [from, to]) in links.iter().zip(node_names(&links, &columns)) {
        let mut mention = |name| graph.mention(name, &Attributes::default(), row.place);
        let ends = [mention(&from)?, mention(&to)?];
        graph.connect(Edge {
            ends,
            arrow: row.arrow.or(columns.direction_of(row)?).unwrap_or(usual),
            attributes: attributes(row, &columns)?,
            place: row.place,
        })?;
    }
    if graph
        .edges
        .iter()
        .all(|edge| edge.arrow == Orientation::Forward)
    {
        graph.assumed_direction = Some(say!(file_rows_directed));
    }
    note_similar_names(&mut graph);
    Ok((graph, columns.title))
}

/// Removes the rows of sums: `Total,,11` anywhere, and `,,11` or `Total 11` at the end.
fn take_totals(links: &mut Vec<&Row>, columns: &Columns) -> Occurrences {
    let ends = |row: &Row| columns.ends(row).map(String::from);
    let is_closing_sum = links.split_last().is_some_and(|(last, others)| {
        let is_new = |name: &String| !others.iter().any(|row| ends(row).contains(name));
        let is_sum = match ends(last) {
            [from, to] if from.is_empty() && to.is_empty() => {
                last.cells.iter().any(|cell| is_number(cell))
            }
            [from, to] => is_total(&from) && is_new(&from) && is_new(&to),
        };
        is_sum && !others.is_empty()
    });
    let closing = links.pop_if(|_| is_closing_sum);
    let is_sum = |row: &mut &Row| {
        let caption = row.cell(row.margin());
        ends(row).iter().any(String::is_empty) && caption.split(' ').any(is_total)
    };
    let sums = links.extract_if(.., is_sum).chain(closing);
    sums.map(|row| row.place).collect()
}

/// A table has no end mark, but a cut often leaves the last row, and only it, short.
fn check_complete(links: &[&Row], table: &Table) -> Result<()> {
    let Some((last, others)) = links.split_last() else {
        let fault = table.extras.is_empty().then(|| say!(file_no_links));
        return fault.map(FormatError::new).map_or(Ok(()), Err);
    };
    let is_short = !others.is_empty() && others.iter().all(|row| row.cells.len() > last.width);
    if is_short && table.ends_abruptly {
        return Err(last.place.error(say!(file_last_row_short)));
    }
    Ok(())
}

fn check_cells(row: &Row, columns: &Columns) -> Result<()> {
    let ends = [columns.from, columns.to];
    if let Some(empty) = ends.into_iter().find(|&end| row.cell(end).is_empty()) {
        let cells = quoted(&row.cells.join(" "));
        return Err(row
            .place
            .error(say!(file_end_missing, column = empty + 1, row = cells)));
    }
    let found = row.cells.len();
    if found > columns.width {
        let cause = say!(file_row_too_wide, found = found, expected = columns.width);
        return Err(row.place.error(cause));
    }
    Ok(())
}

/// A spreadsheet's date, error or uncomputed formula must not pass for a node's name,
/// nor hide a column of numbers that could be the capacities.
fn check_stand_ins(links: &[&Row], columns: &Columns) -> Result<()> {
    let [date, formula] = [say!(file_cell_date), say!(file_cell_formula)].map(|it| it.to_string());
    let has_capacities = columns.header.iter().any(|heading| is_amount(heading));
    for row in links {
        let ends = columns.ends(row);
        if ends.contains(&formula.as_str()) || !has_capacities && row.cells.contains(&formula) {
            return Err(row.place.error(say!(file_uncomputed)));
        }
        if let Some(name) = ends.iter().find(|it| **it == date || starts_with_error(it)) {
            return Err(row.place.error(say!(file_not_a_name, text = quoted(name))));
        }
    }
    Ok(())
}

/// A row above the header that joins two of the network's nodes is no title.
fn check_title(title: &[Row], links: &[&Row], columns: &Columns) -> Result<()> {
    let is_node = |name: &str| links.iter().any(|row| columns.ends(row).contains(&name));
    let is_link = |row: &&Row| {
        row.cells.len() == columns.header.len() && columns.ends(row).into_iter().all(is_node)
    };
    match title.iter().find(is_link) {
        Some(row) => Err(row.place.error(say!(file_link_above_header))),
        None => Ok(()),
    }
}

/// The two ends of each link. Where nodes are numbered, `1`, `１`, pandas' `1.0`
/// and NumPy's `1.000e+00` are one node.
fn node_names(links: &[&Row], columns: &Columns) -> Vec<[String; 2]> {
    let ends = |row: &&Row| columns.ends(row).map(String::from);
    let mut names: Vec<_> = links.iter().map(ends).collect();
    let are_numbers = names
        .iter()
        .flatten()
        .all(|name| whole_number(name).is_some());
    for name in names.iter_mut().flatten() {
        if name.chars().all(char::is_numeric) {
            *name = narrow(name);
        } else if are_numbers && let Some(number) = whole_number(name) {
            *name = number.to_string();
        }
    }
    names
}

fn attributes(row: &Row, columns: &Columns) -> Result<Attributes> {
    let mut found = Attributes::default();
    for (column, name) in &columns.others {
        let cell = row.cell(*column);
        // NetworkX writes `a b {'capacity': 3, 'weight': 1}`.
        match cell.strip_prefix('{').filter(|_| columns.others.len() == 1) {
            None if cell.is_empty() => {}
            None => found.set_named(name, cell),
            Some(rest) => {
                let pairs = rest
                    .strip_suffix('}')
                    .ok_or_else(|| row.place.unclosed('{'))?;
                add_dictionary(pairs, &mut found);
            }
        }
    }
    Ok(found)
}

/// A comma parts two entries only where the next key's quote follows it.
fn add_dictionary(pairs: &str, found: &mut Attributes) {
    let pairs = pairs.replace('"', "'").replace(",'", ", '");
    for (name, value) in pairs.split(", '").filter_map(|pair| pair.split_once(':')) {
        found.set(
            name.trim_matches([' ', '\'']),
            value.trim_matches([' ', '\'']),
        );
    }
}

fn note_columns(columns: &Columns, links: &[&Row], graph: &mut Graph) {
    if columns.header.is_empty() {
        graph.note(say!(file_no_header));
        note_other_readings(links, graph);
        return;
    }
    if columns.others.is_empty() || !columns.are_ends_named {
        let [from, to] = [columns.from, columns.to].map(|end| quoted(&columns.header[end]));
        graph.note(say!(file_took_headings, from = from, to = to));
    }
    let states_direction = links
        .iter()
        .all(|row| matches!(columns.direction_of(row), Ok(Some(_))));
    for (column, name) in &columns.others {
        let is_direction = states_direction && columns.direction == Some(*column);
        if !is_direction
            && columns
                .header
                .get(*column)
                .is_some_and(|heading| name.is(heading))
        {
            graph.columns.push(name.clone());
        }
    }
}

/// Rows of bare numbers can mean two things, and only their author knows which.
fn note_other_readings(links: &[&Row], graph: &mut Graph) {
    let is_three_numbers =
        |row: &&Row| row.cells.len() == 3 && row.cells.iter().all(|cell| is_number(cell));
    if links
        .first()
        .is_some_and(|first| first.cells == ["0", "1", "2"])
    {
        graph.note(say!(file_maybe_pandas_header));
    }
    if links.len() == 3 && links.iter().all(is_three_numbers) {
        graph.note(say!(file_maybe_matrix));
    }
}

/// Nodes are not declared in an edge list, so a slip of the shift key makes a new one.
fn note_similar_names(graph: &mut Graph) {
    let ids: Vec<_> = graph.vertices.iter().map(|vertex| &vertex.id).collect();
    let twins = ids.iter().enumerate().find_map(|(index, second)| {
        let first = ids[..index]
            .iter()
            .find(|first| first.eq_ignore_ascii_case(second))?;
        Some(say!(
            file_case_twins,
            first = quoted(first),
            second = quoted(second)
        ))
    });
    graph.notices.extend(twins);
}
