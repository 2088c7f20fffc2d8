//! What can lie over a view: the dialogs, and the worksheet.

mod dialog;
mod help;
mod lessons;
mod open;
mod share;
mod worksheet;

pub use dialog::dialog;
pub use worksheet::Worksheet;
