//! Means over many trials of one scheme.

use super::simulator::Simulator;
use super::{Line, Scheme};
use serde::{Deserialize, Serialize};

/// The trials so far. It is read only once there is one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Statistics {
    pub trials: u32,
    /// Sums over the trials: of the slots, of their squares, and of the mean delay.
    slots: f64,
    squares: f64,
    delay: f64,
}

impl Statistics {
    /// Runs the next trial of `seed`, on a line that has passed [`Line::check_trials`].
    pub fn add_trial(&mut self, line: &Line, scheme: Scheme, seed: u64) {
        self.add_watched_trial(line, scheme, seed, &mut |_| ());
    }

    /// The same, telling `watch` in each slot about what share of the trial is done.
    pub fn add_watched_trial(
        &mut self,
        line: &Line,
        scheme: Scheme,
        seed: u64,
        watch: &mut dyn FnMut(f64),
    ) {
        let mut simulator = Simulator::new(line, scheme, seed, self.trials);
        let slots_a_packet = line.rough_slots(scheme) / line.generation as f64;
        let mut waited = 0.0;
        while !simulator.is_done() {
            waited += (line.generation - simulator.readable) as f64;
            simulator.advance();
            let lacking = line.generation - simulator.hops[line.hops() - 1].rank;
            let past = simulator.slots as f64;
            watch(past / (past + lacking as f64 * slots_a_packet));
        }
        let slots = simulator.slots as f64;
        self.trials += 1;
        self.slots += slots;
        self.squares += slots * slots;
        self.delay += waited / line.generation as f64;
    }

    /// The slots until the receiver has the whole generation.
    pub fn mean_slots(&self) -> f64 {
        self.slots / f64::from(self.trials)
    }

    /// The standard error of that mean. It takes two trials to estimate.
    pub fn standard_error(&self) -> Option<f64> {
        let trials = f64::from(self.trials);
        let scatter = (self.squares - self.slots * self.mean_slots()).max(0.0);
        (self.trials > 1).then(|| (scatter / (trials - 1.0) / trials).sqrt())
    }

    /// The slots from the start until a source packet can be read.
    pub fn mean_delay(&self) -> f64 {
        self.delay / f64::from(self.trials)
    }

    /// Source packets a slot, if one generation followed another.
    pub fn rate(&self, line: &Line) -> f64 {
        line.generation as f64 / self.mean_slots()
    }
}
