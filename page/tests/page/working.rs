//! A student who redoes the arithmetic of a step gets the answer on the screen.

use crate::screen::{number, numbers, on_presets};
use crate::session::Session;
use butterfly_lab::figures::names::link_name;
use butterfly_lab_page::player::Term;
use butterfly_lab_page::player::common::LINK;
use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Sign(char),
    /// With how far it may have been rounded.
    Number(f64, f64),
}

/// A price keeps its trailing zeros, so it is right to half its last digit.
fn price(text: &str) -> Token {
    let decimals = match text.split_once('.') {
        Some((_, decimals)) => decimals.len() as i32,
        None if number(text) == 0.0 => 2,
        None => 0,
    };
    Token::Number(number(text), 0.5 * 10f64.powi(-decimals))
}

/// Any other number is right to so many significant `digits`, unless it is a fraction.
fn rounded(text: &str, digits: i32) -> Token {
    let value = number(text);
    let is_exact = text.contains('/') || !text.is_ascii() || value == 0.0;
    let slack = 0.5 * 10f64.powi(value.log10().floor().max(-99.0) as i32 + 1 - digits);
    Token::Number(value, if is_exact { 0.0 } else { slack })
}

fn tokens(term: &Term) -> Vec<Token> {
    let (name, value) = match term {
        Term::Number { name, value } | Term::Answer { name, value } => (name, value),
        Term::Sign(signs) => {
            let token = |sign| match sign {
                '1' => Token::Number(1.0, 0.0),
                sign => Token::Sign(sign),
            };
            return signs.replace(' ', "").chars().map(token).collect();
        }
    };
    let is_bill_item = name.contains('→') && !name.contains(' ') || name.ends_with("more links");
    vec![match name.as_str() {
        _ if is_bill_item || name.contains("price") || name == "cost" => price(value),
        _ if name == "share" || name.starts_with("share on") => rounded(value, 2),
        // A bound is rounded outward, to a tenth of a percent.
        _ if value.ends_with('%') => Token::Number(number(value), 0.001),
        _ => rounded(value, 3),
    }]
}

/// The value of `tokens`, with products before sums.
fn evaluate(tokens: &[Token]) -> f64 {
    for signs in ["+", "×÷"] {
        let mut depth = 0;
        for (index, &token) in tokens.iter().enumerate().rev() {
            let Token::Sign(sign) = token else { continue };
            depth += i32::from(sign == ')') - i32::from(sign == '(');
            if depth == 0 && signs.contains(sign) {
                let [left, right] = [&tokens[..index], &tokens[index + 1..]].map(evaluate);
                return match sign {
                    '+' => left + right,
                    '×' => left * right,
                    _ => left / right,
                };
            }
        }
    }
    match tokens {
        [Token::Number(value, _)] => *value,
        [Token::Sign('('), inner @ .., Token::Sign(')')] => evaluate(inner),
        _ => f64::NAN,
    }
}

/// Whether the two sides of `working` differ by no more than their rounding explains.
fn adds_up(working: &[Term]) -> bool {
    let all: Vec<_> = working.iter().flat_map(tokens).collect();
    let [
        left @ ..,
        Token::Sign('=' | '≈'),
        Token::Number(answer, slack),
    ] = &all[..]
    else {
        return false;
    };
    let value = evaluate(left);
    let effect = |index: usize| {
        let mut nudged = left.to_vec();
        if let Token::Number(value, slack) = &mut nudged[index] {
            *value += *slack;
        }
        (evaluate(&nudged) - value).abs()
    };
    (value - answer).abs() <= slack + (0..left.len()).map(effect).sum::<f64>()
}

fn answer(working: &[Term]) -> Option<(&str, &str)> {
    working.iter().find_map(|term| match term {
        Term::Answer { name, value } => Some((name.as_str(), value.as_str())),
        Term::Number { .. } | Term::Sign(_) => None,
    })
}

#[test]
fn every_row_of_working_adds_up() {
    let runs = [
        "view=fptas&epsilon=0.2",
        "view=fptas&epsilon=0.02&gap=40",
        "view=online&requests=40&phi=4",
        "view=online&requests=20&shift=1&phi=30",
    ];
    let mut answers = BTreeSet::new();
    for (address, session) in on_presets(&runs) {
        let story = session.story();
        for step in session.steps() {
            let working = story.scene(step).working;
            if !working.is_empty() {
                let line = Term::line(&working);
                assert!(adds_up(&working), "{address}&step={step}: {line}");
                answers.insert(answer(&working).unwrap().0.to_owned());
            }
        }
    }
    let kinds = ["cost", "new price", "sent on it", "share that fits"];
    assert_eq!(Vec::from_iter(answers), kinds);
}

