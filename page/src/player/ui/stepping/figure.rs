//! A step's network with its legend, and the menu of what its links show.

use crate::player::common::{LENS, LINK, Lens, NODE, Region, TREE};
use crate::player::ui::network::Legend;
use crate::player::ui::widgets::select;
use crate::player::ui::{Canvas, Page, Part, Shared, Tap};
use crate::player::{Action, Choice, Expected, Results, Scene, Stride, shown_cut};
use butterfly_lab::network::NodeId;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// A selected receiver's flow is looked for within this many iterations a session.
const SEARCH: usize = 4;
const MOST_SEARCHED: usize = 200;

/// The network. `pick` says what a tap on a part or on the background does, and
/// `chooser` stands beside the legend.
pub fn network_figure(
    page: &Page,
    scene: &Scene,
    pick: fn(&Page, Option<Part>) -> Action,
    chooser: Html,
) -> Html {
    paired_figure(page, scene, pick, chooser, Html::default())
}

/// The same with a second picture `beside` it.
pub fn paired_figure(
    page: &Page,
    scene: &Scene,
    pick: fn(&Page, Option<Part>) -> Action,
    chooser: Html,
    beside: Html,
) -> Html {
    let picture = &scene.picture;
    let tapped = page.clone();
    let on_tap = page.dispatch.reform(move |tap: Tap| match tap.part {
        Some(Part::Link(link)) if tapped.state.is_choosing() => tapped.state.choosing(link).into(),
        _ if tapped.state.is_choosing() => Action::All(Vec::new()),
        Some(Part::Link(link)) if chooses_links(&tapped) => Action::Choose(link),
        _ if chooses_links(&tapped) => Action::All(Vec::new()),
        Some(Part::Node(node)) if tapped.state.lens() == Lens::Cut => NODE.to(Some(node)).into(),
        part => pick(&tapped, part),
    });
    let chooser = match page.state.lens() {
        Lens::Cut => cut_chooser(page),
        Lens::Trees => tree_chooser(page),
        _ => chooser,
    };
    html! {
        <>
            <div class="picture">
                <Canvas page={page.clone()} picture={Shared::new(picture.clone())} {on_tap} />
                { beside }
            </div>
            if page.state.shows(Region::Legend) {
                <div class="keys">
                    <Legend
                        numbers={picture.numbers.clone()}
                        keys={picture.legend.clone()}
                        session={picture.ink()}
                    />
                    if !page.state.is_opening {
                        <div class="lenses" data-part="show">
                            { chooser }
                            if page.state.regions.is_none() {
                                { lens_menu(page) }
                            }
                        </div>
                    }
                </div>
            }
        </>
    }
}

/// The network of a run with prices, in which a link or a receiver can be selected.
/// `look_inside` opens the step's oracle call.
pub fn priced_network(
    page: &Page,
    scene: &Scene,
    look_inside: fn(Results) -> Option<Action>,
    beside: Html,
) -> Html {
    let clicked = page.clone();
    let onclick = move |_| {
        let action = clicked.results(look_inside);
        action.into_iter().for_each(|action| clicked.act(action));
    };
    let chooser = html! {
        <>
            { receiver_chooser(page, scene) }
            if page.state.regions.is_none() && !page.state.network.has_many_sessions() {
                <button type="button" class="small look-inside" title={say!(look_inside_hint)} {onclick}>
                    { say!(look_inside) }
                </button>
            }
        </>
    };
    paired_figure(page, scene, select_part, chooser, beside)
}

fn chooses_links(page: &Page) -> bool {
    let open = page
        .state
        .quiz
        .as_ref()
        .filter(|quiz| quiz.verdict.is_none());
    let question =
        open.and_then(|quiz| page.story(|story, _| story.question(quiz.step.min(story.last())))?);
    question.is_some_and(|question| matches!(question.expected, Expected::Links(_)))
}

