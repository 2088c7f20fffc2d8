//! Formulas: TeX becomes MathML, old lessons keep their meaning, and a user's text stays text.

use crate::screen::{every_story, phrases};
use crate::session::{Session, after};
use crate::sources::fixture;
use crate::support::seeded;
use crate::text::catalogue;
use butterfly_lab::text::{Language, Phrase, Span};
use butterfly_lab_page::app::Action;
use butterfly_lab_page::app::lessons::{Block, Lesson, Page, Reading, mistakes};
use butterfly_lab_page::player::Facts;
use butterfly_lab_page::player::math::{Node, typeset};
use proptest::prelude::*;

fn all_text(node: &Node) -> String {
    match node {
        Node::Element { children, .. } => children.iter().map(all_text).collect(),
        Node::Text(text) => text.clone(),
    }
}

/// A tree in short: tokens as their text, rows as their parts, and the rest as `name(parts)`.
fn outline(node: &Node) -> String {
    let Node::Element { name, children, .. } = node else {
        return all_text(node);
    };
    let parts = Vec::from_iter(children.iter().map(outline)).join(" ");
    match *name {
        "math" | "mi" | "mn" | "mo" | "mtext" | "mspace" => parts,
        "mrow" => format!("[{}]", parts.trim()),
        _ => format!("{name}({parts})"),
    }
}

fn outlines(phrase: &Phrase) -> Vec<String> {
    let formula = |span| match span {
        Span::Math(formula) => Some(outline(&typeset(&formula).unwrap())),
        _ => None,
    };
    phrase.spans().into_iter().filter_map(formula).collect()
}

fn lesson(version: u8, text: &str) -> std::rc::Rc<Lesson> {
    Lesson::own(&format!(
        "<!-- butterfly-lab lesson {version} -->\n\n# Title\n\n## Page\n\n{text}"
    ))
}

fn read(version: u8, text: &str) -> String {
    let mut facts = Facts::default();
    facts.add("cost", 1.5, |_| "<b>1.5%".into());
    let lesson = lesson(version, text);
    assert_eq!(mistakes(&lesson), [], "{text}");
    let texts = lesson.pages[0].texts();
    Vec::from_iter(texts.flat_map(|text| outlines(&Page::fill(text, &facts)))).join("; ")
}

#[test]
fn version_2_has_fractions_sums_programs_and_bars_in_tables() {
    let lesson = Lesson::own(&fixture("lesson-v2.md"));
    assert_eq!(mistakes(&lesson), []);
    let facts = Session::new(after(Action::Read(Reading::new(&lesson, 1).unwrap()))).facts();
    let page = &lesson.pages[0];
    let found = Vec::from_iter(
        page.texts()
            .flat_map(|text| outlines(&Page::fill(text, &facts))),
    );
    let price = &facts.get("price:4→10").unwrap().text;
    assert_eq!(found[0], format!("mfrac({price} 2) ≤ msqrt([msub(a i) x])"));
    assert_eq!(found[1], "cost = [( mfrac([c o s t] [l i n k s]) )]");
    assert_eq!(
        [
            found[2].matches("mtr(").count(),
            found[2].matches("mtd(").count()
        ],
        [2, 4]
    );
    assert!(
        found[2].contains("munder(∑") && found[2].contains("+ 0.1"),
        "{}",
        found[2]
    );
    let Block::Table(rows) = &page.blocks[2].it else {
        panic!("no table")
    };
    assert_eq!(rows[1], ["$T$", "$|T|$", "the receivers"]);
}

#[test]
fn a_formula_of_version_1_keeps_its_meaning() {
    for (typed, meant) in [
        ("$F_min$", "msub(F [min])"),
        ("$x \\in \\{0, 1\\}$", "x ∈ { 0 , 1 }"),
        ("$\\lambda \\le \\log_2 n$", "λ ≤ msub(log 2) n"),
        ("$p_10 + x^(a+b)$", "msub(p 10) + msup(x [a + b])"),
        ("$log_{1+ε} n$", "msub(log [1 + ε]) n"),
        ("$50% of λ*$", "50 % of msup(λ ∗)"),
        (
            "$2\\times{cost}$ and $x_{1}{cost}$",
            "2 × <b>1.5%; msub(x 1) <b>1.5%",
        ),
        ("$a & #b ~ \\{0\\}$", "a & # b ∼ { 0 }"),
        ("$\\frac{ab}{c}$", "mfrac([a b] c)"),
    ] {
        assert_eq!(read(1, typed), meant);
    }
    assert_eq!(read(2, "$F_min$"), "msub(F m) i n");
}

