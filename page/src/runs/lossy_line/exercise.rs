//! The inputs of one student's homework question.

use super::settings::{LOSSES, Losses, STRIPS};
use crate::player::Exercise;
use crate::player::common::SEED;
use butterfly_lab::random::Random;

/// Two to four hops that each lose 5% to 45%.
pub fn draw(random: &mut Random) -> Exercise {
    let hops = 2 + random.below(3);
    let losses = (0..hops).map(|_| (5 + random.below(41)) as f64 / 100.0);
    Exercise::of([
        LOSSES.to(Losses(losses.collect())),
        STRIPS.to(8 + random.below(17)),
        SEED.to(random.below(1 << 30) as u32),
    ])
}
