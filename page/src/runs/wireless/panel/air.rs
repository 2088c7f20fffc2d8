//! The stations around the relay, the range of whoever sends, and all that has been on the air.

use crate::player::Story;
use crate::player::common::Region;
use crate::runs::notation::source;
use crate::runs::wireless::notation::text;
use crate::runs::wireless::settings::Strategy;
use crate::runs::wireless::story::{Event, RelayStory};
use butterfly_lab::coding::relay::{Packets, Station};
use butterfly_lab::network::Point;
use butterfly_lab::say;
use yew::prelude::*;

const RELAY: Point = Point::new(0.0, 0.0);
/// A phone's range is drawn on the side where the others are: 70° each way from the relay.
const FAN: &str = "M0 0L.342-.94A1 1 0 0 1 .342.94z";
const DISC: &str = "M1 0A1 1 0 0 1-1 0A1 1 0 0 1 1 0z";

pub fn figure(story: &RelayStory) -> Html {
    let stations = &story.radio.stations;
    let reach = |most: Point, it: &Station| {
        Point::new(
            most.x.max(it.position.x.abs()),
            most.y.max(it.position.y.abs()),
        )
    };
    let reach = stations.iter().fold(Point::new(0.01, 0.01), reach);
    let range = story.radio.range;
    let style = format!(
        "--wide:{:.2};--high:{:.2};--range:{range}",
        reach.x, reach.y
    );
    let phones = (1..)
        .zip(stations)
        .map(|(number, it)| phone(story, number, it));
    html! {
        <>
            <div class="picture">
                <div class="diagram air" data-part="air" {style}>
                    <div aria-hidden="true">{ waves(story) }</div>
                    { relay(story) }
                    { for phones }
                </div>
            </div>
            if story.state.shows(Region::Legend) {
                { air_time(story) }
            }
        </>
    }
}

fn at(position: Point) -> String {
    format!("--x:{:.3};--y:{:.3}", position.x, position.y)
}

/// Who sends what in `event`.
fn transmission(story: &RelayStory, event: Event) -> Option<(Point, Packets)> {
    match event {
        Event::Up(packet) => {
            let mut stations = story.radio.stations.iter();
            let sender = stations.find(|station| station.sends == Some(packet))?;
            Some((sender.position, Packets::only(packet)))
        }
        Event::Down(index) => Some((RELAY, story.broadcasts()[index])),
        Event::Start | Event::Decode(_) | Event::End => None,
    }
}

/// The sender's range, and a ray to each who hears it. At the start, the first sender's range.
fn waves(story: &RelayStory) -> Html {
    let step = story.step();
    let sending = transmission(story, story.events[step]);
    let first = || transmission(story, Event::Up(0)).filter(|_| step == 0);
    let Some((sender, _)) = sending.or_else(first) else {
        return Html::default();
    };
    let ray = |to: Point| {
        let way = to - sender;
        let is_heard = to != sender && way.length() <= story.radio.range;
        let class = classes!(
            "ray",
            (sender != RELAY && to != RELAY).then_some("overheard")
        );
        let turn = libm::atan2(way.y, way.x);
        let style = format!(
            "{};--length:{:.3};--turn:{turn:.3}rad",
            at(sender),
            way.length()
        );
        (is_heard && sending.is_some()).then(|| html! { <span {class} {style} /> })
    };
    let places = story.radio.stations.iter().map(|station| station.position);
    let class = classes!("range", sending.map(|_| "live"));
    let shape = if sender == RELAY { DISC } else { FAN };
    let turn = format!(
        "rotate({:.1})",
        libm::atan2(-sender.y, -sender.x).to_degrees()
    );
    html! {
        <>
            <svg key={step} {class} style={at(sender)} viewBox="-1 -1 2 2">
                <path d={shape} transform={turn} />
            </svg>
            { for places.chain([RELAY]).filter_map(ray) }
        </>
    }
}

