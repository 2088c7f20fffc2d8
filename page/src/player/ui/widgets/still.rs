//! Content that is skipped when the page around it is drawn again.

use crate::player::ui::Shared;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct StillProps {
    pub content: Shared<Html>,
}

#[function_component]
pub fn Still(props: &StillProps) -> Html {
    Html::clone(&props.content)
}
