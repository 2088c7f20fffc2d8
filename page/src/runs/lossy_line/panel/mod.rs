//! The lossy line's screen.

mod controls;
mod lanes;
mod receiver;

use super::LossyLine;
use super::charts::{delay, means, rate};
use super::settings::{SIZES, TAB, Tab};
use super::story::LineStory;
use crate::player::ui::widgets::{data_table, scroller, tabs};
use crate::player::ui::{Page, Stepped, run_chart};
use crate::player::{Choice, Results, Scene};
use butterfly_lab::coding::line::Scheme;
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use yew::prelude::*;

impl Stepped for LossyLine {
    fn figure(page: &Page, _: &Scene) -> Html {
        page.results(|results| {
            let story = LineStory::new(results.state);
            story.map_or_else(Html::default, |story| lanes::figure(page, &story))
        })
    }

    fn controls(page: &Page, _: Results) -> Html {
        controls::controls(page)
    }

    fn tabs(page: &Page, results: Results, _: &Scene) -> Html {
        tabs(page, &TAB, Tab::ALL, Tab::Means, |tab| {
            pane(page, results, tab)
        })
    }
}

fn pane(page: &Page, results: Results, tab: Tab) -> Html {
    let Some(measured) = results.reference::<LossyLine>() else {
        return html! { <p class="hint">{ say!(progress_waiting) }</p> };
    };
    let line = &measured.job.line;
    let (make, cursor, hint): (fn(&_) -> _, _, _) = match tab {
        Tab::Means => return table(measured),
        Tab::Rate => (rate, Some(line.hops() as f64), say!(line_rate_hint)),
        Tab::Delay => {
            let [least, .., most] = SIZES;
            (
                delay,
                None,
                say!(line_delay_hint, least = least, most = most),
            )
        }
    };
    let hint = if measured.is_done() {
        hint
    } else {
        say!(line_racing)
    };
    let chart = move |results: Results| results.reference::<LossyLine>().map(make);
    html! { <>{ run_chart(page, cursor, chart) }<p class="hint secondary">{ hint }</p></> }
}

fn table(measured: &super::Measurements) -> Html {
    let line = &measured.job.line;
    let tallies = Scheme::ALL.map(|scheme| measured.tally(line, scheme));
    let trials = tallies.iter().flatten().map(|tally| tally.trials).min();
    let hint = match trials.filter(|&trials| trials > 0) {
        Some(trials) => say!(line_means_hint, trials = count(trials as usize)),
        None => say!(line_racing),
    };
    let content = html! {
        <div class="means" aria-busy={(!measured.is_done()).to_string()}>
            { data_table(&means(measured)) }
            <p class="hint secondary">{ hint }</p>
            if measured.is_done() && tallies.contains(&None) {
                <p class="hint">{ say!(line_means_missing) }</p>
            }
            <p class="hint secondary">{ say!(line_header, bits = line.header_bits()) }</p>
        </div>
    };
    scroller(Tab::Means.label(), content)
}
