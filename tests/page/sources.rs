//! The project's own files, as text.

use std::path::Path;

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
    let Ok(entries) = Path::new(path).read_dir() else {
        let text = String::from_utf8_lossy(&std::fs::read(path).unwrap()).into();
        let path = path.into();
        return vec![Source { path, text }];
    };
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name()).collect();
    names.sort();
    let inner = |name: &std::ffi::OsString| sources(&format!("{path}/{}", name.display()));
    names.iter().flat_map(inner).collect()
}

pub fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!("tests/fixtures/{name}")).unwrap()
}
