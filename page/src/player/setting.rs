//! Settings: typed values that a link can hold, each under its name.
//!
//! A link leaves out what is at its default, so a default can never change.

use super::{Param, State, View};
use butterfly_lab::network::Draft;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::any::Any;
use std::collections::BTreeMap;
use std::fmt;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// What a setting is about, which decides how long it lasts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// It changes the numbers.
    Input,
    /// An input that means nothing on another network.
    NetworkInput,
    /// Words that the reader typed, which travel through a lesson.
    Text,
    /// It says what to look at.
    Look,
    /// A part of the network to look at.
    Selection,
    /// The open tab. Each run has its own, under one name.
    Tab,
    /// It is about the screen: it outlasts a change of scene and stays out of shared links.
    Display,
}

/// One setting. It is a `static`, listed in its run's `SETTINGS` or among the common ones.
pub struct Setting<T> {
    name: &'static str,
    role: Role,
    default: fn() -> T,
    range: Option<RangeInclusive<f64>>,
    holds: fn(&State, &State) -> bool,
}

impl<T: Param> Setting<T> {
    /// The setting that links and lessons call `name`.
    pub const fn new(name: &'static str, role: Role, default: fn() -> T) -> Self {
        Self {
            name,
            role,
            default,
            range: None,
            holds: |_, _| true,
        }
    }

    /// The same, refusing a number outside `range`.
    pub const fn within(mut self, range: RangeInclusive<f64>) -> Self {
        self.range = Some(range);
        self
    }

    /// The same, going back to its default when `holds` fails of the states before and after a change.
    pub const fn as_long_as(mut self, holds: fn(&State, &State) -> bool) -> Self {
        self.holds = holds;
        self
    }

    /// Whether it takes a number.
    pub fn is_number(&self) -> bool {
        self.range.is_some()
    }

    /// The change that gives it this `value`.
    pub fn to(&'static self, value: T) -> Change {
        Change {
            setting: self,
            param: value.to_param(),
            value: (value != (self.default)()).then(|| Rc::new(value) as Rc<dyn Any>),
        }
    }

    /// The change back to its default.
    pub fn reset(&'static self) -> Change {
        self.to((self.default)())
    }
}

/// Why the setting `name` cannot be `value`, when it takes a number in `range`.
fn out_of_range(name: &str, range: &RangeInclusive<f64>, is_whole: bool, value: &str) -> Phrase {
    let (low, high) = (range.start(), range.end());
    if is_whole {
        return say!(
            invalid_whole,
            name = name,
            low = low,
            high = high,
            value = value
        );
    }
    say!(
        invalid_number,
        name = name,
        low = low.to_param(),
        high = high.to_param(),
        value = value
    )
}

/// A setting of any type, as links and lessons see it.
pub trait AnySetting: Sync {
    /// Its name in links and lessons.
    fn name(&self) -> &'static str;

    /// What it is about.
    fn role(&self) -> Role;

    /// Its value in `settings`, as a link writes it.
    fn to_param(&self, settings: &Settings) -> String;

