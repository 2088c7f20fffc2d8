//! What is known of the answer: one gauge that closes on the optimum.

use super::story::{FptasStory, Line, Place};
use crate::player::{Gauge, Headline, Tile, Zone};
use butterfly_lab::numbers::{
    from_ln, percent, percent_at_least, percent_at_most, short, significant,
};
use butterfly_lab::say;

/// The gauge ends this far beyond the best upper bound.
const HEADROOM: f64 = 1.45;

impl FptasStory<'_> {
    pub fn headline(&self, place: Place) -> Headline {
        let network = &*self.trace.scenario;
        let mut data = Headline::demands(network);
        // There, the picture's own captions say as much.
        data.retain(|_| !self.state.is_opening);
        data.push(Headline::capacities(network));
        let scale = self.trace.parameters.scale;
        data.extend((scale != 1.0).then(|| say!(fptas_scaled, scale = short(scale))));
        Headline {
            comparison: None,
            question: say!(fptas_question, sessions = network.sessions.len()),
            data,
            gauges: vec![self.gauge(place)],
            tiles: if self.state.has_details() {
                self.tiles(place)
            } else {
                Vec::new()
            },
        }
    }

    fn gauge(&self, place: Place) -> Gauge {
        let known = self.trace.phases[place.phases].interval;
        if place.phases == 0 {
            return Gauge {
                part: "interval",
                text: say!(gauge_unproved),
                zones: vec![(Zone::Open, 1.0, None)],
                mark: None,
            };
        }
        let end = HEADROOM * self.trace.phases[self.trace.completed()].interval.upper;
        let lower = percent_at_least(known.lower);
        let upper = percent_at_most(known.upper);
        let exact = |optimum: f64| {
            (
                optimum / end,
                say!(fptas_gauge_optimum, share = percent(optimum)),
            )
        };
        Gauge {
            part: "interval",
            text: say!(fptas_gauge, lower = lower, upper = upper),
            zones: vec![
                (Zone::Sure, known.lower / end, Some(say!(fptas_zone_fits))),
                (
                    Zone::Open,
                    (known.upper / end).min(1.0),
                    Some(say!(fptas_zone_open)),
                ),
                (Zone::Empty, 1.0, Some(say!(fptas_zone_cannot))),
            ],
            mark: self
                .optimum
                .filter(|_| self.has_reached(place, Line::Stop))
                .map(exact),
        }
    }

    fn tiles(&self, place: Place) -> Vec<Tile> {
        let end = self.trace.phases[place.phases];
        let [lower, upper] =
            [end.interval.lower, end.interval.upper].map(|bound| significant(bound, 4));
        let optimum = say!(
            fptas_tile_optimum,
            optimum = self.optimum.map_or("…".into(), short)
        );
        let volume = from_ln(end.ln_volume, 3);
        vec![
            Tile::new(
                "bounds",
                say!(fptas_tile_bounds),
                format!("[{lower}, {upper}]"),
                optimum,
            ),
            Tile::new(
                "volume",
                say!(fptas_tile_volume),
                volume,
                say!(fptas_tile_stop),
            ),
        ]
    }
}
