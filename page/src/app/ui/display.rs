//! The theme, the presenter and embed modes, and the keys that work in every view.

use super::Lab;
use crate::app::{Action, Overlay};
use crate::player::Param;
use crate::player::common::{EMBED, PRESENTER, THEME, Theme};
use crate::player::ui::Page;
use crate::player::ui::browser::{closest, document, is_plain_key, key_name};
use crate::player::ui::hooks::{use_keys, use_media, use_window};
use butterfly_lab::figures::names::network_name;
use butterfly_lab::say;
use butterfly_lab::text::Language;
use gloo_events::EventListenerPhase;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Turns presenter mode on or off. Browsers grant the full screen only to a click or key.
pub fn present(page: &Page, on: bool) {
    if on && document().fullscreen_enabled() {
        // Without the full screen, the larger type still helps.
        let _ = document()
            .document_element()
            .map(|root| root.request_fullscreen());
    } else if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
    page.act(PRESENTER.to(on));
}

/// Runs before the transport's keys, so that a clicker turns a lesson's pages.
fn press(lab: &Lab, event: &KeyboardEvent) -> Option<()> {
    let turn = |by| {
        let next = lab.app.reading.as_ref()?.turned(by);
        next.into_iter()
            .for_each(|reading| lab.act(Action::Read(reading)));
        Some(())
    };
    let is_sheet = lab.app.overlay.is_some_and(Overlay::is_sheet);
    match key_name(event).as_str() {
        _ if !is_plain_key(event) => return None,
        "escape" if is_sheet => lab.act(Action::Show(None)),
        _ if is_sheet || lab.app.homework.is_some() => return None,
        "?" => lab.act(Action::Show(Some(Overlay::Help))),
        "f" if event.shift_key() => present(&lab.page, !lab.page.state.get(&PRESENTER)),
        "pagedown" => turn(1)?,
        "pageup" => turn(-1)?,
        _ => return None,
    }
    Some(())
}

/// A button that a pointer has clicked lets go of the focus, so that Space goes on to play.
fn release_focus(event: Event) {
    let is_by_pointer = event
        .dyn_ref::<MouseEvent>()
        .is_some_and(|click| click.detail() > 0);
    if let Some(button) = closest(
        &event,
        "main button, nav :is(button, summary), header .switch",
    )
    .filter(|_| is_by_pointer)
    {
        let _ = button.unchecked_into::<HtmlElement>().blur();
    }
}

#[hook]
pub fn use_display(lab: &Lab) {
    let state = &lab.page.state;
    let wants_contrast = use_media("(prefers-contrast: more)");
    let wants_dark = use_media("(prefers-color-scheme: dark)");
    // Safari 16 has no `light-dark()`, so the system's theme is resolved here.
    let theme = match state.get(&THEME) {
        Theme::System if wants_dark => Theme::Dark,
        Theme::System if wants_contrast => Theme::Contrast,
        Theme::System => Theme::Light,
        chosen @ (Theme::Light | Theme::Dark | Theme::Contrast) => chosen,
    };
    let own_modes = classes!(
        format!("theme-{}", theme.to_param()),
        state.get(&PRESENTER).then_some("presenter"),
        state.has_details().then_some("detailed"),
        state.get(&EMBED).then_some("embed"),
    );
    // Slides are for paper and projectors, whatever the screen that makes them.
    let modes = match lab.app.overlay {
        Some(Overlay::Slides) => classes!("theme-light"),
        _ => own_modes,
    };
    use_effect_with(modes, |modes| {
        document()
            .document_element()
            .inspect(|root| root.set_class_name(&modes.to_string()));
    });
    let title = match &lab.app.homework {
        Some(homework) => homework.assignment.title(),
        None => say!(
            page_title,
            view = state.settings.view.title(),
            network = network_name(&lab.page.drawn)
        ),
    };
    use_effect_with((title, Language::current()), |(title, _)| {
        document().set_title(&title.to_string());
        let tag = say!(language_tag).to_string();
        let _ = document()
            .document_element()
            .map(|root| root.set_attribute("lang", &tag));
    });
    use_window("click", release_focus.into());
    let lab = lab.clone();
    use_keys(
        EventListenerPhase::Capture,
        (move |event| press(&lab, &event)).into(),
    );
}
