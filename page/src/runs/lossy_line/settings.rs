//! The lossy line's settings and tabs.

use crate::player::{Action, Word, choice, settings};
use butterfly_lab::coding::Field;
use butterfly_lab::coding::line::{Line, MOST_HOPS};

/// Beyond this loss, a race is too long to watch.
pub const MOST_LOSS: f64 = 0.9;
/// The generations that the slider offers, and that the chart of delay compares.
pub const SIZES: [usize; 6] = [2, 4, 8, 16, 32, 64];

choice! {
    /// What stands beside the race.
    pub enum Tab {
        Means = "means", line_tab_means;
        Rate = "rate", line_tab_rate;
        Delay = "delay", line_tab_delay;
    }
}

/// The loss of each hop, and so the number of hops.
#[derive(Clone, Debug, PartialEq)]
pub struct Losses(pub Vec<f64>);

impl Word for Losses {
    fn read(word: &str) -> Option<Self> {
        let loss = |word| f64::read(word).filter(|loss| (0.0..=MOST_LOSS).contains(loss));
        let losses: Vec<_> = word.split(',').map(loss).collect::<Option<_>>()?;
        (losses.len() <= MOST_HOPS).then_some(Self(losses))
    }

    fn word(&self) -> String {
        self.0.word()
    }

    fn refusal(name: &str, value: &str) -> butterfly_lab::text::Phrase {
        butterfly_lab::say!(
            line_invalid_losses,
            name = name,
            hops = MOST_HOPS,
            loss = MOST_LOSS,
            value = value
        )
    }
}

settings! {
    /// What the reader has chosen.
    pub struct Settings {
        LOSSES "losses" losses: Losses = Losses(vec![0.2; 3]), Input;
        /// Those of the hops that were taken off the end, which come back with them.
        SPARE "spare-losses" spare: Option<Losses> = None, Input;
        /// The generation's size: the picture is one generation.
        STRIPS "strips" strips: usize = 16, Input in 1.0..=SIZES[SIZES.len() - 1] as f64;
        FIELD "line-field" field: Field = Field::Gf256, Input;
        ORIGINALS "originals" originals: bool = false, Input;
        TAB "tab" tab: Option<Tab> = None, Tab;
    }
}

impl Settings {
    /// The line that they describe.
    pub fn line(&self) -> Line {
        Line {
            losses: self.losses.0.clone(),
            generation: self.strips,
            field: self.field,
            originals_first: self.originals,
        }
    }

    /// The line with the hops that were taken off it.
    pub fn whole_line(&self) -> Line {
        let mut line = self.line();
        line.losses
            .extend(self.spare.iter().flat_map(|spare| &spare.0));
        line.losses.truncate(MOST_HOPS);
        line
    }

    /// Gives the line so many `hops`, and forgets no hop's loss.
    pub fn set_hops(&self, hops: usize) -> Action {
        let whole = self.whole_line();
        let spare = whole.losses.get(hops..).filter(|spare| !spare.is_empty());
        let spare = spare.map(|spare| Losses(spare.to_vec()));
        [
            LOSSES.to(Losses(whole.with_hops(hops).losses)),
            SPARE.to(spare),
        ]
        .into()
    }
}
