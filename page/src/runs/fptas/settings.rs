//! The FPTAS's settings and tabs.

use crate::player::{choice, settings};
use butterfly_lab::solve::{fptas, fptas_run};

choice! {
    /// What stands beside the picture.
    pub enum Tab {
        Pseudocode = "pseudocode", tab_pseudocode;
        Interval = "interval", fptas_tab_interval;
        Prices = "prices", tab_prices;
        Volume = "volume", fptas_tab_volume;
        Links = "links", tab_links;
        Flows = "flows", fptas_tab_flows;
        Corners = "corners", tab_corners;
    }
}

settings! {
    /// What the reader has chosen.
    pub struct Settings {
        EPSILON "epsilon" epsilon: f64 = 0.1, Input in fptas::EPSILON;
        /// The run stops once its bounds are within this many percent.
        GAP "gap" gap: Option<f64> = None, Input in fptas_run::GAP;
        /// One of the answer's extreme flows, from 1.
        FLOW "flow" flow: Option<usize> = None, Selection;
        TAB "tab" tab: Option<Tab> = None, Tab;
    }
}
