//! The job that runs trials on the line, on shorter and longer ones, and with other generations.

use super::settings::SIZES;
use crate::player::{Clock, Fallible, Job, Slice, Slicer};
use butterfly_lab::coding::line::{Line, MOST_HOPS, Scheme, Statistics};
use serde::{Deserialize, Serialize};

/// The schemes whose delay depends on a code.
pub const CODED: [Scheme; 2] = [Scheme::EndToEnd, Scheme::Recode];
/// A point's trials deliver about this many packets, as a larger generation varies less.
const PACKETS: usize = 6400;
const MOST_TRIALS: usize = 400;
/// A point's trials take about this many slots at most. With room for only a few, it is left out.
const SLOTS: f64 = 150_000.0;
const LEAST_TRIALS: usize = 10;

/// Trials for every point of the charts.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TrialsJob {
    pub line: Line,
    /// The same with the hops that were taken off it, from which the other lengths are made.
    pub whole_line: Line,
    pub seed: u32,
}

/// One scheme on one line.
struct Point {
    line: Line,
    scheme: Scheme,
    trials: u32,
}

impl TrialsJob {
    /// The line with each generation that the chart of delay compares.
    pub fn resized(&self) -> impl Iterator<Item = Line> {
        SIZES.into_iter().map(|generation| Line {
            generation,
            ..self.line.clone()
        })
    }

    fn points(&self) -> Vec<Point> {
        let mut points = Vec::new();
        let mut add = |line: Line, schemes: &[Scheme]| {
            for &scheme in schemes {
                let affordable = (SLOTS / line.rough_slots(scheme)) as usize;
                let trials = (PACKETS / line.generation).min(MOST_TRIALS).min(affordable);
                points.extend((trials >= LEAST_TRIALS).then(|| Point {
                    line: line.clone(),
                    scheme,
                    trials: trials as u32,
                }));
            }
        };
        for hops in 1..=MOST_HOPS {
            add(self.whole_line.with_hops(hops), &Scheme::ALL);
        }
        for line in self.resized().filter(|line| *line != self.line) {
            add(line, &CODED);
        }
        points
    }
}

/// The trials so far.
pub struct Measurements {
    pub job: TrialsJob,
    points: Vec<Point>,
    tallies: Vec<Statistics>,
}

impl Measurements {
    /// The trials of `scheme` on `line`, if there are any.
    pub fn tally(&self, line: &Line, scheme: Scheme) -> Option<Statistics> {
        let is_it = |point: &Point| point.scheme == scheme && point.line == *line;
        let tally = self.tallies[self.points.iter().position(is_it)?];
        (tally.trials > 0).then_some(tally)
    }

    /// Whether every point has all its trials.
    pub fn is_done(&self) -> bool {
        next_point(&self.points, &self.tallies).is_none()
    }
}

/// The unfinished point with the fewest trials, so that the charts sharpen evenly.
fn next_point(points: &[Point], tallies: &[Statistics]) -> Option<usize> {
    let open = (0..points.len()).filter(|&index| tallies[index].trials < points[index].trials);
    open.min_by_key(|&index| tallies[index].trials)
}

impl Job for TrialsJob {
    type Reply = Vec<Statistics>;
    type Output = Measurements;

    fn start(self, _: Clock) -> Fallible<Slicer<Vec<Statistics>>> {
        self.line.check()?;
        let points = self.points();
        let mut tallies = vec![Statistics::default(); points.len()];
        let wanted: u32 = points.iter().map(|point| point.trials).sum();
        let mut done = 0;
        Ok(Box::new(move |goes_on| {
            while let Some(index) = next_point(&points, &tallies).filter(|_| goes_on()) {
                let Point { line, scheme, .. } = &points[index];
                tallies[index].add_trial(line, *scheme, self.seed.into());
                done += 1;
            }
            let progress = f64::from(done) / f64::from(wanted.max(1));
            Slice::new(Some(tallies.clone()), progress, done == wanted)
        }))
    }

    fn absorb(&self, _: Option<Measurements>, tallies: Vec<Statistics>) -> Option<Measurements> {
        Some(Measurements {
            job: self.clone(),
            points: self.points(),
            tallies,
        })
    }

    fn resembles(&self, _: &Self) -> bool {
        true
    }
}
