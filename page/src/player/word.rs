//! Settings' values as words, the same in links, lessons and form fields.

use butterfly_lab::coding::Field;
use butterfly_lab::formats::narrow;
use butterfly_lab::network::{Draft, LinkId, NodeId, SessionId};
use butterfly_lab::text::Phrase;
use std::fmt::Debug;

/// A value that can be written as a word and read back.
pub trait Word: Clone + Debug + PartialEq + 'static {
    /// Whether only whole numbers are read.
    const IS_WHOLE: bool = false;

    /// The value that `word` stands for.
    fn read(word: &str) -> Option<Self>;

    /// The word for this value.
    fn word(&self) -> String;

    /// Why the setting `name` cannot be `word`.
    fn refusal(name: &str, word: &str) -> Phrase {
        butterfly_lab::say!(invalid_word, name = name, value = word)
    }

    /// Whether `network` has the part that this names, if it names one.
    fn exists_in(&self, _network: &Draft) -> bool {
        true
    }

    /// The value without the parts that `network` lacks.
    #[must_use]
    fn fitted(self, _network: &Draft) -> Self {
        self
    }
}

/// One of a few values that a control offers.
pub trait Choice: Word + Copy {
    /// Every choice, in the order offered.
    const ALL: &'static [Self];

    /// What the control calls it.
    fn label(self) -> Phrase;
}

/// Declares an enum that is a [`Choice`]: each variant's `param` in links, and its `label` on the screen.
macro_rules! choice {
    (
        $(#[$doc:meta])* pub enum $name:ident {
            $($(#[$variant_doc:meta])* $variant:ident { param: $word:literal, label: $label:expr },)*
        }
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($(#[$variant_doc])* $variant),* }

        impl $crate::player::Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),*];

            fn label(self) -> butterfly_lab::text::Phrase {
                match self { $(Self::$variant => $label),* }
            }
        }

        impl $crate::player::Word for $name {
            fn read(word: &str) -> Option<Self> {
                match word {
                    $($word => Some(Self::$variant),)*
                    _ => None,
                }
            }

            fn word(&self) -> String {
                match self { $(Self::$variant => $word),* }.into()
            }
        }
    };
}
pub(crate) use choice;

/// Reads a type by its `FromStr` and writes it by its `Display`.
macro_rules! plain {
    ($($type:ty),*) => {$(
        impl Word for $type {
            const IS_WHOLE: bool = true;

            fn read(word: &str) -> Option<Self> {
                word.trim().parse().ok()
            }

            fn word(&self) -> String {
                self.to_string()
            }
        }
    )*};
}

plain!(u32, usize);

/// Ids are written as people count them.
macro_rules! numbered {
    ($($type:ident in $list:ident),*) => {$(
        impl Word for $type {
            fn read(word: &str) -> Option<Self> {
                usize::read(word)?.checked_sub(1).map(Self)
            }

            fn word(&self) -> String {
                self.number().word()
            }

            fn exists_in(&self, network: &Draft) -> bool {
                self.0 < network.$list.len()
            }
        }
    )*};
}

numbered!(LinkId in links, NodeId in nodes, SessionId in sessions);

impl Word for f64 {
    /// A decimal comma is fine, unless it could separate thousands.
    fn read(word: &str) -> Option<Self> {
        // A Chinese keyboard types the full stop for a decimal point.
        let word = narrow(word.trim()).replace('。', ".");
        let ambiguous = word
            .split_once(',')
            .is_some_and(|(whole, rest)| rest.len() == 3 && whole != "0");
        word.replace(',', ".")
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite() && !ambiguous)
    }

    fn word(&self) -> String {
        if *self == 0.0 || (1e-4..1e7).contains(&self.abs()) {
            self.to_string()
        } else {
            format!("{self:e}")
        }
    }
}

impl Word for bool {
    fn read(word: &str) -> Option<Self> {
        match word {
            "1" | "true" | "" => Some(true),
            "0" | "false" => Some(false),
            _ => None,
        }
    }

    fn word(&self) -> String {
        u32::from(*self).word()
    }
}

impl Word for String {
    fn read(word: &str) -> Option<Self> {
        Some(word.into())
    }

    fn word(&self) -> String {
        self.clone()
    }
}

impl Word for Field {
    fn read(word: &str) -> Option<Self> {
        Self::with_order(usize::read(word)?)
    }

    fn word(&self) -> String {
        self.order().word()
    }
}

impl Choice for Field {
    const ALL: &'static [Self] = &Self::ALL;

    fn label(self) -> Phrase {
        Phrase::verbatim(self)
    }
}

impl<T: Word> Word for Option<T> {
    fn read(word: &str) -> Option<Self> {
        if word.trim().is_empty() {
            Some(None)
        } else {
            T::read(word).map(Some)
        }
    }

    fn word(&self) -> String {
        self.as_ref().map(T::word).unwrap_or_default()
    }

    fn fitted(self, network: &Draft) -> Self {
        self.filter(|value| value.exists_in(network))
    }
}

impl<T: Word> Word for Vec<T> {
    fn read(word: &str) -> Option<Self> {
        word.split(',')
            .filter(|item| !item.is_empty())
            .map(T::read)
            .collect()
    }

    fn word(&self) -> String {
        self.iter().map(T::word).collect::<Vec<_>>().join(",")
    }

    fn fitted(mut self, network: &Draft) -> Self {
        self.retain(|value| value.exists_in(network));
        self
    }
}

/// Takes `item` out of `items`, or puts it in.
pub fn toggle<T: PartialEq>(items: &mut Vec<T>, item: T) {
    match items.iter().position(|known| *known == item) {
        Some(index) => drop(items.remove(index)),
        None => items.push(item),
    }
}
