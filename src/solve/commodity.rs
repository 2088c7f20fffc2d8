//! What one oracle call routes: a session or, in a demand matrix, all of a source's.

use super::{OracleKind, SolveError, WeightedFlow};
use crate::network::{Draft, LinkId, MaxFlow, NodeId, Scenario, SessionId, limits};
use crate::numbers::count;
use crate::oracle::policy::{BUNDLE_RANGE, Policy};
use crate::oracle::{AnyOracle, Bundle, UnitFlow};
use crate::say;
use std::collections::HashMap;
use std::rc::Rc;

/// One session, or a *bundle* of sessions with one source and one receiver each.
#[derive(Clone, Debug, PartialEq)]
pub struct Commodity {
    /// Among the scenario's commodities.
    pub place: usize,
    /// In file order. The first names the commodity in a trace.
    pub sessions: Vec<SessionId>,
    /// Of all of them together.
    pub demand: f64,
    pub is_bundle: bool,
}

impl Commodity {
    /// The commodities of `network`, in the order of their first sessions.
    pub fn all(network: &Draft) -> Vec<Self> {
        let mut sent = vec![0.0; network.nodes.len()];
        network
            .sessions
            .iter()
            .for_each(|it| sent[it.source.0] += it.demand);
        let (mut all, mut places) = (Vec::new(), HashMap::new());
        for (id, session) in network.session_ids().zip(&network.sessions) {
            let is_bundle = Self::is_bundled(network, id);
            let mut place = all.len();
            if is_bundle {
                let smallness = libm::log(sent[session.source.0] / session.demand);
                let tier = (smallness / libm::log(BUNDLE_RANGE)) as u32;
                place = *places.entry((session.source, tier)).or_insert(place);
            }
            if place == all.len() {
                all.push(Self {
                    place,
                    sessions: Vec::new(),
                    demand: 0.0,
                    is_bundle,
                });
            }
            all[place].sessions.push(id);
            all[place].demand += session.demand;
        }
        all
    }

    /// Whether `session` is part of a bundle.
    pub fn is_bundled(network: &Draft, session: SessionId) -> bool {
        network.has_many_sessions() && network.session(session).receivers.len() == 1
    }

    /// Its first session.
    pub fn session(&self) -> SessionId {
        self.sessions[0]
    }

    /// Its oracle for a rate of `size`, unless no flow can carry that much.
    pub fn oracle(
        &self,
        scenario: &Rc<Scenario>,
        kind: OracleKind,
        size: f64,
        policy: Policy,
    ) -> Option<AnyOracle> {
        match self.is_bundle {
            true => Some(AnyOracle::Bundle(self.unicasts(scenario, size))),
            false => AnyOracle::new(kind, scenario, self.session(), size, policy),
        }
    }

    /// The oracle that sends each receiver its session's share of `size` on its own.
    pub(super) fn unicasts(&self, scenario: &Rc<Scenario>, size: f64) -> Bundle {
        let sessions = self.sessions.iter().map(|&id| scenario.session(id));
        let sinks = sessions.flat_map(|session| {
            let share = session.demand / self.demand;
            session.receivers.iter().map(move |&node| (node, share))
        });
        Bundle::new(scenario, self.source(scenario), sinks.collect(), size)
    }

    fn source(&self, network: &Draft) -> NodeId {
        network.session(self.session()).source
    }

    /// Each session's part in sending `rate` on the commodity's `flow`.
    pub fn split(&self, network: &Draft, flow: &Rc<UnitFlow>, rate: f64) -> Vec<WeightedFlow> {
        if !self.is_bundle {
            let (session, flow) = (self.session(), flow.clone());
            return vec![WeightedFlow {
                session,
                flow,
                rate,
            }];
        }
        let (links, mut left): (Vec<_>, Vec<_>) = flow.shares().iter().copied().unzip();
        let ends = links.iter().map(|&link| network.link(link));
        let mut max_flow = MaxFlow::over(network.nodes.len(), ends.map(|it| (it.from, it.to)));
        // What is left for the last has lost digits, so the largest goes last.
        let mut sessions = self.sessions.clone();
        sessions.sort_by(|&a, &b| {
            network
                .session(a)
                .demand
                .total_cmp(&network.session(b).demand)
        });
        let part = |id| {
            let session = network.session(id);
            let share = session.demand / self.demand;
            let got = max_flow.run(&left, session.source, session.receivers[0], share);
            let mut shares = Vec::new();
            for (place, left) in left.iter_mut().enumerate() {
                let taken = max_flow.flow(LinkId(place));
                if taken > 0.0 {
                    *left -= taken;
                    shares.push((links[place], taken / got));
                }
            }
            WeightedFlow {
                session: id,
                flow: Rc::new(UnitFlow::sparse(shares)),
                rate: rate * share,
            }
        };
        sessions.into_iter().map(part).collect()
    }
}

/// `loads[commodity][link]` that carry `lambda` times every demand, as `flows[session][link]`.
pub fn by_session(network: &Draft, lambda: f64, loads: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    let mut flows = vec![Vec::new(); network.sessions.len()];
    for (commodity, loads) in Commodity::all(network).iter().zip(loads) {
        let rate = lambda * commodity.demand;
        if !commodity.is_bundle {
            flows[commodity.session().0] = loads;
            continue;
        }
        let shares: Vec<_> = loads.iter().map(|load| load / rate).collect();
        for part in commodity.split(network, &Rc::new(UnitFlow::new(&shares)), rate) {
            flows[part.session.0] = vec![0.0; loads.len()];
            part.flow.add_to(&mut flows[part.session.0], part.rate);
        }
    }
    flows
}

/// Refuses a scenario whose oracles would not fit in memory.
pub(super) fn check_size(network: &Draft) -> Result<(), SolveError> {
    let sessions = network.multicast_count();
    let most = limits::MULTICAST_LINKS / network.links.len();
    if sessions > most {
        let reason = say!(
            error_too_many_multicasts,
            sessions = count(sessions),
            links = count(network.links.len()),
            limit = count(most)
        );
        return Err(SolveError::Refused(reason.to_string()));
    }
    Ok(())
}
