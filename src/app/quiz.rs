//! Questions about the next step of a run, and the judging of answers.

use super::notation::{ends, link_list};
use crate::figures::charts::Table;
use crate::network::{Draft, LinkId, Scenario, SessionId};
use crate::numbers::{from_ln, percent, power_of_ten, rounded, short, significant};
use crate::oracle::tolerance::CHEAPEST;
use crate::oracle::{Oracle, UnitFlow};
use crate::phrase;
use crate::solve::State;
use crate::text::Phrase;
use std::f64::consts::LN_10;
use std::rc::Rc;

/// A typed price is right within this share of its change.
const PRICE_SLACK: f64 = 0.1;
/// The cut in ln p that lets a link win a tie.
const FAVOUR: f64 = 1e-3;

/// What a student says.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Links(Vec<LinkId>),
    Number(f64),
    Yes(bool),
}

/// Whether an answer is right, and why.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub right: bool,
    pub why: Vec<Phrase>,
}

/// The oracle call that a question is about.
#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    scenario: Rc<Scenario>,
    session: SessionId,
    size: f64,
    ln_prices: Vec<f64>,
    cheapest: Rc<UnitFlow>,
}

/// The kind of answer that a question takes, with the right one.
#[derive(Clone, Debug, PartialEq)]
pub enum Expected {
    Links(Call),
    Number { value: f64, slack: f64 },
    Yes(bool),
}

/// A question that can be answered from its own text and table.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    /// Where in the run it arises.
    pub place: Phrase,
    pub prompt: Vec<Phrase>,
    pub given: Table,
    /// What to write beside each link while asking; empty if nothing.
    pub notes: Vec<String>,
    pub expected: Expected,
    /// The right answer, with its reason.
    pub solution: Vec<Phrase>,
}

/// `phrase` with the session's `{source}` and `{receivers}` filled in.
pub fn with_ends(phrase: Phrase, network: &Draft, session: SessionId) -> Phrase {
    let session = &network.sessions[session.0];
    let receivers: Vec<_> = session
        .receivers
        .iter()
        .map(|&node| network.node_name(node))
        .collect();
    phrase
        .with("source", &network.node_name(session.source))
        .with("receivers", &receivers.join(", "))
}

/// The power of ten in which prices around `ln_price` are easy to read.
fn decade(ln_price: f64) -> f64 {
    Some((ln_price / LN_10).floor())
        .filter(|decade| decade.is_finite() && !(-4.0..3.0).contains(decade))
        .unwrap_or(0.0)
}

fn unit_note(decade: f64) -> Option<Phrase> {
    (decade != 0.0).then(|| phrase!("quiz.unit", unit = power_of_ten(decade as i64)))
}

impl Question {
    /// Which links will the cheapest flow use?
    pub fn links(
        place: Phrase,
        scenario: &Rc<Scenario>,
        session: SessionId,
        size: f64,
        ln_prices: &[f64],
        cheapest: &Rc<UnitFlow>,
    ) -> Self {
        let decade = decade(cheapest.dearest(ln_prices));
        let cost = significant((cheapest.ln_cost(ln_prices) - decade * LN_10).exp(), 4);
        let solution = vec![phrase!(
            "quiz.links.solution",
            links = link_list(cheapest.shares().iter().map(|share| share.0)),
            cost = cost
        )];
        let expected = Expected::Links(Call {
            scenario: scenario.clone(),
            session,
            size,
            ln_prices: ln_prices.into(),
            cheapest: cheapest.clone(),
        });
        Self::new(
            place,
            with_ends(phrase!("quiz.links"), scenario, session),
            expected,
            solution,
        )
        .with_prices(scenario, size, ln_prices, decade)
    }

    /// What is this link's new price? `facts` gives the numbers for the `formula`.
    pub fn price(
        place: Phrase,
        link: LinkId,
        facts: Phrase,
        [before, after]: [&State; 2],
        formula: Phrase,
    ) -> Self {
        let decade = decade(after.ln_prices[link.0]);
        let [old, new] =
            [before, after].map(|state| (state.ln_prices[link.0] - decade * LN_10).exp());
        let expected = Expected::Number {
            value: new,
            slack: PRICE_SLACK * (new - old) + (old - rounded(old, 5)).abs(),
        };
        let mut question = Self::new(
            place,
            phrase!(
                "quiz.price",
                link = link.number(),
                price = significant(old, 5)
            ),
            expected,
            vec![
                phrase!(
                    "quiz.price.solution",
                    price = from_ln(after.ln_prices[link.0], 5)
                ),
                formula,
            ],
        );
        question
            .prompt
            .extend([facts].into_iter().chain(unit_note(decade)));
        question
    }

