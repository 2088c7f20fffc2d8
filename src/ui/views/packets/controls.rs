//! What is sent, how it is coded, and what goes wrong on the way.

use crate::app::needs::classic;
use crate::app::notation::link_list;
use crate::app::{Action, Key, Word};
use crate::coding::{Field, limits};
use crate::numbers::short;
use crate::phrase;
use crate::ui::page::Page;
use crate::ui::widgets::{
    Icon, Stops, button, choices, icon_button, labelled, labelled_field, segmented, select,
    setting_field, slider,
};
use yew::prelude::*;

pub fn controls(page: &Page) -> Html {
    let (app, settings) = (&page.app, &page.app.settings);
    let is_classic = classic(app).is_some();
    let modes = match app.preset {
        Some("butterfly") => segmented(
            "segmented fill",
            phrase!("mode.label"),
            &choices("mode", &["forward-a", "forward-b", "xor", "random"]),
            &settings.get(Key::Mode),
            &page.setter(Key::Mode),
        ),
        _ => {
            html! { <p class="hint secondary">{ phrase!("packets.classic.offer").to_string() }{ " " }{ button("link", phrase!("packets.classic.open"), open_classic(page)) }</p> }
        }
    };
    html! {
        <div class="controls">
            <div data-part="mode">{ modes }</div>
            <div class="row fields" data-part="message">
                if is_classic { { message(page, Key::A) }{ message(page, Key::B) } } else { { message(page, Key::Message) } }
            </div>
            if !is_classic { { code(page) } }
            if !is_classic || settings.loss > 0.0 { { damage(page) } }
            if !settings.cuts.is_empty() {
                <p class="hint">{ phrase!("packets.cuts", links = link_list(settings.cuts.iter().copied())).to_string() }{ " " }{ button("link", phrase!("packets.mend"), page.on_set(&[(Key::Cut, "")])) }</p>
            }
        </div>
    }
}

fn open_classic(page: &Page) -> Callback<MouseEvent> {
    page.on_each(vec![
        Action::Preset("butterfly".into()),
        Action::Set(vec![(Key::Mode, "forward-a".into())]),
    ])
}

fn message(page: &Page, key: Key) -> Html {
    let name = phrase!(&format!("message.{}", key.name()));
    labelled(
        phrase!(
            "message.label",
            name = name,
            bytes = page.app.settings.get(key).len(),
            most = limits::MESSAGE_BYTES
        ),
        setting_field(page, key, name, None),
    )
}

fn code(page: &Page) -> Html {
    let settings = &page.app.settings;
    let choice = |key, label: &str, choices: &[_]| {
        labelled(
            phrase!(label),
            select(
                phrase!(label),
                choices,
                &settings.get(key),
                &page.setter(key),
            ),
        )
    };
    let fields = Field::ALL.map(|field| (field.word(), phrase!("verbatim", text = field)));
    let flows = [
        (false.word(), phrase!("packets.flow.optimum")),
        (
            true.word(),
            phrase!("packets.flow.fptas", epsilon = short(settings.epsilon)),
        ),
    ];
    html! {
        <div class="row fields" data-part="field">
            <div class="secondary contents">{ choice(Key::Approximate, "packets.flow", &flows) }{ labelled_field(page, Key::Generation, "packets.generation.most", None) }</div>
            { choice(Key::Field, "packets.field", &fields) }
            { labelled_field(page, Key::CodeSeed, "seed", None) }
            { icon_button(Icon::SHUFFLE, phrase!("packets.redraw"), Some(page.on_reseed(Key::CodeSeed))) }
        </div>
    }
}

fn damage(page: &Page) -> Html {
    html! { <div class="row damage">{ slider(page, Key::Loss, Stops::Hundredths(0.0, 0.5)) }<span class="inline" data-part="extra">{ labelled_field(page, Key::Extra, "packets.extra", None) }</span></div> }
}
