//! Tables: CSV and its kin, worksheets and printed arrays.
//!
//! `split`, `workbook` and `array` make rows of cells. Those are then a `matrix`
//! or an `edge_list`, or else they are refused.

mod array;
mod columns;
mod edge_list;
mod extras;
mod headings;
mod matrix;
mod pattern;
mod read;
mod rows;
mod separator;
mod split;
mod workbook;
mod write;

pub use array::recognises as is_array;
pub use read::{demands_sheet, open_workbook, read_array, read_text};
pub use workbook::is_zip;
pub use write::write;
