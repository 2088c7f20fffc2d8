//! Algorithm 5: flow shifting, which rids a flow of its slivers.

use super::{Route, UnitFlow, routes};
use crate::network::{LinkId, Scenario, SessionId};

/// One path of a conceptual flow, with what it carries before and after shifting.
#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    pub links: Vec<LinkId>,
    pub before: f64,
    /// 0 if the path is dropped.
    pub after: f64,
}

/// The w paths to one receiver, and the threshold 1/(2w²) below which they go.
#[derive(Clone, Debug, PartialEq)]
pub struct ReceiverShift {
    pub paths: Vec<Path>,
    pub threshold: f64,
}

/// A flow after shifting. Less than half of each conceptual flow is dropped, so
/// its cost and its shares are at most twice what they were.
#[derive(Clone, Debug, PartialEq)]
pub struct Shift {
    pub receivers: Vec<ReceiverShift>,
    pub flow: UnitFlow,
}

impl Shift {
    /// Shifts `flow`, a unit multicast of `session`.
    pub fn new(scenario: &Scenario, session: SessionId, flow: &UnitFlow) -> Self {
        let links = scenario.links.len();
        let routes = routes(scenario, session, flow).into_iter();
        let receivers: Vec<_> = routes.map(ReceiverShift::new).collect();
        let mut shares = vec![0.0f64; links];
        for receiver in &receivers {
            for &(link, share) in receiver.conceptual(links).shares() {
                shares[link.0] = shares[link.0].max(share);
            }
        }
        let shifted = Self {
            receivers,
            flow: UnitFlow::new(&shares),
        };
        if shifted.dropped() == 0 {
            Self {
                flow: flow.clone(),
                ..shifted
            }
        } else {
            shifted
        }
    }

    /// How many paths were dropped.
    pub fn dropped(&self) -> usize {
        self.receivers
            .iter()
            .flat_map(|receiver| &receiver.paths)
            .filter(|path| path.after == 0.0)
            .count()
    }

    /// The most paths that any receiver had, w_max.
    pub fn most_paths(&self) -> usize {
        self.receivers
            .iter()
            .map(|receiver| receiver.paths.len())
            .max()
            .unwrap_or(1)
    }
}

impl ReceiverShift {
    fn new(routes: Vec<Route>) -> Self {
        let path = |Route { links, share }| Path {
            links,
            before: share,
            after: 0.0,
        };
        let mut paths: Vec<_> = routes.into_iter().map(path).collect();
        let threshold = 0.5 / (paths.len() * paths.len()) as f64;
        let stays = |path: &Path| path.before >= threshold;
        let kept: f64 = paths
            .iter()
            .filter(|path| stays(path))
            .map(|path| path.before)
            .sum();
        for path in paths.iter_mut().filter(|path| stays(path)) {
            path.after = path.before / kept;
        }
        Self { paths, threshold }
    }

    /// The receiver's conceptual flow after shifting, in a network of so many `links`.
    pub fn conceptual(&self, links: usize) -> UnitFlow {
        let mut shares = vec![0.0; links];
        for path in &self.paths {
            path.links
                .iter()
                .for_each(|link| shares[link.0] += path.after);
        }
        UnitFlow::new(&shares)
    }
}
