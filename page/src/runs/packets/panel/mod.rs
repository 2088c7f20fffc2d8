//! The packet run's controls and tabs.

mod bits;
mod controls;
mod frontiers;
mod matrix;
mod mixing;
mod receivers;

use super::Packets;
use super::charts::probability;
use super::construction::ConstructionStory;
use super::settings::{CUTS, LOSS, MODE, Mode, TAB, Tab};
use super::story::{PacketStory, receptions};
use crate::player::common::NODE;
use crate::player::ui::widgets::{node_options, rich, scroller, select, tabs};
use crate::player::ui::{LinkButton, Page, Part, Stepped, links_table, network_figure, run_chart};
use crate::player::{Action, Choice, Results, Scene, State, Story, toggle};
use butterfly_lab::figures::names::{link_name, session_name};
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

impl Stepped for Packets {
    fn figure(page: &Page, scene: &Scene) -> Html {
        network_figure(page, scene, pick, Html::default())
    }

    fn controls(page: &Page, results: Results) -> Html {
        controls::controls(page, results)
    }

    fn tabs(page: &Page, results: Results, _: &Scene) -> Html {
        let Some(story) = PacketStory::new(results) else {
            return Html::default();
        };
        if let Some(construction) = ConstructionStory::new(&story) {
            let offered: &[_] = if construction.step() < construction.last() {
                &[Tab::Frontiers]
            } else {
                &[Tab::Receivers, Tab::Frontiers, Tab::Inside, Tab::Links]
            };
            return match offered {
                [only] => {
                    html! { <section class="tabs" data-part="tabs"><div class="pane">{ pane(page, &story, *only) }</div></section> }
                }
                _ => tabs(page, &TAB, offered, offered[0], |tab| {
                    pane(page, &story, tab)
                }),
            };
        }
        let offered = match story.classic {
            Some(_) => vec![Tab::Bits, Tab::Inside, Tab::Links],
            None => vec![Tab::Receivers, Tab::Inside, Tab::Field, Tab::Links],
        };
        // While the rows are being reduced, the matrix is what there is to see.
        let is_reducing = story.operations(story.step()).is_some() && story.step() < story.last();
        let first = if is_reducing { Tab::Inside } else { offered[0] };
        tabs(page, &TAB, &offered, first, |tab| pane(page, &story, tab))
    }
}

/// A link is cut or mended, and a node is looked into.
fn pick(page: &Page, part: Option<Part>) -> Action {
    let is_building = page.state.get(&MODE) == Mode::Construct
        && page.story(|story, step| step < story.last()) == Some(true);
    match part {
        // Until the code is built, nothing is sent that a cut could stop.
        _ if is_building => NODE.to(part.and_then(Part::node)).into(),
        Some(Part::Link(link)) => cut_link(&page.state, link).action,
        Some(Part::Node(node)) => [NODE.to(Some(node)), TAB.to(Some(Tab::Inside))].into(),
        None => NODE.reset().into(),
    }
}

fn cut_link(state: &State, link: LinkId) -> LinkButton {
    let mut cuts = state.get(&CUTS);
    let cut = state
        .network
        .directions(link)
        .find(|way| cuts.contains(way));
    let is_pressed = cut.is_some();
    toggle(&mut cuts, cut.unwrap_or(link));
    LinkButton {
        label: say!(packets_cut_link, link = link_name(&state.network, link)),
        is_pressed,
        action: CUTS.to(cuts).into(),
    }
}

fn pane(page: &Page, story: &PacketStory, tab: Tab) -> Html {
    let content = match tab {
        Tab::Links => return links_table(page, cut_link),
        Tab::Field => return fields(page, story),
        Tab::Bits => html! { <>{ receivers::receivers(page, story) }{ bits::bits(story) }</> },
        Tab::Receivers => receivers::receivers(page, story),
        Tab::Frontiers => ConstructionStory::new(story)
            .map(|story| frontiers::frontiers(page, &story))
            .unwrap_or_default(),
        Tab::Inside => inside(page, story),
    };
    scroller(tab.label(), html! { <div class="result">{ content }</div> })
}

fn inside(page: &Page, story: &PacketStory) -> Html {
    let node = page.state.get(&NODE).unwrap_or(story.reception().node);
    let is_followed = node == story.reception().node;
    let remark = if is_followed {
        say!(
            packets_inside_matrix,
            session = session_name(story.network, story.session)
        )
    } else {
        say!(packets_inside_mixing)
    };
    let nodes = node_options(story.network, |name| say!(node_named, name = name));
    let choose = page.dispatch.reform(|node| NODE.to(Some(node)).into());
    html! {
        <div data-part="inside">
            <div class="row">
                { select(say!(packets_inside_choose), nodes, &node, &choose) }
                <span class="hint">{ remark }</span>
            </div>
            if is_followed {
                { matrix::matrix(story) }
            }
            { mixing::mixing(story, node, !is_followed) }
        </div>
    }
}

fn fields(page: &Page, story: &PacketStory) -> Html {
    let chart = |results: Results| {
        let tried = results.reference::<Packets>()?.as_ref().second()?;
        Some(probability(&tried.tallies))
    };
    html! { <>
        { run_chart(page, None, chart) }
        <p class="hint">{ rich(&trials(story)) }{ every_code(story) }{ undamaged(story) }</p>
    </> }
}

/// What trying every code shows, where there are few enough.
fn every_code(story: &PacketStory) -> Html {
    html! {
        if let Some(search) = story.tried.and_then(|tried| tried.search) {
            { " " }
            { say!(
                packets_code_searched,
                codes = count(search.codes),
                field = story.trace.field,
                most = search.most_served,
                all = receptions(&story.trace).count(),
                best = count(search.best_codes),
            ) }
        }
    }
}

/// Codes are tried on the faultless plan, which the picture may not show.
fn undamaged(story: &PacketStory) -> Html {
    let is_damaged = !story.state.get(&CUTS).is_empty() || story.state.get(&LOSS) > 0.0;
    html! {
        if is_damaged && story.tried.is_some() {
            { " " }<strong>{ say!(packets_undamaged) }</strong>
        }
    }
}

fn trials(story: &PacketStory) -> Phrase {
    if story.size(story.session) == 0 {
        return say!(packets_cannot, reason = say!(packets_failure_no_packet));
    }
    let Some(tried) = story.tried else {
        return say!(packets_trying);
    };
    let trials = count(tried.tallies[0].trials as usize);
    let session = session_name(story.network, story.session);
    if tried.tallies.iter().all(|tally| tally.bound.is_none()) {
        say!(packets_trials_unbounded, trials = trials, session = session)
    } else if story.state.has_details() {
        say!(
            packets_trials_bounded,
            trials = trials,
            session = session,
            random = tried.random_packets
        )
    } else {
        say!(packets_trials, trials = trials, session = session)
    }
}
