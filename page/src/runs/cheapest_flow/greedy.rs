//! Greedy: each receiver in turn buys what it still lacks.

use super::stage::{Stage, code, told, written_share};
use super::story::Tale;
use crate::player::{CodeLine, Facts, Question, Scene};
use butterfly_lab::figures::drawing::{Mark, Picture, Stress};
use butterfly_lab::numbers::{percent, vulgar};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::Turn;
use butterfly_lab::oracle::tolerance::{NOISE, SAME_COST};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

pub(super) struct GreedyTale<'a> {
    pub stage: Stage<'a>,
    /// Each receiver's first turn, and the second turns that save something.
    turns: Vec<&'a Turn>,
    result: UnitFlow,
}

impl<'a> GreedyTale<'a> {
    pub fn new(stage: Stage<'a>, all: &'a [Turn]) -> Self {
        let mut turns = Vec::new();
        let mut result = UnitFlow::default();
        for (index, turn) in all.iter().enumerate() {
            let joined = turn.joined(stage.prices.len());
            let saves = stage.cost(&joined) < stage.cost(&result) * (1.0 - SAME_COST);
            turns.extend((index < stage.receivers() || saves).then_some(turn));
            result = joined;
        }
        Self {
            stage: stage.telling_apart(stage.cost(&result)),
            turns,
            result,
        }
    }

    pub fn misses(&self) -> bool {
        !self.stage.is_least(self.stage.cost(&self.result))
    }

    fn turn(&self, step: usize) -> Option<&'a Turn> {
        self.turns.get(step.checked_sub(1)?).copied()
    }

    /// What the receiver takes beyond what the others have paid for.
    fn bought(&self, turn: &Turn) -> UnitFlow {
        let mut shares = turn.taken.dense(self.stage.prices.len());
        turn.paid.add_to(&mut shares, -1.0);
        UnitFlow::new(&shares)
    }

    /// The prices that the receiver faces, with the links that others have paid for marked free.
    fn picture(&self, turn: &Turn) -> Picture {
        let stage = self.stage;
        let is_full = |link, share| share >= stage.bound(link) - NOISE;
        let mut prices = stage.prices.to_vec();
        for &(link, share) in turn.paid.shares() {
            prices[link.0] *= f64::from(!is_full(link, share));
        }
        let mut picture = stage.errand(turn.receiver, &prices, &turn.taken);
        for &(link, share) in turn.paid.shares() {
            let text = if is_full(link, share) {
                say!(cheapest_free)
            } else {
                say!(cheapest_partly_free, share = vulgar(&written_share(share)))
            };
            let look = &mut picture.links[link.0];
            let stress = if look.flow > 0.0 {
                Stress::Sent
            } else {
                Stress::Plain
            };
            look.marks = vec![Mark::Number(text.to_string(), stress)];
            look.weight += 1.0;
        }
        picture
    }

    fn tell_turn(&self, step: usize, turn: &Turn) -> Scene<'static> {
        let stage = self.stage;
        let name = stage.name(turn.receiver);
        let bought = self.bought(turn);
        let cost = stage.write(stage.cost(&bought));
        let mut title = say!(cheapest_turn_title, receiver = name);
        let sentence = if step == 1 {
            say!(cheapest_turn_first, cost = cost)
        } else if step > stage.receivers() {
            title = say!(cheapest_again_title, receiver = name);
            let spent = |step| self.built(step).map_or(0.0, |flow| stage.cost(&flow));
            let saving = stage.write_gap(spent(step - 1) - spent(step));
            say!(cheapest_again, saving = saving)
        } else if bought == turn.taken {
            say!(cheapest_turn_alone, cost = cost)
        } else {
            say!(cheapest_turn_rides, cost = cost)
        };
        let answer = say!(cheapest_term_adds, receiver = name);
        Scene {
            picture: self.picture(turn),
            working: stage.bill(stage.prices, &bought, answer),
            ..told(title, sentence)
        }
    }

    fn tell_result(&self) -> Scene<'static> {
        let stage = self.stage;
        let spent = stage.cost(&self.result);
        let [cost, best] = [spent, stage.found.least()].map(|cost| stage.write(cost));
        let words = if self.misses() {
            let excess = percent(spent / stage.found.least() - 1.0);
            let sentence = say!(cheapest_missed, cost = cost, best = best, excess = excess);
            told(say!(cheapest_missed_title), sentence)
        } else {
            told(say!(cheapest_hit_title), say!(cheapest_hit, cost = cost))
        };
        Scene {
            picture: stage.shares(&self.result, say!(cheapest_legend_greedy)),
            working: stage.bill(stage.prices, &self.result, say!(term_cost)),
            ..words
        }
    }

    fn code(&self, step: usize) -> Vec<CodeLine> {
        let lines = vec![
            (0, say!(cheapest_code_each), Phrase::default()),
            (1, say!(cheapest_code_buy), say!(cheapest_rule_buy)),
            (0, say!(cheapest_code_again), say!(cheapest_rule_again)),
            (0, say!(cheapest_code_join), say!(cheapest_rule_join)),
        ];
        let lit = match self.turn(step) {
            Some(_) if step <= self.stage.receivers() => Some(1),
            Some(_) => Some(2),
            None => (step == self.turns.len() + 1).then_some(3),
        };
        code(lines, lit)
    }
}

impl Tale for GreedyTale<'_> {
    fn last(&self) -> usize {
        self.turns.len() + 1 + usize::from(self.misses())
    }

    fn tell(&self, step: usize) -> Scene<'static> {
        let stage = self.stage;
        let scene = match self.turn(step) {
            Some(turn) => self.tell_turn(step, turn),
            None if step == 0 => Scene {
                picture: stage.priced(stage.prices),
                ..told(say!(cheapest_greedy_title), say!(cheapest_greedy))
            },
            None if step == self.turns.len() + 1 => self.tell_result(),
            None => {
                let sentence = say!(cheapest_better, cost = stage.write(stage.found.least()));
                stage.show_best(told(say!(cheapest_better_title), sentence))
            }
        };
        let spent = self.built(step).map_or(0.0, |flow| stage.cost(&flow));
        let text = say!(cheapest_gauge_greedy, cost = stage.write(spent));
        Scene {
            headline: stage.spent(text, spent),
            code: self.code(step),
            ..scene
        }
    }

    fn built(&self, step: usize) -> Option<UnitFlow> {
        match self.turn(step) {
            Some(turn) => Some(turn.joined(self.stage.prices.len())),
            None => (step > 0).then(|| self.result.clone()),
        }
    }

    fn is_landmark(&self, step: usize) -> bool {
        step == self.turns.len() + 1
    }

    fn ask(&self, step: usize) -> Option<Question> {
        let stage = self.stage;
        let turn = self.turn(step)?;
        let paid = turn.paid.shares();
        // With a link that is free only in part, one price a link would not say enough.
        if paid
            .iter()
            .any(|&(link, share)| share < stage.bound(link) - NOISE)
        {
            return None;
        }
        let mut prices = stage.prices.to_vec();
        paid.iter().for_each(|(link, _)| prices[link.0] = 0.0);
        Some(stage.ask_bill(self.place(step), turn.receiver, &prices, &turn.taken))
    }

    fn add_facts(&self, step: usize, facts: &mut Facts) {
        let stage = self.stage;
        let write = |value| stage.write(value);
        facts.add("greedy", stage.cost(&self.result), write);
        if let Some(turn) = self.turn(step) {
            facts.add("adds", stage.cost(&self.bought(turn)), write);
        }
    }
}
