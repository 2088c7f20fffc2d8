//! The inequalities of Theorems 3 and 4, drawn on the run.

use super::charts::{over_requests, request_axis};
use super::settings::Tab;
use super::story::OnlineStory;
use crate::player::priced::{SAMPLES, samples};
use crate::player::{Facts, Results};
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use butterfly_lab::figures::names::edge_name;
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::{amount, ascending, load, significant};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::f64::consts::E;

/// The tabs that show an inequality, with their names.
pub fn claims() -> [(Tab, Phrase); 4] {
    [
        (Tab::Gain, say!(claim_gain)),
        (Tab::Competitive, say!(claim_competitive)),
        (Tab::Floor, say!(claim_floor_name)),
        (Tab::Overload, say!(claim_overload)),
    ]
}

fn priced(results: Results<'_>) -> Option<OnlineStory<'_>> {
    OnlineStory::new(results).filter(|story| story.trace.admission.has_prices())
}

/// The chart of `tab`, if it is a claim's.
pub fn chart(results: Results, tab: Tab) -> Option<Chart> {
    let story = priced(results)?;
    match tab {
        Tab::Gain => Some(story.gain_chart()),
        Tab::Competitive => Some(story.competitive_chart()),
        Tab::Floor => Some(story.floor_chart()),
        Tab::Overload => Some(story.overload_chart()),
        _ => None,
    }
}

/// Where the current step lies on the horizontal axis of that chart.
pub fn cursor(results: Results, tab: Tab) -> Option<f64> {
    let story = priced(results)?;
    let decided = story.decided(story.step());
    Some(match tab {
        Tab::Floor | Tab::Overload => story.fullness(decided, story.followed()).0,
        _ => decided as f64,
    })
}

/// The claim of `tab` in symbols, and with the numbers of the current step.
pub fn statement(results: Results, tab: Tab) -> Option<[Phrase; 2]> {
    let story = priced(results)?;
    let (admission, decided) = (story.trace.admission, story.decided(story.step()));
    let tally = story.trace.tally(decided);
    let (bound, per) = (admission.competitive_bound(), story.per_sigma());
    let (symbols, values) = match tab {
        Tab::Gain => {
            let gain = story
                .latest_gain(decided)
                .map_or(0.0, |[primal, dual]| dual / primal);
            (
                say!(claim_gain_symbols, per = per),
                Vec::from_iter([gain].into_iter().chain(bound)),
            )
        }
        Tab::Competitive => {
            let best = story.hindsight(decided);
            let most = bound.map(|bound| bound * tally.primal);
            (
                say!(claim_competitive_symbols, per = per),
                [best, Some(tally.dual), most]
                    .into_iter()
                    .flatten()
                    .collect(),
            )
        }
        Tab::Floor | Tab::Overload => {
            let (utilization, price) = story.fullness(decided, story.followed());
            let floor = admission.price_floor(&story.trace.scenario, utilization, 2.0);
            match tab {
                Tab::Floor => (say!(claim_floor_symbols, per = per), vec![floor, price]),
                _ => (
                    say!(claim_overload_symbols, per = per),
                    vec![floor, price, story.price_bound()],
                ),
            }
        }
        _ => return None,
    };
    let numbers = match bound {
        None if matches!(tab, Tab::Gain | Tab::Competitive) => say!(claim_needs_exact),
        _ => say!(claim_now, numbers = ascending(&values)),
    };
    Some([symbols, numbers])
}

impl OnlineStory<'_> {
    /// The division by σ, which only shifting needs.
    fn per_sigma(&self) -> &'static str {
        if self.trace.admission.shift {
            "/σ"
        } else {
            ""
        }
    }

    /// The link that the reader points at, or else the one that ends fullest.
    fn followed(&self) -> LinkId {
        let chosen = self.state.chosen_link();
        chosen.or(self.end().bottleneck).unwrap_or(LinkId(0))
    }

    /// B, for the whole run.
    fn price_bound(&self) -> f64 {
        self.trace.admission.price_bound(self.end().granularity)
    }

    /// The utilization and the price of `link` after so many requests.
    fn fullness(&self, requests: usize, link: LinkId) -> (f64, f64) {
        let state = self.trace.replay.state(requests);
        let capacity = self.trace.scenario.link(link).capacity;
        (
            state.load(&self.trace.scenario, link) / capacity,
            state.ln_prices[link.0].exp(),
        )
    }

    /// What the last accepted one of the first so many `requests` added to the primal and the dual.
    fn latest_gain(&self, requests: usize) -> Option<[f64; 2]> {
        let index = self.trace.arrivals[..requests]
            .iter()
            .rposition(|it| it.accepted())?;
        let [before, after] = [index, index + 1].map(|count| self.trace.tally(count));
        Some([after.primal - before.primal, after.dual - before.dual])
    }

    fn gain_chart(&self) -> Chart {
        let gains = over_requests(self.trace, |tally| {
            let [primal, dual] = self.latest_gain(tally.arrived)?;
            Some(dual / primal)
        });
        Chart {
            name: "gain",
            title: say!(claim_gain_title).to_string(),
            x: request_axis(self.trace),
            y: Axis::new(say!(claim_gain_axis), Scale::Linear, &[0.0]),
            series: vec![
                Series::new(say!(claim_gain_measured), Style::Line, Ink::Main, gains),
                Series::level(
                    say!(claim_gain_bound, per = self.per_sigma()),
                    self.trace.admission.competitive_bound(),
                ),
            ],
        }
    }

    fn competitive_chart(&self) -> Chart {
        let bound = self.trace.admission.competitive_bound();
        let most = over_requests(self.trace, |tally| Some(bound? * tally.primal));
        let dual = over_requests(self.trace, |tally| Some(tally.dual));
        let best = over_requests(self.trace, |tally| self.hindsight(tally.arrived));
        let primal = over_requests(self.trace, |tally| Some(tally.primal));
        Chart {
            name: "competitive",
            title: say!(claim_competitive_title).to_string(),
            x: request_axis(self.trace),
            y: Axis::new(say!(term_rate), Scale::Linear, &[0.0]),
            series: vec![
                Series::new(
                    say!(claim_competitive_bound, per = self.per_sigma()),
                    Style::Dashed,
                    Ink::Strong,
                    most,
                ),
                Series::new(say!(claim_dual), Style::Line, Ink::Main, dual),
                Series::new(say!(policy_hindsight), Style::Line, Ink::Second, best),
                Series::new(say!(claim_primal), Style::Line, Ink::Faint, primal),
            ],
        }
    }

    /// The followed link's price against its utilization, with the floor up to a utilization of `end`.
    fn price_chart(&self, name: &'static str, title: Phrase, end: f64) -> Chart {
        let link = self.followed();
        let counts = samples(self.trace.arrivals.len(), SAMPLES).into_iter();
        let mut prices: Vec<_> = counts
            .map(|count| Mark::from(self.fullness(count, link)))
            .collect();
        prices.dedup();
        let link = edge_name(&self.trace.scenario, link);
        Chart {
            name,
            title: title.to_string(),
            x: Axis::new(
                say!(claim_utilization, link = link),
                Scale::Percent,
                &[0.0, end],
            ),
            y: Axis::new(say!(chart_price), Scale::Linear, &[0.0]),
            series: vec![
                Series::new(say!(chart_price), Style::Line, Ink::Main, prices),
                Series::new(
                    say!(claim_floor),
                    Style::Line,
                    Ink::Second,
                    self.floor(2.0, end),
                ),
            ],
        }
    }

    fn floor(&self, base: f64, end: f64) -> impl Iterator<Item = Mark> {
        (0..=SAMPLES).map(move |sample| {
            let utilization = end * sample as f64 / SAMPLES as f64;
            let floor = self
                .trace
                .admission
                .price_floor(&self.trace.scenario, utilization, base);
            (utilization, floor).into()
        })
    }

    fn floor_chart(&self) -> Chart {
        let end = self
            .fullness(self.trace.arrivals.len(), self.followed())
            .0
            .max(1.0);
        let mut chart = self.price_chart("floor", say!(claim_floor_title), end);
        let papers = Series::new(
            say!(claim_paper_floor),
            Style::Dashed,
            Ink::Strong,
            self.floor(E, end),
        );
        chart.series.push(papers);
        chart
    }

    fn violation_bound(&self) -> f64 {
        self.trace
            .admission
            .violation_bound(&self.trace.scenario, self.end().granularity)
    }

    fn overload_chart(&self) -> Chart {
        let (end, ceiling) = (self.violation_bound(), self.price_bound());
        let mut chart = self.price_chart("overload", say!(claim_overload_title), end);
        chart.series.extend([
            Series::level(say!(claim_ceiling), Some(ceiling)),
            Series::new(
                say!(claim_fullest),
                Style::Ring,
                Ink::Strong,
                [(end, ceiling).into()],
            ),
        ]);
        chart
    }

    /// Adds the two sides of each claim after so many `requests`.
    pub fn add_claims(&self, requests: usize, facts: &mut Facts) {
        let (admission, network) = (self.trace.admission, &*self.trace.scenario);
        let tally = self.trace.tally(requests);
        let write = |value| significant(value, 3);
        facts.add("primal", tally.primal, amount);
        facts.add("dual", tally.dual, amount);
        let (utilization, _) = self.fullness(requests, self.followed());
        facts.add(
            "floor",
            admission.price_floor(network, utilization, 2.0),
            write,
        );
        facts.add(
            "paper-floor",
            admission.price_floor(network, utilization, E),
            write,
        );
        facts.add("price-bound", self.price_bound(), write);
        facts.add("violation-bound", self.violation_bound(), load);
    }
}
