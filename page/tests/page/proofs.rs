//! The programs side by side, a link's worth, and each inequality drawn on its run.

use crate::charts::has_nan;
use crate::screen::on_presets;
use crate::session::Session;
use butterfly_lab::figures::charts::{Chart, Series, Style};
use butterfly_lab_page::player::Term;
use butterfly_lab_page::runs::{fptas, online, program};

fn charts(session: &Session) -> Vec<Chart> {
    let results = session.results();
    let offline = fptas::proof::claims().map(|(tab, _)| fptas::proof::chart(results, tab));
    let online = online::proof::claims().map(|(tab, _)| online::proof::chart(results, tab));
    offline.into_iter().chain(online).flatten().collect()
}

fn lies_under(low: &Series, high: &Series) -> bool {
    let heights = high.marks.iter().cycle();
    let mut pairs = low.marks.iter().zip(heights);
    !high.marks.is_empty()
        && pairs.all(|(a, b)| {
            (a.x == b.x || high.style == Style::Level) && a.y <= b.y * (1.0 + 1e-6) + 1e-9
        })
}

#[test]
fn each_measured_curve_lies_under_its_bound_wherever_the_sliders_stand() {
    let runs = [
        "epsilon=0.25",
        "epsilon=0.5",
        "view=online&requests=9&phi=0.3",
        "view=online&requests=9&phi=20&shift=1",
    ];
    for (address, session) in on_presets(&runs) {
        let charts = charts(&session);
        assert!(charts.len() >= 3);
        for chart in charts {
            let chain: &[usize] = match chart.name {
                "lemma-1" | "lemma-2" | "gain" => &[0, 1],
                "theorem-2" => &[0, 3],
                "competitive" => &[2, 1, 0],
                "overload" => &[0, 2],
                _ => &[],
            };
            if chart.name == "overload" {
                let [price, floor, ceiling] =
                    [0, 1, 2].map(|it| *chart.series[it].marks.last().unwrap());
                assert!(
                    price.x <= floor.x && (floor.y / ceiling.y - 1.0).abs() < 1e-9,
                    "{address}"
                );
            }
            let holds = |pair: &[usize]| lies_under(&chart.series[pair[0]], &chart.series[pair[1]]);
            assert!(
                !has_nan(&chart) && chain.windows(2).all(holds),
                "{address}: {}",
                chart.name
            );
        }
    }
}

#[test]
fn a_run_with_nothing_to_show_still_has_its_charts() {
    for link in [
        "gap=100&epsilon=0.001",
        "oracle=greedy&epsilon=0.5",
        "view=online&size=201",
        "view=online&order=own",
    ] {
        let charts = charts(&Session::at(link));
        assert!(charts.len() >= 3 && !charts.iter().any(has_nan), "{link}");
    }
}

#[test]
fn a_statement_has_the_numbers_of_its_step_and_promises_nothing_of_greedy_flows() {
    let said = |link: &str| {
        let session = Session::at(link);
        fptas::proof::statement(session.results(), fptas::settings::Tab::Lemma2).unwrap()[1]
            .to_string()
    };
    assert!(
        said("step=800").ends_with("≤ 1.111") && said("epsilon=0.2&step=80").ends_with("≤ 1.250")
    );
    assert!(said("step=800&oracle=greedy").starts_with("Greedy flows do not"));
}

#[test]
fn widening_answers_beside_what_the_price_promised() {
    for (more, promise, gain, words) in [
        ("link=10", "3.3%", "3.3%", "all that the price promised"),
        (
            "link=10&widen=200",
            "66.7%",
            "33.3%",
            "less than the price promised",
        ),
        ("link=12", "3.3%", "0.0%", "Nothing is gained"),
        ("link=15", "0.0%", "0.0%", "promises nothing"),
    ] {
        let session = Session::at(&format!("view=program&step=2&{more}"));
        let chart = program::chart(session.results()).unwrap();
        let [start, end] = [0, 1].map(|end| chart.series[1].marks[end]);
        let promised = |x: f64| start.y + (end.y - start.y) * x / end.x;
        let marks = &chart.series[0].marks;
        assert!(marks.len() == 9 && marks.iter().all(|mark| mark.y <= promised(mark.x) + 1e-6));
        let facts = session.facts();
        assert_eq!(
            ["promise", "gain"].map(|name| &facts.get(name).unwrap().text),
            [promise, gain]
        );
        assert!(
            session
                .scene(|scene| scene.sentence.to_string())
                .contains(words),
            "{more}"
        );
    }
}

#[test]
fn the_two_programs_meet_and_a_row_is_written_out() {
    for (address, session) in on_presets(&["view=program"]) {
        let [primal, dual] =
            ["optimum", "dual"].map(|name| session.facts().get(name).unwrap().value);
        assert!((primal / dual - 1.0).abs() < 1e-6, "{address}");
    }
    let row = |more: &str| {
        Session::at(&format!("view=program&network=butterfly&{more}"))
            .scene(|scene| Term::line(&scene.working))
    };
    assert_eq!(row("step=1"), "1 × 1 + 1 × 1 = 2");
    assert!(
        row("link=6").ends_with("= 1")
            && row("session=1").ends_with("= 2")
            && row("column=1").ends_with("= 1")
    );
    assert_eq!(row("column=99"), "");
}
