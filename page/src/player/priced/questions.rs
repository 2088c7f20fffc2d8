//! The questions that any run with prices can ask: which flow, and what price next.

use super::{Current, Moment};
use crate::player::{Expected, Question, Term};
use butterfly_lab::figures::drawing::{Emphasis, Mark, Picture};
use butterfly_lab::figures::names::{edge_name, listed};
use butterfly_lab::network::{Draft, LinkId, Scenario, SessionId};
use butterfly_lab::numbers::{fixed, percent};
use butterfly_lab::oracle::tolerance::CHEAPEST;
use butterfly_lab::oracle::{Oracle, UnitFlow};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// A typed price is right within this share of its change, besides rounding.
const PRICE_SLACK: f64 = 0.1;
/// The cut in ln p that lets a link win a tie.
const FAVOUR: f64 = 1e-3;

/// The oracle call that a question is about.
#[derive(Clone, Debug, PartialEq)]
pub struct OracleCall {
    scenario: Rc<Scenario>,
    session: SessionId,
    size: f64,
    ln_prices: Vec<f64>,
    cheapest: Rc<UnitFlow>,
}

impl Moment<'_> {
    /// The names of the session's source and of its receivers.
    pub fn ends(&self, session: SessionId) -> (&str, String) {
        let session = self.scenario.session(session);
        let receivers = session
            .receivers
            .iter()
            .map(|&node| self.scenario.node_name(node));
        (self.scenario.node_name(session.source), listed(receivers))
    }

    /// Which links will the cheapest flow use?
    pub fn ask_links(&self, place: Phrase, current: &Current) -> Question {
        let (source, receivers) = self.ends(current.session);
        let used = current.flow.on_edges(self.scenario).map(|share| share.0);
        let solution = say!(
            quiz_links_solution,
            links = names(self.scenario, used),
            cost = self.unit.write(self.cost()),
        );
        let expected = Expected::Links(OracleCall {
            scenario: self.scenario.clone(),
            session: current.session,
            size: current.size,
            ln_prices: self.before.ln_prices.clone(),
            cheapest: current.flow.clone(),
        });
        let prompt = say!(quiz_links, source = source, receivers = receivers);
        let solution = vec![solution, self.bill_in_words()];
        self.with_prices(
            Question::new(place, prompt, expected, solution),
            current.size,
        )
    }

    /// The flow's cost, link by link, for a worked answer.
    pub fn bill_in_words(&self) -> Phrase {
        say!(quiz_bill, working = Term::named_line(&self.bill()))
    }

    /// Adds each link's price, and the most of a unit flow of this `size` that it can take.
    pub fn with_prices(&self, question: Question, size: f64) -> Question {
        let network = &**self.scenario;
        let bound = |link| (network.link(link).capacity / size).min(1.0);
        let price = |link| fixed(self.price_change(link)[0], self.unit.decimals + 1);
        question.with_links(network, &price, &bound)
    }

    /// The link that the `turn`th price question is about. Its rise is one that shows.
    pub fn asked_link(&self, current: &Current, turn: usize) -> Option<LinkId> {
        let used = current.flow.on_edges(self.scenario).map(|share| share.0);
        let visible: Vec<_> = used
            .filter(|&link| {
                let [old, new] = self.price_change(link);
                let decimals = self.unit.decimals_between(old, new);
                fixed(old, decimals) != fixed(new, decimals) && fixed(new, decimals) != "≈0"
            })
            .collect();
        visible.get(turn % visible.len().max(1)).copied()
    }

    /// The price before and after the iteration, with the decimals that show the change.
    pub fn written_change(&self, link: LinkId) -> [String; 2] {
        let [old, new] = self.price_change(link);
        let decimals = self.unit.decimals_between(old, new);
        [old, new].map(|price| fixed(price, decimals))
    }

    /// What is this link's new price? `rule` gives the numbers of the `working`.
    pub fn ask_price(
        &self,
        place: Phrase,
        link: LinkId,
        rule: Phrase,
        working: &[Term],
    ) -> Question {
        let [old, new] = self.price_change(link);
        let last_digit = 10f64.powi(-(self.unit.decimals_between(old, new) as i32));
        let expected = Expected::Number {
            value: new,
            slack: PRICE_SLACK * (new - old) + last_digit,
        };
        let [old, new] = self.written_change(link);
        let prompt = say!(
            quiz_price,
            link = edge_name(self.scenario, link),
            price = old
        );
        let solution = say!(
            quiz_price_solution,
            price = new,
            working = Term::line(working)
        );
        let mut question = Question::new(place, prompt, expected, vec![solution]);
        question.prompt.push(rule);
        question
    }

    /// `picture`, of prices, with only `link` standing out.
    pub fn light(mut picture: Picture, link: LinkId) -> Picture {
        for (index, look) in picture.links.iter_mut().enumerate() {
            look.is_asked = index == link.0;
            for mark in &mut look.marks {
                if let Mark::Number(_, emphasis) = mark {
                    *emphasis = if look.is_asked {
                        Emphasis::Paid
                    } else {
                        Emphasis::Quiet
                    };
                }
            }
        }
        picture
    }
}

