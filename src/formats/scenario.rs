//! The scenario file as people read and edit it.

use super::choices::{Choices, Direction};
use super::format::Format;
use super::graph::{common_direction, sharing_notice};
use super::json;
use super::message::{FormatError, Place, Result, quoted};
use super::opened::{Opened, Reading};
use crate::network::{Draft, ScenarioFile};
use crate::say;
use crate::text::Phrase;
use serde_json::Value;

const FIELDS: [&str; 6] = ["version", "name", "unit", "nodes", "links", "sessions"];
const MOST_NOTICES: usize = 5;

/// Tells a scenario file, even a faulty one, from node-link JSON.
pub fn recognises(root: &Value) -> bool {
    let has = |field| root.get(field).is_some();
    let is_node_link = has("directed")
        || ["links", "edges"]
            .iter()
            .any(|list| !root[list][0]["source"].is_null());
    has("version") && !is_node_link || has("sessions") && !root["links"][0]["from"].is_null()
}

/// Whether only some links of a scenario file have a capacity. It is then node-link JSON,
/// whose gaps can be filled.
pub fn has_gaps(root: &Value) -> bool {
    let links = root["links"].as_array().map_or(&[][..], Vec::as_slice);
    let gaps = links.iter().filter(|link| link["capacity"].is_null());
    (root["version"] == 1 || root["version"] == 2) && (1..links.len()).contains(&gaps.count())
}

/// Reads `text`, of which `root` is the parsed form.
pub fn read(text: &str, root: &Value, choices: &Choices) -> Result<Opened> {
    if choices.direction == Some(Direction::BothWays) {
        return Err(FormatError::new(say!(file_direction_fixed)));
    }
    if choices
        .capacity
        .as_ref()
        .is_some_and(|name| name != "capacity")
    {
        return Err(FormatError::new(say!(file_capacity_fixed)));
    }
    check_costs(root)?;
    let mut draft = Draft::from_json(&json::replace_non_finite(text, |_| "null".into()))?;
    let mut unknown = Unknown::default();
    match choices.direction {
        Some(Direction::Shared) => {
            draft.share_all()?;
            unknown.notices.extend(sharing_notice(&draft));
        }
        Some(_) => draft.unshare_all(),
        None => {}
    }
    unknown.find(root, &FIELDS, None);
    unknown.find_in_list(&root["nodes"], &["id", "x", "y"], Place::Node);
    unknown.find_in_list(
        &root["links"],
        &["from", "to", "capacity", "cost", "shared_capacity"],
        Place::Link,
    );
    let session_fields = ["source", "receivers", "demand"];
    unknown.find_in_list(&root["sessions"], &session_fields, Place::Session);
    Ok(Opened {
        notices: unknown.notices,
        reading: Reading {
            format: Format::Scenario.name(),
            capacities: say!(file_read_capacities, names = quoted("capacity")),
            attribute: None,
            other_attributes: Vec::new(),
            direction: common_direction(&[], &draft),
            directions: Direction::OF_LINKS,
            encoding: None,
        },
        draft,
    })
}

/// NaN stands for a field that is left out, but an infinite cost must not become 1 that way.
fn check_costs(root: &Value) -> Result<()> {
    for (link, number) in root["links"].as_array().into_iter().flatten().zip(1..) {
        if let Some(text) = link["cost"].as_str().filter(|&text| text != "NaN") {
            let fault = if text.parse().is_ok_and(f64::is_finite) {
                say!(file_quoted_cost, text = quoted(text))
            } else {
                say!(file_bad_cost, text = quoted(text))
            };
            return Err(Place::Link(number).error(fault));
        }
    }
    Ok(())
}

/// Fields that the format lacks. An optional field that is misspelt is one of them.
#[derive(Default)]
pub(super) struct Unknown<'a> {
    fields: Vec<&'a str>,
    pub notices: Vec<Phrase>,
}

impl<'a> Unknown<'a> {
    pub fn find_in_list(&mut self, list: &'a Value, known: &[&str], place: fn(usize) -> Place) {
        for (item, number) in list.as_array().into_iter().flatten().zip(1..) {
            self.find(item, known, Some(place(number)));
        }
    }

    pub fn find(&mut self, object: &'a Value, known: &[&str], owner: Option<Place>) {
        for (field, _) in object.as_object().into_iter().flatten() {
            let is_new = !known.contains(&field.as_str()) && !self.fields.contains(&field.as_str());
            if is_new && self.fields.len() < MOST_NOTICES {
                self.fields.push(field);
                let field = quoted(field);
                let known = known.join(", ");
                self.notices.push(match owner {
                    Some(at) => say!(
                        file_unknown_field_of,
                        field = field,
                        place = at,
                        known = known
                    ),
                    None => say!(file_unknown_field, field = field, known = known),
                });
            }
        }
    }
}

/// Writes one node, link or session a line.
pub fn write(draft: &Draft) -> String {
    json::write(&ScenarioFile::from(draft), 2) + "\n"
}
