//! What the command shows while it works: a bar in a terminal, and the way to a quicker run.

use indicatif::{ProgressBar, ProgressStyle};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

const TICKS: f64 = 1000.0;
const FRAME: Duration = Duration::from_millis(100);
/// A run that ends sooner shows no bar, and one that ends before the next gets no advice.
const PATIENCE: Duration = Duration::from_millis(400);
const SLOW: Duration = Duration::from_secs(3);
/// The width of the bar, and of the block that sweeps it.
const WIDTH: usize = 40;
const BLOCK: usize = 6;

/// Runs `work`, which reports the share that is done. The bar goes to standard
/// error, and only if that is a terminal. A slow run is given the `advice` there.
pub fn with_bar<T>(advice: Option<&str>, work: impl FnOnce(&mut dyn FnMut(f64)) -> T) -> T {
    let done = &AtomicU64::new(0);
    std::thread::scope(|scope| {
        // One oracle call can take minutes, so the drawing cannot wait for the work's reports.
        let (_working, finished) = mpsc::channel();
        scope.spawn(move || draw(done, advice, &finished));
        work(&mut |share| done.store((share * TICKS) as u64, Ordering::Relaxed))
    })
}

/// Draws the bar until the sender of `finished` is dropped.
fn draw(done: &AtomicU64, mut advice: Option<&str>, finished: &Receiver<()>) {
    let bar = ProgressBar::new(TICKS as u64).with_style(sweeping());
    let (mut pause, mut shown) = (PATIENCE, 0);
    while finished.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
        pause = FRAME;
        if let Some(advice) = advice.take_if(|_| bar.elapsed() > SLOW) {
            bar.suspend(|| eprintln!("note: {advice}"));
        }
        // An estimate may fall, and a bar must not.
        shown = done.load(Ordering::Relaxed).max(shown);
        if shown > 0 {
            bar.set_style(filling());
        }
        bar.update(|state| state.set_pos(shown));
    }
    bar.finish_and_clear();
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).expect("the template is valid")
}

fn filling() -> ProgressStyle {
    style(&format!(
        "{{bar:{WIDTH}}} {{percent:>3}}% {{spinner}} {{elapsed_precise}}"
    ))
}

/// For work that cannot yet tell how far it has come.
fn sweeping() -> ProgressStyle {
    let room = WIDTH - BLOCK;
    let frame = |left: usize| "░".repeat(left) + &"█".repeat(BLOCK) + &"░".repeat(room - left);
    let frames: Vec<_> = (0..room).chain((0..=room).rev()).map(frame).collect();
    let frames: Vec<_> = frames.iter().map(String::as_str).collect();
    style("{spinner} {elapsed_precise}").tick_strings(&frames)
}
