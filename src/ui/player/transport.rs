//! Moving through a story: buttons, keys, the scrubber and play.

use super::strip::strip;
use crate::app::story::{Move, OnlineStory, Stride};
use crate::app::{Action, Key, LAST, Word};
use crate::numbers::count;
use crate::phrase;
use crate::ui::browser::hooks::{use_latest, use_window};
use crate::ui::browser::{closest, is_typing};
use crate::ui::page::Page;
use crate::ui::widgets::{Icon, Range, icon_button, select, switch};
use gloo_render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Steps a second.
const SPEEDS: [f64; 8] = [0.5, 1.0, 2.0, 5.0, 15.0, 60.0, 600.0, 6000.0];
const STRIDES: [(Stride, &str); 3] = [
    (Stride::Small, "small"),
    (Stride::Medium, "medium"),
    (Stride::Large, "large"),
];

fn perform(page: &Page, movement: Move) {
    let actions = page.story(|story, step| {
        movement.actions(&page.app, story, step, page.main.state() == "running")
    });
    actions
        .into_iter()
        .flatten()
        .for_each(|action| page.act(action));
}

fn key_move(event: &KeyboardEvent, in_lesson: bool) -> Option<Move> {
    let inside = |selector| closest(event, selector).is_some();
    if is_typing(event) || event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let stride = if event.shift_key() {
        Stride::Large
    } else {
        Stride::Small
    };
    Some(match event.key().as_str() {
        " " if !inside("button, summary") => Move::Toggle,
        "PageDown" if !in_lesson => Move::Forward(Stride::Small),
        "PageUp" if !in_lesson => Move::Back(Stride::Small),
        // A slider and a scrolling box need these keys themselves.
        _ if inside(".slider input, .scroller, .lesson-text") => return None,
        "ArrowRight" => Move::Forward(stride),
        "ArrowLeft" => Move::Back(stride),
        "ArrowDown" => Move::Forward(Stride::Medium),
        "ArrowUp" => Move::Back(Stride::Medium),
        "Home" => Move::First,
        "End" => Move::Last,
        _ => return None,
    })
}

/// The clock of play: `owed` steps are due, as of the frame at `then`.
fn play(
    frame: Rc<RefCell<Option<AnimationFrame>>>,
    latest: Rc<RefCell<(Page, f64)>>,
    then: Option<f64>,
    owed: f64,
) {
    let next = frame.clone();
    frame.replace(Some(request_animation_frame(move |now| {
        let (page, speed) = latest.borrow().clone();
        // A tab that was hidden does not catch up.
        let owed = owed + speed * then.map_or(0.0, |then| (now - then).min(100.0)) / 1000.0;
        play(next, latest, Some(now), owed.fract());
        if owed >= 1.0 && page.app.playing {
            perform(&page, Move::Play(owed as usize));
        }
    })));
}

#[derive(Properties, PartialEq)]
pub struct TransportProps {
    pub page: Page,
    pub place: String,
}

#[function_component]
pub fn Transport(TransportProps { page, place }: &TransportProps) -> Html {
    let (app, speed) = (&page.app, use_state(|| 1.0));
    let latest = use_latest((page.clone(), *speed));
    use_effect_with(app.playing, move |&playing| {
        let frame = Rc::new(RefCell::new(None));
        if playing {
            play(frame.clone(), latest, None, 1.0);
        }
        move || drop(frame.take())
    });
    let keyed = page.clone();
    use_window(
        "keydown",
        Callback::from(move |event: Event| {
            if let Some(movement) = event
                .dyn_ref()
                .and_then(|event| key_move(event, keyed.app.settings.lesson.is_some()))
            {
                event.prevent_default();
                perform(&keyed, movement);
            }
        }),
    );
    let (step, last) = page
        .story(|story, step| (step, story.last()))
        .unwrap_or_default();
    let shown = page.known(|known| {
        OnlineStory::new(known).map(|story| {
            if app.settings.predict {
                story.decided(step)
            } else {
                usize::MAX
            }
        })
    });
    let strip = use_memo((page.main.revision, shown), |(_, shown)| {
        page.main
            .results()
            .online
            .as_ref()
            .zip(*shown)
            .map(|(trace, shown)| strip(trace, shown))
    });
    let span = page
        .main
        .results()
        .online
        .as_ref()
        .map_or(last, |trace| OnlineStory::step_after(trace.requests()));
    let oninput = page.dispatch.reform(move |event: InputEvent| {
        Action::Seek(
            Some(
                event
                    .target_unchecked_into::<HtmlInputElement>()
                    .value_as_number() as usize,
            )
            .filter(|&to| to < span)
            .unwrap_or(LAST),
        )
    });
    let speeds: Vec<_> = SPEEDS
        .iter()
        .map(|&speed| {
            (
                speed.word(),
                phrase!(
                    "transport.speed.value",
                    speed = if speed < 1.0 {
                        speed.word()
                    } else {
                        count(speed as usize)
                    }
                ),
            )
        })
        .collect();
    let set_speed = speed.setter();
    html! {
        <section class="transport" data-part="transport" aria-label={phrase!("transport.label").to_string()}>
            { buttons(page, step, last) }
            <div class={classes!("scrubber", strip.is_some().then_some("with-strip"))} data-part="scrubber">
                { (*strip).clone() }
                <Range min="0" max={span.to_string()} step="1" value={if step == last && app.settings.step == LAST { span } else { step }.to_string()} label={phrase!("transport.scrubber").to_string()} text={place.clone()} {oninput} />
            </div>
            <span class="place">{ place }</span>
            { select(phrase!("transport.speed"), &speeds, &speed.word(), &Callback::from(move |word: String| set_speed.set(f64::read(&word).unwrap_or(1.0)))) }
            <span data-part="predict">{ switch(phrase!("transport.predict"), app.settings.predict, page.on(Action::set(Key::Predict, &!app.settings.predict))) }</span>
        </section>
    }
}

fn buttons(page: &Page, step: usize, last: usize) -> Html {
    let control = |picture, label, movement: Move, enabled: bool| {
        let page = page.clone();
        icon_button(
            picture,
            label,
            enabled.then(|| Callback::from(move |_| perform(&page, movement))),
        )
    };
    let unit = |index: usize| {
        phrase!(&format!(
            "stride.{}.{}",
            page.app.settings.view.word(),
            STRIDES[index].1
        ))
    };
    let back = |index: usize| {
        control(
            Icon::BACK[index],
            phrase!("transport.back", unit = unit(index)),
            Move::Back(STRIDES[index].0),
            step > 0,
        )
    };
    let forward = |index: usize| {
        control(
            Icon::FORWARD[index],
            phrase!("transport.forward", unit = unit(index)),
            Move::Forward(STRIDES[index].0),
            step < last,
        )
    };
    let (picture, label) = if page.app.playing {
        (Icon::PAUSE, phrase!("transport.pause"))
    } else {
        (Icon::PLAY, phrase!("transport.play"))
    };
    html! {
        <div class="moves">
            { control(Icon::FIRST, phrase!("transport.first"), Move::First, step > 0) }
            { for (0..3).rev().map(back) }
            <span class="play">{ control(picture, label, Move::Toggle, last > 0) }</span>
            { for (0..3).map(forward) }
            { control(Icon::LAST, phrase!("transport.last"), Move::Last, step < last) }
        </div>
    }
}
