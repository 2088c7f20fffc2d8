//! The screen without Details: plain numbers, and no symbol that it has not explained.

use crate::charts::{charts, labels};
use crate::screen::{SHORT_RUNS, on_presets, phrases};
use crate::session::Session;
use butterfly_lab::text::{Phrase, Span};
use butterfly_lab_page::player::{Question, Scene};

/// The sliders name ε and φ, and the classic lesson its two messages.
const EXPLAINED: [&str; 4] = ["ε", "φ", "a", "b"];

fn has_power_of_ten(text: &str) -> bool {
    let is_exponent = |bytes: &[u8]| {
        bytes[0].is_ascii_digit() && bytes[1] == b'e' && b"+-0123456789".contains(&bytes[2])
    };
    let is_raised = |rest: &str| rest.starts_with(|c| "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c));
    text.split("10").skip(1).any(is_raised) || text.as_bytes().windows(3).any(is_exponent)
}

fn is_technical(phrase: &Phrase) -> bool {
    let is_new = |symbol: &str| !EXPLAINED.contains(&symbol);
    phrase.spans().iter().any(|span| {
        let text = span.plain();
        let has_variable = matches!(span, Span::Math(_))
            && text.matches(|c: char| c.is_ascii_alphabetic()).any(is_new);
        let has_greek = text.matches(|c| ('Α'..='ω').contains(&c)).any(is_new);
        has_variable || has_greek || has_power_of_ten(&text)
    })
}

fn technical(phrases: Vec<Phrase>) -> Vec<String> {
    let found = phrases.iter().filter(|phrase| is_technical(phrase));
    found.map(Phrase::to_string).collect()
}

fn of_scene(scene: Scene) -> Vec<String> {
    technical([phrases(&scene), vec![scene.headline.question]].concat())
}

fn of_question(question: Question) -> Vec<String> {
    let table = [question.given.header, question.given.rows.concat()].concat();
    let table = vec![Phrase::verbatim(table.join(" | "))];
    technical([question.prompt, question.solution, table].concat())
}

fn of_charts(session: &Session) -> Vec<String> {
    let charts = charts(session);
    let labels = charts.iter().flat_map(labels);
    technical(labels.map(Phrase::verbatim).collect())
}

fn assert_plain(runs: &[&str]) {
    for (address, session) in on_presets(runs) {
        let story = session.story();
        for step in session.steps() {
            let mut found = of_scene(story.scene(step));
            found.extend(story.question(step).into_iter().flat_map(of_question));
            assert_eq!(found, [""; 0], "{address}&step={step}");
        }
        assert_eq!(of_charts(&session), [""; 0], "{address}");
    }
}

#[test]
fn no_step_of_the_fptas_shows_a_power_of_ten_or_a_symbol_of_the_paper() {
    assert_plain(&["view=fptas"]);
}

#[test]
fn no_step_of_another_run_shows_a_power_of_ten_or_a_symbol_of_the_paper() {
    assert_plain(&["view=online"]);
    assert_plain(&SHORT_RUNS[2..]);
}

#[test]
fn details_bring_back_the_symbols_and_the_raw_values() {
    let session = Session::at("details=1&step=4");
    let found = session.scene(of_scene).join("\n");
    for expected in ["δ", "λ*", "D(p)", "x_e", "1.90×10⁻¹⁵"] {
        assert!(found.contains(expected), "{expected} in {found}");
    }
    assert!(of_charts(&session).iter().any(|it| has_power_of_ten(it)));
    assert!(has_power_of_ten("2e-15"));
}
