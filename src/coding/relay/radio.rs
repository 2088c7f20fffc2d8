//! Stations around a relay, which overhear whoever sends within their range.

use super::{Holdings, Packets};
use crate::network::Point;
use std::f64::consts::TAU;

/// A station. The relay stands at the origin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Station {
    pub position: Point,
    pub sends: Option<usize>,
    pub wants: Option<usize>,
}

/// Stations that can all reach the relay, though not the one that wants their packet.
#[derive(Clone, Debug, PartialEq)]
pub struct Radio {
    /// How far a transmission carries.
    pub range: f64,
    pub stations: Vec<Station>,
}

fn station(x: f64, y: f64, sends: Option<usize>, wants: Option<usize>) -> Station {
    Station {
        position: Point::new(x, y),
        sends,
        wants,
    }
}

impl Radio {
    /// Two stations that swap packets.
    pub fn swap() -> Self {
        Self {
            range: 1.4,
            stations: vec![
                station(-1.0, 0.0, Some(0), Some(1)),
                station(1.0, 0.0, Some(1), Some(0)),
            ],
        }
    }

    /// Two flows that cross. Each receiver stands near the other flow's sender.
    pub fn x() -> Self {
        Self {
            range: 1.55,
            stations: vec![
                station(-1.0, -0.62, Some(0), None),
                station(1.0, -0.62, Some(1), None),
                station(-1.0, 0.62, None, Some(1)),
                station(1.0, 0.62, None, Some(0)),
            ],
        }
    }

    /// Two pairs that swap packets, at right angles.
    pub fn cross() -> Self {
        Self {
            range: 1.68,
            stations: vec![
                station(-1.0, 0.0, Some(0), Some(2)),
                station(0.0, -1.0, Some(1), Some(3)),
                station(1.0, 0.0, Some(2), Some(0)),
                station(0.0, 1.0, Some(3), Some(1)),
            ],
        }
    }

    /// So many `stations` in an oval around the relay, which only listen.
    pub fn listeners(stations: usize) -> Self {
        // An odd number stands symmetrically if the first is at the top.
        let first = if stations.is_multiple_of(2) {
            0.5
        } else {
            0.75
        };
        let listener = |index: usize| {
            let angle = TAU * (first + index as f64 / stations as f64);
            station(1.3 * libm::cos(angle), libm::sin(angle), None, Some(index))
        };
        Self {
            range: 1.8,
            stations: (0..stations).map(listener).collect(),
        }
    }

    /// The packets that `listener` sends or overhears.
    pub fn heard_by(&self, listener: &Station) -> Packets {
        let is_near =
            |sender: &&Station| (sender.position - listener.position).length() <= self.range;
        let near = self.stations.iter().filter(is_near);
        let packets = near.filter_map(|sender| sender.sends.map(Packets::only));
        packets.fold(Packets::default(), |all, packet| all | packet)
    }

    /// What the station that wants each packet holds, once all are sent to the relay.
    pub fn holdings(&self) -> Holdings {
        let packets = self.stations.iter().filter_map(|station| station.wants);
        Holdings::new(packets.count(), |packet| {
            let mut stations = self.stations.iter();
            let receiver = stations.find(|station| station.wants == Some(packet));
            receiver.map_or_else(Packets::default, |station| self.heard_by(station))
        })
    }
}
