//! The words of the page and the charts, kept in `www/text/` apart from the logic.

mod catalogue;
mod markup;
mod phrase;

pub use catalogue::{entries, template};
pub use markup::{Level, Piece, Span};
pub use phrase::Phrase;

/// The catalogue's text under a key, with values for its `{placeholders}`.
#[macro_export]
#[doc(hidden)]
macro_rules! say {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::Phrase::new($crate::text::template($key))$(.with(stringify!($name), &$value))*
    };
}
