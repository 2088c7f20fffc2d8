//! Small parts that every view uses.

mod chart;
mod controls;
mod field;
mod glossary;
mod icons;
mod rare;
mod slider;
mod still;
mod table;
mod text;

pub use chart::ChartView;
pub use controls::{
    button, file_button, icon_button, labelled, labelled_choice, node_options, options, segmented,
    select, switch, tabs, tick,
};
pub use field::{Field, labelled_field, seed_field, setting_field};
pub use glossary::{Glossary, SYMBOLS};
pub use icons::{Icon, icon};
pub use rare::{set_up, while_wanted};
pub use slider::{Range, Slider, Stops};
pub use still::Still;
pub use table::{Pager, data_table, header_row, led_table, scroller, tally};
pub use text::{quiet, rich, session_class, session_tag, words};
