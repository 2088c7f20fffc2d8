//! Sessions that flags give: written out, or drawn at random.

use super::input::with_remedy;
use crate::formats::{Amount, composed};
use crate::network::generators::Traffic;
use crate::network::{Draft, NodeId, Session, limits};
use crate::numbers::count;

pub const SESSION_FORM: &str = "SOURCE:R1,R2:DEMAND";
pub const RANDOM_FORM: &str = "N:RECEIVERS[:DEMAND]";

fn read_demand(text: &str, draft: &Draft) -> Result<f64, String> {
    let demand = Amount::read(text).ok_or_else(|| {
        format!("the demand \"{text}\" is not a number such as 150, 2.5 or 1Gbps")
    })?;
    demand.in_unit(draft.unit.as_deref()).map_err(with_remedy)
}

/// By default each session asks for what any link can carry, so that capacities leave its cheapest flow alone.
pub fn draw_sessions(text: &str, seed: u64, draft: &mut Draft) -> Result<(), String> {
    let mut parts = text.splitn(3, ':');
    let mut number = || {
        parts
            .next()?
            .trim()
            .parse()
            .ok()
            .filter(|&it: &usize| it > 0)
    };
    let (Some(sessions @ ..=limits::SESSIONS), Some(receivers)) = (number(), number()) else {
        let most = count(limits::SESSIONS);
        return Err(format!(
            "write it as {RANDOM_FORM}, such as 20:8, with N from 1 to {most}"
        ));
    };
    let demand = match parts.next() {
        Some(demand) => read_demand(demand, draft)?,
        None => draft.capacities().into_iter().fold(f64::INFINITY, f64::min),
    };
    let drawn = Traffic {
        sessions,
        receivers,
        seed,
    }
    .draw(draft, draft.nodes.len(), demand);
    draft.sessions = drawn.ok_or_else(|| format!("no node has paths to {receivers} others"))?;
    draft.check().map_err(|error| error.to_string())
}

pub fn add_session(text: &str, draft: &mut Draft) -> Result<(), String> {
    let malformed = || format!("write it as {SESSION_FORM}, such as s:y,z:1");
    let (nodes, demand) = text.rsplit_once(':').ok_or_else(malformed)?;
    let (source, rest) = first_node(nodes, ':', draft)?;
    let mut rest = Some(rest.ok_or_else(malformed)?);
    let mut receivers = Vec::new();
    while let Some(list) = rest {
        let (receiver, others) = first_node(list, ',', draft)?;
        receivers.push(receiver);
        rest = others;
    }
    let demand = read_demand(demand, draft)?;
    draft.sessions.push(Session {
        source,
        receivers,
        demand,
    });
    draft.check().map_err(|error| error.to_string())
}

/// The node that `list` starts with, and what follows its separator. The
/// longest name wins, since names such as "Washington, DC" hold separators.
fn first_node<'a>(
    list: &'a str,
    separator: char,
    draft: &Draft,
) -> Result<(NodeId, Option<&'a str>), String> {
    let ends = list.rmatch_indices(separator).map(|(end, _)| end);
    let found = [list.len()].into_iter().chain(ends).find_map(|end| {
        let name = &list[..end];
        let node = draft
            .node_named(name)
            .or_else(|| draft.node_named(name.trim()))
            .or_else(|| draft.node_named(&composed(name.trim())))?;
        Some((node, list.get(end + 1..)))
    });
    found.ok_or_else(|| unknown_node(list.split(separator).next().unwrap_or(list).trim(), draft))
}

fn unknown_node(name: &str, draft: &Draft) -> String {
    const SHOWN: usize = 8;
    let all = || draft.nodes.iter().map(|node| node.name.as_str());
    let wanted = name.to_lowercase();
    let similar: Vec<_> = all()
        .filter(|other| !name.is_empty() && other.to_lowercase().contains(&wanted))
        .take(SHOWN)
        .collect();
    let hint = if similar.is_empty() {
        let more = if draft.nodes.len() > SHOWN {
            ", … (convert lists them all)"
        } else {
            ""
        };
        format!(
            "the nodes are {}{more}",
            all().take(SHOWN).collect::<Vec<_>>().join(", ")
        )
    } else {
        format!("did you mean \"{}\"?", similar.join("\" or \""))
    };
    format!("there is no node \"{name}\"; {hint}")
}
