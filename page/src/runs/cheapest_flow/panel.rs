//! The run's pictures, controls and tabs.

use super::job::MethodTrace;
use super::settings::{METHOD, Method, RATE, TAB, Tab, price_remark};
use super::story::CheapestStory;
use super::tree::TreeStory;
use super::{CheapestFlow, chart, go_back, trial, trial_controls};
use crate::player::common::{LINK, Lens, NODE, SESSION};
use crate::player::priced::PolytopeScene;
use crate::player::ui::widgets::{
    button, labelled, labelled_field, options, segmented, select, set_up, tabs, words,
};
use crate::player::ui::{
    Canvas, Page, Part, Shared, Stepped, has_polytope, links_table, paired_figure, polytope,
    polytope_notes, pseudocode, run_chart, select_link,
};
use crate::player::{Action, Results, Scene, State};
use butterfly_lab::figures::names::session_name;
use butterfly_lab::network::SessionId;
use butterfly_lab::numbers::short;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

impl Stepped for CheapestFlow {
    fn figure(page: &Page, scene: &Scene) -> Html {
        let beside = page.results(|results| beside(page, &CheapestStory::new(results)?));
        paired_figure(
            page,
            scene,
            pick,
            Html::default(),
            beside.unwrap_or_default(),
        )
    }

    fn controls(page: &Page, results: Results) -> Html {
        let method = results.state.get(&METHOD);
        let choose = page.dispatch.reform(|method| {
            let changes = [METHOD.to(method), TAB.reset()];
            Action::All(vec![changes.into(), Action::Seek(0)])
        });
        let story = CheapestStory::new(results);
        html! {
            <>
                if page.state.regions.is_none() {
                    <div data-part="method">
                        { segmented("segmented small fill", say!(cheapest_method), &options(), &method, &choose) }
                    </div>
                    { other_prices(page) }
                    { set_up(page, html! { <>{ call_controls(page, results) }{ examples(page, method) }</> }) }
                }
                if let Some(story) = story.filter(|_| method == Method::Trial) {
                    { trial_controls::show(page, story.call) }
                }
            </>
        }
    }

    fn tabs(page: &Page, _: Results, scene: &Scene) -> Html {
        let (offered, open) = offered_tabs(&page.state);
        tabs(page, &TAB, &offered, open, |tab| match tab {
            Tab::Pseudocode => pseudocode(scene),
            Tab::Interval => run_chart(page, Some(scene.cursor), chart),
            Tab::Corners => polytope_notes(&page.state.network),
            Tab::Links => links_table(page, select_link),
        })
    }
}

fn session(state: &State) -> SessionId {
    state.get(&SESSION).unwrap_or(SessionId(0))
}

/// The method's tabs, and the one that is open.
fn offered_tabs(state: &State) -> (Vec<Tab>, Tab) {
    let mut offered = match state.get(&METHOD) {
        Method::Subgradient => vec![Tab::Pseudocode, Tab::Interval, Tab::Corners],
        Method::Greedy | Method::Proof => vec![Tab::Pseudocode, Tab::Corners],
        Method::Trial if has_polytope(&state.network) => vec![Tab::Corners],
        Method::Tree | Method::Trial => Vec::new(),
    };
    offered.push(Tab::Links);
    let chosen = state.get(&TAB).filter(|tab| offered.contains(tab));
    let open = chosen.unwrap_or(offered[0]);
    (offered, open)
}

/// The coded flow beside a tree, or the polytope while its tab is open.
fn beside(page: &Page, story: &CheapestStory) -> Option<Html> {
    let call = story.call;
    if let MethodTrace::Tree(tree) = &call.solution.trace {
        let pair = TreeStory::new(call, tree.as_ref()).pair();
        let (picture, [left, right]) = pair.filter(|_| page.state.lens() == Lens::Step)?;
        return Some(html! {
            <>
                <p class="side-title">{ words(&left) }</p>
                <div class="beside" data-part="coded">
                    <p class="side-title">{ words(&right) }</p>
                    <Canvas page={page.clone()} picture={Shared::new(picture)} on_tap={Callback::noop()} />
                </div>
            </>
        });
    }
    if offered_tabs(&page.state).1 != Tab::Corners {
        return None;
    }
    let job = &call.solution.job;
    let (name, focus) = match job.method {
        Method::Trial if !trial::builds(&page.state) => (Phrase::default(), page.state.get(&LINK)),
        Method::Trial => (say!(polytope_own), None),
        Method::Greedy => (say!(polytope_greedy), None),
        Method::Subgradient | Method::Proof | Method::Tree => (say!(polytope_average), None),
    };
    let corners = PolytopeScene {
        session: job.session,
        size: job.size,
        prices: job.prices.clone(),
        best: Some(call.solution.best.clone()),
        best_name: say!(polytope_best),
        point: story.method.built(story.step()).map(|flow| (flow, name)),
        focus,
    };
    Some(polytope(page, corners))
}

