//! One generation of packets: sent slot by slot, then decoded row by row.

use super::{Scene, Story, Stride, Tile};
use crate::app::needs::{Known, classic};
use crate::app::notation::{self, combination, element};
use crate::app::quiz::Question;
use crate::coding::{Failure, Fate, Middle, Packet, Reception, RowOperation, Trace};
use crate::figures::drawing::{Chip, Key, Picture, Tone};
use crate::network::{Draft, LinkId, SessionId};
use crate::numbers::{count, percent, short};
use crate::phrase;
use crate::text::Phrase;

/// Beyond these, packets are counted and not spelt out.
const SPELT_LINKS: usize = 40;
const SPELT_SOURCES: usize = 4;
const SPELT_PACKETS: usize = 3;
/// Beyond this many links, a packet's label goes once the packet has arrived.
const LINGERING_LINKS: usize = 24;

/// A simulation as a story. Its second half follows one receiver.
pub struct PacketStory<'a> {
    pub(super) known: Known<'a>,
    pub(super) network: &'a Draft,
    pub trace: &'a Trace,
    pub classic: Option<Middle>,
    /// The receiver that is followed, and its session.
    pub session: SessionId,
    pub reception: &'a Reception,
}

impl<'a> PacketStory<'a> {
    /// The story, once the packets are sent.
    pub fn new(known: Known<'a>) -> Option<Self> {
        let (trace, settings) = (known.packets?, &known.app.settings);
        let rank = |&(session, reception): &(SessionId, &Reception)| {
            (
                Some(reception.node) != settings.node,
                Some(session) != settings.session,
                reception.failure.is_none(),
            )
        };
        let (session, reception) = receptions(trace).min_by_key(rank)?;
        Some(Self {
            known,
            network: &known.app.network,
            trace,
            classic: classic(known.app),
            session,
            reception,
        })
    }

