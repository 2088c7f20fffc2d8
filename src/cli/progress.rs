//! A progress bar for long runs in a terminal.

use indicatif::{ProgressBar, ProgressStyle};
use std::time::{Duration, Instant};

const TICKS: f64 = 1000.0;
/// A run that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(400);

/// Runs `work`, which reports the share that is done. The bar goes to standard
/// error, and only if that is a terminal.
pub fn with_bar<T>(work: impl FnOnce(&mut dyn FnMut(f64)) -> T) -> T {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {elapsed}")
        .expect("the template is valid");
    let (bar, start) = (
        ProgressBar::new(TICKS as u64).with_style(style),
        Instant::now(),
    );
    let outcome = work(&mut |done| {
        if start.elapsed() > PATIENCE {
            bar.set_position((done * TICKS) as u64);
        }
    });
    bar.finish_and_clear();
    outcome
}
