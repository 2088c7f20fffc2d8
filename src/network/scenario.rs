//! A network that is ready to be solved.

use super::{Draft, LinkId, NetworkError, NodeId, SessionId};
use std::collections::HashMap;
use std::ops::Deref;

/// A checked [`Draft`] with at least one session, in which every receiver can
/// be reached from its source. It cannot be changed, so it stays valid.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    draft: Draft,
    leaving: Vec<Vec<LinkId>>,
    entering: Vec<Vec<LinkId>>,
}

impl Scenario {
    /// Validates `draft`.
    pub fn new(draft: Draft) -> Result<Self, NetworkError> {
        draft.check()?;
        if draft.sessions.is_empty() {
            return Err(NetworkError::NoSession);
        }
        let mut leaving = vec![Vec::new(); draft.nodes.len()];
        let mut entering = leaving.clone();
        for (id, link) in draft.link_ids().zip(&draft.links) {
            leaving[link.from.0].push(id);
            entering[link.to.0].push(id);
        }
        let scenario = Self {
            draft,
            leaving,
            entering,
        };
        let (reach, mut reached) = (scenario.reach(), HashMap::new());
        for id in scenario.session_ids() {
            let source = scenario.session(id).source;
            scenario.check_reach(id, reached.entry(source).or_insert_with(|| reach(source)))?;
        }
        Ok(scenario)
    }

    /// The links that start at `node`.
    pub fn leaving(&self, node: NodeId) -> &[LinkId] {
        &self.leaving[node.0]
    }

    /// The links that end at `node`.
    pub fn entering(&self, node: NodeId) -> &[LinkId] {
        &self.entering[node.0]
    }

    fn check_reach(&self, id: SessionId, reached: &[bool]) -> Result<(), NetworkError> {
        let session = &self.sessions[id.0];
        if session.receivers.is_empty() {
            return Err(NetworkError::NoReceiver(id.number()));
        }
        match session
            .receivers
            .iter()
            .find(|receiver| !reached[receiver.0])
        {
            Some(&receiver) => Err(NetworkError::Unreachable {
                session: id.number(),
                from: self.node_name(session.source).into(),
                to: self.node_name(receiver).into(),
            }),
            None => Ok(()),
        }
    }
}

impl Deref for Scenario {
    type Target = Draft;

    fn deref(&self) -> &Draft {
        &self.draft
    }
}
