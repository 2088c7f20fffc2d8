//! A slider for one setting, with what it trades and a field for typing its value.

use super::{rich, setting_field};
use crate::player::ui::Page;
use crate::player::{AnySetting, Param, Setting};
use butterfly_lab::numbers::rounded;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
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
        match self {
            Self::Hundredths(..) => position,
            Self::Logarithmic(..) => {
                let stops = DECADE.len() as f64;
                let decade = 10f64.powf(position.div_euclid(stops));
                rounded(DECADE[position.rem_euclid(stops) as usize] * decade, 3)
            }
        }
    }
}

pub struct Slider {
    pub setting: &'static Setting<f64>,
    pub name: Phrase,
    pub stops: Stops,
    /// What its low end gives, and what its high end gives.
    pub trade: Option<[Phrase; 2]>,
}

impl Slider {
    pub fn show(self, page: &Page) -> Html {
        let Self {
            setting,
            name,
            stops,
            trade,
        } = self;
        let current = page.state.get(setting);
        let (low, high, step) = match stops {
            Stops::Hundredths(low, high) => (low, high, "0.01"),
            Stops::Logarithmic(low, high) => (low, high, "1"),
        };
        let [min, max, value] = [low, high, current].map(|value| stops.position(value));
        let oninput = page
            .setter(setting)
            .reform(move |position| stops.value(position));
        html! {
            <div class="slider" data-part={setting.name()}>
                <span class="slider-name">{ rich(&name) }</span>
                <div class="track">
                    <Range
                        {min}
                        {max}
                        {step}
                        {value}
                        label={name.to_string()}
                        text={current.to_param()}
                        {oninput}
                    />
                    if let Some([low, high]) = trade {
                        <p class="trade"><span>{ low }</span><span>{ high }</span></p>
                    }
                </div>
                { setting_field(page, setting, say!(slider_typed, name = name), None) }
            </div>
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct RangeProps {
    pub min: f64,
    pub max: f64,
    pub step: &'static str,
    pub value: f64,
    pub label: String,
    /// The value as a screen reader says it.
    pub text: String,
    pub oninput: Callback<f64>,
}

/// A range input. Yew sets a value before the bounds, and the browser clamps it
/// to the old ones, so the value is set once the element is up to date.
#[function_component]
pub fn Range(props: &RangeProps) -> Html {
    let node = use_node_ref();
    let input = node.clone();
    let value = props.value;
    use_effect(move || {
        if let Some(input) = input.cast::<HtmlInputElement>() {
            input.set_value_as_number(value);
        }
    });
    let oninput = props.oninput.reform(|event: InputEvent| {
        event
            .target_unchecked_into::<HtmlInputElement>()
            .value_as_number()
    });
    html! {
        <input
            ref={node}
            type="range"
            min={props.min.to_string()}
            max={props.max.to_string()}
            step={props.step}
            aria-label={props.label.clone()}
            aria-valuetext={props.text.clone()}
            {oninput}
        />
    }
}
