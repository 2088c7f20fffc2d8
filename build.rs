//! Gathers the interface text, the lessons and the puzzles, so that adding a file needs no Rust.
//!
//! Each Fluent message becomes a struct with a field for each of its variables.
//! So the compiler refuses a key that does not exist, and a value that is missing.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::BTreeSet;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

const ENGLISH: &str = "en";

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut keys = String::new();
    for (_, text) in messages(ENGLISH)? {
        keys += &key_types(&text);
    }
    fs::write(out.join("keys.rs"), keys)?;
    fs::write(out.join("languages.rs"), languages()?)?;
    Ok(())
}

/// A `Folder` of `src/text/language.rs` for each language, English first.
fn languages() -> Outcome<String> {
    println!("cargo::rerun-if-changed=www/text");
    let mut codes = Vec::new();
    for entry in Path::new("www/text").read_dir()? {
        let entry = entry?;
        if entry.path().is_dir() {
            codes.push(entry.file_name().to_string_lossy().into_owned());
        }
    }
    codes.sort_by_key(|code| (code != ENGLISH, code.clone()));
    let mut folders = String::new();
    for code in codes {
        let texts = messages(&code)?.into_iter().map(|(_, text)| text + "\n");
        let messages: String = texts.collect();
        let lessons = content(&code, "lessons", "md")?;
        let puzzles = content(&code, "puzzles", "json")?;
        folders += &format!(
            "Folder {{ code: {code:?}, messages: {messages:?}, lessons: &{lessons:?}, puzzles: &{puzzles:?} }},"
        );
    }
    Ok(format!("&[{folders}]"))
}

/// A language's files of one `kind`. The originals lie outside `www/text/`.
fn content(code: &str, kind: &str, extension: &str) -> Outcome<Vec<(String, String)>> {
    let folder = match code {
        ENGLISH => format!("www/{kind}"),
        _ => format!("www/text/{code}/{kind}"),
    };
    match Path::new(&folder).exists() {
        true => files(&folder, extension),
        false => Ok(Vec::new()),
    }
}

/// A language's Fluent files, if they all parse.
fn messages(code: &str) -> Outcome<Vec<(String, String)>> {
    let files = files(&format!("www/text/{code}"), "ftl")?;
    for (stem, text) in &files {
        if let Err((_, faults)) = fluent_syntax::parser::parse(text.as_str()) {
            let line = text[..faults[0].pos.start].matches('\n').count() + 1;
            return Err(format!("www/text/{code}/{stem}.ftl: line {line}: {}", faults[0]).into());
        }
    }
    Ok(files)
}

/// The stem and content of each file with this extension, in order of name.
fn files(folder: &str, extension: &str) -> Outcome<Vec<(String, String)>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut files = Vec::new();
    for entry in Path::new(folder).read_dir()? {
        let path = entry?.path();
        if let Some(stem) = path.file_stem()
            && path.extension() == Some(extension.as_ref())
        {
            let text = fs::read_to_string(&path)?.replace("\r\n", "\n");
            files.push((stem.to_string_lossy().into(), text));
        }
    }
    files.sort();
    Ok(files)
}

/// A call of the `key!` macro in `src/text/keys.rs` for each message of a Fluent file.
fn key_types(text: &str) -> String {
    let resource = fluent_syntax::parser::parse(text).unwrap_or_else(|(parsed, _)| parsed);
    let mut code = String::new();
    for entry in &resource.body {
        if let Entry::Message(message) = entry {
            let mut names = BTreeSet::new();
            message
                .value
                .iter()
                .for_each(|pattern| variables(pattern, &mut names));
            let names = Vec::from_iter(names).join(" ");
            code += &format!("key!({}: {names});\n", message.id.name);
        }
    }
    code
}

fn variables<'a>(pattern: &Pattern<&'a str>, names: &mut BTreeSet<&'a str>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else {
            continue;
        };
        let inline = match expression {
            Expression::Inline(inline) => inline,
            Expression::Select { selector, variants } => {
                variants
                    .iter()
                    .for_each(|variant| variables(&variant.value, names));
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = inline {
            names.insert(id.name);
        }
    }
}
