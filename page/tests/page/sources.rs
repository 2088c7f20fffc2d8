//! The project's own files, as text.

use std::path::{Path, PathBuf};

/// Where a `path` from the project's root is.
pub fn rooted(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

pub struct Source {
    /// From the project's root, with forward slashes.
    pub path: String,
    pub text: String,
}

impl Source {
    /// The text without its lines of comment.
    pub fn code(&self) -> String {
        let lines = self.text.lines();
        let code = lines.filter(|line| !line.trim_start().starts_with("//"));
        code.collect::<Vec<_>>().join("\n")
    }
}

/// Every file under `path`, in order of name.
pub fn sources(path: &str) -> Vec<Source> {
    let Ok(entries) = rooted(path).read_dir() else {
        let text = String::from_utf8_lossy(&std::fs::read(rooted(path)).unwrap()).into();
        let path = path.into();
        return vec![Source { path, text }];
    };
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name()).collect();
    names.sort();
    let inner = |name: &std::ffi::OsString| sources(&format!("{path}/{}", name.display()));
    names.iter().flat_map(inner).collect()
}

pub fn fixture(name: &str) -> String {
    std::fs::read_to_string(rooted(&format!("tests/fixtures/{name}"))).unwrap()
}
