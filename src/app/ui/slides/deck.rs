//! A deck's slides as they are drawn one by one, and the buttons that print and animate them.

use super::animation::AnimationTools;
use super::posing::{Drawn, Posing};
use crate::app::slides::Deck;
use crate::app::ui::{Lab, dialogs};
use crate::player::ui::Shared;
use crate::player::ui::browser::window;
use crate::player::ui::widgets::button;
use crate::say;
use crate::text::Phrase;
use std::cell::{Cell, RefCell};
use yew::prelude::*;

/// PowerPoint's 16:9 page.
const PAPER: &str = "@page{size:13.333in 7.5in;margin:0}";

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
struct Making {
    drawn: RefCell<Vec<Drawn>>,
    is_stopped: Cell<bool>,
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
    let making = Shared(use_memo(deck.clone(), |_| Making::default()));
    let render = use_force_update();
    let drawn = making.drawn.borrow().clone();
    let size = deck.as_ref().map_or(0, Deck::size);
    let is_whole = size > 0 && drawn.len() == size;
    let is_stopped = making.is_stopped.get();
    let next = use_memo((making.clone(), drawn.len()), |_| {
        deck.as_ref()
            .ok()?
            .slide(drawn.len(), &lab.page.state)
            .map(Shared::new)
    });
    let take = {
        let (making, render) = (making.clone(), render.clone());
        Callback::from(move |slide| {
            making.drawn.borrow_mut().push(slide);
            render.force_update();
        })
    };
    let turn = Callback::from(move |_| {
        making.is_stopped.set(!is_stopped);
        render.force_update();
    });
    let print = Callback::from(|_| drop(window().print()));
    let image = |slide: &Drawn| html! { <li><img src={&slide.url} alt={&slide.words} /></li> };
    html! {
        <div class="slides" translate="no">
            <style>{ PAPER }</style>
            <main data-state={if is_whole { "done" } else { "running" }}>
                <div class="slides-tools">
                    <h1>{ say!(share_slides) }</h1>
                    <div class="row fields">{ choices.clone() }</div>
                    <div class="row fields">
                        if let Err(why) = deck {
                            <p class="bad" role="alert">{ why.clone() }</p>
                        } else if is_whole {
                            { button("primary", say!(slides_print, slides = size), print) }
                            <AnimationTools page={lab.page.clone()} slides={drawn.clone()} stem={stem.clone()} />
                        } else {
                            { super::progress(say!(slides_drawing, done = drawn.len(), slides = size), drawn.len(), size) }
                            { button("", if is_stopped { say!(quiz_continue) } else { say!(progress_stop) }, turn) }
                        }
                    </div>
                    { dialogs::error(lab) }
                </div>
                <ol>{ for drawn.iter().map(image) }</ol>
            </main>
            if let Some(slide) = Option::clone(&next).filter(|_| !is_stopped) {
                <Posing lab={lab.clone()} {slide} {take} />
            }
        </div>
    }
}
