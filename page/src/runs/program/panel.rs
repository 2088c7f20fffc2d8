//! The two programs beside the network, and the controls that widen a link.

use super::rows::Row;
use super::settings::{COLUMN, WIDEN, extra};
use super::story::{DUAL, ProgramStory, WIDENING};
use super::{Program, chart};
use crate::player::common::{LINK, SESSION};
use crate::player::ui::widgets::{Slider, Stops, quiet, scroller, select};
use crate::player::ui::{Page, Part, Stepped, links_table, paired_figure, run_chart, select_link};
use crate::player::{Action, Results, Scene};
use butterfly_lab::figures::names::edge_name;
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// A constraint lists this many of its rows, and the selected one.
const LISTED: usize = 20;

impl Stepped for Program {
    fn figure(page: &Page, scene: &Scene) -> Html {
        let story =
            |results: Results| ProgramStory::new(results).map(|story| programs(page, &story));
        let beside = match is_widening(page) {
            true => curve(page),
            false => page.results(story).unwrap_or_default(),
        };
        paired_figure(page, scene, pick, Html::default(), beside)
    }

    fn controls(page: &Page, _: Results) -> Html {
        if !is_widening(page) {
            return Html::default();
        }
        let network = &page.state.network;
        let links = network
            .edges()
            .map(|link| (Some(link), Phrase::verbatim(edge_name(network, link))));
        let options = [(None, say!(program_no_link))]
            .into_iter()
            .chain(links)
            .collect();
        let slider = Slider {
            setting: &WIDEN,
            name: say!(program_widen),
            stops: Stops::Logarithmic(1.0, 200.0),
            trade: None,
        };
        html! {
            <>
                <label class="row">
                    { say!(program_leap) }
                    { select(say!(program_leap), options, &page.state.get(&LINK), &page.setter(&LINK)) }
                </label>
                { slider.show(page) }
            </>
        }
    }

    fn tabs(page: &Page, _: Results, _: &Scene) -> Html {
        html! {
            <section class="tabs" data-part="tabs">
                <div class="pane">{ links_table(page, select_link) }</div>
            </section>
        }
    }
}

fn is_widening(page: &Page) -> bool {
    page.state.settings.step >= WIDENING
}

fn curve(page: &Page) -> Html {
    let link = page.state.get(&LINK);
    let cursor = link.map(|link| extra(&page.state, link));
    html! {
        <div class="beside rows proof" data-part="curve">
            if link.is_some() {
                { run_chart(page, cursor, chart) }
            } else {
                <p class="hint">{ say!(program_curve_waiting) }</p>
            }
        </div>
    }
}

fn selecting(row: Option<Row>) -> Action {
    let change = row.map(|row| match row {
        Row::Session(session) => SESSION.to(Some(session)),
        Row::Link(link) => LINK.to(Some(link)),
        Row::Flow(index) => COLUMN.to(Some(index + 1)),
    });
    let resets = [SESSION.reset(), LINK.reset(), COLUMN.reset()];
    Action::All(resets.into_iter().chain(change).map(Action::from).collect())
}

fn pick(page: &Page, part: Option<Part>) -> Action {
    let link = part.and_then(Part::link);
    selecting(
        link.filter(|&link| page.state.get(&LINK) != Some(link))
            .map(Row::Link),
    )
}

fn programs(page: &Page, story: &ProgramStory) -> Html {
    let selected = story.selection();
    let chips = |rows: Vec<Row>| {
        let is_listed = |&(place, &row): &(usize, &Row)| place < LISTED || selected == Some(row);
        let listed: Vec<_> = rows.iter().enumerate().filter(is_listed).collect();
        let chip = |&(_, &row): &(usize, &Row)| {
            let is_pressed = selected == Some(row);
            let onclick = page.on(selecting(Some(row).filter(|_| !is_pressed)));
            html! { <button type="button" aria-pressed={is_pressed.to_string()} {onclick}>{ story.name(row) }</button> }
        };
        html! {
            <>
                { for listed.iter().map(chip) }
                if listed.len() < rows.len() {
                    <span>{ say!(program_more, rows = count(rows.len() - listed.len())) }</span>
                }
            </>
        }
    };
    let sessions = chips(story.network.session_ids().map(Row::Session).collect());
    let links = {
        // On a large network, those that have a price are listed.
        let mut edges: Vec<_> = story.network.edges().collect();
        if edges.len() > LISTED {
            edges.sort_by_key(|&edge| story.price(edge) == 0.0);
        }
        chips(edges.into_iter().map(Row::Link).collect())
    };
    let flows = chips((0..story.flows().len()).map(Row::Flow).collect());
    let line = |what: Phrase, chips: Html, [primal, dual]: [Phrase; 2]| {
        html! {
            <div class="twins">
                <p>{ quiet(&primal) }</p>
                <p>{ quiet(&dual) }</p>
                <div role="group" aria-label={what.clone()}><small>{ what }</small>{ chips }</div>
            </div>
        }
    };
    let class = classes!(
        "programs",
        "result",
        if page.state.settings.step < DUAL {
            "primal"
        } else {
            "dual"
        }
    );
    let content = html! {
        <div {class}>
            <div class="twins">
                <p><b>{ say!(program_primal_name) }</b>{ quiet(&say!(program_max)) }</p>
                <p><b>{ say!(program_dual_name) }</b>{ quiet(&say!(program_min)) }</p>
            </div>
            { line(say!(program_each_session), sessions, [say!(program_demand_row), say!(program_demand_dual)]) }
            { line(say!(program_each_link), links, [say!(program_capacity_row), say!(program_capacity_dual)]) }
            { line(say!(program_each_flow), flows, [say!(program_flow_primal), say!(program_flow_row)]) }
            <div class="twins">
                <p>{ quiet(&say!(program_lambda_primal)) }</p>
                <p>{ quiet(&say!(program_lambda_row)) }</p>
            </div>
        </div>
    };
    html! { <div class="beside rows" data-part="programs">{ scroller(say!(program_title), content) }</div> }
}
