//! The page's state, and the one reducer that changes it.

use super::address::{self, Address, Pair};
use super::editor::{Edit, Editor, History};
use super::homework::{Assignment, Homework};
use super::lessons::{Lesson, Page, Reading, is_lesson_file};
use super::{Authoring, FIRST_VIEW, Import};
use crate::player::common::{LINK, NODE, SESSION};
use crate::player::{self, InputKind, Notice, Photo, PuzzleSource, Role, Settings, State};
use butterfly_lab::coding::board::Puzzle;
use butterfly_lab::figures::names::network_name;
use butterfly_lab::formats::{Choices, DemandsFile, holds_demands, puzzle};
use butterfly_lab::network::{Draft, SessionId, presets};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::collections::BTreeSet;
use std::rc::Rc;

/// What lies over the view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Overlay {
    New,
    Open,
    Lessons,
    Puzzles,
    Share,
    Display,
    Help,
    Worksheet,
    Slides,
    /// The dialog in which homework is set.
    Assign,
    /// The editor of the user's lesson at this index.
    Write(usize),
}

impl Overlay {
    /// Whether it takes the view's place.
    pub fn is_sheet(self) -> bool {
        matches!(self, Self::Worksheet | Self::Slides)
    }
}

/// Something that the user does.
#[derive(Clone, Debug)]
pub enum Action {
    /// Something within the run.
    Player(player::Action),
    /// Opens an empty network.
    New,
    /// Opens one of the user's networks.
    Open(Rc<Draft>),
    OpenFile {
        name: String,
        bytes: Vec<u8>,
    },
    /// Gives the current network the demands in a file.
    OpenDemands {
        name: String,
        bytes: Vec<u8>,
    },
    /// Reads the file that was just opened with other choices.
    Reread(Choices),
    DismissImport,
    /// Goes to what the names and values of an address describe.
    Visit(Vec<Pair>),
    /// Goes to a page of a lesson.
    Read(Reading),
    /// Goes to another scene, and keeps the lesson's page open.
    Explore(Vec<Pair>),
    LeaveLesson,
    /// Starts on a puzzle.
    OpenPuzzle(PuzzleSource),
    /// Removes a puzzle from the user's own.
    ForgetPuzzle(Rc<Puzzle>),
    /// Marks the lesson or the puzzle with this record as finished.
    Finish(String),
    /// Something with the user's own lessons.
    Author(Authoring),
    /// Opens homework, or leaves it.
    Sit(Option<Homework>),
    /// Sets up homework, to be passed on.
    Assign(Assignment),
    Edit(Edit),
    Undo,
    Redo,
    /// Removes the current network from the user's own.
    Forget,
    Show(Option<Overlay>),
    /// Shows the opening, playing or still.
    Greet(bool),
    /// Several things as one.
    All(Vec<Action>),
}

impl<T: Into<player::Action>> From<T> for Action {
    fn from(action: T) -> Self {
        Self::Player(action.into())
    }
}

/// All that the page shows, apart from what the workers send.
#[derive(Clone, Debug)]
pub struct App {
    pub state: State,
    /// The user's own networks, which the browser keeps.
    pub own_networks: Vec<Rc<Draft>>,
    /// Whether the next edit replaces the current one among the user's networks. It does not where edits
    /// or a file have only led to the same content as an item that was there before.
    pub edits_in_place: bool,
    pub history: History,
    /// The file behind the current network, until that is changed.
    pub import: Option<Rc<Import>>,
    pub overlay: Option<Overlay>,
    pub reading: Option<Reading>,
    /// The page of a lesson that was read last.
    pub bookmark: Option<Reading>,
    /// The lessons that the user has written, which the browser keeps.
    pub own_lessons: Vec<Rc<Lesson>>,
    /// The last lesson that came in a link or a hand-out.
    pub guest: Option<Rc<Lesson>>,
    /// The puzzles that the user has set up or opened, which the browser keeps.
    pub own_puzzles: Vec<Rc<Puzzle>>,
    /// Whether the user has made a move, as opposed to opening someone else's position.
    pub has_moved: bool,
    /// The records of the lessons and puzzles that are finished.
    pub finished: BTreeSet<String>,
    /// The homework that takes the whole page.
    pub homework: Option<Homework>,
    /// The homework that was last set up or opened, so that it can be passed on as the same.
    pub assignment: Option<Assignment>,
    /// Whether the ways on are offered: from the opening until the reader goes elsewhere.
    pub offers_ways: bool,
}

impl Default for App {
    fn default() -> Self {
        Self {
            state: State::new(Settings::new(FIRST_VIEW)),
            own_networks: Vec::new(),
            edits_in_place: true,
            history: History::default(),
            import: None,
            overlay: None,
            reading: None,
            bookmark: None,
            own_lessons: Vec::new(),
            guest: None,
            own_puzzles: Vec::new(),
            has_moved: false,
            finished: BTreeSet::new(),
            homework: None,
            assignment: None,
            offers_ways: false,
        }
    }
}

