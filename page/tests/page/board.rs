//! The board: moves, verdicts and questions.

use crate::screen::phrases;
use crate::session::{Session, visited};
use butterfly_lab::coding::Field;
use butterfly_lab::coding::board::{Finding, Goal};
use butterfly_lab::figures::drawing::{Geometry, Mark};
use butterfly_lab::figures::layout;
use butterfly_lab::network::{LinkId, Point};
use butterfly_lab::text::Phrase;
use butterfly_lab_page::app::{Action, address};
use butterfly_lab_page::player::{self, Expected, Param, PuzzleSource};
use butterfly_lab_page::runs::code_board::settings::{ASK, Ask, FIELD, Focus, MOVES, SmallField};
use butterfly_lab_page::runs::code_board::{BoardStory, Outcome, open_with};

const SOLVED: &str = "puzzle=butterfly&moves=1-10,2-01,6-11";

pub fn at(more: &str) -> Session {
    Session::at(&format!("view=board&{more}"))
}

impl Session {
    pub fn board(&self) -> BoardStory<'_> {
        BoardStory::new(self.results()).unwrap()
    }

    pub fn then(&self, action: impl Into<Action>) -> Self {
        let mut app = self.app.clone();
        app.apply(action.into());
        Self::new(app)
    }

    pub fn typing(&self, link: usize, text: &str) -> Self {
        self.then(self.board().write(LinkId(link - 1), text).unwrap())
    }

    /// What each link carries.
    pub fn carried(&self) -> String {
        let story = self.board();
        let code = story.code(story.step());
        Vec::from_iter(code.vectors().iter().map(|it| story.puzzle.formula(it))).join(" ")
    }

    fn outcome(&self) -> Outcome {
        let story = self.board();
        story.outcome(story.step(), &story.code(story.step()))
    }

    /// What the answer's card says.
    fn told(&self) -> String {
        let story = self.board();
        let appraisal = story.appraisal(story.step(), &story.code(story.step()));
        let lines = appraisal.map_or_else(|| story.answer(), |it| vec![it]);
        Vec::from_iter(lines.iter().map(Phrase::to_string)).join(" ")
    }

    fn captions(&self) -> Vec<String> {
        let roles = self.scene(|scene| scene.picture.roles);
        roles
            .iter()
            .filter_map(|role| role.captions.first().cloned())
            .collect()
    }
}

#[test]
fn a_typed_mix_runs_downstream_and_one_that_cannot_be_made_is_refused() {
    let sides = at("puzzle=butterfly&board-field=3")
        .typing(1, "a")
        .typing(2, "b");
    assert_eq!(sides.captions(), ["has a, b", "needs b", "needs a"]);
    let mixed = sides.typing(6, "a+2b");
    assert_eq!(mixed.carried(), "a b a b a a+2b b a+2b a+2b");
    assert_eq!(mixed.captions()[1..], ["has a, b ✓", "has a, b ✓"]);
    assert_eq!(
        mixed.board().focus(),
        Some(Focus::Receiver(0)),
        "the win shows a decoding"
    );
    assert_eq!(mixed.typing(6, " ").carried(), sides.carried());
    let refusal = |link, text| {
        mixed
            .board()
            .write(LinkId(link), text)
            .unwrap_err()
            .to_string()
    };
    assert_eq!(refusal(2, "a+b"), "u cannot make a+b: it holds only a.");
    assert!(refusal(5, "3a").contains("GF(3) has no 3"));
}

#[test]
fn undo_is_a_step_back_and_every_position_has_its_link() {
    let undone = at(SOLVED).then(player::Action::Seek(2));
    assert_eq!(undone.outcome(), Outcome::Open);
    let other = undone.typing(6, "b");
    assert_eq!(other.app.state.get(&MOVES).to_param(), "1-10,2-01,6-01");
    for session in [undone, other] {
        let state = &session.app.state;
        let link = address::write(
            &address::network_part(&state.network),
            &state.settings,
            None,
        );
        assert_eq!(Session::at(&link).carried(), session.carried());
    }
    let long = at(&format!("{SOLVED}{}", ",6-10".repeat(400))).typing(6, "a+b");
    assert_eq!(
        (long.outcome(), long.app.state.get(&MOVES).len()),
        (Outcome::Solved, 4)
    );
}

