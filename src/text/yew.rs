//! Lets a phrase stand in Yew's markup, as plain text. Rust allows these
//! implementations only in the package that defines `Phrase`.

use super::Phrase;
use yew::html::IntoPropValue;
use yew::{AttrValue, Html};

impl IntoPropValue<Html> for Phrase {
    fn into_prop_value(self) -> Html {
        self.to_string().into()
    }
}

impl IntoPropValue<Option<AttrValue>> for Phrase {
    fn into_prop_value(self) -> Option<AttrValue> {
        Some(self.to_string().into())
    }
}
