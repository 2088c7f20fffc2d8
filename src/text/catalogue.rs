//! The Fluent messages of `www/text/`.

use super::Language;
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use std::cell::RefCell;
use std::collections::HashMap;

type Bundle = FluentBundle<FluentResource>;

thread_local! {
    /// Those of the languages that have been spoken.
    static BUNDLES: RefCell<HashMap<Language, Bundle>> = RefCell::default();
}

/// The `messages` of the language with this `code`, over the English ones.
fn bundle(code: &str, messages: &str) -> Bundle {
    let mut bundle = FluentBundle::new(vec![code.parse().unwrap_or_default()]);
    // Direction marks around each value would end up in files and terminals.
    bundle.set_use_isolating(false);
    let mut layers = vec![Language::ENGLISH.messages(), messages];
    layers.dedup();
    for text in layers {
        let resource = FluentResource::try_new(text.into()).unwrap_or_else(|(parsed, _)| parsed);
        bundle.add_resource_overriding(resource);
    }
    bundle
}

fn format_with(bundle: &Bundle, key: &str, arguments: &FluentArgs) -> String {
    match bundle.get_message(key).and_then(|message| message.value()) {
        Some(pattern) => bundle
            .format_pattern(pattern, Some(arguments), &mut Vec::new())
            .into(),
        None => key.into(),
    }
}

/// The message under `key` in the current language, as Markdown.
pub(super) fn format(key: &str, arguments: &FluentArgs) -> String {
    with_current(|bundle| format_with(bundle, key, arguments))
}

/// The same for its attribute `hint`, if it has one.
pub(super) fn hint(key: &str) -> Option<String> {
    with_current(|bundle| {
        let pattern = bundle.get_message(key)?.get_attribute("hint")?.value();
        Some(bundle.format_pattern(pattern, None, &mut Vec::new()).into())
    })
}

fn with_current<T>(read: impl FnOnce(&Bundle) -> T) -> T {
    let language = Language::current();
    BUNDLES.with_borrow_mut(|bundles| {
        let make = || bundle(language.code(), language.messages());
        read(bundles.entry(language).or_insert_with(make))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_message_is_in_english() {
        let partial = bundle("de", "close = Schließen");
        let text = |key| format_with(&partial, key, &FluentArgs::new());
        assert_eq!([text("close"), text("details")], ["Schließen", "Details"]);
    }
}
