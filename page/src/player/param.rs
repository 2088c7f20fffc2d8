//! Settings' values as a link's parameters. Lessons and form fields write them alike.

use butterfly_lab::coding::Field;
use butterfly_lab::formats::narrow;
use butterfly_lab::network::{Draft, LinkId, NodeId, SessionId};
use butterfly_lab::numbers::spelt_fraction;
use butterfly_lab::text::Phrase;
use std::fmt::Debug;

/// A value that can be written as a parameter and read back.
pub trait Param: Clone + Debug + PartialEq + 'static {
    /// Whether only whole numbers are read.
    const IS_WHOLE: bool = false;

    /// The value that `param` stands for.
    fn read(param: &str) -> Option<Self>;

    /// The parameter for this value.
    fn to_param(&self) -> String;

    /// Why the setting `name` cannot be `param`.
    fn refusal(name: &str, param: &str) -> Phrase {
        butterfly_lab::say!(invalid_word, name = name, value = param)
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
pub trait Choice: Param + Copy {
    /// Every choice, in the order offered.
    const ALL: &'static [Self];

    /// What the control calls it.
    fn label(self) -> Phrase;
}

/// Declares an enum that is a [`Choice`]. A variant has its `param` in links and its `label` on screen.
macro_rules! choice {
    (
        $(#[$doc:meta])* pub enum $name:ident {
            $($(#[$variant_doc:meta])* $variant:ident { param: $param:literal $(| $alias:literal)?, label: $label:expr },)*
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

        impl $crate::player::Param for $name {
            fn read(param: &str) -> Option<Self> {
                match param {
                    $($param $(| $alias)? => Some(Self::$variant),)*
                    _ => None,
                }
            }

            fn to_param(&self) -> String {
                match self { $(Self::$variant => $param),* }.into()
            }
        }
    };
}
pub(crate) use choice;

/// Reads a type by its `FromStr` and writes it by its `Display`.
macro_rules! plain {
    ($($type:ty),*) => {$(
        impl Param for $type {
            const IS_WHOLE: bool = true;

            fn read(param: &str) -> Option<Self> {
                param.trim().parse().ok()
            }

            fn to_param(&self) -> String {
                self.to_string()
            }
        }
    )*};
}

plain!(u32, usize);

/// Ids are written as people count them.
macro_rules! numbered {
    ($($type:ident in $list:ident),*) => {$(
        impl Param for $type {
            fn read(param: &str) -> Option<Self> {
                usize::read(param)?.checked_sub(1).map(Self)
            }

            fn to_param(&self) -> String {
                self.number().to_param()
            }

            fn exists_in(&self, network: &Draft) -> bool {
                self.0 < network.$list.len()
            }
        }
    )*};
}

numbered!(LinkId in links, NodeId in nodes, SessionId in sessions);

/// A decimal comma is fine, unless it could separate thousands.
fn decimal(text: &str) -> Option<f64> {
    let text = text.trim();
    let ambiguous = text
        .split_once(',')
        .is_some_and(|(whole, rest)| rest.len() == 3 && whole != "0");
    text.replace(',', ".")
        .parse()
        .ok()
        .filter(|number: &f64| number.is_finite() && !ambiguous)
}

impl Param for f64 {
    /// A decimal number, or a fraction of two.
    fn read(param: &str) -> Option<Self> {
        // A Chinese keyboard types the full stop for a decimal point.
        let param = narrow(param.trim()).replace('。', ".");
        let number = match spelt_fraction(&param).split_once('/') {
            Some((above, below)) => decimal(above)? / decimal(below)?,
            None => decimal(&param)?,
        };
        number.is_finite().then_some(number)
    }

    fn to_param(&self) -> String {
        if *self == 0.0 || (1e-4..1e7).contains(&self.abs()) {
            self.to_string()
        } else {
            format!("{self:e}")
        }
    }
}

impl Param for bool {
    fn read(param: &str) -> Option<Self> {
        match param {
            "1" | "true" | "" => Some(true),
            "0" | "false" => Some(false),
            _ => None,
        }
    }

    fn to_param(&self) -> String {
        u32::from(*self).to_param()
    }
}

impl Param for String {
    fn read(param: &str) -> Option<Self> {
        Some(param.into())
    }

    fn to_param(&self) -> String {
        self.clone()
    }
}

impl Param for Field {
    fn read(param: &str) -> Option<Self> {
        Self::binary(usize::read(param)?)
    }

    fn to_param(&self) -> String {
        self.order().to_param()
    }
}

impl Choice for Field {
    const ALL: &'static [Self] = &Self::BINARY;

    fn label(self) -> Phrase {
        Phrase::verbatim(self)
    }
}

impl<T: Param> Param for Option<T> {
    fn read(param: &str) -> Option<Self> {
        if param.trim().is_empty() {
            Some(None)
        } else {
            T::read(param).map(Some)
        }
    }

    fn to_param(&self) -> String {
        self.as_ref().map(T::to_param).unwrap_or_default()
    }

    fn refusal(name: &str, param: &str) -> Phrase {
        T::refusal(name, param)
    }

    fn fitted(self, network: &Draft) -> Self {
        self.filter(|value| value.exists_in(network))
    }
}

impl<T: Param> Param for Vec<T> {
    fn read(param: &str) -> Option<Self> {
        param
            .split(',')
            .filter(|item| !item.is_empty())
            .map(T::read)
            .collect()
    }

    fn to_param(&self) -> String {
        self.iter().map(T::to_param).collect::<Vec<_>>().join(",")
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