impl App {
    /// Does what `action` says. What cannot be done leaves a notice and no change.
    pub fn apply(&mut self, action: Action) {
        let visits = self.state.visits;
        if let Err(title) = self.try_apply(action) {
            self.state.notice = Some(Notice::error(title));
        }
        self.offers_ways &= self.state.visits == visits;
        self.import
            .take_if(|import| import.network != self.state.network);
        if let Some(homework) = &self.homework {
            self.assignment = Some(homework.assignment.clone());
        }
        // A lesson's choice of regions is about the run that it shows.
        let page = self.reading.as_ref().map(Reading::page);
        let page = page.filter(|page| page.view() == self.state.settings.view);
        self.state.regions = page.map(|page| page.regions.clone());
        self.state.task = page.map(Page::task).unwrap_or_default();
    }

    /// The user's own picture, if the run or the open lesson shows it.
    pub fn shown_photo(&self) -> Option<&Photo> {
        let pages = self.reading.iter().flat_map(|it| &it.lesson.pages);
        let mut views = pages.map(Page::view).chain([self.state.settings.view]);
        let is_shown = views.any(|view| view.input_kind() == InputKind::Photo);
        self.state.photo.as_ref().filter(|_| is_shown)
    }

    fn try_apply(&mut self, action: Action) -> Result<(), Phrase> {
        match action {
            Action::Player(action) => self.play(action),
            Action::New => {
                let name = say!(open_new_name).to_string();
                self.open(Rc::new(Draft {
                    name,
                    ..Draft::default()
                }));
            }
            Action::Open(network) => self.open(network),
            Action::OpenFile { name, bytes } if is_lesson_file(&bytes) => {
                self.author(Authoring::Open { name, bytes })?;
            }
            Action::OpenFile { name, bytes } if puzzle::recognises(&bytes) => {
                self.open_puzzle_file(&name, &bytes)?;
            }
            Action::OpenFile { name, bytes } if holds_demands(&bytes) => {
                self.open_demands(name, bytes)?
            }
            Action::OpenDemands { name, bytes } => self.open_demands(name, bytes)?,
            Action::OpenFile { name, bytes } => {
                self.open_file(Import::new(&name, bytes.into(), Choices::default())?);
            }
            Action::Reread(choices) => self.reread(choices)?,
            Action::DismissImport => self.import = None,
            Action::Visit(pairs) => self.follow(&pairs)?,
            Action::Read(reading) => self.read(reading)?,
            Action::Explore(pairs) => self.explore(&pairs, &[Role::Display])?,
            Action::LeaveLesson => self.reading = None,
            Action::OpenPuzzle(puzzle) => self.open_puzzle(puzzle),
            Action::ForgetPuzzle(puzzle) => self.own_puzzles.retain(|own| *own != puzzle),
            Action::Finish(record) => drop(self.finished.insert(record)),
            Action::Author(authoring) => self.author(authoring)?,
            Action::Sit(homework) => {
                self.homework = homework;
                self.state.visits += 1;
            }
            Action::Assign(assignment) => self.assignment = Some(assignment),
            Action::Edit(edit) => self.edit(&edit)?,
            Action::Undo => self.travel(History::undo),
            Action::Redo => self.travel(History::redo),
            Action::Forget => {
                self.own_networks.retain(|kept| *kept != self.state.network);
                self.open(Rc::new(presets::first()));
            }
            Action::Show(overlay) => {
                self.overlay = overlay;
                // What is saved or printed is the run itself.
                self.state.is_opening &= matches!(
                    overlay,
                    None | Some(
                        Overlay::Lessons | Overlay::Puzzles | Overlay::Display | Overlay::Help
                    )
                );
                self.state.playing = false;
            }
            Action::Greet(plays) => {
                self.state.is_opening = true;
                self.state.playing = plays;
                self.state.played_from = 0;
                self.state.pace = 1.0;
                self.offers_ways = true;
            }
            Action::All(actions) => actions
                .into_iter()
                .try_for_each(|action| self.try_apply(action))?,
        }
        Ok(())
    }

    /// The edits of one network cannot be undone on another.
    pub(super) fn change_state(&mut self, change: impl FnOnce(&mut State)) {
        let openings = self.state.openings;
        change(&mut self.state);
        if self.state.openings != openings {
            self.history = History::default();
            self.edits_in_place = true;
        }
    }

    fn open(&mut self, network: Rc<Draft>) {
        self.change_state(|state| state.open(network));
        self.edits_in_place = true;
        self.overlay = None;
        if self.state.scenario.is_err() {
            self.state.settings.open(&Editor);
        } else if !self.state.settings.view.input_kind().is_network() {
            self.state.settings.open(FIRST_VIEW);
        }
    }

    fn open_file(&mut self, import: Import) {
        self.open(import.network.clone());
        self.shelve();
        self.import = Some(Rc::new(import));
    }

