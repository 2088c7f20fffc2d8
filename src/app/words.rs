//! Settings' values as words, the same in links, lessons and form fields.

use crate::coding::Field;
use crate::network::{LinkId, NodeId, SessionId};
use crate::solve::requests::{ORDERS, RequestOrder, order_named};

/// A value that can be written as a word and read back.
pub trait Word: Sized {
    /// The value that `word` stands for.
    fn read(word: &str) -> Option<Self>;

    /// The word for this value.
    fn word(&self) -> String;
}

macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $word:literal),* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($variant),* }

        impl $name {
            /// Every choice, in the order offered.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
        }

        impl Word for $name {
            fn read(word: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|choice| choice.word() == word)
            }

            fn word(&self) -> String {
                match self { $(Self::$variant => $word),* }.into()
            }
        }
    };
}

choice!(
    /// One of the page's views.
    View { Packets = "packets", Fptas = "fptas", Online = "online", Experiments = "experiments", Edit = "edit" }
);
choice!(
    /// What the Packets view sends. All but the last are for the butterfly only.
    Mode { ForwardA = "forward-a", ForwardB = "forward-b", Xor = "xor", Random = "random" }
);
choice!(
    /// The page's colours.
    Theme { System = "system", Light = "light", Dark = "dark", Contrast = "contrast" }
);

/// Reads a type by its `FromStr` and writes it by its `Display`.
macro_rules! plain {
    ($($type:ty),*) => {$(
        impl Word for $type {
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
    ($($type:ident),*) => {$(
        impl Word for $type {
            fn read(word: &str) -> Option<Self> {
                usize::read(word)?.checked_sub(1).map(Self)
            }

            fn word(&self) -> String {
                self.number().word()
            }
        }
    )*};
}

numbered!(LinkId, NodeId, SessionId);

impl Word for f64 {
    /// A decimal comma is fine, unless it could separate thousands.
    fn read(word: &str) -> Option<Self> {
        let word = word.trim();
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

impl Word for RequestOrder {
    fn read(word: &str) -> Option<Self> {
        order_named(word).ok()
    }

    fn word(&self) -> String {
        ORDERS
            .iter()
            .filter(|order| order.0 == *self)
            .map(|order| order.1)
            .collect()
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
}
