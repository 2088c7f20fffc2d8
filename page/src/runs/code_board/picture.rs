//! The code in the picture: each symbol has a colour, and a link those of its mix.

use super::BoardStory;
use super::moves::Move;
use super::settings::Focus;
use butterfly_lab::coding::board::{Code, FileNode, Finding, Setter, Vector, ZERO};
use butterfly_lab::figures::drawing::{
    Band, Emphasis, Key, Mark, Mix, Picture, Role, SOURCE_COLOURS, Tone,
};
use butterfly_lab::figures::names::separator;
use butterfly_lab::network::{LinkId, NodeId, SessionId};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// With more links than this, a mix is written only where it is made.
const MOST_SPELT: usize = 15;

/// Whether all that `node` hears is written by it.
fn shows_contents(node: &FileNode) -> bool {
    node.disk && node.has.is_empty() && node.wants.is_empty()
}

impl BoardStory<'_> {
    /// What the links carry, and who has and wants what. It gives no verdict.
    pub(super) fn plain_picture(&self, code: &Code) -> Picture {
        let network = self.puzzle.network();
        let mut picture = Picture::new(network);
        for (link, look) in network.link_ids().zip(&mut picture.links) {
            let (vector, setter) = (code.vectors()[link.0], code.setter(link));
            let used: Vec<_> = (0..vector.len()).filter(|&it| vector[it] != 0).collect();
            let strand = |symbol: &usize| Band {
                colour: Some(symbol % SOURCE_COLOURS),
                share: 1.0 / used.len() as f64,
            };
            look.fill = Some(used.iter().map(strand).collect());
            look.weight = match setter {
                Setter::Open | Setter::Chosen => 2.0,
                Setter::Given => 1.0,
                Setter::Forwarded => 0.0,
            };
            let head = &self.puzzle.file().nodes[network.link(link).to.0];
            let is_spelt = match setter {
                Setter::Open => true,
                _ if shows_contents(head) => false,
                Setter::Forwarded => vector != ZERO && network.links.len() <= MOST_SPELT,
                Setter::Given | Setter::Chosen => true,
            };
            if is_spelt {
                look.marks = vec![Mark::Packet(self.chip(link, vector, setter))];
            }
        }
        picture.roles = (0..network.nodes.len())
            .map(|it| self.role(NodeId(it), code))
            .collect();
        picture.has_trays = self.puzzle.file().failures.is_some();
        let key = |(symbol, name)| match self.puzzle.keys().contains(&symbol) {
            true => Key::Source(symbol, say!(board_legend_key, name = name)),
            false => Key::Source(symbol, say!(packets_legend_source, name = name)),
        };
        picture.legend = self.puzzle.symbols().iter().enumerate().map(key).collect();
        picture.legend.push(Key::Remark(self.arithmetic()));
        picture
    }

    /// The same with who is served, what leaks, and what is selected.
    pub(super) fn picture(&self, step: usize, code: &Code) -> Picture {
        let mut picture = self.plain_picture(code);
        self.draw_change(step, code, &mut picture);
        for receiver in self
            .puzzle
            .receivers()
            .iter()
            .filter(|it| it.failed.is_none())
        {
            let node = receiver.nodes[0].0;
            let lacks = self.lacks(step, code, receiver);
            let names = |symbols| self.symbol_names(symbols).join(&separator());
            let (caption, brief) = if lacks.is_empty() {
                picture.nodes[node].tone = Tone::Good;
                (
                    say!(board_has_all, symbols = names(&receiver.wants)),
                    "✓".into(),
                )
            } else {
                (
                    say!(board_needs, symbols = names(&lacks)),
                    format!("{}?", self.symbol_names(&lacks).join(",")),
                )
            };
            picture.roles[node].captions = vec![caption.to_string(), brief];
        }
        for leak in code.leaks() {
            for &link in &leak.links {
                let look = &mut picture.links[link.0];
                look.is_overloaded = true;
                if leak.links.len() == 1 {
                    let text = say!(
                        board_leaks,
                        mix = self.puzzle.formula(&code.vectors()[link.0])
                    );
                    look.marks = vec![Mark::Number(text.to_string(), Emphasis::Alarm)];
                }
            }
        }
        if self.puzzle.taps() > 1 {
            picture
                .legend
                .push(Key::Overloaded(say!(board_legend_leak)));
        }
        if let Some(Finding::Cut(cut)) = self.finding {
            for link in &cut.links {
                picture.links[link.0].is_cut = true;
                picture.links[link.0].marks.clear();
            }
            picture.legend.push(Key::Cut(say!(board_legend_cut)));
        }
        self.draw_focus(&mut picture);
        picture
    }

    /// The packets that the latest move has changed travel along their links.
    fn draw_change(&self, step: usize, code: &Code, picture: &mut Picture) {
        let Some(Move::Mix(..)) = step.checked_sub(1).map(|index| &self.moves[index]) else {
            return;
        };
        let before = self.code(step - 1);
        let changes = before.vectors().iter().zip(code.vectors());
        for (look, (before, now)) in picture.links.iter_mut().zip(changes) {
            if let [Mark::Packet(mix)] = &mut look.marks[..] {
                mix.is_moving = before != now && *now != ZERO;
            }
        }
    }

    fn draw_focus(&self, picture: &mut Picture) {
        match self.focus() {
            Some(Focus::Link(link)) => picture.links[link.0].is_asked = true,
            Some(Focus::Receiver(place)) => {
                let receiver = &self.puzzle.receivers()[place];
                receiver
                    .nodes
                    .iter()
                    .for_each(|node| picture.nodes[node.0].is_asked = true);
                for node in receiver.failed.iter().flatten() {
                    picture.nodes[node.0].is_cut_off = true;
                    picture.nodes[node.0].tone = Tone::Bad;
                    picture.roles[node.0].captions =
                        vec![say!(board_failed).to_string(), "✗".into()];
                }
            }
            None => {}
        }
    }

    fn chip(&self, link: LinkId, vector: Vector, setter: Setter) -> Mix {
        let (formula, parts) = match setter {
            Setter::Open => ("?".into(), Vec::new()),
            _ => (
                self.puzzle.formula(&vector),
                vector.map(|it| f64::from(it.min(1))).into(),
            ),
        };
        Mix {
            session: SessionId(0),
            sender: self.puzzle.network().link(link).from,
            parts,
            formula,
            is_spelt: true,
            is_moving: false,
            is_lost: false,
        }
    }

    fn role(&self, node: NodeId, code: &Code) -> Role {
        let own = &self.puzzle.file().nodes[node.0];
        let stored = self.formulas(&code.held(node));
        let worded = |names: &[String], say: fn(String) -> Phrase| {
            let full = say(names.join(&separator())).to_string();
            vec![full, names.join(",")]
        };
        let captions = match (&own.wants[..], &own.has[..]) {
            (wants @ [_, ..], _) => worded(wants, |it| say!(board_needs, symbols = it)),
            (_, has @ [_, ..]) => worded(has, |it| say!(board_has, symbols = it)),
            _ if shows_contents(own) && !stored.is_empty() => vec![stored.join("\n")],
            _ => Vec::new(),
        };
        Role {
            is_source: !own.has.is_empty() && !own.disk,
            is_receiver: !own.wants.is_empty(),
            is_disk: own.disk,
            captions,
        }
    }

    /// How to count in the field, in a few words.
    pub(super) fn arithmetic(&self) -> Phrase {
        match self.puzzle.field().order() {
            2 => say!(board_bits),
            4 => say!(board_gf4),
            prime => say!(board_modulo, prime = prime),
        }
    }
}
