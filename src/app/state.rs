//! The page's state, and the one reducer that changes it.

use super::address::{self, Address};
use super::quiz::Verdict;
use super::{Edit, Key, Settings, View, lessons, toggle};
use crate::formats;
use crate::network::{Draft, LinkId, NetworkError, Scenario, SessionId, presets};
use crate::phrase;
use crate::text::Phrase;
use std::rc::Rc;

/// How many edits can be undone.
const HISTORY: usize = 200;

/// A message above the picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub is_error: bool,
    pub title: Phrase,
    pub lines: Vec<String>,
}

/// What lies over the view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Overlay {
    Open,
    Lessons,
    Share,
    Display,
    Keys,
    Worksheet,
}

/// A question that the player has stopped for.
#[derive(Clone, Debug, PartialEq)]
pub struct Quiz {
    /// The step that will reveal the answer.
    pub step: usize,
    pub chosen: Vec<LinkId>,
    pub verdict: Option<Verdict>,
}

/// Something that the user does.
#[derive(Clone, Debug)]
pub enum Action {
    /// Changes settings, in this order.
    Set(Vec<(Key, String)>),
    /// Goes to a step, and stops playing.
    Seek(usize),
    /// Goes to a step, and plays on.
    Tick(usize),
    Play(bool),
    Hover(Option<LinkId>),
    Ask(usize),
    Choose(LinkId),
    Answer(Verdict),
    /// Opens the preset with this key.
    Preset(String),
    /// Opens an empty network.
    New,
    /// Opens one of the user's networks.
    Open(Rc<Draft>),
    OpenFile {
        name: String,
        bytes: Vec<u8>,
    },
    /// Goes to the fragment or query of a URL.
    Visit(String),
    /// Goes to a step of a lesson, from 1.
    Lesson(String, usize),
    Edit(Edit),
    Undo,
    Redo,
    /// Takes the current network off the shelf.
    Forget,
    Show(Option<Overlay>),
    /// Shows an error above whatever notice there is.
    Warn(Phrase),
    Dismiss,
    /// The offer of lessons is declined.
    Welcomed,
}

impl Action {
    /// Changes one setting.
    pub fn set(key: Key, value: &impl super::Word) -> Self {
        Self::Set(vec![(key, value.word())])
    }
}

/// All that the page shows, apart from what the solver sends.
#[derive(Clone, Debug)]
pub struct App {
    pub settings: Settings,
    pub network: Rc<Draft>,
    /// The network ready to be solved, or what it lacks.
    pub scenario: Result<Rc<Scenario>, NetworkError>,
    pub preset: Option<&'static str>,
    /// The user's own networks, which the browser keeps.
    pub shelf: Vec<Rc<Draft>>,
    pub undo: Vec<Rc<Draft>>,
    pub redo: Vec<Rc<Draft>>,
    /// Counts the moves that the browser's Back button undoes.
    pub visits: usize,
    /// Counts the networks opened, as opposed to edited.
    pub openings: usize,
    pub playing: bool,
    pub hover: Option<LinkId>,
    pub quiz: Option<Quiz>,
    pub overlay: Option<Overlay>,
    pub notice: Option<Notice>,
    pub welcomed: bool,
    /// The lesson last read, and its step.
    pub bookmark: Option<(String, usize)>,
}

impl Default for App {
    fn default() -> Self {
        let network = Rc::new(
            presets::preset(presets::KEYS[0])
                .as_deref()
                .cloned()
                .unwrap_or_default(),
        );
        Self {
            settings: Settings::default(),
            scenario: Scenario::new(Draft::clone(&network)).map(Rc::new),
            preset: Some(presets::KEYS[0]),
            network,
            shelf: Vec::new(),
            undo: Vec::new(),
            redo: Vec::new(),
            visits: 0,
            openings: 0,
            playing: false,
            hover: None,
            quiz: None,
            overlay: None,
            notice: None,
            welcomed: false,
            bookmark: None,
        }
    }
}

