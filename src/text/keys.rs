//! A type for each message of `www/text/en/`, made by the build script.

#![allow(non_camel_case_types, missing_docs)]

use super::Phrase;

macro_rules! key {
    ($key:ident: $($name:ident)*) => {
        pub struct $key { $(pub $name: String),* }

        impl $key {
            #[inline]
            pub fn phrase(self) -> Phrase {
                Phrase::message(stringify!($key), vec![$((stringify!($name), self.$name)),*])
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/keys.rs"));
