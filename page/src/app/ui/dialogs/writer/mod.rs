//! The editor of a lesson: its Markdown, its mistakes, and the page at the caret as it will look.

mod caret;
mod check;
mod preview;

use super::lessons::sharing;
use crate::app::lessons::{Lesson, Mistake, Reading};
use crate::app::ui::Lab;
use crate::app::{Action, Authoring};
use crate::player::common::Region;
use crate::player::ui::host;
use crate::player::ui::host::file_stem;
use crate::player::ui::widgets::{button, select};
use crate::player::{Choice, Facts, Param};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use caret::Area;
pub use check::Unmended;
use check::use_checked;
use preview::Preview;
use std::rc::Rc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// More mistakes than this wait until the first are mended.
const LISTED: usize = 20;

#[derive(Properties, PartialEq)]
pub struct WriterProps {
    pub lab: Lab,
    /// Among the user's lessons.
    pub index: usize,
    pub lesson: Rc<Lesson>,
}

#[function_component]
pub fn Writer(props: &WriterProps) -> Html {
    let WriterProps { lab, index, lesson } = props;
    let area = Area(use_node_ref());
    let line = use_state_eq(|| 1);
    let track = {
        let (area, line) = (area.clone(), line.setter());
        Callback::from(move |()| line.set(area.line()))
    };
    // The field owns the text from here on, so that a slow rendering cannot undo a keystroke.
    use_effect_with((), {
        let (area, lesson, track) = (area.clone(), lesson.clone(), track.clone());
        move |()| {
            area.begin(&lesson.source, &say!(writing_new_text).to_string());
            track.emit(());
        }
    });
    let number = lesson
        .pages
        .partition_point(|page| page.line <= *line)
        .max(1);
    let reading = Reading::new(lesson, number);
    let (found, facts) = use_checked(lesson, number - 1);
    let facts = facts.get(number - 1).cloned().flatten();
    let index = *index;
    let tracked = track.clone();
    let oninput = lab.dispatch.reform(move |event: InputEvent| {
        tracked.emit(());
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        Action::Author(Authoring::Rewrite(index, text))
    });
    html! {
        <div class="writer">
            <div class="source">
                <div class="row">
                    { helpers(&area, lesson, facts.as_deref()) }
                    <span class="hint end">{ say!(writing_line, line = *line) }</span>
                </div>
                <textarea
                    ref={&area.0}
                    aria-label={say!(writing_source)}
                    spellcheck="false"
                    {oninput}
                    onkeyup={track.reform(drop)}
                    onclick={track.reform(drop)}
                    onfocus={track.reform(drop)}
                />
                { mistake_list(&found, &area, advice(reading.as_ref(), *line)) }
            </div>
            <div class="preview" role="group" tabindex="0" aria-label={say!(writing_preview)}>
                if let Some(reading) = reading.clone() {
                    <Preview lab={lab.clone()} {reading} {facts} />
                }
            </div>
            <div class="writer-tools">
                { super::error(lab) }
                <Tools lab={lab.clone()} {index} lesson={lesson.clone()} {reading} />
            </div>
        </div>
    }
}

/// The controls that type what is hard to remember.
fn helpers(area: &Area, lesson: &Rc<Lesson>, facts: Option<&Facts>) -> Html {
    let quotable = facts.iter().flat_map(|facts| &facts.0).map(|fact| {
        let label = Phrase::verbatim(format!("{} = {}", fact.name, fact.text));
        (Some(fact.name.clone()), label)
    });
    let options = [(None, say!(writing_quote))].into_iter().chain(quotable);
    let quoting = area.clone();
    let quote = Callback::from(move |name: Option<String>| {
        name.inspect(|name| quoting.insert(&format!("{{{name}}}")));
    });
    let (asking, lesson) = (area.clone(), lesson.clone());
    let ask = Callback::from(move |_| {
        let text = format!(
            "\n\n{}\n\n- [x] {}\n  > {}\n- [ ] {}\n  > {}\n",
            say!(writing_sample_question),
            say!(writing_sample_right),
            say!(writing_sample_why),
            say!(writing_sample_wrong),
            say!(writing_sample_why_not),
        );
        if !asking.has_selected(&say!(writing_new_text).to_string()) {
            asking.go_to(lesson.end_of_page_at(asking.line()));
        }
        asking.insert(&text);
    });
    html! {
        <>
            { select(say!(writing_quote), options.collect(), &None, &quote) }
            { button("", say!(writing_ask), ask) }
        </>
    }
}

/// What is said while there are no mistakes, and the caret is on `line`.
fn advice(reading: Option<&Reading>, line: usize) -> Phrase {
    let mut settings = reading.iter().flat_map(|reading| &reading.page().settings);
    // The regions follow the last setting.
    if settings.any(|setting| (setting.line..=setting.line + 1).contains(&line)) {
        say!(
            writing_scene_help,
            regions = Region::ALL.to_vec().to_param().replace(',', ", ")
        )
    } else {
        say!(writing_sound)
    }
}

/// The mistakes, or else the `advice`.
fn mistake_list(found: &[Mistake], area: &Area, advice: Phrase) -> Html {
    let item = |mistake: &Mistake| {
        let (area, line) = (area.clone(), mistake.line);
        let show = Callback::from(move |_| area.select_line(line));
        html! { <li>{ button("link bad", mistake.phrase(), show) }</li> }
    };
    html! {
        <div class="mistakes" role="status">
            if found.is_empty() {
                <p class="hint">{ advice }</p>
            } else {
                <ul>{ for found.iter().take(LISTED).map(item) }</ul>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ToolsProps {
    lab: Lab,
    index: usize,
    lesson: Rc<Lesson>,
    /// The page at the caret.
    reading: Option<Reading>,
}

#[function_component]
fn Tools(
    ToolsProps {
        lab,
        index,
        lesson,
        reading,
    }: &ToolsProps,
) -> Html {
    let is_asking = use_state(|| false);
    let ask = |on| {
        let set = is_asking.setter();
        Callback::from(move |_| set.set(on))
    };
    let (dispatch, saved) = (lab.page.dispatch.clone(), lesson.clone());
    let save = Callback::from(move |_| {
        let name = format!("{}.md", file_stem(&saved.title));
        host::save(&dispatch, &name, "text/markdown", &saved.source);
    });
    html! {
        <div class="row">
            if *is_asking {
                <span role="alert">{ say!(writing_delete_sure) }</span>
                { button("bad", say!(writing_delete), lab.on(Action::Author(Authoring::Delete(*index)))) }
                { button("", say!(writing_delete_not), ask(false)) }
            } else {
                { button("primary", say!(writing_next_moment), lab.on(Action::Show(None))) }
                if let Some((here, first)) = reading.clone().zip(Reading::new(lesson, 1)) {
                    { button("", say!(writing_read), lab.on(Action::Read(here))) }
                    { button("", say!(dialog_share), lab.on(sharing(first))) }
                }
                { button("", say!(writing_save), save) }
                { button("end", say!(writing_delete), ask(true)) }
            }
        </div>
    }
}
