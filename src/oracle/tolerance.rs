//! Every numerical tolerance of the solver. All are relative.

/// A share of a unit flow below this is rounding noise.
pub const NOISE: f64 = 1e-11;
/// A cut that carries this much less than a unit is violated.
pub const CUT: f64 = 1e-9;
/// The share that every link is lent while looking for a violated cut with few links.
pub const CREEP_FLOW: f64 = 1e-4;
/// An answer is refused if a receiver gets this much less than a unit.
pub const VERIFY: f64 = 1e-8;
/// A flow is proved cheapest by a lower bound this close to its cost.
pub const PROOF: f64 = 1e-11;
/// The promise: no flow is cheaper than the oracle's by more than this.
pub const CHEAPEST: f64 = 1e-6;
/// Two methods' costs this close count as equal. It leaves room for [`CHEAPEST`].
pub const SAME_COST: f64 = 2e-6;
/// A flow typed by hand may be this far off, as 0.3333 is from a third.
pub const HAND: f64 = 5e-4;
/// In the drawn polytope, a point this near a face lies on it. It is well above [`CHEAPEST`].
pub const FLAT: f64 = 1e-5;
/// The sum of the surcharges that make the flow with fewer links win a tie.
pub const TIE_BREAK: f64 = 5e-8;
/// An answer this much cheaper than the scale it was found at is solved again
/// at its own scale. `TIE_BREAK / RESCALE` stays below `CHEAPEST`.
pub const RESCALE: f64 = 0.125;
/// Prices are cut off at this multiple of a known flow's cost; while the answer
/// uses a link that was cut off, the ceiling rises by the same factor.
pub const CEILING: f64 = 1e4;
/// minilp takes anything under 1e-8 for zero, so it sees costs near this size…
pub const LP_COST: f64 = 1e4;
/// …and a unit of flow as this much.
pub const LP_UNIT: f64 = 1e3;
/// Bounds on an optimum this close have met.
pub const OPTIMUM: f64 = 1e-9;
/// A row of a solved program with less slack than this may be binding.
pub const BINDING: f64 = 1e-6;
/// A load this far over its capacity is no longer rounding noise.
pub const OVERLOAD: f64 = 1e-9;
/// A link with less than this share of its capacity left is full.
pub const FULL: f64 = 1e-10;
/// The part of its price that a link costs a receiver once others have paid for it.
/// At 0, flows could wander over such links.
pub const SHARED: f64 = 1e-9;
/// A flow from the lasting cut LP is proved cheapest by a lower bound this close.
pub const WARM_PROOF: f64 = 4e-7;
/// That program raises each price by up to this much, to break ties. Twice it stays below [`WARM_PROOF`].
pub const PERTURBATION: f64 = 1e-7;
/// The simplex method lets a value be this far out of its bounds…
pub const FEASIBLE: f64 = 1e-11;
/// …and a reduced cost this far on the wrong side of 0,…
pub const DUAL_FEASIBLE: f64 = 2e-11;
/// …of which one pivot may add this much for the sake of a larger entry.
pub const DUAL_SLIP: f64 = 1e-12;
/// It never pivots on an entry below this.
pub const PIVOT: f64 = 1e-9;
/// Two ways of computing one number that differ by this much show a spoilt basis.
pub const DRIFT: f64 = 1e-6;
/// The interior-point method stops at this duality gap…
pub const CENTRAL_GAP: f64 = 1e-11;
/// …where a link with less than this of its bound counts as unused, or if that loses the
/// cheapest flow, with less than the next.
pub const UNUSED: [f64; 3] = [1e-3, 1e-6, 1e-9];
/// Its linear system gives up a pivot that has shrunk to this share of what it was.
pub const LOST_PIVOT: f64 = 1e-15;
