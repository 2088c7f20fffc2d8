//! Which language the page speaks, and the menu that chooses it.

use super::Lab;
use crate::app::App;
use crate::player::common::LANGUAGE;
use crate::player::ui::browser::window;
use crate::player::ui::widgets::select;
use butterfly_lab::say;
use butterfly_lab::text::{Language, Phrase};
use yew::Html;

/// The reader's choice, or else the first of the browser's languages that the page has.
pub fn wanted(app: &App) -> Language {
    let browsers = || {
        let tags = window().navigator().languages();
        tags.iter()
            .find_map(|tag| Language::matching(&tag.as_string()?))
    };
    let chosen = app.state.get(&LANGUAGE);
    chosen.or_else(browsers).unwrap_or(Language::ENGLISH)
}

pub fn menu(lab: &Lab) -> Html {
    let named = Language::all().map(|language| (Some(language), Phrase::verbatim(language.name())));
    let options = [(None, say!(language_browser))].into_iter().chain(named);
    select(
        say!(language_label),
        options.collect(),
        &lab.page.state.get(&LANGUAGE),
        &lab.page.setter(&LANGUAGE),
    )
}
