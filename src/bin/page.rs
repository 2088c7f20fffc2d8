//! The page. Its workers run the same module, and have no window.

fn main() {
    #[cfg(browser)]
    match web_sys::window() {
        Some(_) => butterfly_lab::app::ui::start(),
        None => butterfly_lab::player::ui::serve(&butterfly_lab::app::RUNS),
    }
}
