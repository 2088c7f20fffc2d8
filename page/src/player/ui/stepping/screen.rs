//! The player's screen: a function of the story and the step.

use super::explanation::explanation;
use super::headline::headline;
use super::quiz::QuizPanel;
use super::transport::Transport;
use crate::player::common::Region;
use crate::player::ui::{Page, Shared, Stepped, notices, progress};
use crate::player::{Question, Results, Scene, State, look_through};
use butterfly_lab::figures::drawing::Picture;
use butterfly_lab::say;
use yew::prelude::*;

pub fn screen<R: Stepped>(page: &Page) -> Html {
    page.results(|results| {
        let state = &page.state;
        let story = results.story();
        let mut scene = match &story {
            Some(story) => story.scene(story.settle(state.settings.step)),
            None => Scene {
                title: say!(progress_waiting),
                picture: Picture::new(&state.network),
                ..Scene::default()
            },
        };
        page.routing(|routing| look_through(state, routing, &mut scene));
        for link in state.chosen() {
            let look = &mut scene.picture.links[link.0];
            if state.is_asked_for("chosen-left") {
                look.is_cut = true;
            } else {
                look.is_chosen = true;
            }
        }
        let asked = state.quiz.as_ref().zip(story.as_ref());
        let question = asked.and_then(|(quiz, story)| story.question(quiz.step.min(story.last())));
        question
            .as_ref()
            .inspect(|question| show_question(state, question, &mut scene));
        let shown = story.is_some().then_some(&scene);
        html! {
            <>
                <section class="stage" translate="no" aria-label={say!(stage_label)}>
                    { notices(page) }
                    if state.shows(Region::Explanation) {
                        { explanation(page, &scene) }
                    }
                    { R::figure(page, &scene) }
                    { progress(page) }
                </section>
                { panel::<R>(page, results, shown, question) }
                if state.shows(Region::Transport) {
                    <Transport
                        page={page.clone()}
                        place={scene.place.to_string()}
                        backdrop={R::backdrop(page)}
                    />
                }
            </>
        }
    })
}

/// Changes `scene` to what an open question needs, with the reader's choices in it.
fn show_question(state: &State, question: &Question, scene: &mut Scene) {
    let Some(quiz) = &state.quiz else { return };
    if quiz.verdict.is_none()
        && let Some(picture) = &question.picture
    {
        scene.picture = picture.clone();
        scene.title = say!(quiz_scene_title);
        scene.sentence = question.prompt[0].clone();
        scene.working.clear();
        scene.formulas.clear();
    }
    for link in &quiz.chosen {
        scene.picture.links[link.0].is_chosen = true;
    }
}

fn panel<R: Stepped>(
    page: &Page,
    results: Results,
    scene: Option<&Scene>,
    question: Option<Question>,
) -> Html {
    let shows = |region| page.state.shows(region);
    if question.is_none()
        && ![Region::Headline, Region::Controls, Region::Tab]
            .into_iter()
            .any(shows)
    {
        return Html::default();
    }
    html! {
        <section class="panel" translate="no" tabindex="0" aria-label={say!(panel_label)}>
            if let Some(scene) = scene.filter(|_| shows(Region::Headline) && question.is_none()) {
                { headline(page, &scene.headline) }
            }
            if shows(Region::Controls) {
                <div class="controls">{ R::controls(page, results) }</div>
            }
            if let Some(question) = question {
                <QuizPanel page={page.clone()} question={Shared::new(question)} title={say!(quiz_title)} skip={say!(quiz_skip)} />
            } else if let Some(scene) = scene.filter(|_| shows(Region::Tab)) {
                { R::tabs(page, results, scene) }
            }
        </section>
    }
}
