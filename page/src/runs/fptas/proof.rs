//! The inequalities that prove Theorem 2, drawn on the run.

use super::charts::{over_phases, phase_axis};
use super::settings::Tab;
use super::story::{FptasStory, progress};
use crate::player::priced::{SAMPLES, samples};
use crate::player::{Facts, Results};
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use butterfly_lab::figures::names::edge_name;
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::{ascending, count, from_ln, percent, percent_at_least, significant};
use butterfly_lab::say;
use butterfly_lab::solve::OracleKind;
use butterfly_lab::solve::fptas::guarantee;
use butterfly_lab::solve::fptas_proof::Inequality;
use butterfly_lab::text::Phrase;
use std::f64::consts::LN_10;

/// The tabs that show an inequality, with their names.
pub fn claims() -> [(Tab, Phrase); 4] {
    [
        (Tab::Volume, say!(claim_volume)),
        (Tab::Lemma1, say!(claim_lemma, number = 1)),
        (Tab::Lemma2, say!(claim_lemma, number = 2)),
        (Tab::Theorem2, say!(claim_theorem)),
    ]
}

/// The chart of `tab`, if it is a claim's.
pub fn chart(results: Results, tab: Tab) -> Option<Chart> {
    let story = FptasStory::new(results)?;
    match tab {
        Tab::Volume => Some(story.volume_chart()),
        Tab::Lemma1 => Some(story.lemma_1_chart()),
        Tab::Lemma2 => Some(story.lemma_2_chart()),
        Tab::Theorem2 => Some(story.theorem_chart()),
        _ => None,
    }
}

/// The claim of `tab` in symbols, and with the numbers of the current step.
pub fn statement(results: Results, tab: Tab) -> Option<[Phrase; 2]> {
    let story = FptasStory::new(results)?;
    let (trace, place) = (story.trace, story.shown_place());
    let sides =
        |Inequality { measured, bound }| say!(claim_now, numbers = ascending(&[measured, bound]));
    let (symbols, numbers) = match tab {
        Tab::Volume => {
            let volume = match story.shows_raw_volume() {
                true => from_ln(trace.phases[place.phases].ln_volume, 3),
                false => percent(progress(trace, place.phases)),
            };
            return Some([
                say!(claim_volume_symbols),
                say!(claim_now, numbers = volume),
            ]);
        }
        Tab::Lemma1 => {
            let fills = trace.lemma_1(story.piled_phases(), story.followed());
            return Some([say!(claim_lemma_1_symbols), sides(fills)]);
        }
        Tab::Lemma2 => {
            let best = story.proved_optimum().filter(|_| place.phases > 0);
            let growth = best.map(|best| {
                let (measured, bound) = (trace.growth(place.phases), trace.most_growth(best));
                sides(Inequality { measured, bound })
            });
            (say!(claim_lemma_2_symbols), growth)
        }
        Tab::Theorem2 => {
            let result = trace.result.as_ref().filter(|it| it.has_guarantee());
            let end = story.proved_optimum().zip(result).map(|(best, result)| {
                let promised = guarantee(trace.parameters.epsilon) * best;
                say!(
                    claim_at_end,
                    numbers = ascending(&[promised, result.lambda, best])
                )
            });
            (say!(claim_theorem_symbols), end)
        }
        _ => return None,
    };
    let is_greedy = trace.parameters.oracle == OracleKind::Greedy;
    let excuse = is_greedy.then(|| say!(claim_needs_exact));
    Some([symbols, numbers.or(excuse).unwrap_or_default()])
}

