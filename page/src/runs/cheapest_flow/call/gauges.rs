//! The bar that shows what is known of the least cost.

use super::ShownCall;
use super::portion;
use crate::player::{Gauge, Headline, Zone};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// The gauge ends at this multiple of the least cost.
const GAUGE_END: f64 = 1.7;

impl ShownCall<'_> {
    /// A headline with one bar, whose `zones` end at these costs, and the least cost marked on it.
    pub fn gauge(self, text: Phrase, zones: Vec<(Zone, f64, Option<Phrase>)>) -> Headline {
        let least = self.solution.least();
        let along = |cost: f64| portion(cost, GAUGE_END * least);
        let zones = zones.into_iter();
        let exact = say!(cheapest_gauge_exact, cost = self.write(least));
        let gauge = Gauge {
            part: "interval",
            text,
            zones: zones
                .map(|(zone, end, name)| (zone, along(end), name))
                .collect(),
            mark: (least > 0.0).then(|| (along(least), exact)),
        };
        Headline {
            gauges: vec![gauge],
            ..Headline::default()
        }
    }

    /// The gauge of what a flow under construction costs.
    pub fn spent(self, text: Phrase, cost: f64) -> Headline {
        let zones = vec![
            (Zone::Sure, cost.min(self.solution.least()), None),
            (Zone::Over, cost, Some(say!(cheapest_zone_extra))),
        ];
        self.gauge(text, zones)
    }

    /// The gauge of what is known of the least cost.
    pub fn interval(self, lower: f64, upper: Option<f64>) -> Headline {
        let proved = self.write_lower(lower);
        let text = match upper {
            Some(cost) if self.write(cost) == proved => say!(cheapest_gauge_met, cost = proved),
            Some(cost) => say!(cheapest_gauge, lower = proved, upper = self.write(cost)),
            None if lower > 0.0 => say!(cheapest_gauge_lower, lower = proved),
            None => say!(gauge_unproved),
        };
        let upper = upper.unwrap_or(f64::INFINITY);
        let zones = vec![
            (Zone::Empty, lower, Some(say!(cheapest_zone_impossible))),
            (Zone::Open, upper, None),
            (Zone::Sure, f64::INFINITY, Some(say!(cheapest_zone_enough))),
        ];
        self.gauge(text, zones)
    }
}
