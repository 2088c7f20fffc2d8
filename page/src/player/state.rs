//! What the player shows, and the reducer that changes it.

use super::common::{DETAILS, LENS, LINK, Lens, PREDICT, PUZZLE, Region, is_cosmetic};
use super::{
    Change, InputKind, Param, Photo, Problem, PuzzleSource, Role, Setting, Settings, Verdict, View,
    toggle,
};
use butterfly_lab::figures::names::network_name;
use butterfly_lab::network::{Draft, LinkId, NetworkError, Scenario, presets};
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// Above this many steps a second, no one can read a step.
const READABLE_SPEED: f64 = 2.0;

/// A message above the picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub is_error: bool,
    pub title: Phrase,
    pub lines: Vec<String>,
}

impl Notice {
    /// An error with nothing more to say.
    pub fn error(title: Phrase) -> Self {
        Self {
            is_error: true,
            title,
            lines: Vec::new(),
        }
    }
}

/// A question that the player has stopped for.
#[derive(Clone, Debug, PartialEq)]
pub struct Quiz {
    /// The step that will reveal the answer.
    pub step: usize,
    pub chosen: Vec<LinkId>,
    pub verdict: Option<Verdict>,
}

/// Something that the user does in a run.
#[derive(Clone, Debug)]
pub enum Action {
    Adjust(Change),
    Open(View),
    /// Opens a run on something in the current step, with a way back.
    Enter(View),
    /// Goes back to that step.
    Return,
    /// Opens the preset with this key.
    Preset(&'static str),
    /// Starts on a puzzle.
    Puzzle(PuzzleSource),
    /// Sends the reader's own picture, or the built-in one again.
    Photo(Option<Photo>),
    /// Goes to a step, and stops playing.
    Seek(usize),
    /// Goes to a step, and plays on.
    Tick(usize),
    Play(bool),
    /// Fixes the steps a second, or leaves them to Play.
    Speed(Option<f64>),
    /// The steps a second that Play chooses at this point.
    Pace(f64),
    Hover(Option<LinkId>),
    /// Stops for the question that this step answers.
    Ask(usize),
    Choose(LinkId),
    Answer(Verdict),
    /// Shows an error above whatever notice there is.
    Warn(Phrase),
    Dismiss,
    /// Several things as one.
    All(Vec<Action>),
}

impl From<Change> for Action {
    fn from(change: Change) -> Self {
        Self::Adjust(change)
    }
}

impl<const N: usize> From<[Change; N]> for Action {
    fn from(changes: [Change; N]) -> Self {
        Self::All(changes.map(Self::Adjust).into())
    }
}

/// All that a run's screen depends on, apart from its results.
#[derive(Clone, Debug)]
pub struct State {
    pub settings: Settings,
    pub network: Rc<Draft>,
    /// The network ready to be solved, or what it lacks.
    pub scenario: Result<Rc<Scenario>, NetworkError>,
    pub preset: Option<&'static str>,
    /// The reader's own picture.
    pub photo: Option<Photo>,
    /// Counts the moves that the browser's Back button undoes.
    pub visits: usize,
    /// Counts the networks opened, as opposed to edited.
    pub openings: usize,
    pub playing: bool,
    /// The step at which play began.
    pub played_from: usize,
    /// The steps a second, if the reader has fixed them.
    pub speed: Option<f64>,
    pub pace: f64,
    /// Whether the run is the page's opening, which lasts until the reader asks for anything else.
    pub is_opening: bool,
    pub reduced_motion: bool,
    pub hover: Option<LinkId>,
    pub quiz: Option<Quiz>,
    pub notice: Option<Notice>,
    /// In a lesson, the regions that it shows.
    pub regions: Option<Vec<Region>>,
    /// In a lesson, the claims that its task asks the reader to make true.
    pub task: Vec<String>,
}

impl State {
    /// The first preset, with these `settings`.
    pub fn new(settings: Settings) -> Self {
        let network = presets::first();
        Self {
            settings,
            scenario: Scenario::new(network.clone()).map(Rc::new),
            preset: presets::key_of(&network),
            network: Rc::new(network),
            photo: None,
            visits: 0,
            openings: 0,
            playing: false,
            played_from: 0,
            speed: None,
            pace: 1.0,
            is_opening: false,
            reduced_motion: false,
            hover: None,
            quiz: None,
            notice: None,
            regions: None,
            task: Vec::new(),
        }
    }

    /// The value of `setting`.
    pub fn get<T: Param>(&self, setting: &Setting<T>) -> T {
        self.settings.get(setting)
    }

    /// The network for a job, if it can be solved.
    pub fn problem(&self) -> Option<Problem> {
        self.scenario.clone().ok().map(Problem)
    }

    /// Whether the paper's symbols and raw values show. A lesson's text speaks of the plain screen.
    pub fn has_details(&self) -> bool {
        self.regions.is_none() && self.get(&DETAILS)
    }

    /// The link that the reader points at or has selected.
    pub fn chosen_link(&self) -> Option<LinkId> {
        self.hover.or(self.get(&LINK))
    }

    /// The network in the picture.
    pub fn drawn(&self) -> Rc<Draft> {
        let own = self.settings.view.own_network(self);
        own.unwrap_or_else(|| self.network.clone())
    }

    /// The puzzle on the screen.
    pub fn puzzle(&self) -> Option<PuzzleSource> {
        let is_shown = self.settings.view.input_kind() == InputKind::Puzzle;
        self.get(&PUZZLE).filter(|_| is_shown)
    }

    /// Whether a lesson's task is about a fact whose name starts with `name`.
    pub fn is_asked_for(&self, name: &str) -> bool {
        let mut words = self.task.iter().flat_map(|claim| claim.split(' '));
        words.any(|word| word.starts_with(name))
    }

