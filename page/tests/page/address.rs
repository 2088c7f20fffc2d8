//! A moment as a link, and what the browser remembers.

use crate::session::{after, visit, visited};
use crate::support::{random_scenario, seeded};
use butterfly_lab::network::Draft;
use butterfly_lab::random::Random;
use butterfly_lab_page::app::lessons::{self, Reading};
use butterfly_lab_page::app::{Action, App, FIRST_VIEW, RUNS, address, stored};
use butterfly_lab_page::player::common::{DETAILS, EMBED, PRESENTER, THEME, Theme};
use butterfly_lab_page::player::{LAST, Role, Settings};
use butterfly_lab_page::runs::accuracy::EPSILON;
use proptest::prelude::*;

const WORDS: [&str; 13] = [
    "0", "1", "2", "0.3", "16", "links", "prices", "cut", "dark", "random", "grouped", "1,3", "",
];

fn link(network: &Draft, settings: &Settings, reading: Option<&Reading>) -> String {
    address::write(&address::network_part(network), settings, reading)
}

fn pick<'a, T>(random: &mut Random, items: &'a [T]) -> &'a T {
    &items[random.below(items.len())]
}

fn random_settings(random: &mut Random, text: &str) -> Settings {
    let mut settings = Settings::new(*pick(random, &RUNS));
    let all = address::settings_in(settings.view);
    let words = [&WORDS[..], &[text]].concat();
    for _ in 0..300 {
        let setting = *pick(random, &all);
        if let Ok(change) = setting.read(words[random.below(words.len())]) {
            settings.apply(change);
        }
    }
    settings.step = *pick(random, &[0, 1, 16, LAST]);
    settings
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_link_reads_back_equal(seed: u64, text in "\\PC{0,12}|[&#?=%+ <]{1,6}") {
        let mut random = Random::new(seed);
        let network = Draft { name: text.clone(), ..Draft::clone(&random_scenario(seed, false)) };
        let mut settings = random_settings(&mut random, &text);
        settings.fit(&network);
        let reading = Reading::new(pick(&mut random, &lessons::all()), random.below(4));
        let pairs = address::pairs(&link(&network, &settings, reading.as_ref()));
        let read = address::read(&pairs, &[]).unwrap();
        prop_assert_eq!((read.network, read.settings), (network, settings));
        prop_assert_eq!((read.reading, read.complaints), (reading.map(Ok), Vec::new()));
    }

    #[test]
    fn a_damaged_link_is_refused_or_gives_the_same_network(seed: u64, byte in "[ -~]") {
        let network = random_scenario(seed, false);
        let mut text = link(&network, &Settings::new(FIRST_VIEW), None);
        let start = text.find("packed=").unwrap() + "packed=".len();
        let at = start + Random::new(seed).below(text.len() - start);
        if seed.is_multiple_of(2) { text.truncate(at) } else { text.replace_range(at..=at, &byte) }
        let state = visited(&text).state;
        if *state.network != *network {
            prop_assert!(state.notice.unwrap().is_error);
            prop_assert_eq!(state.network, App::default().state.network);
        }
    }
}

#[test]
fn no_two_settings_share_a_name() {
    for &view in RUNS.iter() {
        let settings = address::settings_in(view);
        let mut names: Vec<_> = settings.iter().map(|setting| setting.name()).collect();
        names.extend(["v", "view", "step", "lesson", "page", "network", "packed"]);
        names.sort_unstable();
        assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
    }
}

#[test]
fn faults_in_a_link_are_named() {
    let bomb = Draft {
        name: " ".repeat(11_000_000),
        ..Draft::default()
    };
    for (text, cause) in [
        ("v=2", "version 2"),
        ("network=moon", "“moon”"),
        ("packed=abc", "damaged"),
        (&address::network_part(&bomb), "limit of 10 MB"),
        ("lesson=moon&page=99", "no page 99"),
    ] {
        let title = visited(text).state.notice.unwrap().title.to_string();
        assert!(title.contains(cause), "{title}");
    }
    let beyond = visited("lesson=why-code&page=8");
    assert!(beyond.state.notice.unwrap().lines[0].contains("no page 8"));
    assert_eq!(beyond.reading.unwrap().turned(1), None);
    let state = visited("epsilon=7&phi=NaN&view=online&utm_source=mail").state;
    assert_eq!(state.get(&EPSILON), 0.1);
    assert_eq!(state.settings.view.name(), "online");
    assert_eq!(
        state.notice.unwrap().lines,
        [
            "epsilon must be a number from 0.001 to 0.9, not “7”.",
            "phi must be a number from 0.001 to 1000, not “NaN”."
        ]
    );
}

#[test]
fn the_display_outlasts_a_visit_and_stays_out_of_shared_links() {
    let mut app = visited("?theme=dark&presenter&details=1");
    app.apply(visit("#v=1&view=online"));
    assert_eq!(app.state.get(&THEME), Theme::Dark);
    assert!(app.state.get(&PRESENTER) && app.state.get(&DETAILS));
    app.state.settings.reset(&[Role::Display]);
    assert_eq!(
        address::write("network=butterfly", &app.state.settings, None),
        "v=1&view=online&network=butterfly"
    );
    assert!(address::is_display("theme=dark") && !address::is_display("phi=2"));
}

fn served_with(query: &str) -> App {
    after(Action::Visit(address::own_pairs(query)))
}

#[test]
fn the_query_of_a_host_is_ignored_in_silence() {
    let plain = App::default().state;
    for query in [
        "?id=7&v=2&lesson=9",
        "?view=article&page=home&network=intranet&theme=twenty&session=abc&packed=yes",
    ] {
        let app = served_with(query);
        assert_eq!((app.state.notice, app.reading), (None, None), "{query}");
        assert_eq!(app.state.settings, plain.settings, "{query}");
        assert_eq!(app.state.network, plain.network, "{query}");
    }
}

#[test]
fn the_pages_own_names_work_in_a_query_beside_a_hosts() {
    for query in ["?", "?id=7&v=2&lesson=9&"] {
        let state = served_with(&format!("{query}theme=dark&embed=1&view=online")).state;
        assert_eq!((state.get(&THEME), state.get(&EMBED)), (Theme::Dark, true));
        assert_eq!((state.settings.view.name(), state.notice), ("online", None));
    }
    let app = served_with("?lesson=prices&page=3");
    assert_eq!(app.reading, Some(Reading::find("prices", 3).unwrap()));
}

#[test]
fn details_are_remembered_whether_on_or_off() {
    let mut app = App::default();
    let mut next_visit = App::default();
    for details in [true, false] {
        app.apply(DETAILS.to(details).into());
        let items = stored::preferences(&app);
        assert!(items.contains(&(
            "butterfly-lab/1/details".into(),
            u8::from(details).to_string()
        )));
        for (name, value) in items {
            stored::restore(&mut next_visit, &name, &value);
        }
        next_visit.apply(visit("#v=1&view=online"));
        assert_eq!(next_visit.state.has_details(), details);
    }
}

#[test]
fn a_number_can_be_typed_as_the_fraction_that_the_page_shows() {
    let read = <f64 as butterfly_lab_page::player::Param>::read;
    assert_eq!(
        ["1/2", " 3 / 4 ", "½", "１／４"].map(read),
        [0.5, 0.75, 0.5, 0.25].map(Some)
    );
    assert_eq!(["1/0", "0/0", "1/", "1/2/3", "1/½"].map(read), [None; 5]);
}
