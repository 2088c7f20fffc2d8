//! What the frame has to say above the run's panel.

use super::Lab;
use super::report::report;
use crate::app::editor::Editor;
use crate::player::InputKind;
use crate::player::ui::banner;
use crate::player::ui::widgets::button;
use crate::player::{self, Notice};
use butterfly_lab::say;
use yew::prelude::*;

pub fn banners(lab: &Lab) -> Html {
    let report = lab.app.import.as_ref().map(|import| report(lab, import));
    let banner = unfinished(lab);
    html! { <div class="notices" translate="no">{ for report.into_iter().chain(banner) }</div> }
}

fn unfinished(lab: &Lab) -> Option<Html> {
    let state = &lab.page.state;
    let error = state
        .scenario
        .as_ref()
        .err()
        .filter(|_| state.settings.view.input_kind() == InputKind::Scenario)?;
    let edit = button(
        "small",
        say!(notice_edit),
        lab.page.on(player::Action::Open(&Editor)),
    );
    Some(banner(
        &Notice::error(say!(notice_unfinished, cause = error)),
        edit,
    ))
}
