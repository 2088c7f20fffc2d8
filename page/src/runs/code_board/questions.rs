//! Questions about codes that are drawn at random on the puzzle.

use super::BoardStory;
use super::decoding::times;
use crate::player::{Expected, Question, WORKSHEET};
use butterfly_lab::coding::board::{
    Code, Input, Mixes, Puzzle, Receiver, Setter, Vector, ZERO, unit,
};
use butterfly_lab::figures::charts::Table;
use butterfly_lab::figures::drawing::{LinkLook, Picture};
use butterfly_lab::figures::names::{listed, receiver_name};
use butterfly_lab::network::LinkId;
use butterfly_lab::random::Random;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// The codes that are drawn for one question, until one gives the answer that was drawn first.
const DRAWS: usize = 40;

/// What someone holds, each with where it comes from.
type Held = Vec<(Input, Vector)>;
type Ask = fn(&BoardStory, &Code, &mut Random) -> Option<Question>;

impl BoardStory<'_> {
    pub(super) fn sheet(&self, seed: u32) -> Vec<Question> {
        let mut random = Random::new(seed.into());
        let kinds: [Ask; 4] = [decodes, value, makes, leaks];
        let mut questions = Vec::<Question>::new();
        for ask in kinds.into_iter().cycle().take(kinds.len() * WORKSHEET) {
            let unwanted = Expected::Yes(random.below(2) == 0);
            let drawn = (0..DRAWS).filter_map(|_| {
                let code = self.puzzle.code(&random_mixes(&self.puzzle, &mut random));
                let mut question = ask(self, &code, &mut random)?;
                question.prompt.push(self.counting());
                question.picture = Some(self.excerpt(&code, &question.given));
                Some(question)
            });
            let is_new = |new: &Question| questions.iter().all(|old| old.solution != new.solution);
            let chosen = drawn
                .filter(is_new)
                .min_by_key(|it| it.expected == unwanted);
            questions.extend(chosen);
            if questions.len() == WORKSHEET {
                break;
            }
        }
        questions
    }

    /// The picture of only the links in `table`. The whole code might give a solution away.
    fn excerpt(&self, code: &Code, table: &Table) -> Picture {
        let mut picture = self.plain_picture(&self.code(0));
        let looks = self.plain_picture(code).links.into_iter();
        for (link, look) in self.puzzle.network().link_ids().zip(looks) {
            let is_asked = table.rows.iter().any(|row| row[0] == self.link_name(link));
            picture.links[link.0] = if is_asked { look } else { LinkLook::default() };
        }
        picture
    }

    fn counting(&self) -> Phrase {
        match self.puzzle.field().order() {
            4 => say!(board_quiz_gf4),
            prime => say!(board_quiz_modulo, prime = prime),
        }
    }

    /// The packets that someone holds, and their values if the symbols have these `values`.
    fn table(&self, held: &[(Input, Vector)], values: Option<&[u8]>) -> Table {
        let field = self.puzzle.field();
        let row = |&(input, vector): &(Input, Vector)| {
            let origin = match input {
                Input::Link(link) => self.link_name(link),
                Input::Symbol(_) => self.origin(input).to_string(),
            };
            let value = values.map(|values| field.dot(&vector, values).to_string());
            [origin, self.puzzle.formula(&vector)]
                .into_iter()
                .chain(value)
                .collect()
        };
        let header = [
            say!(links_link),
            say!(board_column_carries),
            say!(board_column_value),
        ];
        Table {
            header: header[..2 + usize::from(values.is_some())]
                .iter()
                .map(Phrase::to_string)
                .collect(),
            rows: held.iter().map(row).collect(),
        }
    }

    /// Whether `vector` can be made from `held`, and why.
    fn reason(&self, code: &Code, held: &[Vector], vector: Vector) -> (bool, Phrase) {
        let mix = self.puzzle.formula(&vector);
        if let Some(factors) = code.recipe_from(held, vector) {
            return (
                true,
                say!(
                    board_quiz_sum,
                    mix = mix,
                    sum = sum(&factors, held, |it| self.puzzle.formula(it))
                ),
            );
        }
        let elimination = code.eliminate(held);
        let rows = elimination
            .reduced()
            .iter()
            .filter(|row| row.pivot().is_some());
        let rows = listed(rows.map(|row| self.puzzle.formula(&row.coefficients)));
        (false, say!(board_quiz_no_sum, mix = mix, rows = rows))
    }
}

/// The sum of the `held` mixes with these `factors`, each as `write` writes it.
fn sum(factors: &[u8], held: &[Vector], write: impl Fn(&Vector) -> String) -> String {
    let terms = factors.iter().zip(held).filter(|term| *term.0 != 0);
    Vec::from_iter(terms.map(|(&factor, vector)| times(factor, &write(vector)))).join(" + ")
}

/// Something other than zero on each link that is open, where its tail holds anything.
fn random_mixes(puzzle: &Puzzle, random: &mut Random) -> Mixes {
    let start = puzzle.code(&Mixes::new());
    let open = puzzle
        .order()
        .iter()
        .filter(|&&link| start.setter(link) == Setter::Open);
    open.map(|&link| {
        (
            link,
            random_factors(puzzle, puzzle.inputs_of(link).len(), random),
        )
    })
    .collect()
}

