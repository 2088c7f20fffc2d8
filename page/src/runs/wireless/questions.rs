//! How many broadcasts are needed, who can decode, and what the bits come to.

use super::exercise::puzzle;
use super::notation::{first_bits, list, xor, xors};
use super::settings::Strategy;
use super::story::{Event, RelayStory};
use crate::player::{Expected, Param, Question, WORKSHEET};
use crate::runs::notation::{source, xor_of};
use butterfly_lab::coding::relay::{self, Decoding, Holdings, Packets};
use butterfly_lab::figures::charts::Table;
use butterfly_lab::figures::names::listed;
use butterfly_lab::random::Random;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

fn exactly(value: f64) -> Expected {
    Expected::Number { value, slack: 0.0 }
}

/// The broadcasts of `code` and the single packets that `decoding` XORs.
fn ingredients(decoding: &Decoding, code: &[Packets]) -> Vec<Packets> {
    let heard = decoding.broadcasts.iter().map(|&it| code[it]);
    heard
        .chain(decoding.held.iter().map(Packets::only))
        .collect()
}

/// `(a ⊕ b) ⊕ b = a`, if `packet` can be decoded and is not broadcast as it is.
fn equation(holdings: &Holdings, code: &[Packets], packet: usize) -> Option<String> {
    let parts = ingredients(&relay::decoding(holdings, packet, code)?, code);
    let sum = xor_of(parts.iter().copied().map(xor));
    (parts.len() > 1).then(|| format!("{sum} = {}", source(packet)))
}

/// Why no code is shorter than `length`, where a chain of phones shows it.
fn why_needed(
    holdings: &Holdings,
    length: usize,
    number: &dyn Fn(usize) -> usize,
) -> Option<Phrase> {
    let chain = relay::chain(holdings);
    (length > 1 && chain.len() == length).then(|| {
        say!(
            relay_quiz_count_least,
            packets = listed(chain.iter().copied().map(source)),
            phones = listed(chain.iter().copied().map(number)),
            count = length
        )
    })
}

/// Asks for the length of `code`. `number` names the station that wants a packet.
fn how_many(
    prompt: Phrase,
    holdings: &Holdings,
    code: &[Packets],
    number: &dyn Fn(usize) -> usize,
) -> Question {
    let xors = xors(code);
    let mut solution = vec![say!(relay_quiz_count_why, count = code.len(), xors = xors)];
    solution.extend((0..holdings.stations()).filter_map(|packet| {
        let equation = equation(holdings, code, packet)?;
        Some(say!(
            relay_quiz_count_how,
            number = number(packet),
            equation = equation
        ))
    }));
    solution.extend(why_needed(holdings, code.len(), number));
    let row = |(packet, &held)| vec![number(packet).to_string(), source(packet), list(held)];
    let header = [say!(relay_phones), say!(relay_wants), say!(relay_has)];
    let expected = exactly(code.len() as f64);
    let mut question = Question::new(say!(relay_relay), prompt, expected, solution);
    question.given = Table {
        header: header.map(|name| name.to_string()).into(),
        rows: holdings.lists().iter().enumerate().map(row).collect(),
    };
    question
}

impl RelayStory<'_> {
    /// What can be asked just before `event`.
    pub fn ask(&self, event: Event) -> Option<Question> {
        match event {
            Event::Down(0) => self.ask_count(),
            // The computed codes serve everyone, which would give the answer away.
            Event::Decode(packet) if self.strategy == Strategy::Own => {
                Some(self.ask_whether(packet))
            }
            Event::Decode(packet) => self.ask_bits(packet),
            Event::Start | Event::Up(_) | Event::Down(_) | Event::End => None,
        }
    }

    fn ask_count(&self) -> Option<Question> {
        let prompt = match self.strategy {
            Strategy::Forward => say!(relay_quiz_forward),
            Strategy::Instant => say!(relay_quiz_instant),
            Strategy::Fewest => say!(relay_quiz_fewest),
            Strategy::Own => return None,
        };
        let number = |packet| self.receiver(packet);
        Some(how_many(prompt, &self.holdings, self.broadcasts(), &number))
    }

    fn place(&self, packet: usize) -> Phrase {
        say!(relay_phone, number = self.receiver(packet))
    }

    fn ask_whether(&self, packet: usize) -> Question {
        let prompt = say!(
            relay_quiz_whether,
            receiver = self.receiver(packet),
            held = list(self.holdings.lists()[packet]),
            count = self.broadcasts().len(),
            xors = xors(self.broadcasts()),
            packet = source(packet)
        );
        let can = self.decoding(packet).is_some();
        let mut question =
            Question::yes_or_no(self.place(packet), prompt, can, self.reason(packet));
        let equation = equation(&self.holdings, self.broadcasts(), packet);
        question.solution.extend(equation.map(Phrase::verbatim));
        question
    }

    /// The bits are typed as if they were a decimal number, and compared as one.
    fn ask_bits(&self, packet: usize) -> Option<Question> {
        let decoding = self.decoding(packet)?;
        let bits = |packets: Packets| first_bits(&packets.payload(&self.payloads));
        let answer = bits(Packets::only(packet));
        let known = ingredients(&decoding, self.broadcasts());
        let sum = xor_of(known.iter().copied().map(bits));
        let prompt = say!(
            relay_quiz_bits,
            receiver = self.receiver(packet),
            packet = source(packet)
        );
        let solution = vec![
            say!(relay_quiz_bits_why, bits = answer),
            self.reason(packet),
            Phrase::verbatim(format!("{sum} = {answer}")),
        ];
        let expected = exactly(f64::read(&answer)?);
        let mut question = Question::new(self.place(packet), prompt, expected, solution);
        question.given = Table {
            header: vec![
                say!(packets_packet).to_string(),
                say!(relay_first_byte).to_string(),
            ],
            rows: known.iter().map(|&it| vec![xor(it), bits(it)]).collect(),
        };
        Some(question)
    }

    /// Half a sheet of the story's own questions, and then puzzles that `seed` draws.
    pub fn sheet(&self, seed: u32) -> Vec<Question> {
        let mut random = Random::new(seed.into());
        let draw = || {
            let holdings = puzzle(&mut random);
            let code = relay::fewest(&holdings);
            how_many(say!(relay_quiz_fewest), &holdings, &code, &|it| it + 1)
        };
        let own = self.events.iter().filter_map(|&event| self.ask(event));
        let questions = own.take(WORKSHEET / 2).chain(std::iter::repeat_with(draw));
        questions.take(WORKSHEET).collect()
    }
}
