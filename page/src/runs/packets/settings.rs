//! The packet run's settings and tabs.

use crate::player::common::ORACLE;
use crate::player::{AnySetting, Param, Role, Setting, State, choice};
use crate::runs::accuracy::EPSILON;
use butterfly_lab::coding::{Field, Middle, Pick, limits};
use butterfly_lab::network::LinkId;
use butterfly_lab::say;

/// The preset on which the classic lesson is shown.
pub(super) const BUTTERFLY: &str = "butterfly";

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Bits { param: "bits", label: say!(packets_tab_receivers) },
        Receivers { param: "receivers", label: say!(packets_tab_receivers) },
        Inside { param: "inside", label: say!(packets_tab_inside) },
        Field { param: "field" | "code", label: say!(packets_tab_field) },
        Links { param: "links", label: say!(tab_links) },
        Frontiers { param: "frontiers", label: say!(building_tab) },
    }
}

choice! {
    /// What is sent. All but the last two are for the butterfly only.
    pub enum Mode {
        ForwardA { param: "forward-a", label: say!(packets_forward_a) },
        ForwardB { param: "forward-b", label: say!(packets_forward_b) },
        Xor { param: "xor", label: say!(packets_xor) },
        Random { param: "random", label: say!(packets_random) },
        Construct { param: "construct", label: say!(building_mode) },
    }
}

pub static MODE: Setting<Mode> = Setting::new("mode", Role::Input, || Mode::Xor);
pub static A: Setting<String> = Setting::new("a", Role::Text, || "Hi".into());
pub static B: Setting<String> = Setting::new("b", Role::Text, || "OK".into());
pub static MESSAGE: Setting<String> =
    Setting::new("message", Role::Text, || "Hello, butterfly!".into());
/// Whether packets ride on the FPTAS's flow, not the optimum's.
pub static APPROXIMATE: Setting<bool> = Setting::new("approximate", Role::Input, || false);
pub static GENERATION: Setting<usize> =
    Setting::new("generation", Role::Input, || 12).within(1.0..=limits::GENERATION as f64);
pub static FIELD: Setting<Field> = Setting::new("field", Role::Input, || Field::Gf256);
pub static CODE_SEED: Setting<u32> =
    Setting::new("code-seed", Role::Input, || 0).within(0.0..=u32::MAX as f64);
/// The source's hand-picked coefficients, packet after packet.
pub static CODE: Setting<Vec<u32>> =
    Setting::new("code", Role::NetworkInput, Vec::new).as_long_as(is_not_redrawn);
/// The mixes that the reader has chosen in place of the construction's.
pub static PICKS: Setting<Vec<Pick>> =
    Setting::new("picks", Role::NetworkInput, Vec::new).as_long_as(offers_same_mixes);
pub static CUTS: Setting<Vec<LinkId>> = Setting::new("cut", Role::NetworkInput, Vec::new);
pub static LOSS: Setting<f64> = Setting::new("loss", Role::Input, || 0.0).within(0.0..=1.0);
pub static EXTRA: Setting<usize> =
    Setting::new("extra", Role::Input, || 0).within(0.0..=limits::EXTRA as f64);
pub static TAB: Setting<Option<Tab>> = Setting::new("tab", Role::Tab, || None);

/// Every setting of the run. A link can hold only those that are listed.
pub static ALL: &[&dyn AnySetting] = &[
    &MODE,
    &A,
    &B,
    &MESSAGE,
    &APPROXIMATE,
    &GENERATION,
    &FIELD,
    &CODE_SEED,
    &CODE,
    &PICKS,
    &CUTS,
    &LOSS,
    &EXTRA,
    &TAB,
];

/// A construction draws no code, so there the seed decides only the losses.
fn is_not_redrawn(before: &State, now: &State) -> bool {
    before.get(&CODE_SEED) == now.get(&CODE_SEED) || now.get(&MODE) == Mode::Construct
}

/// A pick is a place in a list of mixes, which the plan and the field decide.
fn offers_same_mixes(before: &State, now: &State) -> bool {
    let premises = |state: &State| {
        let flow = state
            .get(&APPROXIMATE)
            .then(|| (state.get(&EPSILON), state.get(&ORACLE)));
        (flow, state.get(&GENERATION), state.get(&FIELD))
    };
    premises(before) == premises(now)
        && before.network.links == now.network.links
        && before.network.sessions == now.network.sessions
}

/// `4-2` is the second mix on offer for the fourth packet.
impl Param for Pick {
    fn read(param: &str) -> Option<Self> {
        let (decision, candidate) = param.split_once('-')?;
        Some(Self {
            decision: usize::read(decision)?.checked_sub(1)?,
            candidate: usize::read(candidate)?.checked_sub(1)?,
        })
    }

    fn to_param(&self) -> String {
        format!("{}-{}", self.decision + 1, self.candidate + 1)
    }
}

/// What the middle link carries, if this is the classic lesson.
pub(super) fn classic(state: &State) -> Option<Middle> {
    let middle = match state.get(&MODE) {
        Mode::ForwardA => Middle::ForwardA,
        Mode::ForwardB => Middle::ForwardB,
        Mode::Xor => Middle::Xor,
        Mode::Random | Mode::Construct => return None,
    };
    (state.preset == Some(BUTTERFLY)).then_some(middle)
}