impl App {
    /// Does what `action` says. What cannot be done leaves a notice and no change.
    pub fn apply(&mut self, action: Action) {
        let outcome = match action {
            Action::Set(changes) => self.set(&changes),
            Action::Visit(text) => self.follow(&text),
            Action::Lesson(name, page) => self.read_lesson(&name, page),
            Action::OpenFile { name, bytes } => self.open_file(&name, &bytes),
            Action::Edit(edit) => self.edit(&edit),
            action => {
                self.apply_sure(action);
                Ok(())
            }
        };
        if let Err(title) = outcome {
            self.notice = Some(Notice {
                is_error: true,
                title,
                lines: Vec::new(),
            });
        }
        self.settings.fit(&self.network);
        self.hover = self.hover.filter(|link| link.0 < self.network.links.len());
    }

    /// The actions that cannot fail.
    fn apply_sure(&mut self, action: Action) {
        match action {
            Action::Seek(step) => {
                (self.settings.step, self.playing, self.quiz) = (step, false, None)
            }
            Action::Tick(step) => (self.settings.step, self.quiz) = (step, None),
            Action::Play(playing) => self.playing = playing,
            Action::Hover(link) => self.hover = link,
            Action::Ask(step) => {
                (self.quiz, self.playing) = (
                    Some(Quiz {
                        step,
                        chosen: Vec::new(),
                        verdict: None,
                    }),
                    false,
                )
            }
            Action::Choose(link) => self
                .quiz
                .iter_mut()
                .for_each(|quiz| toggle(&mut quiz.chosen, link)),
            Action::Answer(verdict) => {
                if let Some(quiz) = &mut self.quiz {
                    (self.settings.step, quiz.verdict) = (quiz.step, Some(verdict));
                }
            }
            Action::Preset(key) => presets::preset(&key)
                .iter()
                .for_each(|preset| self.open(Rc::new(Draft::clone(preset)))),
            Action::New => self.open(Rc::new(Draft {
                name: phrase!("open.new.name").to_string(),
                ..Draft::default()
            })),
            Action::Open(network) => self.open(network),
            Action::Undo => self.travel(true),
            Action::Redo => self.travel(false),
            Action::Forget => {
                self.shelf.retain(|kept| *kept != self.network);
                self.open(Self::default().network);
            }
            Action::Show(overlay) => (self.overlay, self.playing) = (overlay, false),
            Action::Warn(title) => {
                let earlier = self.notice.take().filter(|notice| notice.title != title);
                let lines = earlier
                    .into_iter()
                    .flat_map(|notice| [notice.title.to_string()].into_iter().chain(notice.lines));
                self.notice = Some(Notice {
                    is_error: true,
                    lines: lines.collect(),
                    title,
                });
            }
            Action::Dismiss => self.notice = None,
            Action::Welcomed => self.welcomed = true,
            _ => {}
        }
    }

    fn set(&mut self, changes: &[(Key, String)]) -> Result<(), Phrase> {
        let mut settings = self.settings.clone();
        changes
            .iter()
            .try_for_each(|(key, word)| settings.set(*key, word))?;
        if settings.view != self.settings.view {
            (self.visits, self.playing, self.hover) = (self.visits + 1, false, None);
            self.notice = None;
        }
        if changes
            .iter()
            .any(|&(key, _)| !key.is_display() && !matches!(key, Key::Tab | Key::Link))
        {
            self.quiz = None;
        }
        self.settings = settings;
        Ok(())
    }

    fn show(&mut self, network: Rc<Draft>) {
        if network != self.network {
            self.scenario = Scenario::new(Draft::clone(&network)).map(Rc::new);
            self.preset = presets::key_of(&network);
            self.network = network;
        }
        (self.playing, self.quiz, self.notice, self.hover) = (false, None, None, None);
    }

    fn switch_to(&mut self, network: Rc<Draft>) {
        if network != self.network {
            (self.undo, self.redo, self.openings) = (Vec::new(), Vec::new(), self.openings + 1);
        }
        self.overlay = None;
        self.show(network);
    }

    fn open(&mut self, network: Rc<Draft>) {
        self.switch_to(network);
        self.visits += 1;
        let settings = &mut self.settings;
        (
            settings.link,
            settings.node,
            settings.session,
            settings.size,
        ) = (None, None, None, None);
        (settings.cuts, settings.code) = (Vec::new(), Vec::new());
        if self.scenario.is_err() {
            (settings.view, settings.tab) = (View::Edit, String::new());
        }
    }