#[test]
fn moves_and_selections_that_fit_nothing_are_passed_over() {
    for puzzle in ["butterfly", "decode"] {
        let stray = "moves=99-1,1-1,1-99,r9.1,r1.0,r1.1.1,r1.200.2,r1.1.9&focus=receiver-9";
        let session = at(&format!("puzzle={puzzle}&{stray}"));
        let fresh = at(&format!("puzzle={puzzle}"));
        for step in session.steps() {
            assert_eq!(
                session.story().scene(step).picture,
                fresh.scene(|it| it.picture)
            );
        }
    }
    assert!(visited("view=board&moves=1-x").state.notice.is_some());
}

#[test]
fn the_score_is_compared_with_the_fewest() {
    assert_eq!(
        at(SOLVED).told(),
        "Links where a mix is made: 1. No code over GF(2) needs fewer."
    );
    let wasteful = at("puzzle=butterfly")
        .typing(1, "a+b")
        .typing(2, "b")
        .typing(6, "a");
    assert_eq!(
        wasteful.told(),
        "Links where a mix is made: 2. It can be done with 1."
    );
}

#[test]
fn only_the_field_that_is_asked_for_solves_a_puzzle() {
    let relays = "puzzle=smallest-field&moves=1-10,2-01,3-11,4-12";
    let outcomes = [2, 3, 5].map(|it| at(&format!("{relays}&board-field={it}")).outcome());
    assert_eq!(
        outcomes,
        [Outcome::Open, Outcome::Solved, Outcome::OtherField]
    );
    let elsewhere = at("puzzle=four-relays&moves=1-10,2-01,3-11,4-12&board-field=3");
    assert_eq!(
        elsewhere.told(),
        "This works over GF(3), but the puzzle asks about GF(2)."
    );
    for (puzzle, outcome) in [
        ("four-relays", Outcome::Solved),
        ("three-messages", Outcome::Solved),
        ("butterfly", Outcome::Open),
        ("smallest-field", Outcome::Open),
        ("tapped-butterfly&board-field=2", Outcome::Open),
    ] {
        assert_eq!(
            at(&format!("puzzle={puzzle}&ask=impossible")).outcome(),
            outcome,
            "{puzzle}"
        );
    }
    assert_eq!(
        at("puzzle=four-relays&ask=possible").outcome(),
        Outcome::Shown
    );
}

#[test]
fn hints_solve_every_puzzle_that_has_a_code_and_a_shown_code_earns_nothing() {
    for source in PuzzleSource::all() {
        let key = source.key.unwrap();
        let words = source.words();
        assert_eq!(
            words.moral.matches(". ").count(),
            1,
            "{key} teaches in two sentences"
        );
        let asked = |order| at(&format!("puzzle={key}&ask=possible&board-field={order}"));
        let is_possible =
            |it: &Session| matches!(it.board().finding, Some(Finding::Possible { .. }));
        assert_eq!(at(&format!("puzzle={key}&ask=hint")).told(), words.hint);
        let is_smallest = source.puzzle.file().goal == Goal::SmallestField;
        let own = source.puzzle.field().order();
        let mut tries = (own..5).map(asked);
        let Some(mut session) = tries.find(|it| {
            is_possible(it) && (is_smallest || it.board().puzzle.field().order() == own)
        }) else {
            assert_eq!(asked(own).outcome(), Outcome::Shown, "{key}");
            continue;
        };
        let Some(Finding::Possible { code, .. }) = session.board().finding.cloned() else {
            unreachable!()
        };
        if session.board().is_by_hand() {
            continue;
        }
        let shown = session.then(session.board().show(&code));
        assert_eq!(shown.outcome(), Outcome::Shown, "{key}");
        while let Some(Finding::Possible { code, .. }) = session.board().finding.cloned()
            && let Some(hint) = session.board().hint(&code)
        {
            session = session.then(hint);
        }
        assert_eq!(session.outcome(), Outcome::Solved, "{key}");
    }
}

