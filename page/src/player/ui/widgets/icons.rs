//! The page's icons, as strokes on a 24 by 24 grid.

use yew::prelude::*;

#[derive(Clone, Copy)]
pub struct Icon(&'static str);

impl Icon {
    pub const BACK: Self = Self("M15 6l-6 6 6 6");
    pub const FORWARD: Self = Self("M9 6l6 6-6 6");
    pub const LEAP: Self = Self("M6 6l6 6-6 6M12 6l6 6-6 6");
    pub const LAST: Self = Self("M7 6l6 6-6 6M17 6v12");
    pub const AGAIN: Self = Self("M5 4v5h5M5.5 9A7.5 7.5 0 1 1 4.6 13.5");
    pub const PLAY: Self = Self("M8 5l11 7-11 7z");
    pub const PAUSE: Self = Self("M7 5h3v14H7zM14 5h3v14h-3z");
    pub const CLOSE: Self = Self("M6 6l12 12M18 6L6 18");
    pub const OPEN: Self = Self("M3 19V5h6l2 3h10v11z");
    pub const LESSONS: Self =
        Self("M12 7C10 5 6 5 3 5v13c3 0 7 0 9 2 2-2 6-2 9-2V5c-3 0-7 0-9 2v13");
    pub const PUZZLE: Self =
        Self("M4 8h4.5a2.8 2.8 0 1 1 3 0H16v4.5a2.8 2.8 0 1 1 0 3V20H4v-4.5a2.2 2.2 0 1 0 0-3z");
    pub const SHARE: Self = Self("M12 15V3M8 7l4-4 4 4M5 12v8h14v-8");
    pub const DISPLAY: Self = Self("M3 4h18v12H3zM8 20h8M12 16v4");
    pub const HELP: Self = Self("M8.5 9a3.5 3.5 0 1 1 5.5 2.9c-1.2.8-2 1.4-2 3.1M12 19v.1");
    pub const SHUFFLE: Self = Self("M3 7h4l9 10h5M3 17h4l9-10h5M18 4l3 3-3 3M18 14l3 3-3 3");
    pub const SAVE: Self = Self("M12 4v11M7 11l5 5 5-5M5 20h14");
    pub const TABLE: Self = Self("M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14");
    pub const CHART: Self = Self("M4 4v16h16M8 15l4-5 3 3 5-7");
    pub const UNDO: Self = Self("M8 5L3 10l5 5M3 10h12a5 5 0 0 1 0 10h-3");
    pub const REDO: Self = Self("M16 5l5 5-5 5M21 10H9a5 5 0 0 0 0 10h3");
    pub const PLUS: Self = Self("M12 5v14M5 12h14");
    pub const MINUS: Self = Self("M5 12h14");
    pub const FIT: Self = Self("M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5");
    pub const DELETE: Self = Self("M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13");
    pub const LOGO: Self = Self("M12 12L4 4v16zM12 12l8-8v16zM12 8v9");
}

pub fn icon(icon: Icon) -> Html {
    html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={icon.0} /></svg> }
}
