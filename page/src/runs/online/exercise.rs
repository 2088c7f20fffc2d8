//! The inputs of one student's homework question.

use super::settings::{PHI, REQUESTS, SIZE};
use crate::player::Exercise;
use crate::player::common::SEED;
use butterfly_lab::random::Random;

/// Large requests and a steep φ, so that prices move and some requests are turned away.
pub fn draw(random: &mut Random) -> Exercise {
    let changes = [
        PHI.to((6 + random.below(15)) as f64),
        SIZE.to(Some((8 + random.below(13)) as f64)),
        REQUESTS.to(12),
        SEED.to(random.below(1 << 30) as u32),
    ];
    Exercise::on("extended-butterfly", changes)
}
