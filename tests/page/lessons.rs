use crate::session::{Session, after, visited};
use butterfly_lab::app::lessons::{self, Block, Page, Reading};
use butterfly_lab::app::{Action, App, address};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::player::{Facts, LAST};
use butterfly_lab::runs::fptas::Fptas;
use butterfly_lab::text::{Phrase, Span};

fn readings() -> impl Iterator<Item = Reading> {
    lessons::all()
        .iter()
        .flat_map(|lesson| (1..=lesson.pages.len()).map(move |number| Reading { lesson, number }))
}

fn place(reading: Reading) -> String {
    format!("{}, page {}", reading.lesson.name, reading.number)
}

/// Why `claim` is false, if it is.
fn refutation(claim: &str, facts: &Facts) -> Option<String> {
    let value = |word: &str| word.parse().ok().or(facts.get(word).map(|fact| fact.value));
    let [left, relation, right] = claim.split(' ').collect::<Vec<_>>()[..] else {
        return Some(format!("a claim has three words: {claim}"));
    };
    let Some((left, right)): Option<(f64, f64)> = value(left).zip(value(right)) else {
        return Some(format!("an unknown fact in {claim}"));
    };
    let is_equal = (left - right).abs() <= 1e-9 * right.abs();
    let holds = match relation {
        "=" => is_equal,
        "<" => left < right && !is_equal,
        ">" => left > right && !is_equal,
        _ => false,
    };
    (!holds).then(|| format!("{claim}, but they are {left} and {right}"))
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
            && !["node", "Node", "Algorithm"].contains(&pair[0])
    })
}

fn faults_of_scene(page: &Page, session: &Session) -> Vec<String> {
    let state = &session.app.state;
    let mut faults = page.faults.clone();
    faults.extend(state.notice.iter().map(|notice| format!("{notice:?}")));
    let settings = address::settings_in(state.settings.view);
    let names = settings.iter().map(|setting| setting.name());
    let names: Vec<_> = names.chain(["view", "network", "packed", "step"]).collect();
    let unknown = page
        .scene
        .iter()
        .filter(|pair| !names.contains(&pair.0.as_str()));
    faults.extend(unknown.map(|pair| format!("no setting is called {}", pair.0)));
    let network = &state.network;
    let exists = |point: &&String| match point.split_once(' ') {
        Some(("link", name)) => network
            .link_ids()
            .any(|link| link_name(network, link) == name),
        Some(("node", name)) => network.node_named(name).is_some(),
        _ => !point.contains(' '),
    };
    faults.extend(
        page.points
            .iter()
            .filter(|point| !exists(point))
            .map(|point| format!("no {point}")),
    );
    let step = state.settings.step;
    if let Some(story) = session.results().story().filter(|_| step != LAST) {
        faults.extend((story.settle(step) != step).then(|| format!("{step} is no step")));
    }
    faults
}

#[test]
fn every_page_has_a_scene_its_numbers_and_true_claims() {
    let mut faults = Vec::new();
    for reading in readings() {
        let page = reading.page();
        assert!(
            !page.points.is_empty() && !page.blocks.is_empty(),
            "{}",
            place(reading)
        );
        let session = Session::new(after(Action::Read(reading)));
        let facts = session.facts();
        let mut own = faults_of_scene(page, &session);
        own.extend(
            page.claims
                .iter()
                .filter_map(|claim| refutation(claim, &facts)),
        );
        for text in page.blocks.iter().flat_map(Block::texts) {
            let filled = Page::fill(text, &facts).to_string();
            if filled.contains(['…', '{', '$']) || filled.contains("NaN") || has_bare_number(text)
            {
                own.push(filled);
            }
        }
        faults.extend(
            own.iter()
                .map(|fault| format!("{}: {fault}", place(reading))),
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
            let Some(Block::Choices(choices)) = page.blocks.last() else {
                panic!("{}: {} asks nothing", lesson.name, page.title);
            };
            assert_eq!(choices.iter().filter(|choice| choice.is_right).count(), 1);
            assert!(choices.len() > 1);
            assert!(
                choices
                    .iter()
                    .all(|choice| !choice.text.is_empty() && !choice.feedback.is_empty())
            );
            assert!(
                page.points
                    .iter()
                    .all(|point| point.starts_with("link ") || point.starts_with("node "))
            );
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
        let text_of = |reading: Reading| -> String {
            reading
                .page()
                .blocks
                .iter()
                .flat_map(Block::texts)
                .cloned()
                .collect()
        };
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
        reading.page().blocks.iter().find_map(|block| match block {
            Block::Link { scene, .. } => Some((reading, scene.clone())),
            _ => None,
        })
    };
    let (reading, scene) = readings().find_map(link).unwrap();
    let app = after(Action::All(vec![
        Action::Read(reading),
        Action::Explore(scene),
    ]));
    assert_eq!((app.reading, &app.state.notice), (Some(reading), &None));
    assert_eq!(
        refutation("optimum > routing", &Session::new(app).facts()),
        None
    );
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
        let link = format!("lesson={}&page={}", reading.lesson.name, reading.number);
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
fn the_checks_on_lessons_can_fail() {
    assert!(has_bare_number("The rate is 1.5 here.") && has_bare_number("2 links"));
    assert!(!has_bare_number("See node 8 over GF(2), at {rate}."));
    let mut facts = Facts::default();
    facts.count("rate", 2);
    assert!(refutation("rate > 2", &facts).is_some() && refutation("speed > 1", &facts).is_some());
    assert_eq!(refutation("rate = 2", &facts), None);
}

#[test]
fn halving_epsilon_halves_the_error_for_four_times_the_phases() {
    let [coarse, fine] = [0.1, 0.05].map(|epsilon| {
        let session = Session::at(&format!("epsilon={epsilon}"));
        session
            .results()
            .of::<Fptas>()
            .outcome
            .unwrap()
            .result
            .clone()
            .unwrap()
    });
    assert!(((1.0 - coarse.lambda) / (1.0 - fine.lambda) - 2.0).abs() < 0.1);
    assert!((fine.phases as f64 / coarse.phases as f64 - 4.0).abs() < 0.1);
}