    /// The change that `param` asks for, or why there is none.
    fn read(&'static self, param: &str) -> Result<Change, Phrase>;

    /// The change that makes it name only parts that `network` has.
    fn fit(&'static self, settings: &Settings, network: &Draft) -> Change;

    /// The change back to its default, if what it meant `before` is gone `now`.
    fn lapse(&'static self, before: &State, now: &State) -> Option<Change>;
}

impl<T: Param> AnySetting for Setting<T> {
    fn name(&self) -> &'static str {
        self.name
    }

    fn role(&self) -> Role {
        self.role
    }

    fn to_param(&self, settings: &Settings) -> String {
        settings.get(self).to_param()
    }

    fn read(&'static self, param: &str) -> Result<Change, Phrase> {
        let bounded = self.range.as_ref().zip(f64::read(param));
        let is_outside = bounded.is_some_and(|(range, number)| !range.contains(&number));
        match T::read(param) {
            Some(value) if !is_outside => Ok(self.to(value)),
            _ => Err(match &self.range {
                Some(range) => out_of_range(self.name, range, T::IS_WHOLE, param),
                None => T::refusal(self.name, param),
            }),
        }
    }

    fn fit(&'static self, settings: &Settings, network: &Draft) -> Change {
        self.to(settings.get(self).fitted(network))
    }

    fn lapse(&'static self, before: &State, now: &State) -> Option<Change> {
        (!(self.holds)(before, now)).then(|| self.reset())
    }
}

/// A new value for one setting. Only that setting can make one, so its type is right.
#[derive(Clone)]
pub struct Change {
    pub setting: &'static dyn AnySetting,
    pub param: String,
    /// None for the default.
    value: Option<Rc<dyn Any>>,
}

impl PartialEq for Change {
    fn eq(&self, other: &Self) -> bool {
        self.setting.name() == other.setting.name() && self.param == other.param
    }
}

impl fmt::Debug for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.setting.name(), self.param)
    }
}

/// The step of another run from which the reader has come, and can go back to.
#[derive(Clone, Debug, PartialEq)]
pub struct Origin {
    pub view: View,
    pub step: usize,
    /// What was open and selected there. A link does not hold it.
    pub looks: Vec<Change>,
}

/// Everything that a link holds besides the network.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub view: View,
    pub step: usize,
    pub origin: Option<Origin>,
    changed: BTreeMap<&'static str, Change>,
}

impl Settings {
    /// The defaults, in `view`.
    pub fn new(view: View) -> Self {
        Self {
            view,
            step: view.first_step(),
            origin: None,
            changed: BTreeMap::new(),
        }
    }

    /// The value of `setting`.
    pub fn get<T: Param>(&self, setting: &Setting<T>) -> T {
        let stored = || {
            self.changed
                .get(setting.name)?
                .value
                .as_ref()?
                .downcast_ref()
        };
        stored().cloned().unwrap_or_else(setting.default)
    }

    /// Makes `change`.
    pub fn apply(&mut self, change: Change) {
        match change.value {
            Some(_) => self.changed.insert(change.setting.name(), change),
            None => self.changed.remove(change.setting.name()),
        };
    }

    /// The changes from the defaults.
    pub fn changes(&self) -> impl Iterator<Item = &Change> {
        self.changed.values()
    }

    /// The changes from the defaults that have one of these `roles`.
    pub fn changes_in(&self, roles: &[Role]) -> Vec<Change> {
        let has_role = |change: &&Change| roles.contains(&change.setting.role());
        self.changes().filter(has_role).cloned().collect()
    }

    /// Goes to where `view` opens, unless it is on already.
    pub fn open(&mut self, view: View) {
        if view != self.view {
            self.view = view;
            self.step = view.first_step();
            self.origin = None;
            self.reset(&[Role::Tab]);
        }
    }

    /// Opens `view`, and remembers this step as its origin.
    pub fn enter(&mut self, view: View) {
        let origin = Origin {
            view: self.view,
            step: self.step,
            looks: self.changes_in(&[Role::Tab, Role::Selection, Role::Look]),
        };
        self.open(view);
        self.origin = Some(origin);
    }

    /// Goes back to the origin, if there is one.
    pub fn leave(&mut self) {
        if let Some(Origin { view, step, looks }) = self.origin.take() {
            self.open(view);
            self.step = step;
            self.reset(&[Role::Selection]);
            looks.into_iter().for_each(|change| self.apply(change));
        }
    }

    /// Puts the settings with these `roles` back to their defaults.
    pub fn reset(&mut self, roles: &[Role]) {
        self.changed
            .retain(|_, change| !roles.contains(&change.setting.role()));
    }

    /// Forgets whatever names a part of a network that is gone.
    pub fn fit(&mut self, network: &Draft) {
        for change in self.changes_in(&[Role::NetworkInput, Role::Selection]) {
            self.apply(change.setting.fit(self, network));
        }
    }
}
