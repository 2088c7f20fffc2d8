//! What an opened file was understood as, with the choices that read it otherwise.

use super::Lab;
use crate::app::{Action, Import};
use crate::formats::{Choices, Direction};
use crate::ordering::Order;
use crate::player::ui::widgets::{Icon, icon_button, labelled, scroller, select};
use crate::say;
use crate::text::Phrase;
use yew::prelude::*;

pub fn report(lab: &Lab, import: &Import) -> Html {
    let capacities = &import.reading.capacities;
    let others = import.notices.iter().filter(|notice| *notice != capacities);
    let lines = [capacities].into_iter().chain(others);
    let list = html! { <ul>{ for lines.map(|line| html! { <li>{ line.clone() }</li> }) }</ul> };
    let menus = [
        attribute(lab, import),
        direction(lab, import),
        encoding(lab, import),
    ];
    html! {
        <div class="notice report" role="status">
            <div>
                <p><strong>{ import.summary() }</strong></p>
                { scroller(import.summary(), list) }
                <div class="row">{ for menus.into_iter().flatten() }</div>
            </div>
            { icon_button(Icon::CLOSE, say!(dismiss), Some(lab.on(Action::DismissImport))) }
        </div>
    }
}

/// A menu that reads the file again, with its value `set` among the earlier choices.
fn menu<T: Clone + PartialEq + 'static>(
    (lab, import): (&Lab, &Import),
    label: Phrase,
    options: Vec<(T, Phrase)>,
    current: &T,
    set: fn(&mut Choices, T),
) -> Option<Html> {
    let earlier = import.choices.clone();
    let choose = lab.dispatch.reform(move |value| {
        let mut choices = earlier.clone();
        set(&mut choices, value);
        Action::Reread(choices)
    });
    (options.len() > 1).then(|| labelled(label.clone(), select(label, options, current, &choose)))
}

fn attribute(lab: &Lab, import: &Import) -> Option<Html> {
    let reading = &import.reading;
    let mut names: Vec<_> = reading
        .attribute
        .iter()
        .chain(&reading.other_attributes)
        .collect();
    names.order();
    let named = names
        .into_iter()
        .map(|name| (name.clone(), Phrase::verbatim(name)));
    let none = String::from(Choices::NO_CAPACITY);
    let options = named
        .chain([(none.clone(), say!(open_no_attribute))])
        .collect();
    let current = reading.attribute.clone().unwrap_or(none);
    let set = |choices: &mut Choices, name| choices.capacity = Some(name);
    menu((lab, import), say!(open_attribute), options, &current, set)
}

fn direction(lab: &Lab, import: &Import) -> Option<Html> {
    let reading = Some(&import.reading).filter(|reading| reading.can_choose_direction)?;
    let options = vec![
        (None, say!(open_as_written)),
        (Some(Direction::OneWay), say!(open_one_way)),
        (Some(Direction::BothWays), say!(open_both_ways)),
    ];
    let current = import.choices.direction.or(reading.direction);
    let set = |choices: &mut Choices, direction| choices.direction = direction;
    menu((lab, import), say!(open_direction), options, &current, set)
}

fn encoding(lab: &Lab, import: &Import) -> Option<Html> {
    let guess = import.reading.encoding.as_ref()?;
    let options = guess
        .offered
        .iter()
        .map(|&name| (name, Phrase::verbatim(name)))
        .collect();
    let set = |choices: &mut Choices, name: &str| choices.encoding = Some(name.into());
    menu(
        (lab, import),
        say!(open_encoding),
        options,
        &guess.name,
        set,
    )
}
