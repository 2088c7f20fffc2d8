//! The links as a table, and the field with its tables.

use super::Position;
use crate::player::ui::widgets::{button, header_row, segmented, words};
use crate::runs::code_board::settings::{FIELD, Focus, SmallField};
use butterfly_lab::coding::Field;
use butterfly_lab::coding::board::Setter;
use butterfly_lab::network::LinkId;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

pub fn links(position: &Position) -> Html {
    let Position { story, code, .. } = position;
    let (mixing, leaks) = (code.mixing(), code.leaks());
    let row = |&link: &LinkId| {
        let mix = story.puzzle.formula(&code.vectors()[link.0]);
        let leak = leaks.iter().find(|leak| leak.links.contains(&link));
        let remark = match (leak, code.setter(link)) {
            (Some(leak), _) => say!(board_leaks, mix = story.puzzle.formula(&leak.learnt)),
            (_, Setter::Given) => say!(board_link_given),
            (_, Setter::Open) => say!(board_link_open),
            _ if mixing.contains(&link) => say!(board_link_mixes),
            _ => say!(board_link_forwards),
        };
        let name = Phrase::verbatim(story.link_name(link));
        html! {
            <tr class={classes!((story.focus() == Some(Focus::Link(link))).then_some("lit"))}>
                <th scope="row">{ button("link", name, position.select(Focus::Link(link))) }</th>
                <td>{ if code.setter(link) == Setter::Open { "?".into() } else { mix } }</td>
                <td class={classes!(leak.map(|_| "bad"))}>{ remark }</td>
            </tr>
        }
    };
    html! {
        <table>
            { header_row([say!(links_link), say!(board_column_carries), say!(packets_remark)]) }
            <tbody>{ for story.puzzle.order().iter().map(row) }</tbody>
        </table>
    }
}

/// The fields that have the numbers which the puzzle gives.
pub fn fields(Position { story, .. }: &Position) -> Vec<(Field, Phrase)> {
    let file = story.puzzle.file();
    let has_numbers =
        !file.values.is_empty() || file.links.iter().any(|link| link.carries.is_some());
    let suits = |&field: &Field| !has_numbers || story.puzzle.over(field).is_ok();
    Field::SMALL
        .into_iter()
        .filter(suits)
        .map(|it| (it, Phrase::verbatim(it)))
        .collect()
}

pub fn field_choice(position: &Position) -> Html {
    let choose = position
        .page
        .setter(&FIELD)
        .reform(|it| Some(SmallField(it)));
    let current = position.story.puzzle.field();
    html! {
        <div data-part="field">
            { segmented("segmented small fill", say!(packets_field), &fields(position), &current, &choose) }
        </div>
    }
}

pub fn field(position: &Position) -> Html {
    let field = position.story.puzzle.field();
    let elements = || 0..field.order() as u8;
    let table = |sign: &str, caption: Phrase, operation: fn(Field, u8, u8) -> u8| {
        let row = |x| html! { <tr><th scope="row">{ x }</th>{ for elements().map(|y| html! { <td>{ operation(field, x, y) }</td> }) }</tr> };
        let names = [sign.into()]
            .into_iter()
            .chain(elements().map(|it| it.to_string()));
        html! {
            <table aria-label={caption}>
                { header_row(names.map(Phrase::verbatim)) }
                <tbody>{ for elements().map(row) }</tbody>
            </table>
        }
    };
    html! {
        <>
            if !position.chooses_field() && position.page.state.regions.is_none() { { field_choice(position) } }
            <p class="hint">{ words(&position.story.arithmetic()) }</p>
            <div class="field-tables" data-part="tables">
                { table("+", say!(board_sums), Field::add) }
                { table("×", say!(board_products), Field::multiply) }
            </div>
        </>
    }
}