#[test]
fn dollars_in_a_table_may_be_money_and_a_lost_cell_is_a_mistake() {
    let prices = lesson(2, "|a|b|c|\n|-|-|-|\n|$5|$6|x|");
    assert!(
        matches!(&prices.pages[0].blocks[0].it, Block::Table(rows) if rows[1] == ["$5", "$6", "x"])
    );
    let found = mistakes(&lesson(2, "| a | b |\n|-|-|\n| 1 | 2 | 3 |"));
    assert!(found[0].phrase().to_string().contains("more cells"));
    assert_eq!(read(2, "$[0, 1](x)$"), "[ 0 , 1 ] ( x )");
}

#[test]
fn markup_in_a_formula_reaches_no_element_or_attribute_that_could_act() {
    for (tex, text) in [
        ("\\operatorname{</mo><script>go()</script><mo>}", ""),
        ("\\operatorname{<b>x</b>}", "x"),
        ("\\text{<b>x</b>}", "<b>x</b>"),
        (
            "\\begin{align}a\\label{app}\\end{align}\\eqref{app}",
            "a(1)(1)",
        ),
    ] {
        let spans = Phrase::markdown(&format!("${tex}$")).spans();
        let [Span::Math(formula)] = &spans[..] else {
            panic!("{tex}")
        };
        let tree = typeset(formula).unwrap();
        assert_eq!(all_text(&tree), text);
        for name in ["script", "b", "a", "id", "href"] {
            let tree = format!("{tree:?}");
            assert!(
                !tree.contains(&format!("name: {name:?}"))
                    && !tree.contains(&format!("({name:?},")),
                "{tree}"
            );
        }
    }
}

#[test]
fn a_formula_that_is_too_deep_is_refused_at_once() {
    for opening in ["{", "\\sqrt", "x^{", "x^(", "\\left("] {
        let closing = if opening.ends_with('{') { "}" } else { ")" };
        let text = format!("${}x{}$", opening.repeat(5000), closing.repeat(5000));
        let found = mistakes(&lesson(2, &text));
        assert!(
            found[0].phrase().to_string().contains("at most 250"),
            "{opening}"
        );
    }
}

const PIECES: [&str; 30] = [
    "x",
    "12",
    "_",
    "^",
    "{",
    "}",
    "(",
    ")",
    "\\frac",
    "\\sqrt",
    "\\left(",
    "\\right)",
    "&",
    "\\\\",
    "\\text{a}",
    "\\sum",
    "'",
    "\\color{red}",
    "\\displaystyle",
    " ",
    "%",
    "λ*",
    "\\",
    "\\hline",
    "\\begin{aligned}",
    "\\end{aligned}",
    "\\begin{array}{c|c}",
    "\\end{array}",
    "中",
    "{cost}",
];

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_formula_is_typeset_or_named_as_a_mistake(pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 1..9), version in 1..=2u8, is_aligned: bool) {
        let [begin, end] = if is_aligned { ["\\begin{aligned}", "\\end{aligned}"] } else { [""; 2] };
        let lesson = lesson(version, &format!("$${begin}{}{end}$$", pieces.concat()));
        let spans = lesson.pages[0].texts().flat_map(|text| Phrase::markdown(text).spans());
        let is_unreadable = spans.into_iter().any(|span| matches!(span, Span::Math(it) if typeset(&it).is_err()));
        prop_assert!(!is_unreadable || !mistakes(&lesson).is_empty());
    }
}

#[test]
fn every_formula_of_the_catalogue_and_of_a_step_is_typeset() {
    let mut typeset = 0;
    for language in Language::all() {
        language.activate();
        // A message's variables become values. Those that choose a variant stay on lines of their own.
        let lines = catalogue(language.code())
            .replace("{ $", "{value")
            .replace(" }", "}");
        for line in lines
            .lines()
            .filter(|line| !line.contains("->") && !line.starts_with('#'))
        {
            typeset += outlines(&Phrase::markdown(line.trim())).len();
        }
        for run in every_story() {
            let session = Session::at(&format!("{run}&details=1&step=4"));
            let said = session.scene(|scene| [phrases(&scene), scene.formulas].concat());
            typeset += said.iter().flat_map(outlines).count();
        }
    }
    assert!(typeset > 300, "{typeset}");
}
