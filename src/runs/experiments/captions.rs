//! What each figure shows, in a sentence or two.

use super::{Figure, oracles};
use crate::numbers::{count, percent, short};
use crate::player::Survey;
use crate::say;
use crate::solve::requests::Requests;
use crate::solve::sweeps::Points;
use crate::text::Phrase;

impl Figure {
    /// Its caption. Until the sweeps are `finished`, it draws no conclusion from them.
    pub fn caption(self, points: &Points, survey: Option<&Survey>, finished: bool) -> Phrase {
        let safe = |shift| match points.safe_phi(shift) {
            Some(point) => short(point.phi),
            None => say!(experiments_none).to_string(),
        };
        let unfinished = || say!(experiments_unfinished);
        match self {
            Self::Routing => routing(survey),
            Self::OracleAnswers => oracles::answers_caption(points).unwrap_or_else(unfinished),
            Self::OracleTimes => oracles::times_caption(points).unwrap_or_else(unfinished),
            _ if !finished => unfinished(),
            Self::Lambda => say!(experiments_lambda_caption),
            Self::Time => say!(experiments_time_caption),
            Self::Acceptance => say!(
                experiments_acceptance_caption,
                requests = count(Requests::default().per_session),
                seeds = count(points.phi.first().map_or(0, |point| point.seeds)),
            ),
            Self::Violation => {
                say!(
                    experiments_violation_caption,
                    exact = safe(false),
                    shifting = safe(true)
                )
            }
            Self::Utilization => say!(experiments_utilization_caption),
        }
    }
}

fn routing(survey: Option<&Survey>) -> Phrase {
    let Some(Survey {
        coded,
        trees: Some(trees),
        ..
    }) = survey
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
