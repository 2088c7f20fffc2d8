//! Moving through a story: buttons, keys, the scrubber and play.

use crate::player::common::PREDICT;
use crate::player::ui::Page;
use crate::player::ui::browser::{closest, is_plain_key};
use crate::player::ui::hooks::{use_keys, use_latest};
use crate::player::ui::widgets::{Icon, Range, icon, select, switch};
use crate::player::{Action, LAST, Move, Results, State, Stride};
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use gloo_events::EventListenerPhase;
use gloo_render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// Steps a second.
const SPEEDS: [f64; 8] = [0.5, 1.0, 2.0, 5.0, 15.0, 60.0, 600.0, 6000.0];
/// A frame counts for at most this many milliseconds, so a tab that was hidden does not catch up.
const LONGEST_FRAME: f64 = 500.0;

/// The latest page, and its state with the moves made since it was drawn.
/// Without those, a key that comes before the next rendering would be lost.
type Latest = Rc<RefCell<(Page, State)>>;

fn perform(latest: &Latest, movement: Move) -> Option<()> {
    let (page, state) = latest.borrow().clone();
    let action = page.results(|results| {
        let story = Results {
            state: &state,
            ..results
        }
        .story()?;
        Some(movement.action(&state, &*story, page.main.is_running()))
    })?;
    latest.borrow_mut().1.apply(action.clone());
    page.act(action);
    Some(())
}

fn key_move(event: &KeyboardEvent) -> Option<Move> {
    let is_inside = |selector| closest(event, selector).is_some();
    let stride = if event.shift_key() {
        Stride::Large
    } else {
        Stride::Small
    };
    Some(match event.key().as_str() {
        _ if !is_plain_key(event) => return None,
        " " if !is_inside("button, summary") => Move::Toggle,
        "PageDown" => Move::Forward(Stride::Small),
        "PageUp" => Move::Back(Stride::Small),
        // A slider and a scrolling box need these keys themselves.
        _ if is_inside(".slider input, :is(.scroller, .panel, .lesson-text):focus-visible") => {
            return None;
        }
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
fn play(frame: Rc<RefCell<Option<AnimationFrame>>>, latest: Latest, then: Option<f64>, owed: f64) {
    let next = frame.clone();
    frame.replace(Some(request_animation_frame(move |now| {
        let speed = latest.borrow().1.steps_a_second();
        let playing = latest.borrow().1.playing;
        let elapsed = then.map_or(0.0, |then| (now - then).min(LONGEST_FRAME));
        let owed = owed + speed * elapsed / 1000.0;
        play(next, latest.clone(), Some(now), owed.fract());
        if owed >= 1.0 && playing {
            perform(&latest, Move::Play(owed as usize));
        }
    })));
}

#[derive(Properties, PartialEq)]
pub struct TransportProps {
    pub page: Page,
    pub place: String,
    pub backdrop: Option<Html>,
}

#[function_component]
pub fn Transport(
    TransportProps {
        page,
        place,
        backdrop,
    }: &TransportProps,
) -> Html {
    let state = &page.state;
    let latest = use_latest((page.clone(), state.clone()));
    let playing = latest.clone();
    use_effect_with(state.playing, move |&is_playing| {
        let frame = Rc::new(RefCell::new(None));
        if is_playing {
            // A press of Play is answered at once. The opening's first picture has its turn.
            let owed = f64::from(!playing.borrow().1.is_opening);
            play(frame.clone(), playing, None, owed);
        }
        move || drop(frame.take())
    });
    let go = use_callback((), move |movement, ()| perform(&latest, movement));
    let keyed = go.clone();
    use_keys(
        EventListenerPhase::Bubble,
        (move |event| keyed.emit(key_move(&event)?)).into(),
    );
    let extent = page.story(|story, step| (step, story.last(), story.span(), story.leap()));
    let (step, last, span, leap) =
        extent.unwrap_or((0, 0, 0, (Stride::Large, say!(transport_leap))));
    let value = if step == last && state.settings.step == LAST {
        span
    } else {
        step
    };
    let oninput = page.dispatch.reform(move |to: f64| {
        Action::Seek(if (to as usize) < span {
            to as usize
        } else {
            LAST
        })
    });
    html! {
        <section
            class="transport"
            translate="no"
            data-part="transport"
            aria-label={say!(transport_label)}
        >
            <Buttons
                {go}
                {leap}
                is_playing={state.playing}
                has_past={step > 0}
                has_future={step < last}
            />
            <div
                class={classes!("scrubber", backdrop.is_some().then_some("with-strip"))}
                data-part="scrubber"
            >
                { backdrop.clone() }
                <Range
                    min=0.0
                    max={span as f64}
                    step="1"
                    value={value as f64}
                    label={say!(transport_scrubber).to_string()}
                    text={place.clone()}
                    {oninput}
                />
            </div>
            <span class="place">{ place }</span>
            if !state.is_opening {
                <Options dispatch={&page.dispatch} speed={state.speed} predicts={state.get(&PREDICT)} />
            }
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct ButtonsProps {
    go: Callback<Move, Option<()>>,
    leap: (Stride, Phrase),
    is_playing: bool,
    has_past: bool,
    has_future: bool,
}

#[function_component]
fn Buttons(props: &ButtonsProps) -> Html {
    let ButtonsProps {
        leap,
        has_past,
        has_future,
        ..
    } = props;
    let control = |class: &'static str, picture, label: Phrase, movement, is_enabled: bool| {
        let go = props.go.clone();
        let onclick = is_enabled.then(|| Callback::from(move |_| go.emit(movement).unwrap_or(())));
        html! {
            <button type="button" {class} aria-disabled={(!is_enabled).then_some("true")} {onclick}>
                { icon(picture) }
                <span>{ label }</span>
            </button>
        }
    };
    let (picture, label) = if props.is_playing {
        (Icon::PAUSE, say!(transport_pause))
    } else {
        (Icon::PLAY, say!(transport_play))
    };
    let step = Move::Forward(Stride::Small);
    html! {
        <div class="moves">
            { control("play", picture, label, Move::Toggle, *has_past || *has_future) }
            { control("back", Icon::BACK, say!(transport_back), Move::Back(Stride::Small), *has_past) }
            { control("", Icon::FORWARD, say!(transport_step), step, *has_future) }
            { control("leap", Icon::LEAP, leap.1.clone(), Move::Forward(leap.0), *has_future) }
            if *has_future || !*has_past {
                { control("ends", Icon::LAST, say!(transport_last), Move::Last, *has_future) }
            } else {
                { control("ends", Icon::AGAIN, say!(transport_first), Move::First, true) }
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct OptionsProps {
    dispatch: Callback<Action>,
    speed: Option<f64>,
    predicts: bool,
}

#[function_component]
fn Options(props: &OptionsProps) -> Html {
    let option = |speed: f64| {
        let written = if speed < 1.0 {
            speed.to_string()
        } else {
            count(speed as usize)
        };
        (Some(speed), say!(transport_speed_value, speed = written))
    };
    let own = (None, say!(transport_speed_own));
    let speeds = [own].into_iter().chain(SPEEDS.map(option)).collect();
    let set_speed = props.dispatch.reform(Action::Speed);
    let predicts = props.predicts;
    let turn = props.dispatch.reform(move |_| PREDICT.to(!predicts).into());
    html! {
        <>
            { select(say!(transport_speed), speeds, &props.speed, &set_speed) }
            <span data-part="predict">{ switch(say!(transport_predict), predicts, turn) }</span>
        </>
    }
}
