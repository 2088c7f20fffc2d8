//! A moment on screen as the fragment of a URL: `v=1&view=fptas&epsilon=0.2&…`.

use super::homework::Homework;
use super::lessons::{Lesson, Reading, mistakes};
use super::{FIRST_VIEW, RUNS, run_named};
use crate::player::common;
use crate::player::{AnySetting, Change, LAST, Origin, Param, Photo, Role, Settings, View};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use butterfly_lab::formats::share;
use butterfly_lab::network::{Draft, presets};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

const VERSION: &str = "1";
const LAST_STEP: &str = "last";
/// The parameters that are no settings, and say by themselves where to go.
const PLACES: [&str; 8] = [
    "v", "view", "network", "packed", "step", "lesson", "own", "homework",
];
const PHOTO: &str = "&photo=";

/// A name and its value, as in a link or in a lesson's scene.
pub type Pair = (String, String);

/// What an address describes.
#[derive(Debug)]
pub struct Address {
    pub network: Draft,
    pub settings: Settings,
    /// The lesson's page, or why there is no such page.
    pub reading: Option<Result<Reading, Phrase>>,
    pub homework: Option<Homework>,
    /// Whether it names a view or a network, as every address that the page writes does.
    pub has_scene: bool,
    /// Why some of its values were left at their defaults.
    pub complaints: Vec<Phrase>,
}

/// The settings that a link to `view` can hold: every run's, but only its own tab.
pub fn settings_in(view: View) -> Vec<&'static dyn AnySetting> {
    let own = |run: View| {
        let settings = run.settings().iter().copied();
        settings.filter(move |setting| run == view || setting.role() != Role::Tab)
    };
    RUNS.iter()
        .copied()
        .flat_map(own)
        .chain(common::ALL.iter().copied())
        .collect()
}

/// The part of a fragment that holds `network`: a preset's name, or else all of it.
pub fn network_part(network: &Draft) -> String {
    match presets::key_of(network) {
        Some(key) => format!("network={key}"),
        None => format!("packed={}", share::pack(network)),
    }
}

/// The settings that are off their defaults, each as `name=value`.
pub fn parameters(settings: &Settings) -> Vec<String> {
    let pair = |it: &Change| format!("{}={}", it.setting.name(), share::escape(&it.param));
    settings.changes().map(pair).collect()
}

/// The fragment for `settings`, a lesson's page and a [`network_part`].
pub fn write(network_part: &str, settings: &Settings, reading: Option<&Reading>) -> String {
    let mut parts = vec![
        format!("v={VERSION}"),
        format!("view={}", settings.view.name()),
    ];
    parts.extend(parameters(settings));
    if settings.step != settings.view.first_step() {
        parts.push(format!("step={}", write_step(settings.step)));
    }
    if let Some(Origin { view, step, .. }) = &settings.origin {
        parts.push(format!("back={}.{}", view.name(), write_step(*step)));
    }
    if let Some(Reading { lesson, number }) = reading {
        parts.push(match &lesson.name {
            Some(name) => format!("lesson={name}"),
            None => format!("own={}", lesson.packed()),
        });
        parts.extend((*number > 1).then(|| format!("page={number}")));
    }
    parts.push(network_part.into());
    parts.join("&")
}

/// The names and values in a fragment or a query.
pub fn pairs(text: &str) -> Vec<Pair> {
    let pair = |part: &str| {
        let (name, value) = part.split_once('=').unwrap_or((part, ""));
        (name.into(), share::unescape(value))
    };
    text.split(['&', '#', '?']).map(pair).collect()
}

/// The pairs of a query that are the page's own. The rest belong to the site that serves it.
pub fn own_pairs(query: &str) -> Vec<Pair> {
    let is_own = |pair: &Pair| {
        let is_sound = |address: Address| {
            address.complaints.is_empty() && address.reading.is_none_or(|reading| reading.is_ok())
        };
        pair.0 != "v" && read(std::slice::from_ref(pair), &[]).is_ok_and(is_sound)
    };
    pairs(query).into_iter().filter(is_own).collect()
}

