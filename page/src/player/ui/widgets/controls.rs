//! Buttons, switches and choices.

use super::{Icon, icon, words};
use crate::player::ui::Page;
use crate::player::{Choice, Setting};
use butterfly_lab::network::{Draft, NodeId};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use web_sys::{File, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// Every choice of a type, with its label.
pub fn options<T: Choice>() -> Vec<(T, Phrase)> {
    T::ALL
        .iter()
        .map(|&choice| (choice, choice.label()))
        .collect()
}

/// Every node, with the `label` of its name.
pub fn node_options(network: &Draft, label: fn(&str) -> Phrase) -> Vec<(NodeId, Phrase)> {
    let nodes = (0..network.nodes.len()).map(NodeId);
    nodes
        .map(|node| (node, label(network.node_name(node))))
        .collect()
}

pub fn button(class: &'static str, label: Phrase, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ words(&label) }</button> }
}

/// A button that is only an icon. Without a callback it is disabled, but keeps the focus.
pub fn icon_button(picture: Icon, label: Phrase, onclick: Option<Callback<MouseEvent>>) -> Html {
    let label = AttrValue::from(label.to_string());
    html! {
        <button
            type="button"
            class="icon-button"
            aria-label={&label}
            title={&label}
            aria-disabled={onclick.is_none().then_some("true")}
            {onclick}
        >
            { icon(picture) }
        </button>
    }
}

/// A button that picks a file of the `accept`ed kinds.
pub fn file_button(label: Phrase, accept: &'static str, open: Callback<File>) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            open.emit(file);
        }
        // Otherwise the same file again would be no change.
        input.set_value("");
    };
    html! { <label class="file-button">{ label }<input type="file" {accept} {onchange} /></label> }
}

/// A control under its visible label.
pub fn labelled(label: Phrase, control: Html) -> Html {
    html! { <label class="labelled"><span>{ words(&label) }</span>{ control }</label> }
}

/// A menu for one setting, under its label.
pub fn labelled_choice<T: Choice>(
    page: &Page,
    setting: &'static Setting<T>,
    label: Phrase,
) -> Html {
    let menu = select(
        label.clone(),
        options(),
        &page.state.get(setting),
        &page.setter(setting),
    );
    labelled(label, menu)
}

/// Buttons side by side, of which the `current` one is pressed.
pub fn segmented<T: Clone + PartialEq + 'static>(
    class: &'static str,
    label: Phrase,
    options: &[(T, Phrase)],
    current: &T,
    choose: &Callback<T>,
) -> Html {
    let segment = |(value, label): &(T, Phrase)| {
        let pressed = (value == current).to_string();
        let value = value.clone();
        let onclick = choose.reform(move |_| value.clone());
        html! { <button type="button" aria-pressed={pressed} {onclick}>{ words(label) }</button> }
    };
    html! { <div {class} role="group" aria-label={label}>{ for options.iter().map(segment) }</div> }
}

/// A menu.
pub fn select<T: Clone + PartialEq + 'static>(
    label: Phrase,
    options: Vec<(T, Phrase)>,
    current: &T,
    choose: &Callback<T>,
) -> Html {
    let chosen = options.iter().position(|option| option.0 == *current);
    let (values, labels): (Vec<_>, Vec<_>) = options.into_iter().unzip();
    let choose = choose.clone();
    let onchange = move |event: Event| {
        let index = event
            .target_unchecked_into::<HtmlSelectElement>()
            .selected_index();
        if let Some(value) = usize::try_from(index)
            .ok()
            .and_then(|index| values.get(index))
        {
            choose.emit(value.clone());
        }
    };
    // An option that a user has picked ignores its `selected` attribute from then
    // on, so the options are made anew whenever the value changes.
    let count = labels.len();
    let option = |(index, label): (usize, Phrase)| {
        let key = format!("{chosen:?} {count} {index}");
        html! { <option {key} selected={chosen == Some(index)}>{ label }</option> }
    };
    html! {
        <select aria-label={label} {onchange}>
            { for labels.into_iter().enumerate().map(option) }
        </select>
    }
}

/// One of several things that can be chosen together.
pub fn tick(label: &str, is_chosen: bool, onclick: Callback<MouseEvent>) -> Html {
    let checked = is_chosen.to_string();
    html! {
        <button type="button" class="tick" role="checkbox" aria-checked={checked} {onclick}>
            { label }
        </button>
    }
}

pub fn switch(label: Phrase, on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="switch" role="switch" aria-checked={on.to_string()} {onclick}>
            <span class="knob" />
            { words(&label) }
        </button>
    }
}

/// The `pane` of one of the `offered` tabs, under the buttons that choose it.
/// A lesson shows only the pane that it speaks of.
pub fn tabs<T: Choice>(
    page: &Page,
    setting: &'static Setting<Option<T>>,
    offered: &[T],
    default: T,
    pane: impl FnOnce(T) -> Html,
) -> Html {
    let current = page
        .state
        .get(setting)
        .filter(|tab| offered.contains(tab))
        .unwrap_or(default);
    let options: Vec<_> = offered.iter().map(|&tab| (tab, tab.label())).collect();
    let choose = page.setter(setting).reform(Some);
    html! {
        <section class="tabs" data-part="tabs">
            if page.state.regions.is_none() {
                { segmented("tab-bar", say!(tabs_label), &options, &current, &choose) }
            }
            <div class="pane" key={current.to_param()} data-tab={current.to_param()}>{ pane(current) }</div>
        </section>
    }
}
