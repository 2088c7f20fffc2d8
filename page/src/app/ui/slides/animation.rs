//! Saves a deck as one looping GIF.

use crate::app::slides::Drawn;
use crate::player::Action;
use crate::player::ui::widgets::{button, select};
use crate::player::ui::{Page, host};
use butterfly_lab::formats::Animation;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

const WIDTH: u16 = 1280;
const HEIGHT: u16 = 720;
/// The seconds that a slide can stay.
const PACES: [f64; 5] = [0.2, 0.5, 1.0, 2.0, 4.0];
const FIRST_PACE: f64 = 2.0;

#[derive(Properties, PartialEq)]
pub struct AnimationProps {
    pub page: Page,
    pub slides: Vec<Rc<Drawn>>,
    pub stem: String,
    /// Is told whether the animation is being made.
    pub on_work: Callback<bool>,
}

#[function_component]
pub fn AnimationTools(
    AnimationProps {
        page,
        slides,
        stem,
        on_work,
    }: &AnimationProps,
) -> Html {
    let seconds = use_state(|| FIRST_PACE);
    // The frames that are done, while it is being made.
    let done = use_state(|| None::<usize>);
    use_effect_with(done.is_some(), {
        let (slides, seconds, done) = (slides.clone(), *seconds, done.setter());
        let (dispatch, name) = (page.dispatch.clone(), format!("{stem}.gif"));
        let on_work = on_work.clone();
        move |&is_encoding| {
            on_work.emit(is_encoding);
            let is_wanted = Rc::new(Cell::new(is_encoding));
            let still_wanted = is_wanted.clone();
            yew::platform::spawn_local(async move {
                let report = |frames| still_wanted.get().then(|| done.set(Some(frames)));
                match animate(&slides, seconds, report).await {
                    Ok(None) => return,
                    Ok(Some(gif)) => host::save(&dispatch, &name, "image/gif", gif),
                    Err(cause) => dispatch.emit(Action::Warn(say!(save_failed, cause = cause))),
                }
                done.set(None);
            });
            move || is_wanted.set(false)
        }
    });
    let set_done = |frames| {
        let done = done.setter();
        Callback::from(move |_| done.set(frames))
    };
    let paces = PACES.map(|pace| (pace, say!(slides_pace, seconds = pace)));
    let set_seconds = seconds.setter();
    let set_seconds = Callback::from(move |pace| set_seconds.set(pace));
    html! {
        if let Some(frames) = *done {
            { super::progress(say!(slides_animating, done = frames, slides = slides.len()), frames, slides.len()) }
            { button("", say!(progress_stop), set_done(None)) }
        } else {
            { button("", say!(slides_animate), set_done(Some(0))) }
            { select(say!(slides_pace_label), paces.into(), &*seconds, &set_seconds) }
        }
    }
}

/// The file, unless `report`, which is told of the frames so far, calls it off.
async fn animate(
    slides: &[Rc<Drawn>],
    seconds: f64,
    report: impl Fn(usize) -> Option<()>,
) -> Result<Option<Vec<u8>>, Phrase> {
    let mut animation = Animation::new(WIDTH, HEIGHT).map_err(Phrase::verbatim)?;
    for (frames, slide) in slides.iter().enumerate() {
        if report(frames).is_none() {
            return Ok(None);
        }
        let pixels = JsFuture::from(host::pixels(&slide.svg(), WIDTH, HEIGHT)).await;
        let pixels = pixels.map_err(|_| say!(picture_not_drawn))?;
        let pixels = js_sys::Uint8Array::new(&pixels).to_vec();
        animation.add(&pixels, seconds).map_err(Phrase::verbatim)?;
    }
    let file = animation.finish().map_err(Phrase::verbatim)?;
    Ok(report(slides.len()).map(|()| file))
}
