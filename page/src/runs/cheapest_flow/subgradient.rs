//! Who pays: the subgradient method, round by round.

use super::call::{ShownCall, captioned, code, without_slivers, written_share};
use super::story::MethodStory;
use crate::player::{CodeLine, Facts, Question, Scene};
use butterfly_lab::figures::names::{link_name, listed};
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::{count, percent_at_most, short};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::{Iterate, Round};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// The steps before the first round.
const OPENING: usize = 2;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Line {
    Start,
    Split,
    /// The receiver at this place takes its cheapest paths.
    Subproblem(usize),
    Lower,
    Average,
    Shift,
    End,
}

pub(super) struct SubgradientStory<'a> {
    pub call: ShownCall<'a>,
    pub rounds: &'a [Round],
}

impl SubgradientStory<'_> {
    fn period(&self) -> usize {
        self.call.receivers() + 3
    }

    /// The rounds that are complete before `step`, and what it does.
    fn locate(&self, step: usize) -> (usize, Line) {
        let Some(index) = step.checked_sub(OPENING) else {
            return (0, [Line::Start, Line::Split][step]);
        };
        let (done, within) = (index / self.period(), index % self.period());
        let line = match within.checked_sub(self.call.receivers()) {
            _ if done == self.rounds.len() => Line::End,
            None => Line::Subproblem(within),
            Some(after) => [Line::Lower, Line::Average, Line::Shift][after],
        };
        (done, line)
    }

    /// The last round that has passed the line `found` by `step`, and so has that line's bound.
    fn known(&self, step: usize, found: Line) -> Option<&Round> {
        let (done, line) = self.locate(step);
        let counted = done + usize::from(line >= found && line != Line::End);
        self.rounds[..counted].last()
    }

    /// The average that gave the best upper bound.
    fn answer(&self) -> UnitFlow {
        let upper = self.rounds.last().map(|round| round.upper);
        let mut rounds = self.rounds.iter();
        let first = rounds.position(|round| Some(round.upper) == upper);
        let ledger = self
            .call
            .solution
            .ledger(first.map_or(0, |index| index + 1));
        ledger.average()
    }

    fn explain_start(&self) -> Scene<'static> {
        let call = self.call;
        Scene {
            picture: call.priced(call.prices),
            ..captioned(say!(cheapest_start_title), say!(cheapest_start))
        }
    }

    fn explain_split(&self) -> Scene<'static> {
        let call = self.call;
        let split = call.solution.ledger(0).split;
        let link = call.focus(&|link| call.prices[link.0]);
        Scene {
            formulas: vec![say!(cheapest_formula_split)],
            title: say!(cheapest_split_title),
            sentence: say!(cheapest_split),
            ..call.show_parts(link, &split, None)
        }
    }

    fn explain_subproblem(&self, done: usize, receiver: usize) -> Scene<'static> {
        let call = self.call;
        let split = call.solution.ledger(done).split;
        let (parts, flow) = (split.parts(receiver), &self.rounds[done].flows[receiver]);
        let name = call.name(receiver);
        let bill = call.write(flow.cost(parts));
        let sentence = if flow.granularity() < 1.0 {
            say!(cheapest_shop_split, bill = bill)
        } else {
            say!(cheapest_shop, bill = bill)
        };
        Scene {
            picture: call.receiver_flow(receiver, parts, flow),
            working: call.bill(parts, flow, say!(cheapest_term_bill, receiver = name)),
            formulas: vec![say!(cheapest_formula_shop)],
            ..captioned(say!(cheapest_shop_title, receiver = name), sentence)
        }
    }

    fn explain_lower(&self, done: usize) -> Scene<'static> {
        let call = self.call;
        let split = call.solution.ledger(done).split;
        let bills = split.bills(&self.rounds[done].flows);
        let bound = call.write_lower(bills.iter().sum());
        Scene {
            picture: call.billed(&split, &bills),
            working: call.total(&bills),
            formulas: vec![say!(cheapest_formula_lower)],
            ..captioned(
                say!(cheapest_lower_title),
                say!(cheapest_lower, bound = bound),
            )
        }
    }

    fn explain_flow(&self, flow: &UnitFlow, words: Scene<'static>) -> Scene<'static> {
        let call = self.call;
        Scene {
            picture: call.coded(&without_slivers(flow), say!(cheapest_legend_average)),
            working: call.bill(call.prices, flow, say!(term_cost)),
            formulas: vec![say!(cheapest_formula_average)],
            ..words
        }
    }

    fn explain_average(&self, done: usize) -> Scene<'static> {
        let flow = self.call.solution.ledger(done + 1).average();
        let cost = self.call.write(self.call.cost(&flow));
        let sentence = match done {
            0 => say!(cheapest_average_first, cost = cost),
            _ => say!(cheapest_average, cost = cost),
        };
        self.explain_flow(&flow, captioned(say!(cheapest_average_title), sentence))
    }

    /// The link whose parts move most in a round, from the ledgers before and after it.
    fn most_shifted(&self, [before, after]: &[Iterate; 2]) -> LinkId {
        self.call.focus(&|link| {
            let rise = |it| after.split.parts(it)[link.0] - before.split.parts(it)[link.0];
            (0..self.call.receivers()).map(|it| rise(it).abs()).sum()
        })
    }

    fn ledgers(&self, done: usize) -> [Iterate; 2] {
        [done, done + 1].map(|rounds| self.call.solution.ledger(rounds))
    }

    fn explain_shift(&self, done: usize) -> Scene<'static> {
        let ledgers = self.ledgers(done);
        let link = self.most_shifted(&ledgers);
        let [before, after] = ledgers.map(|ledger| ledger.split);
        let step = short(Iterate::step(done + 1));
        Scene {
            title: say!(cheapest_shift_title),
            sentence: say!(cheapest_shift),
            formulas: vec![say!(cheapest_formula_shift, step = step)],
            ..self.call.show_parts(link, &after, Some(&before))
        }
    }

    fn explain_end(&self, last: &Round) -> Scene<'static> {
        let call = self.call;
        let rounds = count(self.rounds.len());
        let cost = call.write(last.upper);
        let words = if call.is_least(last.lower) && call.is_least(last.upper) {
            let sentence = say!(cheapest_met, rounds = rounds, cost = cost);
            captioned(say!(cheapest_met_title), sentence)
        } else if call.write_lower(last.lower) == cost {
            let sentence = say!(cheapest_close, rounds = rounds, cost = cost);
            captioned(say!(cheapest_end_title), sentence)
        } else {
            let sentence = say!(
                cheapest_end,
                rounds = rounds,
                cost = cost,
                bound = call.write_lower(last.lower),
                gap = percent_at_most(1.0 - last.lower / last.upper),
            );
            captioned(say!(cheapest_between_title), sentence)
        };
        self.explain_flow(&self.answer(), words)
    }

    fn explain_playing(&self, done: usize) -> Scene<'static> {
        Scene {
            picture: self.call.split(&self.call.solution.ledger(done).split),
            ..captioned(say!(cheapest_playing_title), say!(cheapest_playing))
        }
    }

    fn code(&self, line: Line) -> Vec<CodeLine> {
        let lines = vec![
            (0, say!(cheapest_code_split), say!(cheapest_rule_split)),
            (0, say!(cheapest_code_round), Phrase::default()),
            (1, say!(cheapest_code_shop), say!(cheapest_rule_shop)),
            (1, say!(cheapest_code_lower), say!(cheapest_rule_lower)),
            (1, say!(cheapest_code_average), say!(cheapest_rule_average)),
            (1, say!(cheapest_code_shift), say!(cheapest_rule_shift)),
        ];
        let lit = match line {
            Line::Start | Line::End => None,
            Line::Split => Some(0),
            Line::Subproblem(_) => Some(2),
            Line::Lower => Some(3),
            Line::Average => Some(4),
            Line::Shift => Some(5),
        };
        code(lines, lit.filter(|_| !self.call.state.is_calm()))
    }

    /// Will the receiver's part of the link that shifts most go up?
    fn ask_shift(&self, step: usize, done: usize) -> Option<Question> {
        let call = self.call;
        let ledgers = self.ledgers(done);
        let link = self.most_shifted(&ledgers);
        let receiver = done % call.receivers();
        let [old, new] = ledgers.map(|ledger| ledger.split.parts(receiver)[link.0]);
        let flows = self.rounds[done].flows.iter().enumerate();
        let uses = flows.map(|(it, flow)| (it, flow.share(link)));
        let uses = uses.filter(|&(_, share)| share > 0.0);
        let users: Vec<_> = uses
            .map(|(it, share)| match written_share(share).as_str() {
                "1" => call.name(it).to_string(),
                share => {
                    say!(cheapest_quiz_user, receiver = call.name(it), share = share).to_string()
                }
            })
            .collect();
        let [was, is] = [old, new].map(|part| call.write(part));
        if users.is_empty() || was == is {
            return None;
        }
        let prompt = say!(
            cheapest_quiz_shift,
            link = link_name(call.network, link),
            users = listed(users),
            receiver = call.name(receiver),
            part = call.write(old),
            price = call.write(call.prices[link.0]),
        );
        let why = say!(cheapest_quiz_shift_solution, old = was, new = is);
        Some(Question::yes_or_no(
            self.place(step),
            prompt,
            new > old,
            why,
        ))
    }
}

