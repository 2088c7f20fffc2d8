//! The run as the page's opening: a title that stays, few words, and prices in every picture.

use super::story::{FptasStory, Line, Place};
use crate::player::Scene;
use crate::player::priced::{Moment, Subject};
use butterfly_lab::figures::drawing::{Emphasis, Mark};
use butterfly_lab::figures::names::{edge_name, listed};
use butterfly_lab::say;

impl FptasStory<'_> {
    pub fn opening(&self, place: Place, moment: &Moment) -> Scene<'static> {
        let subject = match place.line {
            Line::Find | Line::Send => Subject::Offer,
            Line::Raise => Subject::Raised,
            Line::Start | Line::Begin | Line::PhaseEnd | Line::Stop | Line::Output => {
                Subject::Prices
            }
        };
        let bottlenecks = moment.bottlenecks();
        let names = bottlenecks.iter().map(|&it| edge_name(moment.scenario, it));
        let (links, count) = (listed(names), bottlenecks.len());
        let sentence = match self.ending(place) {
            _ if place.phases == 0 => say!(opening_first),
            _ if bottlenecks.is_empty() => say!(opening_rising),
            None => say!(opening_emerging, links = links, count = count),
            Some(_) => say!(opening_found, links = links, count = count),
        };
        let mut picture = self.picture(place, moment, subject);
        picture.numbers = Some(say!(opening_numbers));
        for link in bottlenecks {
            if let [Mark::Number(_, emphasis @ Emphasis::Plain)] =
                &mut picture.links[link.0].marks[..]
            {
                *emphasis = Emphasis::Alarm;
            }
        }
        Scene {
            title: say!(opening_title),
            sentence,
            picture,
            ..Scene::default()
        }
    }
}
