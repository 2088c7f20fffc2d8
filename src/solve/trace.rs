//! What all traces share: which extreme flow each iteration used, and
//! checkpoints from which any moment can be replayed.

use super::State;
use crate::oracle::UnitFlow;
use serde::{Deserialize, Serialize};
use std::collections::HashMap;
use std::rc::Rc;

/// One iteration: a commodity, by its place, and the flow it was routed on, if any.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Move(u16, Option<u32>);

/// A stretch of a run: its moves, and the flows that first appear in it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Recording {
    flows: Vec<Rc<UnitFlow>>,
    moves: Vec<Move>,
}

/// Numbers the distinct flows of a run, and hands the run out in stretches.
#[derive(Debug, Default)]
pub struct Recorder {
    numbers: HashMap<u64, (Rc<UnitFlow>, u32)>,
    flows: u32,
    stretch: Recording,
    bytes: usize,
}

impl Recorder {
    /// The number under which the trace keeps `flow`.
    pub fn number(&mut self, flow: &Rc<UnitFlow>) -> u32 {
        let fingerprint = flow.fingerprint();
        match self.numbers.get(&fingerprint) {
            Some((known, number)) if known == flow => *number,
            _ => {
                self.numbers.insert(fingerprint, (flow.clone(), self.flows));
                self.stretch.flows.push(flow.clone());
                self.bytes += size_of_val(flow.shares());
                self.flows += 1;
                self.flows - 1
            }
        }
    }

    /// Notes an iteration.
    pub fn record(&mut self, commodity: usize, flow: Option<&Rc<UnitFlow>>) {
        let number = flow.map(|flow| self.number(flow));
        self.stretch.moves.push(Move(commodity as u16, number));
        self.bytes += size_of::<Move>() + CHECKPOINT_BYTES;
    }

    /// The stretch since the last call.
    pub fn take(&mut self) -> Recording {
        std::mem::take(&mut self.stretch)
    }

    /// About how much memory a [`Replay`] of the run so far takes.
    pub fn bytes(&self) -> usize {
        self.bytes
    }
}

/// Checkpoints are spaced so that they cost at most this much per move.
const CHECKPOINT_BYTES: usize = 32;

type Rule = Box<dyn Fn(&mut State, usize, &UnitFlow)>;

/// The state after any number of moves, at a cost that does not depend on that number.
pub struct Replay {
    rule: Rule,
    all: Recording,
    spacing: usize,
    checkpoints: Vec<State>,
}

impl Replay {
    /// A run that begins at `start` and routes flows by `rule`.
    pub fn new(start: State, rule: Rule) -> Self {
        let bytes = size_of_val(&start.ln_prices[..]) * (1 + start.loads.len());
        Self {
            rule,
            all: Recording::default(),
            spacing: (bytes / CHECKPOINT_BYTES).max(64),
            checkpoints: vec![start],
        }
    }

    /// Appends the next stretch.
    pub fn extend(&mut self, stretch: Recording) {
        self.all.flows.extend(stretch.flows);
        self.all.moves.extend(stretch.moves);
        while self.checkpoints.len() * self.spacing <= self.moves() {
            self.checkpoints
                .push(self.state(self.checkpoints.len() * self.spacing));
        }
    }

    /// How many moves there are.
    pub fn moves(&self) -> usize {
        self.all.moves.len()
    }

    /// How many different flows there are.
    pub fn flows(&self) -> usize {
        self.all.flows.len()
    }

    /// The flow with this number.
    pub fn flow(&self, number: u32) -> &Rc<UnitFlow> {
        &self.all.flows[number as usize]
    }

    /// The commodity of a move, and the number of the flow it was routed on.
    pub fn move_at(&self, index: usize) -> (usize, Option<u32>) {
        let Move(commodity, flow) = self.all.moves[index];
        (commodity.into(), flow)
    }

    /// Applies the move at `index` to the state before it.
    pub fn apply(&self, state: &mut State, index: usize) {
        if let (commodity, Some(number)) = self.move_at(index) {
            (self.rule)(state, commodity, self.flow(number));
        }
    }

    /// The state after the first `moves` moves.
    pub fn state(&self, moves: usize) -> State {
        let nearest = (moves / self.spacing).min(self.checkpoints.len() - 1);
        let mut state = self.checkpoints[nearest].clone();
        (nearest * self.spacing..moves).for_each(|index| self.apply(&mut state, index));
        state
    }
}
