//! The Packets view's tabs.

use super::{bits, code, inside, receivers};
use crate::app::needs::Known;
use crate::app::story::{PacketStory, Story};
use crate::numbers::count;
use crate::phrase;
use crate::ui::page::Page;
use crate::ui::player::links_table;
use crate::ui::views::run_chart::run_chart;
use crate::ui::widgets::{rich, scroller, tabs};
use yew::prelude::*;

pub fn details(page: &Page, known: Known, step: usize) -> Html {
    let Some(story) = PacketStory::new(known) else {
        return Html::default();
    };
    let mut names = if story.classic.is_some() {
        vec!["bits", "inside", "links"]
    } else {
        vec!["receivers", "inside", "field", "links"]
    };
    names.extend(code::is_offered(known).then_some("code"));
    // While the rows are being reduced, the matrix is what there is to see.
    let reducing = story.operations(step).is_some() && step < story.last();
    tabs(page, &names, usize::from(reducing), &|tab| {
        pane(page, known, &story, step, tab)
    })
}

fn pane(page: &Page, known: Known, story: &PacketStory, step: usize, tab: &'static str) -> Html {
    let content = match tab {
        "links" => return links_table(page),
        "field" => {
            return html! { <>{ run_chart(page, tab, None) }<p class="hint">{ trials(known, story) }</p></> };
        }
        "bits" => {
            html! { <>{ receivers::receivers(page, story, step) }{ bits::bits(page, story, step) }</> }
        }
        "receivers" => receivers::receivers(page, story, step),
        "code" => code::picker(page, known, story),
        _ => inside::inside(page, story, step),
    };
    scroller(
        phrase!(&format!("tab.{tab}")),
        html! { <div class="result">{ content }</div> },
    )
}

fn trials(known: Known, story: &PacketStory) -> Html {
    let Some((tallies, random)) = known.reference.trials else {
        return rich(&phrase!("trials.waiting"));
    };
    let key = if tallies.iter().any(|tally| tally.bound.is_some()) {
        "trials.bounded"
    } else {
        "trials.unbounded"
    };
    rich(&phrase!(
        key,
        trials = count(tallies[0].trials as usize),
        session = story.session.number(),
        random = random
    ))
}
