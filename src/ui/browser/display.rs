//! The theme, the presenter and embed modes, and the keys that work in every view.

use super::hooks::use_window;
use super::{closest, document, is_typing, window};
use crate::app::{Action, Key, Overlay, Theme, Word, lessons};
use crate::phrase;
use crate::ui::page::Page;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Turns presenter mode on or off. Browsers grant the full screen only to a click or key.
pub fn present(page: &Page, on: bool) {
    if on && document().fullscreen_enabled() {
        let _ = document()
            .document_element()
            .map(|root| root.request_fullscreen());
    } else if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
    page.act(Action::set(Key::Presenter, &on));
}

fn press(page: &Page, event: &KeyboardEvent) -> Option<()> {
    let settings = &page.app.settings;
    if is_typing(event) || event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    match event.key().as_str() {
        "?" => page.act(Action::Show(Some(Overlay::Keys))),
        "Escape" if page.app.overlay == Some(Overlay::Worksheet) => page.act(Action::Show(None)),
        "F" if event.shift_key() => present(page, !settings.presenter),
        key @ ("PageDown" | "PageUp") => {
            let (lesson, number) = (
                settings.lesson.clone()?,
                if key == "PageUp" {
                    settings.page - 1
                } else {
                    settings.page + 1
                },
            );
            lessons::page(&lesson, number).inspect(|_| page.act(Action::Lesson(lesson, number)));
        }
        _ => return None,
    }
    event.prevent_default();
    Some(())
}

#[hook]
pub fn use_display(page: &Page) {
    let settings = &page.app.settings;
    let title = phrase!(
        "title",
        view = phrase!(&format!("view.{}", settings.view.word())),
        network = page.app.network.name
    )
    .to_string();
    use_effect_with(
        (settings.theme, settings.presenter, settings.embed, title),
        |(theme, presenter, embed, title)| {
            let wants_contrast = || {
                window()
                    .match_media("(prefers-contrast: more)")
                    .ok()
                    .flatten()
                    .is_some_and(|query| query.matches())
            };
            let theme = if *theme == Theme::System && wants_contrast() {
                Theme::Contrast
            } else {
                *theme
            };
            let modes = classes!(
                format!("theme-{}", theme.word()),
                presenter.then_some("presenter"),
                embed.then_some("embed")
            );
            document()
                .document_element()
                .inspect(|root| root.set_class_name(&modes.to_string()));
            document().set_title(title);
        },
    );
    // A button that a pointer has clicked lets go of the focus, so that Space goes on to play.
    use_window(
        "click",
        Callback::from(|event: Event| {
            let by_pointer = event
                .dyn_ref::<MouseEvent>()
                .is_some_and(|click| click.detail() > 0);
            if let Some(button) = closest(&event, "main button, nav button").filter(|_| by_pointer)
            {
                let _ = button.unchecked_into::<web_sys::HtmlElement>().blur();
            }
        }),
    );
    let page = page.clone();
    use_window(
        "keydown",
        Callback::from(move |event: Event| {
            event
                .dyn_ref()
                .and_then(|event| press(&page, event))
                .unwrap_or_default()
        }),
    );
}
