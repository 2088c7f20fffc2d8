//! The numbers of a lesson's page, which stay those of its scene whatever the reader does.

use super::side_scene;
use crate::app::address::Address;
use crate::app::lessons::Reading;
use crate::player::ui::{Page, Shared, use_page};
use crate::player::{Facts, Results, State};
use butterfly_lab::text::Phrase;
use std::cell::RefCell;
use yew::prelude::*;

#[derive(Clone)]
struct CachedFacts {
    facts: Shared<Facts>,
    /// Whether they come from a finished run.
    is_final: bool,
}

/// The facts come from the run on the screen while that is the page's `scene`. Where it cannot
/// give them, as after a control and a reload, the markup that is returned solves the scene.
#[hook]
pub fn use_facts(page: &Page, reading: &Reading, scene: Option<&Address>) -> (Shared<Facts>, Html) {
    let render = use_force_update();
    let known = use_memo(reading.clone(), |_| {
        RefCell::new(CachedFacts {
            facts: Shared::new(Facts::default()),
            is_final: false,
        })
    });
    let current = scene.filter(|_| !page.main.is_stale);
    let is_done = page.is_settled() && page.main.state() != "stopped";
    let revision = (page.revision(), current.is_some(), is_done);
    let quoted = || {
        reading
            .page()
            .texts()
            .flat_map(|it| Phrase::placeholders(it))
    };
    use_memo((reading.clone(), revision), |_| {
        let Some(scene) = current else { return };
        let facts = Shared::new(gather(page, scene));
        let is_final = is_done && quoted().all(|name| facts.get(name).is_some());
        if is_final || !known.borrow().is_final {
            known.replace(CachedFacts { facts, is_final });
        }
    });
    let CachedFacts { facts, is_final } = known.borrow().clone();
    let take = Callback::from(move |facts| {
        known.replace(CachedFacts {
            facts,
            is_final: true,
        });
        render.force_update();
    });
    let solver = html! {
        if !is_final && quoted().next().is_some() && (scene.is_none() || is_done) {
            <Solver reading={reading.clone()} {take} />
        }
    };
    (facts, solver)
}

fn gather(page: &Page, scene: &Address) -> Facts {
    let state = &State {
        settings: scene.settings.clone(),
        ..page.state.clone()
    };
    page.results(|results| {
        page.routing(|routing| Facts::gather(Results { state, ..results }, routing))
    })
}

#[derive(Properties, PartialEq)]
struct SolverProps {
    reading: Reading,
    take: Callback<Shared<Facts>>,
}

#[function_component]
fn Solver(SolverProps { reading, take }: &SolverProps) -> Html {
    let state = use_memo(reading.clone(), |reading| reading.page().state().ok());
    let page = use_page(
        Option::clone(&state).unwrap_or_else(side_scene::idle),
        Callback::noop(),
    );
    let take = take.clone();
    use_effect_with(
        (reading.clone(), page.is_settled()),
        move |(_, is_settled)| {
            if *is_settled && state.is_some() {
                take.emit(Shared::new(side_scene::facts(&page)));
            }
        },
    );
    Html::default()
}
