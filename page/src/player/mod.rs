//! What all runs share: the [`Run`] trait, settings, jobs, scenes and questions.
//! Only [`ui`] knows the browser.

mod arithmetic;
pub mod common;
mod export;
mod facts;
mod job;
mod lens;
mod moves;
mod optimum;
mod photo;
mod pointer;
pub mod priced;
mod question;
mod run;
mod scene;
mod setting;
mod state;
mod story;
#[cfg(target_arch = "wasm32")]
pub mod ui;
mod word;

pub use export::{Cell, Rows};
pub use facts::{Fact, Facts};
pub use job::{AnyJob, Attempt, Clock, Either, Job, NoJob, Problem, Slice, Slicer, Status};
pub use lens::{look_through, shown_cut};
pub use moves::Move;
pub use optimum::{Optimum, Routing, Survey};
pub use photo::Photo;
pub use pointer::Pointer;
pub use question::{Answer, Expected, Question, Verdict};
pub use run::{AnyRun, Examiner, Exercise, Material, Results, Run, View};
pub use scene::{CodeLine, Gauge, Headline, LinkTable, Scene, Term, Tile, Zone};
pub use setting::{AnySetting, Change, Origin, Role, Setting, Settings};
pub use state::{Action, Notice, Quiz, State};
pub use story::{LAST, Story, Stride, WORKSHEET};
pub(crate) use word::choice;
pub use word::{Choice, Word, toggle};
