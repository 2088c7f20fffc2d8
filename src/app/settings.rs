//! Everything that a link holds besides the network.
//!
//! A link leaves out what is at its default, so a default here can never change.

use super::{Mode, Theme, View, Word};
use crate::coding::{Channel, Field, limits};
use crate::network::{Draft, LinkId, NodeId, SessionId, limits::AMOUNTS};
use crate::phrase;
use crate::solve::fptas::EPSILON;
use crate::solve::fptas_run::GAP;
use crate::solve::online::{Admission, PHI};
use crate::solve::requests::{PER_SESSION, RequestOrder, Requests};
use crate::text::Phrase;
use std::ops::RangeInclusive;

/// The step that stays at the end of a run, however long it becomes.
pub const LAST: usize = usize::MAX;

macro_rules! settings {
    ($($(#[$doc:meta])* $key:ident $name:literal $field:ident: $type:ty = $default:expr $(, in $range:expr)?;)*) => {
        /// The view, its parameters and the moment on screen.
        #[derive(Clone, Debug, PartialEq)]
        pub struct Settings { $($(#[$doc])* pub $field: $type),* }

        /// The name of one setting.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Key { $($key),* }

        impl Default for Settings {
            fn default() -> Self {
                Self { $($field: $default),* }
            }
        }

        impl Key {
            /// Every key, in the order in which a link's values are applied.
            pub const ALL: &[Self] = &[$(Self::$key),*];

            /// The name in links and lessons.
            pub fn name(self) -> &'static str {
                match self { $(Self::$key => $name),* }
            }

            /// The numbers that the setting takes, if it is a bounded number.
            pub fn range(self) -> Option<RangeInclusive<f64>> {
                match self { $(Self::$key => None$(.or(Some($range)))?),* }
            }
        }

        impl Settings {
            fn write(&self, key: Key) -> String {
                match key { $(Key::$key => self.$field.word()),* }
            }

            fn read(&mut self, key: Key, word: &str) -> Option<()> {
                match key { $(Key::$key => self.$field = Word::read(word)?),* }
                Some(())
            }
        }
    };
}

settings! {
    View "view" view: View = View::Fptas;
    Epsilon "epsilon" epsilon: f64 = 0.1, in EPSILON;
    /// In percent.
    Gap "gap" gap: Option<f64> = None, in GAP;
    Phi "phi" phi: f64 = 1.0, in PHI;
    Shift "shift" shift: bool = false;
    Requests "requests" per_session: usize = 100, in PER_SESSION;
    Size "size" size: Option<f64> = None, in AMOUNTS;
    Order "order" order: RequestOrder = RequestOrder::Shuffled;
    /// Of the requests' order and of the worksheet.
    Seed "seed" seed: u32 = 1, in 0.0..=f64::from(u32::MAX);
    Mode "mode" mode: Mode = Mode::Xor;
    A "a" a: String = "Hi".into();
    B "b" b: String = "OK".into();
    Message "message" message: String = "Hello, butterfly!".into();
    /// Whether packets ride on the FPTAS's flow, not the optimum's.
    Approximate "approximate" approximate: bool = false;
    Generation "generation" generation: usize = 12, in 1.0..=limits::GENERATION as f64;
    Field "field" field: Field = Field::Gf256;
    CodeSeed "code-seed" code_seed: u32 = 0, in 0.0..=f64::from(u32::MAX);
    /// The source's hand-picked coefficients, packet after packet.
    Code "code" code: Vec<u32> = Vec::new();
    Cut "cut" cuts: Vec<LinkId> = Vec::new();
    Loss "loss" loss: f64 = 0.0, in 0.0..=1.0;
    Extra "extra" extra: usize = 0, in 0.0..=limits::EXTRA as f64;
    Session "session" session: Option<SessionId> = None;
    Node "node" node: Option<NodeId> = None;
    Link "link" link: Option<LinkId> = None;
    Tab "tab" tab: String = String::new();
    Step "step" step: usize = 0;
    Predict "predict" predict: bool = false;
    Lesson "lesson" lesson: Option<String> = None;
    /// The lesson's step, from 1.
    Page "page" page: usize = 1;
    Theme "theme" theme: Theme = Theme::System;
    Presenter "presenter" presenter: bool = false;
    Embed "embed" embed: bool = false;
}

impl Key {
    /// Whether the setting is about the screen it is shown on. Such settings
    /// outlast a change of scene and stay out of shared links.
    pub fn is_display(self) -> bool {
        matches!(self, Self::Theme | Self::Presenter | Self::Embed)
    }

    /// Whether the setting changes no number: it says where to look, or what text to send.
    pub fn is_gaze(self) -> bool {
        self.is_display()
            || matches!(
                self,
                Self::A
                    | Self::B
                    | Self::Message
                    | Self::Session
                    | Self::Node
                    | Self::Link
                    | Self::Tab
                    | Self::Step
                    | Self::Predict
                    | Self::Lesson
                    | Self::Page
            )
    }
}

impl Settings {
    /// A setting's value as a word.
    pub fn get(&self, key: Key) -> String {
        if key == Key::Step && self.step == LAST {
            "last".into()
        } else {
            self.write(key)
        }
    }

    /// Changes a setting, or says why not.
    pub fn set(&mut self, key: Key, word: &str) -> Result<(), Phrase> {
        let view = self.view;
        let word = if (key, word) == (Key::Step, "last") {
            &LAST.word()
        } else {
            word
        };
        let outside = key
            .range()
            .zip(f64::read(word))
            .is_some_and(|(range, number)| !range.contains(&number));
        if outside || self.read(key, word).is_none() {
            return Err(match key.range() {
                Some(range) => {
                    let whole = matches!(
                        key,
                        Key::Requests | Key::Seed | Key::CodeSeed | Key::Generation | Key::Extra
                    );
                    let write = |bound: &f64| {
                        if whole {
                            bound.to_string()
                        } else {
                            bound.word()
                        }
                    };
                    phrase!(
                        if whole {
                            "invalid.whole"
                        } else {
                            "invalid.number"
                        },
                        name = key.name(),
                        low = write(range.start()),
                        high = write(range.end()),
                        value = word
                    )
                }
                None => phrase!("invalid.word", name = key.name(), value = word),
            });
        }
        if self.view != view {
            // The FPTAS is told from its start; the other views show their outcome first.
            self.step = if matches!(self.view, View::Online | View::Packets) {
                LAST
            } else {
                0
            };
            self.tab.clear();
        }
        Ok(())
    }

    /// The defaults, on the same display.
    #[must_use]
    pub fn fresh(&self) -> Self {
        Self {
            theme: self.theme,
            presenter: self.presenter,
            embed: self.embed,
            ..Self::default()
        }
    }

    /// Forgets whatever names a part of a network that is gone.
    pub fn fit(&mut self, network: &Draft) {
        self.link = self.link.filter(|link| link.0 < network.links.len());
        self.node = self.node.filter(|node| node.0 < network.nodes.len());
        self.session = self
            .session
            .filter(|session| session.0 < network.sessions.len());
        self.cuts.retain(|link| link.0 < network.links.len());
    }

    /// The online view's requests.
    pub fn requests(&self) -> Requests {
        Requests {
            per_session: self.per_session,
            size: self.size,
            order: self.order,
            seed: self.seed,
        }
    }

    /// The online view's algorithm.
    pub fn admission(&self) -> Admission {
        Admission {
            phi: self.phi,
            shift: self.shift,
            requests: self.requests(),
        }
    }

    /// The Packets view's chance and damage.
    pub fn channel(&self) -> Channel {
        Channel {
            seed: self.code_seed.into(),
            cuts: self.cuts.clone(),
            loss: self.loss,
            extra: self.extra,
        }
    }
}
