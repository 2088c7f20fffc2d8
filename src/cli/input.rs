//! The scenario that a command works on.

use super::Outcome;
use super::sessions::{RANDOM_FORM, SESSION_FORM, add_session, draw_sessions};
use super::terminal::printable;
use crate::formats::{
    self, Amount, Choices, DemandsFile, Direction, Filler, FormatError, Question, Unit,
};
use crate::network::{Draft, Link, NetworkError, Scenario, limits, presets};
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Input {
    /// A network file in any supported format, - for standard input, or the name of a preset
    scenario: PathBuf,
    /// A session, in place of those in the file; repeat it for several. The demand may have a unit
    #[arg(long = "session", value_name = SESSION_FORM)]
    sessions: Vec<String>,
    /// A table of demands, in place of the file's sessions: rows of source, receiver and demand, a matrix, or REPETITA's .demands
    #[arg(long, value_name = "FILE", conflicts_with = "sessions")]
    demands: Option<PathBuf>,
    /// So many sessions of so many receivers, drawn by --seed, in place of the file's [default demand: the least capacity]
    #[arg(long, value_name = RANDOM_FORM, conflicts_with_all = ["sessions", "demands"])]
    random_sessions: Option<String>,
    /// Decides all that is drawn at random [default: 1; for packets, 0]
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
    /// The attribute or column that holds the capacities, or "none" to make them all 1
    #[arg(long, value_name = "NAME")]
    capacity: Option<String>,
    /// The capacity of the edges that lack one: a number, 0 to drop them, or the others' median
    #[arg(long, value_name = "NUMBER|median", value_parser = filler)]
    missing_capacity: Option<Filler>,
    /// The cost of the edges that lack one where others have one
    #[arg(long, value_name = "NUMBER", value_parser = cost)]
    missing_cost: Option<f64>,
    /// The unit of the numbers for which the file names none, such as Mbps
    #[arg(long, value_parser = unit)]
    unit: Option<Unit>,
    /// The decimal mark of numbers such as 1,500 and 1.500
    #[arg(long, value_enum)]
    decimal_mark: Option<Mark>,
    /// The sheet of a workbook that holds the network
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// How to use every edge, whatever the file says
    #[arg(long, value_enum)]
    direction: Option<EdgeUse>,
    /// The file's encoding, such as GBK, Shift_JIS or windows-1251, in place of a guess
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum EdgeUse {
    /// One link, from the edge's first node to its second
    OneWay,
    /// Two opposite links, each of full capacity
    BothWays,
    /// Two opposite links that draw on one capacity: an undirected edge
    Shared,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Mark {
    Point,
    Comma,
}

fn filler(text: &str) -> Result<Filler, &'static str> {
    let amount = Amount::read(text).filter(|amount| amount.is_valid());
    let median = text
        .eq_ignore_ascii_case("median")
        .then_some(Filler::Median);
    (amount.map(Filler::Amount).or(median))
        .ok_or("give median, or a number such as 0, 100 or 1Gbps")
}

fn cost(text: &str) -> Result<f64, &'static str> {
    formats::amount(text).ok_or("give a number such as 0, 4 or 2.5")
}

fn unit(text: &str) -> Result<Unit, &'static str> {
    Unit::named(text).ok_or("give a unit such as bit/s, Mbps or GB/s")
}

impl Input {
    /// The network, which may lack sessions. Notices go to standard error.
    pub fn draft(&self) -> Outcome<Draft> {
        self.read(self.choices()?)
    }

    /// The network, ready for a command whose answer does not depend on costs.
    pub fn scenario(&self) -> Outcome<Scenario> {
        let mut choices = self.choices()?;
        choices.missing_cost.get_or_insert(Link::DEFAULT_COST);
        self.solvable(self.read(choices)?)
    }

    /// The network, ready for a command whose answer depends on every link's cost.
    pub fn scenario_with_costs(&self) -> Outcome<Scenario> {
        self.solvable(self.draft()?)
    }

    fn read(&self, choices: Choices) -> Outcome<Draft> {
        let mut draft = self.open(&choices).map_err(|cause| self.blame(&cause))?;
        draft.unit = draft.unit.or(self.unit.map(|unit| unit.to_string()));
        if choices.skips_sessions && !std::mem::take(&mut draft.sessions).is_empty() {
            let flag = if self.sessions.is_empty() {
                "--random-sessions"
            } else {
                "--session"
            };
            eprintln!("note: {flag} replaces the network's own sessions.");
        }
        for text in &self.sessions {
            add_session(text, &mut draft)
                .map_err(|cause| self.blame(&format!("--session {text}: {cause}")))?;
        }
        if let Some(text) = &self.random_sessions {
            draw_sessions(text, self.seed.unwrap_or(1), &mut draft)
                .map_err(|cause| self.blame(&format!("--random-sessions {text}: {cause}")))?;
        }
        Ok(draft)
    }

