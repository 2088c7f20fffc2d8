//! What each receiver can decode, and how.

use super::Position;
use super::builder::Focused;
use crate::player::common::Region;
use crate::player::ui::widgets::words;
use crate::runs::code_board::decoding::Line;
use crate::runs::code_board::moves::Move;
use crate::runs::code_board::settings::Focus;
use butterfly_lab::coding::board::Receiver;
use butterfly_lab::coding::{Row, RowOperation};
use butterfly_lab::figures::names::{listed, receiver_name};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

fn title(Position { story, .. }: &Position, receiver: &Receiver) -> Phrase {
    match receiver.failed.as_deref() {
        Some(failed @ [_, ..]) => {
            let names = failed
                .iter()
                .map(|&it| story.puzzle.network().node_name(it));
            say!(board_without, disks = listed(names))
        }
        _ => Phrase::verbatim(receiver_name(&story.puzzle, receiver)),
    }
}

/// Whether `receiver` has all that it wants, and that in words.
fn verdict(
    Position {
        story, step, code, ..
    }: &Position,
    receiver: &Receiver,
) -> (bool, Phrase) {
    let lacks = story.lacks(*step, code, receiver);
    let mut got = receiver.wants.clone();
    got.retain(|symbol| !lacks.contains(symbol));
    let [got_names, lacking] = [&got, &lacks].map(|it| listed(story.symbol_names(it)));
    let words = match (got.is_empty(), lacks.is_empty()) {
        (_, true) => say!(board_has_all, symbols = got_names),
        (true, _) => say!(board_needs, symbols = lacking),
        _ => say!(board_has_some, got = got_names, lacks = lacking),
    };
    (lacks.is_empty(), words)
}

pub fn list(position: &Position) -> Html {
    let card = |(place, receiver): (usize, &Receiver)| {
        let (is_served, words) = verdict(position, receiver);
        let is_open = position.story.focus() == Some(Focus::Receiver(place));
        html! {
            <button
                type="button"
                class={classes!(is_served.then_some("served"))}
                aria-pressed={is_open.to_string()}
                onclick={position.select(Focus::Receiver(place))}
            >
                <b>{ title(position, receiver) }</b>{ " " }<span>{ words }</span>
            </button>
        }
    };
    // Without the controls, the decoding has no place above the tabs.
    let opened = position
        .story
        .focus()
        .filter(|_| !position.page.state.shows(Region::Controls));
    let cards = position
        .story
        .puzzle
        .receivers()
        .iter()
        .enumerate()
        .map(card);
    html! {
        <>
            <div class="wishes" data-part="receptions">{ for cards }</div>
            if let Some(Focus::Receiver(place)) = opened {
                <div class="work" data-part="work">{ decoding(position, place) }</div>
            } else {
                <p class="hint on-screen">{ say!(board_receivers_hint) }</p>
            }
        </>
    }
}

pub fn decoding(position: &Position, place: usize) -> Html {
    let Position { story, code, .. } = position;
    let receiver = &story.puzzle.receivers()[place];
    let (is_served, verdict) = verdict(position, receiver);
    let line = |Line {
                    what,
                    working,
                    row,
                    equation,
                    is_wanted,
                }| {
        html! {
            <tr class={classes!(is_wanted.then_some("good"))}>
                <td>{ words(&what) }</td>
                <td>{ say!(board_row, row = row + 1) }</td>
                <th scope="row">{ working.map(|it| html! { <span>{ it }{ " = " }</span> }) }{ equation }</th>
            </tr>
        }
    };
    let lines = story.elimination(code, receiver);
    let title = title(position, receiver);
    html! {
        <Focused about={Focus::Receiver(place)} label={title.to_string()}>
            <h2>{ title }{ " " }<span class={if is_served { "good" } else { "hint" }}>{ verdict }</span></h2>
            if lines.is_empty() {
                <p class="hint">{ say!(board_heard_nothing) }</p>
            } else if story.is_by_hand() {
                { by_hand(position) }
            } else {
                <table class="elimination">
                    <tbody>{ for lines.into_iter().map(line) }</tbody>
                </table>
            }
        </Focused>
    }
}

/// Each equation, with what can be done to it.
fn by_hand(position: &Position) -> Html {
    let story = position.story;
    let (field, rows) = (
        story.puzzle.field(),
        story.rows_by_hand(position.step, &position.code),
    );
    let operation = |face: Phrase, made: Move| {
        let name = match made {
            Move::Row(operation) => story.name_of(operation).map(|it| it.to_string()),
            Move::Mix(..) => None,
        };
        let onclick = position.on(move |story, _| Ok(story.make([made.clone()])));
        html! { <button type="button" class="small" title={name} {onclick}>{ face }</button> }
    };
    let line = |(row, now): (usize, &Row)| {
        let others = (0..rows.len()).filter(|&from| from != row);
        let sums = others.flat_map(|from| {
            let plus = operation(
                say!(board_plus_row, row = from + 1),
                Move::add(row, 1, from),
            );
            let minus = Move::add(row, field.negative(1), from);
            let minus = (!field.is_binary())
                .then(|| operation(say!(board_minus_row, row = from + 1), minus));
            [plus].into_iter().chain(minus)
        });
        let scales = (2..field.order() as u8).map(|factor| {
            operation(
                Phrase::verbatim(format!("× {factor}")),
                Move::Row(RowOperation::Scale { row, factor }),
            )
        });
        let name = say!(board_row, row = row + 1);
        html! {
            <div class="equation" role="group" aria-label={name.clone()}>
                <p class={classes!(now.solves().map(|_| "good"))}>
                    <small>{ name }</small>{ " " }<b>{ story.equation(now) }</b>{ now.solves().map(|_| " ✓") }
                </p>
                <div class="row on-screen">{ for sums.chain(scales) }</div>
            </div>
        }
    };
    html! { <div class="equations" aria-live="polite">{ for rows.iter().enumerate().map(line) }</div> }
}
