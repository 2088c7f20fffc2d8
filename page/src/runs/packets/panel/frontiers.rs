//! What the node could send, and every receiver's frontier.

use crate::player::common::{NODE, SESSION};
use crate::player::ui::Page;
use crate::player::ui::widgets::{button, header_row, tally};
use crate::runs::packets::construction::ConstructionStory;
use crate::runs::packets::settings::PICKS;
use butterfly_lab::coding::{Candidate, Decision, DecisionKind, Pick};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// With more receivers than this, only those that the packet concerns are listed.
const MOST_ROWS: usize = 6;
const MOST_CONCERNED: usize = 30;
/// With more paths than this, there is no room to say which have not left the source.
const MOST_EXPLAINED: usize = 2;

pub fn frontiers(page: &Page, story: &ConstructionStory) -> Html {
    let step = story.step();
    let choice = story
        .decision(step)
        .filter(|decision| decision.kind != DecisionKind::Forwarded);
    html! {
        <>
            if let Some(decision) = choice {
                { mixes(page, story, decision) }
            }
            { table(page, story) }
            if !story.sent.state.get(&PICKS).is_empty() {
                <p>{ button("link", say!(building_forget), page.on(PICKS.reset())) }</p>
            }
        </>
    }
}

fn mixes(page: &Page, story: &ConstructionStory, decision: &Decision) -> Html {
    let place = story.step() - 1;
    let offer = |(candidate, mix): (usize, Candidate)| {
        // Later picks were made among other packets.
        let mut picks = story.sent.state.get(&PICKS);
        picks.retain(|pick| pick.decision < place);
        picks.push(Pick {
            decision: place,
            candidate,
        });
        let (class, verdict) = match mix.breaks[..] {
            [] => ("safe", say!(building_mix_safe)),
            [only] => (
                "breaking",
                say!(
                    building_mix_breaks,
                    broken = story.name(decision.session, only)
                ),
            ),
            _ => (
                "breaking",
                say!(building_mix_breaks_many, count = mix.breaks.len()),
            ),
        };
        let is_sent = mix.vector == decision.sent.vector && story.made(place + 1) > place;
        let is_judged = is_sent || !story.sent.state.is_asked_for("picked");
        let (class, pressed) = (is_judged.then_some(class), is_sent.to_string());
        html! {
            <button type="button" {class} aria-pressed={pressed} onclick={page.on(PICKS.to(picks))}>
                <b>{ story.written(&mix.vector) }</b>{ " " }<small>{ if is_judged { verdict.to_string() } else { "?".into() } }</small>
            </button>
        }
    };
    let hint = if decision.lists_all() {
        say!(building_mixes)
    } else {
        say!(building_mixes_some)
    };
    html! {
        <div data-part="mixes">
            <p class="hint">{ hint }<span class="on-screen">{ " " }{ say!(building_choose) }</span></p>
            <div class="mixes">{ for decision.candidates().into_iter().enumerate().map(offer) }</div>
        </div>
    }
}

fn table(page: &Page, story: &ConstructionStory) -> Html {
    let step = story.step();
    let session = story.session(step);
    let receivers = story.receivers(session);
    let paths = story
        .decision(step)
        .map_or(&[][..], |decision| &decision.paths);
    let made = story.made(step);
    let broken = story.broken(made);
    let followed = story.followed(step);
    let has_room = story.sent.size(session) <= MOST_EXPLAINED;
    let row = |receiver: usize| {
        let joined = paths.iter().find(|id| id.receiver == receiver);
        let started: Vec<_> = story
            .code
            .on_paths(session, receiver, made)
            .map(|(_, path)| path)
            .collect();
        let cell = |(path, packet): (usize, String)| {
            let is_new = made == step && joined.is_some_and(|id| id.path == path);
            html! {
                <td class={classes!(is_new.then_some("joined"))}>
                    <span>{ packet }</span>
                    if has_room && !started.contains(&path) {
                        { " " }<small>{ say!(building_waiting) }</small>
                    }
                </td>
            }
        };
        let (class, verdict) = if broken.contains(&(session, receiver)) {
            ("bad", say!(building_broken))
        } else {
            ("good", say!(building_basis))
        };
        let follow = page.on([
            NODE.to(Some(receivers[receiver])),
            SESSION.to(Some(session)),
        ]);
        html! {
            <tr class={classes!((receiver == followed).then_some("lit"))}>
                <th scope="row">{ button("link", Phrase::verbatim(story.name(session, receiver)), follow) }</th>
                { for story.frontier(session, receiver, made).into_iter().enumerate().map(cell) }
                <td {class}>{ verdict }</td>
            </tr>
        }
    };
    let is_listed = |&receiver: &usize| {
        receivers.len() <= MOST_ROWS
            || paths.is_empty()
            || receiver == followed
            || paths.iter().any(|id| id.receiver == receiver)
    };
    let mut names = vec![say!(building_receiver)];
    names.extend((1..=story.sent.size(session)).map(|path| {
        if has_room || path == 1 {
            say!(building_path, path = path)
        } else {
            Phrase::verbatim(path)
        }
    }));
    names.push(say!(building_frontier));
    let listed = (0..receivers.len()).filter(is_listed).take(MOST_CONCERNED);
    let rows: Vec<_> = listed.map(row).collect();
    let tally = tally(rows.len(), receivers.len());
    html! {
        <>
            <table class="frontiers" data-part="frontiers">
                { header_row(names) }
                <tbody>{ for rows }</tbody>
            </table>
            { tally }
        </>
    }
}
