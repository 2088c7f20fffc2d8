//! The algorithms and their traces.
