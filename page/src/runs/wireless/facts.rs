//! The wireless relay's numbers that a lesson can quote.

use super::settings::Strategy;
use super::story::RelayStory;
use crate::player::{Choice, Facts, Param};

impl RelayStory<'_> {
    pub fn add_facts(&self, facts: &mut Facts) {
        facts.count("packets", self.holdings.stations());
        facts.count("served", self.served(self.step()));
        for &strategy in Strategy::ALL {
            facts.count(&strategy.to_param(), self.transmissions(strategy));
        }
    }
}
