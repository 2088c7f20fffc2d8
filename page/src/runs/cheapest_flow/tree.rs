//! Against a tree: the cheapest way without coding, beside the cheapest with it.

use super::stage::{Stage, told};
use super::story::Tale;
use crate::player::{Facts, Scene, Term};
use butterfly_lab::figures::drawing::Picture;
use butterfly_lab::numbers::{amount, percent, percent_at_least, percent_at_most};
use butterfly_lab::oracle::cheapest::Bounded;
use butterfly_lab::oracle::tolerance::VERIFY;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

pub(super) struct TreeTale<'a> {
    pub stage: Stage<'a>,
    tree: Option<&'a Bounded>,
}

/// A cost that no tree is below. A tree is a coded flow too.
fn floor(stage: Stage, tree: &Bounded) -> f64 {
    tree.lower_bound.max(stage.found.least())
}

impl<'a> TreeTale<'a> {
    pub fn new(stage: Stage<'a>, tree: Option<&'a Bounded>) -> Self {
        let costs = tree
            .iter()
            .flat_map(|tree| [stage.cost(&tree.flow), floor(stage, tree)]);
        let stage = costs.fold(stage, Stage::telling_apart);
        Self { stage, tree }
    }

    fn is_exact(&self, tree: &Bounded) -> bool {
        let cost = self.stage.cost(&tree.flow);
        tree.lower_bound >= cost || self.stage.is_least(cost)
    }

    /// The tree with its heading, and the heading of the coded flow that stands beside it.
    #[cfg_attr(
        not(target_arch = "wasm32"),
        expect(dead_code, reason = "the panel draws it")
    )]
    pub fn pair(&self) -> Option<(Picture, [Phrase; 2])> {
        let (stage, tree) = (self.stage, self.tree?);
        let cost = stage.write(stage.cost(&tree.flow));
        let heading = if self.is_exact(tree) {
            say!(cheapest_side_tree, cost = cost)
        } else {
            say!(cheapest_side_some_tree, cost = cost)
        };
        let coded = say!(cheapest_side_coded, cost = stage.write(stage.found.least()));
        let picture = stage.shares(&stage.found.best, Phrase::default());
        Some((picture, [heading, coded]))
    }

    fn tell_tree(&self, tree: &Bounded) -> Scene<'static> {
        let stage = self.stage;
        let cost = stage.write(stage.cost(&tree.flow));
        let sentence = if self.is_exact(tree) {
            say!(cheapest_tree, cost = cost)
        } else {
            say!(
                cheapest_tree_bounded,
                cost = cost,
                bound = stage.write_lower(floor(stage, tree)),
            )
        };
        Scene {
            working: stage.bill(stage.prices, &tree.flow, say!(cheapest_term_tree)),
            ..told(say!(cheapest_tree_title), sentence)
        }
    }

    fn tell_coded(&self) -> Scene<'static> {
        let stage = self.stage;
        let best = &stage.found.best;
        let cost = stage.write(stage.found.least());
        let sentence = say!(cheapest_coded, cost = cost);
        Scene {
            working: stage.bill(stage.prices, best, say!(cheapest_term_coded)),
            ..told(say!(cheapest_coded_title), sentence)
        }
    }

    /// The share of a tree's `cost` that coding saves.
    fn saving(&self, cost: f64) -> f64 {
        if self.stage.is_least(cost) {
            0.0
        } else {
            1.0 - self.stage.found.least() / cost
        }
    }

    fn tell_saving(&self, cost: f64) -> Scene<'static> {
        let stage = self.stage;
        let words = if stage.is_least(cost) {
            told(say!(cheapest_tie_title), say!(cheapest_tie))
        } else {
            let title = say!(cheapest_saving_title, saving = percent(self.saving(cost)));
            told(title, say!(cheapest_saving))
        };
        let working = vec![
            Term::number(say!(cheapest_term_tree), stage.write(cost)),
            Term::Sign("−"),
            Term::number(say!(cheapest_term_coded), stage.write(stage.found.least())),
            Term::Sign("="),
            Term::answer(
                say!(cheapest_term_saved),
                stage.write(cost * self.saving(cost)),
            ),
        ];
        Scene { working, ..words }
    }

    /// What is proved of the saving, while a cheaper tree than this one may exist.
    fn tell_bounds(&self, tree: &Bounded) -> Scene<'static> {
        let stage = self.stage;
        let (floor, cost) = (floor(stage, tree), stage.cost(&tree.flow));
        if stage.found.best.granularity() >= 1.0 - VERIFY {
            return told(say!(cheapest_tie_title), say!(cheapest_tie_missed));
        }
        if stage.is_least(floor) {
            let (least, most) = (stage.write(floor), percent_at_most(self.saving(cost)));
            let sentence = say!(cheapest_saving_open, cost = least, most = most);
            return told(say!(cheapest_saving_open_title), sentence);
        }
        let title = say!(
            cheapest_saving_bounded_title,
            saving = percent_at_least(self.saving(floor))
        );
        let sentence = say!(
            cheapest_saving_bounded,
            bound = stage.write_lower(floor),
            most = percent_at_most(self.saving(cost)),
        );
        told(title, sentence)
    }
}

impl Tale for TreeTale<'_> {
    fn last(&self) -> usize {
        if self.tree.is_some() { 2 } else { 0 }
    }

    fn tell(&self, step: usize) -> Scene<'static> {
        let stage = self.stage;
        let Some(tree) = self.tree else {
            let sentence = say!(
                cheapest_no_tree,
                demand = amount(stage.found.search.size),
                cost = stage.write(stage.found.least()),
            );
            return stage.show_best(told(say!(cheapest_no_tree_title), sentence));
        };
        let scene = match step {
            0 => self.tell_tree(tree),
            1 => self.tell_coded(),
            _ if self.is_exact(tree) => self.tell_saving(stage.cost(&tree.flow)),
            _ => self.tell_bounds(tree),
        };
        Scene {
            picture: stage.shares(&tree.flow, say!(cheapest_legend_used)),
            ..scene
        }
    }

    fn add_facts(&self, _: usize, facts: &mut Facts) {
        if let Some(tree) = self.tree {
            let cost = self.stage.cost(&tree.flow);
            facts.add("tree", cost, |cost| self.stage.write(cost));
            facts.add("saving", self.saving(floor(self.stage, tree)), percent);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::CheapestFlow;
    use super::super::job::{Search, Working};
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
        let search = Search {
            prices: triangle.costs(),
            problem: Problem(triangle),
            session: SessionId(0),
            size: 1.0,
            method: Method::Tree,
        };
        let flow = UnitFlow::new(&THREE_RELAYS);
        let tree = Bounded { flow, lower_bound };
        let found = search.absorb(None, (UnitFlow::new(&coded), Working::Nothing));
        let (state, found) = (State::new(Settings::new(&CheapestFlow)), found.unwrap());
        let tale = TreeTale::new(Stage::new(&state, &found), Some(&tree));
        tale.tell(2).title.to_string()
    }

    #[test]
    fn only_a_proved_saving_is_claimed() {
        assert_eq!(verdict(HALVES, 15.0), "Coding saves 40.0%");
        assert_eq!(verdict(HALVES, 11.0), "Coding saves at least 18.1%");
        assert_eq!(verdict(HALVES, 8.0), "No saving is proved");
        assert_eq!(verdict(TWO_RELAYS, 8.0), "Here, coding saves nothing");
    }
}
