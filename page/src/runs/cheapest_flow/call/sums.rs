//! The arithmetic under a step's sentence: bills, bounds and the parts of a price.

use super::ShownCall;
use super::written_share;
use crate::player::{Expected, Facts, Question, Scene, Term};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::{count, vulgar};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::Split;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// A sum shows this many terms. The smaller ones beyond share one.
const MOST_TERMS: usize = 9;
/// In the bill of more links than this, those that cost alike share a term.
const MOST_UNGROUPED: usize = 6;
/// A share below this would be written as 0.
const SLIVER: f64 = 0.005;

impl ShownCall<'_> {
    /// Named terms with their values, added up to an `answer`.
    fn sum(self, mut items: Vec<(Term, f64)>, answer: Term) -> Vec<Term> {
        if items.len() > MOST_TERMS {
            items.sort_by(|a, b| b.1.total_cmp(&a.1));
            let rest = items.split_off(MOST_TERMS / 2);
            let total = rest.iter().map(|item| item.1).sum();
            let name = say!(cheapest_term_others, others = count(rest.len()));
            items.push((Term::number(name, self.write(total)), total));
        }
        let is_rounded = items.iter().any(|item| self.is_rounded(item.1));
        let mut terms = Term::joined(items.into_iter().map(|item| item.0), "+");
        let sign = if is_rounded { "≈" } else { "=" };
        terms.extend((!terms.is_empty()).then_some(Term::Sign(sign)));
        terms.push(answer);
        terms
    }

    /// Share times price for each link of `flow`, and their sum under this `name`.
    pub fn bill(self, prices: &[f64], flow: &UnitFlow, name: Phrase) -> Vec<Term> {
        let visible = without_slivers(flow);
        let is_long = visible.shares().len() > MOST_UNGROUPED;
        let mut groups: Vec<(String, Vec<LinkId>)> = Vec::new();
        for &(link, share) in visible.shares() {
            let price = self.write(prices[link.0]);
            let product = match written_share(share).as_str() {
                "1" => price,
                share => format!("{}×{price}", vulgar(share)),
            };
            match groups.iter_mut().find(|it| is_long && it.0 == product) {
                Some((_, links)) => links.push(link),
                None => groups.push((product, vec![link])),
            }
        }
        let item = |(product, links): (String, Vec<LinkId>)| {
            let term = match links.len() {
                1 => Term::number(link_name(self.network, links[0]), product),
                many => Term::number(
                    say!(cheapest_term_alike, links = count(many)),
                    format!("{many}×{product}"),
                ),
            };
            let paid = links.iter().map(|&link| flow.share(link) * prices[link.0]);
            (term, paid.sum())
        };
        let answer = Term::answer(name, self.write(flow.cost(prices)));
        let mut items: Vec<_> = groups.into_iter().map(item).collect();
        let slivers = flow.cost(prices) - visible.cost(prices);
        if self.write(slivers) != "0" && self.write(slivers) != "≈0" {
            let others = count(flow.shares().len() - visible.shares().len());
            let name = say!(cheapest_term_others, others = others);
            items.push((Term::number(name, self.write(slivers)), slivers));
        }
        self.sum(items, answer)
    }

    /// The receivers' bills, added up to a lower bound.
    pub fn total(self, bills: &[f64]) -> Vec<Term> {
        let item = |(receiver, &bill)| (Term::number(self.name(receiver), self.write(bill)), bill);
        let bound = self.write_lower(bills.iter().sum());
        let answer = Term::answer(say!(cheapest_term_bound), bound);
        self.sum(bills.iter().enumerate().map(item).collect(), answer)
    }

    /// These `words` over the cheapest flow and its cost.
    pub fn show_best(self, words: Scene<'static>) -> Scene<'static> {
        Scene {
            picture: self.coded(&self.solution.best, say!(cheapest_legend_best)),
            working: self.bill(self.prices, &self.solution.best, say!(term_cost)),
            ..words
        }
    }

    /// The split, with the parts of `link` added up to its price.
    /// With an `earlier` split, each part says what it was.
    pub fn show_parts(
        self,
        link: LinkId,
        split: &Split,
        earlier: Option<&Split>,
    ) -> Scene<'static> {
        let item = |receiver| {
            let [name, part] = [
                say!(cheapest_legend_part, receiver = self.name(receiver)).to_string(),
                self.write(split.parts(receiver)[link.0]),
            ];
            let old = earlier.map(|split| self.write(split.parts(receiver)[link.0]));
            let term = match old.filter(|old| *old != part) {
                Some(old) => Term::number(
                    say!(
                        cheapest_term_was,
                        receiver = self.name(receiver),
                        part = old
                    ),
                    part,
                ),
                None => Term::number(name, part),
            };
            (term, split.parts(receiver)[link.0])
        };
        let name = say!(term_price, link = link_name(self.network, link));
        let answer = Term::answer(name, self.write(self.prices[link.0]));
        let mut picture = self.split(split);
        picture.links[link.0].is_asked = true;
        Scene {
            picture,
            working: self.sum((0..self.receivers()).map(item).collect(), answer),
            ..Scene::default()
        }
    }

    /// Adds each receiver's parts and bill, under names such as `part-ab:s→a` and `bill-ab`.
    pub fn add_split_facts(self, split: &Split, bills: &[f64], facts: &mut Facts) {
        let write = |value| self.write(value);
        for receiver in 0..self.receivers().min(MOST_TERMS) {
            let (name, parts) = (self.name(receiver), split.parts(receiver));
            let part = |link: LinkId| parts[link.0];
            facts.per_link(&format!("part-{name}"), self.network, part, write);
            if let Some(&bill) = bills.get(receiver) {
                facts.add(&format!("bill-{name}"), bill, write);
            }
        }
    }

    /// What does the receiver's own cheapest `flow` cost at these `prices`?
    pub fn ask_bill(
        self,
        place: Phrase,
        receiver: usize,
        prices: &[f64],
        flow: &UnitFlow,
    ) -> Question {
        let name = self.name(receiver);
        let source = self.network.node_name(self.solution.job.ends().source);
        let value = flow.cost(prices);
        // The reader adds up prices that are rounded to their last digit.
        let digit = self
            .decimals
            .map_or(0.01 * value, |it| 10f64.powi(-(it as i32)));
        let slack = digit * (flow.shares().len() + 1) as f64 / 2.0;
        let working = Term::named_line(&self.bill(prices, flow, Phrase::default()));
        let mut question = Question::new(
            place,
            say!(cheapest_quiz_bill, receiver = name, source = source),
            Expected::Number { value, slack },
            vec![say!(
                cheapest_quiz_bill_solution,
                receiver = name,
                working = working
            )],
        );
        let price = |link: LinkId| self.write(prices[link.0]);
        question = question.with_links(self.network, &price, &|link| self.bound(link));
        let mut picture = self.priced(prices);
        picture.numbers = Some(say!(cheapest_numbers_own, receiver = name));
        question.picture = Some(picture);
        question
    }
}

/// An average holds slivers of early rounds, on many links. Drawn, they would hide the flow.
pub fn without_slivers(flow: &UnitFlow) -> UnitFlow {
    let shares = flow.shares().iter().copied();
    UnitFlow::sparse(shares.filter(|&(_, share)| share >= SLIVER).collect())
}
