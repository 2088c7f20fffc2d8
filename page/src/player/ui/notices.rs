//! What the reader should know right now: notices, failures and progress.

use super::widgets::{Icon, button, icon_button, scroller};
use super::{JobHandle, Page};
use crate::player::{Action, Notice, Status};
use butterfly_lab::numbers::percent;
use butterfly_lab::say;
use yew::prelude::*;

/// A notice with its buttons.
pub fn banner(notice: &Notice, buttons: Html) -> Html {
    let lines = notice.lines.iter().map(|line| html! { <li>{ line }</li> });
    let role = if notice.is_error { "alert" } else { "status" };
    html! {
        <div class={classes!("notice", notice.is_error.then_some("error"))} {role}>
            <div>
                <p>{ notice.title.clone() }</p>
                if !notice.lines.is_empty() {
                    { scroller(notice.title.clone(), html! { <ul>{ for lines }</ul> }) }
                }
            </div>
            { buttons }
        </div>
    }
}

/// The state's notice, and the first job that has failed.
pub fn notices(page: &Page) -> Html {
    let close = || icon_button(Icon::CLOSE, say!(dismiss), Some(page.on(Action::Dismiss)));
    let notice = page
        .state
        .notice
        .as_ref()
        .map(|notice| banner(notice, close()));
    let failure = page.jobs().into_iter().find_map(|job| failure(page, job));
    html! { <div class="notices">{ for notice.into_iter().chain(failure) }</div> }
}

fn failure(page: &Page, job: &JobHandle) -> Option<Html> {
    match &job.status {
        Status::Refused(cause) => Some(banner(
            &Notice::error(say!(notice_refused, cause = cause)),
            Html::default(),
        )),
        Status::Crashed(cause) => {
            let notice = Notice {
                lines: vec![cause.clone()],
                ..Notice::error(say!(notice_crashed))
            };
            let page = page.clone();
            let retry = move |_| {
                let is_crashed = |job: &&JobHandle| matches!(job.status, Status::Crashed(_));
                page.jobs()
                    .into_iter()
                    .filter(is_crashed)
                    .for_each(JobHandle::restart);
            };
            Some(banner(
                &notice,
                button("small", say!(run_again), retry.into()),
            ))
        }
        Status::Idle | Status::Running(_) | Status::Done | Status::Stopped => None,
    }
}

/// How far a long run has come, and the button that stops it.
pub fn progress(page: &Page) -> Html {
    let job = page.main.clone();
    match job.status {
        Status::Running(done) => html! {
            <div class="progress running">
                <progress value={format!("{done:.3}")} aria-label={say!(progress_label)} />
                <span>{ say!(progress_running, done = percent(done)) }</span>
                { button("small", say!(progress_stop), (move |_| job.stop()).into()) }
            </div>
        },
        Status::Stopped => html! {
            <div class="progress">
                <span>{ say!(progress_stopped) }</span>
                { button("small", say!(run_again), (move |_| job.restart()).into()) }
            </div>
        },
        Status::Idle | Status::Done | Status::Refused(_) | Status::Crashed(_) => Html::default(),
    }
}
