//! The online run's settings and tabs.

use super::Online;
use crate::player::common::{ORACLE, SEED};
use crate::player::{Action, AnySetting, Role, Setting, State, choice};
use butterfly_lab::network::SessionId;
use butterfly_lab::network::limits::AMOUNTS;
use butterfly_lab::say;
use butterfly_lab::solve::online::{self, Admission};
use butterfly_lab::solve::requests::{PER_SESSION, RequestOrder, Requests};

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Pseudocode { param: "pseudocode", label: say!(tab_pseudocode) },
        Shifting { param: "shifting", label: say!(online_tab_shifting) },
        Ratios { param: "ratios", label: say!(online_tab_ratios) },
        Objectives { param: "objectives", label: say!(online_tab_objectives) },
        Prices { param: "prices", label: say!(tab_prices) },
        Gain { param: "gain", label: say!(tab_proof) },
        Competitive { param: "competitive", label: say!(tab_proof) },
        Floor { param: "floor", label: say!(tab_proof) },
        Overload { param: "overload", label: say!(tab_proof) },
        Links { param: "links", label: say!(tab_links) },
    }
}

choice! {
    /// The order in which requests arrive.
    pub enum Order {
        Shuffled { param: "shuffled", label: say!(online_order_shuffled) },
        Alternating { param: "alternating", label: say!(online_order_alternating) },
        Grouped { param: "grouped", label: say!(online_order_grouped) },
        Own { param: "own", label: say!(online_order_own) },
    }
}

choice! {
    /// Who decides whether a request gets in.
    pub enum Policy {
        Own { param: "own", label: say!(policy_own) },
        Prices { param: "prices", label: say!(policy_prices) },
        FirstFit { param: "first-fit", label: say!(policy_first_fit) },
    }
}

pub static PHI: Setting<f64> = Setting::new("phi", Role::Input, || 1.0).within(online::PHI);
/// Algorithm 3 in place of Algorithm 2.
pub static SHIFT: Setting<bool> = Setting::new("shift", Role::Input, || false);
pub static REQUESTS: Setting<usize> =
    Setting::new("requests", Role::Input, || 100).within(PER_SESSION);
pub static SIZE: Setting<Option<f64>> =
    Setting::new("size", Role::NetworkInput, || None).within(AMOUNTS);
pub static ORDER: Setting<Order> = Setting::new("order", Role::Input, || Order::Shuffled);
pub static POLICY: Setting<Policy> = Setting::new("policy", Role::Input, || Policy::Prices);
/// The session of each request, where the reader chooses them.
pub static ARRIVALS: Setting<Vec<SessionId>> =
    Setting::new("arrivals", Role::NetworkInput, Vec::new);
/// The reader's verdicts, which are about these very requests.
pub static VERDICTS: Setting<Vec<bool>> = Setting::new("verdicts", Role::NetworkInput, Vec::new)
    .as_long_as(|before, now| {
        let requests = |state: &State| {
            (
                admission(state).requests,
                state.get(&ORDER),
                state.get(&ARRIVALS),
            )
        };
        requests(before) == requests(now)
    });
pub static TAB: Setting<Option<Tab>> = Setting::new("tab", Role::Tab, || None);

/// Every setting of the run. A link can hold only those that are listed.
pub static ALL: &[&dyn AnySetting] = &[
    &PHI, &SHIFT, &REQUESTS, &SIZE, &ORDER, &POLICY, &ARRIVALS, &VERDICTS, &TAB,
];

/// The paper's algorithm and its requests.
pub(super) fn admission(state: &State) -> Admission {
    let requests = Requests {
        per_session: state.get(&REQUESTS),
        size: state.get(&SIZE),
        order: match state.get(&ORDER) {
            Order::Shuffled | Order::Own => RequestOrder::Shuffled,
            Order::Alternating => RequestOrder::Alternating,
            Order::Grouped => RequestOrder::Grouped,
        },
        seed: state.get(&SEED),
    };
    Admission {
        phi: state.get(&PHI),
        shift: state.get(&SHIFT),
        requests,
        oracle: state.get(&ORACLE),
        ..Admission::default()
    }
}

/// Opens the run at this `phi`, on the default requests.
pub fn open(phi: f64, shift: bool) -> Action {
    let requests = [REQUESTS.reset(), SIZE.reset(), ORDER.reset(), SEED.reset()];
    let algorithm = [PHI.to(phi), SHIFT.to(shift), POLICY.reset(), ORACLE.reset()];
    Action::All(vec![
        Action::Open(&Online),
        requests.into(),
        algorithm.into(),
    ])
}
