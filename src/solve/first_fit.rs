//! Admission without prices: any request gets in that fits in what is left of the capacities.

use super::{SolveError, State};
use crate::network::{Draft, Scenario, SessionId, limits};
use crate::oracle::policy::Policy;
use crate::oracle::tolerance::{FULL, NOISE};
use crate::oracle::{AnyOracle, OracleKind, UnitFlow};
use std::rc::Rc;

/// Finds the flows of one session's requests.
///
/// Room only shrinks. So a flow is the best for as long as it fits, and once none fits, none will.
#[derive(Debug)]
pub struct FirstFit {
    session: SessionId,
    size: f64,
    oracle: OracleKind,
    latest: Option<Rc<UnitFlow>>,
    is_blocked: bool,
}

impl FirstFit {
    /// For requests of `size`.
    pub fn new(session: SessionId, size: f64, oracle: OracleKind) -> Self {
        Self {
            session,
            size,
            oracle,
            latest: None,
            is_blocked: false,
        }
    }

    /// The flow with the least Σ f_e that fits beside the loads of `state`, if any fits.
    pub fn flow(
        &mut self,
        network: &Draft,
        state: &State,
    ) -> Result<Option<Rc<UnitFlow>>, SolveError> {
        // Loads are long sums, and their rounding must not turn away the request that fills a link.
        let room = |link| network.link(link).capacity * (1.0 + NOISE) - state.load(network, link);
        let fits = |flow: &Rc<UnitFlow>| {
            let mut shares = flow.on_edges(network);
            shares.all(|(edge, share)| share * self.size <= room(edge))
        };
        if self.is_blocked || self.latest.as_ref().is_some_and(fits) {
            return Ok(self.latest.clone());
        }
        let share = |link| (room(link) / self.size).min(1.0);
        let is_open = |&link: &_| {
            room(link) > FULL * network.link(link).capacity
                && limits::AMOUNTS.contains(&share(link))
        };
        let open: Vec<_> = network.link_ids().filter(is_open).collect();
        let mut residual = Draft {
            sessions: vec![network.session(self.session).clone()],
            ..network.clone()
        };
        open.iter()
            .for_each(|&link| residual.links[link.0].capacity = share(link));
        residual.retain_links(|link, _| is_open(&link));
        self.latest = shortest(residual, self.oracle)?.map(|flow| {
            let shares = flow.shares().iter();
            let shares = shares.map(|&(link, share)| (open[link.0], share));
            Rc::new(UnitFlow::sparse(shares.collect()))
        });
        self.is_blocked = self.latest.is_none();
        Ok(self.latest.clone())
    }
}

/// The unit flow of the only session with the least Σ f_e, if the capacities hold one.
fn shortest(network: Draft, kind: OracleKind) -> Result<Option<Rc<UnitFlow>>, SolveError> {
    let only = SessionId(0);
    let holds = |network: &Scenario| network.min_cuts(only).iter().all(|&cut| cut >= 1.0);
    let ln_prices = vec![0.0; network.links.len()];
    let scenario = Scenario::new(network).ok().filter(holds);
    let oracle = scenario.and_then(|it| AnyOracle::new(kind, &it, only, 1.0, Policy::default()));
    let answer = oracle.map(|mut oracle| oracle.answer(&ln_prices));
    Ok(answer.transpose()?.map(|answer| answer.flow))
}
