//! The sweep's times, on pretended machines. No test here reads a real clock.

use crate::independent::preset;
use butterfly_lab::solve::sweeps::{Points, Sweep};
use std::cell::Cell;
use std::rc::Rc;

/// What a piece of work takes on the ideal machine: under the coarse clocks' tick.
const PIECE: f64 = 0.000_7;

/// A sweep's points, and the pieces of the FPTAS that it did.
struct Swept {
    points: Points,
    pieces: usize,
}

/// Sweeps until `wanted` values of ε are done. A piece that starts at `now`
/// takes `piece(now)` seconds, and the clock shows `shown(now)`.
fn swept(
    wanted: usize,
    piece: impl Fn(f64) -> f64 + 'static,
    shown: impl Fn(f64) -> f64 + 'static,
) -> Swept {
    let readings = Rc::new(Cell::new(0));
    let (counted, now) = (readings.clone(), Cell::new(0.0));
    let clock = move || {
        counted.set(counted.get() + 1);
        // The second reading of each pair ends a piece.
        if counted.get() % 2 == 0 {
            now.set(now.get() + piece(now.get()));
        }
        shown(now.get())
    };
    let mut sweep = Sweep::new(&preset("butterfly"), Box::new(clock)).unwrap();
    while sweep.points.epsilon.len() < wanted {
        sweep.advance().unwrap();
    }
    sweep
        .points
        .epsilon
        .sort_by(|a, b| b.epsilon.total_cmp(&a.epsilon));
    Swept {
        points: sweep.points,
        pieces: readings.get() / 2,
    }
}

fn seconds(swept: &Swept) -> Vec<f64> {
    swept
        .points
        .epsilon
        .iter()
        .map(|point| point.seconds)
        .collect()
}

fn assert_as_on_the_ideal_machine(measured: &Swept) {
    let ideal = seconds(&swept(measured.points.epsilon.len(), |_| PIECE, |now| now));
    assert!(
        ideal[0] >= 0.99 * PIECE && ideal[0] < ideal[ideal.len() - 1],
        "{ideal:?}"
    );
    for (measured, ideal) in seconds(measured).into_iter().zip(ideal) {
        assert!(
            (measured / ideal - 1.0).abs() < 0.06,
            "{measured} for {ideal}"
        );
    }
}

#[test]
fn a_cold_start_does_not_slow_the_first_points() {
    let warming = |now| if now < 0.3 { 5.0 * PIECE } else { PIECE };
    assert_as_on_the_ideal_machine(&swept(5, warming, |now| now));
}

#[test]
fn a_coarse_clock_resolves_runs_shorter_than_its_tick() {
    for tick in [0.001, 0.016] {
        let coarse = move |now: f64| (now / tick).floor() * tick;
        assert_as_on_the_ideal_machine(&swept(5, |_| PIECE, coarse));
    }
}

#[test]
fn a_busy_spell_leaves_no_mark() {
    let busy = |now| {
        if (0.15..0.45).contains(&now) {
            3.0 * PIECE
        } else {
            PIECE
        }
    };
    assert_as_on_the_ideal_machine(&swept(7, busy, |now| now));
}

#[test]
fn a_long_run_is_done_once_and_in_pieces() {
    let slow = swept(7, |_| 1.0, |now| now);
    let runs = slow.points.epsilon.iter().chain(&slow.points.greedy);
    assert_eq!(runs.map(|run| run.seconds).sum::<f64>(), slow.pieces as f64);
    let longest = &slow.points.epsilon[6];
    assert!(
        longest.phases as f64 / longest.seconds < 200.0,
        "{longest:?}"
    );
}

#[test]
fn a_clock_that_stands_or_runs_back_still_gives_a_time() {
    for shown in [|_| 0.0, |now: f64| -now, |_| f64::NAN] {
        let time = seconds(&swept(1, |_| PIECE, shown))[0];
        assert!(time > 0.0 && time.is_finite(), "{time}");
    }
}
