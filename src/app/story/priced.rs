//! What the FPTAS and the online algorithms show alike: prices, loads and one flow.

use crate::app::App;
use crate::figures::drawing::{Key, Picture, SESSION_COLOURS};
use crate::network::{LinkId, Scenario, SessionId};
use crate::numbers::{from_ln, percent, short, significant};
use crate::oracle::UnitFlow;
use crate::oracle::tolerance::BINDING;
use crate::phrase;
use crate::solve::State;
use crate::text::Phrase;
use std::rc::Rc;

/// The flow of the current iteration.
pub struct Current {
    pub session: SessionId,
    pub flow: Rc<UnitFlow>,
    /// One conceptual flow per receiver.
    pub conceptual: Vec<UnitFlow>,
}

impl Current {
    pub fn new(scenario: &Scenario, session: SessionId, flow: &Rc<UnitFlow>) -> Self {
        Self {
            session,
            conceptual: flow.conceptual(scenario, session),
            flow: flow.clone(),
        }
    }

    /// What `link` would carry if the receivers could not share it.
    fn sum(&self, link: LinkId) -> f64 {
        self.conceptual.iter().map(|flow| flow.share(link)).sum()
    }

    fn is_shared(&self, link: LinkId) -> bool {
        self.sum(link) > self.flow.share(link) + BINDING
    }
}

/// The prices and loads at one step.
pub struct Moment<'a> {
    pub app: &'a App,
    pub scenario: &'a Scenario,
    pub state: State,
    pub current: Option<Current>,
}

impl<'a> Moment<'a> {
    /// The link that the formulas speak of: the user's, or else the flow's dearest.
    pub fn focus(&self) -> LinkId {
        let price = |link: &LinkId| self.state.ln_prices[link.0];
        let dearest = |links: &mut dyn Iterator<Item = LinkId>| {
            links.reduce(|best, link| {
                if price(&link) > price(&best) + BINDING {
                    link
                } else {
                    best
                }
            })
        };
        let in_flow = || {
            dearest(
                &mut self
                    .current
                    .as_ref()?
                    .flow
                    .shares()
                    .iter()
                    .map(|share| share.0),
            )
        };
        self.app
            .hover
            .or(self.app.settings.link)
            .or_else(in_flow)
            .or_else(|| dearest(&mut self.scenario.link_ids()))
            .unwrap_or(LinkId(0))
    }

    /// The share of the current flow on `link`.
    pub fn share(&self, link: LinkId) -> f64 {
        self.current
            .as_ref()
            .map_or(0.0, |current| current.flow.share(link))
    }

    /// The picture, with prices placed by `ramp`, and a band full at `full` times the capacity.
    pub fn picture(&self, ramp: &dyn Fn(f64) -> f64, full: f64) -> Picture {
        let mut picture = Picture::new(self.scenario);
        for ((look, link), index) in picture.links.iter_mut().zip(&self.scenario.links).zip(0..) {
            look.bands = self.bands(LinkId(index), link.capacity * full);
            look.price = Some(ramp(self.state.ln_prices[index]));
        }
        let Some(current) = &self.current else {
            return picture;
        };
        picture.session = Some(current.session);
        let receivers = &self.scenario.sessions[current.session.0].receivers;
        let selected = receivers
            .iter()
            .position(|&node| Some(node) == self.app.settings.node);
        for (look, link) in picture.links.iter_mut().zip(self.scenario.link_ids()) {
            look.flow = selected
                .map_or(&*current.flow, |receiver| &current.conceptual[receiver])
                .share(link);
            look.faded = selected.is_some() && look.flow == 0.0;
            look.shared = current.flow.share(link) > 0.0 && current.is_shared(link);
            if look.flow > 0.0 {
                look.note = fraction(look.flow);
            }
        }
        picture
    }

    fn bands(&self, link: LinkId, full: f64) -> Vec<(Option<SessionId>, f64)> {
        let own = |session: SessionId| (Some(session), self.state.loads[session.0][link.0] / full);
        let mut bands: Vec<_> = match &self.current {
            _ if self.scenario.sessions.len() <= SESSION_COLOURS => {
                self.scenario.session_ids().map(own).collect()
            }
            Some(current) => vec![
                own(current.session),
                (None, self.state.load(link) / full - own(current.session).1),
            ],
            None => vec![(None, self.state.load(link) / full)],
        };
        bands.retain(|band| band.1 > BINDING);
        bands
    }

    /// The legend, given the prices at the ends of the ramp and the meaning of a full band.
    pub fn legend(low: String, high: String, load: Phrase) -> Vec<Key> {
        vec![
            Key::Price(low, high),
            Key::Load(load),
            Key::Flow,
            Key::Shared,
        ]
    }

    /// f_e as the maximum of the receivers' conceptual flows.
    pub fn maximum(&self, link: LinkId) -> Option<Phrase> {
        let current = self.current.as_ref()?;
        let mut parts: Vec<_> = current
            .conceptual
            .iter()
            .take(6)
            .map(|flow| fraction(flow.share(link)))
            .collect();
        parts.extend((current.conceptual.len() > 6).then(|| "…".into()));
        let key = if current.is_shared(link) {
            "formula.maximum.shared"
        } else {
            "formula.maximum"
        };
        Some(phrase!(
            key,
            link = link.number(),
            parts = parts.join(", "),
            share = fraction(current.flow.share(link)),
            sum = fraction(current.sum(link))
        ))
    }

    pub fn columns() -> Vec<Phrase> {
        vec![
            phrase!("links.price"),
            phrase!("links.flow"),
            phrase!("links.load"),
            phrase!("links.utilization"),
        ]
    }

    pub fn into_cells(self) -> Box<dyn Fn(LinkId) -> Vec<String> + 'a> {
        Box::new(move |link| {
            let (load, share) = (self.state.load(link), self.share(link));
            let utilization = load / self.scenario.links[link.0].capacity;
            let utilization = if utilization < 10.0 {
                percent(utilization)
            } else {
                format!("{}×", significant(utilization, 3))
            };
            vec![
                from_ln(self.state.ln_prices[link.0], 3),
                if share > 0.0 {
                    fraction(share)
                } else {
                    "–".into()
                },
                significant(load, 4),
                utilization,
            ]
        })
    }
}

/// A share of a unit flow, as a small fraction where it is one.
pub fn fraction(share: f64) -> String {
    let simple = (2..=6)
        .map(f64::from)
        .find(|parts| (share * parts - (share * parts).round()).abs() < BINDING);
    match simple.filter(|_| share > BINDING && (share - share.round()).abs() > BINDING) {
        Some(parts) => format!("{}/{parts}", (share * parts).round()),
        None => short(crate::numbers::rounded(share, 2)),
    }
}

/// Pseudocode from its keys and depths.
pub fn code(lines: &[(usize, &str)]) -> Vec<(usize, Phrase)> {
    lines
        .iter()
        .map(|&(depth, key)| (depth, phrase!(key)))
        .collect()
}
