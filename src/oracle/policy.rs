//! Which method runs when: every threshold between two methods, with its reason.
//!
//! # An exact oracle call
//!
//! The first of these that proves a flow cheapest answers the call.
//!
//! 1. A *certificate*: the dual basis of an earlier LP, evaluated at the new prices.
//! 2. *Dual ascent*, guided by the cheapest cached flow.
//! 3. *minilp*, on the LP in cut form. Once it has run out of rows or failed its check,
//!    that session's oracle skips it.
//! 4. The *dual simplex* method, on a cut form that lasts from call to call.
//! 5. The *interior-point* method, on the LP with a flow for each receiver, once the simplex
//!    method has done more work than this would have. If rounding defeats either of the two,
//!    the simplex method solves the call from cold.
//!
//! Work is counted and never timed, so every machine makes the same choices.
//!
//! # The master
//!
//! The dual simplex method solves every master: minilp tells no duals, and panics on the
//! singular bases that demands of very different sizes lead it to. Beyond classroom size,
//! rows come from greedy flows for as long as those find any, and then from the exact oracle.
//!
//! # What shows in a result
//!
//! A [`Policy`] decides speed, and which of several equally good flows is found. It decides
//! nothing else: code above the oracle never learns which method answered. The rules at the
//! end of this file do show in results, so they are part of the algorithms' definitions.

use super::{CallCounts, OracleKind};
use crate::network::Draft;

/// Up to so many links a network is of classroom size, as every preset is.
const CLASSROOM_LINKS: usize = 64;

/// The thresholds that trade one exact method for another. Only tests depart from the default.
#[derive(Clone, Copy, Debug)]
pub struct Policy {
    /// The orders in which dual ascent is tried before an LP.
    pub ascents: usize,
    /// The most rows that minilp is given in one call,…
    pub minilp_rows: usize,
    /// …and the most of those that it takes one by one.
    pub minilp_added_rows: usize,
    /// The simplex method's lead over the interior-point method, in solves of the latter.
    pub simplex_lead: f64,
    /// On up to so many links, all of a master's rows come from the exact oracle.
    pub exact_pricing_links: usize,
}

impl Default for Policy {
    fn default() -> Self {
        Self {
            // An LP costs as much as some fifty ascents.
            ascents: 16,
            // minilp's rounding errors grow with the rows, until it breaks one.
            minilp_rows: 400,
            // It factorises its basis anew for each added row.
            minilp_added_rows: 40,
            // The first solve is from cold, and costs about three warm ones.
            simplex_lead: 2.0,
            // Exact flows are minimal, so they make the plainer picture, and at classroom
            // size they are quick enough.
            exact_pricing_links: CLASSROOM_LINKS,
        }
    }
}

impl Policy {
    /// The most rows for minilp, in a call that starts with so many.
    pub(super) fn minilp_row_limit(self, rows: usize) -> usize {
        self.minilp_rows.min(rows + self.minilp_added_rows)
    }

    /// The work over so many `calls` after which the simplex method has lost to an
    /// interior-point method whose steps each take `step_work` multiplications.
    pub(super) fn simplex_work_limit(self, calls: usize, step_work: f64) -> f64 {
        // A solve has about 18 steps, whose multiplications run faster than a pivot's.
        const STEPS_AS_WORK: f64 = 13.0;
        (calls as f64 + self.simplex_lead) * (STEPS_AS_WORK * step_work)
    }
}

/// Whether to make one more certificate, after so many are `made`. Each costs a second LP,
/// so they are made only while they earn that back.
pub(super) fn makes_certificate(made: usize, counts: CallCounts) -> bool {
    // Made before any has been of use.
    const FREE: usize = 2;
    // One more is tried after this many LPs, or a few useless ones would end the search for good.
    const LPS_PER_TRIAL: usize = 16;
    made < FREE + counts.by_certificate + counts.by_minilp / LPS_PER_TRIAL
}

/// Further orders of dual ascent hardly ever prove a flow that splits, so it gets this many.
pub(super) const ASCENTS_FOR_A_SPLIT_FLOW: usize = 2;

/// With more rows than this the simplex method stalls among equal prices, so it perturbs them.
pub(super) const UNPERTURBED_ROWS: usize = 64;

/// After so many rounds of cuts its bound only creeps, and the deeper cuts of in-out
/// separation are worth their search.
pub(super) const PLAIN_SEPARATION_ROUNDS: usize = 60;

/// The interior-point method is not used if its linear system has more entries: 32 MB.
pub(super) const INTERIOR_ENTRIES: f64 = 4e6;

/// The numbers that all sessions' oracles together may keep of earlier programs: 128 MB.
/// An oracle that passes its even share starts its next call from cold.
pub(super) const KEPT_ENTRIES: usize = 16_000_000;

/// Whether a master with so many `rows`, of which so many have a `positive` dual, drops its
/// slack ones. A pivot's work grows with the rows, but a dropped row may have to be found again.
pub fn master_drops_rows(rows: usize, positive: usize) -> bool {
    rows > 2 * positive + 300
}

/// Whether greedy pricing proves an upper bound in this `round` of row generation.
/// Bounds cost more than flows, so they are sought ever more rarely.
pub fn greedy_pricing_bounds(round: usize) -> bool {
    round.is_power_of_two()
}

/// The master has a variable for each commodity up to so many. More share them, and
/// their flows make one row together.
pub const MASTER_BLOCKS: usize = 200;

// The rules that show in results.

/// A demand this many times below its source's total goes into another bundle, where it is
/// not lost in rounding.
pub const BUNDLE_RANGE: f64 = 1e5;

/// The FPTAS's phases grow with the scaled optimum, so greedy flows settle the demands' scale
/// only once they have bounded the optimum to this gap at the widest.
pub const SCALE_GAP: f64 = 0.25;

/// A closer scale is better, but not at any price: the gap that is accepted starts from 0,
/// and grows by this much with each round of the search.
pub const SCALE_GAP_A_ROUND: f64 = 0.01;

/// Whether the FPTAS proves an upper bound after every phase. That takes up to as many oracle
/// calls as the phase itself, so it is for exact runs on small networks and on backbones,
/// where few calls need an LP. The network alone decides, never the course of the run.
pub fn bounds_every_phase(network: &Draft, oracle: OracleKind) -> bool {
    let links = network.links.len();
    let is_backbone = links < 4 * network.nodes.len();
    oracle == OracleKind::Exact && links <= if is_backbone { 256 } else { CLASSROOM_LINKS }
}

/// Other runs prove one, with the help of cuts, each time the phases have grown by this factor.
pub const BOUND_SPACING: f64 = 1.3;

/// For this many receivers the Dreyfus-Wagner recursion finds the cheapest tree quickly on
/// any network; its work grows as 3 to this power. With more, a tree comes with a bound.
pub const EXACT_RECEIVERS: usize = 10;

/// The work of the branch and bound that seeks such a tree, in the simplex method's measure:
/// 10 to 20 seconds.
pub const TREE_WORK: f64 = 1.2e10;
