//! How the position stands, and what the searches have proved, in words.

use super::BoardStory;
use super::settings::{ASK, Ask, SHOWN};
use crate::player::{Gauge, Headline, Zone};
use butterfly_lab::coding::board::{Code, Finding, Goal, Receiver};
use butterfly_lab::figures::names::{cut_reason, listed};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// With more leaks than this, the picture tells the rest.
const MOST_LEAKS: usize = 2;

/// Whether the task is done.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Open,
    /// The code works, but not over the field that the puzzle asks for.
    OtherField,
    /// The search has given the answer away.
    Shown,
    Solved,
}

impl BoardStory<'_> {
    /// What `receiver` has still to work out.
    pub(super) fn lacks(&self, step: usize, code: &Code, receiver: &Receiver) -> Vec<usize> {
        if !self.is_by_hand() {
            return code.missing(receiver);
        }
        let rows = self.rows_by_hand(step, code);
        let is_solved = |symbol| rows.iter().any(|row| row.solves() == Some(symbol));
        receiver
            .wants
            .iter()
            .copied()
            .filter(|&it| !is_solved(it))
            .collect()
    }

    pub(super) fn served(&self, step: usize, code: &Code) -> usize {
        let receivers = self.puzzle.receivers().iter();
        receivers
            .filter(|it| self.lacks(step, code, it).is_empty())
            .count()
    }

    /// How the position at `step`, whose links carry `code`, stands.
    pub fn outcome(&self, step: usize, code: &Code) -> Outcome {
        let (field, goal) = (self.puzzle.field(), self.puzzle.file().goal);
        let source = self.state.puzzle();
        let is_own_field = source.as_ref().is_none_or(|it| it.puzzle.field() == field);
        if matches!(self.finding, Some(Finding::Cut(_) | Finding::NoCode)) {
            return match self.state.get(&ASK) {
                _ if !is_own_field || goal == Goal::SmallestField || source.is_none() => {
                    Outcome::Open
                }
                Some(Ask::Impossible) => Outcome::Solved,
                Some(Ask::Possible | Ask::Hint) | None => Outcome::Shown,
            };
        }
        if !code.works() || self.served(step, code) < self.puzzle.receivers().len() {
            return Outcome::Open;
        }
        let is_right_field = match (goal, self.score) {
            (Goal::Code, _) => is_own_field,
            (Goal::SmallestField, Some(score)) => score.smallest.is_none_or(|it| it == field),
            (Goal::SmallestField, None) => return Outcome::Open,
        };
        match (is_right_field, self.state.get(&SHOWN)) {
            (false, _) => Outcome::OtherField,
            (true, true) => Outcome::Shown,
            (true, false) => Outcome::Solved,
        }
    }

    pub(super) fn headline(&self, step: usize, code: &Code) -> Headline {
        let (some, all) = (self.served(step, code), self.puzzle.receivers().len());
        let text = if self.puzzle.receivers().iter().all(|it| it.failed.is_some()) {
            say!(board_survived, some = some, all = all)
        } else {
            say!(board_served, some = some, all = all)
        };
        let gauge = Gauge {
            part: "served",
            text,
            zones: vec![(
                if code.leaks().is_empty() {
                    Zone::Sure
                } else {
                    Zone::Over
                },
                some as f64 / all.max(1) as f64,
                None,
            )],
            mark: None,
        };
        Headline {
            data: self.faults(code),
            gauges: Vec::from_iter((all > 0).then_some(gauge)),
            ..Headline::default()
        }
    }

    /// The leaks, a failure that loses data, and a given link that its tail cannot fill.
    fn faults(&self, code: &Code) -> Vec<Phrase> {
        let leaks = code.leaks();
        let mut learnt: Vec<_> = leaks.iter().map(|leak| leak.learnt).collect();
        learnt.sort_unstable();
        learnt.dedup();
        let leaking = learnt.iter().take(MOST_LEAKS).map(|mix| {
            let alike: Vec<_> = leaks.iter().filter(|leak| leak.learnt == *mix).collect();
            let links = listed(alike[0].links.iter().map(|&link| self.link_name(link)));
            let mix = self.puzzle.formula(mix);
            say!(board_leak, links = links, mix = mix, more = alike.len() - 1)
        });
        let unmade = code.unmade().into_iter().take(1).map(|(link, vector)| {
            let mix = self.puzzle.formula(&vector);
            say!(
                board_unmade,
                link = self.link_name(link),
                mix = mix,
                node = self.tail(link)
            )
        });
        let lost = self.puzzle.receivers().iter().find_map(|reader| {
            let failed = reader.failed.as_ref().filter(|failed| !failed.is_empty())?;
            let disks = listed(failed.iter().map(|&it| self.puzzle.network().node_name(it)));
            let lacks = Some(code.missing(reader)).filter(|lacks| !lacks.is_empty())?;
            Some(say!(
                board_lost,
                disks = disks,
                symbols = listed(self.symbol_names(&lacks))
            ))
        });
        leaking.chain(lost).chain(unmade).collect()
    }

    /// What there is to say of a code that works.
    pub fn appraisal(&self, step: usize, code: &Code) -> Option<Phrase> {
        let (field, mixing) = (self.puzzle.field(), code.mixing().len());
        Some(match (self.outcome(step, code), self.score) {
            (Outcome::Open, _) => return None,
            _ if !code.works() => return None,
            (Outcome::OtherField, _) if self.puzzle.file().goal == Goal::SmallestField => {
                say!(board_smaller_field, field = field)
            }
            (Outcome::OtherField, _) => {
                let own = self.state.puzzle()?.puzzle.field();
                say!(board_other_field, field = field, own = own)
            }
            _ if self.is_by_hand() => say!(board_decoded, values = self.values(step, code)),
            (_, None) => say!(board_score_waiting, mixing = mixing),
            (_, Some(score)) => match (score.mixing < mixing, score.is_fewest) {
                (false, true) => say!(board_score_best, mixing = mixing, field = field),
                (true, true) => say!(board_score, mixing = mixing, fewest = score.mixing),
                (_, false) => say!(board_score_unproved, mixing = mixing, found = score.mixing),
            },
        })
    }

    /// The puzzle's own hint, if it has one.
    pub fn written_hint(&self) -> Option<Phrase> {
        let hint = self.state.puzzle()?.words().hint;
        (!hint.trim().is_empty()).then(|| Phrase::verbatim(hint))
    }

    /// The answer to what the reader has asked or claimed.
    pub fn answer(&self) -> Vec<Phrase> {
        let field = self.puzzle.field();
        let mut lines = Vec::new();
        match self.finding {
            None => lines.extend(
                self.written_hint()
                    .filter(|_| self.state.get(&ASK) == Some(Ask::Hint)),
            ),
            Some(Finding::Cut(cut)) => lines.push(cut_reason(&self.puzzle, cut)),
            Some(Finding::NoCode) => {
                lines.push(say!(puzzle_no_code, field = field));
                let may_change = self.puzzle.file().goal == Goal::SmallestField;
                lines.extend(may_change.then(|| say!(board_try_field)));
            }
            Some(Finding::Possible { .. }) if self.state.get(&ASK) == Some(Ask::Impossible) => {
                lines.push(say!(board_claim_wrong, field = field));
            }
            Some(Finding::Possible { dead_end, .. }) => {
                lines.push(say!(board_possible, field = field));
                lines.extend(dead_end.map(|link| {
                    let mix = self
                        .puzzle
                        .formula(&self.code(self.step()).vectors()[link.0]);
                    say!(board_dead_end, link = self.link_name(link), mix = mix)
                }));
            }
        }
        lines
    }
}
