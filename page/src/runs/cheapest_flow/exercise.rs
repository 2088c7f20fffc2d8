//! The inputs of one student's homework question.

use super::settings::{METHOD, Method};
use crate::player::Exercise;
use butterfly_lab::random::Random;

/// A small network with whole costs.
pub fn draw(random: &mut Random) -> Exercise {
    let method = random.pick(&[Method::Subgradient, Method::Proof]);
    let network = random.pick(&["butterfly", "triangle"]);
    let mut exercise = Exercise::on(network, [METHOD.to(method)]);
    for link in &mut exercise.network.links {
        link.cost = (1 + random.below(9)) as f64;
    }
    exercise
}