/// A tap selects a link or a receiver.
pub fn select_part(page: &Page, part: Option<Part>) -> Action {
    let state = &page.state;
    match part {
        Some(Part::Link(link)) if state.get(&LINK) != Some(link) => LINK.to(Some(link)).into(),
        Some(Part::Link(_)) => LINK.reset().into(),
        Some(Part::Node(node)) if state.get(&NODE) != Some(node) => show_receiver(page, node),
        Some(Part::Node(_)) | None => [NODE.reset(), LINK.reset()].into(),
    }
}

/// Selects a receiver, and moves to a nearby step that has a flow to it.
fn show_receiver(page: &Page, node: NodeId) -> Action {
    let network = &page.state.network;
    let serves = |session| network.session(session).receivers.contains(&node);
    if !network.session_ids().any(serves) {
        return Action::All(Vec::new());
    }
    let found = page.story(|story, step| {
        let walk = |forward| {
            let next = move |&at: &usize| {
                Some(story.jump(at, Stride::Medium, forward)).filter(|&to| to != at)
            };
            let most = (SEARCH * (network.sessions.len() + 1)).min(MOST_SEARCHED);
            std::iter::successors(Some(step), next).take(most)
        };
        let has_flow = |step: &usize| story.scene(*step).picture.session.is_some_and(serves);
        walk(true)
            .chain(walk(false))
            .find(has_flow)
            .filter(|&found| found != step)
    });
    let seek = found.flatten().map(Action::Seek);
    Action::All(
        seek.into_iter()
            .chain([NODE.to(Some(node)).into()])
            .collect(),
    )
}

fn lens_menu(page: &Page) -> Html {
    let own = page.state.settings.view.lenses();
    let offered = Lens::ALL
        .iter()
        .filter(|lens| lens.is_general() || own.contains(lens));
    let options = offered.map(|&lens| (lens, lens.label())).collect();
    let menu = select(
        say!(lens_label),
        options,
        &page.state.lens(),
        &page.setter(&LENS),
    );
    html! { <label><span>{ say!(lens_label) }</span>{ menu }</label> }
}

/// The choice between the flow and one receiver's part in it. It shows once either is asked for.
fn receiver_chooser(page: &Page, scene: &Scene) -> Html {
    let state = &page.state;
    let is_wanted = state.lens() == Lens::Flow || state.get(&NODE).is_some();
    let Some(session) = scene.picture.session.filter(|_| is_wanted) else {
        return Html::default();
    };
    let receivers = &state.network.session(session).receivers;
    let option = |&node: &NodeId| {
        (
            Some(node),
            say!(receivers_one, name = state.network.node_name(node)),
        )
    };
    let options = [(None, say!(receivers_all))]
        .into_iter()
        .chain(receivers.iter().map(option));
    let current = state.get(&NODE).filter(|node| receivers.contains(node));
    select(
        say!(receivers_label),
        options.collect(),
        &current,
        &page.setter(&NODE),
    )
}

fn cut_chooser(page: &Page) -> Html {
    let network = &page.state.network;
    let Some((_, current, _)) = shown_cut(&page.state) else {
        return Html::default();
    };
    let mut receivers: Vec<_> = network
        .sessions
        .iter()
        .flat_map(|session| session.receivers.clone())
        .collect();
    receivers.sort();
    receivers.dedup();
    let option = |node| (node, say!(receivers_one, name = network.node_name(node)));
    let options = receivers.into_iter().map(option).collect();
    select(
        say!(cut_receiver),
        options,
        &current,
        &page.setter(&NODE).reform(Some),
    )
}

fn tree_chooser(page: &Page) -> Html {
    let trees = page
        .routing(|optima| Some(optima?.trees.as_ref()?.parts.len()))
        .unwrap_or(0);
    let option = |number: usize| (Some(number), say!(tree_name, number = number));
    let options: Vec<(_, Phrase)> = [(None, say!(trees_all))]
        .into_iter()
        .chain((1..=trees).map(option))
        .collect();
    select(
        say!(trees_label),
        options,
        &page.state.get(&TREE),
        &page.setter(&TREE),
    )
}
