//! How many receivers are served, and at what rate.

use super::settings::LOSS;
use super::story::{PacketStory, receptions};
use crate::player::{Gauge, Headline, Tile, Zone};
use butterfly_lab::figures::names::session_name;
use butterfly_lab::numbers::{amount, count, percent};
use butterfly_lab::say;

impl PacketStory<'_> {
    pub fn headline(&self, step: usize) -> Headline {
        let (question, data, tiles) = match self.classic {
            Some(_) => (
                say!(packets_classic_question),
                say!(packets_classic_data),
                self.rates(),
            ),
            None => {
                let data = say!(
                    packets_data,
                    size = self.size(self.session),
                    field = self.trace.field,
                    own = u8::from(self.has_own_code())
                );
                let tiles = if self.state.has_details() {
                    self.rounding()
                } else {
                    Vec::new()
                };
                (say!(packets_question), data, tiles)
            }
        };
        Headline {
            comparison: None,
            question,
            data: vec![data],
            gauges: vec![self.served(step)],
            tiles,
        }
    }

    fn served(&self, step: usize) -> Gauge {
        let all = receptions(&self.trace).count();
        let full: Option<usize> = receptions(&self.trace)
            .map(|(session, reception)| {
                Some(usize::from(
                    self.rank(reception, step)? == self.size(session).max(1),
                ))
            })
            .sum();
        let rest = if step > self.trace.slots {
            (Zone::Over, 1.0, Some(say!(packets_zone_short)))
        } else {
            (Zone::Empty, 1.0, None)
        };
        Gauge {
            part: "decoded",
            text: say!(
                packets_gauge,
                some = full.map_or("?".into(), count),
                all = count(all)
            ),
            zones: vec![
                (Zone::Sure, full.unwrap_or(0) as f64 / all as f64, None),
                rest,
            ],
            mark: None,
        }
    }

    fn rates(&self) -> Vec<Tile> {
        let tile = |part, label, lambda: Option<f64>| {
            let rate = lambda.map_or("…".into(), amount);
            let unit = if self.state.get(&LOSS) > 0.0 {
                say!(packets_per_lossless_turn)
            } else {
                say!(packets_per_turn, rate = rate)
            };
            Tile::new(part, label, rate, unit)
        };
        let trees = self.optima.and_then(|optima| optima.trees.as_ref());
        let coded = self.optima.map(|optima| &optima.coded);
        vec![
            tile("routing", say!(packets_routing), trees.map(|it| it.lambda)),
            tile("coding", say!(packets_coding), coded.map(|it| it.lambda)),
        ]
    }

    fn rounding(&self) -> Vec<Tile> {
        let plan = &self.planned.plan;
        let label = say!(
            packets_generation,
            session = session_name(self.network, self.session)
        );
        let size = format!("h = {}", self.size(self.session));
        let unit = say!(packets_unit, unit = amount(plan.unit));
        let detail = if self.trace.pace < 1.0 {
            say!(packets_pace, pace = percent(self.trace.pace))
        } else {
            let flow = amount(plan.sessions[self.session.0].flow_rate);
            say!(
                packets_rate,
                rate = amount(plan.rate(self.session)),
                flow = flow
            )
        };
        vec![
            Tile::new("generation", label, size, unit),
            Tile::new(
                "rounding",
                say!(packets_rounding),
                percent(plan.lost_share()),
                detail,
            ),
        ]
    }
}
