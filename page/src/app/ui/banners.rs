//! What the frame has to say above the run's panel.

use super::Lab;
use super::report::report;
use crate::app::editor::Editor;
use crate::app::{Action, Overlay};
use crate::player::InputKind;
use crate::player::common::{EMBED, PRESENTER};
use crate::player::ui::banner;
use crate::player::ui::widgets::{Icon, button, icon_button};
use crate::player::{self, Notice};
use butterfly_lab::say;
use yew::prelude::*;

pub fn banners(lab: &Lab) -> Html {
    let report = lab.app.import.as_ref().map(|import| report(lab, import));
    let welcome = || welcome(lab).filter(|_| report.is_none());
    let banner = unfinished(lab).or_else(welcome);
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

fn welcome(lab: &Lab) -> Option<Html> {
    let state = &lab.page.state;
    let is_busy = state.get(&EMBED)
        || state.get(&PRESENTER)
        || state.notice.is_some()
        || state.puzzle().is_some();
    if lab.app.welcomed || lab.app.reading.is_some() || is_busy {
        return None;
    }
    let take = lab.on(Action::Show(Some(Overlay::Lessons)));
    let buttons = html! {
        <>
            { button("small primary", say!(welcome_take), take) }
            { icon_button(Icon::CLOSE, say!(dismiss), Some(lab.on(Action::Welcomed))) }
        </>
    };
    Some(banner(
        &Notice {
            is_error: false,
            title: say!(welcome),
            lines: Vec::new(),
        },
        buttons,
    ))
}
