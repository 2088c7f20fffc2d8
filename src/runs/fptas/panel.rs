//! The FPTAS's controls and tabs.

use super::settings::{EPSILON, GAP, TAB, Tab};
use super::{Fptas, chart};
use crate::numbers::{count, from_ln, percent_at_least, significant};
use crate::player::ui::widgets::{
    Slider, Stops, button, rich, scroller, setting_field, switch, tabs, words,
};
use crate::player::ui::{
    Gallery, Page, PageProps, Shared, Stepped, links_table, priced_network, pseudocode, run_chart,
    select_link,
};
use crate::player::{Action, Choice, Scene, Solved};
use crate::runs::packets::{self, Packets};
use crate::say;
use crate::solve::FptasResult;
use crate::solve::fptas::{guarantee, omega_for};
use crate::text::Phrase;
use yew::prelude::*;

/// The gap, in percent, that the switch starts with.
const FIRST_GAP: f64 = 2.0;

impl Stepped for Fptas {
    fn figure(page: &Page, scene: &Scene) -> Html {
        priced_network(page, scene)
    }

    fn controls(page: &Page, solved: &Solved<Self>) -> Html {
        let slider = Slider {
            setting: &EPSILON,
            name: say!(fptas_epsilon),
            stops: Stops::Hundredths(0.01, 0.5),
            trade: Some([say!(fptas_closer), say!(fptas_quicker)]),
        };
        let result = solved.outcome.and_then(|trace| trace.result.as_ref());
        let has_details = page.state.has_details();
        let epsilon = solved
            .outcome
            .map(|trace| trace.parameters.epsilon.to_string());
        html! {
            <>
                { slider.show(page) }
                <p class="outcome result" data-part="result" data-epsilon={epsilon}>
                    { words(&outcome(solved)) }
                </p>
                if let Some(result) = result.filter(|_| has_details) {
                    { constants(page, result) }
                }
                if has_details || solved.inputs.settings.gap.is_some() {
                    { rare_controls(page, solved.inputs.settings.gap) }
                }
            </>
        }
    }

    fn tabs(page: &Page, _: &Solved<Self>, scene: &Scene) -> Html {
        let is_offered = |tab: &Tab| {
            *tab != Tab::Volume || page.state.has_details() || page.state.get(&TAB) == Some(*tab)
        };
        let offered: Vec<_> = Tab::ALL.iter().copied().filter(is_offered).collect();
        tabs(page, &TAB, &offered, Tab::Pseudocode, |tab| match tab {
            Tab::Pseudocode => pseudocode(scene),
            Tab::Links => links_table(page, select_link),
            Tab::Flows => html! { <ExtremeFlows page={page.clone()} /> },
            Tab::Interval | Tab::Volume | Tab::Prices => {
                run_chart(page, Some(scene.cursor), move |results| {
                    chart(&results.of(), tab)
                })
            }
        })
    }
}

/// How the whole run ends at this ε.
fn outcome(solved: &Solved<Fptas>) -> Phrase {
    let Some(trace) = solved.outcome else {
        return Phrase::default();
    };
    let Some(result) = &trace.result else {
        return say!(fptas_outcome_running, phases = count(trace.completed()));
    };
    let phases = count(result.phases);
    let tight = percent_at_least(result.tight_lambda);
    if result.stopped_early {
        return say!(fptas_outcome_early, phases = phases, tight = tight);
    }
    let cautious = percent_at_least(result.lambda);
    say!(
        fptas_outcome,
        phases = phases,
        tight = tight,
        cautious = cautious
    )
}

/// The paper's constants. Its guarantee is for a run that goes to its end.
fn constants(page: &Page, result: &FptasResult) -> Html {
    let epsilon = result.parameters.epsilon;
    let delta = from_ln(result.parameters.ln_delta(&page.state.network), 2);
    let mut facts = vec![
        say!(fptas_lambda, lambda = significant(result.lambda, 3)),
        say!(fptas_delta, delta = delta),
    ];
    if !result.stopped_early {
        facts.push(say!(
            fptas_guarantee,
            share = percent_at_least(guarantee(epsilon))
        ));
        facts.push(say!(
            fptas_omega,
            omega = significant(omega_for(epsilon), 3)
        ));
    }
    html! {
        <p class="facts result" data-part="facts">
            { for facts.iter().map(|fact| html! { <span>{ rich(fact) }</span> }) }
        </p>
    }
}

fn rare_controls(page: &Page, gap: Option<f64>) -> Html {
    let label = if gap.is_some() {
        say!(fptas_gap_on)
    } else {
        say!(fptas_gap)
    };
    let send = Action::All(vec![Action::Open(&Packets), packets::on_approximate_flow()]);
    html! {
        <div class="row">
            <span class="row" data-part="gap">
                { switch(label, gap.is_some(), page.on(GAP.to(gap.xor(Some(FIRST_GAP))))) }
                if gap.is_some() {
                    { setting_field(page, &GAP, say!(fptas_gap_field), None) }
                    { "%" }
                }
            </span>
            if page.state.has_details() {
                { button("small end", say!(fptas_send_packets), page.on(send)) }
            }
        </div>
    }
}

#[function_component]
fn ExtremeFlows(PageProps { page }: &PageProps) -> Html {
    let parts = Shared(use_memo(page.main.revision, |_| {
        page.results(|results| {
            let trace = results.of::<Fptas>().outcome;
            trace.map(|trace| trace.decomposition()).unwrap_or_default()
        })
    }));
    let note = if parts.is_empty() {
        say!(fptas_flows_waiting)
    } else {
        say!(fptas_flows)
    };
    let content = html! {
        <div class="result">
            <p class="hint">{ rich(&note) }</p>
            <Gallery network={page.network()} positions={page.positions.clone()} {parts} />
        </div>
    };
    scroller(Tab::Flows.label(), content)
}
