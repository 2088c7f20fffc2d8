//! What more capacity on one link gains, beside what its price promised.

use super::settings::extra;
use super::story::ProgramStory;
use crate::player::common::LINK;
use crate::player::{Facts, Results, Scene, Term, Tile};
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use butterfly_lab::figures::names::edge_name;
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::{amount, percent};
use butterfly_lab::oracle::tolerance::CHEAPEST;
use butterfly_lab::say;

/// The chart of the last step, once a link is selected.
pub fn chart(results: Results) -> Option<Chart> {
    ProgramStory::new(results)?.widening_chart()
}

impl ProgramStory<'_> {
    /// The most that widening `link` can add to λ*.
    fn promise(&self, link: LinkId) -> f64 {
        self.price(link) * extra(self.state, link)
    }

    /// The selected link's promise, and its gain once that is known.
    fn outcome(&self) -> (f64, Option<f64>) {
        let Some(link) = self.state.get(&LINK) else {
            return (0.0, Some(0.0));
        };
        let gain = self.widened.first().map(|point| point.1 - self.lambda());
        let noise = CHEAPEST * self.lambda();
        (
            self.promise(link),
            gain.map(|gain| if gain > noise { gain } else { 0.0 }),
        )
    }

    pub fn explain_widening(&self) -> Scene<'static> {
        let label = |link| format!("≤{}", percent(self.promise(link)));
        let picture = self.prices_picture(label, say!(program_numbers_promise));
        let Some(link) = self.state.get(&LINK) else {
            return Scene {
                title: say!(program_worth_title),
                sentence: say!(program_worth),
                picture,
                ..Scene::default()
            };
        };
        let (promise, gain) = self.outcome();
        let [before, after] = [0.0, gain.unwrap_or(0.0)].map(|it| percent(self.lambda() + it));
        let sentence = match gain {
            None => say!(program_widening),
            Some(0.0) if promise == 0.0 => say!(program_gain_unpriced, lambda = before),
            Some(0.0) => say!(program_gain_none, lambda = before),
            Some(gain) if gain < promise - CHEAPEST * self.lambda() => {
                say!(program_gain_part, before = before, after = after)
            }
            Some(_) => say!(program_gain_all, before = before, after = after),
        };
        let extra = amount(extra(self.state, link));
        let name = edge_name(self.network, link);
        Scene {
            title: say!(program_widen_title, extra = extra, link = name),
            sentence,
            working: vec![
                Term::number(say!(term_price, link = name), amount(self.price(link))),
                Term::Sign("×"),
                Term::number(say!(program_term_extra), extra),
                Term::Sign("≈"),
                Term::answer(say!(program_promised), percent(promise)),
            ],
            picture,
            ..Scene::default()
        }
    }

    /// λ* against the extra capacity on the selected link, under its price's promise.
    fn widening_chart(&self) -> Option<Chart> {
        let link = self.state.get(&LINK)?;
        let (start, most) = ((0.0, self.lambda()), 2.0 * extra(self.state, link));
        let promised = [start, (most, self.lambda() + self.price(link) * most)];
        let gained = self.widened.iter().copied().chain([start]);
        // A flat line gets the scale of the best promise.
        let promises = self.network.link_ids().map(|link| 2.0 * self.promise(link));
        let top = self.lambda() + promises.fold(0.0, f64::max);
        let name = edge_name(self.network, link);
        Some(Chart {
            name: "widening",
            title: say!(program_worth_title).to_string(),
            x: Axis::new(say!(program_extra_axis, link = name), Scale::Linear, &[0.0]),
            y: Axis::new(say!(chart_share), Scale::Percent, &[top]),
            series: vec![
                Series::new(
                    say!(program_gained),
                    Style::Dots,
                    Ink::Main,
                    gained.map(Mark::from),
                ),
                Series::new(
                    say!(program_promised),
                    Style::Dashed,
                    Ink::Strong,
                    promised.map(Mark::from),
                ),
            ],
        })
    }

    pub fn widening_tiles(&self) -> Vec<Tile> {
        let (promise, gain) = self.outcome();
        let is_chosen = self.state.get(&LINK).is_some();
        let written = |value: Option<f64>| match value {
            _ if !is_chosen => "–".into(),
            Some(value) => format!("+{}", percent(value)),
            None => "…".into(),
        };
        vec![
            Tile::new(
                "promise",
                say!(program_promised),
                written(Some(promise)),
                say!(program_by_price),
            ),
            Tile::new(
                "gain",
                say!(program_gained),
                written(gain),
                say!(program_by_solver),
            ),
        ]
    }

    pub fn add_widening(&self, facts: &mut Facts) {
        let (promise, gain) = self.outcome();
        facts.add("promise", promise, percent);
        gain.inspect(|&gain| facts.add("gain", gain, percent));
    }
}
