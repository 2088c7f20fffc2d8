//! The picture of a step with prices: one thing, and at most one number a link.

use super::Moment;
use crate::player::common::Lens;
use butterfly_lab::figures::drawing::{Band, Emphasis, Key, Mark, Picture};
use butterfly_lab::figures::names::{edge_name, listed};
use butterfly_lab::network::{LinkId, NodeId};
use butterfly_lab::numbers::{amount, load};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// If more links than this tie for the highest price, none is called the bottleneck.
const MOST_BOTTLENECKS: usize = 2;
/// Links whose prices are within this much of ln p tie.
const TIE: f64 = 0.02;

/// What a step is about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Prices,
    /// A flow, and the prices that it pays.
    Offer,
    /// A flow and its rates.
    Flow,
    /// The rates that were just sent, filling the pipes.
    Sent,
    /// The prices that have just risen.
    Raised,
    Loads,
}

impl Moment<'_> {
    /// The picture of a step about `subject`, unless the reader has pinned another.
    ///
    /// `ramp` places a price between the two that the legend names, its `ends`.
    /// `loads` says what a load means in this run.
    pub fn picture(
        &self,
        subject: Subject,
        ramp: &dyn Fn(f64) -> f64,
        ends: [f64; 2],
        loads: Phrase,
    ) -> Picture {
        let subject = self.shown(subject);
        let looks_inside = matches!(subject, Subject::Sent | Subject::Loads);
        let is_priced = matches!(subject, Subject::Prices | Subject::Offer | Subject::Raised);
        let busiest = self.busiest();
        let mut picture = Picture::new(self.scenario);
        for (link, look) in self.scenario.link_ids().zip(&mut picture.links) {
            let shade = ramp(self.price(link)).clamp(0.0, 1.0);
            look.weight = match subject {
                Subject::Loads => self.load(link),
                Subject::Prices => shade,
                Subject::Offer | Subject::Flow | Subject::Sent | Subject::Raised => {
                    shade + f64::from(self.share(link) > 0.0)
                }
            };
            look.marks.extend(self.mark(subject, link, busiest));
            if looks_inside {
                look.fill = Some(Band::of_sessions(self.scenario, self.loads(link)));
                look.is_overloaded = Band::is_over(self.load(link));
            }
            look.price = is_priced.then_some(shade);
        }
        picture
            .legend
            .extend(is_priced.then(|| self.price_key(ends)));
        picture.numbers = Some(match subject {
            Subject::Prices | Subject::Offer => say!(numbers_price),
            Subject::Flow => say!(numbers_rate),
            Subject::Sent => say!(numbers_sent),
            Subject::Raised => say!(numbers_raised),
            Subject::Loads => loads,
        });
        if !self.state.is_calm() {
            picture.session = self.current.as_ref().map(|current| current.session);
        }
        match subject {
            Subject::Offer | Subject::Flow => self.draw_flow(subject, &mut picture),
            Subject::Sent | Subject::Loads => {
                picture.legend.extend(Key::sessions(self.scenario));
                picture.legend.push(Key::Room(say!(legend_room)));
            }
            Subject::Prices | Subject::Raised => {}
        }
        let shows_flow = match subject {
            Subject::Offer | Subject::Sent => true,
            Subject::Flow => self.chosen_receiver().is_none(),
            Subject::Prices | Subject::Raised | Subject::Loads => false,
        };
        if shows_flow && let Some(current) = &self.current {
            current.mark_mixes(self.scenario, &mut picture);
        }
        if let Some(bundle) = self.current.as_ref().filter(|it| it.is_bundle())
            && picture.session.take().is_some()
        {
            picture.flow_colour = Some(0);
            picture.nodes[self.scenario.session(bundle.session).source.0].is_asked = true;
        }
        if is_priced {
            self.mark_bottlenecks(&mut picture);
        }
        let is_copied = |mark: &Mark| matches!(mark, Mark::Number(text, _) if text.contains('◆'));
        if picture
            .links
            .iter()
            .flat_map(|look| &look.marks)
            .any(is_copied)
        {
            picture.legend.push(Key::Remark(say!(legend_shared)));
        }
        if picture.links.iter().any(|look| look.is_overloaded) {
            picture.legend.push(Key::Overloaded(say!(legend_over)));
        }
        picture
    }

    /// Prices that have fallen far behind share the ramp's lowest colour.
    fn price_key(&self, ends: [f64; 2]) -> Key {
        let [low, high] = ends.map(|price| self.unit.write(price));
        let is_below = |link| self.price(link) < 0.99 * ends[0];
        let sign = if self.scenario.link_ids().any(is_below) {
            "≤"
        } else {
            ""
        };
        Key::Price(format!("{sign}{low}"), high)
    }

    /// What the picture shows at a step about `subject`.
    pub fn shown(&self, subject: Subject) -> Subject {
        self.pinned().unwrap_or(subject)
    }

    /// The receiver whose part the picture shows in place of the flow that was found.
    pub fn shown_receiver(&self) -> Option<NodeId> {
        let (node, _) = self.chosen_receiver()?;
        (self.shown(Subject::Offer) == Subject::Flow).then_some(node)
    }

    fn pinned(&self) -> Option<Subject> {
        let has_flow = self.current.is_some() && !self.state.is_calm();
        match self.state.lens() {
            Lens::Price => Some(Subject::Prices),
            Lens::Flow => Some(Subject::Flow),
            Lens::Load => Some(Subject::Loads),
            Lens::Step if has_flow && self.chosen_receiver().is_some() => Some(Subject::Flow),
            Lens::Step
            | Lens::Coefficients
            | Lens::Capacity
            | Lens::Number
            | Lens::Cut
            | Lens::Trees => self.state.is_calm().then_some(Subject::Prices),
        }
    }

    fn mark(&self, subject: Subject, link: LinkId, busiest: LinkId) -> Option<Mark> {
        let is_used = self.share(link) > 0.0;
        let is_paid = self.sent_on_edge(link) > 0.0;
        let price = || self.unit.write(self.price(link));
        let (text, emphasis) = match subject {
            Subject::Prices => (price(), Emphasis::Plain),
            Subject::Offer if is_used => (price(), Emphasis::Paid),
            Subject::Raised if is_paid => (format!("▲{}", price()), Emphasis::Raised),
            Subject::Offer | Subject::Raised => (price(), Emphasis::Quiet),
            Subject::Sent if is_used => (format!("+{}", amount(self.sent(link))), Emphasis::Sent),
            Subject::Sent => return None,
            Subject::Flow => (self.rate_label(link)?, Emphasis::Sent),
            Subject::Loads => {
                // Where many pipes are overloaded, only the fullest raises the alarm.
                let is_over = Band::is_over(self.load(link)) && self.scenario.edge(link) == busiest;
                (
                    load(self.loads(link).sum()),
                    if is_over {
                        Emphasis::Alarm
                    } else {
                        Emphasis::Plain
                    },
                )
            }
        };
        Some(Mark::Number(text, emphasis))
    }

    /// The rate of the flow, or of the selected receiver's part in it.
    fn rate_label(&self, link: LinkId) -> Option<String> {
        let current = self.current.as_ref()?;
        let flow = self
            .chosen_receiver()
            .map_or(&*current.flow, |chosen| chosen.1);
        let sign = if current.is_shared(link) { "◆ " } else { "" };
        let rate = flow.share(link) * current.size;
        (rate > 0.0).then(|| format!("{sign}{}", amount(rate)))
    }

    fn draw_flow(&self, subject: Subject, picture: &mut Picture) {
        let Some(current) = &self.current else { return };
        let receiver = self.chosen_receiver().filter(|_| subject == Subject::Flow);
        let flow = receiver.map_or(&*current.flow, |chosen| chosen.1);
        picture.show_flow(self.scenario, current.session, flow);
        picture.legend.push(Key::Flow(match receiver {
            Some((node, _)) => say!(legend_flow_to, receiver = self.scenario.node_name(node)),
            None => say!(legend_flow, session = current.name),
        }));
    }

    /// A bottleneck is a link whose whole capacity is worth most. A thin link
    /// that no one uses may have a higher price, and limits nothing.
    pub fn bottlenecks(&self) -> Vec<LinkId> {
        let network = &**self.scenario;
        let worth = |link: LinkId| self.ln_prices()[link.0] + network.link(link).capacity.ln();
        let most = network.link_ids().map(worth).fold(f64::MIN, f64::max);
        let top = network.edges().filter(|&link| worth(link) > most - TIE);
        let stands_out =
            |top: &Vec<_>| top.len() <= MOST_BOTTLENECKS.min(network.edges().count() - 1);
        Some(top.collect()).filter(stands_out).unwrap_or_default()
    }

    fn mark_bottlenecks(&self, picture: &mut Picture) {
        let top = self.bottlenecks();
        for link in &top {
            picture.links[link.0].glows = true;
            picture.links[link.0].weight += 2.0;
        }
        if !top.is_empty() {
            let names = listed(top.iter().map(|&link| edge_name(self.scenario, link)));
            let key = Key::Glow(say!(legend_bottleneck, links = names));
            picture.legend.insert(1, key);
        }
    }
}
