//! The inputs of one student's homework question.

use super::settings::{FIELD, SmallField};
use crate::player::common::PUZZLE;
use crate::player::{Exercise, Param, PuzzleSource};
use butterfly_lab::coding::Field;
use butterfly_lab::random::Random;

const PUZZLES: [&str; 6] = [
    "butterfly",
    "four-relays",
    "fano",
    "key",
    "tapped-butterfly",
    "repair",
];

/// A built-in puzzle over a prime field. The worksheet draws the codes.
pub fn draw(random: &mut Random) -> Exercise {
    let puzzle = PuzzleSource::read(random.pick(&PUZZLES));
    let field = random.pick(&[Field::Gf2, Field::Gf3, Field::Gf5]);
    Exercise::of([PUZZLE.to(puzzle), FIELD.to(Some(SmallField(field)))])
}
