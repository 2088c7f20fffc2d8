//! Visiting the packets in order of time.

use super::choice::{Candidate, Choice};
use super::frontier::{Frontier, unit_vector};
use super::{Construction, Decision, DecisionKind, PathId, Pick, paths};
use crate::coding::wiring::{Wire, Wiring};
use crate::coding::{CodingError, Field, Plan, limits};
use crate::network::{Scenario, SessionId};

/// Builds a code for `plan`, in which the reader's `picks` overrule the construction.
///
/// Without picks, every receiver decodes if `field` has at least as many elements
/// as its session has receivers. A packet on the paths of t receivers takes
/// O(t·h·(h + t)) products.
///
/// ```
/// use butterfly_lab::coding::{Channel, Field, construct, plan};
/// let butterfly = butterfly_lab::network::presets::preset("butterfly").unwrap();
/// let plan = plan(&butterfly, 2.0, &[vec![1.0; 9]], 12).unwrap();
/// let code = construct(&butterfly, &plan, Field::Gf2, &[]).unwrap();
/// let trace = code.send(&butterfly, &plan, "Hello", &Channel::default()).unwrap();
/// assert_eq!(trace.generations[0].receivers[1].text(), Some("Hello"));
/// ```
pub fn construct(
    scenario: &Scenario,
    plan: &Plan,
    field: Field,
    picks: &[Pick],
) -> Result<Construction, CodingError> {
    plan.check(scenario)?;
    let mut builder = Builder {
        field,
        picks,
        decisions: Vec::new(),
        first: 0,
        frontiers: Vec::new(),
        search_steps: limits::SEARCH_STEPS,
    };
    let mut steps = 0;
    for id in scenario.session_ids() {
        let (session, part) = (scenario.session(id), &plan.sessions[id.0]);
        let wiring = Wiring::new(scenario, session, part);
        // What could not be sent is not worth building.
        steps += wiring.steps(&session.receivers, wiring.size);
        if steps > limits::STEPS {
            return Err(CodingError::TooLarge);
        }
        let paths = paths::by_wire(scenario, session, part, &wiring)?;
        builder.first = builder.decisions.len();
        builder.frontiers = session
            .receivers
            .iter()
            .map(|_| Frontier::new(wiring.size))
            .collect();
        for (wire, paths) in wiring.wires.iter().zip(paths) {
            builder.decide(id, &wiring, wire, paths);
        }
    }
    Ok(Construction {
        field,
        decisions: builder.decisions,
    })
}

struct Builder<'a> {
    field: Field,
    picks: &'a [Pick],
    decisions: Vec<Decision>,
    /// Where the current session's decisions start.
    first: usize,
    /// One for each of its receivers.
    frontiers: Vec<Frontier>,
    /// What is left for trying combinations one by one.
    search_steps: u64,
}

impl Builder<'_> {
    fn decide(&mut self, session: SessionId, wiring: &Wiring, wire: &Wire, paths: Vec<PathId>) {
        let (places, mut inputs) = self.inputs(wiring, wire, &paths);
        let (sent, kind, choice) = if inputs.len() > 1 {
            let choice = self.choice(inputs, &paths);
            let (best, kind) = choice.best(&mut self.search_steps);
            match self.picked(&choice, &best) {
                Some(picked) if kind == DecisionKind::Safe => {
                    (picked, DecisionKind::Picked, Some((choice, best)))
                }
                // Where no mix is safe, it is the construction that is stuck, whichever is sent.
                Some(picked) => (picked, kind, Some((choice, best))),
                None => (choice.candidate(best.clone()), kind, Some((choice, best))),
            }
        } else {
            let forwarded = Candidate {
                vector: inputs.pop().unwrap_or_else(|| vec![0; wiring.size]),
                breaks: Vec::new(),
                local: vec![1],
            };
            (forwarded, DecisionKind::Forwarded, None)
        };
        for &PathId { receiver, path } in &paths {
            let frontier = &mut self.frontiers[receiver];
            frontier.wires[path] = Some(self.decisions.len() - self.first);
            if kind != DecisionKind::Forwarded {
                frontier.replace(self.field, path, &sent.vector);
            }
        }
        self.decisions.push(Decision {
            session,
            link: wire.link,
            slot: wire.slot,
            paths,
            sent,
            kind,
            places,
            choice,
        });
    }

    /// The places and vectors of what `wire` mixes. The source mixes all its packets,
    /// and a relay the different ones that the paths bring.
    fn inputs(&self, wiring: &Wiring, wire: &Wire, paths: &[PathId]) -> (Vec<usize>, Vec<Vec<u8>>) {
        let Some(arrived) = wiring.inputs(wire) else {
            let size = wiring.size;
            return (0..size)
                .map(|place| (place, unit_vector(size, place)))
                .unzip();
        };
        let mut is_brought = vec![false; arrived.len()];
        for id in paths {
            let latest = self.frontiers[id.receiver].wires[id.path];
            if let Some(place) = latest.and_then(|wire| arrived.binary_search(&wire).ok()) {
                is_brought[place] = true;
            }
        }
        // A packet that no path needs repeats the node's first.
        if let (Some(first), []) = (is_brought.first_mut(), paths) {
            *first = true;
        }
        let (mut places, mut inputs) = (Vec::new(), Vec::new());
        for place in (0..arrived.len()).filter(|&place| is_brought[place]) {
            let vector = &self.decisions[self.first + arrived[place]].sent.vector;
            if !inputs.contains(vector) {
                places.push(place);
                inputs.push(vector.clone());
            }
        }
        (places, inputs)
    }

    fn choice(&self, inputs: Vec<Vec<u8>>, paths: &[PathId]) -> Choice {
        let test = |&PathId { receiver, path }: &PathId| {
            let test = self.frontiers[receiver].test(path)?;
            let products = inputs.iter().map(|input| self.field.dot(test, input));
            Some((receiver, products.collect()))
        };
        Choice {
            field: self.field,
            tests: paths.iter().filter_map(test).collect(),
            inputs,
        }
    }

    fn picked(&self, choice: &Choice, best: &[u8]) -> Option<Candidate> {
        let pick = self
            .picks
            .iter()
            .find(|pick| pick.decision == self.decisions.len())?;
        choice.listed(best).into_iter().nth(pick.candidate)
    }
}
