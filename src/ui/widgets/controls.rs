//! Buttons, switches and choices.

use super::{Icon, icon, words};
use crate::app::{Key, View};
use crate::phrase;
use crate::text::Phrase;
use crate::ui::page::Page;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// The word that a choice stands for, and its label.
pub type Choice = (String, Phrase);

/// Choices whose labels are in the catalogue under `prefix.word`.
pub fn choices(prefix: &str, words: &[&str]) -> Vec<Choice> {
    words
        .iter()
        .map(|&word| (word.into(), phrase!(&format!("{prefix}.{word}"))))
        .collect()
}

pub fn button(class: &'static str, label: Phrase, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ words(&label) }</button> }
}

/// A button that is only an icon. Without a callback it is disabled, but keeps the focus.
pub fn icon_button(picture: Icon, label: Phrase, onclick: Option<Callback<MouseEvent>>) -> Html {
    let label = AttrValue::from(label.to_string());
    html! { <button type="button" class="icon-button" aria-label={&label} title={&label} aria-disabled={onclick.is_none().then_some("true")} {onclick}>{ icon(picture) }</button> }
}

/// A control under its visible label.
pub fn labelled(label: Phrase, control: Html) -> Html {
    html! { <label class="labelled"><span>{ words(&label) }</span>{ control }</label> }
}

/// Buttons side by side, of which the `current` one is pressed.
pub fn segmented(
    class: &'static str,
    label: Phrase,
    choices: &[Choice],
    current: &str,
    choose: &Callback<String>,
) -> Html {
    let segment = |(word, label): &Choice| {
        let (pressed, word) = (word == current, word.clone());
        html! { <button type="button" aria-pressed={pressed.to_string()} onclick={choose.reform(move |_| word.clone())}>{ words(label) }</button> }
    };
    html! { <div {class} role="group" aria-label={label.to_string()}>{ for choices.iter().map(segment) }</div> }
}

pub fn select(label: Phrase, choices: &[Choice], current: &str, choose: &Callback<String>) -> Html {
    let onchange =
        choose.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    // An option that a user has picked ignores its `selected` attribute from then
    // on, so the options are made anew whenever the value changes.
    let option = |(word, label): &Choice| html! { <option key={format!("{current} {} {word}", choices.len())} value={word.clone()} selected={word == current}>{ label.to_string() }</option> };
    html! { <select aria-label={label.to_string()} {onchange}>{ for choices.iter().map(option) }</select> }
}

pub fn switch(label: Phrase, on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="switch" role="switch" aria-checked={on.to_string()} {onclick}><span class="knob" />{ words(&label) }</button> }
}

/// One of several panes, under the buttons that choose it.
pub fn tabs(
    page: &Page,
    names: &[&'static str],
    default: usize,
    pane: &dyn Fn(&'static str) -> Html,
) -> Html {
    // At the projector there is room for the pseudocode or for a pane, so it gets a tab.
    let folds =
        page.app.settings.presenter && matches!(page.app.settings.view, View::Fptas | View::Online);
    let names = [&["pseudocode"][..usize::from(folds)], names].concat();
    let current = names
        .iter()
        .copied()
        .find(|name| *name == page.app.settings.tab)
        .unwrap_or(names[default]);
    html! {
        <section class="tabs" data-part="tabs">
            { segmented("tab-bar", phrase!("tabs.label"), &choices("tab", &names), current, &page.setter(Key::Tab)) }
            <div class="pane" data-tab={current}>if current != "pseudocode" { { pane(current) } }</div>
        </section>
    }
}
