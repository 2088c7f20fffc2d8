//! The online run's controls and tabs.

use super::settings::{self, ORDER, Order, PHI, POLICY, Policy, REQUESTS, SHIFT, SIZE, TAB, Tab};
use super::shifting::shifting;
use super::strip::Strip;
use super::{Online, chart, games, look_inside, proof};
use crate::player::common::SEED;
use crate::player::ui::widgets::{
    Slider, Stops, labelled_choice, labelled_field, seed_field, switch, tabs, while_wanted,
};
use crate::player::ui::{
    Page, Proof, Stepped, links_table, network_figure, priced_network, pseudocode, run_chart,
    select_link, select_part, with_oracle,
};
use crate::player::{Choice, Results, Scene};
use butterfly_lab::say;
use butterfly_lab::solve::requests::Requests;
use yew::prelude::*;

impl Stepped for Online {
    fn figure(page: &Page, scene: &Scene) -> Html {
        if games::is_adversary(&page.state) {
            return network_figure(page, scene, games::tap, Html::default());
        }
        if page.state.get(&POLICY) != Policy::Prices {
            return network_figure(page, scene, select_part, Html::default());
        }
        let cursor = |tab| page.results(|results| proof::cursor(results, tab));
        priced_network(
            page,
            scene,
            look_inside,
            proof().figure(page, cursor).unwrap_or_default(),
        )
    }

    fn controls(page: &Page, results: Results) -> Html {
        let slider = Slider {
            setting: &PHI,
            name: say!(online_phi),
            stops: Stops::Logarithmic(0.1, 32.0),
            trade: Some([say!(online_accepts_more), say!(online_stays_within)]),
        };
        let (admission, game) = (
            settings::admission(results.state),
            games::controls(page, results),
        );
        if let Some(game) = game.clone().filter(|_| page.state.regions.is_some()) {
            return game;
        }
        let is_set_up = admission.requests != Requests::default() || game.is_some();
        html! {
            <>
                { for game }
                { slider.show(page) }
                { while_wanted(page, page.state.regions.is_none() || admission.shift, shift_switch) }
                { with_oracle(page, is_set_up && page.state.regions.is_none(), requests) }
            </>
        }
    }

    fn tabs(page: &Page, results: Results, scene: &Scene) -> Html {
        let policy = results.state.get(&POLICY);
        let shifts = results.state.get(&SHIFT) && policy == Policy::Prices;
        let is_offered = |&tab: &Tab| match tab {
            Tab::Pseudocode | Tab::Ratios | Tab::Links => true,
            Tab::Objectives => policy != Policy::Own,
            Tab::Shifting => shifts,
            Tab::Prices => policy == Policy::Prices,
            Tab::Gain | Tab::Competitive | Tab::Floor | Tab::Overload => {
                policy == Policy::Prices && proof().offers(page, tab)
            }
        };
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
            Tab::Gain | Tab::Competitive | Tab::Floor | Tab::Overload => proof().pane(page, tab),
        })
    }

    fn backdrop(page: &Page) -> Option<Html> {
        Some(html! { <Strip page={page.clone()} /> })
    }
}

fn proof() -> Proof<Tab> {
    Proof {
        tab: &TAB,
        claims: proof::claims().into(),
        chart: proof::chart,
        statement: proof::statement,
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
