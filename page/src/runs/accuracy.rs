//! The FPTAS's accuracy. Its own run lists the setting; packets can ride on the flow that it gives.

use crate::player::{Role, Setting};
use butterfly_lab::solve::fptas;

/// The paper's ε.
pub static EPSILON: Setting<f64> =
    Setting::new("epsilon", Role::Input, || 0.1).within(fptas::EPSILON);
