//! Edges: a link alone, or two opposite links that draw on one capacity and have one price.

use super::{Draft, Link, LinkId, NetworkError, NodeId};
use std::collections::{HashMap, VecDeque};

impl Link {
    /// The same link, the other way.
    pub fn reversed(self) -> Self {
        Self {
            from: self.to,
            to: self.from,
            ..self
        }
    }

    fn likeness(self) -> (NodeId, NodeId, u64, u64) {
        // Adding 0 turns a cost of −0 into 0.
        let [capacity, cost] = [self.capacity, self.cost + 0.0].map(f64::to_bits);
        (self.from, self.to, capacity, cost)
    }
}

impl Draft {
    /// The link that stands for the edge of `link`: the first of its directions.
    pub fn edge(&self, link: LinkId) -> LinkId {
        self.link(link).shares_with.unwrap_or(link).min(link)
    }

    /// One link for each capacity. The paper's m counts these.
    pub fn edges(&self) -> impl Iterator<Item = LinkId> {
        self.link_ids().filter(|&link| self.edge(link) == link)
    }

    /// `link`, and the opposite one if it shares its capacity.
    pub fn directions(&self, link: LinkId) -> impl Iterator<Item = LinkId> + use<> {
        std::iter::once(link).chain(self.link(link).shares_with)
    }

    /// The sum of a `value` over the directions of `link`.
    pub fn both_ways(&self, link: LinkId, value: impl Fn(LinkId) -> f64) -> f64 {
        self.directions(link).map(value).sum()
    }

    /// Whether some capacity is shared.
    pub fn has_shared_links(&self) -> bool {
        self.links.iter().any(|link| link.shares_with.is_some())
    }

    /// How many edges have a capacity that both directions share.
    pub fn shared_edge_count(&self) -> usize {
        self.links.len() - self.edges().count()
    }

    /// Whether all edges have.
    pub fn has_only_shared_links(&self) -> bool {
        self.has_shared_links() && self.links.iter().all(|link| link.shares_with.is_some())
    }

    /// Makes the same `change` to each direction of `link`, if there is such a link.
    pub fn change_edge(&mut self, link: LinkId, change: impl Fn(&mut Link)) -> Option<()> {
        self.links.get(link.0)?;
        self.directions(link)
            .for_each(|way| change(&mut self.links[way.0]));
        Some(())
    }

    /// Keeps the links that `keeps` accepts. A direction that is left alone has its capacity to itself.
    pub fn retain_links(&mut self, keeps: impl Fn(LinkId, &Link) -> bool) {
        let mut kept = (0..).map(LinkId);
        let renumber = |(id, link)| keeps(id, link).then(|| kept.next()).flatten();
        let ids: Vec<_> = self.link_ids().zip(&self.links).map(renumber).collect();
        let links = self.links.iter().zip(&ids).filter(|(_, id)| id.is_some());
        let moved = |(link, _): (&Link, _)| Link {
            shares_with: link.shares_with.and_then(|other| ids[other.0]),
            ..*link
        };
        self.links = links.map(moved).collect();
    }

    /// Lets each of `links` share its capacity with an opposite one among them, of the same
    /// capacity and cost. Returns those that have none.
    pub fn pair_up(&mut self, links: impl IntoIterator<Item = LinkId>) -> Vec<LinkId> {
        let mut waiting = HashMap::<_, VecDeque<_>>::new();
        for id in links {
            let link = *self.link(id);
            let opposites = waiting.get_mut(&link.reversed().likeness());
            match opposites.and_then(VecDeque::pop_front) {
                Some(opposite) => self.tie(opposite, id),
                None => waiting.entry(link.likeness()).or_default().push_back(id),
            }
        }
        let mut alone: Vec<_> = waiting.into_values().flatten().collect();
        alone.sort();
        alone
    }

    /// Makes a shared edge of each of `links`: with its opposite among them, or else with a new last link.
    /// Two opposite links that differ are an error, as either could state the edge's capacity.
    pub fn share(&mut self, links: &[LinkId]) -> Result<(), NetworkError> {
        let is_alone = |&id: &LinkId| self.link(id).shares_with.is_none();
        let unshared: Vec<_> = links.iter().copied().filter(is_alone).collect();
        let mut earlier = HashMap::new();
        for id in self.pair_up(unshared) {
            let Link { from, to, .. } = *self.link(id);
            if let Some(&opposite) = earlier.get(&(to, from)) {
                return Err(NetworkError::UnequalDirections {
                    links: [opposite, id].map(LinkId::number),
                    ends: [to, from].map(|node| self.node_name(node).into()),
                });
            }
            earlier.insert((from, to), id);
            self.add_opposite(id);
        }
        Ok(())
    }

    /// [`Self::share`] for all links.
    pub fn share_all(&mut self) -> Result<(), NetworkError> {
        self.share(&Vec::from_iter(self.link_ids()))?;
        self.check()
    }

    /// Gives every link its whole capacity.
    pub fn unshare_all(&mut self) {
        self.links
            .iter_mut()
            .for_each(|link| link.shares_with = None);
    }

    /// Adds the other direction of `link` as the last link, on the same capacity.
    pub fn add_opposite(&mut self, link: LinkId) {
        self.links.push(self.link(link).reversed());
        self.tie(link, LinkId(self.links.len() - 1));
    }

    fn tie(&mut self, one: LinkId, other: LinkId) {
        self.links[one.0].shares_with = Some(other);
        self.links[other.0].shares_with = Some(one);
    }

    pub(super) fn check_sharing(&self, id: LinkId) -> Result<(), NetworkError> {
        let link = self.link(id);
        let mirrored = Link {
            shares_with: Some(id),
            ..link.reversed()
        };
        match link.shares_with {
            Some(other) if self.links.get(other.0) != Some(&mirrored) => {
                Err(NetworkError::NoOpposite(id.number()))
            }
            _ => Ok(()),
        }
    }
}
