//! The FPTAS's controls and tabs.

use super::settings::{GAP, TAB, Tab};
use super::story::{FptasStory, Line};
use super::sum_panel::{ExtremeFlows, split};
use super::{Fptas, chart, look_inside, polytope_scene, proof};
use crate::player::ui::widgets::{Slider, Stops, button, rich, setting_field, switch, tabs, words};
use crate::player::ui::{
    Page, Proof, Stepped, links_table, polytope, polytope_notes, priced_network, pseudocode,
    run_chart, select_link, with_oracle,
};
use crate::player::{Action, Choice, Results, Scene};
use crate::runs::accuracy::EPSILON;
use crate::runs::packets::{self, Packets};
use butterfly_lab::numbers::{count, from_ln, percent_at_least, percent_at_most, significant};
use butterfly_lab::say;
use butterfly_lab::solve::fptas::{guarantee, omega_for};
use butterfly_lab::solve::{FptasResult, OracleKind};
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// The gap, in percent, that the switch starts with.
const FIRST_GAP: f64 = 2.0;

impl Stepped for Fptas {
    fn figure(page: &Page, scene: &Scene) -> Html {
        let is_open = page.state.get(&TAB) == Some(Tab::Corners);
        let corners = page.results(|results| is_open.then(|| polytope_scene(results))?);
        let beside = corners.map(|corners| polytope(page, corners));
        let beside = beside
            .or_else(|| proof().figure(page, |_| Some(scene.cursor)))
            .unwrap_or_else(|| split(page));
        priced_network(page, scene, look_inside, beside)
    }

    fn controls(page: &Page, results: Results) -> Html {
        let slider = Slider {
            setting: &EPSILON,
            name: say!(fptas_epsilon),
            stops: Stops::Hundredths(0.01, 0.5),
            trade: Some([say!(fptas_closer), say!(fptas_quicker)]),
        };
        let result = results
            .main::<Fptas>()
            .and_then(|trace| trace.result.as_ref());
        let has_details = page.state.has_details();
        let epsilon = results
            .main::<Fptas>()
            .map(|trace| trace.parameters.epsilon.to_string());
        html! {
            <>
                { slider.show(page) }
                <p class="outcome result" data-part="result" data-epsilon={epsilon}>
                    { words(&outcome(results)) }
                </p>
                if let Some(result) = result.filter(|_| has_details) {
                    { constants(page, result) }
                }
                { with_oracle(page, page.state.get(&GAP).is_some(), rare_controls) }
            </>
        }
    }

    fn tabs(page: &Page, results: Results, scene: &Scene) -> Html {
        let is_offered = |&tab: &Tab| match tab {
            _ if page.state.get(&TAB) == Some(tab) => true,
            Tab::Pseudocode | Tab::Prices | Tab::Links => true,
            Tab::Interval | Tab::Corners => has_reached(results, Line::PhaseEnd),
            Tab::Flows => has_reached(results, Line::Stop),
            _ => proof().offers(page, tab),
        };
        let offered: Vec<_> = Tab::ALL.iter().copied().filter(is_offered).collect();
        tabs(page, &TAB, &offered, Tab::Pseudocode, |tab| match tab {
            Tab::Pseudocode => pseudocode(scene),
            Tab::Corners => polytope_notes(&page.state.network),
            Tab::Links => links_table(page, select_link),
            Tab::Flows => html! { <ExtremeFlows page={page.clone()} /> },
            Tab::Interval | Tab::Prices => {
                run_chart(page, Some(scene.cursor), move |results| chart(results, tab))
            }
            Tab::Volume | Tab::Lemma1 | Tab::Lemma2 | Tab::Theorem2 => proof().pane(page, tab),
        })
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

fn has_reached(results: Results, line: Line) -> bool {
    FptasStory::new(results).is_some_and(|story| story.has_reached(story.shown_place(), line))
}

/// How long the run takes at this ε, and how it ends once it has. A lesson may look ahead.
fn outcome(results: Results) -> Phrase {
    let Some(trace) = results.main::<Fptas>() else {
        return Phrase::default();
    };
    let Some(result) = &trace.result else {
        return say!(fptas_outcome_running, phases = count(trace.completed()));
    };
    let phases = count(result.phases);
    let shows_end = has_reached(results, Line::Stop) || results.state.regions.is_some();
    if !shows_end || results.state.is_opening {
        return say!(fptas_outcome_length, phases = phases);
    }
    let tight = percent_at_least(result.tight_lambda);
    if result.parameters.oracle == OracleKind::Greedy {
        let gap = percent_at_most(result.interval().gap());
        return say!(
            fptas_outcome_greedy,
            phases = phases,
            tight = tight,
            gap = gap
        );
    }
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

/// The paper's constants. Its guarantee is not for every run.
fn constants(page: &Page, result: &FptasResult) -> Html {
    let epsilon = result.parameters.epsilon;
    let delta = from_ln(result.parameters.ln_delta(&page.state.network), 2);
    let mut facts = vec![
        say!(fptas_lambda, lambda = significant(result.lambda, 3)),
        say!(fptas_delta, delta = delta),
    ];
    if result.has_guarantee() {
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

fn rare_controls(page: &Page) -> Html {
    let gap = page.state.get(&GAP);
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