/// Reads `pairs`, starting from the defaults and the `kept` changes. Of two with one name the
/// later counts; unknown names are passed over, as other programs add their own.
pub fn read(pairs: &[Pair], kept: &[Change]) -> Result<Address, Phrase> {
    let value = |name: &str| {
        pairs
            .iter()
            .rfind(|pair| pair.0 == name)
            .map(|pair| pair.1.as_str())
    };
    if let Some(version) = value("v").filter(|&version| version != VERSION) {
        return Err(say!(address_version, version = version));
    }
    let network = network(value("packed"), value("network"))?;
    let mut complaints = Vec::new();
    let view = understood("view", value("view"), run_named, &mut complaints);
    let mut settings = Settings::new(view.unwrap_or(FIRST_VIEW));
    kept.iter()
        .for_each(|change| settings.apply(change.clone()));
    for setting in settings_in(settings.view) {
        match value(setting.name()).map(|param| setting.read(param)) {
            Some(Ok(change)) => settings.apply(change),
            // A tab of another run leaves this run's first one open.
            Some(Err(complaint)) if setting.role() != Role::Tab => complaints.push(complaint),
            Some(Err(_)) | None => {}
        }
    }
    let step = understood("step", value("step"), read_step, &mut complaints);
    settings.step = step.unwrap_or(settings.step);
    settings.origin = understood("back", value("back"), read_origin, &mut complaints);
    settings.fit(&network);
    let number = understood("page", value("page"), usize::read, &mut complaints).unwrap_or(1);
    // A lesson may have become shorter since the link was made.
    let mut built_in = |name| {
        let unknown = say!(lesson_unknown, name = name, page = number);
        let first = Reading::find(name, 1)
            .filter(|_| number > 0)
            .ok_or(unknown.clone())?;
        let last = first.lesson.pages.len();
        complaints.extend((number > last).then_some(unknown));
        Ok(Reading {
            number: number.min(last),
            ..first
        })
    };
    let own = value("own").map(|packed| own_reading(packed, number));
    let lesson = value("lesson").filter(|name| !name.is_empty());
    let homework = value("homework").map(|param| Homework::read(param, value("student")));
    let reading = own.or_else(|| lesson.map(&mut built_in));
    Ok(Address {
        network,
        settings,
        reading,
        homework: homework.transpose()?,
        has_scene: ["view", "network", "packed"]
            .into_iter()
            .any(|name| value(name).is_some()),
        complaints,
    })
}

/// Whether `pairs` ask for nothing of the page but a language or a theme.
pub fn is_bare(pairs: &[Pair]) -> bool {
    let settings = settings_in(FIRST_VIEW).into_iter().map(AnySetting::name);
    let mut names = settings.chain(PLACES);
    !names.any(|name| !common::is_cosmetic(name) && pairs.iter().any(|pair| pair.0 == name))
}

/// The fragment that opens `homework`.
pub fn write_homework(homework: &Homework) -> String {
    let student = homework.student.map(|seed| format!("&student={seed}"));
    let param = homework.assignment.to_param();
    format!(
        "v={VERSION}&homework={param}{}",
        student.unwrap_or_default()
    )
}

/// A hand-out's `fragment`, with the lecturer's own picture. No link holds one.
pub fn with_photo(fragment: &str, photo: Option<&Photo>) -> String {
    let pixels = photo.map(|photo| format!("{PHOTO}{}", URL_SAFE_NO_PAD.encode(&photo.0)));
    format!("{fragment}{}", pixels.unwrap_or_default())
}

/// Undoes [`with_photo`].
pub fn photo_in(start: &str) -> Option<Photo> {
    let pixels = URL_SAFE_NO_PAD.decode(start.split_once(PHOTO)?.1).ok()?;
    (pixels.len() == 3 * Photo::PIXELS).then(|| Photo(pixels.into()))
}

fn own_reading(packed: &str, number: usize) -> Result<Reading, Phrase> {
    let refused = |cause: Phrase| say!(address_network, cause = cause);
    let source = share::unpack_text(packed).map_err(|_| refused(say!(writing_link_damaged)))?;
    let lesson = Lesson::received(source.as_bytes()).map_err(refused)?;
    Reading::new(&lesson, number).ok_or_else(|| match mistakes(&lesson).first() {
        Some(mistake) if lesson.pages.is_empty() => mistake.phrase(),
        _ => say!(lesson_unknown, name = lesson.title, page = number),
    })
}

fn write_step(step: usize) -> String {
    match step {
        LAST => LAST_STEP.into(),
        step => step.to_param(),
    }
}

fn read_step(param: &str) -> Option<usize> {
    match param {
        LAST_STEP => Some(LAST),
        param => usize::read(param),
    }
}

/// A run's name and a step, with a dot between them.
fn read_origin(param: &str) -> Option<Origin> {
    let (name, step) = param.split_once('.')?;
    Some(Origin {
        view: run_named(name)?,
        step: read_step(step)?,
        looks: Vec::new(),
    })
}

fn network(packed: Option<&str>, preset: Option<&str>) -> Result<Draft, Phrase> {
    match (packed, preset) {
        (Some(packed), _) => {
            share::unpack(packed).map_err(|error| say!(address_network, cause = error))
        }
        (None, Some(key)) => {
            let preset = presets::preset(key).ok_or_else(|| say!(address_preset, name = key))?;
            Ok(Draft::clone(&preset))
        }
        (None, None) => Ok(presets::first()),
    }
}

/// The value of a `param`. One that cannot be `read` is complained of.
fn understood<T>(
    name: &str,
    param: Option<&str>,
    read: impl Fn(&str) -> Option<T>,
    complaints: &mut Vec<Phrase>,
) -> Option<T> {
    let param = param?;
    let value = read(param);
    complaints.extend(
        value
            .is_none()
            .then(|| say!(invalid_word, name = name, value = param)),
    );
    value
}

/// Whether a query's `name=value` sets the display, which a shared link leaves to its reader.
pub fn is_display(pair: &str) -> bool {
    let changes =
        read(&pairs(pair), &[]).map(|address| address.settings.changes_in(&[Role::Display]));
    changes.is_ok_and(|changes| !changes.is_empty())
}
