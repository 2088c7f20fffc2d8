//! The Fluent messages of `www/text/en/`.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};

/// Every file's text, gathered and checked by the build script.
const ENGLISH: &str = include_str!(concat!(env!("OUT_DIR"), "/en.ftl"));

thread_local! {
    static BUNDLE: FluentBundle<FluentResource> = bundle();
}

fn bundle() -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new(vec!["en".parse().unwrap_or_default()]);
    // Direction marks around each value would end up in files and terminals.
    bundle.set_use_isolating(false);
    let resource = FluentResource::try_new(ENGLISH.into()).unwrap_or_else(|(parsed, _)| parsed);
    bundle.add_resource_overriding(resource);
    bundle
}

/// The message under `key`, as Markdown.
pub(super) fn format(key: &str, arguments: &FluentArgs) -> String {
    BUNDLE.with(
        |bundle| match bundle.get_message(key).and_then(|message| message.value()) {
            Some(pattern) => bundle
                .format_pattern(pattern, Some(arguments), &mut Vec::new())
                .into(),
            None => key.into(),
        },
    )
}
