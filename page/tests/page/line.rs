//! The lossy line's story, questions, charts and picture.

use crate::charts::labels;
use crate::screen::{number, phrases, walk};
use crate::session::{Session, visited};
use butterfly_lab::coding::line::{Packet, Race, Scheme, decode};
use butterfly_lab_page::app::{App, address};
use butterfly_lab_page::player::{Answer, Photo, Stride};
use butterfly_lab_page::runs::lossy_line::{LossyLine, charts, photo, settings};

/// The race alone. The trials take far longer, and only the charts need them.
fn at(settings: &str) -> Session {
    let app = visited(&format!("view=line&{settings}"));
    assert_eq!(app.state.notice, None);
    Session::without_reference(app)
}

fn with_trials(settings: &str) -> Session {
    Session::at(&format!("view=line&{settings}"))
}

fn race(session: &Session) -> Race {
    let line = settings::line(&session.app.state);
    Race::new(&line, 1, 2000).unwrap()
}

#[test]
fn every_step_of_every_kind_of_line_can_be_told() {
    let mut titles = String::new();
    for settings in [
        "",
        "losses=0&strips=1",
        "losses=0.3,0.1&strips=5&line-field=2&originals=1",
        "losses=0,0&line-field=2&strips=4",
        "losses=0.9,0.9,0.9,0.9,0.9,0.9,0.9,0.9&strips=2",
    ] {
        let session = at(settings);
        let story = session.story();
        for step in session.steps() {
            let scene = story.scene(step);
            let mut said = phrases(&scene);
            said.extend(story.question(step).into_iter().flat_map(|it| it.solution));
            for text in said.iter().map(ToString::to_string) {
                assert!(
                    !text.contains("NaN") && !text.contains(['{', '…']),
                    "{text}"
                );
            }
            titles += &format!("{}: {}\n", scene.title, scene.sentence);
        }
    }
    for expected in [
        "fills a gap",
        "loses its packet",
        "brings nothing new",
        "arrives again",
        "arrives at last",
        "All three finish together",
        "over 2,000 by repeating",
    ] {
        assert!(titles.contains(expected), "{expected}");
    }
}

#[test]
fn the_leap_goes_from_finish_to_finish_and_the_result_quotes_them() {
    let session = at("step=last");
    let [repeat, coded, recoded] = race(&session).records.map(|it| it.finish.unwrap());
    let stops = walk(&*session.story(), Stride::Large, true);
    assert_eq!(stops, [0, recoded, coded, repeat, repeat + 1]);
    let (title, sentence) = session.scene(|it| (it.title.to_string(), it.sentence.to_string()));
    assert_eq!(title, "Recoding wins this race");
    let quoted = format!("{repeat} by repeating, {coded} by coding end to end, and {recoded} by");
    assert!(sentence.contains(&quoted), "{sentence}");
}

#[test]
fn the_questions_have_the_answers_that_the_race_gives() {
    let session = at("losses=0.5,0.2&predict=1");
    let story = session.story();
    let accepts = |step, answer| story.question(step).unwrap().judge(&answer).right;
    assert!(accepts(1, Answer::Number(40.0)) && !accepts(1, Answer::Number(50.0)));
    assert!(accepts(2, Answer::Number(50.0)) && !accepts(2, Answer::Number(80.0)));
    let limits = |step| {
        Vec::from_iter(
            story
                .scene(step)
                .headline
                .tiles
                .into_iter()
                .map(|it| it.value),
        )
    };
    assert_eq!(
        [0, 1, 2].map(limits),
        [["?", "?"], ["40.0%", "?"], ["40.0%", "50.0%"]]
    );

    let session = at("");
    let (story, race) = (session.story(), race(&session));
    let accepts = |step, answer| story.question(step).unwrap().judge(&answer).right;
    let lead = race.record(Scheme::Recode).finish.unwrap();
    let lacking = |scheme, slot| (16 - race.record(scheme).rank(slot)) as f64;
    assert!(accepts(
        lead + 1,
        Answer::Number(lacking(Scheme::EndToEnd, lead))
    ));
    let share = lacking(Scheme::Repeat, lead + 1) / 16.0;
    assert!(accepts(lead + 2, Answer::Number(100.0 * share)));
    let gaps: Vec<_> = (3..=lead)
        .filter(|&it| story.question(it).is_some())
        .collect();
    assert!(!gaps.is_empty());
    for step in gaps {
        let prompt = story.question(step).unwrap().prompt[0].to_string();
        let mut numbers = prompt
            .split([' ', ',', '.'])
            .filter_map(|it| it.parse().ok());
        let [relay, own, next]: [usize; 3] = std::array::from_fn(|_| numbers.next().unwrap());
        let before = &race.record(Scheme::Recode).after(step - 1).hops;
        assert_eq!((own, next), (before[relay - 1].rank, before[relay].rank));
        assert!(accepts(step, Answer::Yes(own > next)));
    }
    assert!(story.worksheet(1).len() >= 5);
}

