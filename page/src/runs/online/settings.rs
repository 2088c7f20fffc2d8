//! The online run's settings and tabs.

use super::Online;
use crate::player::common::{ORACLE, SEED};
use crate::player::{Action, Inputs, choice, settings};
use butterfly_lab::network::limits::AMOUNTS;
use butterfly_lab::solve::online::{self, Admission};
use butterfly_lab::solve::requests::{PER_SESSION, RequestOrder, Requests};

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Pseudocode = "pseudocode", tab_pseudocode;
        Shifting = "shifting", online_tab_shifting;
        Ratios = "ratios", online_tab_ratios;
        Objectives = "objectives", online_tab_objectives;
        Prices = "prices", tab_prices;
        Links = "links", tab_links;
    }
}

choice! {
    /// The order in which requests arrive.
    pub enum Order {
        Shuffled = "shuffled", online_order_shuffled;
        Alternating = "alternating", online_order_alternating;
        Grouped = "grouped", online_order_grouped;
    }
}

settings! {
    /// What the reader has chosen.
    pub struct Settings {
        PHI "phi" phi: f64 = 1.0, Input in online::PHI;
        /// Algorithm 3 in place of Algorithm 2.
        SHIFT "shift" shift: bool = false, Input;
        REQUESTS "requests" per_session: usize = 100, Input in PER_SESSION;
        SIZE "size" size: Option<f64> = None, NetworkInput in AMOUNTS;
        ORDER "order" order: Order = Order::Shuffled, Input;
        TAB "tab" tab: Option<Tab> = None, Tab;
    }
}

/// The algorithm and its requests.
pub(super) fn admission(inputs: &Inputs<Online>) -> Admission {
    let settings = &inputs.settings;
    let requests = Requests {
        per_session: settings.per_session,
        size: settings.size,
        order: match settings.order {
            Order::Shuffled => RequestOrder::Shuffled,
            Order::Alternating => RequestOrder::Alternating,
            Order::Grouped => RequestOrder::Grouped,
        },
        seed: inputs.state.get(&SEED),
    };
    Admission {
        phi: settings.phi,
        shift: settings.shift,
        requests,
        oracle: inputs.state.get(&ORACLE),
    }
}

/// Opens the run at this `phi`, on the default requests.
pub fn open(phi: f64, shift: bool) -> Action {
    let requests = [REQUESTS.reset(), SIZE.reset(), ORDER.reset(), SEED.reset()];
    let algorithm = [PHI.to(phi), SHIFT.to(shift), ORACLE.reset()];
    Action::All(vec![
        Action::Open(&Online),
        requests.into(),
        algorithm.into(),
    ])
}
