//! A lesson from its Markdown.

use super::{Block, Choice, Lesson, Page};
use crate::app::address;
use crate::player::Word;
use crate::player::common::Region;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use std::ops::Range;

/// A block of Markdown: its kind, the source of its own inline text, and the blocks in it.
#[derive(Default)]
struct Element<'a> {
    tag: Option<Tag<'a>>,
    span: Option<Range<usize>>,
    is_ticked: Option<bool>,
    children: Vec<Element<'a>>,
}

impl<'a> Element<'a> {
    /// Takes events up to the end of the block that has just begun.
    fn read(
        tag: Option<Tag<'a>>,
        events: &mut impl Iterator<Item = (Event<'a>, Range<usize>)>,
    ) -> Self {
        let mut element = Self {
            tag,
            ..Self::default()
        };
        while let Some((event, range)) = events.next() {
            match event {
                Event::Start(tag) if !matches!(tag, Tag::Strong | Tag::Emphasis) => {
                    element.children.push(Self::read(Some(tag), events));
                }
                Event::End(tag) if !matches!(tag, TagEnd::Strong | TagEnd::Emphasis) => break,
                Event::TaskListMarker(is_ticked) => element.is_ticked = Some(is_ticked),
                _ => {
                    element.span =
                        Some(element.span.map_or(range.start, |span| span.start)..range.end)
                }
            }
        }
        element
    }

    /// Its own text, or else that of its first block.
    fn lines<'s>(&self, source: &'s str) -> Vec<&'s str> {
        match (&self.span, self.children.first()) {
            (Some(span), _) => source[span.clone()]
                .lines()
                .map(|line| line.trim_start_matches(['>', ' ']))
                .collect(),
            (None, Some(first)) => first.lines(source),
            (None, None) => Vec::new(),
        }
    }

    fn text(&self, source: &str) -> String {
        self.lines(source).join(" ")
    }

    fn choice(&self, source: &str) -> Option<Choice> {
        let is_quote = |child: &&Self| matches!(child.tag, Some(Tag::BlockQuote(_)));
        let feedback = self
            .children
            .iter()
            .find(is_quote)
            .map(|quote| quote.text(source));
        Some(Choice {
            is_right: self
                .is_ticked
                .or_else(|| self.children.first()?.is_ticked)?,
            text: self.text(source),
            feedback: feedback.unwrap_or_default(),
        })
    }

    fn block(&self, source: &str) -> Block {
        let texts = |element: &Self| {
            element
                .children
                .iter()
                .map(|child| child.text(source))
                .collect()
        };
        let first_tag = self.children.first().and_then(|child| child.tag.as_ref());
        match (&self.tag, first_tag) {
            (Some(Tag::Table(_)), _) => Block::Table(self.children.iter().map(texts).collect()),
            (Some(Tag::List(_)), _) => {
                let choices: Option<_> = self
                    .children
                    .iter()
                    .map(|item| item.choice(source))
                    .collect();
                choices.map_or_else(|| Block::List(texts(self)), Block::Choices)
            }
            (_, Some(Tag::Link { dest_url, .. })) if self.span.is_none() => Block::Link {
                text: self.text(source),
                scene: address::pairs(dest_url),
            },
            _ => Block::Paragraph(self.text(source)),
        }
    }
}

pub fn lesson(stem: &str, source: &str) -> Lesson {
    let options = Options::ENABLE_TABLES | Options::ENABLE_TASKLISTS | Options::ENABLE_MATH;
    let document = Element::read(
        None,
        &mut Parser::new_ext(source, options).into_offset_iter(),
    );
    let mut lesson = Lesson {
        name: stem
            .trim_start_matches(|c: char| c.is_ascii_digit() || c == '-')
            .into(),
        ..Lesson::default()
    };
    for element in &document.children {
        let text = element.text(source);
        match (&element.tag, lesson.pages.last_mut()) {
            (Some(Tag::Heading { .. }), None) if lesson.title.is_empty() => lesson.title = text,
            (Some(Tag::Heading { .. }), _) => lesson.pages.push(Page {
                title: text,
                ..Page::default()
            }),
            (_, None) => lesson.summary += &text,
            (Some(Tag::CodeBlock(_)), Some(page)) => {
                for line in element.lines(source) {
                    if add_to_scene(page, line).is_none() {
                        page.faults.push(line.into());
                    }
                }
            }
            (_, Some(page)) => page.blocks.push(element.block(source)),
        }
    }
    lesson
}

fn add_to_scene(page: &mut Page, line: &str) -> Option<()> {
    let (name, value) = line.split_once(':')?;
    let value = value.trim();
    match name.trim() {
        "point" => page.points.push(value.into()),
        "expect" => page.claims.push(value.into()),
        "regions" => page.regions = Vec::<Region>::read(&value.replace(' ', ""))?,
        name => page.scene.push((name.into(), value.into())),
    }
    Some(())
}