/// Packets side by side, or joined into their XOR.
fn tags(class: &'static str, packets: Packets) -> Html {
    let tag = |packet| html! { <b class={format!("source-{packet}")}>{ source(packet) }</b> };
    html! { <span class={classes!("tags", class)}>{ for packets.iter().map(tag) }</span> }
}

/// The packets that have been sent to the relay so far.
fn uploaded(story: &RelayStory) -> Packets {
    let events = story.events[..=story.step()].iter();
    events.fold(Packets::default(), |all, event| match *event {
        Event::Up(packet) => all | Packets::only(packet),
        _ => all,
    })
}

/// A station or the relay, with what it is sending.
fn card(story: &RelayStory, class: Classes, part: String, position: Point, content: Html) -> Html {
    let sending = transmission(story, story.events[story.step()]).filter(|it| it.0 == position);
    let class = classes!("station", class, sending.map(|_| "lit"));
    html! {
        <div {class} data-part={part} style={at(position)}>
            { content }
            if let Some((_, packets)) = sending {
                <p class="sending"><span>{ say!(relay_sends) }</span>{ tags("xor", packets) }</p>
            }
        </div>
    }
}

fn relay(story: &RelayStory) -> Html {
    let content = html! {
        <>
            <strong>{ say!(relay_relay) }</strong>
            if story.is_puzzle() {
                <p>{ say!(relay_has_all) }</p>
            } else {
                <p>{ tags("", uploaded(story)) }</p>
            }
        </>
    };
    card(story, "hub".into(), "relay".into(), RELAY, content)
}

fn phone(story: &RelayStory, number: usize, station: &Station) -> Html {
    let step = story.step();
    let own = station.sends.map(Packets::only).unwrap_or_default();
    let held = match station.wants {
        Some(packet) if story.is_puzzle() => story.holdings.lists()[packet],
        _ => own | story.radio.heard_by(station) & uploaded(story),
    };
    let decoded = station.wants.and_then(|packet| story.decoded(packet, step));
    let tried = station.wants.map(Event::Decode);
    let has_tried = tried.is_some_and(|tried| story.events[..=step].contains(&tried));
    let (fate, wish) = match &decoded {
        Some(payload) => (Some("served"), say!(relay_got, text = text(payload))),
        None if has_tried => (Some("stuck"), say!(relay_lacks)),
        None => (None, say!(relay_wants)),
    };
    let content = html! {
        <>
            <strong>{ say!(relay_phone, number = number) }</strong>
            <p>
                <span class="verb">{ say!(relay_has) }</span>
                if held.is_empty() {
                    { say!(relay_nothing) }
                }
                { tags("", held) }
            </p>
            if let Some(packet) = station.wants {
                <p class="wish"><span>{ wish }</span>{ tags("", Packets::only(packet)) }</p>
            }
        </>
    };
    let is_lit = tried == Some(story.events[step]);
    let class = classes!(fate, is_lit.then_some("lit"));
    card(
        story,
        class,
        format!("phone-{number}"),
        station.position,
        content,
    )
}

/// Each transmission so far, and at the end those that forwarding would add.
fn air_time(story: &RelayStory) -> Html {
    let step = story.step();
    let events = story.events[..=step].iter();
    let sent = events.filter_map(|&event| transmission(story, event));
    let is_success = step == story.last() && story.served(step) == story.holdings.stations();
    let forwarding = story.transmissions(Strategy::Forward);
    let saved = forwarding.saturating_sub(story.transmissions(story.strategy));
    html! {
        <div class="keys">
            <ul class="legend air-time" data-part="legend" aria-label={say!(relay_air_time)}>
                <li><strong>{ say!(relay_air_time) }</strong></li>
                { for sent.map(|(_, packets)| html! { <li>{ tags("xor", packets) }</li> }) }
                if is_success && saved > 0 {
                    <li class="good">{ say!(relay_saved, saved = saved) }</li>
                }
            </ul>
        </div>
    }
}
