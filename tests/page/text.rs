//! The source as text: the catalogue's keys, and the direction of imports.

use butterfly_lab::text::entries;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// Each module may use those after it.
const LAYERS: [&str; 15] = [
    "ui", "app", "worker", "cli", "api", "figures", "formats", "solve", "coding", "oracle",
    "network", "text", "numbers", "order", "random",
];

fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let read = |path: PathBuf| {
        if path.is_dir() {
            sources(&path)
        } else {
            vec![(path.clone(), std::fs::read_to_string(path).unwrap())]
        }
    };
    folder
        .read_dir()
        .unwrap()
        .flat_map(|entry| read(entry.unwrap().path()))
        .collect()
}

#[test]
fn the_catalogue_has_each_key_once_and_exactly_those_in_use() {
    let keys: BTreeSet<_> = entries().map(|entry| entry.0).collect();
    assert_eq!(keys.len(), entries().count());
    let source: String = sources(Path::new("src"))
        .into_iter()
        .map(|file| file.1)
        .collect();
    let has = |literal: &str| source.contains(&format!("\"{literal}\""));
    // A key is written whole, or made from a prefix and a word.
    let in_use = |key: &str| {
        has(key)
            || key.split_once('.').is_some_and(|(prefix, _)| {
                source.contains(&format!("\"{prefix}.{{"))
                    || source.contains(&format!("choices(\"{prefix}\""))
            })
    };
    assert_eq!(
        keys.iter().filter(|key| !in_use(key)).collect::<Vec<_>>(),
        Vec::<&&str>::new()
    );
    let prefixes: BTreeSet<_> = keys
        .iter()
        .filter_map(|key| key.split_once('.'))
        .map(|parts| parts.0)
        .collect();
    let looks_like_key = |literal: &&str| {
        literal
            .split_once('.')
            .is_some_and(|parts| prefixes.contains(parts.0))
            && literal
                .chars()
                .all(|c| c.is_ascii_lowercase() || ".-23".contains(c))
    };
    assert_eq!(
        source
            .split('"')
            .filter(looks_like_key)
            .filter(|key| !keys.contains(key))
            .collect::<Vec<_>>(),
        Vec::<&str>::new()
    );
}

#[test]
fn imports_point_down_the_architecture() {
    for (path, text) in sources(Path::new("src")) {
        let module = path
            .iter()
            .nth(1)
            .unwrap()
            .to_str()
            .unwrap()
            .trim_end_matches(".rs");
        let Some(layer) = LAYERS.iter().position(|&name| name == module) else {
            assert!(
                ["bin", "lib"].contains(&module),
                "{module} has no place in the architecture"
            );
            continue;
        };
        for above in &LAYERS[..layer] {
            assert!(
                !text.contains(&format!("crate::{above}")),
                "{} uses {above}",
                path.display()
            );
        }
        assert_eq!(
            text.contains("minilp::"),
            path.ends_with("oracle/lp.rs"),
            "{}",
            path.display()
        );
        assert!(
            ["ui", "worker"].contains(&module)
                || !["web_sys", "wasm_bindgen", "yew::"]
                    .iter()
                    .any(|name| text.contains(name)),
            "{}",
            path.display()
        );
    }
}
