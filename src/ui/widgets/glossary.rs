//! The one tooltip that explains whichever symbol is pointed at.

use super::words;
use crate::phrase;
use crate::ui::browser::hooks::use_window;
use crate::ui::browser::{closest, document};
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Each symbol, and the name of its explanation.
pub const SYMBOLS: [(&str, &str); 10] = [
    ("λ", "lambda"),
    ("ε", "epsilon"),
    ("φ", "phi"),
    ("δ", "delta"),
    ("D", "volume"),
    ("L", "cost"),
    ("ω", "omega"),
    ("ρ", "rho"),
    ("α", "alpha"),
    ("F", "granularity"),
];

/// The symbol's name, and the style that puts the tooltip next to it.
fn tip(event: &Event) -> Option<(String, String)> {
    let term = closest(event, "[data-term]")?;
    let (place, height) = (
        term.get_bounding_client_rect(),
        f64::from(document().document_element()?.client_height()),
    );
    let side = if place.top() > 0.6 * height {
        format!("bottom:{}px", height - place.top())
    } else {
        format!("top:{}px", place.bottom())
    };
    Some((
        term.get_attribute("data-term")?,
        format!("--x:{}px;{side}", place.left()),
    ))
}

#[function_component]
pub fn Glossary() -> Html {
    let shown = use_state_eq(|| None);
    let (pointed, dismissed) = (shown.setter(), shown.setter());
    let point = Callback::from(move |event: Event| {
        if closest(&event, "[role=tooltip]").is_none() {
            pointed.set(tip(&event));
        }
    });
    use_window("pointerover", point.clone());
    use_window("focusin", point);
    use_window(
        "keydown",
        Callback::from(move |event: Event| {
            if event
                .dyn_ref::<KeyboardEvent>()
                .is_some_and(|key| key.key() == "Escape")
            {
                dismissed.set(None);
            }
        }),
    );
    let entry = |&(_, name): &(&str, &str)| {
        let style = shown
            .as_ref()
            .filter(|tip: &&(String, String)| tip.0 == name)
            .map(|tip| tip.1.clone());
        html! { <p id={format!("term-{name}")} role="tooltip" hidden={style.is_none()} style={style.clone()}>{ words(&phrase!(&format!("term.{name}"))) }</p> }
    };
    html! { <aside aria-label={phrase!("keys.symbols").to_string()}>{ for SYMBOLS.iter().map(entry) }</aside> }
}
