//! What is sent along which line, and the rates that theory allows.

use crate::coding::Field;
use crate::numbers::{count, rounded, short};
use crate::say;
use crate::text::Phrase;
use serde::{Deserialize, Serialize};

/// The longest line.
pub const MOST_HOPS: usize = 10;
/// The largest generation.
pub const LARGEST_GENERATION: usize = 256;
/// The steps that all trials together may be expected to take: some minutes.
/// A step is the product of two symbols.
pub const MOST_STEPS: f64 = 3e11;
/// What a trial's start and a hop's slot take beside their products, and what a row of a mix does.
const TRIAL_STEPS: f64 = 600.0;
const HOP_STEPS: f64 = 40.0;
const ROW_STEPS: f64 = 20.0;

/// What the source and the relays send.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    /// The source sends its packets in turn, and relays pass on what just arrived.
    Repeat,
    /// The source sends random combinations, and relays pass on what just arrived.
    EndToEnd,
    /// Every node sends a fresh combination of all that it holds.
    Recode,
}

impl Scheme {
    /// Every scheme, from the simplest.
    pub const ALL: [Self; 3] = [Self::Repeat, Self::EndToEnd, Self::Recode];

    /// Its name in commands and lessons.
    pub fn name(self) -> &'static str {
        match self {
            Self::Repeat => "repeat",
            Self::EndToEnd => "end-to-end",
            Self::Recode => "recode",
        }
    }
}

/// A line, and the generation that is sent along it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    /// For each hop from the source on, the probability that it loses a packet.
    pub losses: Vec<f64>,
    /// The number of source packets.
    pub generation: usize,
    pub field: Field,
    /// Whether the code is systematic: the source packets go out once as they are, before any mix.
    pub originals_first: bool,
}

impl Line {
    /// The number of hops.
    pub fn hops(&self) -> usize {
        self.losses.len()
    }

    /// The same line cut short, or made longer by copies of its last hop.
    #[must_use]
    pub fn with_hops(&self, hops: usize) -> Self {
        let mut line = self.clone();
        let last = self.losses.last().copied().unwrap_or(0.0);
        line.losses.resize(hops, last);
        line
    }

    /// ∏(1 − p): the share of packets that survives every hop.
    pub fn survival(&self) -> f64 {
        self.losses.iter().map(|loss| 1.0 - loss).product()
    }

    /// min(1 − p): the share of packets that the worst hop lets through.
    pub fn min_cut(&self) -> f64 {
        1.0 - self.losses.iter().copied().fold(0.0, f64::max)
    }

    /// The rate that `scheme` approaches as the generation grows, in packets a slot.
    pub fn limit(&self, scheme: Scheme) -> f64 {
        match scheme {
            // Without loss, no packet ever needs a second turn.
            Scheme::Repeat if self.survival() == 1.0 => 1.0,
            Scheme::Repeat => 0.0,
            Scheme::EndToEnd => self.survival(),
            Scheme::Recode => self.min_cut(),
        }
    }

    /// The bits of coefficients that a combination carries.
    pub fn header_bits(&self) -> usize {
        self.generation * self.field.order().ilog2() as usize
    }

    /// The slots that a trial takes, within a small factor: enough to tell what can be simulated.
    pub fn rough_slots(&self, scheme: Scheme) -> f64 {
        let generation = self.generation as f64;
        let slots = match scheme {
            // The receiver collects coupons.
            Scheme::Repeat => generation * (1.0 + libm::log(generation)) / self.survival(),
            Scheme::EndToEnd | Scheme::Recode => generation / self.limit(scheme),
        };
        slots + self.hops() as f64
    }

    /// The steps that a trial takes, within a small factor.
    fn rough_steps(&self, scheme: Scheme) -> f64 {
        let (size, hops) = (self.generation as f64, self.hops() as f64);
        let mix = ROW_STEPS * size;
        // A node that holds part of a generation works on a fraction of a square matrix.
        let reduction = mix + size * size / 3.0;
        let (slots, steps) = match scheme {
            Scheme::Repeat => (self.rough_slots(scheme), self.survival() * reduction / 4.0),
            Scheme::EndToEnd => (self.rough_slots(scheme), mix + self.survival() * reduction),
            Scheme::Recode => {
                // The first packet waits at each hop in turn, which counts in a small generation.
                let filling: f64 = self.losses.iter().map(|loss| loss / (1.0 - loss)).sum();
                (self.rough_slots(scheme) + filling, 2.0 * hops * reduction)
            }
        };
        TRIAL_STEPS + slots * (hops * HOP_STEPS + steps)
    }

    /// Whether the line can be simulated.
    pub fn check(&self) -> Result<(), LineError> {
        if !(1..=MOST_HOPS).contains(&self.hops()) {
            return Err(LineError::Hops(self.hops()));
        }
        if !(1..=LARGEST_GENERATION).contains(&self.generation) {
            return Err(LineError::Generation(self.generation));
        }
        let mut hops = (1..).zip(&self.losses);
        match hops.find(|(_, loss)| !(0.0..1.0).contains(*loss)) {
            Some((hop, &loss)) => Err(LineError::Loss { hop, loss }),
            None => Ok(()),
        }
    }

    /// Whether so many `trials` of `scheme` can be simulated in reasonable time.
    pub fn check_trials(&self, scheme: Scheme, trials: u32) -> Result<(), LineError> {
        self.check()?;
        let steps = self.rough_steps(scheme);
        if steps * f64::from(trials) > MOST_STEPS {
            return Err(LineError::TooLong { steps, trials });
        }
        Ok(())
    }
}

/// A line that is refused. Hops are numbered from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.phrase())]
pub enum LineError {
    Hops(usize),
    Generation(usize),
    Loss { hop: usize, loss: f64 },
    TooLong { steps: f64, trials: u32 },
}

impl LineError {
    fn phrase(&self) -> Phrase {
        match *self {
            Self::Hops(hops) => say!(error_line_hops, hops = hops, limit = MOST_HOPS),
            Self::Generation(packets) => {
                say!(
                    error_generation,
                    packets = packets,
                    limit = LARGEST_GENERATION
                )
            }
            Self::Loss { hop, loss } => say!(error_line_loss, hop = hop, loss = loss),
            Self::TooLong { steps, .. } if steps > MOST_STEPS => say!(
                error_line_trial_too_long,
                steps = short(rounded(steps, 2)),
                limit = short(MOST_STEPS)
            ),
            Self::TooLong { steps, trials } => say!(
                error_line_too_long,
                trials = count(trials as usize),
                limit = short(MOST_STEPS),
                most = count((MOST_STEPS / steps) as usize)
            ),
        }
    }
}
