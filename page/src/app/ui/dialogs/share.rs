//! The dialog with the link to this moment, and everything that can be saved.

use super::downloads::downloads;
use super::link::{CopyField, use_base};
use super::writer::Unmended;
use crate::app::ui::LabProps;
use crate::app::{Action, Overlay, address};
use crate::player::common::{EMBED, PUZZLE};
use crate::player::ui::host;
use crate::player::ui::host::file_stem;
use crate::player::ui::widgets::{button, segmented};
use crate::player::{Role, Settings};
use butterfly_lab::formats::xml_text;
use butterfly_lab::network::presets;
use butterfly_lab::say;
use yew::prelude::*;

#[function_component]
pub fn Share(LabProps { lab }: &LabProps) -> Html {
    let state = &lab.page.state;
    let puzzle = state.puzzle().filter(|_| lab.app.reading.is_none());
    // Whoever has set a puzzle up would hand out their own solution with it.
    let is_unsolved = use_state(|| {
        puzzle
            .iter()
            .any(|it| lab.app.own_puzzles.contains(&it.puzzle))
    });
    let mut network = address::network_part(&state.network);
    let mut settings = state.settings.clone();
    if puzzle.is_some() {
        // The network that the puzzle has replaced is not on the screen.
        network = address::network_part(&presets::first());
    }
    if *is_unsolved {
        settings = Settings::new(settings.view);
        settings.apply(PUZZLE.to(puzzle.clone()));
    }
    let ways = [
        (true, say!(puzzles_share_unsolved)),
        (false, say!(puzzles_share_position)),
    ];
    let choose = is_unsolved.setter();
    let choose = Callback::from(move |way| choose.set(way));
    settings.reset(&[Role::Display]);
    let fragment = address::write(&network, &settings, lab.app.reading.as_ref());
    settings.apply(EMBED.to(true));
    let base = use_base();
    let embedded = address::write(&network, &settings, lab.app.reading.as_ref());
    let (link, embedded) = (base.link(&fragment), base.link(&embedded));
    let is_file = base.is_file();
    let own = lab
        .app
        .reading
        .as_ref()
        .filter(|reading| reading.lesson.name.is_none());
    let stem = own.map_or_else(
        || lab.page.file_stem(),
        |reading| file_stem(&reading.lesson.title),
    );
    let name = format!("{stem}.html");
    let dispatch = lab.page.dispatch.clone();
    let photo = lab.app.shown_photo().cloned();
    let has_photo = photo.is_some();
    let hand_out = move |_| {
        let start = address::with_photo(&fragment, photo.as_ref());
        host::save(&dispatch, &name, "text/html", host::hand_out(&start));
    };
    let hint = if is_file {
        say!(share_link_file)
    } else if own.is_some() {
        say!(share_link_lesson)
    } else {
        say!(share_link_hint)
    };
    let opener = |overlay| {
        button(
            "",
            super::title(overlay),
            lab.on(Action::Show(Some(overlay))),
        )
    };
    html! {
        <>
            if let Some(reading) = own {
                <Unmended lab={lab.clone()} lesson={reading.lesson.clone()} />
            }
            if puzzle.is_some() {
                { segmented("segmented fill", say!(puzzles_share), &ways, &*is_unsolved, &choose) }
            }
            <CopyField label={if *is_unsolved { say!(puzzles_link) } else { say!(share_link) }} text={link} />
            <p class="hint">
                { hint }
                if has_photo {
                    { " " }{ say!(share_photo) }
                }
            </p>
            if !is_file {
                <CopyField label={say!(share_embed)} text={frame(&embedded)} />
                { base.offer() }
            }
            <h3>{ say!(share_class) }</h3>
            <div class="row">
                { button("", say!(share_hand_out), hand_out.into()) }
                { opener(Overlay::Slides) }
                if lab.page.story(|_, _| ()).is_some() {
                    { opener(Overlay::Worksheet) }
                }
                { opener(Overlay::Assign) }
            </div>
            <p class="hint">{ if *is_unsolved { say!(puzzles_hand_out_hint) } else { say!(share_hand_out_hint) } }</p>
            <h3>{ say!(share_save) }</h3>
            { downloads(&lab.page) }
            { super::error(lab) }
        </>
    }
}

fn frame(address: &str) -> String {
    let [source, title] = [address, &say!(product).to_string()].map(xml_text);
    let size = r#"width="100%" height="640" allowfullscreen"#;
    format!(r#"<iframe src="{source}" title="{title}" {size}></iframe>"#)
}
