//! Against a tree: the cheapest way without coding, beside the cheapest with it.

use super::call::{ShownCall, captioned};
use super::story::MethodStory;
use crate::player::{Facts, Scene, Term};
use butterfly_lab::figures::drawing::Picture;
use butterfly_lab::numbers::{amount, percent, percent_at_least, percent_at_most};
use butterfly_lab::oracle::cheapest::Bounded;
use butterfly_lab::oracle::tolerance::VERIFY;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

pub(super) struct TreeStory<'a> {
    pub call: ShownCall<'a>,
    tree: Option<&'a Bounded>,
}

/// A cost that no tree is below. A tree is a coded flow too.
fn floor(call: ShownCall, tree: &Bounded) -> f64 {
    tree.lower_bound.max(call.solution.least())
}

impl<'a> TreeStory<'a> {
    pub fn new(call: ShownCall<'a>, tree: Option<&'a Bounded>) -> Self {
        let costs = tree
            .iter()
            .flat_map(|tree| [call.cost(&tree.flow), floor(call, tree)]);
        let call = costs.fold(call, ShownCall::distinguishing);
        Self { call, tree }
    }

    fn is_exact(&self, tree: &Bounded) -> bool {
        let cost = self.call.cost(&tree.flow);
        tree.lower_bound >= cost || self.call.is_least(cost)
    }

    /// The tree with its heading, and the heading of the coded flow that stands beside it.
    #[cfg_attr(
        not(target_arch = "wasm32"),
        expect(dead_code, reason = "the panel draws it")
    )]
    pub fn pair(&self) -> Option<(Picture, [Phrase; 2])> {
        let (call, tree) = (self.call, self.tree?);
        let cost = call.write(call.cost(&tree.flow));
        let heading = if self.is_exact(tree) {
            say!(cheapest_side_tree, cost = cost)
        } else {
            say!(cheapest_side_some_tree, cost = cost)
        };
        let coded = say!(
            cheapest_side_coded,
            cost = call.write(call.solution.least())
        );
        let picture = call.shares(&call.solution.best, Phrase::default());
        Some((picture, [heading, coded]))
    }

    fn explain_tree(&self, tree: &Bounded) -> Scene<'static> {
        let call = self.call;
        let cost = call.write(call.cost(&tree.flow));
        let sentence = if self.is_exact(tree) {
            say!(cheapest_tree, cost = cost)
        } else {
            say!(
                cheapest_tree_bounded,
                cost = cost,
                bound = call.write_lower(floor(call, tree)),
            )
        };
        Scene {
            working: call.bill(call.prices, &tree.flow, say!(cheapest_term_tree)),
            ..captioned(say!(cheapest_tree_title), sentence)
        }
    }

    fn explain_coded(&self) -> Scene<'static> {
        let call = self.call;
        let best = &call.solution.best;
        let cost = call.write(call.solution.least());
        let sentence = say!(cheapest_coded, cost = cost);
        Scene {
            working: call.bill(call.prices, best, say!(cheapest_term_coded)),
            ..captioned(say!(cheapest_coded_title), sentence)
        }
    }

    /// The share of a tree's `cost` that coding saves.
    fn saving(&self, cost: f64) -> f64 {
        if self.call.is_least(cost) {
            0.0
        } else {
            1.0 - self.call.solution.least() / cost
        }
    }

    fn explain_saving(&self, cost: f64) -> Scene<'static> {
        let call = self.call;
        let words = if call.is_least(cost) {
            captioned(say!(cheapest_tie_title), say!(cheapest_tie))
        } else {
            let title = say!(cheapest_saving_title, saving = percent(self.saving(cost)));
            captioned(title, say!(cheapest_saving))
        };
        let working = vec![
            Term::number(say!(cheapest_term_tree), call.write(cost)),
            Term::Sign("−"),
            Term::number(say!(cheapest_term_coded), call.write(call.solution.least())),
            Term::Sign("="),
            Term::answer(
                say!(cheapest_term_saved),
                call.write(cost * self.saving(cost)),
            ),
        ];
        Scene { working, ..words }
    }

    /// What is proved of the saving, while a cheaper tree than this one may exist.
    fn explain_bounds(&self, tree: &Bounded) -> Scene<'static> {
        let call = self.call;
        let (floor, cost) = (floor(call, tree), call.cost(&tree.flow));
        if call.solution.best.granularity() >= 1.0 - VERIFY {
            return captioned(say!(cheapest_tie_title), say!(cheapest_tie_missed));
        }
        if call.is_least(floor) {
            let (least, most) = (call.write(floor), percent_at_most(self.saving(cost)));
            let sentence = say!(cheapest_saving_open, cost = least, most = most);
            return captioned(say!(cheapest_saving_open_title), sentence);
        }
        let title = say!(
            cheapest_saving_bounded_title,
            saving = percent_at_least(self.saving(floor))
        );
        let sentence = say!(
            cheapest_saving_bounded,
            bound = call.write_lower(floor),
            most = percent_at_most(self.saving(cost)),
        );
        captioned(title, sentence)
    }
}

