//! The FPTAS's settings and tabs.

use crate::player::{AnySetting, Role, Setting, choice};
use crate::runs::accuracy::EPSILON;
use butterfly_lab::say;
use butterfly_lab::solve::fptas_run;

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Pseudocode { param: "pseudocode", label: say!(tab_pseudocode) },
        Interval { param: "interval", label: say!(fptas_tab_interval) },
        Prices { param: "prices", label: say!(tab_prices) },
        Volume { param: "volume", label: say!(tab_proof) },
        Lemma1 { param: "lemma-1", label: say!(tab_proof) },
        Lemma2 { param: "lemma-2", label: say!(tab_proof) },
        Theorem2 { param: "theorem-2", label: say!(tab_proof) },
        Links { param: "links", label: say!(tab_links) },
        Flows { param: "flows", label: say!(fptas_tab_flows) },
        Corners { param: "corners", label: say!(tab_corners) },
    }
}

/// The run stops once its bounds are within this many percent.
pub static GAP: Setting<Option<f64>> =
    Setting::new("gap", Role::Input, || None).within(fptas_run::GAP);
/// One of the answer's extreme flows, from 1.
pub static FLOW: Setting<Option<usize>> = Setting::new("flow", Role::Selection, || None);
pub static TAB: Setting<Option<Tab>> = Setting::new("tab", Role::Tab, || None);

/// Every setting of the run. A link can hold only those that are listed.
pub static ALL: &[&dyn AnySetting] = &[&EPSILON, &GAP, &FLOW, &TAB];