impl MethodStory for SubgradientStory<'_> {
    fn last(&self) -> usize {
        OPENING + self.rounds.len() * self.period()
    }

    fn explain(&self, step: usize) -> Scene<'static> {
        let (done, line) = self.locate(step);
        let scene = match (line, self.rounds.last()) {
            _ if self.call.state.is_calm() => self.explain_playing(done),
            (Line::Start, _) | (_, None) => self.explain_start(),
            (Line::Split, _) => self.explain_split(),
            (Line::Subproblem(receiver), _) => self.explain_subproblem(done, receiver),
            (Line::Lower, _) => self.explain_lower(done),
            (Line::Average, _) => self.explain_average(done),
            (Line::Shift, _) => self.explain_shift(done),
            (Line::End, Some(last)) => self.explain_end(last),
        };
        let lower = self.known(step, Line::Lower).map_or(0.0, |it| it.lower);
        let upper = self.known(step, Line::Average).map(|it| it.upper);
        Scene {
            headline: self.call.interval(lower, upper),
            code: self.code(line),
            cursor: (done + 1).min(self.rounds.len()) as f64,
            ..scene
        }
    }

    fn built(&self, step: usize) -> Option<UnitFlow> {
        let (done, line) = self.locate(step);
        let rounds = match line {
            Line::End => return Some(self.answer()),
            Line::Average | Line::Shift => done + 1,
            Line::Start | Line::Split | Line::Subproblem(_) | Line::Lower => done,
        };
        (rounds > 0).then(|| self.call.solution.ledger(rounds).average())
    }

    fn is_major_stop(&self, step: usize) -> bool {
        self.locate(step).1 == Line::Average
    }

    fn leap(&self) -> Phrase {
        say!(cheapest_leap)
    }

    fn place(&self, step: usize) -> Phrase {
        match self.locate(step) {
            (_, Line::Start | Line::Split) => say!(place_start),
            (_, Line::End) => say!(place_end),
            (done, _) => {
                let total = count(self.rounds.len());
                say!(cheapest_place_round, round = count(done + 1), total = total)
            }
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        match self.locate(step) {
            (done, Line::Subproblem(receiver)) => {
                let split = self.call.solution.ledger(done).split;
                let flow = &self.rounds[done].flows[receiver];
                let parts = split.parts(receiver);
                Some(self.call.ask_bill(self.place(step), receiver, parts, flow))
            }
            (done, Line::Shift) => self.ask_shift(step, done),
            _ => None,
        }
    }

    fn add_facts(&self, step: usize, facts: &mut Facts) {
        let call = self.call;
        let write = |value| call.write(value);
        let (done, line) = self.locate(step);
        let split = call
            .solution
            .ledger(done + usize::from(line == Line::Shift))
            .split;
        facts.count("rounds", self.rounds.len());
        let bills = self.rounds.get(done).filter(|_| line != Line::Shift);
        let bills = bills.map_or(Vec::new(), |round| split.bills(&round.flows));
        call.add_split_facts(&split, &bills, facts);
        if let Some(round) = self.known(step, Line::Lower) {
            facts.add("lower", round.lower, |bound| call.write_lower(bound));
        }
        if let Some(round) = self.known(step, Line::Average) {
            facts.add("upper", round.upper, write);
        }
    }
}
