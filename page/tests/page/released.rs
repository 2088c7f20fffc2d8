//! What version 1 wrote still means the same: links, storage and saved traces.
//! The fixtures were written by that release, and are never edited.

use crate::session::{Session, visited};
use crate::sources::fixture;
use butterfly_lab::network::Draft;
use butterfly_lab_page::app::lessons::Reading;
use butterfly_lab_page::app::{App, address, stored};
use butterfly_lab_page::player::common::{DETAILS, THEME, Theme};
use butterfly_lab_page::player::{LAST, Scene};
use std::collections::BTreeMap;

/// A link leaves out its defaults, so these are part of the format.
const DEFAULTS: &str = "view=fptas&epsilon=0.1&gap=&phi=1&shift=0&requests=100&size=\
    &order=shuffled&seed=1&mode=xor&a=Hi&b=OK&message=Hello, butterfly!&approximate=0\
    &generation=12&field=256&code-seed=0&code=&cut=&loss=0&extra=0&session=&node=&link=&tab=\
    &step=0&predict=0&lesson=&page=1&theme=system&presenter=0&embed=0";

/// The value in `app` of each name that version 1 had.
fn words(app: &App) -> Vec<String> {
    let settings = &app.state.settings;
    let all = address::settings_in(settings.view);
    let word = |(name, _): address::Pair| match (name.as_str(), app.reading.as_ref()) {
        ("view", _) => settings.view.name().into(),
        ("step", _) => settings.step.to_string(),
        ("lesson", Some(reading)) => reading.lesson.name.clone().unwrap(),
        ("lesson", None) => String::new(),
        ("page", reading) => reading.map_or(1, |reading| reading.number).to_string(),
        _ => {
            let setting = all.iter().find(|setting| setting.name() == name);
            setting.unwrap().to_param(settings)
        }
    };
    address::pairs(DEFAULTS).into_iter().map(word).collect()
}

fn frozen_network() -> Draft {
    Draft::from_json(&fixture("scenario-v1.json")).unwrap()
}

#[test]
fn a_version_1_link_opens_whole() {
    let app = visited(fixture("link-v1.txt").trim());
    assert_eq!(app.state.notice, None);
    assert_eq!(*app.state.network, frozen_network());
    assert_eq!(
        words(&app).join("|"),
        "online|0.25|2|4|1|30|0.5|grouped|7|random|é&|<b>|你好 🦋|1|5|16|9|1,0|1,2|0.1|3\
         |1|2|1|links|17|1|prices|2|dark|1|1"
    );
}

#[test]
fn the_defaults_of_version_1_stand() {
    let defaults = address::pairs(DEFAULTS).into_iter().map(|pair| pair.1);
    assert_eq!(words(&App::default()), defaults.collect::<Vec<_>>());
    let first_step = |view| visited(&format!("view={view}")).state.settings.step;
    assert_eq!(
        ["fptas", "online", "packets", "experiments", "edit"].map(first_step),
        [0, LAST, LAST, 0, 0]
    );
}

/// Links name presets by key, so a preset can never change.
#[test]
fn the_presets_of_version_1_stand() {
    for line in fixture("presets-v1.txt").lines() {
        let (key, json) = line.split_once(' ').unwrap();
        assert_eq!(
            *visited(&format!("network={key}")).state.network,
            Draft::from_json(json).unwrap()
        );
    }
    assert_eq!(fixture("presets-v1.txt").lines().count(), 6);
}

#[test]
fn version_1_storage_opens_whole_and_is_written_back_the_same() {
    let items: BTreeMap<String, String> =
        serde_json::from_str(&fixture("storage-v1.json")).unwrap();
    let mut app = App::default();
    for (name, value) in &items {
        stored::restore(&mut app, name, value);
    }
    assert_eq!(app.own_networks, [frozen_network().into()]);
    assert_eq!(app.bookmark, Some(Reading::find("prices", 3).unwrap()));
    assert_eq!(app.state.get(&THEME), Theme::Dark);
    assert!(!app.state.get(&DETAILS));

    let mut written = BTreeMap::from_iter(stored::preferences(&app));
    written.extend([stored::item(&app.own_networks[0])]);
    written.retain(|name, _| items.contains_key(name));
    // It said that a banner was dismissed, and the banner is gone.
    let mut items = items;
    items.remove("butterfly-lab/1/welcomed");
    assert_eq!(written, items);
}

/// Whether `scene` is at the place that version 1 called `place`.
fn is_at(scene: &Scene, place: &str) -> bool {
    let label = scene.place.to_string();
    let title = scene.title.to_string();
    match place.split(' ').collect::<Vec<_>>()[..] {
        ["start"] => label == "start",
        ["output" | "end"] => label == "end",
        ["phase" | "request", ..] => place.split(" · ").next() == Some(&label),
        ["slot", slot, ..] => {
            label.starts_with(&format!("step {slot} ")) && label.ends_with("sending")
        }
        ["the", "equations"] => title == "Each packet is an equation",
        ["row", "operation", ..] => title.contains("unmixes") && label.ends_with("decoding"),
        _ => false,
    }
}

/// Each line has a link, and what version 1 showed for it: the step, its label, the lit line
/// of the pseudocode, and the cursor on the charts.
#[test]
fn a_version_1_link_opens_on_the_same_step() {
    let table = fixture("steps-v1.txt");
    let mut open: Option<(&str, Session)> = None;
    for line in table.lines() {
        let [link, step, place, lit, cursor] = line.split(" | ").collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        // Links that differ only in their step share their results.
        let run = link.split("&step=").next().unwrap();
        open.take_if(|open| open.0 != run);
        let (_, session) = open.get_or_insert_with(|| (run, Session::at(run)));
        let asked = visited(link).state.settings.step;
        assert_eq!(session.story().settle(asked).to_string(), step, "{line}");
        session.scene_at(asked, |scene| {
            assert!(is_at(&scene, place), "{line}: {}", scene.place);
            if lit != "-" {
                let now = scene.code.iter().position(|line| line.is_lit);
                assert_eq!(now, lit.parse().ok(), "{line}");
                assert_eq!(scene.cursor.to_string(), cursor, "{line}");
            }
        });
    }
    assert!(table.lines().count() > 50);
}

#[test]
fn a_saved_trace_is_what_version_1_saved() {
    for (name, link) in [
        ("fptas", "epsilon=0.8"),
        (
            "online",
            "view=online&network=thin-path&shift=1&requests=8&phi=9&size=40",
        ),
    ] {
        let session = Session::at(link);
        let state = &session.app.state;
        let rows = state.settings.view.export(session.results()).unwrap();
        let frozen = |ending| fixture(&format!("trace-v1.{name}.{ending}"));
        assert_eq!(rows.csv().unwrap(), frozen("csv"));
        assert_eq!(rows.json(&state.network).unwrap(), frozen("json"));
    }
}
