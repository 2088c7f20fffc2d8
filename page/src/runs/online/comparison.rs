//! Prices, first fit and hindsight on the same requests, and the reader if they decide.

use super::job::Score;
use super::settings::{POLICY, Policy};
use super::story::OnlineStory;
use crate::player::{Choice, Comparison, Facts, Standing};
use butterfly_lab::numbers::{amount, count, significant};
use butterfly_lab::say;
use butterfly_lab::solve::online::is_overloaded;
use butterfly_lab::text::Phrase;

/// Rates this close are a tie.
const TIE: f64 = 1e-9;

impl OnlineStory<'_> {
    /// What `policy` has made of the first so many requests, once that is known.
    fn score(&self, policy: Policy, requests: usize) -> Option<Score> {
        let shown = self.trace.tally(requests).into();
        match policy {
            _ if policy == self.policy() => Some(shown),
            Policy::Prices => self.rivals?.prices(requests),
            Policy::FirstFit => self.rivals?.first_fit(requests),
            Policy::Own => None,
        }
    }

    /// A rate as so many requests, where all have one size.
    fn in_requests(&self, rate: f64) -> f64 {
        rate / self.common_size().unwrap_or(1.0)
    }

    fn written(&self, rate: f64) -> String {
        let requests = self.in_requests(rate);
        match self.common_size() {
            Some(_) if (requests - requests.round()).abs() < 1e-3 => {
                count(requests.round() as usize)
            }
            _ => amount(requests),
        }
    }

    pub fn comparison(&self, requests: usize) -> Comparison {
        let whole = self.trace.requests as f64;
        let sizes = self.trace.scenario.session_ids().map(|id| self.size(id));
        let arrived = self.trace.arrivals.iter().map(|it| self.size(it.session));
        let mean = sizes.sum::<f64>() / self.trace.scenario.sessions.len() as f64;
        let end = arrived.sum::<f64>().max(whole * mean).max(mean);
        // The others would give away what is to come.
        let is_veiled = self.policy() == Policy::Own && requests < self.trace.requests;
        let standing = |label, rate: Option<f64>, is_shown: bool| {
            let rate = rate.filter(|_| is_shown || !is_veiled);
            let unknown = if is_veiled { "?" } else { "…" };
            Standing {
                label,
                share: rate.unwrap_or(0.0) / end,
                value: rate.map_or(unknown.into(), |rate| self.written(rate)),
                is_over: false,
                choice: None,
            }
        };
        let of_policy = |&policy: &Policy| {
            let (score, is_shown) = (self.score(policy, requests), policy == self.policy());
            (policy != Policy::Own || is_shown).then(|| Standing {
                is_over: !is_veiled && score.is_some_and(|it| is_overloaded(it.violation)),
                choice: Some((POLICY.to(policy), is_shown)),
                ..standing(policy.label(), score.map(|it| it.rate), is_shown)
            })
        };
        let hindsight = self.hindsight(requests);
        let mut rows: Vec<_> = Policy::ALL.iter().filter_map(of_policy).collect();
        rows.push(standing(say!(policy_hindsight), hindsight, false));
        let (arrived, by_rate) = (count(requests), u8::from(self.common_size().is_none()));
        Comparison {
            part: "acceptance",
            text: say!(online_compared, arrived = arrived, by_rate = by_rate),
            verdict: self.winner(requests).filter(|_| requests > 0 && !is_veiled),
            rows,
        }
    }

    fn winner(&self, requests: usize) -> Option<Phrase> {
        let prices = self.score(Policy::Prices, requests)?;
        let lead = prices.rate - self.score(Policy::FirstFit, requests)?.rate;
        Some(match lead {
            _ if is_overloaded(prices.violation) => say!(online_winner_none),
            _ if lead.abs() <= TIE * prices.rate => say!(online_winner_tie),
            ..0.0 => say!(online_winner_first_fit),
            _ => say!(online_winner_prices),
        })
    }

    /// Adds what each accepts of the first so many `requests`, and hindsight's rate over its own.
    pub fn add_scores(&self, requests: usize, facts: &mut Facts) {
        let Some(best) = self.hindsight(requests) else {
            return;
        };
        facts.add("hindsight", self.in_requests(best), |_| self.written(best));
        let names = [("prices", Policy::Prices), ("first-fit", Policy::FirstFit)];
        for (name, policy) in names {
            let Some(score) = self.score(policy, requests) else {
                continue;
            };
            let ratio = if score.accepted > 0 {
                best / score.rate
            } else {
                1.0
            };
            facts.count(&format!("{name}-accepted"), score.accepted);
            facts.add(&format!("{name}-ratio"), ratio, |it| significant(it, 3));
        }
    }
}
