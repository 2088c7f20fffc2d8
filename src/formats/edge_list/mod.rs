//! Edge lists: CSV, TSV, words between spaces, or cells pasted from a spreadsheet.

mod columns;
mod read;
mod separator;
mod split;
mod table;
mod write;

pub use read::read;
pub use write::write;
