//! Charts of a run, thinned so that their cost does not grow with its length.

use butterfly_lab::figures::charts::{Ink, Series, Style};
use butterfly_lab::figures::names::edge_name;
use butterfly_lab::network::{Draft, LinkId};
use butterfly_lab::say;

/// How many points a line has.
pub const SAMPLES: usize = 150;
/// Each sample of prices is a seek, and each link a line.
const PRICE_SAMPLES: usize = 48;
const PRICE_LINES: usize = 24;

/// Up to `most` + 1 of the numbers `0..=last`, closer together at the start,
/// where most happens.
pub fn samples(last: usize, most: usize) -> Vec<usize> {
    if last <= most {
        return (0..=last).collect();
    }
    let stretch = |index: usize| (last - most) as f64 * (index as f64 / most as f64).powi(2);
    (0..=most)
        .map(|index| index + stretch(index).round() as usize)
        .collect()
}

/// A line for each of the dearest links, from the `heights` of all links at
/// places up to `last`. The `selected` link stands out, or else the dearest.
pub fn price_lines(
    network: &Draft,
    last: usize,
    heights: impl Fn(usize) -> Vec<f64>,
    selected: Option<LinkId>,
) -> Vec<Series> {
    let places = samples(last, PRICE_SAMPLES).into_iter();
    let columns: Vec<_> = places.map(|x| (x as f64, heights(x))).collect();
    let final_heights = heights(last);
    let mut links: Vec<_> = network.edges().collect();
    links.sort_by(|a, b| final_heights[b.0].total_cmp(&final_heights[a.0]));
    let selected = selected.map_or(links[0], |link| network.edge(link));
    links.retain(|&link| link != selected);
    links.truncate(PRICE_LINES);
    let line = |link: LinkId, style, ink| {
        let marks = columns
            .iter()
            .map(|(x, heights)| (*x, heights[link.0]).into());
        Series::new(
            say!(link_name, link = edge_name(network, link)),
            style,
            ink,
            marks,
        )
    };
    let others = links
        .into_iter()
        .map(|link| line(link, Style::Backdrop, Ink::Faint));
    others
        .chain([line(selected, Style::Line, Ink::Main)])
        .collect()
}
