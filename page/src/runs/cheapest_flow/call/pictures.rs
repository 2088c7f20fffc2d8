//! The network with the call's prices, a flow, or the receivers' parts of the prices.

use super::ShownCall;
use super::{portion, written_share};
use crate::player::common::NODE;
use crate::player::priced::Current;
use butterfly_lab::figures::drawing::{Band, Emphasis, Key, Mark, Picture, SESSION_COLOURS};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::Split;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// More receivers than this stand so close that a bill is written as a bare number.
const MOST_WORDED: usize = 4;
/// The ramp spans at least this ratio of prices, so that equal prices all look cheap.
const LEAST_SPAN: f64 = 4.0;

impl ShownCall<'_> {
    /// The receivers take the colours after their session's, while those last.
    fn colour(self, receiver: usize) -> Option<usize> {
        let colour = (self.solution.job.session.0 + 1 + receiver) % SESSION_COLOURS;
        (self.receivers() < SESSION_COLOURS).then_some(colour)
    }

    /// The network with nothing on its links.
    fn bare(self) -> Picture {
        let mut picture = Picture::new(self.network);
        picture.session = Some(self.solution.job.session);
        picture
    }

    /// Writes `text` under a receiver, in place of its role.
    pub fn note(self, picture: &mut Picture, receiver: usize, text: Phrase) {
        let node = self.solution.job.ends().receivers[receiver];
        picture.nodes[node.0].note = Some(text.to_string());
    }

    /// Each link with the colour and the number of its entry in `prices`.
    pub fn priced(self, prices: &[f64]) -> Picture {
        let cheapest = self.prices.iter().copied().fold(f64::INFINITY, f64::min);
        let dearest = self
            .prices
            .iter()
            .copied()
            .fold(LEAST_SPAN * cheapest, f64::max);
        let mut picture = self.bare();
        for (look, &price) in picture.links.iter_mut().zip(prices) {
            look.weight = portion(price, dearest);
            look.price = Some(look.weight);
            look.marks = vec![Mark::Number(self.write(price), Emphasis::Plain)];
        }
        picture.numbers = Some(say!(numbers_price));
        picture.legend = vec![Key::Price(self.write(0.0), self.write(dearest))];
        picture
    }

    /// `flow` over the `prices` that it pays.
    pub fn offer(self, prices: &[f64], flow: &UnitFlow, name: Phrase) -> Picture {
        let mut picture = self.priced(prices);
        picture.show_flow(self.network, self.solution.job.session, flow);
        for (look, &price) in picture.links.iter_mut().zip(prices) {
            let is_used = look.flow > 0.0;
            let emphasis = if is_used {
                Emphasis::Paid
            } else {
                Emphasis::Quiet
            };
            look.marks = vec![Mark::Number(self.write(price), emphasis)];
            look.weight += f64::from(is_used);
        }
        picture.legend.push(Key::Flow(name));
        picture
    }

    /// One receiver's own flow, over what the links cost it.
    pub fn receiver_flow(self, receiver: usize, prices: &[f64], flow: &UnitFlow) -> Picture {
        let name = say!(legend_flow_to, receiver = self.name(receiver));
        let mut picture = self.offer(prices, flow, name);
        picture.numbers = Some(say!(cheapest_numbers_own, receiver = self.name(receiver)));
        picture.flow_colour = self.colour(receiver);
        self.colour_receivers(&mut picture);
        picture
    }

    /// `flow` with its shares.
    pub fn shares(self, flow: &UnitFlow, name: Phrase) -> Picture {
        let mut picture = self.offer(self.prices, flow, name);
        for look in &mut picture.links {
            look.weight += look.flow;
            let mark = Mark::Number(written_share(look.flow), Emphasis::Sent);
            look.marks = Vec::from_iter((look.flow > 0.0).then_some(mark));
        }
        picture.numbers = Some(say!(cheapest_numbers_share));
        picture
    }

    /// The same, with the links on which it codes.
    pub fn coded(self, flow: &UnitFlow, name: Phrase) -> Picture {
        let job = &self.solution.job;
        let mut picture = self.shares(flow, name);
        let unit = Current::new(&job.problem.0, job.session, 1.0, &Rc::new(flow.clone()));
        unit.mark_mixes(self.network, &mut picture);
        picture
    }

    fn colour_receivers(self, picture: &mut Picture) {
        for (receiver, node) in self.solution.job.ends().receivers.iter().enumerate() {
            picture.nodes[node.0].colour = self.colour(receiver);
        }
    }

    /// Each pipe holds a strand for each receiver, as wide as its part of the price.
    /// Where receivers outnumber the colours, only the selected one's is drawn.
    pub fn split(self, split: &Split) -> Picture {
        let ends = self.solution.job.ends();
        let selected = self.state.get(&NODE);
        let selected = ends.receivers.iter().position(|&it| Some(it) == selected);
        let mut strands = Vec::new();
        for receiver in 0..self.receivers() {
            let lone = (receiver == selected.unwrap_or(0)).then_some(self.solution.job.session.0);
            strands.extend(self.colour(receiver).or(lone).map(|it| (receiver, it)));
        }
        let mut picture = self.priced(self.prices);
        for (link, look) in picture.links.iter_mut().enumerate() {
            let band = |&(receiver, colour): &(usize, usize)| Band {
                colour: Some(colour),
                share: portion(split.parts(receiver)[link], self.prices[link]),
            };
            look.price = None;
            look.fill = Some(strands.iter().map(band).collect());
        }
        let key = |&(receiver, colour): &(usize, usize)| {
            let name = self.name(receiver);
            Key::Strand(colour, say!(cheapest_legend_part, receiver = name))
        };
        picture.legend = strands.iter().map(key).collect();
        if strands.len() < self.receivers() {
            picture.legend.push(Key::Room(say!(cheapest_legend_others)));
            picture.legend.push(Key::Hint(say!(cheapest_legend_click)));
        }
        self.colour_receivers(&mut picture);
        picture
    }

    /// The same with what each receiver pays written under it.
    pub fn billed(self, split: &Split, bills: &[f64]) -> Picture {
        let mut picture = self.split(split);
        for (receiver, &bill) in bills.iter().enumerate() {
            let note = match self.write(bill) {
                bill if bills.len() > MOST_WORDED => Phrase::verbatim(bill),
                bill => say!(cheapest_note_bill, bill = bill),
            };
            self.note(&mut picture, receiver, note);
        }
        picture
    }
}
