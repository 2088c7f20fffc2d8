//! Every language has every text, translated from today's English.

use crate::lessons::{place, readings};
use crate::screen::{SHORT_RUNS, every_story, phrases};
use crate::session::{Session, visited};
use crate::sources::{rooted, sources};
use crate::text::{catalogue, leading_name};
use butterfly_lab::coding::board::Words;
use butterfly_lab::network::{Draft, limits};
use butterfly_lab::random::fingerprint;
use butterfly_lab::text::{Language, Phrase};
use butterfly_lab_page::app::address::Pair;
use butterfly_lab_page::app::lessons::{Block, Page};
use butterfly_lab_page::app::{App, stored};
use butterfly_lab_page::player::common::LANGUAGE;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

/// Texts by their names.
type Texts = BTreeMap<String, String>;

fn translations() -> impl Iterator<Item = Language> {
    Language::all().skip(1)
}

fn messages(code: &str) -> Texts {
    let mut messages = Vec::<(String, String)>::new();
    for line in catalogue(code)
        .lines()
        .filter(|line| !line.starts_with('#'))
    {
        let key = leading_name(line);
        if !key.is_empty() {
            messages.push((key.into(), String::new()));
        }
        if let Some((_, text)) = messages.last_mut() {
            *text += line.trim();
        }
    }
    messages.into_iter().collect()
}

/// The messages, the start page, the puzzles' words and each page of each lesson, without its scene.
fn texts(code: &str) -> Texts {
    let mut texts = messages(code);
    let folder = match code {
        "en" => "www/lessons".into(),
        _ => format!("www/text/{code}/lessons"),
    };
    let folder = Some(folder).filter(|folder| rooted(folder).exists());
    for file in folder.iter().flat_map(|folder| sources(folder)) {
        let name = file.path.rsplit('/').next().unwrap();
        for (number, page) in file.text.split("\n## ").enumerate() {
            let words: String = page.split("```").step_by(2).collect();
            texts.insert(format!("{name}:{number}"), words);
        }
    }
    let folder = if code == "en" {
        "www/puzzles".into()
    } else {
        format!("www/text/{code}/puzzles")
    };
    for file in rooted(&folder)
        .exists()
        .then(|| sources(&folder))
        .into_iter()
        .flatten()
    {
        let words: Words = serde_json::from_str(&file.text).unwrap();
        let name = file.path.rsplit('/').next().unwrap();
        let parts = [words.name, words.text, words.hint, words.moral]
            .into_iter()
            .enumerate();
        let parts = parts.filter(|part| !part.1.is_empty());
        texts.extend(parts.map(|(number, part)| (format!("{name}:{number}"), part)));
    }
    let start = fs::read_to_string(rooted(&format!("www/text/{code}/start.html")));
    texts.extend(start.map(|text| ("start.html".into(), text)));
    texts
}

fn stamps(english: &Texts) -> Texts {
    let stamp = |(name, text): (&String, &String)| {
        (name.clone(), format!("{:08x}", fingerprint(text) >> 32))
    };
    english.iter().map(stamp).collect()
}

/// `stamped` has the stamp of the English text from which each of the `translated` was made.
fn faults(english: &Texts, translated: &Texts, stamped: &Texts) -> Vec<String> {
    let mut faults = Vec::new();
    for (name, stamp) in stamps(english) {
        if !translated.contains_key(&name) {
            faults.push(format!("{name} is missing"));
        } else if stamped.get(&name) != Some(&stamp) {
            faults.push(format!("{name} is outdated"));
        }
    }
    let strays = translated
        .keys()
        .filter(|name| !english.contains_key(*name));
    faults.extend(strays.map(|name| format!("{name} is not in English")));
    faults
}

#[test]
fn no_translation_is_missing_or_outdated() {
    let english = texts("en");
    assert!(translations().any(|language| language.code() == "zh"));
    for code in translations().map(Language::code) {
        let path = rooted(&format!("www/text/{code}/sources.txt"));
        if std::env::var("TRANSLATED").is_ok_and(|done| done == code) {
            let lines = stamps(&english)
                .into_iter()
                .map(|(name, stamp)| format!("{name} {stamp}\n"));
            fs::write(&path, lines.collect::<String>()).unwrap();
        }
        let stamped = fs::read_to_string(&path).unwrap_or_default();
        let stamped = stamped.lines().filter_map(|line| line.split_once(' '));
        let stamped = stamped
            .map(|(name, stamp)| (name.into(), stamp.into()))
            .collect();
        assert_eq!(
            faults(&english, &texts(code), &stamped),
            [""; 0],
            "translate these, and then run TRANSLATED={code} cargo test --test page languages"
        );
    }
}

#[test]
fn a_missing_an_outdated_and_a_stray_translation_are_found() {
    let texts = |pairs: &[(&str, &str)]| -> Texts {
        pairs
            .iter()
            .map(|&(name, text)| (name.into(), text.into()))
            .collect()
    };
    let stamped = stamps(&texts(&[("a", "one"), ("b", "two")]));
    let english = texts(&[("a", "one"), ("b", "three"), ("c", "four")]);
    let translated = texts(&[("a", "一"), ("b", "二"), ("d", "五")]);
    assert_eq!(
        faults(&english, &translated, &stamped),
        ["b is outdated", "c is missing", "d is not in English"]
    );
}

