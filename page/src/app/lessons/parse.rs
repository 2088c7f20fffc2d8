//! A lesson from its Markdown.

use super::long::{MOST_CHARACTERS, paginate, too_long};
use super::{Block, Choice, Lesson, Mistake, Page, Placed, formulas, scene};
use crate::app::address;
use butterfly_lab::say;
use butterfly_lab::text::{Phrase, is_wide};
use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag};
use std::ops::Range;

/// The first line of a lesson file may state its version, between these two. Without it, that is 1.
pub const VERSION_MARKS: [&str; 2] = ["<!-- butterfly-lab lesson ", " -->"];
pub const VERSION: &str = "2";
/// Far more than a class can take, and few enough to check at each keystroke.
const MOST_PAGES: usize = 200;
/// Of settings and points. No screen has so many of either.
const MOST_SCENE_LINES: usize = 200;
/// Blocks within blocks are followed this deep. An answer's feedback takes five levels.
const DEEPEST: usize = 12;

/// A block of Markdown: its kind, the source of its own inline text, and the blocks in it.
#[derive(Default)]
struct Element<'a> {
    tag: Option<Tag<'a>>,
    /// Where in the source the block begins.
    start: usize,
    end: usize,
    span: Option<Range<usize>>,
    is_ticked: Option<bool>,
    children: Vec<Element<'a>>,
}

impl<'a> Element<'a> {
    /// Takes events up to the end of this block, which lies at `depth`.
    fn read(&mut self, depth: usize, events: &mut impl Iterator<Item = (Event<'a>, Range<usize>)>) {
        let mut open_within = 0;
        while let Some((event, range)) = events.next() {
            match event {
                Event::Start(tag) if is_block(&tag) && depth < DEEPEST => {
                    let mut child = Self {
                        tag: Some(tag),
                        start: range.start,
                        end: range.end,
                        ..Self::default()
                    };
                    child.read(depth + 1, events);
                    self.children.push(child);
                    continue;
                }
                Event::Start(_) => open_within += 1,
                Event::End(_) if open_within == 0 => return,
                Event::End(_) => open_within -= 1,
                Event::TaskListMarker(is_ticked) => {
                    self.is_ticked = Some(is_ticked);
                    continue;
                }
                _ => {}
            }
            let Range { start, end } = self.span.take().unwrap_or(range.clone());
            self.span = Some(start.min(range.start)..end.max(range.end));
        }
    }

    fn own_lines<'s>(&self, source: &'s str) -> Vec<&'s str> {
        let lines = self.span.iter().flat_map(|it| source[it.clone()].lines());
        lines.map(|it| it.trim_start_matches(['>', ' '])).collect()
    }

    /// Its own text, and then that of every block in it.
    fn lines<'s>(&self, source: &'s str) -> Vec<&'s str> {
        let mut lines = self.own_lines(source);
        lines.extend(self.children.iter().flat_map(|it| it.lines(source)));
        lines
    }

    fn text(&self, source: &str) -> String {
        joined(self.lines(source))
    }

    fn choice(&self, source: &str) -> Option<Choice> {
        let is_right = self
            .is_ticked
            .or_else(|| self.children.first()?.is_ticked)?;
        let (mut text, mut feedback) = (self.own_lines(source), Vec::new());
        for child in &self.children {
            let is_quote = matches!(child.tag, Some(Tag::BlockQuote(_)));
            if is_quote { &mut feedback } else { &mut text }.extend(child.lines(source));
        }
        Some(Choice {
            is_right,
            text: joined(text),
            feedback: joined(feedback),
        })
    }

    /// Whether a list or a table lies within it, which can only be shown as running text.
    fn is_nested(&self) -> bool {
        let has_shape = |it: &Self| matches!(it.tag, Some(Tag::List(_) | Tag::Table(_)));
        self.children
            .iter()
            .any(|it| has_shape(it) || it.is_nested())
    }

    /// Whether a table's row has text beyond its last column, which Markdown drops.
    fn has_long_row(&self, source: &str) -> bool {
        let is_long = |row: &Self| {
            let last = row.children.iter().map(|cell| cell.end).max();
            let rest = last.and_then(|last| source.get(last..row.end));
            rest.is_some_and(|rest| rest.contains(|c: char| c != '|' && !c.is_whitespace()))
        };
        matches!(self.tag, Some(Tag::Table(_))) && self.children.iter().any(is_long)
    }

    fn block(&self, source: &str) -> Block {
        let texts = |element: &Self| {
            element
                .children
                .iter()
                .map(|child| child.text(source))
                .collect()
        };
        match &self.tag {
            Some(Tag::Table(_)) => Block::Table(self.children.iter().map(texts).collect()),
            &Some(Tag::List(first)) => {
                let choices: Option<_> = self
                    .children
                    .iter()
                    .map(|item| item.choice(source))
                    .collect();
                choices.map_or_else(|| Block::List(first, texts(self)), Block::Choices)
            }
            Some(Tag::Heading { .. }) => Block::Heading(self.text(source)),
            tag => match paragraph(self.text(source)) {
                Block::Paragraph(text) if matches!(tag, Some(Tag::BlockQuote(_))) => {
                    Block::Quotation(text)
                }
                block => block,
            },
        }
    }
}

