//! What each receiver has: its rank, and its text or the reason that it has none.

use crate::player::Story;
use crate::player::common::{NODE, SESSION};
use crate::player::ui::Page;
use crate::player::ui::widgets::{button, select, session_tag};
use crate::runs::notation::source;
use crate::runs::packets::settings::{TAB, Tab};
use crate::runs::packets::story::{PacketStory, receptions};
use butterfly_lab::coding::Reception;
use butterfly_lab::figures::names::session_name;
use butterfly_lab::network::SessionId;
use butterfly_lab::say;
use yew::prelude::*;

/// A large network lists only the session that is followed.
const MOST_LISTED: usize = 24;

pub fn receivers(page: &Page, story: &PacketStory) -> Html {
    let lists_all = receptions(&story.trace).count() <= MOST_LISTED;
    let cards = receptions(&story.trace)
        .filter(|&(session, _)| lists_all || session == story.session)
        .map(|(session, reception)| card(page, story, session, reception));
    html! {
        <>
            if !lists_all {
                { session_choice(page, story) }
            }
            <ul class="receptions" data-part="receptions">{ for cards }</ul>
        </>
    }
}

fn session_choice(page: &Page, story: &PacketStory) -> Html {
    let option = |id: SessionId| {
        let own = &story.trace.generations[id.0].receivers;
        let served = own
            .iter()
            .filter(|reception| reception.failure.is_none())
            .count();
        let session = session_name(story.network, id);
        (
            id,
            say!(
                packets_session,
                session = session,
                some = served,
                all = own.len()
            ),
        )
    };
    let sessions = story.network.session_ids().map(option).collect();
    let choose = page
        .dispatch
        .reform(|id| [SESSION.to(Some(id)), NODE.reset()].into());
    select(say!(session_label), sessions, &story.session, &choose)
}

fn card(page: &Page, story: &PacketStory, session: SessionId, reception: &Reception) -> Html {
    let name = story.network.node_name(reception.node);
    let is_over = story.step() == story.last();
    let follow = [
        NODE.to(Some(reception.node)),
        SESSION.to(Some(session)),
        TAB.to(Some(Tab::Inside)),
    ];
    let rank = story.rank(reception, story.step());
    let rank = say!(
        packets_rank,
        rank = rank.map_or("?".into(), |rank| rank.to_string()),
        size = story.size(session),
        cut = reception.min_cut,
    );
    let failure = story.failure(session, reception).filter(|_| is_over);
    let outcome = if failure.is_some() {
        "failed"
    } else {
        "served"
    };
    let messages = reception.messages.iter().enumerate().filter(|_| is_over);
    html! {
        <li class={classes!(is_over.then_some(outcome))} data-receiver={name.to_owned()}>
            <p class="who">
                { session_tag(story.network, session) }
                { button("link", say!(packets_receiver, name = name), page.on(follow)) }
                if story.classic.is_none() {
                    <span class="rank">{ rank }</span>
                }
            </p>
            { for messages.map(|(index, text)| message(story, index, text.as_deref())) }
            if let Some(reason) = failure.filter(|_| story.classic.is_none()) {
                <p class="bad">{ say!(packets_cannot, reason = reason) }</p>
            }
        </li>
    }
}

/// A decoded text. In the classic lesson there are two, each with its letter.
fn message(story: &PacketStory, index: usize, text: Option<&str>) -> Html {
    let letter = story.classic.map(|_| {
        html! { <span class="math"><i>{ source(index) }</i>{ " = " }</span> }
    });
    match text {
        Some("") => html! { <p class="decoded">{ letter }<em>{ say!(packets_empty) }</em></p> },
        Some(text) => html! { <p class="decoded">{ letter }<q>{ text }</q></p> },
        None if letter.is_some() => {
            html! { <p class="decoded bad">{ letter }{ say!(packets_missing) }</p> }
        }
        None => Html::default(),
    }
}
