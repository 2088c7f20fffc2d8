//! Decoding probability against field size.
