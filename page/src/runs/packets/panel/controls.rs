//! What is sent, how it is coded, and what goes wrong on the way.

use crate::player::ui::Page;
use crate::player::ui::widgets::{
    Icon, Slider, Stops, button, icon_button, labelled, labelled_choice, labelled_field, options,
    seed_field, segmented, select, set_up, setting_field, while_wanted,
};
use crate::player::{Action, LAST, Results, Setting};
use crate::runs::accuracy::EPSILON;
use crate::runs::code_board;
use crate::runs::packets::Packets;
use crate::runs::packets::settings::{
    A, APPROXIMATE, B, BUTTERFLY, CODE_SEED, CUTS, EXTRA, FIELD, GENERATION, LOSS, MESSAGE, MODE,
    Mode, classic,
};
use crate::runs::packets::story::PacketStory;
use butterfly_lab::coding::{Field, limits};
use butterfly_lab::figures::names::{edge_name, listed};
use butterfly_lab::numbers::short;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

pub fn controls(page: &Page, results: Results) -> Html {
    let state = &page.state;
    let (mode, has_loss) = (state.get(&MODE), state.get(&LOSS) > 0.0);
    let is_classic = classic(state).is_some();
    let is_random = !is_classic && mode != Mode::Construct;
    let has_details = state.has_details();
    let has_own_plan =
        state.get(&APPROXIMATE) || GENERATION.to(state.get(&GENERATION)) != GENERATION.reset();
    let fault = results
        .main::<Packets>()
        .and_then(|planned| planned.send(state).err());
    let fields = html! {
        if is_classic {
            <div class="row fields" data-part="message">
                { message(page, &A, say!(packets_message_a)) }
                { message(page, &B, say!(packets_message_b)) }
            </div>
        } else {
            { message_and_code(page, redrawn(mode, has_loss)) }
            { while_wanted(page, has_details || has_own_plan, plan) }
        }
    };
    html! {
        <>
            { modes(page, mode) }
            { set_up(page, fields) }
            if let Some(story) = PacketStory::new(results).filter(fits_board) {
                <p class="hint" data-part="code-picker">
                    { button("link", say!(packets_to_board), page.on(to_board(&story))) }
                </p>
            }
            if let Some(cause) = fault {
                <p class="bad" role="alert">{ say!(packets_unsent, cause = cause) }</p>
            }
            { while_wanted(page, is_random || has_loss, move |page| damage(page, has_details || has_loss)) }
            if !state.get(&CUTS).is_empty() {
                { cuts(page) }
            }
        </>
    }
}

fn fits_board(story: &PacketStory) -> bool {
    story.has_own_code() && Field::SMALL.contains(&story.trace.field)
}

/// Opens the board with the mixes that the source sends.
fn to_board(story: &PacketStory) -> Action {
    let source = story.network.session(story.session).source;
    let packets = story.trace.packets.iter();
    let own = packets.filter(|it| !it.extra && story.network.link(it.link).from == source);
    let own: Vec<_> = own.map(|it| (it.link, &it.row.coefficients[..])).collect();
    code_board::open_with(story.network, story.trace.field, &own)
}

fn modes(page: &Page, mode: Mode) -> Html {
    let is_butterfly = page.state.preset == Some(BUTTERFLY);
    let mut offered = options();
    offered.retain(|(mode, _)| is_butterfly || matches!(mode, Mode::Random | Mode::Construct));
    let (label, current) = match mode {
        _ if is_butterfly => (say!(packets_mode), mode),
        Mode::Construct => (say!(building_kind), mode),
        _ => (say!(building_kind), Mode::Random),
    };
    // A construction has other steps than a sending, and is best seen from its start.
    let choose = page.dispatch.reform(move |chosen| {
        let step = match (mode, chosen) {
            (_, Mode::Construct) => Some(0),
            (Mode::Construct, _) => Some(LAST),
            _ => None,
        };
        let seek = step.map(Action::Seek);
        Action::All(seek.into_iter().chain([MODE.to(chosen).into()]).collect())
    });
    html! {
        <>
            <div data-part="mode">{ segmented("segmented fill", label, &offered, &current, &choose) }</div>
            if !is_butterfly && mode != Mode::Construct {
                { offer(page) }
            }
        </>
    }
}

fn offer(page: &Page) -> Html {
    let open = Action::All(vec![
        Action::Preset(BUTTERFLY),
        MODE.to(Mode::ForwardA).into(),
    ]);
    html! {
        <p class="hint secondary">
            { say!(packets_offer) }{ " " }
            { button("link", say!(packets_offer_open), page.on(open)) }
        </p>
    }
}

fn message(page: &Page, setting: &'static Setting<String>, name: Phrase) -> Html {
    let bytes = page.state.get(setting).len();
    let label = say!(
        packets_message_label,
        name = name,
        bytes = bytes,
        most = limits::MESSAGE_BYTES
    );
    labelled(label, setting_field(page, setting, name, None))
}

/// What another seed would change, if anything.
fn redrawn(mode: Mode, has_loss: bool) -> Option<Phrase> {
    match mode {
        Mode::Construct => has_loss.then(|| say!(line_redraw)),
        _ => Some(say!(packets_redraw)),
    }
}

fn message_and_code(page: &Page, redrawn: Option<Phrase>) -> Html {
    let redraw = page.on(CODE_SEED.to(page.state.get(&CODE_SEED).wrapping_add(1)));
    html! {
        <div class="row fields">
            <div class="row fields grow" data-part="message">
                { message(page, &MESSAGE, say!(packets_message)) }
            </div>
            <div class="row fields" data-part="field">
                { labelled_choice(page, &FIELD, say!(packets_field)) }
                if let Some(label) = redrawn {
                    if page.state.has_details() {
                        { seed_field(page, &CODE_SEED, label) }
                    } else {
                        { icon_button(Icon::SHUFFLE, label, Some(redraw)) }
                    }
                }
            </div>
        </div>
    }
}

fn plan(page: &Page) -> Html {
    let flows = vec![
        (false, say!(packets_flow_optimum)),
        (
            true,
            say!(
                packets_flow_fptas,
                epsilon = short(page.state.get(&EPSILON))
            ),
        ),
    ];
    let flow = select(
        say!(packets_flow),
        flows,
        &page.state.get(&APPROXIMATE),
        &page.setter(&APPROXIMATE),
    );
    html! {
        <div class="row fields">
            { labelled(say!(packets_flow), flow) }
            { labelled_field(page, &GENERATION, say!(packets_most), None) }
        </div>
    }
}

fn damage(page: &Page, offers_repairs: bool) -> Html {
    let slider = Slider {
        setting: &LOSS,
        name: say!(packets_loss),
        stops: Stops::Hundredths(0.0, 0.5),
        trade: None,
    };
    html! {
        <div class="row damage">
            { slider.show(page) }
            if offers_repairs {
                <span class="inline" data-part="extra">
                    { labelled_field(page, &EXTRA, say!(packets_extra), None) }
                </span>
            }
        </div>
    }
}

fn cuts(page: &Page) -> Html {
    let links = listed(
        page.state
            .get(&CUTS)
            .iter()
            .map(|&link| edge_name(&page.state.network, link)),
    );
    html! {
        <p class="hint">
            { say!(packets_cuts, links = links) }{ " " }
            { button("link", say!(packets_mend), page.on(CUTS.reset())) }
        </p>
    }
}
