//! A text field that keeps what is typed until it is accepted, and says why if it is not.

use crate::app::{Action, Key};
use crate::phrase;
use crate::text::Phrase;
use crate::ui::page::Page;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct FieldProps {
    pub label: String,
    pub value: String,
    /// Takes the text, or answers with the reason why not.
    pub commit: Callback<String, Option<Phrase>>,
    #[prop_or_default]
    pub placeholder: Option<String>,
    /// Words, as opposed to a number.
    #[prop_or_default]
    pub wide: bool,
    /// Commits each keystroke, not only on Enter or leaving.
    #[prop_or_default]
    pub live: bool,
}

#[function_component]
pub fn Field(props: &FieldProps) -> Html {
    // The text that is not accepted yet, and what is wrong with it.
    let typed = use_state_eq(|| None::<(String, Option<Phrase>)>);
    let reset = typed.setter();
    use_effect_with(props.value.clone(), move |_| reset.set(None));
    let take = |commits: bool| {
        let (typed, commit) = (typed.setter(), props.commit.clone());
        Callback::from(move |event: Event| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            typed.set(if commits {
                commit.emit(text.clone()).map(|fault| (text, Some(fault)))
            } else {
                Some((text, None))
            });
        })
    };
    let reset = typed.setter();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            reset.set(None);
        }
    };
    let (value, fault) = (*typed).clone().unwrap_or((props.value.clone(), None));
    html! {
        <span class={classes!("field", props.wide.then_some("wide"))}>
            <input type="text" {value} aria-label={props.label.clone()} placeholder={props.placeholder.clone()}
                inputmode={(!props.wide).then_some("decimal")} autocomplete="off" spellcheck="false" maxlength="1000"
                aria-invalid={fault.is_some().then_some("true")}
                oninput={take(props.live).reform(Event::from)} onchange={take(true)} {onkeydown} />
            if let Some(fault) = fault { <span class="fault" role="alert">{ fault.to_string() }</span> }
        </span>
    }
}

/// The field for one setting.
pub fn setting_field(page: &Page, key: Key, label: Phrase, placeholder: Option<String>) -> Html {
    let (value, page, is_text) = (
        page.app.settings.get(key),
        page.clone(),
        key.range().is_none(),
    );
    let commit = move |text: String| {
        let fault = page.app.settings.clone().set(key, &text).err();
        if fault.is_none() {
            page.act(Action::Set(vec![(key, text)]));
        }
        fault
    };
    html! { <Field label={label.to_string()} {value} {commit} {placeholder} wide={is_text} live={is_text} /> }
}

/// The field for one setting, under the catalogue's text for `label`.
pub fn labelled_field(page: &Page, key: Key, label: &str, placeholder: Option<String>) -> Html {
    super::labelled(
        phrase!(label),
        setting_field(page, key, phrase!(label), placeholder),
    )
}