    /// The network is read again with them: from its file while that is at hand.
    fn open_demands(&mut self, name: String, bytes: Vec<u8>) -> Result<(), Phrase> {
        let demands = Some(DemandsFile {
            name,
            bytes: bytes.into(),
        });
        let network = &self.state.network;
        if let Some(earlier) = self.import.clone() {
            let import = earlier.again(Choices {
                demands,
                ..earlier.choices.clone()
            })?;
            // Sessions that the network had are not lost: it stays among the user's own.
            if network.sessions.is_empty() {
                self.unshelve();
            }
            self.open_file(import);
        } else {
            let (name, file) = (
                format!("{}.json", network.name),
                network.to_json().into_bytes(),
            );
            self.open_file(Import::new(
                &name,
                file.into(),
                Choices {
                    demands,
                    ..Choices::default()
                },
            )?);
        }
        Ok(())
    }

    /// The new reading takes the old one's place among the user's networks.
    fn reread(&mut self, choices: Choices) -> Result<(), Phrase> {
        if let Some(earlier) = self.import.clone() {
            let import = earlier.again(choices)?;
            self.unshelve();
            self.open_file(import);
        }
        Ok(())
    }

    /// An address that names a lesson and no scene of its own opens the lesson's.
    fn follow(&mut self, pairs: &[Pair]) -> Result<(), Phrase> {
        let display = self.state.settings.changes_in(&[Role::Display]);
        let mut address = address::read(pairs, &display)?;
        if let Some(Ok(reading)) = &address.reading
            && !address.has_scene
        {
            address = address::read(&[pairs, &reading.page().scene()].concat(), &display)?;
        }
        let reading = address.reading.take().transpose();
        self.homework = address.homework.take();
        self.visit(address);
        self.reading = reading.clone().unwrap_or_default();
        let lesson = self.reading.as_ref().map(|reading| reading.lesson.clone());
        let guest = lesson.filter(|lesson| lesson.name.is_none());
        self.guest = guest.or(self.guest.take());
        reading.map(drop)
    }

    fn visit(&mut self, address: Address) {
        self.change_state(|state| state.switch_to(Rc::new(address.network)));
        self.state.settings = address.settings;
        self.has_moved = false;
        self.offers_ways = false;
        self.overlay = None;
        if !address.complaints.is_empty() {
            let lines = address.complaints.iter().map(ToString::to_string).collect();
            self.state.notice = Some(Notice {
                lines,
                ..Notice::error(say!(address_ignored))
            });
        }
    }

    fn explore(&mut self, scene: &[Pair], kept: &[Role]) -> Result<(), Phrase> {
        self.visit(address::read(scene, &self.state.settings.changes_in(kept))?);
        self.state.visits += 1;
        Ok(())
    }

    pub(super) fn read(&mut self, reading: Reading) -> Result<(), Phrase> {
        // The reader's own messages travel through the whole lesson.
        let goes_on = self
            .reading
            .as_ref()
            .is_some_and(|open| open.lesson == reading.lesson);
        let kept: &[_] = if goes_on {
            &[Role::Display, Role::Text]
        } else {
            &[Role::Display]
        };
        // A scene that cannot be shown must not bar the way to the pages after it.
        let shown = self.explore(&reading.page().scene(), kept);
        self.overlay = None;
        self.reading = Some(reading.clone());
        self.bookmark = Some(reading);
        shown
    }

    fn edit(&mut self, edit: &Edit) -> Result<(), Phrase> {
        let state = &mut self.state;
        let changed = edit.apply(&state.network);
        let mut changed = changed.map_err(|error| say!(edit_refused, cause = error))?;
        if changed == *state.network {
            return Ok(());
        }
        if state.preset.is_some() && changed.name == state.network.name {
            changed.name = say!(edit_copy, name = network_name(&changed)).to_string();
        }
        // The first edit is a new entry in the browser's history, so Back shows the original.
        state.visits += usize::from(!self.history.can_undo());
        self.history.record(state.network.clone());
        let sessions = state.network.sessions.len();
        if changed.sessions.len() != sessions {
            let added = (changed.sessions.len() > sessions).then_some(SessionId(sessions));
            state.settings.apply(SESSION.to(added));
        }
        if matches!(edit, Edit::DeleteNode(_) | Edit::DeleteLink(_)) {
            // Whatever named a node or a link by its place now names another.
            state.settings.reset(&[Role::NetworkInput]);
            state.settings.apply(NODE.reset());
            state.settings.apply(LINK.reset());
        }
        state.openings += usize::from(*edit == Edit::Arrange);
        self.replace(Rc::new(changed));
        Ok(())
    }

    fn travel(&mut self, go: fn(&mut History, Rc<Draft>) -> Option<Rc<Draft>>) {
        if let Some(network) = go(&mut self.history, self.state.network.clone()) {
            self.replace(network);
        }
    }

    /// Shows another version of the current network, and keeps it in its place.
    fn replace(&mut self, network: Rc<Draft>) {
        self.unshelve();
        self.state.replace(network);
        self.shelve();
    }

    fn unshelve(&mut self) {
        if self.edits_in_place {
            self.own_networks.retain(|kept| *kept != self.state.network);
        }
    }

    fn shelve(&mut self) {
        let State {
            network, preset, ..
        } = &self.state;
        self.edits_in_place = !self.own_networks.contains(network);
        if self.edits_in_place && preset.is_none() && !network.nodes.is_empty() {
            self.own_networks.push(network.clone());
        }
    }
}
