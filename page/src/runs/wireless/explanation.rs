//! Each step in words, with its XOR in bits.

use super::notation::{first_bits, list, text, xor};
use super::settings::{Case, Strategy};
use super::story::{Event, RelayStory};
use crate::player::{Scene, Story, Term};
use crate::runs::notation::source;
use butterfly_lab::coding::relay::Packets;
use butterfly_lab::figures::names::listed;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

fn explained(title: Phrase, sentence: Phrase) -> Scene<'static> {
    Scene {
        title,
        sentence,
        ..Scene::default()
    }
}

impl RelayStory<'_> {
    pub fn explain(&self, event: Event) -> Scene<'static> {
        match event {
            Event::Start => self.start(),
            Event::Up(packet) => self.up(packet),
            Event::Down(index) => self.down(self.broadcasts()[index]),
            Event::Decode(packet) => self.decode(packet),
            Event::End if self.is_puzzle() => self.verdict(),
            Event::End => self.end(),
        }
    }

    fn start(&self) -> Scene<'static> {
        match self.case {
            Case::Swap => explained(say!(relay_swap_title), say!(relay_swap)),
            Case::X => explained(say!(relay_x_title), say!(relay_x)),
            Case::Cross => explained(say!(relay_cross_title), say!(relay_cross)),
            Case::Puzzle => explained(say!(relay_puzzle_title), say!(relay_puzzle)),
        }
    }

    fn up(&self, packet: usize) -> Scene<'static> {
        let stations = (1..).zip(&self.radio.stations);
        let overhearing = stations.filter(|(_, station)| {
            station.sends != Some(packet) && self.radio.heard_by(station).contains(packet)
        });
        let others: Vec<usize> = overhearing.map(|(number, _)| number).collect();
        let receiver = self.receiver(packet);
        let sentence = match others.len() {
            0 => say!(relay_up, receiver = receiver),
            count => say!(
                relay_up_overheard,
                receiver = receiver,
                count = count,
                others = listed(others)
            ),
        };
        let sender = self.number(|station| station.sends == Some(packet));
        let title = say!(relay_up_title, sender = sender, packet = source(packet));
        explained(title, sentence)
    }

    fn down(&self, packets: Packets) -> Scene<'static> {
        let title = say!(relay_down_title, xor = xor(packets));
        match packets.iter().collect::<Vec<_>>()[..] {
            [packet] => explained(
                title,
                say!(relay_down_plain, receiver = self.receiver(packet)),
            ),
            ref all => {
                let parts: Vec<_> = all.iter().copied().map(Packets::only).collect();
                Scene {
                    working: self.working(&parts, packets),
                    ..explained(title, say!(relay_down))
                }
            }
        }
    }

    fn decode(&self, packet: usize) -> Scene<'static> {
        let receiver = self.receiver(packet);
        let sentence = self.reason(packet);
        let Some(decoding) = self.decoding(packet) else {
            let title = say!(
                relay_stuck_title,
                receiver = receiver,
                packet = source(packet)
            );
            return explained(title, sentence);
        };
        let decoded = self.decoded(packet, self.last()).unwrap_or_default();
        let title = say!(
            relay_decode_title,
            receiver = receiver,
            text = text(&decoded)
        );
        Scene {
            working: self.working(&self.parts(&decoding), Packets::only(packet)),
            ..explained(title, sentence)
        }
    }

    /// How the station that wants `packet` decodes, or why it cannot.
    pub fn reason(&self, packet: usize) -> Phrase {
        let name = source(packet);
        let Some(decoding) = self.decoding(packet) else {
            if !self.broadcasts().iter().any(|xor| xor.contains(packet)) {
                return say!(relay_stuck_unsent, packet = name);
            }
            let held = list(self.holdings.lists()[packet]);
            return say!(relay_stuck, packet = name, held = held);
        };
        let count = decoding.broadcasts.len();
        if decoding.held.is_empty() {
            say!(relay_decode_heard, count = count, packet = name)
        } else {
            let held = list(decoding.held);
            say!(relay_decode, count = count, held = held, packet = name)
        }
    }

    /// The XOR of `parts` in the bits of their first bytes.
    fn working(&self, parts: &[Packets], result: Packets) -> Vec<Term> {
        let bits = |packets: Packets| first_bits(&packets.payload(&self.payloads));
        let terms = parts.iter().map(|&it| Term::number(xor(it), bits(it)));
        let mut working = Term::joined(terms, "⊕");
        working.extend([Term::Sign("="), Term::answer(xor(result), bits(result))]);
        working
    }

    fn end(&self) -> Scene<'static> {
        let forwarding = self.transmissions(Strategy::Forward);
        let coding = self.transmissions(Strategy::Fewest);
        if self.strategy == Strategy::Forward {
            let title = say!(relay_forwarded_title, forwarding = forwarding);
            return explained(title, say!(relay_forwarded));
        }
        explained(
            say!(relay_end_title, coding = coding, forwarding = forwarding),
            say!(relay_end, receivers = self.holdings.stations()),
        )
    }

    fn verdict(&self) -> Scene<'static> {
        let sent = self.broadcasts().len();
        let fewest = self.code(Strategy::Fewest).len();
        let (some, all) = (self.served(self.last()), self.holdings.stations());
        if sent == 0 {
            return explained(say!(relay_choose_title), say!(relay_choose));
        }
        if some < all {
            let title = say!(relay_short_title, some = some, all = all);
            return explained(title, say!(relay_short));
        }
        let sentence = if sent == fewest {
            say!(relay_best)
        } else {
            say!(relay_improvable, fewest = fewest)
        };
        explained(say!(relay_served_title, sent = sent), sentence)
    }
}
