//! A text field that keeps what is typed until it is accepted, and says why if it is not.

use super::{Icon, icon_button, labelled};
use crate::player::ui::Page;
use crate::player::ui::browser::key_name;
use crate::player::{AnySetting, Param, Setting};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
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
        let typed = typed.setter();
        let commit = props.commit.clone();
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
        if key_name(&event) == "escape" {
            reset.set(None);
        }
    };
    let (value, fault) = (*typed).clone().unwrap_or((props.value.clone(), None));
    html! {
        <span class={classes!("field", props.wide.then_some("wide"))}>
            <input
                type="text"
                {value}
                aria-label={props.label.clone()}
                placeholder={props.placeholder.clone()}
                inputmode={(!props.wide).then_some("decimal")}
                autocomplete="off"
                spellcheck="false"
                maxlength="1000"
                aria-invalid={fault.is_some().then_some("true")}
                oninput={take(props.live).reform(Event::from)}
                onchange={take(true)}
                {onkeydown}
            />
            if let Some(fault) = fault {
                <span class="fault" role="alert">{ fault }</span>
            }
        </span>
    }
}

/// The field for one setting.
pub fn setting_field<T: Param>(
    page: &Page,
    setting: &'static Setting<T>,
    label: Phrase,
    placeholder: Option<Phrase>,
) -> Html {
    let value = page.state.get(setting).to_param();
    let dispatch = page.dispatch.clone();
    let commit = move |text: String| {
        setting
            .read(&text)
            .map(|change| dispatch.emit(change.into()))
            .err()
    };
    let placeholder = placeholder.map(|text| text.to_string());
    let is_text = !setting.is_number();
    let label = label.to_string();
    html! { <Field {label} {value} {commit} {placeholder} wide={is_text} live={is_text} /> }
}

/// The field for one setting, under its label.
pub fn labelled_field<T: Param>(
    page: &Page,
    setting: &'static Setting<T>,
    label: Phrase,
    placeholder: Option<Phrase>,
) -> Html {
    labelled(
        label.clone(),
        setting_field(page, setting, label, placeholder),
    )
}

/// The field for a seed, and a button that draws the `next` one.
pub fn seed_field(page: &Page, setting: &'static Setting<u32>, next: Phrase) -> Html {
    let draw = page.on(setting.to(page.state.get(setting).wrapping_add(1)));
    html! {
        <>
            { labelled_field(page, setting, say!(seed), None) }
            { icon_button(Icon::SHUFFLE, next, Some(draw)) }
        </>
    }
}
