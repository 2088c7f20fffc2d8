//! What each receiver has: its rank, and its text or the reason that it has none.

use crate::app::notation::source;
use crate::app::story::{PacketStory, Story};
use crate::app::{Action, Key, Word};
use crate::coding::Reception;
use crate::network::SessionId;
use crate::phrase;
use crate::ui::page::Page;
use crate::ui::widgets::{button, select, session_tag};
use yew::prelude::*;

/// A large network lists only the session that is followed.
const MOST_LISTED: usize = 24;

pub fn receivers(page: &Page, story: &PacketStory, step: usize) -> Html {
    let all = story.receptions().count() <= MOST_LISTED;
    let listed = story
        .receptions()
        .filter(|&(session, _)| all || session == story.session);
    html! {
        <>
            if !all { { session_choice(page, story) } }
            <ul class="receptions" data-part="receptions">{ for listed.map(|(session, reception)| card(page, story, step, session, reception)) }</ul>
        </>
    }
}

fn session_choice(page: &Page, story: &PacketStory) -> Html {
    let choice = |session: SessionId| {
        let own = &story.trace.generations[session.0].receivers;
        (
            session.word(),
            phrase!(
                "packets.session",
                session = session.number(),
                some = own
                    .iter()
                    .filter(|reception| reception.failure.is_none())
                    .count(),
                all = own.len()
            ),
        )
    };
    let sessions: Vec<_> = page.app.network.session_ids().map(choice).collect();
    let choose = page
        .dispatch
        .reform(|word| Action::Set(vec![(Key::Session, word), (Key::Node, String::new())]));
    select(
        phrase!("session.label"),
        &sessions,
        &story.session.word(),
        &choose,
    )
}

fn card(
    page: &Page,
    story: &PacketStory,
    step: usize,
    session: SessionId,
    reception: &Reception,
) -> Html {
    let (name, decoded) = (
        page.app.network.node_name(reception.node),
        step == story.last(),
    );
    let follow = page.on_set(&[
        (Key::Node, &reception.node.word()),
        (Key::Session, &session.word()),
        (Key::Tab, "inside"),
    ]);
    let rank = phrase!(
        "packets.rank",
        rank = story
            .rank(reception, step)
            .map_or("?".into(), |rank| rank.word()),
        size = story.size(session),
        cut = reception.min_cut
    );
    let message = |(index, text): (usize, &Option<String>)| {
        let name = story
            .classic
            .map(|_| html! { <span class="math"><i>{ source(index) }</i>{ " = " }</span> });
        match text {
            Some(text) if text.is_empty() => {
                html! { <p class="decoded">{ name }<em>{ phrase!("packets.empty").to_string() }</em></p> }
            }
            Some(text) => html! { <p class="decoded">{ name }<q>{ text }</q></p> },
            None => {
                html! { if name.is_some() { <p class="decoded bad">{ name }{ phrase!("packets.missing").to_string() }</p> } }
            }
        }
    };
    let failure = story.failure(session, reception).filter(|_| decoded);
    html! {
        <li class={classes!(decoded.then_some(if failure.is_some() { "failed" } else { "served" }))} data-receiver={name.to_owned()}>
            <p class="who">{ session_tag(session) }{ button("link", phrase!("packets.receiver", name = name), follow) }<span class="rank">{ rank.to_string() }</span></p>
            if decoded { { for reception.messages.iter().enumerate().map(message) } }
            if let Some(reason) = failure.filter(|_| story.classic.is_none()) { <p class="bad">{ phrase!("packets.cannot", reason = reason).to_string() }</p> }
        </li>
    }
}
