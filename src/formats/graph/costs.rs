//! Finds each edge's cost.

use super::capacities::marks;
use super::capacities::raw_amount::RawAmount;
use super::keys::Key;
use super::model::{Edge, Graph};
use crate::formats::choices::{Choices, Question};
use crate::formats::message::{Occurrences, Result, quoted};
use crate::formats::number::{LONGEST, Numeral, exact, is_nan};
use crate::network::Link;
use crate::say;
use crate::text::Phrase;

const CURRENCY_SIGNS: &str = "$¢£¥€₩₪₫₴₹₺₽฿＄￥元円";
const CURRENCY_WORDS: [&str; 6] = ["zł", "Kč", "kr", "Ft", "Rs", "руб"];

/// The costs, and where they came from.
pub struct Costs {
    /// One for each edge.
    pub values: Vec<f64>,
    pub attribute: Option<String>,
}

/// Reads them from the attribute that means a cost and was not `taken` for capacities.
/// Of several, the one with the shortest name counts: `cost` goes before `cost_setup`.
pub fn read(
    graph: &Graph,
    taken: &[String],
    choices: &Choices,
    notices: &mut Vec<Phrase>,
) -> Result<Costs> {
    let edges = &graph.edges;
    let attributes = edges.iter().flat_map(|edge| edge.attributes.filled());
    let Some(name) = attributes
        .map(|attribute| &attribute.name)
        .filter(|name| name.key == Some(Key::Cost) && !taken.iter().any(|taken| name.is(taken)))
        .map(|name| &name.text)
        .min_by_key(|name| name.len())
    else {
        return Ok(Costs {
            values: vec![Link::DEFAULT_COST; edges.len()],
            attribute: None,
        });
    };
    let values = marks::values(&all_given(edges, name)?, graph, choices)?;
    let missing = edges.iter().zip(&values).filter(|(_, cost)| cost.is_none());
    let missing: Occurrences = missing.map(|(edge, _)| edge.place).collect();
    let fault = missing.error(|count| say!(file_missing_cost, count = count, name = quoted(name)));
    if let (Some(fault), None) = (fault, choices.missing_cost) {
        return Err(fault.asking(Question::MissingCost));
    }
    if !name.eq_ignore_ascii_case("cost") {
        notices.push(say!(file_read_costs, name = quoted(name)));
    }
    let filler = choices.missing_cost.unwrap_or(Link::DEFAULT_COST);
    notices
        .extend(missing.notice(|count| say!(file_gave_cost, count = count, cost = exact(filler))));
    Ok(Costs {
        values: values.iter().map(|cost| cost.unwrap_or(filler)).collect(),
        attribute: Some(name.clone()),
    })
}

/// A word among numbers is a slip. Words such as "high" throughout leave every cost open.
fn all_given<'a>(edges: &'a [Edge], name: &str) -> Result<Vec<Option<RawAmount<'a>>>> {
    let all: Vec<_> = edges.iter().map(|edge| given(edge, name)).collect();
    if !all.iter().any(|given| matches!(given, Ok(Some(_)))) {
        return Ok(edges.iter().map(|_| None).collect());
    }
    let all = all.into_iter().collect::<Result<Vec<_>>>()?;
    let mut priced = all
        .iter()
        .flatten()
        .filter_map(|it| Some((currency(it.text)?, it)));
    if let Some((first, _)) = priced.next()
        && let Some((_, other)) = priced.find(|(currency, _)| *currency != first)
    {
        let (text, first) = (quoted(other.text), quoted(first));
        return Err(other
            .place
            .error(say!(file_other_currency, text = text, first = first)));
    }
    Ok(all)
}

/// NaN is how pandas and NumPy write a cost that is missing.
fn given<'a>(edge: &'a Edge, name: &str) -> Result<Option<RawAmount<'a>>> {
    let attribute = edge.attributes.named(name);
    let Some(attribute) = attribute.filter(|attribute| !is_nan(&attribute.value)) else {
        return Ok(None);
    };
    let text = &*attribute.value;
    let numeral = match currency(text) {
        Some(currency) => Numeral::new(&text.replacen(currency, "", 1)),
        None => Numeral::new(text),
    };
    let fault = || edge.place.error(say!(file_bad_cost, text = quoted(text)));
    Ok(Some(RawAmount {
        name: &attribute.name,
        text,
        numeral: numeral.ok_or_else(fault)?,
        place: edge.place,
    }))
}

/// The sign or code before or after the number: `$9`, `R$ 9`, `9 €`, `EUR 9`.
fn currency(text: &str) -> Option<&str> {
    if text.len() > LONGEST {
        return None;
    }
    let mut words = text.split(|c: char| c.is_numeric() || c.is_whitespace() || ".,-".contains(c));
    words.find(|word| {
        let letters = word.trim_end_matches(|c| CURRENCY_SIGNS.contains(c));
        let is_signed = letters.len() < word.len() && text.starts_with(word);
        let is_code = letters.len() == 3 || is_signed || letters.is_empty();
        let is_upper = letters.chars().all(|c| c.is_ascii_uppercase());
        !word.is_empty() && is_code && is_upper || CURRENCY_WORDS.contains(word)
    })
}