    /// Every receiver of every session.
    pub fn receptions(&self) -> impl Iterator<Item = (SessionId, &'a Reception)> + use<'a> {
        receptions(self.trace)
    }

    /// The number of source packets, h.
    pub fn size(&self, session: SessionId) -> usize {
        self.trace.generations[session.0].sources.len()
    }

    /// The time slots that are over at `step`.
    pub fn slot(&self, step: usize) -> usize {
        step.min(self.trace.slots)
    }

    /// How many row operations are done at `step`, once decoding has begun.
    pub fn operations(&self, step: usize) -> Option<usize> {
        step.checked_sub(self.trace.slots + 1)
            .map(|done| done.min(self.reception.elimination.steps().len()))
    }

    /// The row operation that `step` shows.
    pub fn operation(&self, step: usize) -> Option<RowOperation> {
        self.reception
            .elimination
            .steps()
            .get(step.checked_sub(self.trace.slots + 2)?)
            .copied()
    }

    /// A receiver's rank at `step`, unless it would give an answer away.
    pub fn rank(&self, reception: &Reception, step: usize) -> Option<usize> {
        (!self.known.app.settings.predict || step > self.trace.slots)
            .then(|| reception.rank_after(self.slot(step)))
    }

    /// Why a receiver cannot read everything.
    pub fn failure(&self, session: SessionId, reception: &Reception) -> Option<Phrase> {
        let key = match reception.failure? {
            Failure::NoWholePacket => "failure.no-packet",
            Failure::MinCut => "failure.min-cut",
            Failure::Lost => "failure.lost",
            Failure::Dependent if self.classic.is_some() => "failure.duplicate",
            Failure::Dependent => "failure.dependent",
        };
        Some(phrase!(
            key,
            cut = reception.min_cut,
            size = self.size(session),
            rank = reception.rank()
        ))
    }

    /// The packets spelt out if they are few, and the same as counts.
    fn chips(&self, packets: &[&Packet], step: usize) -> (Vec<Chip>, Vec<Chip>) {
        let chip = |packet: &Packet, text: String| Chip {
            text,
            session: packet.session,
            moving: packet.slot == step,
            lost: packet.fate != Fate::Arrived,
            mixed: false,
        };
        let spelt = |packet: &&Packet| Chip {
            mixed: self.classic.is_some() && packet.row.solves().is_none(),
            ..chip(
                packet,
                combination(self.trace.field, &packet.row.coefficients).replace(" + ", "+"),
            )
        };
        let moving: Vec<_> = packets
            .iter()
            .copied()
            .filter(|packet| packet.slot == step)
            .collect();
        let shown = if moving.is_empty() && self.labels_linger() {
            packets
        } else {
            &moving
        };
        let short_enough = shown.iter().all(|packet| {
            packet.row.coefficients.len() <= if moving.is_empty() { 2 } else { SPELT_SOURCES }
        });
        let few = shown.len() <= if moving.is_empty() { 1 } else { SPELT_PACKETS };
        let groups = shown
            .chunk_by(|a, b| a.session == b.session)
            .flat_map(|group| {
                [true, false].map(|arrived| {
                    group
                        .iter()
                        .filter(|packet| (packet.fate == Fate::Arrived) == arrived)
                        .collect::<Vec<_>>()
                })
            });
        let counts: Vec<_> = groups
            .filter_map(|group| Some(chip(group.first()?, format!("{}×", group.len()))))
            .take(SPELT_PACKETS)
            .collect();
        (
            if short_enough && few {
                shown.iter().map(spelt).collect()
            } else {
                counts.clone()
            },
            counts,
        )
    }

    fn labels_linger(&self) -> bool {
        self.network.links.len() <= LINGERING_LINKS
    }

    fn picture(&self, step: usize, sent: &[Vec<&Packet>]) -> Picture {
        let mut picture = Picture::new(self.network);
        let spelt = self.network.links.len() <= SPELT_LINKS
            && (self.labels_linger() || step <= self.trace.slots);
        for ((look, packets), link) in picture
            .links
            .iter_mut()
            .zip(sent)
            .zip(self.network.link_ids())
        {
            look.cut = self.known.app.settings.cuts.contains(&link);
            if spelt && !look.cut {
                (look.chips, look.counts) = self.chips(packets, step);
            } else {
                let own = || {
                    packets.iter().filter(|packet| {
                        packet.session == self.session && packet.fate == Fate::Arrived
                    })
                };
                look.flow = own()
                    .filter(|packet| packet.slot == step || step > self.trace.slots)
                    .count() as f64
                    / self.size(self.session).max(1) as f64;
            }
        }
        for (session, reception) in self
            .receptions()
            .filter(|&(session, _)| self.network.sessions.len() <= 4 || session == self.session)
        {
            let (look, size) = (&mut picture.nodes[reception.node.0], self.size(session));
            let Some(rank) = self.rank(reception, step) else {
                continue;
            };
            let known = |index: usize| {
                reception.messages[index]
                    .as_ref()
                    .map(|_| notation::source(index))
            };
            let note = match self.classic {
                Some(_) if step == self.last() && rank < size => (0..2)
                    .find_map(known)
                    .map_or(phrase!("packets.has-none"), |name| {
                        phrase!("packets.has-one", name = name)
                    }),
                Some(_) if step == self.last() => phrase!("packets.has-both"),
                _ => phrase!("packets.rank-note", rank = rank, size = size),
            };
            look.note = if look.note.is_empty() {
                note.to_string()
            } else {
                format!("{}, {note}", look.note)
            };
            if step > self.trace.slots && look.tone != Tone::Bad {
                look.tone = if reception.failure.is_some() {
                    Tone::Bad
                } else {
                    Tone::Good
                };
            }
        }
        picture.session = Some(self.session);
        let packet = match self.classic {
            Some(_) => Key::Packet(phrase!("legend.packet.classic")),
            None if spelt => Key::Packet(phrase!("legend.packet")),
            None => Key::Flow,
        };
        picture.legend = vec![packet, Key::Cut];
        picture
            .legend
            .extend((spelt && self.known.app.settings.loss > 0.0).then_some(Key::Lost));
        picture.legend.extend(
            (self.network.links.len() <= SPELT_LINKS && self.classic.is_none())
                .then(|| Key::Remark(phrase!("legend.rank"))),
        );
        picture
    }

    fn tiles(&self, step: usize) -> Vec<Tile> {
        let all = self.receptions().count();
        let full = self
            .receptions()
            .map(|(session, reception)| {
                Some(usize::from(
                    self.rank(reception, step)? == self.size(session).max(1),
                ))
            })
            .sum::<Option<usize>>();
        let tone = match full {
            Some(full) if step > self.trace.slots => {
                if full == all {
                    Tone::Good
                } else {
                    Tone::Bad
                }
            }
            _ => Tone::Plain,
        };
        let value = phrase!(
            "packets.of",
            some = full.map_or("?".into(), count),
            all = count(all)
        )
        .to_string();
        let mut tiles = vec![Tile {
            tone,
            ..Tile::new(
                "decoded",
                phrase!("packets.decoded"),
                value,
                phrase!(if self.classic.is_some() {
                    "packets.decoded.both"
                } else {
                    "packets.decoded.rank"
                }),
            )
        }];
        let main = self.known.main;
        match (self.classic, &main.plan) {
            (Some(_), _) => {
                let rate = |packing: &Option<crate::solve::Packing>| {
                    packing
                        .as_ref()
                        .map_or("…".into(), |packing| short(packing.lambda))
                };
                tiles.push(Tile::new(
                    "routing",
                    phrase!("packets.routing"),
                    rate(&main.trees),
                    phrase!("packets.routing.how"),
                ));
                tiles.push(Tile::new(
                    "coding",
                    phrase!("packets.coding"),
                    rate(&main.coded),
                    phrase!("packets.coding.how"),
                ));
            }
            (None, Some(plan)) => {
                tiles.push(Tile::new(
                    "generation",
                    phrase!("packets.generation", session = self.session.number()),
                    phrase!("packets.generation.size", size = self.size(self.session)).to_string(),
                    phrase!("packets.generation.unit", unit = short(plan.unit)),
                ));
                let detail = if self.trace.pace < 1.0 {
                    phrase!("packets.rounding.pace", pace = percent(self.trace.pace))
                } else {
                    phrase!(
                        "packets.rounding.rate",
                        rate = short(plan.rate(self.session)),
                        flow = short(plan.sessions[self.session.0].flow_rate)
                    )
                };
                tiles.push(Tile::new(
                    "rounding",
                    phrase!("packets.rounding"),
                    percent(plan.lost_share()),
                    detail,
                ));
            }
            (None, None) => {}
        }
        tiles
    }

    fn tell(&self, step: usize) -> Phrase {
        let receiver = self.network.node_name(self.reception.node);
        match self.operation(step) {
            _ if step == self.last() => self.outcome(),
            _ if step == 0 && self.classic.is_some() => phrase!("packets.start.classic"),
            _ if step == 0 => phrase!(
                "packets.start",
                size = self.size(self.session),
                field = self.trace.field
            ),
            _ if step <= self.trace.slots => self.tell_slot(step),
            None => phrase!(
                "packets.matrix",
                receiver = receiver,
                rows = self.reception.arrivals.len(),
                size = self.size(self.session)
            ),
            Some(RowOperation::Scale { row, factor }) => {
                phrase!("packets.scale", row = row + 1, factor = element(factor))
            }
            Some(RowOperation::Add {
                row,
                factor,
                from,
                column,
            }) => phrase!(
                "packets.add",
                row = row + 1,
                factor = element(factor),
                from = from + 1,
                name = notation::source(column)
            ),
            Some(RowOperation::Swap { row, with }) => {
                phrase!("packets.swap", row = row + 1, with = with + 1)
            }
        }
    }

    fn tell_slot(&self, slot: usize) -> Phrase {
        let packets: Vec<_> = self.trace.in_slot(slot).map(|(_, packet)| packet).collect();
        let lost = packets
            .iter()
            .filter(|packet| packet.fate != Fate::Arrived)
            .count();
        let merged = packets
            .iter()
            .find(|packet| packet.inputs.len() > 1 && slot > 1);
        match (self.classic, merged) {
            (Some(middle), Some(packet)) if lost == 0 => phrase!(
                if middle == Middle::Xor {
                    "packets.middle.xor"
                } else {
                    "packets.middle.forward"
                },
                node = self
                    .network
                    .node_name(self.network.links[packet.link.0].from),
                packet = combination(self.trace.field, &packet.row.coefficients)
            ),
            _ if lost > 0 => phrase!(
                "packets.slot.lost",
                slot = slot,
                packets = count(packets.len()),
                lost = count(lost)
            ),
            (Some(_), _) => phrase!("packets.slot.classic", slot = slot),
            _ => phrase!("packets.slot", slot = slot, packets = count(packets.len())),
        }
    }

    fn outcome(&self) -> Phrase {
        let receiver = self.network.node_name(self.reception.node);
        match (self.failure(self.session, self.reception), self.classic) {
            (Some(reason), _) => phrase!("packets.failed", receiver = receiver, reason = reason),
            (None, Some(_)) => phrase!("packets.done.classic"),
            (None, None) => phrase!(
                "packets.done",
                receiver = receiver,
                size = self.size(self.session)
            ),
        }
    }
}

pub(super) fn receptions(trace: &Trace) -> impl Iterator<Item = (SessionId, &Reception)> {
    trace
        .generations
        .iter()
        .enumerate()
        .flat_map(|(session, generation)| {
            generation
                .receivers
                .iter()
                .map(move |reception| (SessionId(session), reception))
        })
}

impl Story for PacketStory<'_> {
    fn last(&self) -> usize {
        self.trace.slots + self.reception.elimination.steps().len() + 2
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        match stride {
            Stride::Small => true,
            Stride::Medium => {
                !matches!(self.operation(step + 1), Some(RowOperation::Add { .. }))
                    || step <= self.trace.slots + 1
            }
            Stride::Large => step == self.trace.slots + 1,
        }
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let mut sent = vec![Vec::new(); self.network.links.len()];
        self.trace
            .packets
            .iter()
            .filter(|packet| packet.slot <= step)
            .for_each(|packet| sent[packet.link.0].push(packet));
        let place = match self.operations(step) {
            None if step == 0 => phrase!("place.start"),
            None => phrase!("place.slot", slot = step, total = self.trace.slots),
            Some(_) if step == self.last() => phrase!("place.decoded"),
            Some(0) => phrase!("place.matrix"),
            Some(done) => phrase!(
                "place.operation",
                done = done,
                total = self.reception.elimination.steps().len()
            ),
        };
        Scene {
            picture: self.picture(step, &sent),
            tiles: self.tiles(step),
            code: Vec::new(),
            line: 0,
            place,
            sentence: self.tell(step),
            formulas: Vec::new(),
            focus: LinkId(0),
            cursor: 0.0,
            columns: vec![
                phrase!("links.sent"),
                phrase!("links.lost"),
                phrase!("links.latest"),
            ],
            cells: Box::new(move |link| {
                let packets = &sent[link.0];
                let latest = packets
                    .iter()
                    .max_by_key(|packet| packet.slot)
                    .map_or("–".into(), |packet| {
                        combination(self.trace.field, &packet.row.coefficients)
                    });
                vec![
                    count(packets.len()),
                    count(
                        packets
                            .iter()
                            .filter(|packet| packet.fate != Fate::Arrived)
                            .count(),
                    ),
                    latest,
                ]
            }),
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        (step == self.trace.slots + 1).then(|| self.can_decode(self.session, self.reception))
    }

    fn worksheet(&self, seed: u32) -> Vec<Question> {
        self.sheet(seed)
    }
}
