//! The form in which a lecturer makes the board into a puzzle.

use super::Position;
use super::tables::fields;
use crate::player::ui::widgets::{Field, button, header_row, labelled, select, switch, tick};
use crate::runs::code_board::set_up::names;
use butterfly_lab::coding::board::{FileNode, Goal, MOST_TAPS, PuzzleFile, Setter, Words};
use butterfly_lab::text::Phrase;
use butterfly_lab::{coding, say};
use yew::prelude::*;

impl Position<'_> {
    fn text(
        &self,
        label: &Phrase,
        value: String,
        set: impl Fn(&mut PuzzleFile, String) + 'static,
    ) -> Html {
        let commit = self.attempt(move |story, text| story.set_up(|file| set(file, text)));
        html! { <Field label={label.to_string()} {value} {commit} wide=true /> }
    }

    fn setting<T: 'static>(&self, set: impl Fn(&mut PuzzleFile, T) + 'static) -> Callback<T> {
        self.on(move |story, value| story.set_up(|file| set(file, value)))
    }

    /// A menu of the numbers up to `most`, in which 0 stands for none.
    fn count(
        &self,
        label: Phrase,
        now: Option<usize>,
        most: usize,
        set: fn(&mut PuzzleFile, usize),
    ) -> Html {
        let options = (0..=most).map(|it| (it, Phrase::verbatim(it))).collect();
        labelled(
            label.clone(),
            select(label, options, &now.unwrap_or(0), &self.setting(set)),
        )
    }
}

pub fn set_up(position: &Position) -> Html {
    let Position {
        page, story, code, ..
    } = position;
    let file = story.file();
    let words = |label: Phrase, part: fn(&mut Words) -> &mut String| {
        let value = part(&mut file.words.clone()).clone();
        let field = position.text(&label, value, move |file, text| {
            *part(&mut file.words) = text
        });
        labelled(label, field)
    };
    let keys = position.text(&say!(board_keys), file.keys.join(", "), |file, text| {
        file.keys = names(&text)
    });
    let set_field = position.setting(|file, field: coding::Field| file.field = field.order());
    let field = select(
        say!(packets_field),
        fields(position),
        &story.puzzle.field(),
        &set_field,
    );
    let is_smallest = file.goal == Goal::SmallestField;
    let goal = if is_smallest {
        Goal::Code
    } else {
        Goal::SmallestField
    };
    let disks = file.nodes.iter().filter(|node| node.disk).count();
    let has = |setter| {
        story
            .puzzle
            .order()
            .iter()
            .any(|&link| code.setter(link) == setter)
    };
    let free =
        position.setting(|file, _| file.links.iter_mut().for_each(|link| link.carries = None));
    let is_own = page
        .state
        .puzzle()
        .is_some_and(|puzzle| puzzle.key.is_none());
    html! {
        <div class="set-up">
            if is_own {
                <p class="hint">{ say!(board_set_up_own) }</p>
            } else {
                <p class="hint">{ say!(board_set_up_hint) }{ " " }{ button("link", say!(board_set_up_keep), position.setting(|_, _| ())) }</p>
            }
            { words(say!(board_name), |words| &mut words.name) }
            { words(say!(board_text), |words| &mut words.text) }
            <table class="editable">
                { header_row([say!(board_column_node), say!(board_column_has), say!(board_column_wants), say!(board_column_disk)]) }
                <tbody>{ for file.nodes.iter().enumerate().map(|(place, it)| node(position, place, it)) }</tbody>
            </table>
            <div class="row fields">
                { labelled(say!(packets_field), field) }
                { labelled(say!(board_keys), keys) }
                if !file.keys.is_empty() {
                    { position.count(say!(board_taps), file.taps, MOST_TAPS, |file, taps| file.taps = Some(taps)) }
                }
                if disks > 1 {
                    { position.count(say!(board_failures), file.failures, disks - 1, |file, it| file.failures = (it > 0).then_some(it)) }
                }
            </div>
            <div class="row">
                { switch(say!(board_smallest), is_smallest, position.setting(move |file, _| file.goal = goal)) }
                if has(Setter::Chosen) { { button("small", say!(board_give), position.on(|story, _| story.give())) } }
                if has(Setter::Given) { { button("small", say!(board_free), free) } }
            </div>
            { words(say!(board_ask_hint), |words| &mut words.hint) }
            { words(say!(board_moral), |words| &mut words.moral) }
        </div>
    }
}

fn node(position: &Position, place: usize, node: &FileNode) -> Html {
    let list = |label, part: fn(&mut FileNode) -> &mut Vec<String>| {
        let value = part(&mut node.clone()).join(", ");
        position.text(&label, value, move |file, text| {
            *part(&mut file.nodes[place]) = names(&text)
        })
    };
    let flip = position.setting(move |file, _| {
        file.nodes[place].disk ^= true;
        let disks = file.nodes.iter().filter(|node| node.disk).count();
        file.failures.take_if(|failures| *failures >= disks);
    });
    html! {
        <tr>
            <th scope="row">{ &node.id }</th>
            <td>{ list(say!(board_node_has, node = node.id), |node| &mut node.has) }</td>
            <td>{ list(say!(board_node_wants, node = node.id), |node| &mut node.wants) }</td>
            <td>{ tick(&node.id, node.disk, flip) }</td>
        </tr>
    }
}
