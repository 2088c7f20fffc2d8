//! All requests in a row behind the scrubber: accepted ones point up, rejected ones down.

use crate::solve::online_trace::OnlineTrace;
use crate::ui::widgets::session_class;
use yew::prelude::*;

/// With more requests than this, a column stands for several.
const COLUMNS: usize = 400;

/// The strip, with only the first `shown` verdicts in it.
pub fn strip(trace: &OnlineTrace, shown: usize) -> Html {
    let each = trace.requests().div_ceil(COLUMNS);
    let (mut accepted, mut rejected) = (
        vec![String::new(); trace.scenario.sessions.len()],
        String::new(),
    );
    for (column, group) in trace.arrivals[..shown.min(trace.arrivals.len())]
        .chunks(each)
        .enumerate()
    {
        let share = 100 * group.iter().filter(|arrival| arrival.accepted()).count() / group.len();
        for (path, height) in [
            (&mut accepted[group[0].session.0], -(share as i32)),
            (&mut rejected, 100 - share as i32),
        ] {
            if height != 0 {
                *path += &format!("M{column}.1 0v{height}h.8V0");
            }
        }
    }
    html! {
        <svg class="strip" viewBox={format!("0 -100 {} 200", trace.requests().div_ceil(each))} preserveAspectRatio="none" aria-hidden="true">
            { for trace.scenario.session_ids().zip(accepted).map(|(session, d)| html! { <path class={session_class(session)} {d} /> }) }
            <path class="rejected" d={rejected} />
        </svg>
    }
}
