//! The inputs of one student's homework question.

use super::settings::{BUTTERFLY, GENERATION, MODE, Mode};
use crate::player::Exercise;
use butterfly_lab::random::Random;

/// A random code on a generation whose rank can be found by hand. The worksheet draws the code.
pub fn draw(random: &mut Random) -> Exercise {
    let network = random.pick(&[BUTTERFLY, "combination-4-2"]);
    Exercise::on(network, [MODE.to(Mode::Random), GENERATION.to(4)])
}
