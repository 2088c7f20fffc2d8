//! Charts as data, drawn to SVG by plotters.
