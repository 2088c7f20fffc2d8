//! The one tooltip that explains whichever symbol is pointed at.

use super::words;
use crate::player::ui::browser::{closest, document};
use crate::player::ui::hooks::use_window;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// A letter of the paper's, and what it means.
pub struct Symbol {
    pub letter: &'static str,
    pub meaning: fn() -> Phrase,
}

pub const SYMBOLS: [Symbol; 10] = [
    Symbol {
        letter: "λ",
        meaning: || say!(symbol_lambda),
    },
    Symbol {
        letter: "ε",
        meaning: || say!(symbol_epsilon),
    },
    Symbol {
        letter: "φ",
        meaning: || say!(symbol_phi),
    },
    Symbol {
        letter: "δ",
        meaning: || say!(symbol_delta),
    },
    Symbol {
        letter: "D",
        meaning: || say!(symbol_volume),
    },
    Symbol {
        letter: "L",
        meaning: || say!(symbol_cost),
    },
    Symbol {
        letter: "ω",
        meaning: || say!(symbol_omega),
    },
    Symbol {
        letter: "ρ",
        meaning: || say!(symbol_rho),
    },
    Symbol {
        letter: "α",
        meaning: || say!(symbol_alpha),
    },
    Symbol {
        letter: "F",
        meaning: || say!(symbol_granularity),
    },
];

/// A symbol that is pointed at, and the style that puts the tooltip next to it.
#[derive(PartialEq)]
struct Tip {
    letter: String,
    style: String,
}

fn tip(event: &Event) -> Option<Tip> {
    let term = closest(event, "[data-term]")?;
    let place = term.get_bounding_client_rect();
    let height = f64::from(document().document_element()?.client_height());
    let side = if place.top() > 0.6 * height {
        format!("bottom:{}px", height - place.top())
    } else {
        format!("top:{}px", place.bottom())
    };
    Some(Tip {
        letter: term.get_attribute("data-term")?,
        style: format!("--x:{}px;{side}", place.left()),
    })
}

#[function_component]
pub fn Glossary() -> Html {
    let shown = use_state_eq(|| None);
    let setter = shown.setter();
    let point = Callback::from(move |event: Event| {
        if closest(&event, "[role=tooltip]").is_none() {
            setter.set(tip(&event));
        }
    });
    let setter = shown.setter();
    let dismiss = Callback::from(move |event: Event| {
        if event
            .dyn_ref::<KeyboardEvent>()
            .is_some_and(|key| key.key() == "Escape")
        {
            setter.set(None);
        }
    });
    use_window("pointerover", point.clone());
    use_window("focusin", point);
    use_window("keydown", dismiss);
    let entry = |symbol: &Symbol| {
        let tip = shown.as_ref().filter(|tip| tip.letter == symbol.letter);
        let style = tip.map(|tip| tip.style.clone());
        html! {
            <p id={format!("term-{}", symbol.letter)} role="tooltip" hidden={tip.is_none()} {style}>
                { words(&(symbol.meaning)()) }
            </p>
        }
    };
    html! {
        <aside translate="no" aria-label={say!(symbols_label)}>
            { for SYMBOLS.iter().map(entry) }
        </aside>
    }
}
