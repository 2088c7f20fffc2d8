//! What a run supplies in the browser.

use super::Page;
use super::stepping::screen;
use crate::player::{Results, Run, Scene};
use yew::Html;

/// A run with a screen.
pub trait Panel: Run {
    /// All that stands under the top bar.
    fn screen(page: &Page) -> Html;
}

/// A run that the player steps through. It supplies the parts of the shared screen.
pub trait Stepped: Run {
    /// The picture of a step.
    fn figure(page: &Page, scene: &Scene) -> Html;

    /// Its sliders and fields.
    fn controls(page: &Page, results: Results) -> Html;

    /// Its charts and tables.
    fn tabs(page: &Page, results: Results, scene: &Scene) -> Html;

    /// A picture of the whole run, to lie behind the scrubber.
    fn backdrop(_page: &Page) -> Option<Html> {
        None
    }
}

impl<R: Stepped> Panel for R {
    fn screen(page: &Page) -> Html {
        screen::<R>(page)
    }
}