fn names(network: &Draft, links: impl Iterator<Item = LinkId>) -> String {
    listed(links.map(|link| edge_name(network, link)))
}

impl OracleCall {
    /// The links of the flow that the oracle found.
    pub fn links(&self) -> Vec<LinkId> {
        self.cheapest
            .on_edges(&self.scenario)
            .map(|share| share.0)
            .collect()
    }

    /// Solves the same problem on the chosen links alone. A right answer may earn a remark.
    pub(in crate::player) fn judge(&self, chosen: &[LinkId]) -> Result<Option<Phrase>, Phrase> {
        // A shared pipe is chosen as a whole.
        let network = &**self.scenario;
        let is_chosen = |link| network.directions(link).any(|way| chosen.contains(&way));
        let chosen: Vec<_> = network.link_ids().filter(|&link| is_chosen(link)).collect();
        let mut part = Draft {
            sessions: vec![network.session(self.session).clone()],
            ..network.clone()
        };
        part.retain_links(|link, _| is_chosen(link));
        let part = Scenario::new(part).map_err(|_| say!(quiz_links_unreached))?;
        let too_thin = || say!(quiz_links_thin);
        let mut oracle = Oracle::new(&part, SessionId(0), self.size).ok_or_else(too_thin)?;
        let prices: Vec<_> = chosen.iter().map(|link| self.ln_prices[link.0]).collect();
        let least = self.cheapest.ln_cost(&self.ln_prices);
        let is_cheapest = |flow: &UnitFlow| flow.ln_cost(&prices) <= least + 2.0 * CHEAPEST;
        let best = oracle.cheapest(&prices).map_err(|_| too_thin())?.flow;
        if !is_cheapest(&best) {
            let excess = (best.ln_cost(&prices) - least).exp_m1();
            return Err(if least.is_finite() {
                say!(quiz_links_dearer, excess = percent(excess))
            } else {
                say!(quiz_links_not_free)
            });
        }
        // A chosen link may serve in another, equally cheap flow, and a mix of the two is as good.
        let mut serves = |index: usize| {
            let mut favoured = prices.clone();
            favoured[index] -= FAVOUR;
            oracle.cheapest(&favoured).is_ok_and(|quote| {
                quote.flow.share(LinkId(index)) > 0.0 && is_cheapest(&quote.flow)
            })
        };
        let mut is_idle = |index: LinkId| best.share(index) == 0.0 && !serves(index.0);
        let idle = part
            .edges()
            .filter(|&edge| part.directions(edge).all(&mut is_idle));
        let idle: Vec<_> = idle.map(|edge| chosen[edge.0]).collect();
        if !idle.is_empty() {
            return Err(say!(
                quiz_links_idle,
                links = names(&self.scenario, idle.into_iter())
            ));
        }
        let own = self.links();
        let is_same = part.edges().count() == own.len() && own.into_iter().all(is_chosen);
        Ok((!is_same).then(|| say!(quiz_links_tie)))
    }
}
