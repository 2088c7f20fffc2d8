//! The lines of a page's `scene` block, read and written.

use super::{Page, Placed};
use crate::app::{RUNS, address};
use crate::player::common::Region;
use crate::player::{Param, Role, State};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::sync::LazyLock;

/// What a scene may name besides the runs' settings.
const PLACES: [&str; 5] = ["view", "network", "packed", "step", "back"];

/// Whether a scene can set `name`. The reader's display is not a lesson's to change.
pub fn is_setting(name: &str) -> bool {
    static NAMES: LazyLock<Vec<&str>> = LazyLock::new(|| {
        let settings = RUNS.iter().flat_map(|&run| address::settings_in(run));
        let offered = settings.filter(|setting| setting.role() != Role::Display);
        offered
            .map(|setting| setting.name())
            .chain(PLACES)
            .collect()
    });
    NAMES.contains(&name)
}

/// Adds what the `text` on a `line` says to `page`.
pub fn read_line(page: &mut Page, text: &str, line: usize) -> Result<(), Phrase> {
    if text.trim().is_empty() {
        return Ok(());
    }
    let (name, value) = text.split_once(':').ok_or_else(|| say!(writing_no_colon))?;
    let name = name.trim();
    // A value in double quotes is a JSON string, which can hold any text.
    let it = serde_json::from_str(value).unwrap_or_else(|_| value.trim().to_owned());
    match name {
        "point" => page.points.push(Placed { line, it }),
        "expect" => page.claims.push(Placed { line, it }),
        "task" => page.task.push(Placed { line, it }),
        "regions" => {
            let regions = Vec::<Region>::read(&it.replace(' ', ""));
            page.regions = regions.ok_or_else(|| say!(invalid_word, name = name, value = it))?;
        }
        _ if is_setting(name) => page.settings.push(Placed {
            line,
            it: (name.into(), it),
        }),
        _ => return Err(say!(writing_no_setting, name = name)),
    }
    Ok(())
}

/// The block that brings back what `state` shows.
pub fn write(state: &State) -> String {
    let mut settings = state.settings.clone();
    settings.reset(&[Role::Display]);
    let link = address::write(&address::network_part(&state.network), &settings, None);
    let mut pairs = address::pairs(&link);
    pairs.retain(|(name, _)| is_setting(name));
    let regions = state.regions.clone().unwrap_or_else(|| {
        let has_tab = !settings.changes_in(&[Role::Tab]).is_empty();
        let beside = if has_tab {
            Region::Tab
        } else {
            Region::Headline
        };
        vec![
            Region::Explanation,
            Region::Legend,
            beside,
            Region::Transport,
        ]
    });
    pairs.push(("regions".into(), regions.to_param().replace(',', ", ")));
    let lines = pairs.iter().map(|(name, value)| {
        let quoted = serde_json::Value::from(value.as_str()).to_string();
        let is_plain = quoted.len() == value.len() + 2 && value.trim() == value;
        format!("{name}: {}\n", if is_plain { value } else { &quoted })
    });
    format!("```scene\n{}```\n", lines.collect::<String>())
}