    /// A question whose answer is yes or no, for this reason.
    pub fn yes_or_no(place: Phrase, prompt: Phrase, yes: bool, why: Phrase) -> Self {
        Self::new(
            place,
            prompt,
            Expected::Yes(yes),
            vec![
                phrase!(if yes {
                    "quiz.solution.yes"
                } else {
                    "quiz.solution.no"
                }),
                why,
            ],
        )
    }

    fn new(place: Phrase, prompt: Phrase, expected: Expected, solution: Vec<Phrase>) -> Self {
        Self {
            place,
            prompt: vec![prompt],
            given: Table::default(),
            notes: Vec::new(),
            expected,
            solution,
        }
    }

    /// Adds each link's price, in units of ten to the `decade`, and the most of a
    /// unit flow that it can take.
    #[must_use]
    pub fn with_prices(
        mut self,
        network: &Draft,
        size: f64,
        ln_prices: &[f64],
        decade: f64,
    ) -> Self {
        let price = |link: LinkId| (ln_prices[link.0] - decade * LN_10).exp();
        let bound = |link: LinkId| (network.links[link.0].capacity / size).min(1.0);
        let header = [
            phrase!("links.link"),
            phrase!("links.ends"),
            phrase!("links.price"),
            phrase!("quiz.bound"),
        ]
        .map(|name| name.to_string());
        let row = |link: LinkId| {
            vec![
                link.number().to_string(),
                ends(network, link),
                short(price(link)),
                short(bound(link)),
            ]
        };
        self.given = Table {
            header: header.into(),
            rows: network.link_ids().map(row).collect(),
        };
        self.notes = network
            .link_ids()
            .map(|link| {
                if price(link) < 0.005 && price(link) > 0.0 {
                    "≈0".into()
                } else {
                    short(rounded(price(link), 3))
                }
            })
            .collect();
        self.prompt.extend(
            unit_note(decade).into_iter().chain(
                network
                    .link_ids()
                    .any(|link| bound(link) < 1.0)
                    .then(|| phrase!("quiz.bounded")),
            ),
        );
        self
    }

    /// Whether both take the same kind of answer.
    pub fn is_like(&self, other: &Self) -> bool {
        std::mem::discriminant(&self.expected) == std::mem::discriminant(&other.expected)
    }

    /// Judges `answer`. Any flow that is as cheap as the oracle's is right.
    pub fn judge(&self, answer: &Answer) -> Verdict {
        let (right, remark) = match (&self.expected, answer) {
            (Expected::Links(call), Answer::Links(links)) => call
                .judge(links)
                .map_or_else(|fault| (false, Some(fault)), |remark| (true, remark)),
            (Expected::Number { value, slack }, Answer::Number(number)) => {
                ((number - value).abs() <= *slack, None)
            }
            (Expected::Yes(yes), Answer::Yes(said)) => (yes == said, None),
            _ => (false, None),
        };
        Verdict {
            right,
            why: remark
                .into_iter()
                .chain(self.solution.iter().cloned())
                .collect(),
        }
    }
}

impl Call {
    /// Solves the same problem on the chosen links alone.
    fn judge(&self, chosen: &[LinkId]) -> Result<Option<Phrase>, Phrase> {
        let links = chosen
            .iter()
            .map(|link| self.scenario.links[link.0])
            .collect();
        let sessions = vec![self.scenario.sessions[self.session.0].clone()];
        let part = Scenario::new(Draft {
            links,
            sessions,
            ..Draft::clone(&self.scenario)
        })
        .map_err(|_| phrase!("quiz.links.unreached"))?;
        let mut oracle = Oracle::new(&part, SessionId(0), self.size)
            .ok_or_else(|| phrase!("quiz.links.thin"))?;
        let prices: Vec<_> = chosen.iter().map(|link| self.ln_prices[link.0]).collect();
        let least = self.cheapest.ln_cost(&self.ln_prices);
        let is_cheapest = |flow: &UnitFlow| flow.ln_cost(&prices) <= least + 2.0 * CHEAPEST;
        let best = oracle
            .cheapest(&prices)
            .map_err(|_| phrase!("quiz.links.thin"))?
            .flow;
        if !is_cheapest(&best) {
            return Err(if least.is_finite() {
                phrase!(
                    "quiz.links.dearer",
                    excess = percent((best.ln_cost(&prices) - least).exp_m1())
                )
            } else {
                phrase!("quiz.links.not-free")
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
        let idle: Vec<_> = (0..chosen.len())
            .filter(|&index| best.share(LinkId(index)) == 0.0 && !serves(index))
            .map(|index| chosen[index])
            .collect();
        if !idle.is_empty() {
            return Err(phrase!("quiz.links.idle", links = link_list(idle)));
        }
        let same = chosen.len() == self.cheapest.shares().len()
            && chosen.iter().all(|&link| self.cheapest.share(link) > 0.0);
        Ok((!same).then(|| phrase!("quiz.links.tie")))
    }
}
