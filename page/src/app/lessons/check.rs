//! What is wrong with a lesson, line by line.

use super::own::MOST_BYTES;
use super::{Block, Lesson, Page, Placed, formulas};
use crate::app::address;
use crate::player::math::typeset;
use crate::player::{Facts, Pointer};
use butterfly_lab::network::Draft;
use butterfly_lab::say;
use butterfly_lab::text::{Phrase, Span};

/// Two numbers of a claim are equal within this share.
const EQUAL: f64 = 1e-9;

/// Something that its author should mend.
#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    /// From 1.
    pub line: usize,
    pub what: Phrase,
}

impl Mistake {
    /// What is wrong, and where.
    pub fn phrase(&self) -> Phrase {
        say!(writing_mistake, line = self.line, what = self.what)
    }
}

/// The mistakes that show without solving a scene, in the order of their lines.
pub fn mistakes(lesson: &Lesson) -> Vec<Mistake> {
    let mut found = lesson.mistakes.clone();
    if found.is_empty() && lesson.title.is_empty() {
        found.push(at(1)(say!(writing_no_title)));
    }
    if found.is_empty() && lesson.pages.is_empty() {
        found.push(at(lesson.source.lines().count().max(1))(say!(
            writing_no_pages
        )));
    }
    if lesson.source.len() > MOST_BYTES {
        found.push(at(1)(say!(
            writing_too_large,
            limit = MOST_BYTES / 1_000_000
        )));
    }
    for page in &lesson.pages {
        found.extend(scene_mistakes(page));
        for Placed { line, it } in &page.blocks {
            found.extend(block_mistake(it).map(at(*line)));
        }
    }
    found.sort_by_key(|mistake| mistake.line);
    found
}

/// The mistakes that the `facts` of a solved scene show: unknown numbers and false claims.
pub fn misquotes(lesson: &Lesson, page: &Page, facts: &Facts) -> Vec<Mistake> {
    let refuted = |claim: &Placed<String>| refutation(&claim.it, facts).map(at(claim.line));
    let mut found: Vec<_> = page.claims.iter().filter_map(refuted).collect();
    let unfit = |claim: &Placed<String>| judged(&claim.it, facts).err().map(at(claim.line));
    found.extend(page.task.iter().filter_map(unfit));
    if let Some(first) = page.task.first().filter(|_| is_done(page, facts)) {
        found.push(at(first.line)(say!(writing_task_done)));
    }
    for block in &page.blocks {
        let texts = block.it.texts();
        let names = texts.iter().flat_map(|text| Phrase::placeholders(text));
        for name in names.filter(|name| facts.get(name).is_none()) {
            let mut lines = lesson.source.lines().skip(block.line - 1);
            let below = lines.position(|line| line.contains(&format!("{{{name}}}")));
            found.push(at(block.line + below.unwrap_or(0))(say!(
                writing_no_quote,
                name = name
            )));
        }
    }
    found
}

/// Whether `page` has a task, all of whose claims the `facts` make true.
pub fn is_done(page: &Page, facts: &Facts) -> bool {
    let holds = |claim: &Placed<String>| refutation(&claim.it, facts).is_none();
    !page.task.is_empty() && page.task.iter().all(holds)
}

fn at(line: usize) -> impl Fn(Phrase) -> Mistake {
    move |what| Mistake { line, what }
}

fn scene_mistakes(page: &Page) -> Vec<Mistake> {
    let view = ("view".into(), page.view().name().into());
    let mut found = Vec::new();
    for Placed { line, it } in &page.settings {
        let complaints = match address::read(&[view.clone(), it.clone()], &[]) {
            Ok(address) => address.complaints,
            Err(complaint) => vec![complaint],
        };
        let mut settings = address::settings_in(page.view()).into_iter();
        // A link passes over a tab that its run lacks, where a lesson means it.
        let refusal = settings
            .find(|setting| setting.name() == it.0)
            .and_then(|setting| setting.read(&it.1).err());
        found.extend(complaints.into_iter().next().or(refusal).map(at(*line)));
    }
    if let Some(Ok(state)) = (!page.points.is_empty()).then(|| page.state()) {
        found.extend(stray_points(page, &state.drawn()));
    }
    found
}

fn stray_points<'a>(page: &'a Page, network: &'a Draft) -> impl Iterator<Item = Mistake> + 'a {
    let points = page.points.iter();
    points
        .filter(|point| Pointer::read(&point.it, network).is_none())
        .map(|point| at(point.line)(say!(writing_no_point, point = point.it)))
}

fn block_mistake(block: &Block) -> Option<Phrase> {
    match block {
        Block::Choices(choices) if choices.len() < 2 => return Some(say!(writing_one_answer)),
        Block::Choices(choices) if !choices.iter().any(|choice| choice.is_right) => {
            return Some(say!(writing_none_right));
        }
        Block::Link { scene, .. } => {
            let complaints = address::read(scene, &[]).map(|address| address.complaints);
            return complaints.map_or_else(Some, |complaints| complaints.into_iter().next());
        }
        Block::Paragraph(_)
        | Block::Quotation(_)
        | Block::Heading(_)
        | Block::List(..)
        | Block::Table(_)
        | Block::Choices(_) => {}
    }
    block.texts().into_iter().find_map(|it| text_mistake(it))
}

fn text_mistake(text: &str) -> Option<Phrase> {
    let count = |mark| text.matches(mark).count();
    let unreadable = |span: &Span| match span {
        Span::Math(formula) => typeset(formula).err(),
        _ => None,
    };
    if count("{") - count("\\{") > count("}") - count("\\}") {
        Some(say!(writing_open_brace))
    } else if formulas::masked(text).contains("](") {
        Some(say!(writing_link))
    } else {
        Phrase::markdown(text).spans().iter().find_map(unreadable)
    }
}

/// Why `claim` is false, if it is.
fn refutation(claim: &str, facts: &Facts) -> Option<Phrase> {
    judged(claim, facts).unwrap_or_else(Some)
}

/// The same, where an error is a claim that cannot be read.
fn judged(claim: &str, facts: &Facts) -> Result<Option<Phrase>, Phrase> {
    let [left, relation @ ("=" | "<" | ">"), right] = claim.split(' ').collect::<Vec<_>>()[..]
    else {
        return Err(say!(writing_claim));
    };
    let value = |word: &str| {
        let number = word.parse().ok().filter(|number: &f64| number.is_finite());
        let known = number.or(facts.get(word).map(|fact| fact.value));
        known.ok_or_else(|| say!(writing_no_fact, name = word))
    };
    let (left, right) = (value(left)?, value(right)?);
    let found = if (left - right).abs() <= EQUAL * right.abs() {
        "="
    } else if left < right {
        "<"
    } else {
        ">"
    };
    Ok((found != relation)
        .then(|| say!(writing_false, left = left, relation = found, right = right)))
}
