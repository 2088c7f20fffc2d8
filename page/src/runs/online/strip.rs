//! All requests in a row behind the scrubber: accepted ones point up, rejected ones down.

use super::story::OnlineStory;
use crate::player::common::PREDICT;
use crate::player::ui::widgets::{Still, session_class};
use crate::player::ui::{PageProps, Shared};
use butterfly_lab::solve::online_trace::OnlineTrace;
use yew::prelude::*;

/// With more requests than this, a column stands for several.
const COLUMNS: usize = 400;
/// The height of a column in which all requests fare alike.
const FULL: usize = 100;

#[function_component]
pub fn Strip(PageProps { page }: &PageProps) -> Html {
    // While the reader predicts, the verdicts to come stay hidden.
    let shown = page.results(|results| {
        let story = OnlineStory::new(results).filter(|_| page.state.get(&PREDICT))?;
        Some(story.decided(story.step()))
    });
    let content = use_memo((page.main.revision, shown), |_| {
        page.results(|results| {
            let story = OnlineStory::new(results);
            story
                .map(|story| draw(story.trace, shown))
                .unwrap_or_default()
        })
    });
    html! { <Still content={Shared(content)} /> }
}

fn draw(trace: &OnlineTrace, shown: Option<usize>) -> Html {
    let each = trace.requests.div_ceil(COLUMNS).max(1);
    let mut accepted = vec![String::new(); trace.scenario.sessions.len()];
    let mut rejected = String::new();
    let arrivals = shown.map_or(trace.decided(), |shown| &trace.arrivals[..shown]);
    for (column, group) in arrivals.chunks(each).enumerate() {
        let up = FULL * group.iter().filter(|arrival| arrival.accepted()).count() / group.len();
        accepted[group[0].session.0] += &format!("M{column}.1 0v-{up}h.8V0");
        rejected += &format!("M{column}.1 0v{}h.8V0", FULL - up);
    }
    let frame = format!("0 -{FULL} {} {}", trace.requests.div_ceil(each), 2 * FULL);
    let path = |(session, d)| html! { <path class={session_class(session)} {d} /> };
    html! {
        <svg class="strip" viewBox={frame} preserveAspectRatio="none" aria-hidden="true">
            { for trace.scenario.session_ids().zip(accepted).map(path) }
            <path class="down" d={rejected} />
        </svg>
    }
}
