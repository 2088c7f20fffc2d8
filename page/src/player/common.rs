//! The settings that belong to no single run.

use super::{AnySetting, Choice, Param, PuzzleSource, Role, Setting, choice};
use butterfly_lab::figures::names::oracle_name;
use butterfly_lab::network::{LinkId, NodeId, SessionId};
use butterfly_lab::say;
use butterfly_lab::solve::OracleKind;
use butterfly_lab::text::{Language, Phrase};

choice! {
    /// The page's colours.
    pub enum Theme {
        System { param: "system", label: say!(theme_system) },
        Light { param: "light", label: say!(theme_light) },
        Dark { param: "dark", label: say!(theme_dark) },
        Contrast { param: "contrast", label: say!(theme_contrast) },
    }
}

choice! {
    /// What the links show.
    pub enum Lens {
        /// The number that the step is about.
        Step { param: "step", label: say!(lens_step) },
        Price { param: "price", label: say!(lens_price) },
        Flow { param: "flow", label: say!(lens_flow) },
        Load { param: "load", label: say!(lens_load) },
        Coefficients { param: "coefficients", label: say!(lens_coefficients) },
        Capacity { param: "capacity", label: say!(lens_capacity) },
        Number { param: "number", label: say!(lens_number) },
        Cut { param: "cut", label: say!(lens_cut) },
        Trees { param: "trees", label: say!(lens_trees) },
    }
}

impl Lens {
    /// Whether it needs only the network, and so works in every run that has one.
    pub fn is_general(self) -> bool {
        match self {
            Self::Step | Self::Capacity | Self::Number | Self::Cut | Self::Trees => true,
            Self::Price | Self::Flow | Self::Load | Self::Coefficients => false,
        }
    }
}

choice! {
    /// A part of the screen that a lesson shows only once it has introduced it.
    pub enum Region {
        Explanation { param: "explanation", label: say!(region_explanation) },
        Legend { param: "legend", label: say!(legend_label) },
        Headline { param: "headline", label: say!(region_headline) },
        Controls { param: "controls", label: say!(region_controls) },
        Tab { param: "tab", label: say!(tabs_label) },
        Transport { param: "transport", label: say!(transport_label) },
    }
}

impl Param for OracleKind {
    fn read(param: &str) -> Option<Self> {
        Self::named(param).ok()
    }

    fn to_param(&self) -> String {
        self.name().into()
    }
}

impl Choice for OracleKind {
    const ALL: &'static [Self] = &[Self::Exact, Self::Greedy];

    fn label(self) -> Phrase {
        oracle_name(self)
    }
}

impl Param for Language {
    fn read(param: &str) -> Option<Self> {
        Self::matching(param.trim())
    }

    fn to_param(&self) -> String {
        self.code().into()
    }
}

pub static SESSION: Setting<Option<SessionId>> = Setting::new("session", Role::Selection, || None);
pub static NODE: Setting<Option<NodeId>> = Setting::new("node", Role::Selection, || None);
pub static LINK: Setting<Option<LinkId>> = Setting::new("link", Role::Selection, || None);
/// The links that the reader has chosen for a lesson's task.
pub static CHOSEN: Setting<Vec<LinkId>> = Setting::new("chosen", Role::Selection, Vec::new);
/// In place of the network. Whoever changes that wants to see it.
pub static PUZZLE: Setting<Option<PuzzleSource>> =
    Setting::new("puzzle", Role::NetworkInput, || None)
        .as_long_as(|before, now| before.network == now.network);
/// One tree of the best routing, from 1.
pub static TREE: Setting<Option<usize>> = Setting::new("tree", Role::Selection, || None);
/// The links on which the flow polytope is drawn.
pub static AXES: Setting<Vec<LinkId>> = Setting::new("axes", Role::Selection, Vec::new);
pub static LENS: Setting<Lens> = Setting::new("show", Role::Look, || Lens::Step);
pub static PREDICT: Setting<bool> = Setting::new("predict", Role::Look, || false);
/// Of a run's chance events, and of the worksheet.
pub static SEED: Setting<u32> =
    Setting::new("seed", Role::Input, || 1).within(0.0..=u32::MAX as f64);
/// Of the runs with prices.
pub static ORACLE: Setting<OracleKind> = Setting::new("oracle", Role::Input, || OracleKind::Exact);
pub static DETAILS: Setting<bool> = Setting::new("details", Role::Display, || false);
pub static THEME: Setting<Theme> = Setting::new("theme", Role::Display, || Theme::System);
/// In place of the browser's.
pub static LANGUAGE: Setting<Option<Language>> = Setting::new("lang", Role::Display, || None);
pub static PRESENTER: Setting<bool> = Setting::new("presenter", Role::Display, || false);
pub static EMBED: Setting<bool> = Setting::new("embed", Role::Display, || false);

/// Whether the setting with this `name` changes only the language or the colours.
pub fn is_cosmetic(name: &str) -> bool {
    [LANGUAGE.name(), THEME.name()].contains(&name)
}

/// Every setting above.
pub static ALL: &[&dyn AnySetting] = &[
    &SESSION, &NODE, &LINK, &CHOSEN, &PUZZLE, &TREE, &AXES, &LENS, &PREDICT, &SEED, &ORACLE,
    &DETAILS, &THEME, &LANGUAGE, &PRESENTER, &EMBED,
];
