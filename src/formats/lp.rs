//! The linear program for λ*, in the CPLEX LP format that LP solvers read.
//!
//! Variables and rows are named by numbers alone. Names of nodes stand only in comments.

use super::message::{FormatError, Result};
use super::number::exact;
use crate::network::{LinkId, NodeId, Scenario};
use crate::numbers::count;
use crate::say;
use std::collections::BTreeMap;

/// A file with more variables would take hundreds of megabytes.
pub const MOST_VARIABLES: usize = 2_000_000;
/// Some solvers read no more than 255 characters of a line.
const TERMS_A_LINE: usize = 5;
const LONGEST_COMMENT: usize = 200;

/// A flow of its own from one source: to a receiver of a coded session, or to all those
/// who are the only receiver of theirs.
struct Flow {
    name: String,
    source: NodeId,
    demands: BTreeMap<NodeId, f64>,
    /// The variable that bounds it, if it shares one with other receivers.
    within: Option<String>,
}

fn flows(scenario: &Scenario) -> Vec<Flow> {
    let (mut flows, mut unicasts) = (Vec::new(), BTreeMap::<_, BTreeMap<_, f64>>::new());
    for (id, session) in scenario.session_ids().zip(&scenario.sessions) {
        if let [receiver] = session.receivers[..] {
            *unicasts
                .entry(session.source)
                .or_default()
                .entry(receiver)
                .or_default() += session.demand;
            continue;
        }
        flows.extend(session.receivers.iter().map(|&receiver| Flow {
            name: format!("g_s{}_n{}", id.number(), receiver.number()),
            source: session.source,
            demands: [(receiver, session.demand)].into(),
            within: Some(format!("f_s{}", id.number())),
        }));
    }
    flows.extend(unicasts.into_iter().map(|(source, demands)| Flow {
        name: format!("u_n{}", source.number()),
        source,
        demands,
        within: None,
    }));
    flows
}

/// The compact program, unless it is too large to save.
pub fn write(scenario: &Scenario) -> Result<String> {
    let flows = flows(scenario);
    let mut loads: Vec<_> = flows
        .iter()
        .map(|it| it.within.as_ref().unwrap_or(&it.name))
        .collect();
    loads.dedup();
    let variables = (flows.len() + scenario.multicast_count()) * scenario.links.len();
    if variables > MOST_VARIABLES {
        let cause = say!(
            file_lp_too_large,
            count = count(variables),
            limit = count(MOST_VARIABLES)
        );
        return Err(FormatError::new(cause));
    }
    let unit = unit(scenario);
    let mut text = legend(scenario, unit) + "Maximize\n throughput: lambda\nSubject To\n";
    for edge in scenario.edges() {
        let on = |link: LinkId| {
            loads
                .iter()
                .map(move |name| format!("+ {name}_l{}", link.number()))
        };
        let capacity = exact(scenario.link(edge).capacity / unit);
        let terms = scenario.directions(edge).flat_map(on);
        text += &row(
            format!("capacity_l{}", edge.number()),
            terms,
            &format!("<= {capacity}"),
        );
    }
    for flow in &flows {
        text += &rows(scenario, flow, unit);
    }
    Ok(text + "End\n")
}

/// Solvers' tolerances are absolute, so very large or small rates are counted in a power of 1000.
fn unit(scenario: &Scenario) -> f64 {
    let capacities = scenario.capacities().into_iter();
    let demands = scenario.sessions.iter().map(|session| session.demand);
    let (least, most) = capacities
        .chain(demands)
        .fold((f64::MAX, 0.0), |(least, most), it| {
            (it.min(least), it.max(most))
        });
    let middle = 0.5 * (libm::log10(least) + libm::log10(most));
    libm::pow(1000.0, (middle / 3.0).trunc())
}

fn rows(scenario: &Scenario, flow: &Flow, unit: f64) -> String {
    let (name, mut text) = (&flow.name, String::new());
    for node in (0..scenario.nodes.len())
        .map(NodeId)
        .filter(|&node| node != flow.source)
    {
        let term = |sign| move |link: &LinkId| format!("{sign} {name}_l{}", link.number());
        let gets = scenario.entering(node).iter().map(term('+'));
        let passes = scenario.leaving(node).iter().map(term('-'));
        let keeps = flow
            .demands
            .get(&node)
            .map(|it| format!("- {} lambda", exact(it / unit)));
        let terms: Vec<_> = gets.chain(passes).chain(keeps).collect();
        if !terms.is_empty() {
            text += &row(format!("{name}_at_n{}", node.number()), terms, "= 0");
        }
    }
    if let Some(coded) = &flow.within {
        for link in scenario.link_ids().map(LinkId::number) {
            text += &format!(" {name}_on_l{link}: {name}_l{link} - {coded}_l{link} <= 0\n");
        }
    }
    text
}

fn row(name: String, terms: impl IntoIterator<Item = String>, side: &str) -> String {
    let terms: Vec<_> = terms.into_iter().collect();
    let lines: Vec<_> = terms
        .chunks(TERMS_A_LINE)
        .map(|line| line.join(" "))
        .collect();
    format!(" {name}: {} {side}\n", lines.join("\n   "))
}

/// What the names stand for. The format is ASCII, and a comment ends with its line.
fn legend(scenario: &Scenario, unit: f64) -> String {
    let mut lines = vec![
        format!("Network: {}", scenario.name),
        "lambda is the multiple of all demands that fits. On link L:".into(),
        "  f_sS_lL is the coded flow of session S, and g_sS_nN_lL its part for receiver N;".into(),
        "  u_nN_lL carries all sessions from node N that have one receiver.".into(),
        format!(
            "A flow of 1 is {} {}",
            exact(unit),
            scenario.unit.as_deref().unwrap_or("of the network's units")
        ),
    ];
    let nodes = scenario.nodes.iter().zip(1..);
    lines.extend(nodes.map(|(node, number)| format!("n{number}: {}", node.name)));
    let links = scenario.links.iter().zip(1..);
    lines
        .extend(links.map(|(it, number)| {
            format!("l{number}: n{} to n{}", it.from.number(), it.to.number())
        }));
    let safe = |c: char| match c {
        ' '..='~' if c != '\\' && c != '*' => c.to_string(),
        _ => format!("<U+{:04X}>", u32::from(c)),
    };
    let comment = |line: &String| {
        let mut line: String = line.chars().map(safe).collect();
        line.truncate(LONGEST_COMMENT);
        format!("\\ {line}\n")
    };
    lines.iter().map(comment).collect()
}
