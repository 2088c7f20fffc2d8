//! Small parts that every view uses.

mod chart;
mod controls;
mod field;
mod glossary;
mod icons;
mod slider;
mod still;
mod table;
pub use still::Still;
mod text;

pub use chart::ChartView;
pub use controls::{
    Choice, button, choices, icon_button, labelled, segmented, select, switch, tabs,
};
pub use field::{Field, labelled_field, setting_field};
pub use glossary::{Glossary, SYMBOLS};
pub use icons::{Icon, icon};
pub use slider::{Range, Stops, slider};
pub use table::{Pager, data_table, scroller};
pub use text::{quiet, rich, session_class, session_tag, words};
