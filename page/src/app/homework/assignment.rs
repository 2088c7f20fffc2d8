//! What a lecturer sets, and the tasks that it becomes for one student.

use crate::app::{PUZZLE_VIEW, RUNS};
use crate::player::common::Region;
use crate::player::{Action, Param, PuzzleSource, Question, Results, Settings, State, Story, View};
use butterfly_lab::figures::names::listed;
use butterfly_lab::random::Random;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

const VERSION: &str = "1";
/// An evening's work at most.
pub const MOST_QUESTIONS: usize = 50;

/// The runs that can set questions.
pub fn topics() -> Vec<View> {
    let runs = RUNS.iter().copied();
    runs.filter(|run| run.exercises().is_some()).collect()
}

/// So many questions on some topics, which take turns.
#[derive(Clone, Debug, PartialEq)]
pub struct Assignment {
    topics: Vec<View>,
    questions: usize,
    /// Tells it from other assignments on the same topics.
    pub seed: u32,
    /// The one that all questions on puzzles are about.
    pub puzzle: Option<PuzzleSource>,
}

/// An assignment as a link opens it.
#[derive(Clone, Debug, PartialEq)]
pub struct Homework {
    pub assignment: Assignment,
    /// The seed of one student's numbers, if the link fixes it.
    pub student: Option<u32>,
}

/// What one question is asked about.
#[derive(Clone, Debug)]
pub struct Task {
    /// A run with the student's own numbers.
    pub state: State,
    sheet_seed: u32,
    /// The place on the run's worksheet, counted round and round.
    place: usize,
}

impl Assignment {
    /// The assignment, or why there can be none.
    pub fn new(topics: Vec<View>, questions: usize, seed: u32) -> Result<Self, Phrase> {
        if topics.is_empty() {
            return Err(say!(homework_no_topic));
        }
        if !(1..=MOST_QUESTIONS).contains(&questions) {
            return Err(say!(homework_count, limit = MOST_QUESTIONS));
        }
        Ok(Self {
            topics,
            questions,
            seed,
            puzzle: None,
        })
    }

    /// The same with its questions on puzzles about this one, if that gives any.
    pub fn about(mut self, puzzle: Option<PuzzleSource>) -> Result<Self, Phrase> {
        let place = self.topics.iter().position(|&topic| topic == PUZZLE_VIEW);
        self.puzzle = place.and(puzzle);
        let Some(task) = place
            .filter(|_| self.puzzle.is_some())
            .map(|it| self.task(0, it))
        else {
            return Ok(self);
        };
        let results = Results {
            state: &task.state,
            main: None,
            reference: None,
        };
        let question = results.story().and_then(|story| task.question(&*story));
        question.map(|_| self).ok_or(say!(puzzles_no_questions))
    }

    /// Its version, questions, seed and topics: `1.8.4821.fptas,line`. A puzzle may follow.
    pub fn to_param(&self) -> String {
        let names: Vec<_> = self.topics.iter().map(|topic| topic.name()).collect();
        let puzzle = self.puzzle.as_ref().map(|it| format!(".{}", it.to_param()));
        format!(
            "{VERSION}.{}.{}.{}{}",
            self.questions,
            self.seed,
            names.join(","),
            puzzle.unwrap_or_default()
        )
    }

    /// Undoes [`Self::to_param`].
    pub fn read(param: &str) -> Result<Self, Phrase> {
        let damaged = || say!(invalid_word, name = "homework", value = param);
        let (questions, seed, names, puzzle) = match param.split('.').collect::<Vec<_>>()[..] {
            [VERSION, questions, seed, names] => (questions, seed, names, None),
            [VERSION, questions, seed, names, puzzle] => (questions, seed, names, Some(puzzle)),
            [version, _, ..] if version != VERSION && u32::read(version).is_some() => {
                return Err(say!(address_version, version = version));
            }
            _ => return Err(damaged()),
        };
        let open = |it| PuzzleSource::read(it).ok_or_else(|| PuzzleSource::refusal("homework", it));
        let topic = |name| {
            let found = topics().into_iter().find(|topic| topic.name() == name);
            found.ok_or_else(|| say!(homework_unknown_topic, name = name))
        };
        Self::new(
            names.split(',').map(topic).collect::<Result<_, _>>()?,
            usize::read(questions).ok_or_else(damaged)?,
            u32::read(seed).ok_or_else(damaged)?,
        )?
        .about(puzzle.map(open).transpose()?)
    }

    /// How many questions it has.
    pub fn questions(&self) -> usize {
        self.questions
    }

    /// What its questions are about.
    pub fn topics(&self) -> &[View] {
        &self.topics
    }

    /// What the question at `index` is about.
    pub fn topic(&self, index: usize) -> View {
        self.topics[index % self.topics.len()]
    }

    /// Its topics in words.
    pub fn title(&self) -> Phrase {
        let asked = self.topics.iter().take(self.questions);
        let titles = asked.map(|topic| topic.title().to_string());
        say!(homework_title, topics = listed(titles))
    }

    /// The task at `index` for the `student` with this seed.
    pub fn task(&self, student: u32, index: usize) -> Task {
        let seed = u64::from(self.seed) << 32 | u64::from(student);
        let mut random = Random::stream(seed, 1 + index as u64);
        let view = self.topic(index);
        let mut state = State::new(Settings::new(view));
        state.regions = Some(vec![Region::Legend]);
        if let Some(exercise) = view.exercises().map(|draw| draw(&mut random)) {
            state.replace(Rc::new(exercise.network));
            for change in exercise.changes {
                state.settings.apply(change);
            }
        }
        if let Some(puzzle) = self.puzzle.clone().filter(|_| view == PUZZLE_VIEW) {
            state.apply(Action::Puzzle(puzzle));
        }
        // A worksheet's kinds of question take turns, so a topic's next task takes the next place.
        let first_place = Random::new(seed).below(MOST_QUESTIONS);
        Task {
            state,
            sheet_seed: random.below(1 << 30) as u32,
            place: first_place + index / self.topics.len(),
        }
    }
}

impl Homework {
    /// From the values of a link's `homework` and `student`.
    pub fn read(assignment: &str, student: Option<&str>) -> Result<Self, Phrase> {
        let seed = |param| {
            u32::read(param).ok_or_else(|| say!(invalid_word, name = "student", value = param))
        };
        Ok(Self {
            assignment: Assignment::read(assignment)?,
            student: student.map(seed).transpose()?,
        })
    }
}

impl Task {
    /// Its question, once its run has become a `story`.
    pub fn question(&self, story: &dyn Story) -> Option<Question> {
        let sheet = story.worksheet(self.sheet_seed);
        sheet.get(self.place.checked_rem(sheet.len())?).cloned()
    }
}
