//! The player's screen: a function of the story and the step.

use super::explanation::{explanation, pseudocode};
use super::quiz::QuizPanel;
use super::transport::Transport;
use crate::app::quiz::{Expected, Question};
use crate::app::story::{self, Scene, Stride};
use crate::app::{Action, Key, View, Word, toggle};
use crate::figures::drawing::{self, Picture};
use crate::network::NodeId;
use crate::phrase;
use crate::ui::network::{NetworkView, Part, legend};
use crate::ui::page::{Page, PageProps, Shared};
use crate::ui::stage::{notices, progress, tiles};
use crate::ui::views;
use crate::ui::widgets::{segmented, select};
use std::rc::Rc;
use yew::prelude::*;

#[function_component]
pub fn Player(PageProps { page }: &PageProps) -> Html {
    page.known(|known| {
        let (app, story) = (known.app, story::current(known));
        let step = story.as_ref().map_or(0, |story| story.settle(app.settings.step));
        let mut scene = story.as_ref().map(|story| story.scene(step));
        let question = app.quiz.as_ref().zip(story.as_ref()).and_then(|(quiz, story)| story.question(quiz.step.min(story.last())));
        let asked = question.as_ref().filter(|_| app.quiz.as_ref().is_some_and(|quiz| quiz.verdict.is_none()));
        let picks_links = asked.is_some_and(|question| matches!(question.expected, Expected::Links(_)));
        let picture = Shared(Rc::new(picture(page, scene.as_mut(), asked)));
        let panel = match (&question, &scene) {
            (Some(question), _) => html! { <QuizPanel page={page.clone()} question={Shared(Rc::new(question.clone()))} /> },
            (None, Some(scene)) => html! { <>{ pseudocode(scene) }{ explanation(page, scene) }{ views::details(page, known, scene, step) }</> },
            (None, None) => Html::default(),
        };
        html! {
            <>
                <section class="stage" aria-label={phrase!("stage.label").to_string()}>
                    { notices(page) }
                    { tiles(scene.as_ref().map_or(&[], |scene| &scene.tiles)) }
                    <div class="picture">
                        <NetworkView page={page.clone()} picture={picture.clone()} pick={pick(page, picks_links)} />
                        { progress(page) }
                    </div>
                    <div class="keys">{ legend(&picture) }{ receivers(page, &picture) }</div>
                </section>
                <section class="panel" aria-label={phrase!("panel.label").to_string()}>{ views::controls(page, known) }{ panel }</section>
                <Transport page={page.clone()} place={scene.map(|scene| scene.place.to_string()).unwrap_or_default()} />
            </>
        }
    })
}

/// The scene's picture, with the prices and the choices of an open question.
fn picture(page: &Page, scene: Option<&mut Scene>, asked: Option<&Question>) -> Picture {
    let mut picture = scene.map_or_else(
        || Picture::new(&page.app.network),
        |scene| std::mem::take(&mut scene.picture),
    );
    for (look, note) in picture
        .links
        .iter_mut()
        .zip(asked.iter().flat_map(|question| &question.notes))
    {
        (look.note, look.flow, look.shared, look.faded) = (note.clone(), 0.0, false, false);
    }
    if asked.is_some_and(|question| !question.notes.is_empty()) {
        picture
            .legend
            .iter_mut()
            .filter(|key| **key == drawing::Key::Flow)
            .for_each(|key| *key = drawing::Key::Remark(phrase!("legend.asked")));
    }
    for link in page.app.quiz.iter().flat_map(|quiz| &quiz.chosen) {
        picture.links[link.0].chosen = true;
    }
    picture
}

fn pick(page: &Page, picks_links: bool) -> Callback<Option<Part>> {
    let page = page.clone();
    Callback::from(move |part| {
        let settings = &page.app.settings;
        match part {
            Some(Part::Link(link)) if picks_links => page.act(Action::Choose(link)),
            _ if picks_links => {}
            Some(Part::Link(link)) if settings.view == View::Packets => {
                let mut cuts = settings.cuts.clone();
                toggle(&mut cuts, link);
                page.act(Action::set(Key::Cut, &cuts));
            }
            Some(Part::Link(link)) => page.act(Action::set(
                Key::Link,
                &Some(link).filter(|_| settings.link != Some(link)),
            )),
            Some(Part::Node(node)) if settings.view == View::Packets => {
                page.act(Action::Set(vec![
                    (Key::Node, node.word()),
                    (Key::Tab, "inside".into()),
                ]))
            }
            Some(Part::Node(node)) if settings.node != Some(node) => show_receiver(&page, node),
            _ => page.act(Action::Set(vec![
                (Key::Node, String::new()),
                (Key::Link, String::new()),
            ])),
        }
    })
}

/// Selects a receiver, and moves to a nearby step that has a flow to it.
fn show_receiver(page: &Page, node: NodeId) {
    let sessions = &page.app.network.sessions;
    if !sessions
        .iter()
        .any(|session| session.receivers.contains(&node))
    {
        return;
    }
    let step = page.story(|story, step| {
        let has_flow = |step: &usize| {
            story
                .scene(*step)
                .picture
                .session
                .is_some_and(|session| sessions[session.0].receivers.contains(&node))
        };
        let walk = |forward| {
            std::iter::successors(Some(step), move |&step| {
                Some(story.jump(step, Stride::Medium, forward)).filter(|&next| next != step)
            })
            .take(4 * sessions.len().min(50) + 4)
        };
        walk(true)
            .chain(walk(false))
            .find(has_flow)
            .filter(|&found| found != step)
    });
    step.flatten()
        .into_iter()
        .for_each(|step| page.act(Action::Seek(step)));
    page.act(Action::set(Key::Node, &node));
}

/// The choice between the actual flow and one receiver's conceptual flow.
fn receivers(page: &Page, picture: &Picture) -> Html {
    let (network, settings) = (&page.app.network, &page.app.settings);
    if settings.view == View::Packets {
        return Html::default();
    }
    let nodes = picture
        .session
        .map_or(&[][..], |session| &network.sessions[session.0].receivers);
    let named = nodes.iter().map(|&node| {
        (
            node.word(),
            phrase!("verbatim", text = network.node_name(node)),
        )
    });
    let all: Vec<_> = [(String::new(), phrase!("receivers.all"))]
        .into_iter()
        .chain(named)
        .collect();
    let current = settings.node.filter(|node| nodes.contains(node)).word();
    let is_short = network.sessions.iter().all(|session| {
        session
            .receivers
            .iter()
            .map(|&node| network.node_name(node).len() + 2)
            .sum::<usize>()
            <= 9
    });
    let choose = page.setter(Key::Node);
    html! {
        <div class={classes!("receivers", nodes.is_empty().then_some("unseen"))} data-part="receivers">
            <span>{ phrase!("receivers.label").to_string() }</span>
            if is_short { { segmented("segmented small", phrase!("receivers.label"), &all, &current, &choose) } } else { { select(phrase!("receivers.label"), &all, &current, &choose) } }
        </div>
    }
}
