//! SNDlib's network files, in its native form and in XML.

mod instance;
mod native;
mod xml;

pub use native::{read as read_native, recognises as is_native};
pub use xml::{read as read_xml, recognises as is_xml};
