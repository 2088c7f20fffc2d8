//! The catalogue: each message is used, and can be shown.

use crate::sources::sources;
use butterfly_lab::text::{Language, Phrase};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use std::collections::BTreeSet;

/// All the messages of the language with this `code`.
pub fn catalogue(code: &str) -> String {
    let mut files = sources(&format!("www/text/{code}"));
    files.retain(|file| file.path.ends_with(".ftl"));
    files.into_iter().map(|file| file.text + "\n").collect()
}

pub fn leading_name(text: &str) -> &str {
    let mut parts = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    parts.next().unwrap()
}

fn keys(catalogue: &str) -> Vec<&str> {
    let names = catalogue.lines().map(leading_name);
    names.filter(|name| !name.is_empty()).collect()
}

/// The keys that `code` says, and those that label a `choice!`.
fn keys_in_use(code: &str) -> BTreeSet<&str> {
    let said = code.split("say!(").skip(1).map(str::trim_start);
    let choices = code.split("choice! {").skip(1);
    let variants = choices.flat_map(|rest| rest.lines().take_while(|&line| line != "}"));
    let labels = variants.filter_map(|line| Some(line.split_once("\", ")?.1));
    said.chain(labels).map(leading_name).collect()
}

/// A key that is used and does not exist is the compiler's to find.
#[test]
fn the_catalogue_has_each_key_once_and_only_those_in_use() {
    let catalogue = catalogue("en");
    let code: String = ["src", "page/src"]
        .into_iter()
        .flat_map(sources)
        .map(|source| source.code())
        .collect();
    let used = keys_in_use(&code);
    let mut seen = BTreeSet::new();
    let mut faults = keys(&catalogue);
    faults.retain(|&key| !seen.insert(key) || !used.contains(key));
    assert_eq!(faults, [""; 0]);
    assert!(seen.contains("theme_dark") && seen.contains("fptas_title"));
}

#[test]
fn every_message_formats_and_leaves_no_markup() {
    for language in Language::all() {
        assert_eq!(faults_of_messages(language.code()), BTreeSet::new());
    }
}

fn faults_of_messages(code: &str) -> BTreeSet<String> {
    let catalogue = catalogue(code);
    let mut bundle = FluentBundle::new(vec![code.parse().unwrap()]);
    bundle.set_use_isolating(false);
    let resource = FluentResource::try_new(catalogue.clone()).unwrap();
    bundle.add_resource(resource).unwrap();
    let variables: BTreeSet<_> = catalogue.split('$').map(leading_name).collect();
    // Counts choose among a message's variants, and any other value is a private character.
    let counts = (0..4).map(FluentValue::from);
    let mut faults = BTreeSet::new();
    for value in counts.chain(["\u{E000}".into()]) {
        let arguments: FluentArgs = variables
            .iter()
            .map(|&name| (name, value.clone()))
            .collect();
        for key in keys(&catalogue) {
            let pattern = bundle.get_message(key).unwrap().value().unwrap();
            let mut errors = Vec::new();
            let source = bundle.format_pattern(pattern, Some(&arguments), &mut errors);
            let plain = Phrase::markdown(&source).to_string();
            let has_markup = source.contains('{') || plain.contains('$') || plain.contains("**");
            if has_markup || plain.is_empty() || !errors.is_empty() {
                faults.insert(format!("{key} = {plain} {errors:?}"));
            }
        }
    }
    faults
}
