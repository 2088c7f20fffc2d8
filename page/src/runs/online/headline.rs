//! What φ trades: the requests let in, and the load on the busiest link.

use super::story::OnlineStory;
use crate::player::{Gauge, Headline, Tile, Zone};
use butterfly_lab::figures::names::edge_name;
use butterfly_lab::numbers::{amount, count, fraction, load, short, significant};
use butterfly_lab::say;
use butterfly_lab::solve::online::{Tally, is_overloaded};

/// The gauge of load ends at no less than this multiple of the capacity.
const LEAST_END: f64 = 1.5;

impl OnlineStory<'_> {
    pub fn headline(&self, tally: Tally) -> Headline {
        let network = &*self.trace.scenario;
        let requests = count(self.trace.requests);
        let data = match self.common_size() {
            Some(size) => say!(online_data_sized, requests = requests, size = amount(size)),
            None => say!(online_data, requests = requests),
        };
        // Only prices overload. The first tile says what the gauge would, and the pseudocode needs the room.
        let (gauges, tiles) = match self.trace.admission.has_prices() {
            true if self.state.has_details() => (Vec::new(), self.tiles(tally)),
            true => (vec![self.violation(tally)], Vec::new()),
            false => Default::default(),
        };
        Headline {
            question: say!(online_question),
            data: vec![data, Headline::capacities(network)],
            comparison: Some(self.comparison(tally.arrived)),
            gauges,
            tiles,
        }
    }

    pub fn common_size(&self) -> Option<f64> {
        let mut sizes = self
            .trace
            .scenario
            .session_ids()
            .map(|session| self.size(session));
        sizes
            .next()
            .filter(|&first| sizes.all(|size| size == first))
    }

    fn violation(&self, tally: Tally) -> Gauge {
        let end = self.end().violation.max(LEAST_END);
        let text = tally.bottleneck.map_or(say!(online_gauge_empty), |link| {
            let link = edge_name(&self.trace.scenario, link);
            let load_text = load(tally.violation);
            if is_overloaded(tally.violation) {
                say!(online_gauge_over, link = link, load = load_text)
            } else {
                say!(online_gauge_within, link = link, load = load_text)
            }
        });
        Gauge {
            part: "violation",
            text,
            zones: vec![
                (Zone::Sure, tally.violation.min(1.0) / end, None),
                (
                    Zone::Over,
                    tally.violation / end,
                    Some(say!(online_zone_over)),
                ),
                (Zone::Empty, 1.0, None),
            ],
            mark: Some((1.0 / end, say!(term_capacity))),
        }
    }

    fn tiles(&self, tally: Tally) -> Vec<Tile> {
        let admission = self.trace.admission;
        let ratio = |value: Option<f64>| match value {
            _ if tally.accepted == 0 => "–".into(),
            Some(value) => significant(value / tally.primal, 3),
            None => "…".into(),
        };
        let at_most = |bound| say!(online_at_most, bound = significant(bound, 3));
        let bound = admission
            .competitive_bound()
            .map_or(say!(oracle_no_promise), at_most);
        let offline = self.hindsight(tally.arrived);
        let violation = significant(tally.violation, 3);
        let most = at_most(admission.violation_bound(&self.trace.scenario, tally.granularity));
        let thinnest = if tally.accepted > 0 {
            fraction(tally.granularity)
        } else {
            "–".into()
        };
        let least = if admission.shift {
            say!(
                online_at_least,
                bound = short(0.5 / tally.most_paths.pow(2) as f64)
            )
        } else {
            say!(online_thinnest)
        };
        vec![
            Tile::new(
                "violation-bound",
                say!(online_tile_violation),
                violation,
                most,
            ),
            Tile::new(
                "objectives",
                say!(online_tile_dual),
                ratio(Some(tally.dual)),
                bound.clone(),
            ),
            Tile::new(
                "competitive",
                say!(online_tile_competitive),
                ratio(offline),
                bound,
            ),
            Tile::new(
                "granularity",
                say!(online_tile_granularity),
                thinnest,
                least,
            ),
        ]
    }
}
