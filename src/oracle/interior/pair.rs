//! One inequality of the program, as the interior-point method sees it.

/// An inequality's slack and dual variable, with the step that each is to take.
#[derive(Clone, Copy, Default)]
pub struct Pair {
    pub slack: f64,
    pub dual: f64,
    /// 1 / slack.
    inverse: f64,
    /// The dual's step if the slack stays as it is.
    pub centring: f64,
    pub slack_step: f64,
    pub dual_step: f64,
}

impl Pair {
    pub fn new(slack: f64, dual: f64) -> Self {
        Self {
            slack,
            dual,
            inverse: slack.recip(),
            ..Self::default()
        }
    }

    /// The barrier's second derivative: how much the dual falls for each unit that the slack grows.
    #[inline(always)]
    pub fn curvature(&self) -> f64 {
        self.dual * self.inverse
    }

    /// Aims at slack × dual = `product`, allowing for the last step's second-order term.
    #[inline(always)]
    pub fn aim(&mut self, product: f64) {
        self.centring = (product - self.slack_step * self.dual_step) * self.inverse - self.dual;
    }

    #[inline(always)]
    pub fn set_step(&mut self, slack_step: f64) {
        self.slack_step = slack_step;
        self.dual_step = self.centring - self.curvature() * slack_step;
    }
}
