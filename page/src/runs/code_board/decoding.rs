//! How a receiver decodes: the elimination with each operation named, or the reader's own.

use super::BoardStory;
use super::moves::Move;
use butterfly_lab::coding::board::{Code, Input, Receiver, Vector, ZERO};
use butterfly_lab::coding::{Row, RowOperation};
use butterfly_lab::figures::names::listed;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// A row of a receiver's matrix, after something has been done to it.
pub struct Line {
    /// Where it comes from, or the operation.
    pub what: Phrase,
    /// The operation's arithmetic, such as `(a+b) − (a)`.
    pub working: Option<String>,
    pub row: usize,
    pub equation: String,
    /// Whether it now is one symbol that the receiver wants.
    pub is_wanted: bool,
}

/// `2(a+b)`, or `(a+b)`.
pub(super) fn times(factor: u8, formula: &str) -> String {
    match factor {
        1 => format!("({formula})"),
        _ => format!("{factor}({formula})"),
    }
}

impl BoardStory<'_> {
    /// Whether the reader does the elimination.
    pub fn is_by_hand(&self) -> bool {
        !self.puzzle.file().values.is_empty()
    }

    /// What `receiver` holds, without the links that bring nothing.
    pub(super) fn heard(&self, code: &Code, receiver: &Receiver) -> Vec<(Input, Vector)> {
        let inputs = receiver
            .nodes
            .iter()
            .flat_map(|&node| self.puzzle.inputs(node));
        let heard = inputs.copied().zip(code.heard(receiver));
        heard.filter(|input| input.1 != ZERO).collect()
    }

    /// `a+2b`, or with its value `a+2b = 1`.
    pub fn equation(&self, row: &Row) -> String {
        let formula = self.puzzle.formula(&row.coefficients);
        match row.payload.first() {
            Some(value) => format!("{formula} = {value}"),
            None => formula,
        }
    }

    /// What an operation does, if it is one that the field has.
    pub fn name_of(&self, operation: RowOperation) -> Option<Phrase> {
        let field = self.puzzle.field();
        let is_factor = |factor: u8| (1..field.order()).contains(&factor.into());
        match operation {
            RowOperation::Scale { row, factor } if is_factor(factor) => {
                Some(say!(board_scale, row = row + 1, factor = factor))
            }
            RowOperation::Add {
                row, factor, from, ..
            } if is_factor(factor) && row != from => {
                let (row, from, negative) = (row + 1, from + 1, field.negative(factor));
                Some(if negative < factor {
                    say!(board_subtract, row = row, factor = negative, from = from)
                } else {
                    say!(board_add, row = row, factor = factor, from = from)
                })
            }
            _ => None,
        }
    }

    fn working(&self, operation: RowOperation, rows: &[Row]) -> String {
        let term =
            |factor, row: usize| times(factor, &self.puzzle.formula(&rows[row].coefficients));
        match operation {
            RowOperation::Scale { row, factor } => term(factor, row),
            RowOperation::Add {
                row, factor, from, ..
            } => match self.puzzle.field().negative(factor) {
                negative if negative < factor => {
                    format!("{} − {}", term(1, row), term(negative, from))
                }
                _ => format!("{} + {}", term(1, row), term(factor, from)),
            },
            RowOperation::Swap { .. } => String::new(),
        }
    }

    /// The rows that `receiver` has, and then the result of each operation of its elimination
    /// until it has all that it wants.
    pub fn elimination(&self, code: &Code, receiver: &Receiver) -> Vec<Line> {
        let (inputs, vectors): (Vec<_>, Vec<_>) = self.heard(code, receiver).into_iter().unzip();
        let elimination = code.eliminate(&vectors);
        let line = |what, row: usize, steps: usize| {
            let now = &elimination.after(steps)[row];
            Line {
                what,
                working: steps
                    .checked_sub(1)
                    .map(|it| self.working(elimination.steps()[it], &elimination.after(it))),
                row,
                equation: self.equation(now),
                is_wanted: now.solves().is_some_and(|it| receiver.wants.contains(&it)),
            }
        };
        let source = |input| match (input, &receiver.failed) {
            (Input::Link(link), Some(_)) => {
                let network = self.puzzle.network();
                say!(board_from, node = network.node_name(network.link(link).to))
            }
            _ => self.origin(input),
        };
        let received = inputs
            .into_iter()
            .zip(0..)
            .map(|(input, row)| line(source(input), row, 0));
        let has_all = |steps| {
            let rows = elimination.after(steps);
            receiver
                .wants
                .iter()
                .all(|&it| rows.iter().any(|row| row.solves() == Some(it)))
        };
        let needed = elimination
            .steps()
            .iter()
            .zip(1..)
            .take_while(|step| !has_all(step.1 - 1));
        // The rows' order matters to no one, and the swaps come last.
        let done = needed.filter_map(|(&step, done)| match step {
            RowOperation::Scale { row, .. } | RowOperation::Add { row, .. } => {
                Some(line(self.name_of(step)?, row, done))
            }
            RowOperation::Swap { .. } => None,
        });
        received.chain(done).collect()
    }

    /// The receiver's rows after the reader's operations up to `step`.
    pub fn rows_by_hand(&self, step: usize, code: &Code) -> Vec<Row> {
        let heard = self.heard(code, &self.puzzle.receivers()[0]);
        let vectors: Vec<_> = heard.into_iter().map(|input| input.1).collect();
        let mut rows = code.eliminate(&vectors).received().to_vec();
        for made in &self.moves[..step] {
            let &Move::Row(operation) = made else {
                continue;
            };
            let farthest = match operation {
                RowOperation::Scale { row, .. } => row,
                RowOperation::Add {
                    row, from: other, ..
                }
                | RowOperation::Swap { row, with: other } => row.max(other),
            };
            if farthest < rows.len() && self.name_of(operation).is_some() {
                operation.apply(self.puzzle.field(), &mut rows);
            }
        }
        rows
    }

    /// The symbols that the reader has worked out, with their values.
    pub(super) fn values(&self, step: usize, code: &Code) -> String {
        let mut rows = self.rows_by_hand(step, code);
        rows.retain(|row| row.solves().is_some());
        rows.sort_by_key(Row::solves);
        listed(rows.iter().map(|row| self.equation(row)))
    }
}
