//! The line's length, its code, and the picture that it carries.

use crate::player::Action;
use crate::player::common::SEED;
use crate::player::ui::widgets::{Icon, Range, icon_button, seed_field, switch};
use crate::player::ui::{Page, photo_picker};
use crate::runs::lossy_line::settings::{self, FIELD, ORIGINALS, SIZES, STRIPS};
use butterfly_lab::coding::Field;
use butterfly_lab::coding::line::MOST_HOPS;
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

pub fn controls(page: &Page) -> Html {
    let (line, current) = (settings::line(&page.state), page.clone());
    let hops = Notches {
        part: "hops",
        name: say!(line_hops),
        text: count(line.hops()),
        count: MOST_HOPS,
        at: line.hops() - 1,
        choose: &(move |at: usize| settings::set_hops(&current.state, at + 1)).into(),
    };
    let strips = Notches {
        part: "strips",
        name: say!(line_generation),
        text: say!(line_strips_value, strips = line.generation).to_string(),
        count: SIZES.len(),
        at: SIZES.partition_point(|&size| size < line.generation),
        choose: &(|at: usize| STRIPS.to(SIZES[at]).into()).into(),
    };
    let field = Notches {
        part: "field",
        name: say!(packets_field),
        text: line.field.to_string(),
        count: Field::BINARY.len(),
        at: Field::BINARY.partition_point(|field| field.order() < line.field.order()),
        choose: &(|at: usize| FIELD.to(Field::BINARY[at]).into()).into(),
    };
    let originals = page.on(ORIGINALS.to(!line.originals_first));
    let redraw = page.on(SEED.to(page.state.get(&SEED).wrapping_add(1)));
    html! {
        <>
            { for [hops, strips, field].map(|notches| notches.show(page)) }
            <div class="row line-options">
                <span data-part="originals">
                    { switch(say!(line_originals), line.originals_first, originals) }
                </span>
                { photo_picker(page) }
                if page.state.has_details() {
                    <span class="row inline">{ seed_field(page, &SEED, say!(line_redraw)) }</span>
                } else {
                    { icon_button(Icon::SHUFFLE, say!(line_redraw), Some(redraw)) }
                }
            </div>
        </>
    }
}

/// A slider with a few stops.
struct Notches<'a> {
    part: &'static str,
    name: Phrase,
    /// The value in words.
    text: String,
    count: usize,
    at: usize,
    choose: &'a Callback<usize, Action>,
}

impl Notches<'_> {
    fn show(self, page: &Page) -> Html {
        let choose = self.choose.clone();
        let last = self.count - 1;
        let oninput = page
            .dispatch
            .reform(move |at: f64| choose.emit((at as usize).min(last)));
        html! {
            <div class="slider notches" data-part={self.part}>
                <span class="slider-name">{ self.name.clone() }</span>
                <Range
                    min=0.0
                    max={last as f64}
                    step="1"
                    value={self.at as f64}
                    label={self.name.to_string()}
                    text={self.text.clone()}
                    {oninput}
                />
                <span>{ self.text }</span>
            </div>
        }
    }
}