    fn open_file(&mut self, name: &str, bytes: &[u8]) -> Result<(), Phrase> {
        let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        let opened = formats::open(bytes, stem)
            .map_err(|error| phrase!("open.failed", name = name, cause = error))?;
        self.open(Rc::new(opened.draft));
        self.shelve();
        let title = phrase!(
            "open.done",
            name = self.network.name,
            nodes = self.network.nodes.len(),
            links = self.network.links.len()
        );
        self.notice = Some(Notice {
            is_error: false,
            title,
            lines: opened.notices.iter().map(ToString::to_string).collect(),
        });
        Ok(())
    }

    /// An address that names a lesson and no scene of its own opens the lesson's.
    fn follow(&mut self, text: &str) -> Result<(), Phrase> {
        let mut address = address::read(text, self.settings.fresh())?;
        let name = address.settings.lesson.as_deref().unwrap_or_default();
        if let Some(page) =
            lessons::page(name, address.settings.page).filter(|_| !address.has_scene)
        {
            let scene = address::from_pairs(&page.scene, address.settings)?;
            (address.network, address.settings) = (scene.network, scene.settings);
        }
        self.visit(address)
    }

    fn visit(&mut self, address: Address) -> Result<(), Phrase> {
        self.switch_to(Rc::new(address.network));
        self.settings = address.settings;
        if !address.complaints.is_empty() {
            self.notice = Some(Notice {
                is_error: true,
                title: phrase!("address.ignored"),
                lines: address.complaints.iter().map(ToString::to_string).collect(),
            });
        }
        match self.settings.lesson.take() {
            Some(name) if lessons::page(&name, self.settings.page).is_none() => Err(phrase!(
                "lesson.unknown",
                name = name,
                page = self.settings.page
            )),
            lesson => {
                self.settings.lesson = lesson;
                Ok(())
            }
        }
    }

    fn read_lesson(&mut self, name: &str, page: usize) -> Result<(), Phrase> {
        let found = lessons::page(name, page)
            .ok_or_else(|| phrase!("lesson.unknown", name = name, page = page))?;
        let mut settings = Settings {
            lesson: Some(name.into()),
            page,
            ..self.settings.fresh()
        };
        if settings.lesson == self.settings.lesson {
            // The reader's own messages travel through the whole lesson.
            [Key::A, Key::B, Key::Message]
                .into_iter()
                .try_for_each(|key| settings.set(key, &self.settings.get(key)))?;
        }
        self.visit(address::from_pairs(&found.scene, settings)?)?;
        (self.visits, self.welcomed, self.bookmark) =
            (self.visits + 1, true, Some((name.into(), page)));
        Ok(())
    }

    fn edit(&mut self, edit: &Edit) -> Result<(), Phrase> {
        let mut changed = edit
            .apply(&self.network)
            .map_err(|error| phrase!("edit.refused", cause = error))?;
        if changed == *self.network {
            return Ok(());
        }
        if self.preset.is_some() && changed.name == self.network.name {
            changed.name = phrase!("edit.copy", name = changed.name).to_string();
        }
        // The first edit is a new entry in the browser's history, so Back shows the original.
        self.visits += usize::from(self.undo.is_empty());
        self.undo
            .drain(..self.undo.len().saturating_sub(HISTORY - 1));
        self.undo.push(self.network.clone());
        self.redo.clear();
        let settings = &mut self.settings;
        match edit {
            Edit::AddSession(_) => settings.session = Some(SessionId(changed.sessions.len() - 1)),
            Edit::DeleteSession(_) => settings.session = None,
            Edit::DeleteNode(_) | Edit::DeleteLink(_) => {
                (settings.node, settings.link, settings.cuts) = (None, None, Vec::new())
            }
            Edit::Arrange => self.openings += 1,
            _ => {}
        }
        self.replace(Rc::new(changed));
        Ok(())
    }

    fn travel(&mut self, back: bool) {
        let (from, to) = if back {
            (&mut self.undo, &mut self.redo)
        } else {
            (&mut self.redo, &mut self.undo)
        };
        if let Some(network) = from.pop() {
            to.push(self.network.clone());
            self.replace(network);
        }
    }

    /// Shows another version of the current network, and keeps it in its place.
    fn replace(&mut self, network: Rc<Draft>) {
        self.shelf.retain(|kept| *kept != self.network);
        self.show(network);
        self.shelve();
    }

    fn shelve(&mut self) {
        if self.preset.is_none()
            && !self.network.nodes.is_empty()
            && !self.shelf.contains(&self.network)
        {
            self.shelf.push(self.network.clone());
        }
    }
}
