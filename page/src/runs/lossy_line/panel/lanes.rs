//! The race: a slider over each hop, and under them a lane for each scheme.

use super::receiver::Receiver;
use crate::player::common::Region;
use crate::player::ui::widgets::Range;
use crate::player::ui::{Page, PhotoView, Shared};
use crate::player::{Photo, Story};
use crate::runs::lossy_line::explanation::scheme_name;
use crate::runs::lossy_line::photo::butterfly;
use crate::runs::lossy_line::settings::{LOSSES, Losses, MOST_LOSS};
use crate::runs::lossy_line::story::LineStory;
use butterfly_lab::coding::line::{Packet, Record, Scheme, Sent};
use butterfly_lab::figures::drawing::SOURCE_COLOURS;
use butterfly_lab::numbers::{count, load};
use butterfly_lab::say;
use yew::prelude::*;

/// A chip has room for this many stripes.
const STRIPES: usize = 6;

pub fn figure(page: &Page, story: &LineStory) -> Html {
    let photo = page.state.photo.clone().unwrap_or_else(butterfly);
    let losses = &story.line().losses;
    let sliders = (0..losses.len()).map(|hop| loss_slider(page, losses, hop));
    let lanes = story.race.records.iter();
    let class = classes!("diagram", "race", page.state.is_calm().then_some("calm"));
    html! {
        <>
            <div class="picture">
                <div {class} data-part="race">
                    <div class="losses">
                        <span>{ say!(line_losses) }</span>
                        <div class="hops" data-part="losses">{ for sliders }</div>
                        <p class="ends"><span>{ say!(line_matrix) }</span><span>{ say!(line_picture) }</span></p>
                    </div>
                    { for lanes.map(|record| lane(story, record, &photo)) }
                </div>
            </div>
            if page.state.shows(Region::Legend) {
                { legend() }
            }
        </>
    }
}

fn loss_slider(page: &Page, losses: &[f64], hop: usize) -> Html {
    let others = losses.to_vec();
    let oninput = page.setter(&LOSSES).reform(move |loss| {
        let mut losses = others.clone();
        losses[hop] = loss;
        Losses(losses)
    });
    html! {
        <div class="slider">
            <b>{ load(losses[hop]) }</b>
            <Range
                min=0.0
                max={MOST_LOSS}
                step="0.05"
                value={losses[hop]}
                label={say!(line_loss_of, hop = hop + 1).to_string()}
                text={load(losses[hop])}
                {oninput}
            />
        </div>
    }
}

fn lane(story: &LineStory, record: &Record, photo: &Photo) -> Html {
    let step = story.step();
    let scheme = record.scheme;
    let how = match scheme {
        Scheme::Repeat => say!(line_repeat_how),
        Scheme::EndToEnd => say!(line_end_to_end_how),
        Scheme::Recode => say!(line_recode_how),
    };
    let rank = record.rank(step);
    let finish = record.finish.filter(|&finish| finish <= step);
    let standing = match finish {
        Some(slots) => say!(line_done, slots = count(slots)),
        None => say!(line_rank, rank = rank, strips = story.line().generation),
    };
    let hops = (0..story.line().hops()).map(|index| hop(story, record, index));
    html! {
        <div class="lane" data-part={scheme.name()}>
            <p class="lane-name"><strong>{ scheme_name(scheme) }</strong>{ " " }<span>{ how }</span></p>
            <p class={classes!("standing", finish.map(|_| "good"))}>{ standing }</p>
            <div class="sender">
                <PhotoView pixels={photo.opaque()} label={say!(line_sent)} />
            </div>
            <div class="hops" aria-hidden="true">{ for hops }</div>
            <Receiver race={Shared(story.race.clone())} {scheme} {rank} photo={photo.clone()} />
        </div>
    }
}

/// A hop with what it carries, and the relay that it starts from.
fn hop(story: &LineStory, record: &Record, index: usize) -> Html {
    let step = story.step();
    let sent = story.hops(record.scheme, step).get(index);
    let sent = sent.filter(|_| (1..story.last()).contains(&step));
    let packet = sent.and_then(|sent| sent.packet.as_ref());
    let is_recoding = record.scheme == Scheme::Recode;
    let is_last = index + 1 == story.line().hops();
    let fate = |sent: &Sent| match sent.packet {
        None => "idle",
        Some(_) if sent.is_lost => "lost",
        Some(_) if (is_recoding || is_last) && !sent.is_new => "old",
        Some(_) => "new",
    };
    let is_filling = is_recoding && story.filling_relay(step) == Some(index);
    let relay = index.checked_sub(1).map(|before| {
        let rank = is_recoding.then(|| record.after(step).hops[before].rank);
        html! { <span class={classes!("relay", rank.map(|_| "holds"))}>{ rank }</span> }
    });
    html! {
        <div class={classes!("hop", sent.map(fate), is_filling.then_some("filling"))}>
            { relay }
            <span class="carrier">{ for packet.map(|packet| chip(packet, step)) }</span>
        </div>
    }
}

/// The key makes each slot's chip a new element, which moves in afresh.
fn chip(packet: &Packet, step: usize) -> Html {
    let (style, number) = match packet {
        Packet::Original(index) => (None, Some(index + 1)),
        Packet::Mix(coefficients) => (Some(stripes(coefficients)), None),
    };
    html! { <span key={step} class="parcel" {style}>{ number }</span> }
}

/// A stripe for each of the first strips in a mix: the larger its coefficient, the wider.
fn stripes(coefficients: &[u8]) -> String {
    let parts = coefficients.iter().enumerate().filter(|part| *part.1 != 0);
    let parts = parts.take(STRIPES);
    let total: f64 = parts.clone().map(|part| f64::from(*part.1)).sum();
    let mut end = 0.0;
    let stripe = |(index, &factor): (usize, &u8)| {
        end += 100.0 * f64::from(factor) / total;
        format!(",var(--source-{}) 0 {end:.0}%", index % SOURCE_COLOURS)
    };
    let stripes: String = parts.map(stripe).collect();
    format!("background:linear-gradient(90deg{stripes})")
}

fn legend() -> Html {
    let mix = || chip(&Packet::Mix(vec![1; 3]), 0);
    let keys = [
        ("", chip(&Packet::Original(0), 0), say!(line_key_original)),
        ("", mix(), say!(line_key_mix)),
        ("lost", mix(), say!(line_key_lost)),
        ("idle", Html::default(), say!(line_key_idle)),
        ("old", mix(), say!(line_key_old)),
        (
            "",
            html! { <span class="relay holds">{ 2 }</span> },
            say!(line_key_relay),
        ),
    ];
    let entry = |(class, sign, label): (&'static str, Html, _)| {
        html! { <li {class}><span class="sign" aria-hidden="true">{ sign }</span>{ label }</li> }
    };
    html! {
        <div class="keys">
            <ul class="legend race-legend" data-part="legend" aria-label={say!(legend_label)}>
                { for keys.map(entry) }
            </ul>
        </div>
    }
}
