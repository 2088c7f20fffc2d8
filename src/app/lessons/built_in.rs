//! The lessons of `www/lessons/`, and their translations.

use super::{Lesson, parse};
use crate::text::Language;
use std::rc::Rc;

/// Each file's stem and text, gathered by the build script.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

thread_local! {
    static LESSONS: Vec<Rc<Lesson>> = FILES.iter().map(|(stem, text)| read(stem, text)).collect();
}

/// Every built-in lesson, in the order of the files' names.
pub fn all() -> Vec<Rc<Lesson>> {
    LESSONS.with(Vec::clone)
}

fn read(stem: &str, text: &str) -> Rc<Lesson> {
    let name = stem.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
    let mut lesson = parse::lesson(text);
    lesson.name = Some(name.into());
    for language in Language::all() {
        let translation = language.lesson(stem).map(parse::lesson);
        // With a page more or less, its words would stand beside the wrong scenes.
        let translation = translation.filter(|words| words.pages.len() == lesson.pages.len());
        lesson
            .translations
            .extend(translation.map(|words| (language, words)));
    }
    Rc::new(lesson)
}
