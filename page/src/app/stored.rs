//! What the page keeps in the browser's storage, version 1.
//!
//! Each of the user's networks, lessons and puzzles is one item, named by a hash of its content. An
//! edit adds the new item and then removes the old one, so two tabs can never
//! overwrite each other's work.

use super::App;
use super::homework::Homework;
use super::lessons::{Lesson, Reading};
use crate::player::AnySetting;
use crate::player::common::{DETAILS, LANGUAGE, THEME};
use butterfly_lab::coding::board::Puzzle;
use butterfly_lab::formats::puzzle;
use butterfly_lab::network::Draft;
use butterfly_lab::random::fingerprint;
use std::rc::Rc;

const NETWORK: &str = "butterfly-lab/1/network/";
const LESSON: &str = "butterfly-lab/1/lesson/";
const PUZZLE: &str = "butterfly-lab/1/puzzle/";
/// With the record of a lesson or a puzzle after it.
const FINISHED: &str = "butterfly-lab/1/finished/";
const HOMEWORK: &str = "butterfly-lab/1/homework/";
/// The items that each hold the value of a setting that is remembered.
static PREFERENCES: [(&str, &dyn AnySetting); 3] = [
    ("butterfly-lab/1/theme", &THEME),
    ("butterfly-lab/1/details", &DETAILS),
    ("butterfly-lab/1/lang", &LANGUAGE),
];
/// The built-in lesson last read and its step, as `name/step`.
const BOOKMARK: &str = "butterfly-lab/1/bookmark";

/// The name and value of the item that holds `network`.
pub fn item(network: &Draft) -> (String, String) {
    named_by_content(NETWORK, network.to_json())
}

/// The name and value of the item that holds `lesson`.
pub fn lesson_item(lesson: &Lesson) -> (String, String) {
    named_by_content(LESSON, lesson.source.clone())
}

/// The name and value of the item that holds a puzzle.
pub fn puzzle_item(own: &Puzzle) -> (String, String) {
    named_by_content(PUZZLE, puzzle::write(own))
}

/// The name of the item that holds a student's progress in `homework`.
pub fn progress_name(homework: &Homework) -> String {
    let student = homework.student.map(|seed| format!("/{seed}"));
    format!(
        "{HOMEWORK}{}{}",
        homework.assignment.to_param(),
        student.unwrap_or_default()
    )
}

fn named_by_content(prefix: &str, value: String) -> (String, String) {
    (format!("{prefix}{:016x}", fingerprint(&value)), value)
}

/// Takes in one item. One that is not the page's, or cannot be read, is left alone.
pub fn restore(app: &mut App, name: &str, value: &str) {
    if name.starts_with(NETWORK) {
        app.own_networks
            .extend(Draft::from_json(value).ok().map(Rc::new));
    } else if name.starts_with(LESSON) {
        app.own_lessons.push(Lesson::own(value));
        app.own_lessons.sort_by(|a, b| a.title.cmp(&b.title));
    } else if name.starts_with(PUZZLE) {
        app.own_puzzles
            .extend(puzzle::open(value.as_bytes()).map(|(own, _)| Rc::new(own)));
        app.own_puzzles
            .sort_by_cached_key(|own| own.file().words.name.clone());
    } else if let Some(record) = name.strip_prefix(FINISHED) {
        app.finished.insert(record.into());
    } else if name == BOOKMARK {
        let place = value.rsplit_once('/');
        app.bookmark =
            place.and_then(|(lesson, number)| Reading::find(lesson, number.parse().ok()?));
    } else if let Some((_, setting)) = PREFERENCES.iter().find(|item| item.0 == name)
        && let Ok(change) = setting.read(value)
    {
        app.state.settings.apply(change);
    }
}

/// The name and value of each item that is a preference or a mark of progress.
pub fn preferences(app: &App) -> Vec<(String, String)> {
    let values = PREFERENCES
        .iter()
        .map(|(name, setting)| (*name, setting.to_param(&app.state.settings)));
    let bookmark = app.bookmark.as_ref().and_then(|reading| {
        let name = reading.lesson.name.as_ref()?;
        Some((BOOKMARK, format!("{name}/{}", reading.number)))
    });
    let fixed = values
        .chain(bookmark)
        .map(|(name, value)| (name.into(), value));
    let finished = app
        .finished
        .iter()
        .map(|record| (format!("{FINISHED}{record}"), "1".into()));
    fixed.chain(finished).collect()
}
