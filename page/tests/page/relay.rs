//! The wireless relay's story and questions.

use crate::screen::phrases;
use crate::session::{Session, visited};
use crate::support::seeded;
use butterfly_lab_page::player::{Answer, Term, WORKSHEET};
use proptest::prelude::*;

fn at(settings: &str) -> Session {
    Session::at(&format!("view=relay&{settings}"))
}

fn titles(settings: &str) -> Vec<String> {
    let session = at(settings);
    let story = session.story();
    let title = |step| story.scene(step).title.to_string();
    session.steps().into_iter().map(title).collect()
}

#[test]
fn two_phones_read_each_others_text_after_three_transmissions() {
    let expected = [
        "Two phones want to swap messages",
        "Phone 1 sends a to the relay",
        "Phone 2 sends b to the relay",
        "The relay broadcasts a ⊕ b",
        "Phone 1 reads “*é🦋”",
        "Phone 2 reads “Hello world, and all who…”",
        "3 transmissions, not 4",
    ];
    assert_eq!(
        titles("text-a=Hello world, and all who live in it&text-b=*é🦋"),
        expected
    );
    let working = at("step=4").scene(|scene| Term::line(&scene.working));
    assert_eq!(working, "00000111 ⊕ 01001000 = 01001111");
}

#[test]
fn each_case_ends_with_its_count() {
    for (settings, end) in [
        ("send=forward", "Forwarding takes 4 transmissions"),
        ("case=x&text-a=&text-b=", "3 transmissions, not 4"),
        ("case=cross", "5 transmissions, not 8"),
        ("case=puzzle", "Choose the XORs to broadcast"),
        ("case=puzzle&xors=1,2", "1 of 3 phones can decode"),
        (
            "case=puzzle&xors=1,2/1,3/6",
            "2 broadcasts serve every phone",
        ),
        ("case=puzzle&send=instant", "3 broadcasts serve every phone"),
        ("case=puzzle&send=fewest", "2 broadcasts serve every phone"),
    ] {
        assert_eq!(titles(settings).last().unwrap(), end, "{settings}");
    }
    let verdict = |it: &str| at(&format!("case=puzzle&step=last&{it}")).scene(|it| it.sentence);
    assert!(
        verdict("xors=1,2/1,3")
            .to_string()
            .contains("fewest possible")
    );
    assert!(
        verdict("xors=1/2/3")
            .to_string()
            .contains("can be done with 2")
    );
}

#[test]
fn the_questions_ask_for_the_count_the_bits_and_who_decodes() {
    let accepts = |settings, step, answer| {
        let question = at(settings).story().question(step).unwrap();
        question.judge(&answer).right
    };
    assert!(accepts("case=cross", 5, Answer::Number(1.0)));
    assert!(accepts("case=cross&send=forward", 5, Answer::Number(4.0)));
    assert!(accepts("", 4, Answer::Number(1_001_111.0)));
    assert!(!accepts("", 4, Answer::Number(1_001_110.0)));
    for (step, can) in [(2, true), (3, false), (4, false)] {
        assert!(accepts("case=puzzle&xors=1,2", step, Answer::Yes(can)));
    }
    let count = |it: &str| at(it).scene(|scene| scene.headline.tiles[1].value.clone());
    assert_eq!(
        ["predict=1&step=2", "predict=1&step=3"].map(count),
        ["?", "3"]
    );
    let sheets = [1, 1, 2].map(|seed| at("").story().worksheet(seed));
    assert!(sheets[0].len() == WORKSHEET && sheets[0] == sheets[1] && sheets[0] != sheets[2]);
}

#[test]
fn an_answer_shows_the_decoding_and_why_fewer_broadcasts_cannot_do() {
    let solution = |settings, step| {
        let question = at(settings).story().question(step).unwrap();
        Vec::from_iter(question.solution.iter().map(ToString::to_string)).join("\n")
    };
    assert!(solution("", 4).ends_with("00000111 ⊕ 01001000 = 01001111"));
    assert!(solution("case=puzzle&has=2/1/&xors=1,2", 2).ends_with("(a ⊕ b) ⊕ b = a"));
    // Phone 1 has b, so it cannot come before phone 2.
    let pair = solution("case=puzzle&has=2/&send=fewest", 1);
    assert!(
        pair.contains("every packet but b and a. It can decode as phones 2 and 1 do")
            && pair.ends_with("takes 2 broadcasts."),
        "{pair}"
    );
    // A ring of five needs three broadcasts, but its longest such list has two phones.
    let ring = solution("case=puzzle&has=2,5/1,3/2,4/3,5/1,4&send=fewest", 1);
    assert!(
        ring.starts_with("It needs 3") && !ring.contains("Fewer"),
        "{ring}"
    );
}

#[test]
fn a_list_of_broadcasts_does_not_read_as_one_xor() {
    let prompt = |xors| {
        let session = at(&format!("case=puzzle&has=2/1/&xors={xors}"));
        let mut questions =
            (0..=session.story().last()).filter_map(|it| session.story().question(it));
        questions.next().unwrap().prompt[0].to_string()
    };
    assert!(prompt("1,2/3").contains("hears 2 broadcasts: (a ⊕ b) and c."));
    assert!(prompt("1,2").contains("hears one broadcast: (a ⊕ b)."));
}

#[test]
fn a_puzzle_that_is_too_large_or_wrong_is_refused_with_the_reason() {
    for (settings, reason) in [
        ("has=//////", "7 stations are over the limit of 6"),
        ("has=1/1", "station 1 wants packet 1"),
        ("xors=7", "packets from 1 to 6"),
    ] {
        let notice = visited(&format!("view=relay&{settings}")).state.notice;
        assert!(notice.unwrap().lines[0].contains(reason), "{settings}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_step_of_any_puzzle_can_be_told_and_its_bits_add_up(
        has in prop::collection::vec(0..64u8, 1..=6),
        xors in prop::collection::vec(0..64u8, 0..=6),
        send in "own|own|forward|instant|fewest",
    ) {
        let list = |set: u8, allowed: &dyn Fn(usize) -> bool| {
            let packets = (0..6).filter(|&it| set >> it & 1 == 1 && allowed(it));
            Vec::from_iter(packets.map(|it| (it + 1).to_string())).join(",")
        };
        let lists = has.iter().enumerate();
        let lists = lists.map(|(own, &set)| list(set, &|it| it != own && it < has.len()));
        let lists = Vec::from_iter(lists).join("/");
        let xors = Vec::from_iter(xors.iter().map(|&set| list(set, &|_| true))).join("/");
        let session = at(&format!("case=puzzle&has={lists}&xors={xors}&send={send}"));
        let story = session.story();
        for step in session.steps() {
            let scene = story.scene(step);
            let is_filled = phrases(&scene).iter().all(|it| !it.to_string().contains(['{', '…']));
            prop_assert!(is_filled);
            let line = Term::line(&scene.working);
            let bytes = line.split(' ').filter_map(|it| u8::from_str_radix(it, 2).ok());
            prop_assert_eq!(bytes.fold(0, |sum, byte| sum ^ byte), 0, "{}", line);
        }
        let end = story.scene(story.last()).title.to_string();
        prop_assert!(send == "own" || end.ends_with("every phone"), "{}", end);
    }
}