#[test]
fn the_chart_keeps_each_rate_under_its_limit() {
    let session = with_trials("losses=0.1,0.3&strips=32");
    let measured = session.results().reference::<LossyLine>().unwrap();
    let chart = charts::rate(measured);
    let heights = |index: usize| Vec::from_iter(chart.series[index].marks.iter().map(|it| it.y));
    let [recoded, min_cut, coded, product, repeated] = [0, 1, 2, 3, 4].map(heights);
    for hops in 2..=8 {
        let at = hops - 1;
        assert!((product[at] - 0.9 * 0.7f64.powi(at as i32)).abs() < 1e-12);
        assert_eq!(min_cut[at], 0.7);
        assert!(repeated[at] < coded[at] && coded[at] < recoded[at] && recoded[at] < min_cut[at]);
        assert!((0.9..1.02).contains(&(coded[at] / product[at])));
    }
    assert!(labels(&chart).contains(&"limit ∏(1 − loss)".into()));
    let rate = number(&charts::means(measured).rows[2][2]);
    assert!((rate - recoded[1]).abs() < 0.001);
}

#[test]
fn a_larger_generation_trades_overhead_for_delay() {
    let session = with_trials("");
    let chart = charts::delay(session.results().reference::<LossyLine>().unwrap());
    for series in &chart.series[..2] {
        assert_eq!(series.marks.len(), 6);
        assert!(series.marks.is_sorted_by(|a, b| a.y > b.y), "{series:?}");
    }
    assert_eq!(chart.series[2].marks[0], chart.series[0].marks[3]);
}

#[test]
fn the_picture_is_noise_until_it_is_decoded_to_the_last_byte() {
    let original = photo::butterfly();
    let pixels = original
        .0
        .chunks(3)
        .flat_map(|it| [it[0], it[1], it[2], 255]);
    let pixels: Vec<_> = pixels.collect();
    for settings in ["strips=16", "strips=7&line-field=16"] {
        let race = race(&at(settings));
        let record = race.record(Scheme::Recode);
        let finish = record.finish.unwrap();
        let right = |slot| {
            let packets: Vec<_> = record.useful(slot).collect();
            let seen = photo::seen(&decode(&race.line, &original.0, &packets));
            let pairs = seen.chunks(4).zip(pixels.chunks(4));
            pairs.filter(|(seen, sent)| seen == sent).count()
        };
        assert_eq!((right(0), right(finish)), (0, Photo::PIXELS));
        assert!(record.rank(finish / 2) > 0 && right(finish / 2) < Photo::PIXELS / 10);
    }
}

#[test]
fn a_hop_that_is_taken_off_comes_back_with_its_loss_even_after_a_reload() {
    let slide = |app: &mut App, hops: usize| {
        app.apply(settings::set_hops(&app.state, hops).into());
        *app = visited(&address::write("", &app.state.settings, None));
        assert_eq!(app.state.notice, None);
        settings::line(&app.state).losses
    };
    let mut app = visited("view=line&losses=0.1,0.5,0.3");
    assert_eq!(slide(&mut app, 2), [0.1, 0.5]);
    assert_eq!(slide(&mut app, 1), [0.1]);
    assert_eq!(slide(&mut app, 2), [0.1, 0.5]);
    assert_eq!(slide(&mut app, 5), [0.1, 0.5, 0.3, 0.3, 0.3]);
    app = visited("view=line&losses=0.1,0.2&spare-losses=0,0,0,0,0,0.6,0.7,0.8");
    assert_eq!(slide(&mut app, 1), [0.1]);
    assert_eq!(slide(&mut app, 8)[7], 0.6);

    let session = with_trials("losses=0.1&spare-losses=0.5&strips=2");
    let chart = charts::rate(session.results().reference::<LossyLine>().unwrap());
    assert_eq!(chart.series[1].marks[1].y, 0.5);
}

#[test]
fn repeating_is_said_to_wait_only_for_a_strip_that_it_lacks() {
    let session = at("losses=0.4,0.3&strips=4&line-field=2");
    let (story, race) = (session.story(), race(&session));
    let repeat = race.record(Scheme::Repeat);
    let (mut held, mut kinds) = (Vec::<Packet>::new(), Vec::new());
    for step in 1..story.last() {
        let hops = repeat.slot(step).map_or(&[][..], |slot| &slot.hops);
        held.extend(hops.last().and_then(|sent| sent.arrived()).cloned());
        let said = story.scene(step).sentence.to_string();
        if said.starts_with("A hop fails") {
            let lost = hops.iter().filter(|sent| sent.is_lost);
            let waits = lost
                .flat_map(|sent| &sent.packet)
                .any(|strip| !held.contains(strip));
            assert_eq!(said.contains("must wait"), waits, "{step}");
            kinds.push(waits);
        }
    }
    assert!(kinds.contains(&true) && kinds.contains(&false));
}

#[test]
fn a_link_with_a_bad_line_says_what_is_allowed() {
    for losses in ["1", "", "0.2,x", "-0.1", "0,0,0,0,0,0,0,0,0,0,0"] {
        let notice = visited(&format!("view=line&losses={losses}")).state.notice;
        assert!(notice.unwrap().lines[0].contains("1 to 10 numbers from 0 to 0.9"));
    }
    assert_eq!(
        visited("view=line&losses=0,0,0,0,0,0,0,0,0,1/2")
            .state
            .notice,
        None
    );
}

#[test]
fn opening_a_network_leaves_a_run_that_has_none() {
    let mut app = visited("view=line");
    app.apply(butterfly_lab_page::app::Action::OpenFile {
        name: "links.csv".into(),
        bytes: include_bytes!("../../../tests/fixtures/links.csv").into(),
    });
    assert!(app.state.settings.view.input_kind().is_network());
    app = visited("view=relay");
    app.apply(butterfly_lab_page::app::Action::Open(
        app.state.network.clone(),
    ));
    assert_eq!(app.state.settings.view.name(), "fptas");
}
