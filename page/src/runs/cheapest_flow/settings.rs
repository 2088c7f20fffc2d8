//! The run's settings and tabs, and the way into it from another run's step.

use super::CheapestFlow;
use crate::player::common::{LENS, NODE, ORACLE, SESSION};
use crate::player::priced::Moment;
use crate::player::{Action, AnySetting, Param, Role, Setting, State, choice};
use butterfly_lab::network::limits::AMOUNTS;
use butterfly_lab::network::{Draft, SessionId};
use butterfly_lab::numbers::rounded;
use butterfly_lab::oracle::OracleKind;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// A borrowed price or a built share keeps so many digits: more than the screen shows, and few enough for a link.
pub(super) const DIGITS: usize = 7;

choice! {
    /// Which method is shown.
    #[derive(serde::Serialize, serde::Deserialize)]
    pub enum Method {
        Subgradient { param: "subgradient", label: say!(cheapest_method_shares) },
        Greedy { param: "greedy", label: say!(cheapest_method_greedy) },
        Proof { param: "proof", label: say!(cheapest_method_proof) },
        Tree { param: "tree", label: say!(cheapest_method_tree) },
        Trial { param: "try", label: say!(cheapest_method_trial) },
    }
}

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Pseudocode { param: "pseudocode", label: say!(tab_pseudocode) },
        Interval { param: "interval", label: say!(cheapest_tab_interval) },
        Corners { param: "corners", label: say!(tab_corners) },
        Links { param: "links", label: say!(tab_links) },
    }
}

/// A number of at least 0 for each link, or none at all.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PerLink(pub Vec<f64>);

impl PerLink {
    /// Whether `value` can be a link's.
    pub fn admits(value: f64) -> bool {
        (0.0..=*AMOUNTS.end()).contains(&value)
    }
}

impl Param for PerLink {
    fn read(param: &str) -> Option<Self> {
        let values = Vec::<f64>::read(param)?;
        let is_sound = values.iter().all(|&value| Self::admits(value));
        is_sound.then(|| Self(values.into_iter().map(f64::abs).collect()))
    }

    fn to_param(&self) -> String {
        self.0.to_param()
    }

    fn fitted(self, network: &Draft) -> Self {
        if self.0.len() == network.links.len() {
            self
        } else {
            Self::default()
        }
    }
}

pub static METHOD: Setting<Method> = Setting::new("method", Role::Input, || Method::Subgradient);
/// In place of the links' costs.
pub static PRICES: Setting<PerLink> = Setting::new("prices", Role::NetworkInput, PerLink::default);
/// The prices of the step that is looked into, once the reader has changed one.
pub static BORROWED: Setting<PerLink> =
    Setting::new("borrowed", Role::NetworkInput, PerLink::default);
/// In place of the session's demand.
pub static RATE: Setting<Option<f64>> =
    Setting::new("rate", Role::NetworkInput, || None).within(AMOUNTS);
/// Whether the reader tries a flow, as opposed to a price.
pub static BUILD: Setting<bool> = Setting::new("build", Role::Look, || false);
/// The shares of the reader's flow.
pub static BUILT: Setting<PerLink> = Setting::new("built", Role::NetworkInput, PerLink::default);
pub static TAB: Setting<Option<Tab>> = Setting::new("tab", Role::Tab, || None);

/// Every setting of the run. A link can hold only those that are listed.
pub static ALL: &[&dyn AnySetting] = &[&METHOD, &PRICES, &BORROWED, &RATE, &BUILD, &BUILT, &TAB];

/// Opens the run on the prices before `moment`, for a rate of `size` in `session`.
pub fn look_inside(moment: &Moment, session: SessionId, size: f64) -> Action {
    let price = |link| rounded(moment.price_change(link)[0], DIGITS).min(*AMOUNTS.end());
    let prices = moment.scenario.link_ids().map(price).collect();
    let is_demand = size == moment.scenario.session(session).demand;
    let call = [
        PRICES.to(PerLink(prices)),
        RATE.to((!is_demand).then_some(size.clamp(*AMOUNTS.start(), *AMOUNTS.end()))),
        SESSION.to(Some(session)),
        BORROWED.reset(),
        BUILT.reset(),
        NODE.reset(),
        LENS.reset(),
    ];
    let mut actions = vec![Action::Enter(&CheapestFlow), call.into()];
    let is_greedy = moment.state.get(&ORACLE) == OracleKind::Greedy;
    actions.extend(is_greedy.then(|| METHOD.to(Method::Greedy).into()));
    Action::All(actions)
}

/// Returns to the step that was looked into, and hands its prices back.
pub fn go_back() -> Action {
    let forget = [
        PRICES.reset(),
        BORROWED.reset(),
        RATE.reset(),
        BUILT.reset(),
    ];
    Action::All(vec![forget.into(), Action::Return])
}

/// The prices that the reader started from: those of the step that is looked into, or else none.
fn first_prices(state: &State) -> PerLink {
    match (&state.settings.origin, state.get(&BORROWED)) {
        (None, _) => PerLink::default(),
        (Some(_), borrowed) if borrowed.0.is_empty() => state.get(&PRICES),
        (Some(_), borrowed) => borrowed,
    }
}

/// Sets the reader's own `prices`, and keeps the way back to a step's.
pub fn try_prices(state: &State, prices: Vec<f64>) -> Action {
    [BORROWED.to(first_prices(state)), PRICES.to(PerLink(prices))].into()
}

/// Whose prices are in force, if that needs saying, and the way back from changed ones.
pub fn price_remark(state: &State) -> Option<(Phrase, Option<Action>)> {
    let (prices, first) = (state.get(&PRICES), first_prices(state));
    let reset = Some([PRICES.to(first.clone()), BORROWED.reset()].into());
    if first.0.is_empty() {
        let is_changed = !prices.0.is_empty() && prices.0 != state.network.costs();
        is_changed.then(|| (say!(cheapest_changed), reset))
    } else if prices != first {
        Some((say!(cheapest_borrowed_changed), reset))
    } else if state.get(&METHOD) == Method::Greedy {
        Some((say!(cheapest_borrowed_greedy), None))
    } else {
        Some((say!(cheapest_borrowed), None))
    }
}
