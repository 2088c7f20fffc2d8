//! What differs from view to view.

mod edit;
mod experiments;
mod fptas;
mod online;
mod packets;
mod run_chart;

pub use edit::Editor;
pub use experiments::Experiments;

use super::page::Page;
use crate::app::View;
use crate::app::needs::Known;
use crate::app::story::Scene;
use yew::Html;

/// The player's parameters.
pub fn controls(page: &Page, known: Known) -> Html {
    match page.app.settings.view {
        View::Packets => packets::controls(page),
        View::Online => online::controls(page),
        _ => fptas::controls(page, known),
    }
}

/// The player's charts and tables.
pub fn details(page: &Page, known: Known, scene: &Scene, step: usize) -> Html {
    match page.app.settings.view {
        View::Packets => packets::details(page, known, step),
        View::Online => online::details(page, known, scene, step),
        _ => fptas::details(page, scene),
    }
}
