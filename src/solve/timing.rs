//! How long a run takes, by a clock that may be coarse and on a machine that may be busy.
//!
//! Quick runs are timed together, as one sample that spans many ticks. The best of
//! several samples counts, since code that is not yet compiled and other programs
//! can only add time. So the first samples are also the warm-up.

/// The least length of a sample. Browsers' clocks tick every 0.1 ms or 1 ms.
const SAMPLE_SECONDS: f64 = 0.02;
const SAMPLES: usize = 6;
/// No sample starts once this much is spent, so a long run is timed once.
const BUDGET_SECONDS: f64 = 0.5;
/// A sample that is still short after this many runs has met a clock that stands still.
const MOST_RUNS: u32 = 2_000;

/// What the measurement needs after a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Next {
    /// Another run at once, in the same sample.
    Run,
    /// Another sample, best taken a little later.
    Sample,
    /// Nothing: one run takes this many seconds.
    Done(f64),
}

/// The measurement of one kind of run.
#[derive(Debug, Default)]
pub struct Timing {
    /// The seconds and the finished runs of the sample under way.
    seconds: f64,
    runs: u32,
    /// The seconds a run of each finished sample, and their seconds in all.
    samples: Vec<f64>,
    spent: f64,
}

impl Timing {
    /// Counts the `seconds` that a piece of a run took. A clock that was set back counts none.
    pub fn add(&mut self, seconds: f64) {
        self.seconds += seconds.max(0.0);
    }

    /// Counts a finished run.
    pub fn end_run(&mut self) -> Next {
        self.runs += 1;
        let is_short = self.seconds < SAMPLE_SECONDS;
        if is_short && self.runs < MOST_RUNS {
            return Next::Run;
        }
        let seconds = std::mem::take(&mut self.seconds).max(SAMPLE_SECONDS);
        let runs = std::mem::take(&mut self.runs);
        self.samples.push(seconds / f64::from(runs));
        self.spent += seconds;
        if is_short || self.samples.len() == SAMPLES || self.spent >= BUDGET_SECONDS {
            Next::Done(self.samples.iter().copied().fold(f64::INFINITY, f64::min))
        } else {
            Next::Sample
        }
    }
}
