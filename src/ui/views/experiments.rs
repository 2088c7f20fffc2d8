//! The Experiments view: the paper's figures, and coding against routing.

use crate::app::needs::Known;
use crate::app::{Action, Key, LAST, Word};
use crate::figures::charts::{Chart, experiments};
use crate::numbers::{count, percent, short};
use crate::phrase;
use crate::solve::requests::Requests;
use crate::solve::sweeps::{REFERENCE_EPSILON, REFERENCE_PHI};
use crate::text::Phrase;
use crate::ui::network::Gallery;
use crate::ui::page::{Page, PageProps, Shared};
use crate::ui::stage::{notices, progress};
use crate::ui::widgets::{ChartView, rich, scroller};
use std::rc::Rc;
use yew::prelude::*;

#[function_component]
pub fn Experiments(PageProps { page }: &PageProps) -> Html {
    let sizes = page.known(|known| {
        (
            known.main.points.epsilon.len(),
            known.main.points.phi.len(),
            page.reference.revision,
        )
    });
    let charts = use_memo(sizes, |_| {
        page.known(|known| {
            experiments::all(
                &known.main.points,
                known.reference.coded.as_ref(),
                known.reference.trees.as_ref(),
            )
            .map(|chart| Shared(Rc::new(chart)))
        })
    });
    let trees = Shared(use_memo(page.reference.revision, |_| {
        page.reference
            .results()
            .trees
            .as_ref()
            .map(|trees| trees.parts.clone())
            .unwrap_or_default()
    }));
    let card = |chart: &Shared<Chart>| {
        let name = chart.name;
        let pick = (name != "routing").then(|| {
            page.dispatch
                .reform(move |(series, x)| open_run(name, series, x))
        });
        html! {
            <section class="card" data-part={name}>
                <h2>{ &chart.title }</h2>
                <ChartView chart={chart.clone()} dispatch={&page.dispatch} {pick} />
                <p class="hint">{ rich(&page.known(|known| caption(known, name))) }</p>
            </section>
        }
    };
    html! {
        <div class="experiments">
            { notices(page) }
            <div class="intro"><p>{ rich(&phrase!("experiments.intro", name = page.app.network.name)) }</p>{ progress(page) }</div>
            if page.app.scenario.is_ok() { <div class="cards">{ for charts.iter().map(card) }{ packed_trees(page, trees) }</div> }
        </div>
    }
}

fn packed_trees(page: &Page, parts: Shared<Vec<crate::solve::WeightedFlow>>) -> Html {
    html! {
        <section class="card wide" data-part="trees">
            <h2>{ phrase!("experiments.trees").to_string() }</h2>
            { scroller(phrase!("experiments.trees"), html! { <Gallery network={Shared(page.app.network.clone())} positions={page.positions.clone()} {parts} /> }) }
        </section>
    }
}

/// Goes to the end of the run behind a mark.
fn open_run(chart: &str, series: usize, x: f64) -> Action {
    let requests = Requests::default();
    let fptas = |epsilon: f64| {
        vec![
            (Key::View, "fptas".into()),
            (Key::Epsilon, epsilon.word()),
            (Key::Gap, String::new()),
        ]
    };
    let online = |phi: f64, shift: bool| {
        vec![
            (Key::View, "online".into()),
            (Key::Phi, phi.word()),
            (Key::Shift, shift.word()),
            (Key::Requests, requests.per_session.word()),
            (Key::Size, requests.size.word()),
            (Key::Order, requests.order.word()),
            (Key::Seed, requests.seed.word()),
        ]
    };
    let mut changes = match chart {
        "lambda" | "time" => fptas(x),
        "utilization" => [
            if series == 0 {
                fptas(REFERENCE_EPSILON)
            } else {
                online(REFERENCE_PHI, false)
            },
            vec![(Key::Link, x.word())],
        ]
        .concat(),
        _ => online(x, series == 1),
    };
    changes.push((Key::Step, LAST.word()));
    Action::Set(changes)
}

fn caption(known: Known, chart: &str) -> Phrase {
    let points = &known.main.points;
    let safe = |shift| {
        points
            .safe_phi(shift)
            .map_or(phrase!("experiments.none").to_string(), |point| {
                short(point.phi)
            })
    };
    match (chart, &known.reference.coded, &known.reference.trees) {
        ("acceptance", ..) => phrase!(
            "experiments.acceptance",
            requests = count(Requests::default().per_session),
            seeds = points
                .phi
                .first()
                .map_or("…".into(), |point| count(point.seeds))
        ),
        ("violation", ..) => phrase!(
            "experiments.violation",
            exact = safe(false),
            shifting = safe(true)
        ),
        ("routing", Some(coded), Some(trees)) if trees.reaches(coded.lambda) => {
            phrase!("experiments.tie", lambda = short(coded.lambda))
        }
        ("routing", Some(coded), Some(trees)) if trees.is_exact() => phrase!(
            "experiments.gain",
            coding = short(coded.lambda),
            routing = short(trees.lambda),
            gain = percent(coded.lambda / trees.lambda - 1.0)
        ),
        ("routing", Some(coded), Some(trees)) => phrase!(
            "experiments.bounds",
            coding = short(coded.lambda),
            lower = short(trees.lambda),
            upper = short(trees.upper_bound)
        ),
        ("routing", ..) => phrase!("experiments.waiting"),
        _ => phrase!(&format!("experiments.{chart}")),
    }
}
