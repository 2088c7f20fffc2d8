use crate::session::visited;
use crate::support::{random_scenario, seeded};
use butterfly_lab::app::{Action, App, Key, Settings, address, shelf};
use butterfly_lab::network::Draft;
use butterfly_lab::random::Random;
use proptest::prelude::*;

fn link(network: &Draft, settings: &Settings) -> String {
    address::write(&address::network_part(network), settings, true)
}

fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!("tests/fixtures/{name}")).unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_link_reads_back_equal(seed: u64, text in "\\PC{0,12}|[&#?=%+ <]{1,6}") {
        let (mut random, mut settings) = (Random::new(seed), Settings::default());
        let network = Draft { name: text.clone(), ..Draft::clone(&random_scenario(seed, false)) };
        let words = ["0", "1", "2", "0.3", "16", "last", "online", "packets", "dark", "random", "grouped", "1,3", "", &text];
        for _ in 0..300 {
            let _ = settings.set(Key::ALL[random.below(Key::ALL.len())], words[random.below(words.len())]);
        }
        settings.fit(&network);
        let read = address::read(&link(&network, &settings), Settings::default()).unwrap();
        prop_assert_eq!((read.network, read.settings, read.complaints), (network, settings, Vec::new()));
    }

    #[test]
    fn a_damaged_link_is_refused_or_gives_the_same_network(seed: u64, byte in "[ -~]") {
        let (mut random, network) = (Random::new(seed), random_scenario(seed, false));
        let mut text = link(&network, &Settings::default());
        let start = text.find("packed=").unwrap() + "packed=".len();
        let at = start + random.below(text.len() - start);
        if seed.is_multiple_of(2) { text.truncate(at) } else { text.replace_range(at..=at, &byte) }
        let app = visited(&text);
        prop_assert!(*app.network == *network || app.notice.unwrap().is_error && app.network == App::default().network);
    }
}

#[test]
fn a_version_1_link_opens_whole() {
    let app = visited(fixture("link-v1.txt").trim());
    assert_eq!(
        (&app.notice, &*app.network),
        (
            &None,
            &Draft::from_json(&fixture("scenario-v1.json")).unwrap()
        )
    );
    let words: Vec<_> = Key::ALL[..32]
        .iter()
        .map(|&key| app.settings.get(key))
        .collect();
    assert_eq!(
        words.join("|"),
        "online|0.25|2|4|1|30|0.5|grouped|7|random|é&|<b>|你好 🦋|1|5|16|9|1,0|1,2|0.1|3|1|2|1|links|17|1|prices|2|dark|1|1"
    );
}

/// A link leaves out its defaults, so these are part of the format.
#[test]
fn the_defaults_of_version_1_stand() {
    let words: Vec<_> = Key::ALL[..32]
        .iter()
        .map(|&key| format!("{}={}", key.name(), Settings::default().get(key)))
        .collect();
    assert_eq!(
        words.join("&"),
        "view=fptas&epsilon=0.1&gap=&phi=1&shift=0&requests=100&size=&order=shuffled&seed=1&mode=xor&a=Hi&b=OK&message=Hello, butterfly!&approximate=0&generation=12&field=256&code-seed=0&code=&cut=&loss=0&extra=0&session=&node=&link=&tab=&step=0&predict=0&lesson=&page=1&theme=system&presenter=0&embed=0"
    );
}

/// Links name presets by key, so a preset can never change.
#[test]
fn the_presets_of_version_1_stand() {
    for line in fixture("presets-v1.txt").lines() {
        let (key, json) = line.split_once(' ').unwrap();
        assert_eq!(
            *visited(&format!("network={key}")).network,
            Draft::from_json(json).unwrap()
        );
    }
    assert_eq!(fixture("presets-v1.txt").lines().count(), 6);
}

#[test]
fn version_1_storage_opens_whole() {
    let items: std::collections::BTreeMap<String, String> =
        serde_json::from_str(&fixture("storage-v1.json")).unwrap();
    let networks: Vec<_> = items
        .iter()
        .filter_map(|(name, value)| shelf::network(name, value))
        .collect();
    assert_eq!(
        networks,
        [Draft::from_json(&fixture("scenario-v1.json")).unwrap()]
    );
    assert!(
        [
            &shelf::item(&networks[0]).0,
            shelf::THEME,
            shelf::WELCOMED,
            shelf::BOOKMARK
        ]
        .iter()
        .all(|&name| items.contains_key(name))
    );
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
        ("lesson=prices&page=99", "no step 99"),
    ] {
        let title = visited(text).notice.unwrap().title.to_string();
        assert!(title.contains(cause), "{title}");
    }
    let app = visited("epsilon=7&phi=NaN&view=online&utm_source=mail");
    assert_eq!(
        app.notice.unwrap().lines,
        [
            "epsilon must be a number from 0.001 to 0.9, not “7”.",
            "phi must be a number from 0.001 to 1000, not “NaN”."
        ]
    );
    assert_eq!(
        (app.settings.epsilon, app.settings.get(Key::View)),
        (0.1, "online".into())
    );
}

#[test]
fn the_display_outlasts_a_visit_and_stays_out_of_shared_links() {
    let mut app = visited("?theme=dark&presenter");
    app.apply(Action::Visit("#v=1&view=online".into()));
    assert_eq!(
        (app.settings.get(Key::Theme), app.settings.presenter),
        ("dark".into(), true)
    );
    assert_eq!(
        address::write("network=butterfly", &app.settings, false),
        "v=1&view=online&network=butterfly"
    );
}
