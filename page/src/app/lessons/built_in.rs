//! The lessons of `www/lessons/`, and their translations.

use super::{Lesson, parse};
use butterfly_lab::text::Language;
use std::rc::Rc;

thread_local! {
    static LESSONS: Vec<Rc<Lesson>> = {
        let files = Language::ENGLISH.lessons().iter();
        files.map(|(stem, text)| read(stem, text)).collect()
    };
}

/// Every built-in lesson, in the order of the files' names.
pub fn all() -> Vec<Rc<Lesson>> {
    LESSONS.with(Vec::clone)
}

fn read(stem: &str, text: &str) -> Rc<Lesson> {
    let name = stem.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
    let mut lesson = parse::lesson(text);
    lesson.name = Some(name.into());
    for language in Language::all().filter(|&language| language != Language::ENGLISH) {
        let file = language.lessons().iter().find(|file| file.0 == stem);
        let translation = file.map(|(_, text)| parse::lesson(text));
        // With a page more or less, its words would stand beside the wrong scenes.
        let translation = translation.filter(|words| words.pages.len() == lesson.pages.len());
        lesson
            .translations
            .extend(translation.map(|words| (language, words)));
    }
    Rc::new(lesson)
}
