//! The page without a browser.

mod lessons;
mod session;
