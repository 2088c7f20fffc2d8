//! The packet run's settings and tabs.

use super::Packets;
use crate::player::common::ORACLE;
use crate::player::{Inputs, State, Word, choice, settings};
use crate::runs::fptas::settings::EPSILON;
use butterfly_lab::coding::{Field, Middle, Pick, limits};
use butterfly_lab::network::LinkId;

/// The preset on which the classic lesson is shown.
pub(super) const BUTTERFLY: &str = "butterfly";

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Bits = "bits", packets_tab_receivers;
        Receivers = "receivers", packets_tab_receivers;
        Inside = "inside", packets_tab_inside;
        Field = "field", packets_tab_field;
        Links = "links", tab_links;
        Code = "code", packets_tab_code;
        Frontiers = "frontiers", building_tab;
    }
}

choice! {
    /// What is sent. All but the last two are for the butterfly only.
    pub enum Mode {
        ForwardA = "forward-a", packets_forward_a;
        ForwardB = "forward-b", packets_forward_b;
        Xor = "xor", packets_xor;
        Random = "random", packets_random;
        Construct = "construct", building_mode;
    }
}

settings! {
    /// What the reader has chosen.
    pub struct Settings {
        MODE "mode" mode: Mode = Mode::Xor, Input;
        A "a" a: String = "Hi".into(), Text;
        B "b" b: String = "OK".into(), Text;
        MESSAGE "message" message: String = "Hello, butterfly!".into(), Text;
        /// Whether packets ride on the FPTAS's flow, not the optimum's.
        APPROXIMATE "approximate" approximate: bool = false, Input;
        GENERATION "generation" generation: usize = 12, Input in 1.0..=limits::GENERATION as f64;
        FIELD "field" field: Field = Field::Gf256, Input;
        CODE_SEED "code-seed" code_seed: u32 = 0, Input in 0.0..=u32::MAX as f64;
        /// The source's hand-picked coefficients, packet after packet.
        CODE "code" code: Vec<u32> = Vec::new(), NetworkInput, while is_not_redrawn;
        /// The mixes that the reader has chosen in place of the construction's.
        PICKS "picks" picks: Vec<Pick> = Vec::new(), NetworkInput, while offers_same_mixes;
        CUTS "cut" cuts: Vec<LinkId> = Vec::new(), NetworkInput;
        LOSS "loss" loss: f64 = 0.0, Input in 0.0..=1.0;
        EXTRA "extra" extra: usize = 0, Input in 0.0..=limits::EXTRA as f64;
        TAB "tab" tab: Option<Tab> = None, Tab;
    }
}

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
impl Word for Pick {
    fn read(word: &str) -> Option<Self> {
        let (decision, candidate) = word.split_once('-')?;
        Some(Self {
            decision: usize::read(decision)?.checked_sub(1)?,
            candidate: usize::read(candidate)?.checked_sub(1)?,
        })
    }

    fn word(&self) -> String {
        format!("{}-{}", self.decision + 1, self.candidate + 1)
    }
}

/// What the middle link carries, if this is the classic lesson.
pub(super) fn classic(inputs: &Inputs<Packets>) -> Option<Middle> {
    let middle = match inputs.settings.mode {
        Mode::ForwardA => Middle::ForwardA,
        Mode::ForwardB => Middle::ForwardB,
        Mode::Xor => Middle::Xor,
        Mode::Random | Mode::Construct => return None,
    };
    (inputs.state.preset == Some(BUTTERFLY)).then_some(middle)
}
