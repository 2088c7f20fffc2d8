//! One receiver's paths, and the frontiers moving along all of them.

use super::ConstructionStory;
use crate::runs::packets::picture::chip;
use crate::runs::packets::settings::CUTS;
use butterfly_lab::figures::drawing::{Band, Key, Mark, Picture, SESSION_COLOURS, Tone};
use butterfly_lab::say;

/// Beyond this many links, only the followed receiver's frontier is drawn.
const MOST_LINKS: usize = 24;
/// The paths that the legend names one by one.
const MOST_NAMED: usize = 3;
/// The packets that fit on one link.
const MOST_IN_A_ROW: usize = 2;
/// A longer formula would cover the links round its own.
const LONGEST_FORMULA: usize = 14;

impl ConstructionStory<'_> {
    /// The picture of `step` once `made` decisions are, so a question can hold the last one back.
    pub(super) fn picture(&self, step: usize, made: usize) -> Picture {
        let mut picture = Picture::new(self.sent.network);
        let session = self.session(step);
        picture.session = Some(session);
        self.draw_paths(step, &mut picture);
        self.draw_frontiers(step, made, &mut picture);
        if let Some(decision) = self.decision(step) {
            let look = &mut picture.links[decision.link.0];
            look.is_asked = true;
            look.weight += 1.0;
        }
        for (_, receiver) in self
            .broken(made)
            .into_iter()
            .filter(|broken| broken.0 == session)
        {
            let look = &mut picture.nodes[self.receivers(session)[receiver].0];
            look.tone = Tone::Bad;
            look.note = Some(say!(building_note_broken).to_string());
        }
        let cuts = &self.sent.state.get(&CUTS);
        for link in cuts {
            picture.links[link.0].is_cut = true;
        }
        if !cuts.is_empty() {
            picture.legend.push(Key::Cut(say!(building_legend_cut)));
        }
        picture.legend.push(Key::Hint(say!(building_legend_choose)));
        picture
    }

    fn draw_paths(&self, step: usize, picture: &mut Picture) {
        let (session, receiver) = (self.session(step), self.followed(step));
        let plan = &self.sent.planned.plan.sessions[session.0];
        for (place, path) in self.code.on_paths(session, receiver, usize::MAX) {
            let link = self.code.decisions[place].link;
            let look = &mut picture.links[link.0];
            look.weight = 1.0;
            look.fill.get_or_insert_default().push(Band {
                colour: Some(path % SESSION_COLOURS),
                share: 1.0 / plan.packets_on(link) as f64,
            });
        }
        let receiver = self.name(session, receiver);
        let key = |path: usize| {
            Key::Strand(
                path,
                say!(building_path_to, path = path + 1, receiver = receiver),
            )
        };
        picture.legend = match plan.size {
            ..=MOST_NAMED => (0..plan.size).map(key).collect(),
            size => vec![Key::Remark(say!(
                building_legend_paths,
                size = size,
                receiver = receiver
            ))],
        };
    }

    /// Each link shows the latest of its packets that are in some frontier.
    fn draw_frontiers(&self, step: usize, made: usize, picture: &mut Picture) {
        let network = self.sent.network;
        let session = self.session(step);
        let size = self.sent.size(session);
        let shows_all = network.links.len() <= MOST_LINKS;
        let followed = self.followed(step);
        let mut places: Vec<_> = (made == step)
            .then(|| step.checked_sub(1))
            .flatten()
            .into_iter()
            .collect();
        for receiver in
            (0..self.receivers(session).len()).filter(|&place| shows_all || place == followed)
        {
            let mut latest = vec![None; size];
            for (place, path) in self.code.on_paths(session, receiver, made) {
                latest[path] = Some(place);
            }
            places.extend(latest.into_iter().flatten());
        }
        places.sort();
        places.dedup();
        for place in places {
            let decision = &self.code.decisions[place];
            let sender = network.link(decision.link).from;
            let mut mix = chip(self.code.field, session, sender, &decision.sent.vector);
            mix.is_spelt = mix.formula.chars().count() <= LONGEST_FORMULA;
            mix.is_moving = place + 1 == step;
            let marks = &mut picture.links[decision.link.0].marks;
            marks.push(Mark::Packet(mix));
            marks.drain(..marks.len().saturating_sub(MOST_IN_A_ROW));
        }
    }
}
