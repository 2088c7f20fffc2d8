//! Links as they are typed, one a line.

use crate::player::Param;
use butterfly_lab::formats::narrow;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

const QUOTES: [char; 3] = ['"', '“', '”'];
const ARROWS: [&str; 4] = ["-->", "->", "→", ">"];

/// A link by the names of its ends, with its capacity if that was typed.
#[derive(Clone, Debug, PartialEq)]
pub struct TypedLink {
    pub ends: [String; 2],
    pub capacity: Option<f64>,
}

/// The links in `text`, or what is wrong with its first faulty line.
pub fn typed_links(text: &str) -> Result<Vec<TypedLink>, Phrase> {
    let lines = text
        .lines()
        .zip(1..)
        .filter(|line| !line.0.trim().is_empty());
    let placed = |(line, number)| {
        link(line).map_err(|what| say!(writing_mistake, line = number, what = what))
    };
    lines.map(placed).collect()
}

fn link(line: &str) -> Result<TypedLink, Phrase> {
    let line = narrow(line);
    let bare: String = line.split(QUOTES).step_by(2).collect();
    // A path or an arrow back would be read as names and a capacity.
    if bare.matches(['>', '→']).count() > 1 || bare.contains(['<', '←', '↔']) {
        return Err(say!(edit_typed_form));
    }
    let words = words(&line);
    let (from, to, capacity) = match &words[..] {
        [from, to] => (from, to, None),
        [from, to, capacity] => (from, to, Some(capacity)),
        _ => return Err(say!(edit_typed_form)),
    };
    if [from, to]
        .iter()
        .any(|name| name.trim_matches(['-', '=']).is_empty())
    {
        return Err(say!(edit_typed_form));
    }
    if from == to {
        return Err(say!(edit_typed_loop));
    }
    let number = |text: &String| {
        f64::read(text)
            .filter(|&it| it > 0.0)
            .ok_or_else(|| say!(edit_typed_capacity, value = text))
    };
    Ok(TypedLink {
        ends: [from.clone(), to.clone()],
        capacity: capacity.map(number).transpose()?,
    })
}

/// Spaces and arrows part words, but not within double quotes. A comma does where nothing else
/// does, as it may also be a decimal mark.
fn words(line: &str) -> Vec<String> {
    let mut words = Vec::new();
    for (part, is_quoted) in line.split(QUOTES).zip([false, true].into_iter().cycle()) {
        if is_quoted {
            words.push(part.trim().into());
            continue;
        }
        let spaced = ARROWS
            .iter()
            .fold(part.to_owned(), |text, arrow| text.replace(arrow, " "));
        let bare = spaced
            .split_whitespace()
            .map(|word| word.trim_matches([',', ';', ':']));
        words.extend(bare.filter(|word| !word.is_empty()).map(String::from));
    }
    match &words[..] {
        [only] => only.split([',', ';']).map(String::from).collect(),
        _ => words,
    }
}
