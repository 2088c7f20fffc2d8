//! The page. Its workers run the same module, and have no window.

fn main() {
    #[cfg(target_arch = "wasm32")]
    match web_sys::window() {
        Some(_) => butterfly_lab_page::app::ui::start(),
        None => butterfly_lab_page::player::ui::serve(&butterfly_lab_page::app::RUNS),
    }
}
