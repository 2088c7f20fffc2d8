//! One step of a run with prices, as it lies in the flow polytope.

use butterfly_lab::network::{LinkId, SessionId};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::text::Phrase;

/// What a step shows in the polytope.
#[derive(Clone, PartialEq)]
pub struct PolytopeScene {
    pub session: SessionId,
    pub size: f64,
    pub prices: Vec<f64>,
    /// The flow that was found at those prices, if the step has one, and what it is called.
    pub best: Option<UnitFlow>,
    pub best_name: Phrase,
    /// A flow that moves from step to step, with its name.
    pub point: Option<(UnitFlow, Phrase)>,
    /// A link that should be an axis, unless the reader has chosen those.
    pub focus: Option<LinkId>,
}
