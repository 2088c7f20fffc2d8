//! A mix as people write it: `a+2b`.

use super::{BoardError, Puzzle, Vector, ZERO, unit};
use crate::coding::Field;
use crate::say;
use crate::text::Phrase;
use unicode_normalization::UnicodeNormalization;

/// Characters in a symbol's name.
pub(super) const LONGEST_NAME: usize = 12;
/// Brackets within brackets.
const DEEPEST: usize = 8;

const PLUS: [char; 3] = ['+', '⊕', '^'];
const MINUS: [char; 3] = ['-', '−', '–'];
const TIMES: [char; 4] = ['*', '·', '×', '⋅'];

fn is_letter(character: char) -> bool {
    character.is_alphanumeric() || ['_', '\'', '′'].contains(&character)
}

/// Whether a formula can hold `name`.
pub(super) fn is_name(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && name.chars().all(is_letter)
        && name.chars().count() <= LONGEST_NAME
}

pub(super) fn unknown(name: &str, symbols: &[String]) -> Phrase {
    say!(formula_unknown, name = name, symbols = symbols.join(", "))
}

impl Puzzle {
    /// `vector` as a sum of symbols, or `0`.
    pub fn formula(&self, vector: &[u8]) -> String {
        let term = |(&factor, name): (&u8, &String)| match factor {
            0 => None,
            1 => Some(name.clone()),
            _ => Some(format!("{factor}{name}")),
        };
        let terms: Vec<_> = vector.iter().zip(self.symbols()).filter_map(term).collect();
        if terms.is_empty() {
            return "0".into();
        }
        terms.join("+")
    }

    /// The mix that `text` stands for. It may also subtract, and use brackets.
    pub fn parse(&self, text: &str) -> Result<Vector, BoardError> {
        // A Chinese keyboard types wide signs.
        let text: String = text.nfkc().collect();
        let mut parser = Parser {
            field: self.field,
            symbols: self.symbols(),
            rest: &text,
        };
        let sum = parser.sum(0)?;
        match parser.rest.trim() {
            "" => Ok(sum),
            _ => Err(parser.unexpected()),
        }
    }
}

struct Parser<'a> {
    field: Field,
    symbols: &'a [String],
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn sum(&mut self, depth: usize) -> Result<Vector, BoardError> {
        let mut sum = ZERO;
        let mut next = Some(self.sign().unwrap_or(1));
        while let Some(sign) = next {
            let term = self.term(depth)?;
            self.field.add_multiple(&mut sum, sign, &term);
            next = self.sign();
        }
        Ok(sum)
    }

    fn sign(&mut self) -> Option<u8> {
        if self.takes(&MINUS) {
            return Some(self.field.negative(1));
        }
        self.takes(&PLUS).then_some(1)
    }

    fn term(&mut self, depth: usize) -> Result<Vector, BoardError> {
        let digits = self.word(|character| character.is_ascii_digit());
        let factor = if digits.is_empty() {
            1
        } else {
            self.element(digits)?
        };
        if !digits.is_empty() {
            self.takes(&TIMES);
        }
        let mut vector = if depth < DEEPEST && self.takes(&['(']) {
            let inner = self.sum(depth + 1)?;
            self.takes(&[')'])
                .then_some(inner)
                .ok_or_else(|| self.unexpected())?
        } else {
            match self.word(is_letter) {
                "" if factor == 0 => ZERO,
                "" => return Err(self.unexpected()),
                name => unit(self.symbol(name)?),
            }
        };
        self.field.scale(&mut vector, factor);
        Ok(vector)
    }

    fn element(&self, digits: &str) -> Result<u8, BoardError> {
        let (field, most) = (self.field, self.field.order() - 1);
        let number = digits.parse().ok().filter(|&it| usize::from(it) <= most);
        Ok(number
            .ok_or_else(|| say!(formula_number, number = digits, field = field, most = most))?)
    }

    /// A phone starts a text with a capital.
    fn symbol(&self, name: &str) -> Result<usize, BoardError> {
        let find = |fold: fn(&str) -> String| {
            let mut symbols = self.symbols.iter().map(|it| it.nfkc().collect::<String>());
            symbols.position(|symbol| fold(&symbol) == fold(name))
        };
        let found = find(str::to_owned).or_else(|| find(str::to_lowercase));
        Ok(found.ok_or_else(|| unknown(name, self.symbols))?)
    }

    fn takes(&mut self, signs: &[char]) -> bool {
        let after = self.rest.trim_start().strip_prefix(signs);
        after.inspect(|after| self.rest = after).is_some()
    }

    fn word(&mut self, belongs: fn(char) -> bool) -> &'a str {
        let text = self.rest.trim_start();
        self.rest = text.trim_start_matches(belongs);
        &text[..text.len() - self.rest.len()]
    }

    fn unexpected(&self) -> BoardError {
        BoardError(match self.rest.trim() {
            "" => say!(formula_ends),
            rest => say!(formula_stray, text = rest),
        })
    }
}
