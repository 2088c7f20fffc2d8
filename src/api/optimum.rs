//! The exact optimum for other programs.

use super::{Error, Scenario, Watch, stage};
use crate::solve::routing::tree_search;
use crate::solve::worth::PricedSearch;
use serde::Serialize;

/// What [`optimum`] computes besides λ*.
#[derive(Clone, Copy, Debug, Default)]
pub struct OptimumOptions {
    routing: bool,
}

impl OptimumOptions {
    /// Whether to find the optimum without coding too.
    #[must_use]
    pub fn routing(self, routing: bool) -> Self {
        Self { routing }
    }

    /// The report, and the search behind it.
    pub(crate) fn run(
        &self,
        scenario: &Scenario,
        watch: Watch,
    ) -> Result<(OptimumReport, PricedSearch), Error> {
        let scenario = scenario.shared();
        let split = if self.routing { 0.5 } else { 1.0 };
        let mut priced = PricedSearch::new(&scenario);
        let coded = priced
            .search
            .finish(&mut stage(watch, 0.0..split))
            .map_err(Error::new)?;
        let trees = self
            .routing
            .then(|| tree_search(&scenario, &coded).finish(&mut stage(watch, split..1.0)))
            .transpose()
            .map_err(Error::new)?;
        let report = OptimumReport {
            lambda: coded.lambda,
            routing_lower: trees.as_ref().map(|trees| trees.lambda),
            routing_upper: trees.map(|trees| {
                if trees.is_exact() {
                    trees.lambda
                } else {
                    trees.upper_bound
                }
            }),
            flows: coded.flows(&scenario),
            prices: priced.prices(),
        };
        Ok((report, priced))
    }
}

/// What [`optimum`] found.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct OptimumReport {
    /// λ*: the largest multiple of every demand that fits, with coding.
    pub lambda: f64,
    /// The λ of the best packing of multicast trees found, if asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub routing_lower: Option<f64>,
    /// A λ that no packing of trees exceeds; equal to `routing_lower` when exact.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub routing_upper: Option<f64>,
    /// `flows[session][link]`, within the capacities, carrying `lambda`.
    pub flows: Vec<Vec<f64>>,
    /// Each link's optimal price, in λ per unit of capacity: the most that a unit more can gain,
    /// and the least that a unit less loses. Other prices may be optimal too. Both directions
    /// of a shared link show its one price.
    pub prices: Vec<f64>,
}

/// Finds the largest multiple of all demands that the network carries.
///
/// ```
/// use butterfly_lab::{OptimumOptions, Scenario, optimum};
///
/// let options = OptimumOptions::default().routing(true);
/// let report = optimum(&Scenario::preset("butterfly")?, &options)?;
/// assert_eq!((report.lambda, report.routing_lower), (2.0, Some(1.5)));
/// # Ok::<(), butterfly_lab::Error>(())
/// ```
pub fn optimum(scenario: &Scenario, options: &OptimumOptions) -> Result<OptimumReport, Error> {
    Ok(options.run(scenario, &mut |_| ())?.0)
}
