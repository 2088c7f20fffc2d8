//! The `code` command.

use super::input::{blame, read};
use super::terminal::{self, printable};
use super::{Outcome, progress, table};
use crate::coding::Field;
use crate::coding::board::{self, Finding, Inquiry, Mixes, Puzzle, Vector};
use crate::figures::names::cut_reason;
use crate::formats::puzzle;
use crate::numbers::count;
use crate::say;
use serde_json::json;
use std::path::PathBuf;
use std::rc::Rc;

/// The mixes that a search tries before it gives up: about a minute's work.
pub const MOST_TRIES: usize = 30_000_000;
const TRIES_A_REPORT: usize = 1000;

#[derive(clap::Args)]
pub struct Arguments {
    /// A puzzle file, - for standard input, or a built-in puzzle such as fano
    puzzle: PathBuf,
    /// The field's size, in place of the puzzle's: 2, 3, 4, 5 or 7
    #[arg(long, value_name = "Q", value_parser = field)]
    field: Option<Field>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

fn field(order: &str) -> Result<Field, String> {
    let field = order.parse().ok().and_then(Field::small);
    field.ok_or_else(|| format!("choose one of {:?}", Field::SMALL.map(Field::order)))
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let puzzle = Rc::new(self.open().map_err(|cause| blame(&self.puzzle, &cause))?);
        let finding = search(&puzzle)?;
        if self.json {
            return terminal::json(&report(&puzzle, &finding));
        }
        Ok(match &finding {
            Finding::Possible { code, .. } => listing(&puzzle, code),
            Finding::Cut(cut) => printable(&cut_reason(&puzzle, cut).to_string()),
            Finding::NoCode => say!(puzzle_no_code, field = puzzle.field()).to_string(),
        })
    }

    fn open(&self) -> Result<Puzzle, String> {
        let puzzle = match self.puzzle.to_str().and_then(board::built_in) {
            Some(puzzle) => puzzle,
            None => {
                let keys: Vec<_> = board::built_in_keys().map(|entry| entry.1).collect();
                let bytes = read(&self.puzzle, "puzzle", &keys)?;
                let (puzzle, notices) = puzzle::open(&bytes).map_err(|it| it.to_string())?;
                for notice in notices {
                    eprintln!("note: {}", printable(&notice.to_string()));
                }
                puzzle
            }
        };
        if puzzle.receivers().is_empty() {
            return Err(say!(puzzle_no_wants).to_string());
        }
        let field = self.field.unwrap_or(puzzle.field());
        puzzle.over(field).map_err(|error| error.to_string())
    }
}

fn search(puzzle: &Rc<Puzzle>) -> Result<Finding, String> {
    let mut inquiry = Inquiry::new(puzzle.clone(), &Mixes::new());
    let finding = progress::with_bar(None, |watch| {
        (0..MOST_TRIES).find_map(|tries| {
            if tries % TRIES_A_REPORT == 0 {
                watch(inquiry.share_done());
            }
            inquiry.step()
        })
    });
    finding.ok_or_else(|| {
        let tries = count(MOST_TRIES);
        format!("undecided: {tries} tries found no code and did not rule one out; fix some links with \"carries\"")
    })
}

fn report(puzzle: &Puzzle, finding: &Finding) -> serde_json::Value {
    let symbols = puzzle.symbols();
    let mut report = json!({
        "solvable": matches!(finding, Finding::Possible { .. }),
        "field": puzzle.field().order(),
        "symbols": symbols,
    });
    match finding {
        Finding::Possible { code, .. } => {
            report["code"] = code.iter().map(|it| &it[..symbols.len()]).collect();
        }
        Finding::Cut(cut) => report["cut"] = cut.links.iter().map(|it| it.number()).collect(),
        Finding::NoCode => {}
    }
    report
}

fn listing(puzzle: &Puzzle, code: &[Vector]) -> String {
    let mut rows = vec![["link", "from", "to", "carries"].map(String::from).into()];
    for ((link, vector), number) in puzzle.file().links.iter().zip(code).zip(1..) {
        let [from, to] = [&link.from, &link.to].map(|name| terminal::name(name));
        let formula = printable(&puzzle.formula(vector));
        rows.push(vec![format!("{number}"), from, to, formula]);
    }
    format!("A code over {}:\n\n{}", puzzle.field(), table::align(rows))
}
