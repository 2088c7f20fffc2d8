//! A user's own lessons: written, checked, kept and passed on.

use crate::session::{Session, after, visit, visited};
use crate::sources::fixture;
use crate::support::{random_scenario, seeded};
use butterfly_lab::formats::share;
use butterfly_lab::random::Random;
use butterfly_lab_page::app::lessons::{self, Block, Lesson, Page, Reading, misquotes, mistakes};
use butterfly_lab_page::app::{Action, App, Authoring, Overlay, RUNS, address, stored};
use butterfly_lab_page::player::{Facts, Pointer};
use proptest::prelude::*;
use std::collections::BTreeMap;

fn add_moment(to: Option<usize>) -> Action {
    let title = "A step\n# of `mine`".into();
    Action::Author(Authoring::AddMoment { to, title })
}

fn open(bytes: &[u8]) -> Action {
    Action::OpenFile {
        name: "lesson.md".into(),
        bytes: bytes.into(),
    }
}

fn link_to(app: &App) -> String {
    let network = address::network_part(&app.state.network);
    address::write(&network, &app.state.settings, app.reading.as_ref())
}

/// All mistakes of `source`, those that need its scenes solved too.
fn named(source: &str) -> Vec<String> {
    let lesson = Lesson::own(source);
    let mut found = mistakes(&lesson);
    for reading in Reading::through(&lesson) {
        let facts = Session::new(after(Action::Read(reading.clone()))).facts();
        found.extend(misquotes(&lesson, reading.page(), &facts));
    }
    found
        .iter()
        .map(|mistake| mistake.phrase().to_string())
        .collect()
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn an_added_moment_comes_back_as_it_was(seed: u64, text in "\\PC{0,8}|[ `\n\r\":>#\\\\]{1,6}") {
        let mut random = Random::new(seed);
        let packed = share::pack(&random_scenario(seed, false));
        let view = random.pick(&RUNS).name();
        let message = share::escape(&text);
        let mut app = visited(&format!("view={view}&step=3&epsilon=0.3&message={message}&packed={packed}"));
        let moment = (app.state.network.clone(), app.state.settings.clone());
        app.apply(add_moment(None));
        app.apply(visit("view=online&theme=dark"));
        app.apply(add_moment(Some(0)));
        let lesson = &app.own_lessons[0];
        prop_assert_eq!((lesson.pages.len(), mistakes(lesson)), (2, Vec::new()));
        let back = after(Action::Read(Reading::new(lesson, 1).unwrap())).state;
        prop_assert_eq!((back.network, back.settings), moment);
    }

    #[test]
    fn a_damaged_lesson_keeps_its_text_and_names_only_lines_that_it_has(
        seed: u64,
        junk in "\\PC{0,4}|[-#>`\\[\\]x{}$|:<!\n ]{1,8}",
    ) {
        let mut random = Random::new(seed);
        let all = lessons::all();
        let mut characters: Vec<_> = all[random.below(all.len())].source.chars().collect();
        for _ in 0..8 {
            let at = random.below(characters.len() - 20);
            characters.splice(at..at + random.below(20), junk.chars());
        }
        let source: String = characters.into_iter().collect();
        let lesson = Lesson::own(&source);
        prop_assert_eq!(&lesson.source, &source);
        for mistake in mistakes(&lesson) {
            prop_assert!((1..=source.lines().count()).contains(&mistake.line));
        }
        for reading in Reading::through(&lesson) {
            for text in reading.page().texts() {
                Page::fill(text, &Facts::default()).spans();
            }
            prop_assert_eq!(after(Action::Read(reading.clone())).reading, Some(reading));
        }
    }
}

#[test]
fn each_kind_of_mistake_is_named_by_its_line() {
    let good = fixture("lesson-v1.md");
    assert_eq!(named(&good), [""; 0]);
    for (right, wrong, message) in [
        ("lesson 1", "lesson 3", "Line 1: This lesson has version 3"),
        ("# Why 4", "Why 4", "Line 1: A lesson begins with its title"),
        ("view: fptas", "view fptas", "Line 10: A line of a scene is"),
        (
            "view: fptas",
            "theme: dark",
            "Line 10: A scene has no setting called “theme”",
        ),
        ("view: fptas", "tab: bits", "Line 10: tab cannot be “bits”"),
        (
            "view: fptas",
            "epsilon: 7",
            "Line 10: epsilon must be a number",
        ),
        (
            "network: butterfly",
            "network: moth",
            "Line 29: This link names a network “moth”",
        ),
        (
            "legend, transport",
            "legend, sky",
            "Line 13: regions cannot be",
        ),
        (
            "link 4→10",
            "link 4→11",
            "Line 14: This scene has no “link 4→11”",
        ),
        ("= dearest", "< dearest", "Line 15: This claim is false"),
        ("= dearest", "is dearest", "Line 15: A claim is two names"),
        (
            "{epsilon}",
            "\n{epsilom}",
            "Line 19: This scene has no number called “epsilom”",
        ),
        ("{epsilon}", "{epsilon", "Line 18: A brace is opened"),
        (
            "{epsilon}",
            "$\\frac1$",
            "Line 18: The formula “\\frac1” cannot be read. Expected argument",
        ),
        (
            "- one",
            "- one\n  - within",
            "Line 37: A list or table within",
        ),
        ("[x]", "[ ]", "Line 20: No answer is marked right"),
        ("- [ ] It", "- It", "Line 20: Each answer needs a box"),
        ("- [ ] It", "\nIt", "Line 20: A question needs at least two"),
        (
            "- one",
            "<script>go()</script>",
            "Line 37: HTML is not shown",
        ),
        (
            "- one",
            "![a](https://example.org/a.png)",
            "Line 37: A lesson shows no image",
        ),
        (
            "(#network",
            "(javascript:network",
            "Line 40: A lesson shows no image",
        ),
        ("step=801)", "step=soon)", "Line 40: step cannot be “soon”"),
    ] {
        let found = named(&good.replacen(right, wrong, 1));
        assert!(
            found
                .first()
                .is_some_and(|first| first.starts_with(message)),
            "{wrong}: {found:?}"
        );
    }
    assert!(named("# Only a title")[0].starts_with("Line 1: There is no page yet"));
}

