//! Each step in words. A slot has many events, and the most important one is named.

use super::job::CODED;
use super::story::LineStory;
use crate::player::Story;
use butterfly_lab::coding::line::{Packet, Scheme, Sent};
use butterfly_lab::figures::names::listed;
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// With more missing strips than this, they are counted and not named.
const NAMED: usize = 4;

/// A title and a sentence.
type Explanation = (Phrase, Phrase);

pub(super) fn scheme_name(scheme: Scheme) -> Phrase {
    match scheme {
        Scheme::Repeat => say!(line_repeat),
        Scheme::EndToEnd => say!(line_end_to_end),
        Scheme::Recode => say!(line_recode),
    }
}

impl LineStory<'_> {
    pub fn explain(&self, step: usize) -> Explanation {
        let line = self.line();
        match step {
            0 => (
                say!(line_start_title, hops = line.hops()),
                say!(line_start, strips = line.generation),
            ),
            _ if step == self.last() => self.result(),
            _ if self.state.is_calm() => (say!(line_playing_title), say!(line_move)),
            _ => self
                .finish(step)
                .or_else(|| self.repeat_alone(step))
                .or_else(|| self.gap(step))
                .or_else(|| self.loss(step))
                .or_else(|| self.useless_mix(step))
                .unwrap_or_else(|| self.move_on(step)),
        }
    }

    /// The schemes that finish in `slot`.
    fn finishers(&self, slot: usize) -> Vec<Phrase> {
        let records = self.race.records.iter();
        let done = records.filter(|record| record.finish == Some(slot));
        done.map(|record| scheme_name(record.scheme)).collect()
    }

    fn finish(&self, slot: usize) -> Option<Explanation> {
        let names = self.finishers(slot);
        let strips = self.line().generation;
        (!names.is_empty()).then(|| {
            (
                say!(
                    line_finish_title,
                    count = names.len(),
                    schemes = listed(names)
                ),
                say!(line_finish, strips = strips, slots = count(slot)),
            )
        })
    }

    fn gap(&self, slot: usize) -> Option<Explanation> {
        let relay = self.filling_relay(slot)?;
        Some((say!(line_gap_title, relay = relay), say!(line_gap)))
    }

    fn loss(&self, slot: usize) -> Option<Explanation> {
        let is_lost = |hop: &usize| {
            let sent = Scheme::ALL.map(|scheme| self.hops(scheme, slot).get(hop - 1));
            let mut sent = sent.into_iter().flatten();
            sent.any(|sent| sent.is_lost && sent.packet.is_some())
        };
        let hops: Vec<_> = (1..=self.line().hops()).filter(is_lost).collect();
        (!hops.is_empty()).then(|| {
            let title = say!(line_loss_title, count = hops.len(), hops = listed(hops));
            (
                title,
                say!(line_loss, waits = u8::from(self.loses_needed_strip(slot))),
            )
        })
    }

    /// Whether the repeating lane loses a strip in `slot` that its receiver lacks.
    fn loses_needed_strip(&self, slot: usize) -> bool {
        let held: Vec<_> = self.race.record(Scheme::Repeat).useful(slot).collect();
        let lost = self
            .hops(Scheme::Repeat, slot)
            .iter()
            .filter(|sent| sent.is_lost);
        lost.filter_map(|sent| sent.packet.as_ref())
            .any(|strip| !held.contains(&strip))
    }

    fn arrival(&self, scheme: Scheme, slot: usize) -> Option<&Sent> {
        let sent = self.hops(scheme, slot).last();
        sent.filter(|sent| sent.arrived().is_some())
    }

    fn useless_mix(&self, slot: usize) -> Option<Explanation> {
        let is_useless = |scheme: &Scheme| self.arrival(*scheme, slot).is_some_and(|it| !it.is_new);
        let scheme = scheme_name(CODED.into_iter().find(is_useless)?);
        Some((
            say!(line_useless_title),
            say!(line_useless, scheme = scheme),
        ))
    }

    fn move_on(&self, slot: usize) -> Explanation {
        match slot {
            1 if self.line().originals_first => (say!(line_first_title), say!(line_first_plain)),
            1 => (say!(line_first_title), say!(line_first)),
            _ => (say!(line_move_title), say!(line_move)),
        }
    }

    /// The long wait for the last strips, once both codes are done.
    fn repeat_alone(&self, slot: usize) -> Option<Explanation> {
        if CODED.iter().any(|&it| !self.hops(it, slot).is_empty()) {
            return None;
        }
        let arrival = self.arrival(Scheme::Repeat, slot);
        let title = match arrival.map(|sent| (sent.arrived(), sent.is_new)) {
            Some((Some(Packet::Original(index)), true)) => say!(line_late_title, strip = index + 1),
            Some((Some(Packet::Original(index)), _)) => say!(line_again_title, strip = index + 1),
            _ => say!(line_waiting_title),
        };
        let held: Vec<_> = self.race.record(Scheme::Repeat).useful(slot).collect();
        let is_missing = |strip: &usize| !held.contains(&&Packet::Original(strip - 1));
        let missing: Vec<_> = (1..=self.line().generation).filter(is_missing).collect();
        let lacks = match missing.len() {
            count @ ..=NAMED => say!(line_lacks, count = count, strips = listed(missing)),
            strips => say!(line_strips_value, strips = strips),
        };
        Some((title, say!(line_waiting, lacks = lacks)))
    }

    fn result(&self) -> Explanation {
        let finishes = self.race.records.iter().filter_map(|record| record.finish);
        let winners = finishes.min().map_or(Vec::new(), |it| self.finishers(it));
        let title = match winners.len() {
            0 => say!(line_no_winner_title),
            all if all == Scheme::ALL.len() => say!(line_tie_title),
            some => say!(line_winner_title, count = some, schemes = listed(winners)),
        };
        let slots = |scheme| match self.race.record(scheme).finish {
            Some(slot) => count(slot),
            None => say!(line_over, slots = count(self.race.slots())).to_string(),
        };
        let sentence = say!(
            line_result,
            repeat = slots(Scheme::Repeat),
            end_to_end = slots(Scheme::EndToEnd),
            recode = slots(Scheme::Recode)
        );
        (title, sentence)
    }
}
