//! The page's Yew components. They draw what [`app`](crate::app) says and send it actions.

mod browser;
mod header;
mod lesson;
mod network;
mod overlays;
mod page;
mod player;
mod root;
mod stage;
mod views;
mod widgets;

/// Puts the page on the screen.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| browser::host::fail(&panic.to_string())));
    if let Some(element) = browser::document().get_element_by_id("app") {
        yew::Renderer::<root::Root>::with_root(element).render();
    }
}
