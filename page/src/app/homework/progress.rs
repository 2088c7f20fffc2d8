//! How far a student has come, as a course system or the browser keeps it.

use crate::player::Param;

const VERSION: &str = "1";

/// A student's seed and marks.
#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    pub student: u32,
    /// Whether each question so far was answered rightly.
    pub marks: Vec<bool>,
}

impl Progress {
    /// Nothing done yet.
    pub fn new(student: u32) -> Self {
        Self {
            student,
            marks: Vec::new(),
        }
    }

    /// Its version, the seed, and a digit for each mark: `1.70412.1101`.
    pub fn to_param(&self) -> String {
        let marks: String = self.marks.iter().map(Param::to_param).collect();
        format!("{VERSION}.{}.{marks}", self.student)
    }

    /// Undoes [`Self::to_param`], for an assignment of so many `questions`.
    pub fn read(param: &str, questions: usize) -> Option<Self> {
        let [VERSION, student, marks] = param.split('.').collect::<Vec<_>>()[..] else {
            return None;
        };
        let mark = |digit: char| digit.to_digit(2).map(|digit| digit == 1);
        Some(Self {
            student: u32::read(student)?,
            marks: marks.chars().map(mark).collect::<Option<_>>()?,
        })
        .filter(|progress| progress.marks.len() <= questions)
    }

    /// The number of right answers.
    pub fn right(&self) -> usize {
        self.marks.iter().filter(|&&mark| mark).count()
    }

    /// The right answers as a whole percentage of so many `questions`.
    pub fn score(&self, questions: usize) -> usize {
        (100 * self.right() + questions / 2) / questions
    }
}
