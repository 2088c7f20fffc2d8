//! The mathematics between dollar signs: letters, and scripts after `_` and `^`.

/// Where a piece of mathematics sits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Base,
    Below,
    Above,
}

/// A run of mathematics in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub text: String,
    pub level: Level,
    /// A letter on its own is a variable; `log` and numbers are not.
    pub variable: bool,
}

/// The TeX commands that a lecturer types out of habit, each with its symbol.
const COMMANDS: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε eta η theta θ \
    lambda λ mu μ pi π rho ρ sigma σ tau τ phi φ varphi φ omega ω Delta Δ Pi Π Sigma Σ Omega Ω \
    sum Σ prod ∏ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ times × cdot · div ÷ pm ± oplus ⊕ \
    in ∈ to → rightarrow → leftarrow ← infty ∞ dots … ldots … cdots … ast * \
    log log ln ln min min max max";

/// `formula` with symbols for the commands that are known.
pub(super) fn with_symbols(formula: &str) -> String {
    let mut parts = formula.split('\\');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let table: Vec<_> = COMMANDS.split(' ').collect();
        let (name, rest) = split_token(part);
        text += &match table.chunks(2).find(|entry| entry[0] == name) {
            Some(entry) => format!("{}{rest}", entry[1]),
            None => format!("\\{part}"),
        };
    }
    text
}

/// The pieces of a formula that sits at `level`.
pub(super) fn parse(mut rest: &str, level: Level) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    while !rest.is_empty() {
        let (token, after) = split_token(rest);
        rest = after;
        if let Some(level) = script_level(token) {
            let (script, after) = split_group(rest).unwrap_or_else(|| split_token(rest));
            pieces.extend(parse(script, level));
            rest = after;
            continue;
        }
        let variable = is_variable(token);
        match pieces.last_mut() {
            Some(last) if !variable && !last.variable && last.level == level => last.text += token,
            _ => pieces.push(Piece {
                text: token.into(),
                level,
                variable,
            }),
        }
    }
    pieces
}

fn script_level(token: &str) -> Option<Level> {
    match token {
        "_" => Some(Level::Below),
        "^" => Some(Level::Above),
        _ => None,
    }
}

fn is_variable(token: &str) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic() || ('α'..='ω').contains(&c);
    token.chars().count() == 1 && token.starts_with(is_letter)
}

/// Splits off a word, a whole number, or else one character.
fn split_token(text: &str) -> (&str, &str) {
    let run = |belongs: fn(&char) -> bool| text.chars().take_while(belongs).count();
    let first = text.chars().next().map_or(0, char::len_utf8);
    let length = run(char::is_ascii_alphabetic).max(run(char::is_ascii_digit));
    text.split_at(length.max(first))
}

/// Splits off what is inside braces or, since Fluent keeps those for itself, parentheses.
fn split_group(text: &str) -> Option<(&str, &str)> {
    let braced = || text.strip_prefix('{')?.split_once('}');
    braced().or_else(|| text.strip_prefix('(')?.split_once(')'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scripts_group_and_words_stay_upright() {
        let piece = |text: &str, level, variable| Piece {
            text: text.into(),
            level,
            variable,
        };
        let expected = [
            piece("log", Level::Base, false),
            piece("1+", Level::Below, false),
            piece("ε", Level::Below, true),
            piece("p", Level::Base, true),
            piece("10", Level::Below, false),
        ];
        for formula in ["log_{1+ε}p_{10}", "log_(1+ε)p_10"] {
            assert_eq!(parse(formula, Level::Base), expected);
        }
    }
}
