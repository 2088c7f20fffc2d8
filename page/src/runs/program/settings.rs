//! The settings of the linear programs.

use crate::player::{AnySetting, Role, Setting, State};
use butterfly_lab::network::LinkId;

/// One of the flows in use, from 1: a column of the primal, and a row of the dual.
pub static COLUMN: Setting<Option<usize>> = Setting::new("column", Role::Selection, || None);
/// What the selected link gains, in percent of its capacity.
pub static WIDEN: Setting<f64> = Setting::new("widen", Role::Input, || 10.0).within(0.1..=1000.0);

/// Every setting of the run. A link can hold only those that are listed.
pub static ALL: &[&dyn AnySetting] = &[&COLUMN, &WIDEN];

/// The capacity that `link` would gain.
pub(super) fn extra(state: &State, link: LinkId) -> f64 {
    state.network.link(link).capacity * state.get(&WIDEN) / 100.0
}