/// The lines of one paragraph. Chinese has no spaces, so none comes between two of its lines.
fn joined(lines: Vec<&str>) -> String {
    let mut text = String::new();
    for line in lines {
        let runs_on = text.ends_with(is_wide) && line.starts_with(is_wide);
        text += if text.is_empty() || runs_on { "" } else { " " };
        text += line;
    }
    text
}

/// What is not a block stays in the text, for [`Phrase`] to style or to pass over.
fn is_block(tag: &Tag) -> bool {
    !matches!(
        tag,
        Tag::Strong | Tag::Emphasis | Tag::Link { .. } | Tag::Image { .. }
    )
}

/// A paragraph that is only a link to a scene is a button.
fn paragraph(text: String) -> Block {
    let link = || text.strip_prefix('[')?.strip_suffix(')')?.split_once("](#");
    match link().filter(|(_, target)| !target.contains([' ', ')'])) {
        Some((label, target)) => {
            let mut scene = address::pairs(target);
            scene.retain(|(name, _)| scene::is_setting(name));
            Block::Link {
                text: label.into(),
                scene,
            }
        }
        None => Block::Paragraph(text),
    }
}

/// Reads what it can of `source`, and notes the rest as mistakes.
pub fn lesson(source: &str) -> Lesson {
    let mut lesson = Lesson {
        source: source.into(),
        ..Lesson::default()
    };
    let stated = || {
        source
            .strip_prefix(VERSION_MARKS[0])?
            .split_once(VERSION_MARKS[1])
    };
    let version = stated().map_or("1", |(version, _)| version);
    if !["1", VERSION].contains(&version) {
        let what = say!(writing_version, version = version);
        lesson.mistakes.push(Mistake { line: 1, what });
        return lesson;
    }
    let options = Options::ENABLE_TABLES | Options::ENABLE_TASKLISTS | Options::ENABLE_MATH;
    let mut document = Element::default();
    let masked = formulas::masked(source);
    document.read(0, &mut Parser::new_ext(&masked, options).into_offset_iter());
    let breaks: Vec<_> = source.match_indices('\n').map(|found| found.0).collect();
    for element in &document.children {
        let line = 1 + breaks.partition_point(|&at| at < element.start);
        if let Err(what) = add(&mut lesson, element, source, line) {
            lesson.mistakes.push(Mistake { line, what });
            if lesson.pages.len() == MOST_PAGES {
                break;
            }
        }
    }
    if version == "1" {
        let blocks = lesson.pages.iter_mut().flat_map(|page| &mut page.blocks);
        let texts = blocks.flat_map(|block| block.it.texts_mut());
        texts
            .chain([&mut lesson.summary])
            .for_each(formulas::upgrade);
    }
    paginate(&mut lesson);
    lesson
}

fn add(lesson: &mut Lesson, element: &Element, source: &str, line: usize) -> Result<(), Phrase> {
    let text = element.text(source);
    let pages = lesson.pages.len();
    let starts_page = match element.tag {
        Some(Tag::Heading { level, .. }) => level <= HeadingLevel::H2 || pages == 0,
        _ => false,
    };
    let has_boxes = || {
        element
            .children
            .iter()
            .any(|it| it.choice(source).is_some())
    };
    let is_too_long = |before: &str| before.len() + text.len() > MOST_CHARACTERS;
    match (&element.tag, lesson.pages.last_mut()) {
        (Some(Tag::HtmlBlock), _) if text.starts_with("<!--") => {}
        (Some(Tag::HtmlBlock), _) => return Err(say!(writing_html)),
        _ if starts_page && is_too_long("") => return Err(too_long()),
        (
            Some(Tag::Heading {
                level: HeadingLevel::H1,
                ..
            }),
            None,
        ) if lesson.title.is_empty() => {
            lesson.title = text;
        }
        _ if starts_page && pages == MOST_PAGES => {
            return Err(say!(writing_too_many, limit = MOST_PAGES));
        }
        _ if starts_page => lesson.pages.push(Page {
            line,
            title: text,
            ..Page::default()
        }),
        (Some(Tag::CodeBlock(_)), None) => return Err(say!(writing_scene_first)),
        (_, None) if has_boxes() => return Err(say!(writing_question_first)),
        (_, None) if is_too_long(&lesson.summary) => return Err(too_long()),
        (_, None) => lesson.summary = joined(vec![&lesson.summary, &text]),
        (Some(Tag::CodeBlock(CodeBlockKind::Fenced(kind))), Some(page)) if &**kind == "scene" => {
            for (text, line) in element.lines(source).into_iter().zip(line + 1..) {
                if page.settings.len() + page.points.len() + page.task.len() == MOST_SCENE_LINES {
                    return Err(say!(writing_long_scene, limit = MOST_SCENE_LINES));
                }
                let mistake = scene::read_line(page, text, line).err();
                lesson
                    .mistakes
                    .extend(mistake.map(|what| Mistake { line, what }));
            }
        }
        (Some(Tag::CodeBlock(_)), Some(_)) => return Err(say!(writing_code)),
        (_, Some(page)) => {
            let it = element.block(source);
            let is_mixed = matches!(it, Block::List(..)) && has_boxes();
            page.blocks.push(Placed { line, it });
            if is_mixed {
                return Err(say!(writing_boxes));
            }
            if element.has_long_row(source) {
                return Err(say!(writing_long_row));
            }
            if element.is_nested() {
                return Err(say!(writing_nested));
            }
        }
    }
    Ok(())
}
