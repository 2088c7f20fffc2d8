//! The stable interface of the library.