fn pick(page: &Page, part: Option<Part>) -> Action {
    let state = &page.state;
    match part {
        Some(Part::Link(link)) if trial::builds(state) => {
            let tap = |story: CheapestStory| trial_controls::tap(story.call, link);
            let tap = page.results(|results| CheapestStory::new(results).map(tap));
            Action::All(
                tap.into_iter()
                    .chain([LINK.to(Some(link)).into()])
                    .collect(),
            )
        }
        Some(Part::Link(link)) => select_link(state, link).action,
        Some(Part::Node(node)) if state.get(&NODE) != Some(node) => NODE.to(Some(node)).into(),
        Some(Part::Node(_)) | None => [NODE.reset(), LINK.reset()].into(),
    }
}

/// Whose flow it is, where there is a choice, and its rate, where that is rare or at fault.
fn call_controls(page: &Page, results: Results) -> Html {
    let state = &page.state;
    let Ok(network) = &state.scenario else {
        return Html::default();
    };
    let option = |id| {
        (
            id,
            say!(cheapest_session_named, session = session_name(network, id)),
        )
    };
    let choose = page
        .dispatch
        .reform(|id| [SESSION.to(Some(id)), RATE.reset()].into());
    let sessions = network.session_ids().map(option).collect();
    let menu = select(say!(cheapest_session), sessions, &session(state), &choose);
    let has_choice = network.sessions.len() > 1 && state.settings.origin.is_none();
    let is_own_rate = results.state.get(&RATE).is_some() && state.settings.origin.is_none();
    let has_rate = state.has_details() || is_own_rate || page.main.state() == "failed";
    let demand = Phrase::verbatim(short(network.session(session(state)).demand));
    html! {
        if has_rate {
            <div class="row fields">
                { labelled(say!(cheapest_session), menu) }
                { labelled_field(page, &RATE, say!(cheapest_rate), Some(demand)) }
            </div>
        } else if has_choice {
            <div class="row">{ menu }</div>
        }
    }
}

/// The way back to the step that is looked into, and to the prices before the reader's changes.
fn other_prices(page: &Page) -> Html {
    let back = page.state.settings.origin.as_ref().map(|origin| {
        let label = say!(cheapest_back, run = origin.view.title());
        button("small", label, page.on(go_back()))
    });
    let (remark, reset) = price_remark(&page.state).unzip();
    html! {
        if back.is_some() || remark.is_some() {
            <div class="row" data-part="prices">
                { for back }
                if let Some(reset) = reset.flatten() {
                    { button("small", say!(cheapest_reset), page.on(reset)) }
                }
                if let Some(remark) = remark {
                    <span class="hint">{ remark }</span>
                }
            </div>
        }
    }
}

/// The presets on which the method has most to show.
fn examples(page: &Page, method: Method) -> Html {
    let offer = |key, label| {
        let open = Action::All(vec![Action::Preset(key), Action::Seek(0)]);
        (page.state.preset != Some(key)).then(|| button("small", label, page.on(open)))
    };
    match method {
        _ if page.state.settings.origin.is_some() => Html::default(),
        Method::Greedy => offer("triangle", say!(cheapest_example_miss))
            .map(|button| html! { <div class="row">{ button }</div> })
            .unwrap_or_default(),
        _ if method != Method::Tree
            && (page.state.network.has_costs() || page.state.preset == Some("skutella")) =>
        {
            Html::default()
        }
        Method::Tree | Method::Subgradient | Method::Proof => html! {
            <div class="row">
                <span class="hint">{ say!(cheapest_examples) }</span>
                { offer("triangle", say!(cheapest_example_triangle)) }
                { offer("skutella", say!(cheapest_example_skutella)) }
            </div>
        },
        Method::Trial => Html::default(),
    }
}
