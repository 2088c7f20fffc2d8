//! The experiments' screen: a card for each figure, and one for the trees.

use super::Experiments;
use super::captions::caption;
use crate::player::common::{LINK, ORACLE};
use crate::player::ui::widgets::{ChartView, rich, scroller};
use crate::player::ui::{Gallery, Page, PageProps, Panel, Shared, notices, progress};
use crate::player::{Action, LAST, Optima, Status};
use crate::runs::accuracy::EPSILON;
use crate::runs::fptas::Fptas;
use crate::runs::fptas::settings::GAP;
use crate::runs::online;
use butterfly_lab::figures::charts::Chart;
use butterfly_lab::figures::experiments::Figure;
use butterfly_lab::figures::names::network_name;
use butterfly_lab::network::LinkId;
use butterfly_lab::say;
use butterfly_lab::solve::OracleKind;
use butterfly_lab::solve::sweeps::{Points, REFERENCE_EPSILON, REFERENCE_PHI};
use yew::prelude::*;

impl Panel for Experiments {
    fn screen(page: &Page) -> Html {
        let intro = say!(experiments_intro, name = network_name(&page.state.network));
        html! {
            <div class="sheet experiments" translate="no">
                { notices(page) }
                if page.state.scenario.is_ok() && !page.state.network.has_many_sessions() {
                    <div class="intro"><p>{ rich(&intro) }</p>{ progress(page) }</div>
                    <Cards page={page.clone()} />
                }
            </div>
        }
    }
}

fn with_results<T>(page: &Page, read: impl FnOnce(&Points, Option<&Optima>) -> T) -> T {
    page.results(|results| {
        read(
            results.main::<Experiments>().unwrap_or(&Points::default()),
            results.reference::<Experiments>(),
        )
    })
}

#[function_component]
fn Cards(PageProps { page }: &PageProps) -> Html {
    let counts = with_results(page, |points, _| {
        let online = points.phi.len() + usize::from(points.first_fit.is_some());
        [points.epsilon.len(), points.greedy.len(), online]
    });
    let charts = use_memo((counts, page.reference.revision), |_| {
        with_results(page, |points, optima| {
            let coded = optima.map(|optima| &optima.coded);
            let trees = optima.and_then(|optima| optima.trees.as_ref());
            let chart =
                |&figure: &Figure| (figure, Shared::new(figure.chart(points, coded, trees)));
            Figure::GROUPS.map(|group| Vec::from_iter(group.iter().map(chart)))
        })
    });
    let parts = Shared(use_memo(page.reference.revision, |_| {
        let parts = with_results(page, |_, optima| {
            Some(optima?.trees.as_ref()?.parts.clone())
        });
        parts.unwrap_or_default()
    }));
    let trees = html! {
        <Gallery network={page.network()} positions={page.positions.clone()} {parts} />
    };
    let cards = |group: &[(Figure, Shared<Chart>)]| -> Html {
        group
            .iter()
            .map(|(figure, chart)| card(page, *figure, chart))
            .collect()
    };
    html! {
        <div class="cards">
            { cards(&charts[0]) }
            <h2 class="beyond">{ say!(experiments_beyond) }</h2>
            { cards(&charts[1]) }
            <section class="card wide" data-part="trees">
                <h2>{ say!(trees_title) }</h2>
                { scroller(say!(trees_title), trees) }
            </section>
        </div>
    }
}

fn card(page: &Page, figure: Figure, chart: &Shared<Chart>) -> Html {
    let finished = page.main.status == Status::Done;
    let caption = with_results(page, |points, optima| {
        caption(figure, points, optima, finished)
    });
    let pick = run_behind(figure).map(|open| {
        let to_end = move |(series, x)| Action::All(vec![open(series, x), Action::Seek(LAST)]);
        page.dispatch.reform(to_end)
    });
    let series_differ = !matches!(figure, Figure::Lambda | Figure::Time);
    html! {
        <section class="card" data-part={chart.name}>
            <h2>{ &chart.title }</h2>
            <ChartView chart={chart.clone()} dispatch={&page.dispatch} subject={page.file_stem()} {pick} {series_differ} />
            <p class="hint">{ rich(&caption) }</p>
        </section>
    }
}

/// What opens the run behind a mark, given its series and its `x`.
fn run_behind(figure: Figure) -> Option<fn(usize, f64) -> Action> {
    match figure {
        Figure::Lambda | Figure::Time => Some(|_, epsilon| open_fptas(epsilon, OracleKind::Exact)),
        Figure::OracleAnswers | Figure::OracleTimes => Some(|series, epsilon| {
            open_fptas(epsilon, [OracleKind::Exact, OracleKind::Greedy][series])
        }),
        Figure::Acceptance | Figure::Violation => {
            Some(|series, phi| online::settings::open(phi, series == 1))
        }
        Figure::Utilization => Some(|series, number| {
            let run = match series {
                0 => open_fptas(REFERENCE_EPSILON, OracleKind::Exact),
                _ => online::settings::open(REFERENCE_PHI, false),
            };
            Action::All(vec![run, LINK.to(Some(LinkId(number as usize - 1))).into()])
        }),
        Figure::Routing => None,
    }
}

fn open_fptas(epsilon: f64, oracle: OracleKind) -> Action {
    Action::All(vec![
        Action::Open(&Fptas),
        [EPSILON.to(epsilon), GAP.reset(), ORACLE.to(oracle)].into(),
    ])
}
