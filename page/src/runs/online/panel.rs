//! The online run's controls and tabs.

use super::settings::{self, ORDER, Order, PHI, REQUESTS, SHIFT, SIZE, TAB, Tab};
use super::shifting::shifting;
use super::strip::Strip;
use super::{Online, chart, look_inside};
use crate::player::common::SEED;
use crate::player::ui::widgets::{
    Slider, Stops, labelled_choice, labelled_field, seed_field, switch, tabs, while_wanted,
};
use crate::player::ui::{
    Page, Stepped, links_table, priced_network, pseudocode, run_chart, select_link, with_oracle,
};
use crate::player::{Choice, Results, Scene};
use butterfly_lab::say;
use butterfly_lab::solve::requests::Requests;
use yew::prelude::*;

impl Stepped for Online {
    fn figure(page: &Page, scene: &Scene) -> Html {
        priced_network(page, scene, look_inside, Html::default())
    }

    fn controls(page: &Page, results: Results) -> Html {
        let slider = Slider {
            setting: &PHI,
            name: say!(online_phi),
            stops: Stops::Logarithmic(0.1, 32.0),
            trade: Some([say!(online_accepts_more), say!(online_stays_within)]),
        };
        let admission = settings::admission(results.state);
        html! {
            <>
                { slider.show(page) }
                { while_wanted(page, page.state.regions.is_none() || admission.shift, shift_switch) }
                { with_oracle(page, admission.requests != Requests::default(), requests) }
            </>
        }
    }

    fn tabs(page: &Page, results: Results, scene: &Scene) -> Html {
        let shifts = results.state.get(&SHIFT);
        let is_offered = |tab: &Tab| *tab != Tab::Shifting || shifts;
        let offered: Vec<_> = Tab::ALL.iter().copied().filter(is_offered).collect();
        let first = if shifts {
            Tab::Shifting
        } else {
            Tab::Pseudocode
        };
        tabs(page, &TAB, &offered, first, |tab| match tab {
            Tab::Pseudocode => pseudocode(scene),
            Tab::Links => links_table(page, select_link),
            Tab::Shifting => shifting(page, results),
            Tab::Ratios | Tab::Objectives | Tab::Prices => {
                run_chart(page, Some(scene.cursor), move |results| chart(results, tab))
            }
        })
    }

    fn backdrop(page: &Page) -> Option<Html> {
        Some(html! { <Strip page={page.clone()} /> })
    }
}

fn shift_switch(page: &Page) -> Html {
    let shifts = page.state.get(&SHIFT);
    let turn = page.on(SHIFT.to(!shifts));
    html! { <div data-part="shift">{ switch(say!(online_shifting), shifts, turn) }</div> }
}

fn requests(page: &Page) -> Html {
    html! {
        <div class="row fields" data-part="requests">
            { labelled_field(page, &REQUESTS, say!(online_requests), None) }
            { labelled_field(page, &SIZE, say!(online_size), Some(say!(online_size_natural))) }
            { labelled_choice(page, &ORDER, say!(online_order)) }
            if page.state.get(&ORDER) == Order::Shuffled {
                { seed_field(page, &SEED, say!(online_reshuffle)) }
            }
        </div>
    }
}