/// What a page with this `text` shows, block by block.
fn shown(text: &str) -> Vec<String> {
    let lesson = Lesson::own(&format!("# Title\n\n## Page\n\n{text}"));
    assert_eq!(lesson.pages.len(), 1);
    let fill = |text: &String| Page::fill(text, &Facts::default()).to_string();
    lesson.pages[0].texts().map(fill).collect()
}

#[test]
fn no_text_is_lost_in_any_markdown() {
    let nested = "1. a\n   - b\n2. c\n\n   d\n\n> e\n>\n> f\n\n### g\n\nh";
    assert_eq!(shown(nested), ["a b", "c d", "e f", "g", "h"]);
    let question = "- [x] a\n\n  b\n  > c\n  >\n  > d\n- [ ] e";
    assert_eq!(shown(question), ["a b", "c d", "e", ""]);
    let numbered = Lesson::own("# Title\n\n## Page\n\n3. a\n4. b");
    assert!(matches!(
        numbered.pages[0].blocks[0].it,
        Block::List(Some(3), _)
    ));
}

#[test]
fn sets_and_chinese_read_as_they_were_meant() {
    for (typed, read) in [
        ("the set \\{0, 1\\}", "the set {0, 1}"),
        ("the *set* \\{0, 1\\}", "the set {0, 1}"),
        (
            "这是**重点。**下一句\n接着**“说”**完",
            "这是重点。下一句接着“说”完",
        ),
    ] {
        assert_eq!(shown(typed), [read]);
        assert_eq!(named(&format!("# Title\n\n## Page\n\n{typed}")), [""; 0]);
    }
}

#[test]
fn version_1_opens_whole_from_a_file_a_link_and_storage() {
    let source = fixture("lesson-v1.md");
    let items: BTreeMap<String, String> =
        serde_json::from_str(&fixture("lesson-storage-v1.json")).unwrap();
    let mut stored = App::default();
    for (name, value) in &items {
        stored::restore(&mut stored, name, value);
    }
    let lesson = Lesson::own(&source);
    assert_eq!(BTreeMap::from([stored::lesson_item(&lesson)]), items);
    assert_eq!(stored.own_lessons, std::slice::from_ref(&lesson));
    let linked = visited(fixture("lesson-link-v1.txt").trim());
    assert_eq!(linked.reading, Reading::new(&lesson, 2));
    assert_eq!(linked.state.network.name, "Butterfly");
    assert_eq!(
        (linked.guest, linked.own_lessons),
        (Some(lesson.clone()), Vec::new())
    );

    let opened = after(open(source.as_bytes()));
    assert_eq!(opened.reading, Reading::new(&lesson, 1));
    assert_eq!(visited(&link_to(&opened)).reading, opened.reading);
    let facts = Session::new(opened).facts();
    let price = &facts.get("price:4→10").unwrap().text;
    let first = Page::fill(lesson.pages[0].texts().next().unwrap(), &facts);
    assert_eq!(
        first.to_string(),
        format!("The lit link costs {price}, at ε = 0.1. Why?")
    );
    assert!(
        lesson.pages[1]
            .scene()
            .contains(&("a".into(), " two\nlines ".into()))
    );
    let blocks: Vec<_> = lesson
        .pages
        .iter()
        .flat_map(|page| &page.blocks)
        .map(|block| &block.it)
        .collect();
    assert!(matches!(
        blocks[..],
        [
            Block::Paragraph(_),
            Block::Choices(_),
            Block::Table(_),
            Block::List(..),
            Block::Link { .. }
        ]
    ));
}