/// The variables that `message` shows, as opposed to those that only choose a plural.
fn shown_variables(message: &str) -> BTreeSet<&str> {
    let placed = message.split("{ $").skip(1);
    let shown = placed.filter(|rest| rest[leading_name(rest).len()..].starts_with(" }"));
    shown.map(leading_name).collect()
}

#[test]
fn a_translated_message_has_the_values_and_the_hint_of_the_english_one() {
    let english = messages("en");
    assert_eq!(
        shown_variables(&english["lesson_place"]),
        ["page", "pages"].into()
    );
    for (key, text) in translations().flat_map(|language| messages(language.code())) {
        assert_eq!(
            shown_variables(&text),
            shown_variables(&english[&key]),
            "{key}"
        );
        let has_hint = |text: &str| text.contains(".hint =");
        assert_eq!(has_hint(&text), has_hint(&english[&key]), "{key}");
    }
}

/// A block's number of texts, the numbers that it quotes, its right answers and its scene.
type Bones<'a> = (usize, BTreeSet<&'a str>, Vec<bool>, Vec<Pair>);

fn skeleton(page: &Page) -> Vec<Bones<'_>> {
    let blocks = page.blocks.iter().map(|block| {
        let texts = block.it.texts();
        let quoted = texts.iter().flat_map(|text| Phrase::placeholders(text));
        let (answers, scene) = match &block.it {
            Block::Choices(choices) => (choices.iter().map(|it| it.is_right).collect(), Vec::new()),
            Block::Link { scene, .. } => (Vec::new(), scene.clone()),
            _ => Default::default(),
        };
        (texts.len(), quoted.collect(), answers, scene)
    });
    blocks.collect()
}

#[test]
fn a_translated_page_quotes_the_same_numbers_and_has_the_same_answers() {
    for language in translations() {
        language.activate();
        for reading in readings() {
            let (words, page) = (reading.words(), reading.page());
            assert_ne!(words.title, page.title);
            assert_eq!(skeleton(words), skeleton(page), "{}", place(&reading));
            for text in words.texts() {
                let plain = Phrase::markdown(text).to_string();
                assert!(!plain.contains("**") && !plain.contains('$'), "{text}");
            }
        }
    }
}

#[test]
fn in_chinese_no_step_or_question_has_an_english_word() {
    Language::matching("zh").unwrap().activate();
    let symbols = ["FPTAS", "log", "min", "max", "argmin", "GF", "Hi", "OK"];
    let variants = ["view=relay&case=cross", "view=packets&mode=construct"];
    let variants = SHORT_RUNS.into_iter().chain(variants).map(String::from);
    let mut english = BTreeSet::new();
    for run in every_story().into_iter().chain(variants) {
        let mut session = Session::at(&format!("{run}&message=1&text-c=1&text-d=2"));
        for step in session.steps().into_iter().take(60) {
            let mut said = session.scene_at(step, |scene| phrases(&scene));
            for question in session.story().question(step).into_iter() {
                said.extend([question.prompt, question.solution].concat());
            }
            for text in said.iter().map(Phrase::to_string) {
                let words = text.split(|c: char| !c.is_ascii_alphabetic());
                english.extend(
                    words
                        .filter(|word| word.len() > 2 && !symbols.contains(word))
                        .map(String::from),
                );
            }
        }
    }
    assert_eq!(english, BTreeSet::new());
}

#[test]
fn a_language_is_chosen_by_any_tag_of_it_and_remembered() {
    let chinese = Language::matching("zh");
    for tag in ["zh", "zh-CN", "ZH-hans", "zh_TW"] {
        assert_eq!(
            visited(&format!("lang={tag}")).state.get(&LANGUAGE),
            chinese
        );
    }
    assert!(visited("lang=tlh").state.notice.is_some());
    let mut later = App::default();
    for (name, value) in stored::preferences(&visited("lang=zh")) {
        stored::restore(&mut later, &name, &value);
    }
    assert_eq!(later.state.get(&LANGUAGE), chinese);
}

#[test]
fn an_error_is_told_whole_in_the_language_of_the_moment() {
    let refusal = || {
        let text = " ".repeat(limits::BYTES + 1);
        Draft::from_json(&text).unwrap_err().to_string()
    };
    let english = refusal();
    Language::matching("zh").unwrap().activate();
    let chinese = refusal();
    assert!(english.contains("bytes"), "{english}");
    assert!(
        chinese.contains("字节") && !chinese.contains("bytes"),
        "{chinese}"
    );
}

#[test]
fn a_translated_lesson_calls_a_control_by_its_label() {
    let english = messages("en");
    for language in translations() {
        language.activate();
        let translated = messages(language.code());
        let value = |message: &str| message.split_once("= ").map(|it| it.1.to_owned());
        let mut named = 0;
        for reading in readings() {
            let [page, words] =
                [reading.page(), reading.words()].map(|it| it.texts().cloned().collect::<String>());
            let mut labels = BTreeMap::<String, Vec<String>>::new();
            for (key, message) in &english {
                if let Some(label) = value(message).filter(|it| page.contains(&format!(" *{it}*")))
                {
                    labels
                        .entry(label)
                        .or_default()
                        .extend(value(&translated[key]));
                }
            }
            for (label, own) in labels {
                let is_named = own.iter().any(|it| words.contains(&format!("*{it}*")));
                assert!(is_named, "{label} on {}", place(&reading));
                named += 1;
            }
        }
        assert!(named > 10);
    }
}
