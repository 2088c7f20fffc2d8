//! What an opened file was understood as, with the choices that read it otherwise;
//! or the question that it leaves open.

use super::Lab;
use super::file_input::demands_button;
use crate::app::{Action, Import};
use crate::player::ui::widgets::{Field, Icon, button, icon_button, labelled, scroller, select};
use butterfly_lab::formats::{Amount, Choices, Direction, Filler, Question, Reading, Unit, amount};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// The code pages in which Excel and its kin save, as the Encoding Standard names them.
const CODE_PAGES: &str = "windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 \
    windows-1255 windows-1256 windows-1257 windows-1258 windows-874 GBK Big5 Shift_JIS EUC-JP \
    EUC-KR KOI8-R IBM866 ISO-8859-2 macintosh";
const UNITS: [&str; 4] = ["bit/s", "kbit/s", "Mbit/s", "Gbit/s"];

pub fn report(lab: &Lab, import: &Import) -> Html {
    let body = match &import.reading {
        Ok(reading) => understood(lab, import, reading),
        Err(question) => html! {
            <>
                <p>{ for import.notices.iter().map(|cause| html! { { cause.clone() } }) }</p>
                { answers(lab, import, question) }
            </>
        },
    };
    html! {
        <div class="notice report" role="status">
            <div>
                <p><strong>{ import.summary() }</strong></p>
                { body }
            </div>
            { icon_button(Icon::CLOSE, say!(dismiss), Some(lab.on(Action::DismissImport))) }
        </div>
    }
}

fn understood(lab: &Lab, import: &Import, reading: &Reading) -> Html {
    let capacities = &reading.capacities;
    let others = import.notices.iter().filter(|notice| *notice != capacities);
    let lines = [capacities].into_iter().chain(others);
    let list = html! { <ul>{ for lines.map(|line| html! { <li>{ line.clone() }</li> }) }</ul> };
    let menus = [attribute, direction, encoding].map(|menu| menu(lab, import, reading));
    html! {
        <>
            { scroller(import.summary(), list) }
            <div class="row">{ for menus.into_iter().flatten() }{ demands_button(lab) }</div>
        </>
    }
}

fn answers(lab: &Lab, import: &Import, question: &Question) -> Html {
    let answer = |label, set: &dyn Fn(&mut Choices)| {
        let mut choices = import.choices.clone();
        set(&mut choices);
        button("small", label, lab.on(Action::Reread(choices)))
    };
    let each = |names: &[String], set: fn(&mut Choices, &str)| -> Html {
        let one = |name: &String| answer(Phrase::verbatim(name), &|choices| set(choices, name));
        names.iter().map(one).collect()
    };
    let all_one = answer(say!(file_answer_all_one), &|choices| {
        take(choices, Choices::NO_CAPACITY)
    });
    let fill = |label, filler| answer(label, &|choices| choices.missing_capacity = Some(filler));
    let mark = |label, mark| answer(label, &|choices| choices.decimal_mark = Some(mark));
    let parts = match question {
        Question::Capacity(names) if !names.is_empty() => {
            vec![caption(say!(file_ask_capacity)), each(names, take), all_one]
        }
        Question::Capacity(_) | Question::MissingCapacity { has_median: false } => {
            vec![capacity_field(lab, import), all_one]
        }
        Question::MissingCapacity { has_median: true } => vec![
            capacity_field(lab, import),
            fill(say!(file_answer_median), Filler::Median),
            fill(say!(file_answer_drop), Filler::Amount(Amount::Bare(0.0))),
            all_one,
        ],
        Question::MissingCost => vec![field(
            lab,
            import,
            say!(file_ask_missing_cost),
            |choices, text| amount(text).map(|cost| choices.missing_cost = Some(cost)),
        )],
        Question::Unit => vec![
            caption(say!(file_ask_unit)),
            each(&UNITS.map(String::from), |choices, name| {
                choices.unit = Unit::named(name)
            }),
        ],
        Question::DecimalMark => vec![
            caption(say!(file_ask_decimal_mark)),
            mark(say!(file_answer_point), '.'),
            mark(say!(file_answer_comma), ','),
        ],
        Question::Sheet(names) => vec![
            caption(say!(file_ask_sheet)),
            each(names, |choices, name| choices.sheet = Some(name.into())),
        ],
        Question::Sessions => {
            vec![answer(say!(file_answer_no_sessions), &|choices| {
                choices.skips_sessions = true
            })]
        }
    };
    let mut parts = parts.into_iter();
    let prompt = parts.next();
    let buttons: Vec<_> = parts.collect();
    html! {
        <>
            <div class="row">{ for prompt }</div>
            if !buttons.is_empty() {
                <div class="row">{ for buttons }</div>
            }
        </>
    }
}

