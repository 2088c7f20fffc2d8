//! Questions about the next step of a run, and the judging of answers.

use super::priced::OracleCall;
use butterfly_lab::figures::charts::Table;
use butterfly_lab::figures::drawing::Picture;
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::{Draft, LinkId};
use butterfly_lab::numbers::fraction;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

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

/// The kind of answer that a question takes, with the right one.
#[derive(Clone, Debug, PartialEq)]
pub enum Expected {
    Links(OracleCall),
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
    /// What the network shows while it is open, if not the step before.
    pub picture: Option<Picture>,
    pub expected: Expected,
    /// The right answer, with its reason.
    pub solution: Vec<Phrase>,
}

impl Question {
    /// A question with no table and no picture of its own.
    pub fn new(place: Phrase, prompt: Phrase, expected: Expected, solution: Vec<Phrase>) -> Self {
        Self {
            place,
            prompt: vec![prompt],
            given: Table::default(),
            picture: None,
            expected,
            solution,
        }
    }

    /// A question whose answer is yes or no, for this reason.
    pub fn yes_or_no(place: Phrase, prompt: Phrase, yes: bool, why: Phrase) -> Self {
        let answer = if yes {
            say!(quiz_solution_yes)
        } else {
            say!(quiz_solution_no)
        };
        Self::new(place, prompt, Expected::Yes(yes), vec![answer, why])
    }

    /// Gives each link's `price` and, if any is below 1, the `bound` on its share of the unit.
    #[must_use]
    pub fn with_links(
        mut self,
        network: &Draft,
        price: &dyn Fn(LinkId) -> String,
        bound: &dyn Fn(LinkId) -> f64,
    ) -> Self {
        let is_bounded = network.link_ids().any(|link| bound(link) < 1.0);
        let columns = 2 + usize::from(is_bounded);
        let header = [say!(links_link), say!(links_price), say!(quiz_bound)];
        let row = |link| {
            [link_name(network, link), price(link), fraction(bound(link))][..columns].to_vec()
        };
        self.given = Table {
            header: header[..columns].iter().map(Phrase::to_string).collect(),
            rows: network.link_ids().map(row).collect(),
        };
        self.prompt.extend(is_bounded.then(|| say!(quiz_bounded)));
        self
    }

    /// Whether both take the same kind of answer.
    pub fn is_like(&self, other: &Self) -> bool {
        std::mem::discriminant(&self.expected) == std::mem::discriminant(&other.expected)
    }

    /// Judges `answer`. Any flow that is as cheap as the oracle's is right.
    pub fn judge(&self, answer: &Answer) -> Verdict {
        let (right, remark) = match (&self.expected, answer) {
            (Expected::Links(call), Answer::Links(links)) => match call.judge(links) {
                Ok(remark) => (true, remark),
                Err(fault) => (false, Some(fault)),
            },
            (Expected::Number { value, slack }, Answer::Number(number)) => {
                ((number - value).abs() <= *slack, None)
            }
            (Expected::Yes(yes), Answer::Yes(said)) => (yes == said, None),
            (Expected::Links(_) | Expected::Number { .. } | Expected::Yes(_), _) => (false, None),
        };
        let why = remark.into_iter().chain(self.solution.clone()).collect();
        Verdict { right, why }
    }
}
