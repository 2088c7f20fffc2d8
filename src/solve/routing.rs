//! The optimum without coding: the best fractional packing of multicast trees.

use super::coded::concurrent_search;
use super::pricing::{Method, Priced, Pricing, unicasts};
use super::{Commodity, Packing, RowGeneration, SolveError};
use crate::network::Scenario;
use crate::oracle::steiner::cheapest_tree;
use crate::oracle::tolerance::CHEAPEST;
use std::rc::Rc;

/// The search for the best tree packing, which the coded optimum bounds from above.
pub fn tree_search(scenario: &Rc<Scenario>, coded: &Packing) -> RowGeneration {
    concurrent_search(scenario, coded.lambda, Box::new(Trees(scenario.clone())))
}

struct Trees(Rc<Scenario>);

impl Pricing for Trees {
    fn price(
        &mut self,
        commodity: &Commodity,
        prices: &[f64],
        _: Method,
    ) -> Result<Priced, SolveError> {
        if commodity.is_bundle {
            return Ok(unicasts(&self.0, commodity, 0.0, prices));
        }
        let (tree, least) = cheapest_tree(&self.0, self.0.session(commodity.session()), prices);
        Ok((Rc::new(tree), least))
    }
}

impl Packing {
    /// Whether the bounds meet, so that `lambda` is the optimum itself.
    pub fn is_exact(&self) -> bool {
        self.reaches(self.upper_bound)
    }

    /// Whether this packing carries `lambda`, up to rounding.
    pub fn reaches(&self, lambda: f64) -> bool {
        self.lambda >= lambda * (1.0 - CHEAPEST)
    }
}
