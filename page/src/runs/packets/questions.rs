//! Can this receiver decode? The packet run's question and its worksheet.

use super::sending::channel;
use super::story::{PacketStory, receptions};
use crate::player::{Question, WORKSHEET};
use crate::runs::notation::{combination, source, xor_of};
use butterfly_lab::coding::{self, Arrival, Channel, Failure, Field, Reception, Row, simulate};
use butterfly_lab::figures::charts::Table;
use butterfly_lab::figures::names::{link_name, listed, session_name};
use butterfly_lab::network::SessionId;
use butterfly_lab::random::Random;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// The packets that are sent, over many random codes, to find a worksheet's questions.
const WORKSHEET_PACKETS: usize = 30_000;
/// A smaller generation is charged as this many packets, to bound the number of codes.
const LEAST_PACKETS: usize = 20;
/// An XOR or a list of more packets than this is too long to read in an answer.
const MOST_WORKED: usize = 6;

/// The XORs that unmix a receiver's packets over GF(2), or else those that show a packet to be useless.
fn working(reception: &Reception) -> Vec<Phrase> {
    let lead = match reception.failure {
        None => say!(packets_quiz_unmixed),
        Some(Failure::Dependent) => say!(packets_quiz_cancel),
        Some(Failure::NoWholePacket | Failure::MinCut | Failure::Lost) => return Vec::new(),
    };
    let elimination = &reception.elimination;
    let written = |row: &Row| combination(Field::Gf2, &row.coefficients);
    let equation = |(result, factors): (&Row, Vec<u8>)| {
        let parts = elimination.received().iter().zip(factors);
        let parts: Vec<_> = parts.filter(|&(_, factor)| factor != 0).collect();
        let sum = xor_of(parts.iter().map(|(row, _)| written(row)));
        (parts.len() > 1).then(|| Phrase::verbatim(format!("{sum} = {}", written(result))))
    };
    let decodes = reception.failure.is_none();
    let rows = elimination
        .reduced()
        .iter()
        .zip(elimination.transformation());
    let decisive = rows.filter(|(row, _)| row.pivot().is_some() == decodes);
    let mut lines: Vec<_> = decisive.filter_map(equation).collect();
    if !lines.is_empty() {
        lines.insert(0, lead);
    }
    let has_zero = elimination
        .received()
        .iter()
        .any(|row| row.pivot().is_none());
    lines.extend(has_zero.then(|| say!(packets_quiz_zero)));
    lines
}

/// The source packets, of `size`, that no mix of the received ones gives.
fn hidden(reception: &Reception, size: usize) -> Phrase {
    let rows = reception.elimination.reduced();
    let is_hidden = |&packet: &usize| rows.iter().all(|row| row.solves() != Some(packet));
    let packets = listed((0..size).filter(is_hidden).map(source));
    say!(packets_quiz_hidden, packets = packets)
}

impl PacketStory<'_> {
    pub fn can_decode(&self, session: SessionId, reception: &Reception) -> Question {
        let receiver = self.network.node_name(reception.node);
        let size = self.size(session);
        let field = self.trace.field;
        let why = match self.failure(session, reception) {
            Some(reason) => say!(packets_cannot, reason = reason),
            None => say!(packets_quiz_yes, size = size),
        };
        let row = |arrival: &Arrival| {
            let packet = self.trace.packet(arrival.packet);
            vec![
                link_name(self.network, packet.link),
                combination(field, &packet.row.coefficients),
            ]
        };
        let session = session_name(self.network, session);
        let place = say!(
            packets_place_receiver,
            receiver = receiver,
            session = session
        );
        let prompt = say!(
            packets_quiz,
            receiver = receiver,
            size = size,
            field = field
        );
        let mut question = Question::yes_or_no(place, prompt, reception.failure.is_none(), why);
        if field == Field::Gf2 && reception.arrivals.len() <= MOST_WORKED {
            question.solution.extend(working(reception));
        }
        if reception.failure.is_some() && (1..=MOST_WORKED).contains(&size) {
            question.solution.push(hidden(reception, size));
        }
        question.given = Table {
            header: vec![
                say!(links_link).to_string(),
                say!(packets_packet).to_string(),
            ],
            rows: reception.arrivals.iter().map(row).collect(),
        };
        question
    }

    /// Ranks over a large field are no task for pencil and paper, so the sheet
    /// sends the same plan with codes over GF(2), and has both answers.
    pub fn sheet(&self, seed: u32) -> Vec<Question> {
        if self.classic.is_some() {
            let ask = |(session, reception)| self.can_decode(session, reception);
            return receptions(&self.trace).map(ask).collect();
        }
        let mut random = Random::new(seed.into());
        let mut by_answer = [Vec::new(), Vec::new()];
        for _ in 0..WORKSHEET_PACKETS.div_ceil(self.trace.packets.len().max(LEAST_PACKETS)) {
            let Some(story) = self.over_bits(random.below(1 << 30) as u64) else {
                break;
            };
            let mut all: Vec<_> = receptions(&story.trace).collect();
            random.shuffle(&mut all);
            for (decodes, questions) in [false, true].into_iter().zip(&mut by_answer) {
                let suits = |reception: &Reception| {
                    reception.failure.is_none() == decodes && reception.rank() > 0
                };
                if let Some(&(session, reception)) = all.iter().find(|found| suits(found.1))
                    && questions.len() < WORKSHEET
                {
                    questions.push(story.can_decode(session, reception));
                }
            }
        }
        let [no, mut yes] = by_answer;
        yes.truncate(WORKSHEET / 2);
        let mut questions: Vec<_> = yes.into_iter().chain(no).take(WORKSHEET).collect();
        random.shuffle(&mut questions);
        questions
    }

    /// The same plan with the code over GF(2) that `seed` draws.
    fn over_bits(&self, seed: u64) -> Option<Self> {
        let settings = coding::Settings {
            field: Field::Gf2,
            channel: Channel {
                seed,
                ..channel(self.state)
            },
            ..coding::Settings::default()
        };
        let mut story = self.clone();
        story.trace =
            Rc::new(simulate(&self.planned.scenario, &self.planned.plan, &settings).ok()?);
        Some(story)
    }
}