impl MethodStory for TreeStory<'_> {
    fn last(&self) -> usize {
        if self.tree.is_some() { 2 } else { 0 }
    }

    fn explain(&self, step: usize) -> Scene<'static> {
        let call = self.call;
        let Some(tree) = self.tree else {
            let sentence = say!(
                cheapest_no_tree,
                demand = amount(call.solution.job.size),
                cost = call.write(call.solution.least()),
            );
            return call.show_best(captioned(say!(cheapest_no_tree_title), sentence));
        };
        let scene = match step {
            0 => self.explain_tree(tree),
            1 => self.explain_coded(),
            _ if self.is_exact(tree) => self.explain_saving(call.cost(&tree.flow)),
            _ => self.explain_bounds(tree),
        };
        Scene {
            picture: call.shares(&tree.flow, say!(cheapest_legend_used)),
            ..scene
        }
    }

    fn add_facts(&self, _: usize, facts: &mut Facts) {
        if let Some(tree) = self.tree {
            let cost = self.call.cost(&tree.flow);
            facts.add("tree", cost, |cost| self.call.write(cost));
            facts.add("saving", self.saving(floor(self.call, tree)), percent);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::CheapestFlow;
    use super::super::job::{CheapestJob, MethodTrace};
    use super::super::settings::Method;
    use super::*;
    use crate::player::{Job, Problem, Settings, State};
    use butterfly_lab::network::{SessionId, presets};
    use butterfly_lab::oracle::UnitFlow;
    use std::rc::Rc;

    const HALVES: [f64; 9] = [0.5; 9];
    const TWO_RELAYS: [f64; 9] = [1.0, 1.0, 0.0, 1.0, 0.0, 1.0, 0.0, 1.0, 0.0];
    const THREE_RELAYS: [f64; 9] = [1.0, 1.0, 1.0, 1.0, 0.0, 1.0, 0.0, 0.0, 1.0];

    /// The last title on the triangle, had the search ended with a tree of 15 and this bound.
    fn verdict(coded: [f64; 9], lower_bound: f64) -> String {
        let triangle = Rc::new(presets::preset("triangle").unwrap());
        let job = CheapestJob {
            prices: triangle.costs(),
            problem: Problem(triangle),
            session: SessionId(0),
            size: 1.0,
            method: Method::Tree,
        };
        let flow = UnitFlow::new(&THREE_RELAYS);
        let tree = Bounded { flow, lower_bound };
        let solution = job.absorb(None, (UnitFlow::new(&coded), MethodTrace::Nothing));
        let (state, solution) = (State::new(Settings::new(&CheapestFlow)), solution.unwrap());
        let method = TreeStory::new(ShownCall::new(&state, &solution), Some(&tree));
        method.explain(2).title.to_string()
    }

    #[test]
    fn only_a_proved_saving_is_claimed() {
        assert_eq!(verdict(HALVES, 15.0), "Coding saves 40.0%");
        assert_eq!(verdict(HALVES, 11.0), "Coding saves at least 18.1%");
        assert_eq!(verdict(HALVES, 8.0), "No saving is proved");
        assert_eq!(verdict(TWO_RELAYS, 8.0), "Here, coding saves nothing");
    }
}
