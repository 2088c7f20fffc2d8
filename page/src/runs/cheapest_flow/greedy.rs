//! Greedy: each receiver in turn buys what it still lacks.

use super::call::{ShownCall, captioned, code, written_share};
use super::story::MethodStory;
use crate::player::{CodeLine, Facts, Question, Scene};
use butterfly_lab::figures::drawing::{Emphasis, Mark, Picture};
use butterfly_lab::numbers::{percent, vulgar};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::Turn;
use butterfly_lab::oracle::tolerance::{NOISE, SAME_COST};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

pub(super) struct GreedyStory<'a> {
    pub call: ShownCall<'a>,
    /// Each receiver's first turn, and the second turns that save something.
    turns: Vec<&'a Turn>,
    result: UnitFlow,
}

impl<'a> GreedyStory<'a> {
    pub fn new(call: ShownCall<'a>, all: &'a [Turn]) -> Self {
        let mut turns = Vec::new();
        let mut result = UnitFlow::default();
        for (index, turn) in all.iter().enumerate() {
            let joined = turn.joined(call.prices.len());
            let saves = call.cost(&joined) < call.cost(&result) * (1.0 - SAME_COST);
            turns.extend((index < call.receivers() || saves).then_some(turn));
            result = joined;
        }
        Self {
            call: call.distinguishing(call.cost(&result)),
            turns,
            result,
        }
    }

    pub fn misses(&self) -> bool {
        !self.call.is_least(self.call.cost(&self.result))
    }

    fn turn(&self, step: usize) -> Option<&'a Turn> {
        self.turns.get(step.checked_sub(1)?).copied()
    }

    /// What the receiver takes beyond what the others have paid for.
    fn bought(&self, turn: &Turn) -> UnitFlow {
        let mut shares = turn.taken.dense(self.call.prices.len());
        turn.paid.add_to(&mut shares, -1.0);
        UnitFlow::new(&shares)
    }

    /// The prices that the receiver faces, with the links that others have paid for marked free.
    fn picture(&self, turn: &Turn) -> Picture {
        let call = self.call;
        let is_full = |link, share| share >= call.bound(link) - NOISE;
        let mut prices = call.prices.to_vec();
        for &(link, share) in turn.paid.shares() {
            prices[link.0] *= f64::from(!is_full(link, share));
        }
        let mut picture = call.receiver_flow(turn.receiver, &prices, &turn.taken);
        for &(link, share) in turn.paid.shares() {
            let text = if is_full(link, share) {
                say!(cheapest_free)
            } else {
                say!(cheapest_partly_free, share = vulgar(&written_share(share)))
            };
            let look = &mut picture.links[link.0];
            let emphasis = if look.flow > 0.0 {
                Emphasis::Sent
            } else {
                Emphasis::Plain
            };
            look.marks = vec![Mark::Number(text.to_string(), emphasis)];
            look.weight += 1.0;
        }
        picture
    }

    fn explain_turn(&self, step: usize, turn: &Turn) -> Scene<'static> {
        let call = self.call;
        let name = call.name(turn.receiver);
        let bought = self.bought(turn);
        let cost = call.write(call.cost(&bought));
        let mut title = say!(cheapest_turn_title, receiver = name);
        let sentence = if step == 1 {
            say!(cheapest_turn_first, cost = cost)
        } else if step > call.receivers() {
            title = say!(cheapest_again_title, receiver = name);
            let spent = |step| self.built(step).map_or(0.0, |flow| call.cost(&flow));
            let saving = call.write_gap(spent(step - 1) - spent(step));
            say!(cheapest_again, saving = saving)
        } else if bought == turn.taken {
            say!(cheapest_turn_alone, cost = cost)
        } else {
            say!(cheapest_turn_rides, cost = cost)
        };
        let answer = say!(cheapest_term_adds, receiver = name);
        Scene {
            picture: self.picture(turn),
            working: call.bill(call.prices, &bought, answer),
            ..captioned(title, sentence)
        }
    }

    fn explain_result(&self) -> Scene<'static> {
        let call = self.call;
        let spent = call.cost(&self.result);
        let [cost, best] = [spent, call.solution.least()].map(|cost| call.write(cost));
        let words = if self.misses() {
            let excess = percent(spent / call.solution.least() - 1.0);
            let sentence = say!(cheapest_missed, cost = cost, best = best, excess = excess);
            captioned(say!(cheapest_missed_title), sentence)
        } else {
            captioned(say!(cheapest_hit_title), say!(cheapest_hit, cost = cost))
        };
        Scene {
            picture: call.shares(&self.result, say!(cheapest_legend_greedy)),
            working: call.bill(call.prices, &self.result, say!(term_cost)),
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
            Some(_) if step <= self.call.receivers() => Some(1),
            Some(_) => Some(2),
            None => (step == self.turns.len() + 1).then_some(3),
        };
        code(lines, lit)
    }
}

impl MethodStory for GreedyStory<'_> {
    fn last(&self) -> usize {
        self.turns.len() + 1 + usize::from(self.misses())
    }

    fn explain(&self, step: usize) -> Scene<'static> {
        let call = self.call;
        let scene = match self.turn(step) {
            Some(turn) => self.explain_turn(step, turn),
            None if step == 0 => Scene {
                picture: call.priced(call.prices),
                ..captioned(say!(cheapest_greedy_title), say!(cheapest_greedy))
            },
            None if step == self.turns.len() + 1 => self.explain_result(),
            None => {
                let sentence = say!(cheapest_better, cost = call.write(call.solution.least()));
                call.show_best(captioned(say!(cheapest_better_title), sentence))
            }
        };
        let spent = self.built(step).map_or(0.0, |flow| call.cost(&flow));
        let text = say!(cheapest_gauge_greedy, cost = call.write(spent));
        Scene {
            headline: call.spent(text, spent),
            code: self.code(step),
            ..scene
        }
    }

    fn built(&self, step: usize) -> Option<UnitFlow> {
        match self.turn(step) {
            Some(turn) => Some(turn.joined(self.call.prices.len())),
            None => (step > 0).then(|| self.result.clone()),
        }
    }

    fn is_major_stop(&self, step: usize) -> bool {
        step == self.turns.len() + 1
    }

    fn question(&self, step: usize) -> Option<Question> {
        let call = self.call;
        let turn = self.turn(step)?;
        let paid = turn.paid.shares();
        // With a link that is free only in part, one price a link would not say enough.
        if paid
            .iter()
            .any(|&(link, share)| share < call.bound(link) - NOISE)
        {
            return None;
        }
        let mut prices = call.prices.to_vec();
        paid.iter().for_each(|(link, _)| prices[link.0] = 0.0);
        Some(call.ask_bill(self.place(step), turn.receiver, &prices, &turn.taken))
    }

    fn add_facts(&self, step: usize, facts: &mut Facts) {
        let call = self.call;
        let write = |value| call.write(value);
        facts.add("greedy", call.cost(&self.result), write);
        if let Some(turn) = self.turn(step) {
            facts.add("adds", call.cost(&self.bought(turn)), write);
        }
    }
}
