//! Where a flow codes: the links on which receivers share one mix, and what that saves.

use super::Current;
use butterfly_lab::figures::drawing::{Emphasis, Key, Mark, Picture};
use butterfly_lab::network::{Draft, LinkId};
use butterfly_lab::numbers::amount;
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::tolerance::BINDING;
use butterfly_lab::say;

impl Current {
    /// The links that carry a mix. On the other shared links a copy serves all receivers.
    pub fn mixed_links(&self, network: &Draft) -> Vec<LinkId> {
        let is_mixed = |&link: &LinkId| {
            self.is_shared(link) && (self.merges(network, link) || self.interleaves(network, link))
        };
        self.used().filter(is_mixed).collect()
    }

    /// Marks the numbers of those links, and says what they save against a stream for each receiver.
    pub fn mark_mixes(&self, network: &Draft, picture: &mut Picture) {
        let links = self.mixed_links(network);
        for link in &links {
            let look = &mut picture.links[link.0];
            look.weight += 1.0;
            if let [Mark::Number(text, emphasis)] = &mut look.marks[..] {
                *text = format!("⊕{}", text.trim_start_matches("◆ "));
                *emphasis = Emphasis::Mixed;
            }
        }
        if !links.is_empty() {
            let saved = |&link: &LinkId| self.sum(link) - self.flow.share(link);
            let saved = amount(links.iter().map(saved).sum::<f64>() * self.size);
            let remark = say!(legend_mixed, saved = saved);
            picture.legend.push(Key::Remark(remark));
        }
    }

    fn used(&self) -> impl Iterator<Item = LinkId> {
        self.flow.shares().iter().map(|&(link, _)| link)
    }

    /// Whether `link` passes on more than it holds of what arrives by different links,
    /// as in the middle of the butterfly.
    fn merges(&self, network: &Draft, link: LinkId) -> bool {
        let node = network.link(link).from;
        let inlets = self.used().filter(|&it| network.link(it).to == node);
        let inlets: Vec<_> = inlets.collect();
        // What a receiver takes over `link`, and cannot have had from the other inlets.
        let needed = |inlet: LinkId, part: &UnitFlow| {
            let others = inlets.iter().filter(|&&other| other != inlet);
            part.share(link) - others.map(|&other| part.share(other)).sum::<f64>()
        };
        let passed = |&inlet: &LinkId| {
            let needs = self.conceptual.iter().map(|part| needed(inlet, part));
            needs.fold(0.0, f64::max)
        };
        inlets.iter().map(passed).sum::<f64>() > self.flow.share(link) + BINDING
    }

    /// Whether `link` and another from its node have some receivers in common and each has
    /// others too, as at the source of a combination network.
    fn interleaves(&self, network: &Draft, link: LinkId) -> bool {
        let node = network.link(link).from;
        let has_receiver = |other: LinkId, uses: [bool; 2]| {
            let mut parts = self.conceptual.iter();
            parts.any(|part| [link, other].map(|it| part.share(it) > BINDING) == uses)
        };
        let mut siblings = self.used().filter(|&it| network.link(it).from == node);
        siblings.any(|other| {
            let kinds = [[true, true], [true, false], [false, true]];
            kinds.into_iter().all(|uses| has_receiver(other, uses))
        })
    }
}
