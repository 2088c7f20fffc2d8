//! Try it: the slider for one link's price or share, and what a tap on a link does.

use super::call::{ShownCall, highest};
use super::settings::{BUILD, BUILT, DIGITS, PRICES, PerLink, try_prices};
use super::trial::{SHARE_STOPS, builds, own_shares};
use crate::player::common::LINK;
use crate::player::ui::Page;
use crate::player::ui::widgets::{Field, Range, button, segmented, select};
use crate::player::{Action, Param};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::rounded;
use butterfly_lab::oracle::tolerance::HAND;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// The stops of a price's slider.
const PRICE_STOPS: f64 = 100.0;
/// A price can be dragged to at least this multiple of the dearest other one.
const REACH: f64 = 2.5;

/// Gives `link` this `share` of the reader's flow.
fn set_share(mut shares: Vec<f64>, link: LinkId, share: f64) -> Action {
    shares[link.0] = share;
    let shares = shares.into_iter().map(|share| rounded(share, DIGITS));
    BUILT.to(PerLink(shares.collect())).into()
}

/// A tap fills an unused link, and each further one steps down: through a half
/// and the shares of the cheapest flow, to nothing.
pub(super) fn tap(call: ShownCall, link: LinkId) -> Action {
    let shares = own_shares(call);
    let now = shares[link.0];
    let steps = call.solution.best.shares().iter().map(|share| share.1);
    let lower = steps.chain([0.5]).filter(|&step| step < now * (1.0 - HAND));
    let next = if now == 0.0 {
        call.bound(link)
    } else {
        lower.fold(0.0, f64::max)
    };
    set_share(shares, link, next)
}

pub(super) fn show(page: &Page, call: ShownCall) -> Html {
    let builds = builds(&page.state);
    let kinds = [
        (false, say!(cheapest_trial_price)),
        (true, say!(cheapest_trial_build)),
    ];
    html! {
        <>
            if page.state.regions.is_none() {
                <div class="row" data-part="build">
                    { segmented("segmented small", say!(cheapest_trial), &kinds, &builds, &page.setter(&BUILD)) }
                    if builds {
                        { button("small end", say!(cheapest_clear), page.on(BUILT.reset())) }
                    }
                </div>
            }
            { slider(page, call, builds) }
        </>
    }
}

/// The selected link, or else the one on which the cheapest flow spends most.
fn tried_link(call: ShownCall) -> LinkId {
    let spending = |link: LinkId| call.prices[link.0] * call.solution.best.share(link);
    call.state
        .get(&LINK)
        .unwrap_or_else(|| highest(call.network, &spending))
}

/// A round number beyond the prices of the other links, so that it stays put during a drag.
fn top_price(prices: &[f64], link: LinkId) -> f64 {
    let others = prices.iter().enumerate().filter(|pair| pair.0 != link.0);
    let least = REACH * others.map(|pair| *pair.1).fold(0.0, f64::max);
    let decade = 10f64.powf(least.log10().floor());
    let mut round = [1.0, 2.0, 5.0, 10.0].into_iter().map(|it| it * decade);
    round.find(|&top| top >= least && top > 0.0).unwrap_or(1.0)
}

fn slider(page: &Page, call: ShownCall, builds: bool) -> Html {
    let link = tried_link(call);
    let name = |link| link_name(call.network, link);
    // The results on screen may lag behind a drag, and the settings do not.
    let mut values = page.state.get(&PRICES).0;
    if builds {
        values = own_shares(call);
    } else if values.is_empty() {
        values = call.network.costs();
    }
    let (top, stops, label): (_, _, &dyn Fn(LinkId) -> Phrase) = if builds {
        (1.0, SHARE_STOPS, &|link| {
            say!(cheapest_slider_share, link = name(link))
        })
    } else {
        let top = top_price(&values, link);
        (top, PRICE_STOPS, &|link| {
            say!(cheapest_slider_price, link = name(link))
        })
    };
    let current = values[link.0];
    let state = page.state.clone();
    let set = page.dispatch.reform(move |value: f64| {
        let mut values = values.clone();
        let change = if builds {
            set_share(values, link, value.min(1.0))
        } else {
            values[link.0] = value;
            try_prices(&state, values)
        };
        Action::All(vec![LINK.to(Some(link)).into(), change])
    });
    let oninput = set.reform(move |stop: f64| rounded(top * stop / stops, DIGITS));
    let commit = move |text: String| match f64::read(&text).filter(|&it| PerLink::admits(it)) {
        Some(value) => {
            set.emit(value.abs());
            None
        }
        None => Some(say!(cheapest_bad_number)),
    };
    let links = call.network.link_ids().map(|it| (Some(it), label(it)));
    let value = rounded(current, call.digits() + 1).to_param();
    html! {
        <div class="slider tried" data-part="slider">
            { select(say!(cheapest_slider_link), links.collect(), &Some(link), &page.setter(&LINK)) }
            <div class="track">
                <Range
                    min=0.0
                    max={stops}
                    step="1"
                    value={(stops * current / top).min(stops)}
                    label={label(link).to_string()}
                    text={value.clone()}
                    {oninput}
                />
            </div>
            <Field label={say!(slider_typed, name = label(link)).to_string()} {value} {commit} />
        </div>
    }
}
