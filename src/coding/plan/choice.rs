//! Choosing the packet unit.

use super::budget::Budget;
use super::rounding::round;
use super::schedule::schedule;
use super::{Plan, SessionPlan};
use crate::coding::{CodingError, limits};
use crate::network::Scenario;

/// A share of the rate that is not worth a larger generation.
const ACCEPTABLE_LOSS: f64 = 0.02;
/// How often the unit is halved when no link can hold even one packet.
const HALVINGS: usize = 16;

/// Rounds a flow to whole packets, at most `max_size` source packets a session.
///
/// `flows[session][link]` should fit the capacities and carry `lambda` × demand to
/// every receiver; what it does not carry counts as lost. The result is the
/// smallest generation that serves every session and loses little, or else the best.
///
/// One packet stands for the same rate, the unit, on every link. The units tried are the
/// largest rate divided by 1, 1.5, 2 and so on, so a better rounding may exist. If the
/// budget runs out once a plan serves every session, that plan is kept.
///
/// ```
/// use butterfly_lab::{coding::plan, network::presets::preset};
/// let plan = plan(&preset("butterfly").unwrap(), 2.0, &[vec![1.0; 9]], 12).unwrap();
/// assert_eq!((plan.sessions[0].size, plan.lost_share()), (2, 0.0));
/// ```
pub fn plan(
    scenario: &Scenario,
    lambda: f64,
    flows: &[Vec<f64>],
    max_size: usize,
) -> Result<Plan, CodingError> {
    let mut planner = Planner::new(scenario, lambda, flows, max_size)?;
    let top_rate = planner.rates.iter().copied().fold(0.0, f64::max);
    let mut best = planner.with_unit(top_rate)?;
    // Half steps matter when a capacity, not the rate, is what the unit must divide.
    for halves in 3..=2 * max_size + 1 {
        if best.starved().is_empty() && best.lost_share() <= ACCEPTABLE_LOSS {
            break;
        }
        match planner.with_unit(top_rate / (halves as f64 / 2.0)) {
            Ok(plan) if beats(&plan, &best) => best = plan,
            Ok(_) => {}
            Err(_) if best.starved().is_empty() => break,
            Err(error) => return Err(error),
        }
    }
    let mut unit = top_rate / max_size as f64;
    for _ in 0..HALVINGS {
        if best.starved().len() == best.sessions.len() {
            unit /= 2.0;
            best = planner.with_unit(unit)?;
        }
    }
    best.check(scenario)?;
    Ok(best)
}

fn beats(larger: &Plan, best: &Plan) -> bool {
    let (starved, lost) = (larger.starved().len(), larger.lost_share());
    let gains = lost <= ACCEPTABLE_LOSS || lost < best.lost_share() - ACCEPTABLE_LOSS / 2.0;
    starved < best.starved().len() || (starved == best.starved().len() && gains)
}

struct Planner<'a> {
    scenario: &'a Scenario,
    flows: &'a [Vec<f64>],
    rates: Vec<f64>,
    max_size: usize,
    budget: Budget,
}

impl<'a> Planner<'a> {
    fn new(
        scenario: &'a Scenario,
        lambda: f64,
        flows: &'a [Vec<f64>],
        max_size: usize,
    ) -> Result<Self, CodingError> {
        if !(1..=limits::GENERATION).contains(&max_size) {
            return Err(CodingError::Generation(max_size));
        }
        let rates: Vec<_> = scenario
            .sessions
            .iter()
            .map(|session| lambda * session.demand)
            .collect();
        let usable = |flow: &Vec<f64>| {
            flow.len() == scenario.links.len() && flow.iter().all(|load| load.is_finite())
        };
        let valid = flows.len() == rates.len()
            && flows.iter().all(usable)
            && rates.iter().all(|&rate| rate >= f64::MIN_POSITIVE)
            && rates.iter().sum::<f64>().is_finite();
        if !valid {
            return Err(CodingError::Flow);
        }
        Ok(Self {
            scenario,
            flows,
            rates,
            max_size,
            budget: Budget::new(),
        })
    }

    fn with_unit(&mut self, unit: f64) -> Result<Plan, CodingError> {
        let (scenario, budget) = (self.scenario, &mut self.budget);
        let (allocations, mut spare) = round(
            scenario,
            self.flows,
            &self.rates,
            unit,
            self.max_size,
            budget,
        )?;
        let mut sessions = Vec::new();
        for (id, allocation) in scenario.session_ids().zip(allocations) {
            let size = allocation.size;
            let scheduled = schedule(scenario, id, allocation, &mut spare, budget)?;
            sessions.push(SessionPlan {
                size,
                flow_rate: self.rates[id.0],
                schedule: scheduled.bursts,
                acyclic: scheduled.acyclic,
                starters: scheduled.starters,
            });
        }
        let unit = largest_unit(scenario, &sessions).unwrap_or(unit);
        Ok(Plan { unit, sessions })
    }
}

/// The unit at which the packets just fit the capacities and no session exceeds
/// its flow. This wins back slack, and pays for starters on a full link.
fn largest_unit(scenario: &Scenario, sessions: &[SessionPlan]) -> Option<f64> {
    let mut unit = f64::INFINITY;
    let mut used = vec![0; scenario.links.len()];
    for session in sessions {
        unit = unit.min(session.flow_rate / session.size as f64);
        for burst in &session.schedule {
            used[scenario.edge(burst.link).0] += burst.packets;
        }
    }
    for (link, packets) in scenario.links.iter().zip(used) {
        unit = unit.min(link.capacity / packets as f64);
    }
    unit.is_finite().then_some(unit)
}
