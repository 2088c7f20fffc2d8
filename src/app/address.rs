//! A moment on screen as the fragment of a URL: `v=1&view=online&phi=4&…`.

use super::{Key, Settings};
use crate::formats::share;
use crate::network::{Draft, presets};
use crate::phrase;
use crate::text::Phrase;

const VERSION: &str = "1";

/// What an address describes.
#[derive(Debug)]
pub struct Address {
    pub network: Draft,
    pub settings: Settings,
    /// Whether it names a view or a network, as every address that the page writes does.
    pub has_scene: bool,
    /// Why some of its values were left at their defaults.
    pub complaints: Vec<Phrase>,
}

/// The part of a fragment that holds `network`: a preset's name, or else all of it.
pub fn network_part(network: &Draft) -> String {
    match presets::key_of(network) {
        Some(key) => format!("network={key}"),
        None => format!("packed={}", share::pack(network)),
    }
}

/// The fragment for `settings` and a [`network_part`], with or without the
/// settings of this `display`.
pub fn write(network_part: &str, settings: &Settings, display: bool) -> String {
    // What a reader will have if the link says no more; the view sets the step.
    let mut implied = Settings::default();
    let mut fragment = format!("v={VERSION}");
    for &key in Key::ALL.iter().filter(|key| display || !key.is_display()) {
        let word = settings.get(key);
        if (key == Key::View || word != implied.get(key)) && implied.set(key, &word).is_ok() {
            fragment += &format!("&{}={}", key.name(), share::escape(&word));
        }
    }
    format!("{fragment}&{network_part}")
}

/// Reads a fragment or a query, starting from `settings`.
pub fn read(text: &str, settings: Settings) -> Result<Address, Phrase> {
    let pairs = text
        .split(['&', '#', '?'])
        .map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    from_pairs(
        &pairs
            .map(|(name, value)| (name, share::unescape(value)))
            .collect::<Vec<_>>(),
        settings,
    )
}

/// Reads names and values. Of two with one name the later counts; unknown names
/// are passed over, as other programs add their own.
pub fn from_pairs(pairs: &[(&str, String)], mut settings: Settings) -> Result<Address, Phrase> {
    let value = |name: &str| {
        pairs
            .iter()
            .rfind(|pair| pair.0 == name)
            .map(|pair| pair.1.as_str())
    };
    if let Some(version) = value("v").filter(|&version| version != VERSION) {
        return Err(phrase!("address.version", version = version));
    }
    let network = match (
        value("packed"),
        value("network").unwrap_or(presets::KEYS[0]),
    ) {
        (Some(packed), _) => {
            share::unpack(packed).map_err(|error| phrase!("address.network", cause = error))?
        }
        (None, key) => Draft::clone(
            &*presets::preset(key).ok_or_else(|| phrase!("address.preset", name = key))?,
        ),
    };
    let complaints = Key::ALL
        .iter()
        .filter_map(|&key| settings.set(key, value(key.name())?).err())
        .collect();
    settings.fit(&network);
    Ok(Address {
        network,
        settings,
        has_scene: ["view", "network", "packed"]
            .iter()
            .any(|name| value(name).is_some()),
        complaints,
    })
}
