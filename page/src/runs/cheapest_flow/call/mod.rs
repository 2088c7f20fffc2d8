//! One oracle call on the screen, from which each method's story makes its scenes.

mod digits;
mod gauges;
mod pictures;
mod sums;

pub(super) use digits::written_share;
pub(super) use sums::without_slivers;

use super::job::Solution;
use crate::player::{CodeLine, Scene, State};
use butterfly_lab::network::{LinkId, Scenario};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::tolerance::SAME_COST;
use butterfly_lab::text::Phrase;

/// A scene with only its words.
pub(super) fn captioned(title: Phrase, sentence: Phrase) -> Scene<'static> {
    Scene {
        title,
        sentence,
        ..Scene::default()
    }
}

/// Pseudocode from each line's depth, words and rule, with the line at `lit` marked.
pub(super) fn code(lines: Vec<(usize, Phrase, Phrase)>, lit: Option<usize>) -> Vec<CodeLine> {
    let line = |(index, (depth, words, formula))| CodeLine {
        depth,
        words,
        formula,
        is_lit: Some(index) == lit,
    };
    lines.into_iter().enumerate().map(line).collect()
}

/// The call's network, prices and solution, and the precision that they are shown with.
#[derive(Clone, Copy)]
pub(super) struct ShownCall<'a> {
    pub state: &'a State,
    pub solution: &'a Solution,
    pub network: &'a Scenario,
    pub prices: &'a [f64],
    /// Of every cost on the screen, so that they add up. None if the costs are too far from 1.
    decimals: Option<usize>,
    /// The digits beyond the usual ones. `decimals` includes them.
    extra_digits: usize,
}

impl<'a> ShownCall<'a> {
    pub fn new(state: &'a State, solution: &'a Solution) -> Self {
        let call = Self {
            state,
            solution,
            network: &solution.job.problem.0,
            prices: &solution.job.prices,
            decimals: digits::usual_decimals(solution.least()),
            extra_digits: 0,
        };
        // A request is rejected for costing over 1 or 2, so 1.004 must not pass for whole.
        let whole = solution.least().round();
        if solution.least() < 100.0 && whole > 0.0 {
            call.distinguishing(whole)
        } else {
            call
        }
    }

    /// Whether `cost` is the least there is.
    pub fn is_least(self, cost: f64) -> bool {
        (cost - self.solution.least()).abs() <= SAME_COST * self.solution.least()
    }

    pub fn cost(self, flow: &UnitFlow) -> f64 {
        flow.cost(self.prices)
    }

    /// The most of a unit that `link` can take.
    pub fn bound(self, link: LinkId) -> f64 {
        (self.network.link(link).capacity / self.solution.job.size).min(1.0)
    }

    pub fn receivers(self) -> usize {
        self.solution.job.ends().receivers.len()
    }

    /// The name of the receiver at this place in the session.
    pub fn name(self, receiver: usize) -> &'a str {
        let node = self.solution.job.ends().receivers[receiver];
        self.network.node_name(node)
    }

    /// The reader's link, or else the first with the highest `interest`.
    pub fn focus(self, interest: &dyn Fn(LinkId) -> f64) -> LinkId {
        self.state
            .chosen_link()
            .unwrap_or_else(|| highest(self.network, interest))
    }
}

/// The first of the links with the highest `interest`. Noise does not break a tie.
pub(super) fn highest(network: &Scenario, interest: &dyn Fn(LinkId) -> f64) -> LinkId {
    let better = |best, link| {
        let is_better = interest(link) > interest(best) * (1.0 + SAME_COST);
        if is_better { link } else { best }
    };
    network.link_ids().fold(LinkId(0), better)
}

/// How much of a `whole` a `part` fills. Links may be free, so both may be 0.
fn portion(part: f64, whole: f64) -> f64 {
    if part > 0.0 {
        (part / whole).min(1.0)
    } else {
        0.0
    }
}