    /// What the run is about: its network, or itself if it has none.
    pub fn subject(&self) -> String {
        let view = self.settings.view;
        if view.input_kind().is_network() {
            network_name(&self.drawn())
        } else {
            view.title().to_string()
        }
    }

    /// Whether `region` is on the screen.
    pub fn shows(&self, region: Region) -> bool {
        let waits = self.is_opening && region == Region::Tab;
        !waits && self.regions.iter().all(|shown| shown.contains(&region))
    }

    /// How fast play goes.
    pub fn steps_a_second(&self) -> f64 {
        self.speed.unwrap_or(self.pace)
    }

    /// Whether the picture keeps one meaning, as steps pass too quickly or motion is unwelcome.
    pub fn is_calm(&self) -> bool {
        self.playing && (self.steps_a_second() > READABLE_SPEED || self.reduced_motion)
    }

    /// What the links show. A lens that this run lacks gives way to the step's own number.
    pub fn lens(&self) -> Lens {
        let lens = self.get(&LENS);
        let view = self.settings.view;
        if (lens.is_general() && view.input_kind() == InputKind::Scenario)
            || view.lenses().contains(&lens)
        {
            lens
        } else {
            Lens::Step
        }
    }

    /// Does what `action` says.
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Adjust(change) => self.adjust(change),
            Action::Open(view) if view == self.settings.view => {}
            Action::Open(view) => self.visit(|settings| settings.open(view)),
            Action::Enter(view) => self.visit(|settings| settings.enter(view)),
            Action::Return => self.visit(Settings::leave),
            Action::Preset(key) => {
                if let Some(preset) = presets::preset(key) {
                    self.open(Rc::new(Draft::clone(&preset)));
                }
            }
            Action::Puzzle(puzzle) => self.visit(|settings| {
                settings.reset(&[Role::NetworkInput, Role::Selection, Role::Tab]);
                settings.apply(PUZZLE.to(Some(puzzle)));
                settings.step = settings.view.first_step();
            }),
            Action::Photo(photo) => {
                self.photo = photo;
                self.notice = None;
            }
            Action::Seek(step) => {
                self.playing = false;
                self.is_opening = false;
                self.apply(Action::Tick(step));
            }
            Action::Tick(step) => {
                self.settings.step = step;
                self.quiz = None;
            }
            Action::Play(playing) => {
                self.playing = playing;
                self.played_from = self.settings.step;
            }
            Action::Pace(pace) => self.pace = pace,
            Action::Speed(speed) => self.speed = speed,
            Action::Hover(link) => self.hover = link.fitted(&self.network),
            Action::Ask(step) => {
                self.playing = false;
                self.quiz = Some(Quiz {
                    step,
                    chosen: Vec::new(),
                    verdict: None,
                });
            }
            Action::Choose(link) => {
                if let Some(quiz) = &mut self.quiz {
                    toggle(&mut quiz.chosen, link);
                }
            }
            Action::Answer(verdict) => {
                if let Some(quiz) = &mut self.quiz {
                    self.settings.step = quiz.step;
                    quiz.verdict = Some(verdict);
                }
            }
            Action::Warn(title) => self.warn(title),
            Action::Dismiss => self.notice = None,
            Action::All(actions) => actions.into_iter().for_each(|action| self.apply(action)),
        }
    }

    /// Shows another version of the current network.
    pub fn replace(&mut self, network: Rc<Draft>) {
        if network != self.network {
            let before = self.clone();
            self.scenario = Scenario::new(Draft::clone(&network)).map(Rc::new);
            self.preset = presets::key_of(&network);
            self.network = network;
            self.forget_lapsed(&before);
        }
        self.settings.fit(&self.network);
        self.calm_down();
    }

    /// Shows another network, and keeps the settings.
    pub fn switch_to(&mut self, network: Rc<Draft>) {
        self.openings += usize::from(network != self.network);
        self.replace(network);
    }

    /// Shows another network, without the settings that were about the one before.
    pub fn open(&mut self, network: Rc<Draft>) {
        self.settings.reset(&[Role::NetworkInput, Role::Selection]);
        self.settings.origin = None;
        self.switch_to(network);
        self.visits += 1;
    }

    fn visit(&mut self, go: impl FnOnce(&mut Settings)) {
        go(&mut self.settings);
        self.visits += 1;
        self.calm_down();
    }

    fn adjust(&mut self, change: Change) {
        let keeps_question = matches!(
            change.setting.role(),
            Role::Look | Role::Tab | Role::Display
        );
        // The opening has a slider of its own, and can be read in any language.
        self.is_opening &=
            change.setting.role() == Role::Input || is_cosmetic(change.setting.name());
        let before = self.clone();
        self.settings.apply(change);
        self.forget_lapsed(&before);
        self.settings.fit(&self.network);
        if !keeps_question || !self.get(&PREDICT) {
            self.quiz = None;
        }
    }

    /// Forgets the settings that would now mean something else than `before`.
    fn forget_lapsed(&mut self, before: &Self) {
        for change in before.settings.changes() {
            if let Some(reset) = change.setting.lapse(before, self) {
                self.settings.apply(reset);
            }
        }
    }

    /// Stops playing, and puts away whatever is passing: a question, a notice, a hover.
    pub fn calm_down(&mut self) {
        self.playing = false;
        self.is_opening = false;
        self.hover = None;
        self.quiz = None;
        self.notice = None;
    }

    fn warn(&mut self, title: Phrase) {
        let mut notice = Notice::error(title);
        if let Some(earlier) = self.notice.take().filter(|old| old.title != notice.title) {
            notice.lines.push(earlier.title.to_string());
            notice.lines.extend(earlier.lines);
        }
        self.notice = Some(notice);
    }
}
