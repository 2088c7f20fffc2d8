//! The board's screen.

mod answer;
mod builder;
mod receivers;
mod set_up;
mod tables;

use super::settings::{ASK, Ask, FOCUS, Focus, TAB, Tab};
use super::{Board, BoardStory, Outcome};
use crate::player::common::Region;
use crate::player::ui::browser::{is_plain_key, is_typing, key_name};
use crate::player::ui::hooks::{use_keys, use_latest};
use crate::player::ui::widgets::{Icon, button, icon_button, rich, scroller, tabs};
use crate::player::ui::{
    Canvas, Legend, Page, PageProps, Panel, Part, Shared, Tap, banner, gauge, notices,
};
use crate::player::{Action, Choice, LAST, Notice, PuzzleSource, Scene, State, Story};
use butterfly_lab::coding::board::{Code, Goal};
use butterfly_lab::figures::drawing::Picture;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use gloo_events::EventListenerPhase;
use yew::prelude::*;

impl Panel for Board {
    fn screen(page: &Page) -> Html {
        html! { <Screen page={page.clone()} /> }
    }
}

/// What the parts of the screen are made from.
struct Position<'a> {
    page: &'a Page,
    story: &'a BoardStory<'a>,
    step: usize,
    code: Code<'a>,
}

impl Position<'_> {
    /// Does what `act` makes of a control's value. A refusal is shown as a notice.
    fn on<T: 'static>(
        &self,
        act: impl Fn(&BoardStory, T) -> Result<Action, Phrase> + 'static,
    ) -> Callback<T> {
        let (attempt, dispatch) = (self.attempt(act), self.page.dispatch.clone());
        Callback::from(move |value| {
            attempt
                .emit(value)
                .into_iter()
                .for_each(|why| dispatch.emit(Action::Warn(why)));
        })
    }

    /// The same, which returns the refusal.
    fn attempt<T>(
        &self,
        act: impl Fn(&BoardStory, T) -> Result<Action, Phrase> + 'static,
    ) -> Callback<T, Option<Phrase>> {
        let page = self.page.clone();
        Callback::from(move |value| {
            let action =
                page.results(|results| Some(act(&BoardStory::new(results).ok()?, value)))?;
            action.map(|action| page.act(action)).err()
        })
    }

    fn first_tab(&self) -> Tab {
        match self.story.puzzle.receivers() {
            [] => Tab::SetUp,
            _ => Tab::Receivers,
        }
    }

    /// Whether the form is open, which needs the room of all that is about solving.
    fn is_setting_up(&self) -> bool {
        self.page.state.get(&TAB).unwrap_or(self.first_tab()) == Tab::SetUp
    }

    /// Whether the field is part of the answer, and so stands among the controls.
    fn chooses_field(&self) -> bool {
        let is_asked = self.story.puzzle.file().goal == Goal::SmallestField;
        (is_asked || self.page.state.puzzle().is_none()) && !self.is_setting_up()
    }

    fn select(&self, focus: Focus) -> Callback<MouseEvent> {
        self.page.on(FOCUS.to(Some(focus)))
    }
}

#[function_component]
fn Screen(PageProps { page }: &PageProps) -> Html {
    // A key that comes before the next rendering must see the moves of the one before it.
    let latest = use_latest((page.clone(), page.state.clone()));
    let on_key = move |event: KeyboardEvent| {
        let (page, state) = &mut *latest.borrow_mut();
        let action = shortcut(state, &event)?;
        state.apply(action.clone());
        page.act(action);
        Some(())
    };
    use_keys(EventListenerPhase::Bubble, on_key.into());
    page.results(|results| match BoardStory::new(results) {
        Ok(story) => {
            let step = story.step();
            let (scene, code) = (story.scene(step), story.code(step));
            let position = Position {
                page,
                story: &story,
                step,
                code,
            };
            html! { <>{ stage(&position, &scene) }{ panel(&position, &scene) }</> }
        }
        Err(cause) => refusal(page, say!(board_refused, cause = cause)),
    })
}

/// The step so many moves on, if there is one.
fn travel(story: &BoardStory, by: isize) -> Option<Action> {
    let step = story
        .step()
        .checked_add_signed(by)
        .filter(|&it| it <= story.last())?;
    Some(Action::Seek(if step == story.last() { LAST } else { step }))
}

fn shortcut(state: &State, event: &KeyboardEvent) -> Option<Action> {
    let story = BoardStory::alone(state).ok()?;
    let is_command = (event.ctrl_key() || event.meta_key()) && !is_typing(event);
    match key_name(event).as_str() {
        "z" if is_command && !event.shift_key() => travel(&story, -1),
        "z" | "y" if is_command => travel(&story, 1),
        _ if !is_plain_key(event) => None,
        "arrowleft" | "pageup" => travel(&story, -1),
        "arrowright" | "pagedown" => travel(&story, 1),
        "escape" => Some(FOCUS.reset().into()),
        _ => None,
    }
}

fn first_puzzle(page: &Page, class: &'static str) -> Html {
    let first = PuzzleSource::all().into_iter().next();
    first
        .map(|it| button(class, say!(board_to_puzzles), page.on(Action::Puzzle(it))))
        .unwrap_or_default()
}