#[test]
fn an_answer_does_not_outlast_its_question() {
    let asked = at("puzzle=butterfly&moves=1-10,2-01,6-10&ask=possible");
    assert!(
        asked.told().contains("not with just a on w→x"),
        "{}",
        asked.told()
    );
    for later in [
        asked.typing(6, "b"),
        asked.then(FIELD.to(Some(SmallField(Field::Gf3)))),
    ] {
        assert_eq!(later.app.state.get(&ASK), None::<Ask>);
    }
    let other = asked.then(player::Action::Preset("combination-4-2"));
    assert!(other.app.state.puzzle().is_none() && other.app.state.get(&MOVES).is_empty());
}

#[test]
fn an_elimination_names_each_operation() {
    let session = at("puzzle=butterfly&board-field=3&moves=1-10,2-01,6-12");
    let story = session.board();
    let lines = story.elimination(&story.code(3), &story.puzzle.receivers()[0]);
    assert_eq!(
        Vec::from_iter(
            lines
                .iter()
                .map(|it| format!("{}: {}", it.what, it.equation))
        ),
        [
            "from u: a",
            "from x: a+2b",
            "subtract row 1 from row 2: 2b",
            "multiply row 2 by 2: b"
        ]
    );
}

#[test]
fn a_failure_that_loses_data_is_named() {
    let said = at("puzzle=parity&moves=1-10,2-01,3-10").scene(|scene| scene.headline.data);
    assert_eq!(said[0].to_string(), "Without D2, the file has lost b.");
}

#[test]
fn decoding_by_hand_is_done_once_each_row_names_a_symbol() {
    assert_eq!(at("puzzle=decode").captions()[1], "needs a, b, c");
    assert_eq!(
        at("puzzle=decode&moves=r2.2.1,r3.2.2").captions()[1],
        "needs a, b"
    );
    let solved = at("puzzle=decode&moves=r2.2.1,r3.2.2,r2.2.3,r1.2.2");
    assert_eq!(
        (solved.outcome(), &*solved.told()),
        (Outcome::Solved, "The message is a = 2, b = 1 and c = 2.")
    );
}

#[test]
fn a_leak_is_shown_on_its_links_and_said_in_words() {
    let session = at("puzzle=tapped-butterfly&moves=1-11,2-01,6-12");
    let (leaking, said) = session.scene(|scene| {
        let links = scene.picture.links.iter().zip(1..);
        let leaking = links.filter(|it| it.0.is_overloaded).map(|it| it.1);
        (Vec::from_iter(leaking), phrases(&scene)[3].to_string())
    });
    assert_eq!(leaking, [6, 8, 9]);
    assert!(
        said.starts_with("A listener on w→x learns m, and so does one on any of 2"),
        "{said}"
    );
    assert_eq!(session.outcome(), Outcome::Open);
}

#[test]
fn on_a_phone_every_open_link_has_its_mark_and_every_receiver_its_caption() {
    for source in PuzzleSource::all() {
        let session = at(&format!("puzzle={}", source.key.unwrap()));
        let (picture, network) = (session.scene(|it| it.picture), session.app.state.drawn());
        let positions = layout::positions(&network);
        for size in [Point::new(790.0, 520.0), Point::new(370.0, 285.0)] {
            let camera = Geometry::camera(&positions, size, picture.has_trays);
            let drawn = Geometry::new(
                &network,
                &positions,
                &camera,
                size,
                picture.has_trays,
                &picture.roles,
            );
            let is_blank =
                |marks: &[Mark]| matches!(marks, [Mark::Packet(mix)] if mix.parts.is_empty());
            let placed = drawn.place_marks(&picture, &[]);
            let story = session.board();
            let open = story.open_links(&story.code(0)).len();
            assert_eq!(
                placed.iter().filter(|it| is_blank(it.marks)).count(),
                open,
                "{} at {size:?}",
                network.name
            );
            for (node, role) in drawn.nodes.iter().zip(&picture.roles) {
                assert!(
                    node.role.is_some() || !role.is_receiver,
                    "{} in {} at {size:?}",
                    node.name,
                    network.name
                );
            }
        }
    }
}

