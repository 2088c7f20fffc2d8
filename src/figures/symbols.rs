//! The paper's symbols for what the page says in words. A figure for a paper is labelled with them.

use crate::say;
use crate::text::Phrase;

/// The symbol for a label of a chart or a legend, if the paper has one.
pub fn symbol_for(label: &str) -> Option<Phrase> {
    let symbols = [
        (say!(experiments_cautious), say!(chart_lambda)),
        (say!(chart_share), say!(chart_lambda)),
        (say!(experiments_optimum), say!(symbol_optimum)),
        (say!(chart_optimum), say!(symbol_optimum)),
        (say!(experiments_best), say!(symbol_optimum)),
        (say!(experiments_guarantee), say!(symbol_guarantee)),
        (say!(chart_tight), say!(symbol_tight)),
        (say!(fptas_chart_lower), say!(symbol_tight)),
        (say!(fptas_chart_upper), say!(symbol_upper)),
        (say!(fptas_chart_phase), say!(symbol_phase)),
        (say!(chart_price), say!(symbol_price_axis)),
        (say!(numbers_price), say!(symbol_price)),
        (say!(numbers_raised), say!(symbol_raised)),
        (say!(numbers_rate), say!(symbol_rate)),
        (say!(numbers_sent), say!(symbol_rate)),
        (say!(numbers_load), say!(symbol_load)),
        (say!(fptas_numbers_load), say!(symbol_average_load)),
        (say!(numbers_capacity), say!(symbol_capacity)),
        (say!(cheapest_numbers_share), say!(symbol_share)),
    ];
    let found = symbols
        .into_iter()
        .find(|(words, _)| words.to_string() == label);
    found.map(|(_, symbol)| symbol)
}
