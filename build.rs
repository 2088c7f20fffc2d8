//! Gathers the interface text and the lessons, so that adding a file needs no Rust.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let texts = files("www/text/en", "txt")?;
    let mut lines: Vec<_> = texts
        .iter()
        .flat_map(|(_, text)| text.lines())
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .collect();
    lines.sort_by_key(|line| line.split(' ').next());
    fs::write(out.join("text.txt"), lines.join("\n"))?;
    fs::write(
        out.join("lessons.rs"),
        format!("&{:?}", files("www/lessons", "md")?),
    )?;
    Ok(())
}

/// The stem and content of each file with this extension, in order of name.
fn files(folder: &str, extension: &str) -> Result<Vec<(String, String)>, Box<dyn Error>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut files = Vec::new();
    for entry in Path::new(folder).read_dir()? {
        let path = entry?.path();
        if let Some(stem) = path
            .file_stem()
            .filter(|_| path.extension() == Some(extension.as_ref()))
        {
            files.push((
                stem.to_string_lossy().into(),
                fs::read_to_string(&path)?.replace("\r\n", "\n"),
            ));
        }
    }
    files.sort();
    Ok(files)
}
