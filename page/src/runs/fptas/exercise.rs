//! The inputs of one student's homework question.

use crate::player::Exercise;
use crate::runs::accuracy::EPSILON;
use butterfly_lab::random::Random;

/// The paper's network with an ε at which prices jump. Each demand fits any one link,
/// so the cheapest flow is a tree or the butterfly's halves, and takes no linear program to find.
pub fn draw(random: &mut Random) -> Exercise {
    let epsilon = (20 + random.below(31)) as f64 / 100.0;
    let mut exercise = Exercise::on("extended-butterfly", [EPSILON.to(epsilon)]);
    for session in &mut exercise.network.sessions {
        session.demand = (80 + 5 * random.below(5)) as f64;
    }
    exercise
}
