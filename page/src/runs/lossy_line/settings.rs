//! The lossy line's settings and tabs.

use crate::player::{Action, AnySetting, Param, Role, Setting, State, choice};
use butterfly_lab::coding::Field;
use butterfly_lab::coding::line::{Line, MOST_HOPS};
use butterfly_lab::say;

/// Beyond this loss, a race is too long to watch.
pub const MOST_LOSS: f64 = 0.9;
/// The generations that the slider offers, and that the chart of delay compares.
pub const SIZES: [usize; 6] = [2, 4, 8, 16, 32, 64];

choice! {
    /// What stands beside the race.
    pub enum Tab {
        Means { param: "means", label: say!(line_tab_means) },
        Rate { param: "rate", label: say!(line_tab_rate) },
        Delay { param: "delay", label: say!(line_tab_delay) },
    }
}

/// The loss of each hop, and so the number of hops.
#[derive(Clone, Debug, PartialEq)]
pub struct Losses(pub Vec<f64>);

impl Param for Losses {
    fn read(param: &str) -> Option<Self> {
        let loss = |param| f64::read(param).filter(|loss| (0.0..=MOST_LOSS).contains(loss));
        let losses: Vec<_> = param.split(',').map(loss).collect::<Option<_>>()?;
        (losses.len() <= MOST_HOPS).then_some(Self(losses))
    }

    fn to_param(&self) -> String {
        self.0.to_param()
    }

    fn refusal(name: &str, value: &str) -> butterfly_lab::text::Phrase {
        say!(
            line_invalid_losses,
            name = name,
            hops = MOST_HOPS,
            loss = MOST_LOSS,
            value = value
        )
    }
}

pub static LOSSES: Setting<Losses> = Setting::new("losses", Role::Input, || Losses(vec![0.2; 3]));
/// Those of the hops that were taken off the end, which come back with them.
pub static SPARE: Setting<Option<Losses>> = Setting::new("spare-losses", Role::Input, || None);
/// The generation's size: the picture is one generation.
pub static STRIPS: Setting<usize> =
    Setting::new("strips", Role::Input, || 16).within(1.0..=SIZES[SIZES.len() - 1] as f64);
pub static FIELD: Setting<Field> = Setting::new("line-field", Role::Input, || Field::Gf256);
pub static ORIGINALS: Setting<bool> = Setting::new("originals", Role::Input, || false);
pub static TAB: Setting<Option<Tab>> = Setting::new("tab", Role::Tab, || None);

/// Every setting of the run. A link can hold only those that are listed.
pub static ALL: &[&dyn AnySetting] = &[&LOSSES, &SPARE, &STRIPS, &FIELD, &ORIGINALS, &TAB];

/// The line that the settings describe.
pub fn line(state: &State) -> Line {
    Line {
        losses: state.get(&LOSSES).0,
        generation: state.get(&STRIPS),
        field: state.get(&FIELD),
        originals_first: state.get(&ORIGINALS),
    }
}

/// The line with the hops that were taken off it.
pub fn whole_line(state: &State) -> Line {
    let mut line = line(state);
    line.losses
        .extend(state.get(&SPARE).into_iter().flat_map(|spare| spare.0));
    line.losses.truncate(MOST_HOPS);
    line
}

/// Gives the line so many `hops`, and forgets no hop's loss.
pub fn set_hops(state: &State, hops: usize) -> Action {
    let whole = whole_line(state);
    let spare = whole.losses.get(hops..).filter(|spare| !spare.is_empty());
    let spare = spare.map(|spare| Losses(spare.to_vec()));
    [
        LOSSES.to(Losses(whole.with_hops(hops).losses)),
        SPARE.to(spare),
    ]
    .into()
}
