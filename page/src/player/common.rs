//! The settings that belong to no single run.

use super::{Choice, Word, choice, settings};
use butterfly_lab::figures::names::oracle_name;
use butterfly_lab::network::{LinkId, NodeId, SessionId};
use butterfly_lab::solve::OracleKind;
use butterfly_lab::text::{Language, Phrase};

choice! {
    /// The page's colours.
    pub enum Theme {
        System = "system", theme_system;
        Light = "light", theme_light;
        Dark = "dark", theme_dark;
        Contrast = "contrast", theme_contrast;
    }
}

choice! {
    /// What the links show.
    pub enum Lens {
        /// The number that the step is about.
        Step = "step", lens_step;
        Price = "price", lens_price;
        Flow = "flow", lens_flow;
        Load = "load", lens_load;
        Coefficients = "coefficients", lens_coefficients;
        Capacity = "capacity", lens_capacity;
        Number = "number", lens_number;
        Cut = "cut", lens_cut;
        Trees = "trees", lens_trees;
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
        Explanation = "explanation", region_explanation;
        Legend = "legend", legend_label;
        Headline = "headline", region_headline;
        Controls = "controls", region_controls;
        Tab = "tab", tabs_label;
        Transport = "transport", transport_label;
    }
}

impl Word for OracleKind {
    fn read(word: &str) -> Option<Self> {
        Self::named(word).ok()
    }

    fn word(&self) -> String {
        self.name().into()
    }
}

impl Choice for OracleKind {
    const ALL: &'static [Self] = &[Self::Exact, Self::Greedy];

    fn label(self) -> Phrase {
        oracle_name(self)
    }
}

impl Word for Language {
    fn read(word: &str) -> Option<Self> {
        Self::matching(word.trim())
    }

    fn word(&self) -> String {
        self.code().into()
    }
}

settings! {
    /// What is selected, and how the page is shown.
    pub struct Common {
        SESSION "session" session: Option<SessionId> = None, Selection;
        NODE "node" node: Option<NodeId> = None, Selection;
        LINK "link" link: Option<LinkId> = None, Selection;
        /// One tree of the best routing, from 1.
        TREE "tree" tree: Option<usize> = None, Selection;
        /// The links on which the flow polytope is drawn.
        AXES "axes" axes: Vec<LinkId> = Vec::new(), Selection;
        LENS "show" lens: Lens = Lens::Step, Look;
        PREDICT "predict" predict: bool = false, Look;
        /// Of a run's chance events, and of the worksheet.
        SEED "seed" seed: u32 = 1, Input in 0.0..=u32::MAX as f64;
        /// Of the runs with prices.
        ORACLE "oracle" oracle: OracleKind = OracleKind::Exact, Input;
        DETAILS "details" details: bool = false, Display;
        THEME "theme" theme: Theme = Theme::System, Display;
        /// In place of the browser's.
        LANGUAGE "lang" language: Option<Language> = None, Display;
        PRESENTER "presenter" presenter: bool = false, Display;
        EMBED "embed" embed: bool = false, Display;
    }
}
