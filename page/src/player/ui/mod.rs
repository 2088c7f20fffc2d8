//! The player in the browser: its workers, its screen, and the widgets that runs build on.

pub mod browser;
pub mod hooks;
pub mod host;
mod job_handle;
mod network;
mod notices;
mod oracle;
mod page;
mod panel;
mod photo;
mod stepping;
pub mod widgets;
mod worker;

pub use job_handle::{JobHandle, use_job};
pub use network::{
    Canvas, Drag, Dragged, Drawing, Gallery, Legend, Part, Tap, has_polytope, outline, polytope,
    polytope_notes, thumbnail, use_thumbnails,
};
pub use notices::{banner, notices, progress};
pub use oracle::with_oracle;
pub use page::{Page, PageProps, Shared, Snapshot, use_page};
pub use panel::{Panel, Stepped};
pub use photo::{PhotoView, open_photo, photo_picker};
pub use stepping::{
    LinkButton, Proof, QuizPanel, gauge, links_table, network_figure, paired_figure,
    priced_network, pseudocode, run_chart, select_link, select_part, tiles,
};
pub use worker::{Encoded, Purpose, serve, start_encoded};
