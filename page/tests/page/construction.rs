//! The construction of a code, as the Packets view tells it.

use crate::screen::{on_presets, phrases, walk};
use crate::session::{Session, visited};
use butterfly_lab::figures::drawing::Mark;
use butterfly_lab_page::player::{Answer, Expected, Stride};

const BUTTERFLY: &str = "view=packets&mode=construct&network=butterfly&field=2";

fn told(address: &str) -> String {
    Session::at(address).scene(|scene| format!("{}. {}", scene.title, scene.sentence))
}

#[test]
fn every_step_on_every_preset_is_told_and_a_large_field_serves_all() {
    for (address, mut session) in on_presets(&["view=packets&mode=construct&field=16"]) {
        for step in session.steps() {
            let said = session.scene_at(step, |scene| phrases(&scene));
            let said: String = said.iter().map(ToString::to_string).collect();
            assert!(
                !said.contains("Stuck") && !said.contains("NaN"),
                "{address}: {said}"
            );
        }
        let facts = session.facts();
        let value = |name| facts.get(name).unwrap().value;
        assert_eq!(value("decoded"), value("receivers"), "{address}");
    }
}

#[test]
fn the_picture_has_one_receivers_paths_and_the_frontiers() {
    let drawn = |more: &str| {
        Session::at(&format!("{BUTTERFLY}&step=7{more}")).scene(|scene| {
            let link = |(look, number): (&butterfly_lab::figures::drawing::LinkLook, usize)| {
                let path = look.fill.as_ref().map(|bands| bands[0].colour.unwrap());
                let packet = look.marks.iter().map(|mark| match mark {
                    Mark::Packet(mix) => format!("{number}:{}", mix.formula),
                    Mark::Number(..) => unreachable!(),
                });
                (
                    path.map_or('.', |path| ['1', '2'][path]),
                    packet.collect::<String>(),
                )
            };
            scene
                .picture
                .links
                .iter()
                .zip(1..)
                .map(link)
                .unzip::<_, _, String, String>()
        })
    };
    let frontiers = "5:a6:a ⊕ b7:b".to_owned();
    assert_eq!(drawn(""), ("12.212.2.".into(), frontiers.clone()));
    assert_eq!(drawn("&node=7"), ("121..12.1".into(), frontiers));
}

#[test]
fn the_leap_stops_at_each_choice() {
    let session = Session::at(BUTTERFLY);
    assert_eq!(
        walk(&*session.story(), Stride::Large, true),
        [0, 1, 2, 7, 10]
    );
}

#[test]
fn a_pick_is_in_the_link_and_its_harm_is_told_to_the_end() {
    assert!(
        told(&format!("{BUTTERFLY}&step=7&picks=7-1")).contains("You chose a. For receiver y,")
    );
    assert!(told(&format!("{BUTTERFLY}&picks=7-1")).contains("your packet on w→x broke"));
    assert!(told(&format!("{BUTTERFLY}&picks=7-9,99-1")).contains("No luck was needed"));
    assert!(
        visited(&format!("{BUTTERFLY}&picks=0-1"))
            .state
            .notice
            .is_some()
    );
}

#[test]
fn a_small_field_says_where_it_got_stuck() {
    let address = "view=packets&mode=construct&network=combination-4-2&field=2";
    assert!(
        told(&format!("{address}&step=3"))
            .starts_with("Stuck at s→r3. Over GF(2), every mix breaks")
    );
    assert!(told(address).contains("got stuck at s→r3"));
}

/// With two source packets, a mix is unsafe exactly if it is the other packet of a frontier.
#[test]
fn a_question_can_be_answered_from_its_table() {
    let mut answers = Vec::new();
    for seed in 0..8 {
        let address =
            format!("view=packets&mode=construct&network=combination-4-2&field=4&seed={seed}");
        let session = Session::at(&address);
        let story = session.story();
        for question in (0..=story.last()).filter_map(|step| story.question(step)) {
            let prompt = question.prompt[0].to_string();
            let is_offered = |row: &Vec<String>| prompt.contains(&format!("send {} on", row[1]));
            let is_safe = !question.given.rows.iter().any(is_offered);
            assert!(question.judge(&Answer::Yes(is_safe)).right, "{prompt}");
            answers.push(question.expected);
        }
    }
    assert!(answers.contains(&Expected::Yes(true)) && answers.contains(&Expected::Yes(false)));
}
