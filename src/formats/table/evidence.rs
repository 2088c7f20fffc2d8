//! Nearly any text splits into rows of two or three words. So rows that no header
//! vouches for must show in other ways that they are links.

use super::columns::Columns;
use super::rows::{Row, Table};
use crate::formats::graph::Key;
use crate::formats::message::{Place, Result, quoted};
use crate::formats::number::{amount, is_number};
use crate::say;
use crate::text::Phrase;
use std::collections::HashSet;

/// Rows of title that are passed over without a header below them.
const LONGEST_TITLE: usize = 4;

/// Refuses `links`, the rows of `table` that would become edges, if they seem to be something else.
pub fn check(table: &Table, columns: &Columns, links: &[&Row]) -> Result<()> {
    if columns.are_ends_named {
        return Ok(());
    }
    let has_arrows = links.iter().all(|row| row.arrow.is_some());
    let doubt = long_title(table, columns)
        .or_else(|| syntax(table, columns, links))
        .or_else(|| other_table(table, columns, links))
        .or_else(|| shape(table, columns, links).filter(|_| !has_arrows));
    match doubt {
        Some((place, reason)) => Err(place.error(say!(file_not_an_edge_list, reason = reason))),
        None => Ok(()),
    }
}

type Doubt = Option<(Place, Phrase)>;

fn ends<'a>(row: &'a Row, columns: &Columns) -> [&'a str; 2] {
    [columns.from, columns.to].map(|column| row.cell(column))
}

fn long_title(table: &Table, columns: &Columns) -> Doubt {
    let is_long = columns.header.is_empty() && columns.title > LONGEST_TITLE;
    is_long.then(|| {
        (
            table.rows[0].place,
            say!(file_doubt_title, count = columns.title),
        )
    })
}

/// Under three unknown headings may be a list of places, or figures such as year, month, sales.
fn other_table(table: &Table, columns: &Columns, links: &[&Row]) -> Doubt {
    let header = table.rows[..columns.title].last()?;
    let is_coordinate = |heading: &String| {
        matches!(
            Key::of(heading),
            Some(Key::X | Key::Y | Key::Latitude | Key::Longitude)
        )
    };
    let [tails, heads] = [columns.from, columns.to]
        .map(|end| HashSet::<_>::from_iter(links.iter().map(|row| row.cell(end))));
    let are_figures =
        links.len() > 2 && tails.is_disjoint(&heads) && heads.iter().all(|head| is_number(head));
    let reason = match header.filled() {
        [_, others @ ..] if others.len() == 2 && others.iter().all(is_coordinate) => {
            say!(file_doubt_places)
        }
        [_, _, _] if are_figures => say!(file_doubt_figures),
        _ => return None,
    };
    Some((header.place, reason))
}

/// A "name" such as `*Arcs`, `=` or `nodes:` is a piece of some other language.
fn syntax(table: &Table, columns: &Columns, links: &[&Row]) -> Doubt {
    let is_syntax = |name: &&str| {
        let has_brackets =
            name.contains(['{', '}', '=']) || name.contains("->") || name.contains("--");
        let is_word_of_code = name.contains(['[', ']', '<', '>', '(', ')'])
            || name.ends_with([':', ';'])
            || name.chars().all(|c| c.is_ascii_punctuation());
        name.starts_with('*') || has_brackets || table.separator == Some(' ') && is_word_of_code
    };
    links.iter().find_map(|row| {
        let mut names = ends(row, columns)
            .into_iter()
            .filter(|name| !name.is_empty());
        Some((
            row.place,
            say!(file_doubt_name, name = quoted(names.find(is_syntax)?)),
        ))
    })
}

/// Links meet at nodes, mostly join two different ones, and look alike.
fn shape(table: &Table, columns: &Columns, links: &[&Row]) -> Doubt {
    let capacity = |row: &Row| amount(row.cell(columns.to + 1));
    let is_most = |test: &dyn Fn(&Row) -> bool| {
        2 * links.iter().filter(|row| test(row)).count() > links.len()
    };
    let names: HashSet<_> = links.iter().flat_map(|row| ends(row, columns)).collect();
    let is_words = table.separator == Some(' ');
    let has_third = links.iter().any(|row| row.cells.len() > columns.to + 1);
    let could_be_apart =
        links.len() < 3 && (has_third || !is_words || links.len() == 1 && is_short(&names));
    let reason = if names.len() == 2 * links.len() && !could_be_apart {
        say!(file_doubt_apart)
    } else if is_words && has_third && is_most(&|row| row.cells.len() == columns.to + 1) {
        say!(file_doubt_ragged)
    } else if columns.header.is_empty()
        && is_most(&|row| {
            row.cell(columns.from) == row.cell(columns.to) || capacity(row) == Some(0.0)
        })
    {
        say!(file_doubt_empty)
    } else {
        return None;
    };
    Some((links.first()?.place, reason))
}

/// `a b` is a link, where `hello world` is not.
fn is_short(names: &HashSet<&str>) -> bool {
    names.iter().all(|name| name.chars().count() <= 3)
}
