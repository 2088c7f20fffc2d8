//! Every word that the page shows, kept in `www/text/` apart from the logic.

mod catalogue;
pub mod keys;
mod markup;
mod math;
mod phrase;

pub use markup::Span;
pub use math::{Level, Piece};
pub use phrase::Phrase;

/// The catalogue's message under a key, with a value for each of its variables:
/// `say!(place_phase, phase = 3, total = 290)`. A value is anything that displays.
#[macro_export]
#[doc(hidden)]
macro_rules! say {
    ($key:ident $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::keys::$key { $($name: ToString::to_string(&$value)),* }.phrase()
    };
}