#[test]
fn a_file_opens_as_editors_on_windows_save_it_or_is_refused_by_line() {
    let source = fixture("lesson-v1.md");
    let crlf = source.replace('\n', "\r\n");
    let marked = format!("\u{FEFF}{crlf}").into_bytes();
    let wide = format!("\u{FEFF}{crlf}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for bytes in [marked, wide] {
        assert_eq!(after(open(&bytes)).own_lessons[0].source, source);
    }
    let refused = after(open(b"# T\n\n## caf\xE9\n\n```scene\n```\n"));
    assert!(
        refused
            .state
            .notice
            .unwrap()
            .title
            .to_string()
            .contains("line 3 is not in UTF-8")
    );
    let faulty = after(open(source.replace("[x]", "[ ]").as_bytes()));
    assert_eq!(
        (faulty.overlay, faulty.reading),
        (Some(Overlay::Write(0)), None)
    );
}

#[test]
fn a_link_to_a_damaged_or_newer_lesson_says_so() {
    let newer = share::pack_text(&fixture("lesson-v1.md").replace("lesson 1", "lesson 3"));
    for (packed, message) in [
        (&newer[..40], "its lesson is damaged"),
        (&newer[..], "version 3"),
    ] {
        let notice = visited(&format!("own={packed}")).state.notice.unwrap();
        assert!(
            notice.title.to_string().contains(message),
            "{}",
            notice.title
        );
    }
}

#[test]
fn a_lesson_cannot_reach_beyond_its_scene() {
    let network = App::default().state.network;
    assert_eq!(
        Pointer::read(r#"a"]{background:url(x)}[b=""#, &network),
        None
    );
    let inner = share::pack_text("# T\n## P");
    let lesson = Lesson::own(&format!(
        "# T\n## P\n```scene\nown: {inner}\nembed: 1\n```\n[go](#homework=1.1.1.line&step=2&lang=zh)"
    ));
    assert_eq!(lesson.pages[0].scene(), []);
    let Block::Link { scene, .. } = &lesson.pages[0].blocks[0].it else {
        panic!("a button");
    };
    assert_eq!(scene, &[("step".into(), "2".into())]);
}

#[test]
fn a_lesson_that_is_very_deep_or_very_long_is_read_without_harm() {
    let deep = Lesson::own(&format!("# T\n## P\n{} deep", "> ".repeat(100_000)));
    assert!(deep.pages[0].texts().any(|text| text.ends_with("deep")));
    let long = Lesson::own(&format!("# T\n{}", "## P\n".repeat(5000)));
    let found = mistakes(&long);
    assert_eq!(
        (long.pages.len(), found.len(), found[0].line),
        (200, 1, 202)
    );
}

#[test]
fn a_very_long_page_goes_on_whole_over_pages_of_its_scene() {
    let paragraphs: Vec<_> = (0..20_000).map(|it| format!("Text {it}.")).collect();
    let text = paragraphs.join("\n\n");
    let lesson = Lesson::own(&format!("# T\n## P\n{text}\n```scene\nview: line\n```"));
    assert_eq!(mistakes(&lesson), []);
    assert!(lesson.pages.iter().flat_map(Page::texts).eq(&paragraphs));
    for page in &lesson.pages {
        assert_eq!((&*page.title, page.view().name()), ("P", "line"));
        assert!(page.texts().map(String::len).sum::<usize>() <= 50_000);
    }
}

#[test]
fn what_no_page_can_hold_is_a_mistake_and_the_rest_is_shown() {
    for (text, message) in [
        ("$a$ ".repeat(15_000), "over 50,000 characters"),
        (
            format!("|a|b|\n|-|-|\n{}", "|||\n".repeat(30_000)),
            "over 50,000",
        ),
        (format!("## {}", "a".repeat(60_000)), "over 50,000"),
        (
            format!("```scene\n{}```", "point: node 1\n".repeat(300)),
            "at most 200",
        ),
    ] {
        let lesson = Lesson::own(&format!("# T\n## P\nFirst.\n\n{text}\n\nLast."));
        let [found] = &mistakes(&lesson)[..] else {
            panic!("one mistake: {message}");
        };
        assert!(found.line == 5 && found.what.to_string().contains(message));
        let shown: Vec<_> = lesson.pages[0].texts().collect();
        assert!(shown.len() <= 3 && shown[0] == "First." && shown[shown.len() - 1] == "Last.");
    }
}

#[test]
fn a_question_goes_to_the_end_of_a_page_and_is_a_mistake_above_the_first() {
    let source = "# T\n\n## One\n\n一\n\n## Two\n\nb\n";
    let before = |line| &source[..Lesson::own(source).end_of_page_at(line)];
    assert_eq!([1, 3, 6].map(before), ["# T\n\n## One\n\n一"; 3]);
    assert_eq!([7, 10].map(before), [source.trim_end(); 2]);
    let found = named(&format!("Why?\n\n- [x] a\n- [ ] b\n\n{source}"));
    assert!(
        found[0].starts_with("Line 3: A question belongs"),
        "{found:?}"
    );
}