    fn solvable(&self, draft: Draft) -> Outcome<Scenario> {
        let explain = |error| match error {
            NetworkError::NoSession => {
                format!(
                    "the network has no session; add one with --session {SESSION_FORM}, or many with --demands FILE or --random-sessions N:RECEIVERS"
                )
            }
            NetworkError::Unreachable { .. } => {
                format!("{error}; links are directed, so check which way they point")
            }
            _ => error.to_string(),
        };
        Ok(Scenario::new(draft).map_err(|error| self.blame(&explain(error)))?)
    }

    fn choices(&self) -> Outcome<Choices> {
        let demands = |path: &PathBuf| {
            let bytes =
                bytes(path).map_err(|error| blame(path, &format!("cannot be read: {error}")));
            bytes.map(|bytes| DemandsFile {
                name: path.display().to_string(),
                bytes: bytes.into(),
            })
        };
        Ok(Choices {
            demands: self.demands.as_ref().map(demands).transpose()?,
            capacity: self.capacity.clone(),
            missing_capacity: self.missing_capacity,
            missing_cost: self.missing_cost,
            unit: self.unit,
            decimal_mark: self.decimal_mark.map(|mark| match mark {
                Mark::Point => '.',
                Mark::Comma => ',',
            }),
            sheet: self.sheet.clone(),
            skips_sessions: !self.sessions.is_empty() || self.random_sessions.is_some(),
            direction: self.direction.map(|ways| match ways {
                EdgeUse::OneWay => Direction::OneWay,
                EdgeUse::BothWays => Direction::BothWays,
                EdgeUse::Shared => Direction::Shared,
            }),
            encoding: self.encoding.clone(),
        })
    }

    fn blame(&self, cause: &str) -> String {
        blame(&self.scenario, cause)
    }

    fn open(&self, choices: &Choices) -> Result<Draft, String> {
        let is_for_file = self.capacity.is_some()
            || self.encoding.is_some() && self.demands.is_none()
            || choices.direction == Some(Direction::BothWays);
        let bytes = match self.scenario.to_str().and_then(presets::preset) {
            Some(_) if is_for_file => {
                return Err(
                    "--capacity, --direction both-ways and --encoding are for files, not presets"
                        .into(),
                );
            }
            Some(preset) => preset.to_json().into(),
            None => read(&self.scenario, "preset", &presets::KEYS)?,
        };
        let stem = self
            .scenario
            .file_stem()
            .filter(|_| !is_standard_input(&self.scenario));
        let name = stem.map_or("Network".into(), |stem| stem.to_string_lossy());
        let opened = formats::open_with(&bytes, &name, choices).map_err(with_remedy)?;
        for notice in &opened.notices {
            eprintln!("note: {}", printable(&notice.to_string()));
        }
        if opened.reading.encoding.is_some() && self.encoding.is_none() {
            eprintln!("note: --encoding NAME overrides the guess.");
        }
        Ok(opened.draft)
    }
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// `cause`, after the name of the file that it is about.
pub fn blame(path: &Path, cause: &str) -> String {
    if is_standard_input(path) {
        format!("standard input: {cause}")
    } else {
        format!("{}: {cause}", path.display())
    }
}

/// The bytes of a file, in whose place one of the `built_in` things of this `kind` may be named.
pub fn read(path: &Path, kind: &str, built_in: &[&str]) -> Result<Vec<u8>, String> {
    bytes(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => format!(
            "no such file or {kind}; the {kind}s are {}",
            built_in.join(", ")
        ),
        ErrorKind::IsADirectory => "this is a folder; name a file in it".into(),
        _ => format!("cannot be read: {error}"),
    })
}

/// One byte over the limit is enough to refuse even an endless stream.
fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if is_standard_input(path) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path)?)
    };
    let mut bytes = Vec::new();
    source
        .take(limits::BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The error, and the flag that settles its question.
pub fn with_remedy(error: FormatError) -> String {
    let remedy = match &error.question {
        None => return error.to_string(),
        Some(Question::Capacity(names)) if names.is_empty() => {
            "give --missing-capacity NUMBER, or --capacity none to make them all 1"
        }
        Some(Question::Capacity(_)) => {
            "choose with --capacity NAME, or --capacity none to make them all 1"
        }
        Some(Question::MissingCapacity { has_median: true }) => {
            "give --missing-capacity NUMBER (0 drops such edges) or --missing-capacity median"
        }
        Some(Question::MissingCapacity { has_median: false }) => {
            "give --missing-capacity NUMBER, or --capacity none to make them all 1"
        }
        Some(Question::MissingCost) => "give --missing-cost NUMBER",
        Some(Question::Unit) => {
            "--unit names the unit of the file's bare numbers, as in --unit Mbps"
        }
        Some(Question::DecimalMark) => "give --decimal-mark point or --decimal-mark comma",
        Some(Question::Sheet(_)) => "choose with --sheet NAME",
        Some(Question::Sessions) => "--session gives sessions in place of the file's",
    };
    format!("{error}; {remedy}")
}