/// Each answer is found again from the question's table, by trying every value of the symbols.
#[test]
fn a_worksheets_answers_follow_from_its_tables() {
    let mut kinds = std::collections::BTreeSet::new();
    for (puzzle, seed) in ["tapped-butterfly", "fano-modulo-3", "repair&board-field=3"]
        .into_iter()
        .flat_map(|it| (0..8).map(move |seed| (it, seed)))
    {
        let session = at(&format!("puzzle={puzzle}"));
        let puzzle = session.board().puzzle;
        let count = puzzle.symbols().len() as u32;
        let worlds = (0..3usize.pow(count))
            .map(|it| Vec::from_iter((0..count).map(|place| it / 3usize.pow(place) % 3)));
        let worlds: Vec<_> = worlds.collect();
        let value = |mix: &str, world: &[usize]| {
            let terms = puzzle.parse(mix).unwrap().into_iter().zip(world);
            terms
                .map(|(factor, value)| usize::from(factor) * value)
                .sum::<usize>()
                % 3
        };
        let sheet = session.story().worksheet(seed);
        assert_eq!(sheet.len(), 6);
        for question in sheet {
            let (prompt, rows) = (question.prompt[0].to_string(), &question.given.rows);
            let asked = prompt.trim_end_matches('?').rsplit(' ').next().unwrap();
            let fits = |world: &&Vec<usize>| {
                rows.iter().all(|row| {
                    value(&row[1], world) == row.get(2).map_or(0, |it| it.parse().unwrap())
                })
            };
            let mut possible = worlds.iter().filter(fits);
            match question.expected {
                Expected::Number { value: answer, .. } => {
                    assert!(possible.all(|it| value(asked, it) as f64 == answer))
                }
                Expected::Yes(yes) if asked == "rest" => {
                    assert_eq!(possible.all(|it| it[0] == 0), yes)
                }
                Expected::Yes(yes) => {
                    assert_eq!(possible.all(|it| value(asked, it) == 0), yes, "{prompt}")
                }
                Expected::Links(_) => unreachable!(),
            }
            kinds.insert((
                question.place.to_string(),
                question.expected == Expected::Yes(true),
            ));
        }
    }
    assert_eq!(kinds.len(), 6);
}

#[test]
fn an_old_link_with_a_code_opens_on_it_and_leads_to_the_board() {
    let old = Session::at(
        "v=1&view=packets&network=combination-4-2&field=2&tab=code&code=1,0,0,1,1,1,1,1",
    );
    let written = |marks: &Vec<Mark>| match &marks[..] {
        [Mark::Packet(mix)] if mix.is_spelt => mix.formula.clone(),
        other => panic!("{other:?}"),
    };
    let network = &old.app.state.network;
    let firsts: Vec<_> = network
        .link_ids()
        .filter(|&it| network.link(it).from == network.sessions[0].source)
        .collect();
    let links = old.scene(|scene| scene.picture.links);
    assert_eq!(
        Vec::from_iter(firsts.iter().map(|it| written(&links[it.0].marks))),
        ["a", "b", "a ⊕ b", "a ⊕ b"]
    );
    let facts = ["decoded", "most-served"].map(|name| old.facts().get(name).unwrap().value);
    assert_eq!(facts, [5.0, 5.0]);
    let vectors: [&[u8]; 4] = [&[1, 0], &[0, 1], &[1, 1], &[1, 1]];
    let board = old.then(open_with(
        network,
        Field::Gf2,
        &Vec::from_iter(firsts.into_iter().zip(vectors)),
    ));
    assert_eq!(board.facts().get("served").unwrap().value, 5.0);
}
