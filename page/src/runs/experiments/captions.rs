//! What each figure shows, in a sentence or two.

use crate::player::Optima;
use butterfly_lab::figures::experiments::{Figure, oracles};
use butterfly_lab::numbers::{count, percent, short};
use butterfly_lab::say;
use butterfly_lab::solve::requests::Requests;
use butterfly_lab::solve::sweeps::{PhiPoint, Points};
use butterfly_lab::text::Phrase;

/// A figure's caption. Until the sweeps are `finished`, it draws no conclusion from them.
pub fn caption(figure: Figure, points: &Points, optima: Option<&Optima>, finished: bool) -> Phrase {
    let safe = |shift| match points.safe_phi(shift) {
        Some(point) => short(point.phi),
        None => say!(experiments_none).to_string(),
    };
    let share = |point: Option<&PhiPoint>| match point {
        Some(point) => percent(point.acceptance.mean),
        None => say!(experiments_none).to_string(),
    };
    let unfinished = || say!(experiments_unfinished);
    match figure {
        Figure::Routing => routing(optima),
        Figure::OracleAnswers => oracles::answers_caption(points).unwrap_or_else(unfinished),
        Figure::OracleTimes => oracles::times_caption(points).unwrap_or_else(unfinished),
        _ if !finished => unfinished(),
        Figure::Lambda => say!(experiments_lambda_caption),
        Figure::Time => say!(experiments_time_caption),
        Figure::Acceptance => say!(
            experiments_acceptance_caption,
            requests = count(Requests::default().per_session),
            seeds = count(points.phi.first().map_or(0, |point| point.seeds)),
            first_fit = share(points.first_fit.as_ref()),
            prices = share(points.safe_phi(false)),
        ),
        Figure::Violation => {
            say!(
                experiments_violation_caption,
                exact = safe(false),
                shifting = safe(true)
            )
        }
        Figure::Utilization => say!(experiments_utilization_caption),
    }
}

fn routing(optima: Option<&Optima>) -> Phrase {
    let Some(Optima {
        coded,
        trees: Some(trees),
        ..
    }) = optima
    else {
        return say!(trees_waiting);
    };
    let [coding, routing] = [coded.lambda, trees.lambda].map(short);
    if trees.reaches(coded.lambda) {
        say!(experiments_tie, lambda = coding)
    } else if trees.is_exact() {
        let gain = percent(coded.lambda / trees.lambda - 1.0);
        say!(
            experiments_gain,
            coding = coding,
            routing = routing,
            gain = gain
        )
    } else {
        say!(
            experiments_bounds,
            coding = coding,
            lower = routing,
            upper = short(trees.upper_bound)
        )
    }
}
