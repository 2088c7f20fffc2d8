//! The inputs of one student's homework question, and of a worksheet's puzzles.

use super::settings::{CASE, Case, HAS, STRATEGY, Strategy, TEXTS, XORS, Xors};
use crate::player::Exercise;
use butterfly_lab::coding::relay::{Holdings, Packets};
use butterfly_lab::random::Random;

/// A puzzle has this many stations, which pencil and paper can manage.
const STATIONS: usize = 4;

/// Stations that each hold any of the others' packets.
pub fn puzzle(random: &mut Random) -> Holdings {
    Holdings::new(STATIONS, |_| Packets(random.below(1 << STATIONS) as u8))
}

/// A puzzle, or one of the classic cases with other messages.
pub fn draw(random: &mut Random) -> Exercise {
    let mut changes = vec![
        HAS.to(puzzle(random)),
        CASE.to(random.pick(&[Case::X, Case::Puzzle, Case::Puzzle])),
        STRATEGY.to(random.pick(&[Strategy::Instant, Strategy::Fewest, Strategy::Own])),
        XORS.to(Xors::new(
            [(); 2].map(|()| Packets(1 + random.below((1 << STATIONS) - 1) as u8)),
        )),
    ];
    for text in &TEXTS[..STATIONS] {
        let letter = char::from(b'a' + random.below(26) as u8);
        changes.push(text.to(letter.into()));
    }
    Exercise::of(changes)
}
