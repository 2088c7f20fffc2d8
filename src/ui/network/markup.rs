//! Small pieces of SVG.

use crate::network::Point;
use yew::prelude::*;

/// A length, to the whole unit.
pub fn number(value: f64) -> String {
    (value.round() as i32).to_string()
}

pub fn translate(at: Point) -> String {
    format!("translate({} {})", number(at.x), number(at.y))
}

pub fn text(class: &'static str, y: f64, content: Html) -> Html {
    html! { <text {class} y={number(y)}>{ content }</text> }
}
