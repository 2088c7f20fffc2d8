//! Building what a link carries from what its tail holds.

use super::Position;
use crate::player::ui::browser::{focus, reveal_in_page};
use crate::player::ui::widgets::{Field, button, segmented, words};
use crate::runs::code_board::settings::Focus;
use butterfly_lab::coding::board::{Input, Setter, Vector, ZERO};
use butterfly_lab::figures::drawing::SOURCE_COLOURS;
use butterfly_lab::network::LinkId;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use web_sys::HtmlElement;
use yew::prelude::*;

/// A mix in its colours, as on the picture.
pub fn swatch(position: &Position, vector: Vector) -> Html {
    let stripes = (0..vector.len()).filter(|&symbol| vector[symbol] != 0);
    let stripe = |symbol| html! { <i class={format!("source-{}", symbol % SOURCE_COLOURS)} /> };
    html! {
        <span class="swatch">
            <b>{ position.story.puzzle.formula(&vector) }</b>
            <span>{ for stripes.map(stripe) }</span>
        </span>
    }
}

/// What to do while nothing is selected.
pub fn invitation(position: &Position) -> Html {
    let open = position.story.open_links(&position.code);
    let text = if open.is_empty() {
        say!(board_invite_change)
    } else {
        say!(board_invite)
    };
    html! {
        <>
            <p>{ words(&text) }</p>
            if let Some(&link) = open.first() {
                <p>{ button("", say!(board_set, link = position.story.link_name(link)), position.select(Focus::Link(link))) }</p>
            }
        </>
    }
}

pub fn builder(position: &Position, link: LinkId) -> Html {
    let Position { story, code, .. } = position;
    let (vector, setter, held) = (
        code.vectors()[link.0],
        code.setter(link),
        code.held_for(link),
    );
    let (name, node) = (story.link_name(link), story.tail(link));
    let is_binary = story.puzzle.field().order() == 2;
    // A sum is a step of its own, so that nobody makes one who meant to try another packet.
    let offers_sums = is_binary && setter == Setter::Chosen && held.len() > 1 && vector != ZERO;
    let open = story.open_links(code);
    let is_stuck =
        offers_sums && open.is_empty() && !code.works() && story.has_tried_each_alone(link);
    let advice = match setter {
        Setter::Given => say!(board_given),
        _ if held.iter().all(|&input| input == ZERO) => say!(board_holds_nothing, node = node),
        Setter::Forwarded => say!(board_forwards, node = node),
        _ if is_stuck => say!(board_advice_stuck),
        _ if offers_sums => say!(board_advice_sum),
        _ if is_binary => say!(board_advice_bits, node = node),
        _ => say!(board_advice, node = node),
    };
    let next = open.into_iter().find(|&other| other != link);
    let inputs = story.puzzle.inputs_of(link).iter().zip(held).enumerate();
    let inputs = inputs.map(|(place, (&input, held))| weight(position, link, place, input, held));
    let label = say!(board_type_label, link = name).to_string();
    let value = if setter == Setter::Open {
        String::new()
    } else {
        story.puzzle.formula(&vector)
    };
    let commit = position.attempt(move |story, text: String| story.write(link, &text));
    html! {
        <Focused about={Focus::Link(link)} label={label.clone()}>
            <div class="row carried">
                <h2>{ say!(board_link_carries, link = name) }</h2>
                if setter == Setter::Given {
                    { swatch(position, vector) }
                } else {
                    <Field key={link.0} {label} {value} {commit} wide=true placeholder={say!(board_type).to_string()} />
                }
                if let Some(next) = next {
                    { button("small on-screen", say!(board_next_link), position.select(Focus::Link(next))) }
                }
            </div>
            if setter != Setter::Given {
                <div class={classes!("weights", is_binary.then_some("toggles"))}>{ for inputs }</div>
            }
            <div class="row advice">
                <p class="hint">{ words(&advice) }</p>
                if offers_sums { { sums(position, link, is_stuck) } }
            </div>
        </Focused>
    }
}

/// A button for each packet at the tail of `link`, which adds it to the mix over GF(2).
fn sums(position: &Position, link: LinkId, is_urged: bool) -> Html {
    let Position { story, code, .. } = position;
    let held = code.held_for(link).into_iter().enumerate();
    let add = |(place, held): (usize, Vector)| {
        let factor = 1 - code.factors(link)[place];
        let face = Phrase::verbatim(format!("+ {}", story.puzzle.formula(&held)));
        let add = position.on(move |story, _| Ok(story.weigh(link, place, factor)));
        let class = if is_urged && factor == 1 {
            "small primary"
        } else {
            "small"
        };
        button(class, face, add)
    };
    held.filter(|(_, held)| *held != ZERO).map(add).collect()
}

/// The control for how much of one input a link carries.
fn weight(position: &Position, link: LinkId, place: usize, input: Input, held: Vector) -> Html {
    let story = position.story;
    let (order, factor) = (
        story.puzzle.field().order() as u8,
        position.code.factors(link)[place],
    );
    let is_plain = matches!(input, Input::Symbol(it) if !story.puzzle.keys().contains(&it));
    let origin = (!is_plain).then(|| story.origin(input));
    let face = html! { <>{ swatch(position, held) }{ " " }<small>{ origin }</small></> };
    if order == 2 {
        let onclick = position.on(move |story, _| match factor {
            0 => Ok(story.make([story.passing_on(link, place)])),
            _ => Ok(story.weigh(link, place, 0)),
        });
        return html! { <button type="button" aria-pressed={(factor == 1).to_string()} {onclick}>{ face }</button> };
    }
    let weigh = position.on(move |story, factor| Ok(story.weigh(link, place, factor)));
    let factors: Vec<_> = (0..order).map(|it| (it, Phrase::verbatim(it))).collect();
    let label = say!(
        board_factor,
        mix = story.puzzle.formula(&held),
        origin = story.origin(input)
    );
    html! {
        <div class="row">{ segmented("segmented", label, &factors, &factor, &weigh) }{ "×" }{ face }</div>
    }
}

#[derive(Properties, PartialEq)]
pub struct FocusedProps {
    pub about: Focus,
    pub label: String,
    pub children: Html,
}

/// A group that shows itself and takes the keyboard's focus when it comes to be about something
/// else.
#[function_component]
pub fn Focused(props: &FocusedProps) -> Html {
    let node = use_node_ref();
    let group = node.clone();
    use_effect_with(props.about, move |_| {
        if let Some(group) = group.cast::<HtmlElement>() {
            focus(&group);
            reveal_in_page(&group, ".panel");
        }
    });
    html! {
        <div ref={node} tabindex="-1" role="group" aria-label={props.label.clone()}>{ props.children.clone() }</div>
    }
}