fn refusal(page: &Page, why: Phrase) -> Html {
    let bare = Picture::new(&page.drawn);
    html! {
        <section class="stage" translate="no" aria-label={say!(stage_label)}>
            { notices(page) }
            { banner(&Notice::error(why), first_puzzle(page, "small")) }
            <div class="picture">
                <Canvas page={page.clone()} picture={Shared::new(bare)} on_tap={Callback::noop()} />
            </div>
        </section>
    }
}

fn stage(position: &Position, scene: &Scene) -> Html {
    let (page, picture) = (position.page, &scene.picture);
    let on_tap = position.on(|story, tap: Tap| {
        let focus = tap.part.and_then(|part| match part {
            Part::Link(link) => Some(Focus::Link(link)),
            Part::Node(node) => story.focus_of(node),
        });
        Ok(FOCUS.to(focus).into())
    });
    let gauges = scene.headline.gauges.iter().map(|gauge| &gauge.text);
    let heard = [&scene.place]
        .into_iter()
        .chain(gauges)
        .chain(&scene.headline.data);
    let heard: Vec<_> = heard.map(Phrase::to_string).collect();
    // Another network needs another camera.
    let key = format!("{:p}", page.drawn.0);
    let canvas = html! { <Canvas {key} page={page.clone()} picture={Shared::new(picture.clone())} {on_tap} /> };
    html! {
        <section class="stage board" translate="no" aria-label={say!(stage_label)}>
            { notices(page) }
            if page.state.shows(Region::Explanation) {
                <div class="explanation" data-part="explanation">
                    <h2>{ scene.title.clone() }</h2>
                    <p class="sentence">{ rich(&scene.sentence) }</p>
                </div>
            }
            <p class="for-readers" role="status">{ heard.join(". ") }</p>
            <div class="picture">{ for [canvas] }</div>
            if page.state.shows(Region::Legend) {
                <div class="keys">
                    <Legend numbers={None} keys={picture.legend.clone()} session={None} />
                </div>
            }
        </section>
    }
}

fn panel(position: &Position, scene: &Scene) -> Html {
    let Position { page, story, .. } = *position;
    let shows = |region| page.state.shows(region);
    if ![Region::Headline, Region::Controls, Region::Tab]
        .into_iter()
        .any(shows)
    {
        return Html::default();
    }
    let is_building = matches!(story.focus(), Some(Focus::Link(_)));
    let class = classes!("panel", "board", is_building.then_some("building"));
    let lines = scene.headline.data.iter();
    let faults: Html = lines
        .map(|it| html! { <p class="bad">{ rich(it) }</p> })
        .collect();
    html! {
        <section {class} translate="no" tabindex="0" aria-label={say!(panel_label)}>
            if shows(Region::Headline) && !position.is_setting_up() {
                <div class="headline" data-part="headline">
                    { for scene.headline.gauges.iter().map(gauge) }
                    if !shows(Region::Controls) { { faults.clone() } }
                </div>
            }
            if shows(Region::Controls) { { controls(position, faults) } }
            if shows(Region::Headline) || shows(Region::Controls) { { answer::answer(position) } }
            if shows(Region::Tab) {
                { tabs(page, &TAB, Tab::ALL, position.first_tab(), |tab| pane(position, tab)) }
            }
        </section>
    }
}

fn controls(position: &Position, faults: Html) -> Html {
    let Position {
        story, step, code, ..
    } = position;
    let is_over = matches!(story.outcome(*step, code), Outcome::Solved | Outcome::Shown);
    let is_setting_up = position.is_setting_up();
    html! {
        <div class="controls">
            if position.chooses_field() { { tables::field_choice(position) } }
            if story.focus().is_some() || !(is_setting_up || is_over) {
                <div class="work" data-part="work">{ work(position) }</div>
            }
            if !is_setting_up { { faults } }
            { tools(position) }
        </div>
    }
}

fn work(position: &Position) -> Html {
    match position.story.focus() {
        Some(Focus::Link(link)) => builder::builder(position, link),
        Some(Focus::Receiver(place)) => receivers::decoding(position, place),
        None => builder::invitation(position),
    }
}

fn pane(position: &Position, tab: Tab) -> Html {
    let content = match tab {
        Tab::Receivers => receivers::list(position),
        Tab::Links => tables::links(position),
        Tab::Field => tables::field(position),
        Tab::SetUp => set_up::set_up(position),
    };
    scroller(tab.label(), content)
}

fn tools(
    Position {
        page, story, step, ..
    }: &Position,
) -> Html {
    let go = |action: Option<Action>| action.map(|action| page.on(action));
    let ask = |ask: Ask| {
        button(
            "small",
            ask.label(),
            page.on([FOCUS.reset(), ASK.to(Some(ask))]),
        )
    };
    let is_puzzle = page.state.puzzle().is_some();
    html! {
        <div class="row tools on-screen" data-part="tools">
            { icon_button(Icon::UNDO, say!(edit_undo), go(travel(story, -1))) }
            { icon_button(Icon::REDO, say!(edit_redo), go(travel(story, 1))) }
            { icon_button(Icon::AGAIN, say!(board_again), go((*step > 0).then_some(Action::Seek(0)))) }
            <span class="end" />
            if story.written_hint().is_some() { { ask(Ask::Hint) } }
            if !story.is_by_hand() && !story.puzzle.receivers().is_empty() {
                { ask(Ask::Possible) }
                if is_puzzle && page.state.regions.is_none() { { ask(Ask::Impossible) } }
            }
            if !is_puzzle && page.state.regions.is_none() { { first_puzzle(page, "small") } }
        </div>
    }
}