#[test]
fn a_row_says_equals_exactly_if_its_rounded_numbers_give_its_answer() {
    let mut signs = BTreeSet::new();
    for (address, session) in on_presets(&["epsilon=0.3", "view=online&requests=20&phi=4"]) {
        let story = session.story();
        for step in session.steps() {
            let working = story.scene(step).working;
            let [left @ .., Term::Sign(sign), Term::Answer { value, .. }] = &working[..] else {
                continue;
            };
            let redone = evaluate(&Vec::from_iter(left.iter().flat_map(tokens)));
            let decimals = value.split_once('.').map_or(0, |parts| parts.1.len());
            // With its sign, the one decimal of a percentage counts two of its three places.
            let places = decimals + usize::from(value.ends_with('%'));
            let error = (redone - number(value)).abs() * 10f64.powi(places as i32);
            let line = Term::line(&working);
            assert_eq!(*sign == "=", error < 0.500_001, "{address}: {line}");
            signs.insert(*sign);
        }
    }
    assert_eq!(Vec::from_iter(signs), ["=", "≈"]);
}

#[test]
fn a_row_that_is_off_in_its_last_digits_does_not_add_up() {
    let mut working = Session::at("step=4").scene(|scene| scene.working);
    assert_eq!(Term::line(&working), "1.00 × (1 + 0.1 × 100 ÷ 100) = 1.10");
    assert!(adds_up(&working));
    *working.last_mut().unwrap() = Term::answer("new price", "1.12");
    assert!(!adds_up(&working));
}

#[test]
fn the_cost_is_added_up_from_the_prices_on_the_links_of_the_flow() {
    let mut items = 0;
    for (address, session) in on_presets(&["epsilon=0.4", "view=online&requests=9&phi=9"]) {
        let network = &session.app.state.network;
        let story = session.story();
        for scene in session.steps().into_iter().map(|step| story.scene(step)) {
            if answer(&scene.working).is_none_or(|answer| answer.0 != "cost") {
                continue;
            }
            let mut unlisted: Vec<_> = network.link_ids().collect();
            unlisted.retain(|link| scene.picture.links[link.0].flow > 0.0);
            for term in &scene.working {
                let Term::Number { name, value } = term else {
                    continue;
                };
                if name == "share" {
                    continue;
                }
                if *name == format!("{} more links", unlisted.len()) {
                    unlisted.clear();
                    continue;
                }
                let place = unlisted
                    .iter()
                    .position(|&link| link_name(network, link) == *name);
                let look = &scene.picture.links[unlisted.remove(place.unwrap()).0];
                assert_eq!(value, numbers(look)[0], "{address}");
                items += 1;
            }
            assert_eq!(unlisted, [], "{address}");
        }
    }
    assert!(items > 100);
}

fn second_step_to_find(name: &str, session: &Session) -> usize {
    let story = session.story();
    let finds = |&step: &usize| answer(&story.scene(step).working).is_some_and(|it| it.0 == name);
    session.steps().into_iter().filter(finds).nth(1).unwrap()
}

#[test]
fn any_links_new_price_follows_from_the_price_that_it_showed_and_is_the_one_that_it_shows() {
    for run in ["epsilon=0.5", "view=online&requests=3"] {
        for (address, mut session) in on_presets(&[run]) {
            let steps = ["cost", "new price"].map(|name| second_step_to_find(name, &session));
            for link in session.app.state.network.clone().link_ids() {
                session.look(LINK.to(Some(link)));
                let [old, new] = steps.map(|step| {
                    let looks = session.scene_at(step, |scene| scene.picture.links);
                    numbers(&looks[link.0])[0].replace('▲', "")
                });
                let working = session.scene(|scene| scene.working);
                let line = format!("{address}, {link:?}: {}", Term::line(&working));
                assert!(adds_up(&working), "{line}");
                for (term, shown) in [(working.first(), old), (working.last(), new)] {
                    let mut same = vec![term.unwrap().clone(), Term::Sign("=")];
                    same.push(Term::answer("price", &shown));
                    assert!(adds_up(&same), "{line}, but it shows {shown}");
                }
            }
        }
    }
}

#[test]
fn a_shared_link_carries_the_largest_of_its_receivers_rates_and_not_their_sum() {
    let line =
        |link| Session::at(&format!("step=2&link={link}")).scene(|it| Term::line(&it.working));
    assert_eq!(line(12), "max(50 , 50) = 50 < 100");
    assert_eq!(line(9), "max(100 , 0) = 100");
}
