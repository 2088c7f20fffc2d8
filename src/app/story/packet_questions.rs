//! Can this receiver decode? The Packets view's question and its worksheet.

use super::packets::receptions;
use super::{PacketStory, WORKSHEET};
use crate::app::needs::Sending;
use crate::app::notation::combination;
use crate::app::quiz::Question;
use crate::coding::{Arrival, Channel, Field, Reception, Settings, simulate};
use crate::figures::charts::Table;
use crate::network::SessionId;
use crate::phrase;
use crate::random::Random;

/// The packets that are sent, over many random codes, to find a worksheet's questions.
const WORKSHEET_PACKETS: usize = 30_000;

impl PacketStory<'_> {
    pub(super) fn can_decode(&self, session: SessionId, reception: &Reception) -> Question {
        let receiver = self.network.node_name(reception.node);
        let prompt = phrase!(
            "quiz.decode",
            receiver = receiver,
            size = self.size(session),
            field = self.trace.field
        );
        let why = self.failure(session, reception).map_or(
            phrase!("quiz.decode.yes", size = self.size(session)),
            |reason| phrase!("packets.failed", receiver = receiver, reason = reason),
        );
        let row = |arrival: &Arrival| {
            let packet = self.trace.packet(arrival.packet);
            vec![
                packet.link.number().to_string(),
                combination(self.trace.field, &packet.row.coefficients),
            ]
        };
        let given = Table {
            header: vec![
                phrase!("links.link").to_string(),
                phrase!("packets.packet").to_string(),
            ],
            rows: reception.arrivals.iter().map(row).collect(),
        };
        Question {
            given,
            ..Question::yes_or_no(
                phrase!(
                    "place.receiver",
                    receiver = receiver,
                    session = session.number()
                ),
                prompt,
                reception.failure.is_none(),
                why,
            )
        }
    }

    /// Ranks over a large field are no task for pencil and paper, so the sheet
    /// sends the same plan with codes over GF(2), and takes both answers in turn.
    pub(super) fn sheet(&self, seed: u32) -> Vec<Question> {
        let Some(Sending::Coded(scenario, plan, settings)) =
            Sending::new(self.known.app, self.known.main)
        else {
            return self
                .receptions()
                .map(|(session, reception)| self.can_decode(session, reception))
                .collect();
        };
        let (mut random, mut by_answer) = (Random::new(seed.into()), [Vec::new(), Vec::new()]);
        for _ in 0..WORKSHEET_PACKETS.div_ceil(self.trace.packets.len().max(20)) {
            let channel = Channel {
                seed: random.below(1 << 30) as u64,
                ..settings.channel.clone()
            };
            let Ok(trace) = simulate(
                &scenario,
                &plan,
                &Settings {
                    field: Field::Gf2,
                    channel,
                    ..Settings::default()
                },
            ) else {
                break;
            };
            let (story, mut receptions) = (
                PacketStory {
                    trace: &trace,
                    ..*self
                },
                receptions(&trace).collect::<Vec<_>>(),
            );
            random.shuffle(&mut receptions);
            for (decodes, questions) in [false, true].into_iter().zip(&mut by_answer) {
                let found = receptions.iter().find(|(_, reception)| {
                    reception.failure.is_none() == decodes && reception.rank() > 0
                });
                questions.extend(
                    found
                        .filter(|_| questions.len() < WORKSHEET)
                        .map(|&(session, reception)| story.can_decode(session, reception)),
                );
            }
        }
        let [no, mut yes] = by_answer;
        yes.truncate(WORKSHEET / 2);
        let mut questions: Vec<_> = yes.into_iter().chain(no).take(WORKSHEET).collect();
        random.shuffle(&mut questions);
        questions
    }
}
