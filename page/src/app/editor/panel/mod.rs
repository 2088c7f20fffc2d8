//! The editor's screen: its tools and its drawing.

mod cells;
mod side;
mod tables;
mod tool;

use super::{Edit, Editor, NUMBERS, Numbers};
use crate::app::ui::Lab;
use crate::app::{Action, Overlay};
use crate::player::common::{LINK, NODE, SESSION};
use crate::player::ui::browser::{is_typing, key_name};
use crate::player::ui::hooks::use_keys;
use crate::player::ui::widgets::{Icon, button, icon_button, options, segmented};
use crate::player::ui::{Canvas, Page, Panel, Shared, notices};
use crate::player::{Param, State};
use butterfly_lab::figures::drawing::{Emphasis, Mark, Picture};
use butterfly_lab::numbers::amount;
use butterfly_lab::say;
use gloo_events::EventListenerPhase;
use tool::Tool;
use yew::prelude::*;

impl Panel for Editor {
    fn screen(_: &Page) -> Html {
        html! { <Workbench /> }
    }
}

/// The editor changes more than a run may, so it takes the whole app from its context.
#[function_component]
fn Workbench() -> Html {
    let lab = use_context::<Lab>().expect("the root provides the app");
    let state = &lab.page.state;
    let tool = use_state_eq(|| Tool::Move);
    let first = Tool::first_for(&state.network);
    let set_tool = tool.setter();
    use_effect_with(state.openings, move |_| set_tool.set(first));
    let keyed = lab.clone();
    let on_key = move |event| shortcut(&keyed.page.state, &event).map(|action| keyed.act(action));
    use_keys(EventListenerPhase::Bubble, on_key.into());
    let set_tool = tool.setter();
    let choose = lab.dispatch.reform(move |chosen| {
        set_tool.set(chosen);
        [SESSION.reset(), NODE.reset(), LINK.reset()].into()
    });
    let undo = lab.app.history.can_undo().then(|| lab.on(Action::Undo));
    let redo = lab.app.history.can_redo().then(|| lab.on(Action::Redo));
    html! {
        <>
            <section class="stage" translate="no" aria-label={say!(stage_label)}>
                { notices(&lab.page) }
                <div class="row toolbar">
                    { segmented("segmented", say!(edit_tool), &options(), &*tool, &choose) }
                    { icon_button(Icon::UNDO, say!(edit_undo), undo) }
                    { icon_button(Icon::REDO, say!(edit_redo), redo) }
                    { button("small end", say!(edit_arrange), lab.on(Action::Edit(Edit::Arrange))) }
                    { button("small", say!(edit_new), lab.on(Action::Show(Some(Overlay::New)))) }
                </div>
                <div class="picture canvas" data-tool={tool.to_param()}>{ canvas(&lab, *tool) }</div>
                <p class="advice">{ tool.advice(state) }</p>
            </section>
            <side::Side lab={lab.clone()} />
        </>
    }
}

fn canvas(lab: &Lab, tool: Tool) -> Html {
    let state = &lab.page.state;
    let mut picture = Picture::new(&state.network);
    picture.session = state.get(&SESSION);
    for (look, link) in picture.links.iter_mut().zip(&state.network.links) {
        let number = match state.get(&NUMBERS) {
            Numbers::Capacities => link.capacity,
            Numbers::Costs => link.cost,
        };
        look.marks = vec![Mark::Number(amount(number), Emphasis::Plain)];
    }
    let page = lab.page.clone();
    html! {
        <Canvas
            page={lab.page.clone()}
            picture={Shared::new(picture)}
            drag={tool.drag()}
            steady={lab.app.history.can_undo()}
            on_tap={lab.dispatch.reform(move |tap| tool.tap(&page.state, tap))}
            on_drag={lab.dispatch.reform(move |dragged| tool.drop(dragged))}
        />
    }
}

fn shortcut(state: &State, event: &KeyboardEvent) -> Option<Action> {
    let is_command = event.ctrl_key() || event.meta_key();
    match key_name(event).as_str() {
        _ if is_typing(event) => None,
        "z" if is_command && !event.shift_key() => Some(Action::Undo),
        "z" | "y" if is_command => Some(Action::Redo),
        "delete" | "backspace" => {
            let link = state.get(&LINK).map(Edit::DeleteLink);
            link.or(state.get(&NODE).map(Edit::DeleteNode))
                .map(Action::Edit)
        }
        _ => None,
    }
}
