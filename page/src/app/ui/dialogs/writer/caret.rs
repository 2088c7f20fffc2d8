//! The caret in the editor's field. A browser counts its place in UTF-16 units.

use crate::player::ui::browser::focus;
use crate::player::ui::host;
use gloo_timers::callback::Timeout;
use js_sys::JsString;
use std::ops::Range;
use web_sys::HtmlTextAreaElement;
use yew::NodeRef;

/// The field that holds the lesson's Markdown.
#[derive(Clone)]
pub struct Area(pub NodeRef);

impl Area {
    fn field(&self) -> Option<HtmlTextAreaElement> {
        self.0.cast()
    }

    /// Fills it with `text`, and goes to its end. A `placeholder` there is selected.
    pub fn begin(&self, text: &str, placeholder: &str) {
        let Some(field) = self.field() else { return };
        field.set_value(text);
        let text = text.trim_end();
        let range = text.strip_suffix(placeholder).unwrap_or(text).len()..text.len();
        // The dialog opens after this, and moves the focus as it does.
        let area = self.clone();
        Timeout::new(0, move || area.select(range)).forget();
    }

    /// The caret's line, from 1.
    pub fn line(&self) -> usize {
        let Some(field) = self.field() else { return 1 };
        let caret = field.selection_start().ok().flatten().unwrap_or(0) as usize;
        let text = field.value();
        let before = text.encode_utf16().take(caret);
        1 + before.filter(|&unit| unit == u16::from(b'\n')).count()
    }

    pub fn select_line(&self, line: usize) {
        let text = self.field().map(|field| field.value()).unwrap_or_default();
        let mut lines = text.split('\n');
        let start = lines
            .by_ref()
            .take(line - 1)
            .map(|line| line.len() + 1)
            .sum();
        self.select(start..start + lines.next().map_or(0, str::len));
    }

    /// Puts the caret before this `byte`.
    pub fn go_to(&self, byte: usize) {
        self.select(byte..byte);
    }

    /// Whether just this `text` is selected.
    pub fn has_selected(&self, text: &str) -> bool {
        let selected = |field: HtmlTextAreaElement| {
            let (start, end) = (field.selection_start().ok()??, field.selection_end().ok()??);
            Some(JsString::from(field.value()).slice(start, end))
        };
        self.field().and_then(selected).is_some_and(|it| it == text)
    }

    /// Types `text` in place of the selection.
    pub fn insert(&self, text: &str) {
        self.field().inspect(|field| host::insert(field, text));
    }

    /// Selects these `bytes`, and scrolls to them.
    fn select(&self, bytes: Range<usize>) {
        let Some(field) = self.field() else { return };
        let text = field.value();
        let before = |byte| text.get(..byte).unwrap_or(&text);
        let [start, end] =
            [bytes.start, bytes.end].map(|byte| before(byte).encode_utf16().count() as u32);
        // A place beyond the text is moved to its end, so this cannot fail.
        let _ = field.set_selection_range(start, end);
        focus(&field);
        let share = before(bytes.start).lines().count() as f64 / text.lines().count().max(1) as f64;
        let top = share * f64::from(field.scroll_height()) - 0.5 * f64::from(field.client_height());
        field.scroll_to_with_x_and_y(0.0, top);
    }
}
