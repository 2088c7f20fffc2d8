//! Algorithms 2 and 3 in words or, with Details, in the paper's symbols.

use super::story::{Line, OnlineStory, Place};
use crate::player::CodeLine;
use butterfly_lab::numbers::short;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

impl OnlineStory<'_> {
    pub fn code(&self, place: Option<Place>) -> Vec<CodeLine> {
        let admission = self.trace.admission;
        let at = place.map(|place| (place.line, place.arrival.accepted()));
        let is_at = |line| at.is_some_and(|at| at.0 == line);
        let (sigma, greedy) = (short(admission.sigma()), self.greedy());
        let line = |depth, [words, rule, symbols]: [Phrase; 3], is_lit: bool| {
            let is_lit = is_lit && !self.state.is_calm();
            CodeLine::new(self.state, depth, [words, rule, symbols], is_lit)
        };
        let start = [
            say!(online_code_start),
            say!(online_rule_start),
            say!(online_symbols_start),
        ];
        let each = [
            say!(online_code_each),
            Phrase::default(),
            say!(online_symbols_each),
        ];
        let find = [
            say!(code_find, greedy = greedy),
            say!(rule_cost),
            say!(online_symbols_find, greedy = greedy),
        ];
        let shift = [
            say!(online_code_shift),
            say!(online_rule_shift),
            say!(online_symbols_shift),
        ];
        let reject = [
            say!(online_code_reject),
            say!(online_rule_reject, threshold = sigma),
            say!(online_symbols_reject, threshold = sigma),
        ];
        let accept = [
            say!(online_code_accept),
            say!(rule_load),
            say!(online_symbols_accept, sigma = sigma),
        ];
        let raise = [
            say!(online_code_raise),
            say!(online_rule_raise),
            say!(online_symbols_raise, sigma = sigma),
        ];
        let mut lines = vec![
            line(0, start, at.is_none()),
            line(0, each, false),
            line(1, find, is_at(Line::Find)),
        ];
        lines.extend(admission.shift.then(|| line(1, shift, is_at(Line::Shift))));
        lines.extend([
            line(1, reject, at == Some((Line::Verdict, false))),
            line(1, accept, at == Some((Line::Verdict, true))),
            line(2, raise, is_at(Line::Raise)),
        ]);
        lines
    }
}
