//! The screen that every stepped run shares.

mod chart;
mod explanation;
mod figure;
mod headline;
mod links;
mod proof;
mod quiz;
mod screen;
mod transport;

pub use chart::run_chart;
pub use explanation::pseudocode;
pub use figure::{network_figure, paired_figure, priced_network, select_part};
pub use headline::{gauge, tiles};
pub use links::{LinkButton, links_table, select_link};
pub use proof::Proof;
pub use quiz::QuizPanel;
pub use screen::screen;
