//! (MNC) where it is too large for minilp: in cut form while that is the quicker,
//! and from then on by the interior-point method.

use super::SolveError;
use super::interior::{Estimate, Interior};
use super::polytope::{Cut, Polytope};
use super::receiver_flows::ReceiverFlow;
use super::tolerance::UNUSED;
use super::warm_lp::{WarmLp, is_proved};

/// The cut form's first solve is from cold, so it starts with the allowance of this many more.
const HEAD_START: usize = 2;

/// The solvers of one polytope.
#[derive(Debug)]
pub struct LargeLp {
    /// None once it has taken more work than the interior-point method would have.
    cut_form: Option<WarmLp>,
    interior: Option<Interior>,
    calls: usize,
}

impl LargeLp {
    pub fn new(polytope: &Polytope) -> Self {
        Self {
            cut_form: Some(WarmLp::new(polytope)),
            interior: Interior::new(polytope),
            calls: 0,
        }
    }

    /// Whether the interior-point method has taken over.
    pub fn has_left_cut_form(&self) -> bool {
        self.cut_form.is_none()
    }

    /// The cheapest shares under `prices`, or none if no flow costs less than `target`.
    /// The `hints` are cuts that may matter.
    pub fn solve(
        &mut self,
        polytope: &Polytope,
        prices: &[f64],
        hints: Vec<Cut>,
        target: f64,
    ) -> Result<Option<Vec<f64>>, SolveError> {
        self.calls += 1;
        if let Some(program) = &mut self.cut_form {
            program.allowance = allowance(self.interior.as_ref(), self.calls);
            let answer = program.solve(polytope, prices, hints, target);
            if answer.is_ok() {
                return answer;
            }
            if program.is_spent() {
                self.cut_form = None;
            }
        }
        if let (None, Some(method)) = (&self.cut_form, &self.interior) {
            let estimate = method.solve(polytope, prices, target);
            if estimate.bound >= target {
                return Ok(None);
            }
            if let Some(shares) = vertex_near(polytope, prices, &estimate) {
                return Ok(Some(shares));
            }
        }
        // Whatever rounding has built up in the lasting program goes with it.
        let fresh = self.cut_form.insert(WarmLp::new(polytope));
        fresh.solve(polytope, prices, Vec::new(), target)
    }
}

/// The work that the cut form may take for so many `calls`, before it has lost to `interior`.
pub fn allowance(interior: Option<&Interior>, calls: usize) -> f64 {
    interior.map_or(f64::INFINITY, |method| {
        (calls + HEAD_START) as f64 * method.work
    })
}

/// An extreme flow on the links that `estimate` uses, if its bound proves that flow cheapest.
/// On so few links the cut form is quick.
fn vertex_near(polytope: &Polytope, prices: &[f64], estimate: &Estimate) -> Option<Vec<f64>> {
    UNUSED.into_iter().find_map(|unused| {
        let face = polytope.face(|link| estimate.shares[link] > unused * polytope.bounds[link]);
        if !can_serve(&face) {
            return None;
        }
        let shares = WarmLp::new(&face).solve(&face, prices, Vec::new(), f64::INFINITY);
        shares
            .ok()?
            .filter(|shares| is_proved(shares, prices, estimate.bound))
    })
}

fn can_serve(face: &Polytope) -> bool {
    face.receivers.iter().all(|&receiver| {
        let mut flow = ReceiverFlow::new(face);
        flow.aim_at(receiver);
        flow.fill(face, &face.bounds, receiver)
    })
}
