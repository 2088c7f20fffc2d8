use crate::session::{Session, after, visited};
use butterfly_lab::text::{Phrase, Span};
use butterfly_lab_page::app::lessons::{self, Block, Page, Placed, Reading, misquotes, mistakes};
use butterfly_lab_page::app::{Action, App};
use butterfly_lab_page::player::LAST;
use butterfly_lab_page::runs::fptas::Fptas;

pub fn readings() -> impl Iterator<Item = Reading> {
    lessons::all()
        .into_iter()
        .flat_map(|lesson| Reading::through(&lesson))
}

pub fn place(reading: &Reading) -> String {
    format!("{}, page {}", reading.lesson.title, reading.number)
}

/// Digits that are not filled in may only name something.
fn has_bare_number(text: &str) -> bool {
    let spans = Phrase::markdown(text).spans();
    let prose = spans.iter().filter(|span| !matches!(span, Span::Math(_)));
    let prose = format!("- {}", prose.map(Span::plain).collect::<String>());
    let words: Vec<_> = prose.split(' ').collect();
    words.windows(2).any(|pair| {
        pair[1].contains(|c: char| c.is_ascii_digit())
            && !pair[1].contains(['(', '→'])
            && !["node", "Node", "Algorithm", "Lemma", "Theorem", "(Theorem"].contains(&pair[0])
    })
}

fn faults_of_scene(session: &Session) -> Vec<String> {
    let state = &session.app.state;
    let mut faults = Vec::from_iter(state.notice.iter().map(|notice| format!("{notice:?}")));
    let step = state.settings.step;
    if let Some(story) = session.results().story().filter(|_| step != LAST) {
        faults.extend((story.settle(step) != step).then(|| format!("{step} is no step")));
    }
    faults
}

#[test]
fn no_lesson_has_a_mistake_that_the_editor_would_name() {
    for lesson in lessons::all() {
        assert_eq!(mistakes(&lesson), [], "{}", lesson.title);
    }
}

#[test]
fn every_page_has_a_scene_its_numbers_and_true_claims() {
    let mut faults = Vec::new();
    for reading in readings() {
        let page = reading.page();
        assert!(
            !page.points.is_empty() && !page.blocks.is_empty(),
            "{}",
            place(&reading)
        );
        let session = Session::new(after(Action::Read(reading.clone())));
        let facts = session.facts();
        let mut own = faults_of_scene(&session);
        let misquoted = misquotes(&reading.lesson, page, &facts);
        own.extend(misquoted.iter().map(|mistake| mistake.phrase().to_string()));
        for text in page.texts() {
            let filled = Page::fill(text, &facts);
            let is_stray =
                |span: &Span| !matches!(span, Span::Math(_)) && span.plain().contains('{');
            let has_brace = filled.spans().iter().any(is_stray);
            let filled = filled.to_string();
            if has_brace
                || filled.contains(['…', '$'])
                || filled.contains("NaN")
                || has_bare_number(text)
            {
                own.push(filled);
            }
        }
        faults.extend(
            own.iter()
                .map(|fault| format!("{}: {fault}", place(&reading))),
        );
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_page_that_a_released_link_can_name_exists() {
    let released = [
        ("why-code", 6),
        ("multicast-theorem", 6),
        ("random-codes", 7),
        ("two-sessions", 6),
        ("prices", 7),
        ("online", 7),
    ];
    for (name, pages) in released {
        let last = Reading::find(name, pages).unwrap_or_else(|| panic!("{name}"));
        assert!(!last.lesson.title.is_empty() && !last.lesson.summary.is_empty());
    }
}

#[test]
fn every_lesson_ends_with_questions_whose_answers_all_have_feedback() {
    for lesson in lessons::all() {
        for page in lesson.pages.iter().rev().take(2) {
            let Some(Block::Choices(choices)) = page.blocks.last().map(|block| &block.it) else {
                panic!("{}: {} asks nothing", lesson.title, page.title);
            };
            assert_eq!(choices.iter().filter(|choice| choice.is_right).count(), 1);
            assert!(choices.len() > 1);
            assert!(
                choices
                    .iter()
                    .all(|choice| !choice.text.is_empty() && !choice.feedback.is_empty())
            );
            // The question is about the picture: a link or a node, or else all that is shown.
            let is_in_picture = |Placed { it: point, .. }: &Placed<String>| {
                point.starts_with("link ")
                    || point.starts_with("node ")
                    || !page.view().input_kind().is_network() && page.regions.is_empty()
            };
            assert!(page.points.iter().all(is_in_picture));
        }
    }
}

#[test]
fn each_term_is_explained_in_bold_on_the_page_that_first_uses_it() {
    for term in [
        "multicast",
        "session",
        "finite field",
        "price",
        "FPTAS",
        "min cut",
        "rank",
        "phase",
    ] {
        let text_of = |reading: Reading| -> String { reading.page().texts().cloned().collect() };
        let first = readings()
            .map(text_of)
            .find(|text| text.contains(term))
            .unwrap();
        assert!(first.contains(&format!("**{term}**")), "{term} in {first}");
    }
}

#[test]
fn a_button_in_a_lesson_opens_a_network_where_coding_gains_and_keeps_the_page() {
    let link = |reading: Reading| {
        reading
            .page()
            .blocks
            .iter()
            .find_map(|block| match &block.it {
                Block::Link { scene, .. } => Some((reading.clone(), scene.clone())),
                _ => None,
            })
    };
    let (reading, scene) = readings().find_map(link).unwrap();
    let app = after(Action::All(vec![
        Action::Read(reading.clone()),
        Action::Explore(scene),
    ]));
    assert_eq!((&app.reading, &app.state.notice), (&Some(reading), &None));
    let facts = Session::new(app).facts();
    let [optimum, routing] = ["optimum", "routing"].map(|name| facts.get(name).unwrap().value);
    assert!(optimum > 1.01 * routing);
}

#[test]
fn a_link_to_a_lesson_opens_its_scene_unless_it_names_another() {
    let scene = |app: App| {
        (
            app.state.network,
            app.state.settings,
            app.state.regions,
            app.reading,
        )
    };
    for reading in readings() {
        let name = reading.lesson.name.as_ref().unwrap();
        let link = format!("lesson={name}&page={}", reading.number);
        assert_eq!(scene(visited(&link)), scene(after(Action::Read(reading))));
    }
    let (network, settings, regions, reading) = scene(visited("lesson=why-code&view=online"));
    assert_eq!(
        (network, settings.view.name()),
        (App::default().state.network, "online")
    );
    assert_eq!((regions, reading), (None, Reading::find("why-code", 1)));
}

#[test]
fn the_check_for_bare_numbers_can_fail() {
    assert!(has_bare_number("The rate is 1.5 here.") && has_bare_number("2 links"));
    assert!(!has_bare_number("See node 8 over GF(2), at {rate}."));
}

#[test]
fn halving_epsilon_halves_the_error_for_four_times_the_phases() {
    let [coarse, fine] = [0.1, 0.05].map(|epsilon| {
        let session = Session::at(&format!("epsilon={epsilon}"));
        session
            .results()
            .main::<Fptas>()
            .unwrap()
            .result
            .clone()
            .unwrap()
    });
    assert!(((1.0 - coarse.lambda) / (1.0 - fine.lambda) - 2.0).abs() < 0.1);
    assert!((fine.phases as f64 / coarse.phases as f64 - 4.0).abs() < 0.1);
}
