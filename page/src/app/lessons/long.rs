//! Keeps each page short enough for a browser to lay out at once.

use super::{Block, Lesson, Mistake, Page, Placed};
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// Some twenty printed pages.
pub const MOST_CHARACTERS: usize = 50_000;
/// What a button counts for besides its label.
const BUTTON: usize = 100;

/// What is said of a text that no page can hold.
pub fn too_long() -> Phrase {
    say!(writing_too_long, limit = count(MOST_CHARACTERS))
}

/// A page that runs over goes on, with the same title and scene, on further pages.
pub fn paginate(lesson: &mut Lesson) {
    for mut page in std::mem::take(&mut lesson.pages) {
        let blocks = std::mem::take(&mut page.blocks);
        let mut room = MOST_CHARACTERS;
        for Placed { line, mut it } in blocks {
            if size(&it) > MOST_CHARACTERS {
                // A link's reader sees no list of mistakes.
                let what = too_long();
                it = Block::Paragraph(format!("*{what}*"));
                lesson.mistakes.push(Mistake { line, what });
            }
            if size(&it) > room {
                let next = continuation(&page, line);
                lesson.pages.push(std::mem::replace(&mut page, next));
                room = MOST_CHARACTERS;
            }
            room -= size(&it);
            page.blocks.push(Placed { line, it });
        }
        lesson.pages.push(page);
    }
}

/// In characters. Even an empty cell takes one.
fn size(block: &Block) -> usize {
    let texts = block.texts().into_iter();
    let characters: usize = texts.map(|text| 1 + text.chars().count()).sum();
    characters + BUTTON * usize::from(matches!(block, Block::Link { .. }))
}

fn continuation(page: &Page, line: usize) -> Page {
    Page {
        line,
        title: page.title.clone(),
        settings: page.settings.clone(),
        regions: page.regions.clone(),
        points: page.points.clone(),
        ..Page::default()
    }
}
