//! What all runs share: the [`Run`] trait, settings, jobs, scenes and questions.
//! Only [`ui`] knows the browser.

mod arithmetic;
mod chosen;
pub mod common;
mod export;
mod facts;
mod job;
mod lens;
pub mod math;
mod moves;
mod optimum;
mod pace;
mod param;
mod photo;
mod pointer;
pub mod priced;
mod puzzle;
mod question;
mod run;
mod scene;
mod setting;
mod state;
mod story;
#[cfg(target_arch = "wasm32")]
pub mod ui;

pub use export::{Cell, Rows};
pub use facts::{Fact, Facts};
pub use job::{AnyJob, Clock, Either, Fallible, Job, NoJob, Problem, Slice, Slicer, Status};
pub use lens::{look_through, shown_cut};
pub use moves::Move;
pub use optimum::{Optima, OptimumJob, RoutingJob};
pub(crate) use param::choice;
pub use param::{Choice, Param, toggle};
pub use photo::Photo;
pub use pointer::Pointer;
pub use puzzle::PuzzleSource;
pub use question::{Answer, Expected, Question, Verdict};
pub use run::{AnyRun, Exercise, ExerciseGenerator, InputKind, Results, Run, View};
pub use scene::{
    CodeLine, Comparison, Gauge, Headline, LinkTable, Scene, Standing, Term, Tile, Zone,
};
pub use setting::{AnySetting, Change, Origin, Role, Setting, Settings};
pub use state::{Action, Notice, Quiz, State};
pub use story::{LAST, Story, Stride, WORKSHEET};
