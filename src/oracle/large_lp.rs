//! (MNC) where it is too large for minilp: in cut form while that is the quicker,
//! and from then on by the interior-point method.

use super::SolveError;
use super::dual::Dual;
use super::interior::{Estimate, Interior};
use super::policy::Policy;
use super::polytope::{Cut, Polytope};
use super::tolerance::UNUSED;
use super::warm_lp::{WarmLp, is_proved};

/// A solved call.
pub struct Solution {
    /// The cheapest shares, or none if no flow costs less than the target.
    pub shares: Option<Vec<f64>>,
    /// What proves either.
    pub dual: Dual,
}

/// The solvers of one polytope.
#[derive(Debug)]
pub struct LargeLp {
    policy: Policy,
    /// Made when it is needed.
    cut_form: Option<WarmLp>,
    /// Whether that has taken more work than the interior-point method would have.
    has_left_cut_form: bool,
    interior: Option<Interior>,
    calls: usize,
}

impl LargeLp {
    pub fn new(polytope: &Polytope, policy: Policy) -> Self {
        Self {
            policy,
            cut_form: None,
            has_left_cut_form: false,
            // That method has no row for a shared edge.
            interior: Interior::new(polytope).filter(|_| polytope.thin_edges().next().is_none()),
            calls: 0,
        }
    }

    /// About how many numbers it keeps from call to call.
    pub fn entries(&self) -> usize {
        self.cut_form.as_ref().map_or(0, WarmLp::entries)
    }

    /// Lets the next call start from cold.
    pub fn forget(&mut self) {
        (self.cut_form, self.calls) = (None, 0);
    }

    /// Solves for `prices`, or stops once no flow can cost less than `target`.
    /// The `hints` are cuts that may matter.
    pub fn solve(
        &mut self,
        polytope: &Polytope,
        prices: &[f64],
        hints: Vec<Cut>,
        target: f64,
    ) -> Result<Solution, SolveError> {
        self.calls += 1;
        if !self.has_left_cut_form {
            let program = self.cut_form.get_or_insert_with(|| WarmLp::new(polytope));
            if let Some(method) = &self.interior {
                program.work_limit = self.policy.simplex_work_limit(self.calls, method.step_work);
            }
            let answer = solve_cut_form(program, polytope, prices, hints, target);
            if answer.is_ok() {
                return answer;
            }
            if program.is_spent() {
                (self.cut_form, self.has_left_cut_form) = (None, true);
            }
        }
        if let (true, Some(method)) = (self.has_left_cut_form, &self.interior) {
            let estimate = method.solve(polytope, prices, target);
            let meets_target = estimate.bound >= target;
            let shares = (!meets_target)
                .then(|| vertex_near(polytope, prices, &estimate))
                .flatten();
            if meets_target || shares.is_some() {
                let dual = Dual::Receivers(estimate.multipliers);
                return Ok(Solution { shares, dual });
            }
        }
        // Whatever rounding has built up in the lasting program goes with it.
        self.has_left_cut_form = false;
        let fresh = self.cut_form.insert(WarmLp::new(polytope));
        solve_cut_form(fresh, polytope, prices, Vec::new(), target)
    }
}

fn solve_cut_form(
    program: &mut WarmLp,
    polytope: &Polytope,
    prices: &[f64],
    hints: Vec<Cut>,
    target: f64,
) -> Result<Solution, SolveError> {
    Ok(Solution {
        shares: program.solve(polytope, prices, hints, target)?,
        dual: Dual::Cuts(program.duals()),
    })
}

/// An extreme flow on the links that `estimate` uses, if its bound proves that flow cheapest.
/// On so few links the cut form is quick.
fn vertex_near(polytope: &Polytope, prices: &[f64], estimate: &Estimate) -> Option<Vec<f64>> {
    UNUSED.into_iter().find_map(|unused| {
        let face = polytope.face(|link| estimate.shares[link] > unused * polytope.bounds[link]);
        if !face.has_flow() {
            return None;
        }
        let shares = WarmLp::new(&face).solve(&face, prices, Vec::new(), f64::INFINITY);
        shares
            .ok()?
            .filter(|shares| is_proved(shares, prices, estimate.bound))
    })
}
