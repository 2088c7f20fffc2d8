//! Every word that the page shows, kept in `www/text/` apart from the logic.

mod catalogue;
pub mod keys;
mod language;
mod markup;
mod phrase;
mod placeholders;
#[cfg(feature = "yew")]
mod yew;

pub use language::Language;
pub use markup::{Formula, Span};
pub use phrase::Phrase;

/// How many Latin letters' room `text` takes. A Chinese character takes two.
pub fn columns(text: &str) -> usize {
    let width = |character| if is_wide(character) { 2 } else { 1 };
    text.chars().map(width).sum()
}

/// Whether `character` is Chinese, or of a script like it.
pub fn is_wide(character: char) -> bool {
    character >= '\u{2E80}'
}

/// The catalogue's message under a key, with a value for each of its variables:
/// `say!(place_phase, phase = 3, total = 290)`. A value is anything that displays.
#[macro_export]
#[doc(hidden)]
macro_rules! say {
    ($key:ident $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::keys::$key { $($name: ToString::to_string(&$value)),* }.phrase()
    };
}
