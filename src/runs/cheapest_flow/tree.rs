//! Against a tree: the cheapest way without coding, beside the cheapest with it.

use super::stage::{Stage, told};
use super::story::Tale;
use crate::figures::drawing::Picture;
use crate::numbers::{amount, count, percent};
use crate::oracle::cheapest::Bounded;
use crate::oracle::steiner::EXACT_RECEIVERS;
use crate::oracle::tolerance::SAME_COST;
use crate::player::{Facts, Scene, Term};
use crate::say;
use crate::text::Phrase;

pub(super) struct TreeTale<'a> {
    stage: Stage<'a>,
    tree: Option<&'a Bounded>,
}

impl<'a> TreeTale<'a> {
    pub fn new(stage: Stage<'a>, tree: Option<&'a Bounded>) -> Self {
        Self { stage, tree }
    }

    /// A cost that no tree is below. A tree is a coded flow too.
    fn floor(&self, tree: &Bounded) -> f64 {
        tree.lower_bound.max(self.stage.found.least())
    }

    fn is_exact(&self, tree: &Bounded) -> bool {
        self.floor(tree) >= self.stage.cost(&tree.flow) * (1.0 - SAME_COST)
    }

    /// The tree with its heading, and the heading of the coded flow that stands beside it.
    #[cfg_attr(not(browser), expect(dead_code, reason = "the panel draws it"))]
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
                most = count(EXACT_RECEIVERS),
                cost = cost,
                bound = stage.write_lower(self.floor(tree)),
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

    fn saving(&self, tree: &Bounded) -> f64 {
        match self.stage.cost(&tree.flow) {
            cost if self.stage.is_least(cost) => 0.0,
            cost => 1.0 - self.stage.found.least() / cost,
        }
    }

    fn tell_saving(&self, tree: &Bounded) -> Scene<'static> {
        let stage = self.stage;
        let (cost, least) = (stage.cost(&tree.flow), stage.found.least());
        let saving = percent(self.saving(tree));
        let words = if stage.is_least(cost) {
            told(say!(cheapest_tie_title), say!(cheapest_tie))
        } else if self.is_exact(tree) {
            told(
                say!(cheapest_saving_title, saving = saving),
                say!(cheapest_saving),
            )
        } else {
            let title = say!(cheapest_saving_bounded_title, saving = saving);
            told(title, say!(cheapest_saving_bounded))
        };
        let working = vec![
            Term::number(say!(cheapest_term_tree), stage.write(cost)),
            Term::Sign("−"),
            Term::number(say!(cheapest_term_coded), stage.write(least)),
            Term::Sign("="),
            Term::answer(
                say!(cheapest_term_saved),
                stage.write(cost * self.saving(tree)),
            ),
        ];
        Scene { working, ..words }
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
            _ => self.tell_saving(tree),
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
            facts.add("saving", self.saving(tree), percent);
        }
    }
}