fn random_factors(puzzle: &Puzzle, count: usize, random: &mut Random) -> Vec<u8> {
    let order = puzzle.field().order();
    let sure = random.below(count.max(1));
    let least = |place| usize::from(place == sure);
    (0..count)
        .map(|place| (least(place) + random.below(order - least(place))) as u8)
        .collect()
}

fn any<'a, T>(items: &'a [T], random: &mut Random) -> Option<&'a T> {
    items.get(random.below(items.len().max(1)))
}

/// A receiver, a symbol that it wants, and what it holds, which is not just that symbol.
fn wish<'a>(
    story: &'a BoardStory,
    code: &Code,
    random: &mut Random,
) -> Option<(&'a Receiver, usize, Held)> {
    let receiver = any(story.puzzle.receivers(), random)?;
    let (&symbol, held) = (any(&receiver.wants, random)?, story.heard(code, receiver));
    let is_plain = held.is_empty() || held.iter().any(|input| input.1 == unit(symbol));
    (!is_plain).then_some((receiver, symbol, held))
}

fn vectors(held: &[(Input, Vector)]) -> Vec<Vector> {
    held.iter().map(|input| input.1).collect()
}

fn decodes(story: &BoardStory, code: &Code, random: &mut Random) -> Option<Question> {
    let (receiver, symbol, held) = wish(story, code, random)?;
    let (can, why) = story.reason(code, &vectors(&held), unit(symbol));
    let receiver = receiver_name(&story.puzzle, receiver);
    let prompt = say!(
        board_quiz_decodes,
        receiver = receiver,
        symbol = story.puzzle.symbols()[symbol]
    );
    Some(Question {
        given: story.table(&held, None),
        ..Question::yes_or_no(say!(board_quiz_decoding), prompt, can, why)
    })
}

fn value(story: &BoardStory, code: &Code, random: &mut Random) -> Option<Question> {
    let (receiver, symbol, held) = wish(story, code, random)?;
    let factors = code.recipe_from(&vectors(&held), unit(symbol))?;
    let (_, why) = story.reason(code, &vectors(&held), unit(symbol));
    let values = ZERO.map(|_| random.below(story.puzzle.field().order()) as u8);
    let (name, value) = (&story.puzzle.symbols()[symbol], values[symbol]);
    let prompt = say!(
        board_quiz_value,
        receiver = receiver_name(&story.puzzle, receiver),
        symbol = name
    );
    let expected = Expected::Number {
        value: value.into(),
        slack: 0.0,
    };
    let sum = sum(&factors, &vectors(&held), |it| {
        story.puzzle.field().dot(it, &values).to_string()
    });
    let solution = vec![
        why,
        say!(board_quiz_is, symbol = name, sum = sum, value = value),
    ];
    Some(Question {
        given: story.table(&held, Some(&values)),
        ..Question::new(say!(board_quiz_decoding), prompt, expected, solution)
    })
}

fn makes(story: &BoardStory, code: &Code, random: &mut Random) -> Option<Question> {
    let &link = any(story.puzzle.order(), random)?;
    let inputs = story.puzzle.inputs_of(link).iter().copied();
    let held: Vec<_> = inputs
        .zip(code.held_for(link))
        .filter(|it| it.1 != ZERO)
        .collect();
    let mut vector = ZERO;
    let count = story.puzzle.symbols().len();
    vector[..count].copy_from_slice(&random_factors(&story.puzzle, count, random));
    let hears = held.iter().any(|input| matches!(input.0, Input::Link(_)));
    if !hears || vectors(&held).contains(&vector) {
        return None;
    }
    let (can, why) = story.reason(code, &vectors(&held), vector);
    let prompt = say!(
        board_quiz_makes,
        node = story.tail(link),
        mix = story.puzzle.formula(&vector)
    );
    Some(Question {
        given: story.table(&held, None),
        ..Question::yes_or_no(say!(board_quiz_mixing), prompt, can, why)
    })
}

fn leaks(story: &BoardStory, code: &Code, random: &mut Random) -> Option<Question> {
    let puzzle = &story.puzzle;
    let mut links = puzzle.order().to_vec();
    links.retain(|link| code.vectors()[link.0] != ZERO);
    random.shuffle(&mut links);
    // One link more than the puzzle allows makes it a question of cancelling the key.
    links.truncate(puzzle.taps() + 1);
    if puzzle.keys().is_empty() || links.is_empty() {
        return None;
    }
    let tap = |link: LinkId| (Input::Link(link), code.vectors()[link.0]);
    let tapped: Vec<_> = links.into_iter().map(tap).collect();
    let learnt = puzzle.learnt(vectors(&tapped));
    let why = match learnt {
        Some(mix) => story.reason(code, &vectors(&tapped), mix).1,
        None => say!(
            board_quiz_hidden,
            mixes = listed(story.formulas(&vectors(&tapped)))
        ),
    };
    let keys = listed(story.symbol_names(puzzle.keys()));
    let prompt = say!(board_quiz_leaks, count = puzzle.keys().len(), keys = keys);
    Some(Question {
        given: story.table(&tapped, None),
        ..Question::yes_or_no(say!(board_quiz_secrecy), prompt, learnt.is_some(), why)
    })
}
