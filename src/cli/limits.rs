//! Each command's limits, as its help states them.

use super::code::MOST_TRIES;
use super::table;
use crate::api::ITERATIONS;
use crate::coding::board::{MOST_DISKS, MOST_LINKS, MOST_NODES, MOST_SYMBOLS, MOST_TAPS};
use crate::coding::limits as coding;
use crate::coding::line::{LARGEST_GENERATION, MOST_HOPS, MOST_STEPS};
use crate::coding::relay::MOST_STATIONS;
use crate::formats::lp::MOST_VARIABLES;
use crate::network::limits::{
    AMOUNTS, BYTES, LINKS, MULTICAST_LINKS, NODES, SEPARATE_SESSIONS, SESSIONS,
};
use crate::numbers::{count, short};
use crate::oracle::policy::{EXACT_RECEIVERS, TREE_WORK};
use crate::solve::fptas::{EPSILON, omega_range};
use crate::solve::fptas_run::GAP;
use crate::solve::online::PHI;
use crate::solve::requests::PER_SESSION;
use std::ops::RangeInclusive;

type Limit = (&'static str, String);

fn range(range: &RangeInclusive<f64>) -> String {
    format!("{} to {}", short(*range.start()), short(*range.end()))
}

fn up_to(most: usize) -> String {
    format!("1 to {}", count(most))
}

fn section(limits: &[Limit]) -> String {
    let table = table::facts(limits);
    let lines = table.lines().map(|line| format!("\n  {line}"));
    format!("Limits:{}", lines.collect::<String>())
}

/// The limits of a network, and then a command's `own`.
pub fn network(own: &[Limit]) -> String {
    let size = format!(
        "{} nodes, {} links and {} sessions",
        count(NODES),
        count(LINKS),
        count(SESSIONS)
    );
    let shared = [
        ("file", format!("{} bytes", count(BYTES))),
        ("network", size),
        (
            "capacity, demand, cost",
            range(&AMOUNTS) + "; a cost may be 0",
        ),
    ];
    section(&[&shared, own].concat())
}

/// That of a command which takes sessions one by one.
pub fn separate() -> Limit {
    ("sessions", format!("{SEPARATE_SESSIONS} for this command"))
}

fn multicasts() -> Limit {
    let most = count(MULTICAST_LINKS);
    (
        "multicast",
        format!("{most} for the links times the sessions of several receivers"),
    )
}

pub fn convert() -> String {
    network(&[("--to lp", format!("{} variables", count(MOST_VARIABLES)))])
}

pub fn fptas() -> String {
    network(&[
        multicasts(),
        ("--epsilon", range(&EPSILON)),
        ("--omega", omega_range().join(" to ")),
        ("--gap", range(&GAP)),
    ])
}

pub fn optimum() -> String {
    let exact = format!("exact for up to {EXACT_RECEIVERS} receivers a session; beyond, bounds");
    network(&[multicasts(), ("--routing", exact)])
}

pub fn online() -> String {
    network(&[
        separate(),
        ("--phi", range(&PHI)),
        ("--requests", up_to(*PER_SESSION.end() as usize)),
        ("--size", range(&AMOUNTS)),
    ])
}

pub fn cheapest() -> String {
    let tree = format!(
        "exact for up to {EXACT_RECEIVERS} receivers; beyond, the best tree in {} steps a session",
        short(TREE_WORK)
    );
    network(&[
        ("--iterations", up_to(*ITERATIONS.end() as usize)),
        ("--method tree", tree),
    ])
}

pub fn packets() -> String {
    let steps = format!(
        "{} steps to plan, and {} to construct or send",
        short(coding::PLANNING_STEPS as f64),
        short(coding::STEPS as f64)
    );
    network(&[
        separate(),
        ("--message", format!("{} bytes", coding::MESSAGE_BYTES)),
        ("--loss", "0 to 1".into()),
        ("--extra", format!("0 to {}", coding::EXTRA)),
        ("--max-generation", up_to(coding::GENERATION)),
        ("--epsilon", range(&EPSILON)),
        ("packets", format!("{} in all", count(coding::PACKETS))),
        ("work", steps),
    ])
}

pub fn line() -> String {
    let work = format!(
        "{} steps in all trials, which take some minutes",
        short(MOST_STEPS)
    );
    let growth = "steps grow with the slots, and for recode with hops × G² a slot";
    section(&[
        (
            "--loss",
            up_to(MOST_HOPS) + " hops, each at least 0 and below 1",
        ),
        ("--generation", up_to(LARGEST_GENERATION)),
        ("work", work),
        ("", growth.into()),
    ])
}

pub fn relay() -> String {
    section(&[("--has", format!("{MOST_STATIONS} stations"))])
}

pub fn code() -> String {
    let size =
        format!("{MOST_NODES} nodes, {MOST_LINKS} links and {MOST_SYMBOLS} symbols, with no cycle");
    section(&[
        ("puzzle", size),
        (
            "",
            format!("{MOST_TAPS} taps, and {MOST_DISKS} disks that may fail"),
        ),
        (
            "work",
            format!(
                "{} tries, which take some minutes at most",
                count(MOST_TRIES)
            ),
        ),
    ])
}
