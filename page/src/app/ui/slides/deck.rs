//! A deck's slides as they are drawn one by one, and the buttons that print and animate them.

use super::animation::AnimationTools;
use super::offscreen::OffscreenSlide;
use crate::app::slides::{BATCH_SLIDES, Deck, Drawn, batches};
use crate::app::ui::{Lab, dialogs};
use crate::player::ui::browser::window;
use crate::player::ui::widgets::{button, select};
use crate::player::ui::{Shared, host};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;
use yew::prelude::*;

/// PowerPoint's 16:9 page.
const PAPER: &str = "@page{size:13.333in 7.5in;margin:0}";
/// A long deck shows so many slides while it is drawn or animated. That work leaves garbage, and
/// the more a page holds, the more of it a browser lets pile up.
const PREVIEW: usize = 4;

#[derive(Properties, PartialEq)]
pub struct DeckProps {
    pub lab: Lab,
    pub deck: Result<Deck, Phrase>,
    /// The name of the animation's file.
    pub stem: String,
    /// The controls that choose the deck.
    pub choices: Html,
}

#[derive(Default)]
struct DeckState {
    drawn: RefCell<Vec<Rc<Drawn>>>,
    /// Which of their batches is shown, and so printed.
    batch: Cell<usize>,
    is_stopped: Cell<bool>,
    is_animating: Cell<bool>,
}

#[function_component]
pub fn DeckView(
    DeckProps {
        lab,
        deck,
        stem,
        choices,
    }: &DeckProps,
) -> Html {
    let deck_state = Shared(use_memo(deck.clone(), |_| DeckState::default()));
    let render = use_force_update();
    let drawn = deck_state.drawn.borrow().clone();
    let size = deck.as_ref().map_or(0, Deck::size);
    let is_whole = size > 0 && drawn.len() == size;
    let is_stopped = deck_state.is_stopped.get();
    let next = use_memo((deck_state.clone(), drawn.len()), |_| {
        deck.as_ref()
            .ok()?
            .slide(drawn.len(), &lab.page.state)
            .map(Shared::new)
    });
    let take = changing(&deck_state, &render, |deck_state, slide| {
        deck_state.drawn.borrow_mut().push(Rc::new(slide));
    });
    let turn = changing(&deck_state, &render, move |deck_state, _| {
        deck_state.is_stopped.set(!is_stopped)
    });
    let choose = changing(&deck_state, &render, |deck_state, batch| {
        deck_state.batch.set(batch)
    });
    let on_work = changing(&deck_state, &render, |deck_state, is_on| {
        deck_state.is_animating.set(is_on)
    });
    let is_busy = deck_state.is_animating.get() || !(is_whole || is_stopped);
    let batches = if is_busy && size > BATCH_SLIDES {
        batches(&drawn[..drawn.len().min(PREVIEW)])
    } else {
        batches(&drawn)
    };
    let shown = batches
        .get(deck_state.batch.get())
        .or(batches.first())
        .cloned()
        .unwrap_or_default();
    let menu = batch_menu(&batches, deck_state.batch.get(), &choose);
    let print = Callback::from(|_| drop(window().print()));
    let print_label = if shown.len() == size {
        say!(slides_print, slides = size)
    } else {
        say!(slides_print_batch, slides = shown.len())
    };
    let image = |slide: &Rc<Drawn>| html! { <SlideImage slide={Shared(slide.clone())} /> };
    html! {
        <div class="slides" translate="no">
            <style>{ PAPER }</style>
            <main data-state={if is_whole { "done" } else { "running" }}>
                <div class="slides-tools">
                    <h1>{ say!(share_slides) }</h1>
                    <div class="row fields">{ choices.clone() }</div>
                    <div class="row fields">
                        { menu }
                        if let Err(why) = deck {
                            <p class="bad" role="alert">{ why.clone() }</p>
                        } else if is_whole {
                            { button("primary", print_label, print) }
                            <AnimationTools page={lab.page.clone()} slides={drawn.clone()} stem={stem.clone()} {on_work} />
                        } else {
                            { super::progress(say!(slides_drawing, done = drawn.len(), slides = size), drawn.len(), size) }
                            { button("", if is_stopped { say!(quiz_continue) } else { say!(progress_stop) }, turn) }
                        }
                    </div>
                    { dialogs::error(lab) }
                </div>
                <ol>{ for drawn[shown].iter().map(image) }</ol>
            </main>
            if let Some(slide) = Option::clone(&next).filter(|_| !is_stopped) {
                <OffscreenSlide lab={lab.clone()} {slide} {take} />
            }
        </div>
    }
}

/// Makes a `change` with each value, and shows it.
fn changing<T: 'static>(
    deck_state: &Shared<DeckState>,
    render: &UseForceUpdateHandle,
    change: impl Fn(&DeckState, T) + 'static,
) -> Callback<T> {
    let (deck_state, render) = (deck_state.clone(), render.clone());
    Callback::from(move |value| {
        change(&deck_state, value);
        render.force_update();
    })
}

fn batch_menu(batches: &[Range<usize>], current: usize, choose: &Callback<usize>) -> Html {
    let name = |batch: &Range<usize>| say!(slides_batch, first = batch.start + 1, last = batch.end);
    let options = batches.iter().map(name).enumerate().collect();
    html! {
        if batches.len() > 1 {
            { select(say!(slides_batch_label), options, &current, choose) }
        }
    }
}

#[derive(Properties, PartialEq)]
struct SlideImageProps {
    slide: Shared<Drawn>,
}

#[function_component]
fn SlideImage(SlideImageProps { slide }: &SlideImageProps) -> Html {
    html! { <li><img src={host::image_url(&slide.svg())} alt={slide.words.clone()} /></li> }
}
