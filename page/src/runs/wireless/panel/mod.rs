//! The wireless relay's screen.

mod air;
mod puzzle;

use super::Wireless;
use super::notation::{text, xor};
use super::settings::{CASE, Case, STRATEGY, Strategy, TAB, TEXTS, Tab};
use super::story::{Event, RelayStory};
use crate::player::ui::widgets::{data_table, labelled_field, options, scroller, segmented, tabs};
use crate::player::ui::{Page, Stepped};
use crate::player::{Action, Choice, LAST, Results, Scene, Story};
use crate::runs::notation::{bytes, source};
use butterfly_lab::coding::relay::Packets;
use butterfly_lab::figures::charts::Table;
use butterfly_lab::say;
use yew::prelude::*;

/// The bytes of a packet that the table has room for.
const SHOWN: usize = 2;

impl Stepped for Wireless {
    fn figure(page: &Page, _: &Scene) -> Html {
        page.results(|results| air::figure(&RelayStory::new(results.state)))
    }

    fn controls(page: &Page, results: Results) -> Html {
        let story = RelayStory::new(results.state);
        let open = |case| Action::All(vec![CASE.to(case).into(), Action::Seek(0)]);
        let open = page.dispatch.reform(open);
        let cases = segmented(
            "segmented fill",
            say!(relay_case),
            &options(),
            &story.case,
            &open,
        );
        html! {
            <>
                <div class="secondary" data-part="case">{ cases }</div>
                <div data-part="send">{ strategies(page, &story) }</div>
                if !story.is_puzzle() {
                    { messages(page, &story) }
                }
            </>
        }
    }

    fn tabs(page: &Page, results: Results, _: &Scene) -> Html {
        let story = RelayStory::new(results.state);
        let offered = if story.is_puzzle() {
            Tab::ALL
        } else {
            &[Tab::Bits]
        };
        tabs(page, &TAB, offered, offered[0], |tab| {
            let content = match tab {
                Tab::Puzzle => puzzle::puzzle(page, &story),
                Tab::Bits => html! {
                    <>
                        if story.is_puzzle() {
                            { messages(page, &story) }
                        }
                        <div class="relay-bits" data-part="bits">{ data_table(&bits(&story)) }</div>
                    </>
                },
            };
            scroller(tab.label(), content)
        })
    }
}

fn strategies(page: &Page, story: &RelayStory) -> Html {
    let offered = match story.case {
        Case::Puzzle => options(),
        Case::Swap | Case::X | Case::Cross => vec![
            (Strategy::Forward, say!(relay_forward)),
            (Strategy::Fewest, say!(relay_xor)),
        ],
    };
    // In the puzzle the outcome is what there is to compare, and so it is once a case has ended.
    let shows_end = story.is_puzzle() || story.step() == story.last();
    let step = if shows_end { LAST } else { story.step() };
    let is_puzzle = story.is_puzzle();
    let choose = page.dispatch.reform(move |strategy| {
        // Outside the puzzle the default means XOR too, and leaves the puzzle unspoilt.
        let change = match strategy {
            Strategy::Fewest if !is_puzzle => STRATEGY.reset(),
            _ => STRATEGY.to(strategy),
        };
        Action::All(vec![change.into(), Action::Seek(step)])
    });
    segmented(
        "segmented fill",
        say!(relay_strategy),
        &offered,
        &story.strategy,
        &choose,
    )
}

fn messages(page: &Page, story: &RelayStory) -> Html {
    let field = |packet: usize| {
        let label = say!(relay_message, packet = source(packet));
        labelled_field(page, TEXTS[packet], label, None)
    };
    let fields = (0..story.holdings.stations()).map(field);
    html! { <div class="row fields" data-part="message">{ for fields }</div> }
}

/// The packets, and then each XOR and each decoding so far.
fn bits(story: &RelayStory) -> Table {
    let step = story.step();
    let row = |name: String, payload: &[u8], is_text: bool| {
        let written = bytes(payload, SHOWN, |byte| format!("{byte:08b}"));
        vec![
            name,
            written,
            if is_text { text(payload) } else { "–".into() },
        ]
    };
    let sent = |it: Packets| row(xor(it), &it.payload(&story.payloads), it.len() == 1);
    let packets = (0..story.holdings.stations()).map(Packets::only);
    let later = story.events[..=step]
        .iter()
        .filter_map(|event| match *event {
            Event::Down(index) => Some(story.broadcasts()[index])
                .filter(|it| it.len() > 1)
                .map(sent),
            Event::Decode(packet) => {
                let name = say!(relay_reads, receiver = story.receiver(packet));
                Some(row(name.to_string(), &story.decoded(packet, step)?, true))
            }
            Event::Start | Event::Up(_) | Event::End => None,
        });
    let header = [say!(packets_packet), say!(relay_tab_bits), say!(relay_text)];
    Table {
        header: header.map(|name| name.to_string()).into(),
        rows: packets.map(sent).chain(later).collect(),
    }
}