impl FptasStory<'_> {
    /// λ*, if the claims that rest on cheapest flows hold for this run.
    fn proved_optimum(&self) -> Option<f64> {
        self.optimum
            .filter(|_| self.trace.parameters.oracle == OracleKind::Exact)
    }

    /// The phases whose loads the picture shows.
    fn piled_phases(&self) -> usize {
        let place = self.shown_place();
        self.ending(place)
            .map_or(place.phases, |result| result.phases_used)
    }

    /// The link that the reader points at, or else the one that ends dearest for its capacity.
    fn followed(&self) -> LinkId {
        let dearest = || {
            let end = self.trace.replay.state(self.trace.replay.moves());
            let network = &self.trace.scenario;
            let worth = |link: &LinkId| end.ln_prices[link.0] + network.link(*link).capacity.ln();
            network
                .link_ids()
                .max_by(|a, b| worth(a).total_cmp(&worth(b)))
        };
        self.state
            .chosen_link()
            .or_else(dearest)
            .unwrap_or(LinkId(0))
    }

    /// A lesson can explain powers of ten. Otherwise they wait for Details.
    fn shows_raw_volume(&self) -> bool {
        self.state.has_details() || self.state.regions.is_some()
    }

    fn volume_chart(&self) -> Chart {
        let is_raw = self.shows_raw_volume();
        let (name, scale, stop) = match is_raw {
            true => (say!(claim_volume_axis), Scale::Exponent, 0.0),
            false => (say!(fptas_chart_progress), Scale::Percent, 1.0),
        };
        let marks = over_phases(self.trace, |phase| match is_raw {
            true => self.trace.phases[phase].ln_volume / LN_10,
            false => progress(self.trace, phase),
        });
        Chart {
            name: "volume",
            title: say!(fptas_chart_volume).to_string(),
            x: phase_axis(),
            y: Axis::new(name.clone(), scale, &[]),
            series: vec![
                Series::new(name, Style::Line, Ink::Main, marks),
                Series::level(say!(fptas_chart_stop), Some(stop)),
            ],
        }
    }

    fn lemma_1_chart(&self) -> Chart {
        let (trace, link) = (self.trace, self.followed());
        let marks = |phase| {
            let Inequality { measured, bound } = trace.lemma_1(phase, link);
            let mark = |height| Mark::from((phase as f64, height));
            (mark(measured), mark(bound))
        };
        let phases = samples(trace.completed(), SAMPLES).into_iter();
        let (fills, bound): (Vec<_>, Vec<_>) = phases.map(marks).unzip();
        let divisor = trace.parameters.divisor(&trace.scenario);
        let name = edge_name(&trace.scenario, link);
        Chart {
            name: "lemma-1",
            title: say!(claim_lemma_1_title).to_string(),
            x: phase_axis(),
            y: Axis::new(say!(claim_lemma_1_axis, link = name), Scale::Linear, &[0.0]),
            series: vec![
                Series::new(say!(claim_measured), Style::Line, Ink::Main, fills),
                Series::new(say!(claim_lemma_1_bound), Style::Line, Ink::Second, bound),
                Series::level(say!(claim_divisor), Some(divisor)),
            ],
        }
    }

    fn lemma_2_chart(&self) -> Chart {
        let trace = self.trace;
        let growth = over_phases(trace, |phase| match phase {
            0 => f64::NAN,
            _ => trace.growth(phase),
        });
        let bound = self.proved_optimum().map(|best| trace.most_growth(best));
        Chart {
            name: "lemma-2",
            title: say!(claim_lemma_2_title).to_string(),
            x: phase_axis(),
            y: Axis::new(say!(claim_lemma_2_axis), Scale::Linear, &[1.0]),
            series: vec![
                Series::new(say!(claim_measured), Style::Line, Ink::Main, growth),
                Series::level(say!(claim_lemma_2_bound), bound),
            ],
        }
    }

    fn theorem_chart(&self) -> Chart {
        let (trace, best) = (self.trace, self.proved_optimum());
        let lambdas = over_phases(trace, |phase| trace.lambda_after(phase as f64));
        let earliest = best.map(|best| trace.fewest_phases(best));
        let earliest = earliest.map(|phases| (phases, trace.lambda_after(phases)).into());
        let promised = best.map(|best| guarantee(trace.parameters.epsilon) * best);
        Chart {
            name: "theorem-2",
            title: say!(claim_theorem_title).to_string(),
            x: phase_axis(),
            y: Axis::new(say!(chart_lambda), Scale::Linear, &[0.0]),
            series: vec![
                Series::new(say!(claim_if_stopped), Style::Line, Ink::Main, lambdas),
                Series::new(say!(claim_earliest), Style::Ring, Ink::Strong, earliest),
                Series {
                    ink: Ink::Second,
                    ..Series::level(say!(experiments_guarantee), promised)
                },
                Series::level(say!(chart_optimum), self.optimum),
            ],
        }
    }

    /// Adds the two sides of each lemma at the step that is shown.
    pub fn add_claims(&self, facts: &mut Facts) {
        let (trace, write) = (self.trace, |value| significant(value, 4));
        let fills = trace.lemma_1(self.piled_phases(), self.followed());
        facts.add("fills", fills.measured, write);
        facts.add("fills-bound", fills.bound, write);
        if let Some(best) = self.proved_optimum() {
            let fewest = trace.fewest_phases(best);
            facts.add("growth-bound", trace.most_growth(best), write);
            facts.add("fewest-phases", fewest.ceil(), |it| count(it as usize));
            facts.add(
                "least-lambda",
                trace.lambda_after(fewest.ceil()),
                percent_at_least,
            );
        }
    }
}
