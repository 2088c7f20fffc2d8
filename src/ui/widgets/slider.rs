//! A slider for one setting, with a field for typing its value.

use super::{rich, setting_field};
use crate::app::{Key, Word};
use crate::numbers::rounded;
use crate::phrase;
use crate::ui::page::Page;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Twenty round numbers a decade, evenly spaced on a logarithmic scale.
const DECADE: [f64; 20] = [
    1.0, 1.1, 1.25, 1.4, 1.6, 1.8, 2.0, 2.2, 2.5, 2.8, 3.2, 3.6, 4.0, 4.5, 5.0, 5.6, 6.3, 7.1, 8.0,
    9.0,
];

/// Where a slider can stand, between two ends. Its field takes any other value.
#[derive(Clone, Copy)]
pub enum Stops {
    Hundredths(f64, f64),
    Logarithmic(f64, f64),
}

impl Stops {
    fn position(self, value: f64) -> f64 {
        match self {
            Self::Hundredths(..) => value,
            Self::Logarithmic(..) => (DECADE.len() as f64 * value.log10()).round(),
        }
    }

    fn value(self, position: f64) -> f64 {
        let (stop, stops) = (position as i32, DECADE.len() as i32);
        match self {
            Self::Hundredths(..) => position,
            Self::Logarithmic(..) => rounded(
                DECADE[stop.rem_euclid(stops) as usize] * 10f64.powi(stop.div_euclid(stops)),
                3,
            ),
        }
    }
}

pub fn slider(page: &Page, key: Key, stops: Stops) -> Html {
    let (label, word) = (
        phrase!(&format!("slider.{}", key.name())),
        page.app.settings.get(key),
    );
    let (low, high, step) = match stops {
        Stops::Hundredths(low, high) => (low, high, "0.01"),
        Stops::Logarithmic(low, high) => (low, high, "1"),
    };
    let oninput = page.setter(key).reform(move |event: InputEvent| {
        stops
            .value(
                event
                    .target_unchecked_into::<HtmlInputElement>()
                    .value_as_number(),
            )
            .word()
    });
    let [min, max, value] =
        [low, high, f64::read(&word).unwrap_or(low)].map(|value| stops.position(value).to_string());
    html! {
        <div class="slider" data-part={key.name()}>
            <span class="slider-name">{ rich(&label) }</span>
            <Range {min} {max} {step} {value} label={label.to_string()} text={word} {oninput} />
            { setting_field(page, key, phrase!("slider.typed", name = label), None) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct RangeProps {
    pub min: String,
    pub max: String,
    pub step: &'static str,
    pub value: String,
    pub label: String,
    /// The value as a screen reader says it.
    pub text: String,
    pub oninput: Callback<InputEvent>,
}

/// A range input. Yew sets a value before the bounds, and the browser clamps it
/// to the old ones, so the value is set once the element is up to date.
#[function_component]
pub fn Range(props: &RangeProps) -> Html {
    let node = use_node_ref();
    let (input, value) = (node.clone(), props.value.clone());
    use_effect(move || {
        drop(
            input
                .cast::<HtmlInputElement>()
                .inspect(|input| input.set_value(&value)),
        )
    });
    html! { <input ref={node} type="range" min={props.min.clone()} max={props.max.clone()} step={props.step} aria-label={props.label.clone()} aria-valuetext={props.text.clone()} oninput={&props.oninput} /> }
}