/// What filled the gaps of one attribute is no answer for another.
fn take(choices: &mut Choices, attribute: &str) {
    choices.capacity = Some(attribute.into());
    choices.missing_capacity = None;
}

fn caption(text: Phrase) -> Html {
    html! { <span>{ text }</span> }
}

fn capacity_field(lab: &Lab, import: &Import) -> Html {
    field(
        lab,
        import,
        say!(file_ask_missing_capacity),
        |choices, text| {
            let amount = Amount::read(text).filter(|amount| amount.is_valid());
            amount.map(|amount| choices.missing_capacity = Some(Filler::Amount(amount)))
        },
    )
}

/// A field that reads the file again, if its text can be `set` among the earlier choices.
fn field(
    lab: &Lab,
    import: &Import,
    label: Phrase,
    set: fn(&mut Choices, &str) -> Option<()>,
) -> Html {
    let (earlier, dispatch) = (import.choices.clone(), lab.dispatch.clone());
    let commit = move |text: String| {
        let mut choices = earlier.clone();
        let taken = set(&mut choices, &text).map(|()| dispatch.emit(Action::Reread(choices)));
        taken.is_none().then(|| say!(file_answer_not_a_number))
    };
    let name = label.to_string();
    // The key keeps what was typed for one question out of the next.
    labelled(
        label,
        html! { <Field key={name.clone()} label={name.clone()} value={String::new()} {commit} /> },
    )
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

fn attribute(lab: &Lab, import: &Import, reading: &Reading) -> Option<Html> {
    let mut names: Vec<_> = reading
        .attribute
        .iter()
        .chain(&reading.other_attributes)
        .collect();
    names.sort();
    let named = names
        .into_iter()
        .map(|name| (name.clone(), Phrase::verbatim(name)));
    let none = String::from(Choices::NO_CAPACITY);
    let options = named
        .chain([(none.clone(), say!(open_no_attribute))])
        .collect();
    let current = reading.attribute.clone().unwrap_or(none);
    let set = |choices: &mut Choices, name: String| take(choices, &name);
    menu((lab, import), say!(open_attribute), options, &current, set)
}

fn direction(lab: &Lab, import: &Import, reading: &Reading) -> Option<Html> {
    let option = |&direction: &Direction| {
        let label = match direction {
            Direction::OneWay => say!(open_one_way),
            Direction::BothWays => say!(open_both_ways),
            Direction::Shared => say!(open_shared),
        };
        (Some(direction), label)
    };
    let chosen = reading.directions.iter().map(option);
    let options = [(None, say!(open_as_written))]
        .into_iter()
        .chain(chosen)
        .collect();
    let current = import.choices.direction.or(reading.direction);
    let set = |choices: &mut Choices, direction| choices.direction = direction;
    menu((lab, import), say!(open_direction), options, &current, set)
}

fn encoding(lab: &Lab, import: &Import, reading: &Reading) -> Option<Html> {
    let current = reading.encoding?;
    let mut names: Vec<_> = CODE_PAGES.split(' ').collect();
    if !names.contains(&current) {
        names.push(current);
    }
    let options = names.into_iter().map(|name| (name, Phrase::verbatim(name)));
    let set = |choices: &mut Choices, name: &str| choices.encoding = Some(name.into());
    menu(
        (lab, import),
        say!(open_encoding),
        options.collect(),
        &current,
        set,
    )
}
