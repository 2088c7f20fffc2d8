//! The dialog with the link to this moment, and everything that can be saved.

use super::downloads::{downloads, file_stem, subject};
use crate::app::ui::Lab;
use crate::app::{Action, Overlay, address};
use crate::formats::xml_text;
use crate::player::Role;
use crate::player::common::EMBED;
use crate::player::ui::browser::window;
use crate::player::ui::host;
use crate::player::ui::widgets::button;
use crate::say;
use crate::text::Phrase;
use yew::prelude::*;

pub fn share(lab: &Lab) -> Html {
    let state = &lab.page.state;
    let network = address::network_part(&state.network);
    let mut settings = state.settings.clone();
    settings.reset(&[Role::Display]);
    let fragment = address::write(&network, &settings, lab.app.reading.as_ref());
    settings.apply(EMBED.to(true));
    let base = base();
    let embedded = format!(
        "{base}#{}",
        address::write(&network, &settings, lab.app.reading.as_ref())
    );
    let is_file = base.starts_with("file:");
    let link = format!("{base}#{fragment}");
    let own = lab
        .app
        .reading
        .as_ref()
        .filter(|reading| reading.lesson.name.is_none());
    let stem = own.map_or_else(
        || subject(&lab.page),
        |reading| file_stem(&reading.lesson.title),
    );
    let name = format!("{stem}.html");
    let dispatch = lab.page.dispatch.clone();
    let hand_out = move |_| host::save(&dispatch, &name, "text/html", host::hand_out(&fragment));
    let hint = if is_file {
        say!(share_link_file)
    } else if own.is_some() {
        say!(share_link_lesson)
    } else {
        say!(share_link_hint)
    };
    let opener = |overlay| {
        button(
            "",
            super::title(overlay),
            lab.on(Action::Show(Some(overlay))),
        )
    };
    html! {
        <>
            <CopyField label={say!(share_link)} text={link} />
            <p class="hint">{ hint }</p>
            if !is_file {
                <CopyField label={say!(share_embed)} text={frame(&embedded)} />
            }
            <h3>{ say!(share_class) }</h3>
            <div class="row">
                { button("", say!(share_hand_out), hand_out.into()) }
                { opener(Overlay::Slides) }
                if lab.page.story(|_, _| ()).is_some() {
                    { opener(Overlay::Worksheet) }
                }
                { opener(Overlay::Assign) }
            </div>
            <p class="hint">{ say!(share_hand_out_hint) }</p>
            <h3>{ say!(share_save) }</h3>
            { downloads(&lab.page) }
            { super::error(lab) }
        </>
    }
}

/// The page's address without its fragment. The site that serves it may need its query.
pub fn base() -> String {
    let address = window().location().href().unwrap_or_default();
    let address = address.split('#').next().unwrap_or_default();
    let Some((path, query)) = address.split_once('?') else {
        return address.into();
    };
    let kept: Vec<_> = query
        .split('&')
        .filter(|pair| !address::is_display(pair))
        .collect();
    if kept.is_empty() {
        path.into()
    } else {
        format!("{path}?{}", kept.join("&"))
    }
}

fn frame(address: &str) -> String {
    let [source, title] = [address, &say!(product).to_string()].map(xml_text);
    let size = r#"width="100%" height="640" allowfullscreen"#;
    format!(r#"<iframe src="{source}" title="{title}" {size}></iframe>"#)
}

#[derive(Properties, PartialEq)]
pub struct CopyProps {
    pub label: Phrase,
    pub text: String,
}

#[function_component]
pub fn CopyField(CopyProps { label, text }: &CopyProps) -> Html {
    let node = use_node_ref();
    let outcome = use_state(|| say!(share_copy));
    let field = node.clone();
    let tell = outcome.setter();
    let copy = move |_| {
        let is_copied = field.cast().is_some_and(|field| host::copy(&field));
        tell.set(if is_copied {
            say!(share_copied)
        } else {
            say!(share_not_copied)
        });
    };
    let value = text.clone();
    html! {
        <>
            <h3>{ label.clone() }</h3>
            <div class="row copy" aria-live="polite">
                <input ref={node} type="text" readonly=true {value} aria-label={label.clone()} />
                { button("primary", Phrase::clone(&outcome), copy.into()) }
            </div>
        </>
    }
}
