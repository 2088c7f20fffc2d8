//! The source as text: the direction of imports, and who may know the browser or a run.

use crate::sources::{Source, sources};
use butterfly_lab_page::app::RUNS;
use butterfly_lab_page::player::common;
use std::collections::{BTreeMap, BTreeSet};

/// Each module may use those after it.
const LAYERS: [&str; 16] = [
    "main", "app", "runs", "player", "cli", "npm", "api", "figures", "formats", "solve", "coding",
    "oracle", "network", "text", "numbers", "random",
];
const BROWSER_ONLY: &str = r#"#[cfg(target_arch = "wasm32")]"#;

fn both_packages() -> Vec<Source> {
    ["src", "page/src"].into_iter().flat_map(sources).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
}

fn rank(module: &str) -> Option<usize> {
    LAYERS.iter().position(|&layer| layer == module)
}

fn module(source: &Source) -> &str {
    let inner = source.path.split_once("src/").unwrap().1;
    let name = inner.split('/').next().unwrap();
    name.trim_end_matches(".rs")
}

/// The first name of each path that starts at a crate's root.
fn imports(code: &str) -> Vec<&str> {
    names_after(["crate::", "butterfly_lab::"], code)
}

/// The names that follow one of the `prefixes`, also within `prefix::{…}`.
fn names_after<'a>(prefixes: [&str; 2], code: &'a str) -> Vec<&'a str> {
    let mut names = Vec::new();
    for rest in prefixes
        .iter()
        .flat_map(|&prefix| code.split(prefix).skip(1))
    {
        let Some(group) = rest.strip_prefix('{') else {
            names.extend(words(rest).next());
            continue;
        };
        let mut depth = 0;
        for item in group.split(';').next().unwrap().split(',') {
            if depth == 0 {
                names.extend(words(item).find(|word| !word.is_empty()));
            }
            depth += item.matches('{').count() as i32 - item.matches('}').count() as i32;
        }
    }
    names
}

/// The layer of a name at the crate's root. What is no module there is the stable interface.
fn layer_of(name: &str) -> &str {
    match name {
        "say" => "text",
        _ if rank(name).is_some() => name,
        _ => "api",
    }
}

#[test]
fn imports_point_down_the_architecture() {
    let mut faults = Vec::new();
    for source in both_packages().iter().filter(|file| module(file) != "lib") {
        let path = &source.path;
        let own = rank(module(source)).unwrap_or_else(|| panic!("{path} has no layer"));
        let code = source.code();
        let used = imports(&code).into_iter().map(layer_of);
        let above = used.filter(|layer| rank(layer) < Some(own));
        faults.extend(above.map(|layer| format!("{path} uses {layer}")));
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn an_import_is_seen_inside_a_group_too() {
    let code = "use crate::{app::{App, Action}, say, Scenario};\nlet run = crate::runs::RUN;";
    let layers: Vec<_> = imports(code).into_iter().map(layer_of).collect();
    assert_eq!(layers, ["app", "text", "api", "runs"]);
}

#[test]
fn one_file_knows_the_linear_solver() {
    let mut users = both_packages();
    users.retain(|source| source.text.contains("minilp::"));
    let paths: Vec<_> = users.iter().map(|source| &source.path).collect();
    assert_eq!(paths, ["src/oracle/lp.rs"]);
}

/// The code of `source` without the items that only the browser's build has.
fn native_code(source: &Source) -> String {
    let code = source.code();
    let mut lines = code.lines();
    let mut native = String::new();
    while let Some(line) = lines.next() {
        match line.strip_suffix(BROWSER_ONLY) {
            // An item ends on a line that is indented as its attribute is.
            Some(indent) => drop(lines.find(|line| {
                let rest = line.strip_prefix(indent);
                rest.is_some_and(|rest| !rest.starts_with(' ') && rest.ends_with([';', '}']))
            })),
            None => native.extend([line, "\n"]),
        }
    }
    native
}

/// The paths, without an ending, of the modules that only the browser's build has.
fn browser_modules(files: &[Source]) -> Vec<String> {
    let mut modules = Vec::new();
    for source in files {
        let folder = source.path.trim_end_matches("mod.rs");
        for item in source.text.split(BROWSER_ONLY).skip(1) {
            let item = item.trim_start().trim_start_matches("pub ");
            let name = item
                .strip_prefix("mod ")
                .and_then(|rest| words(rest).next());
            modules.extend(name.map(|name| format!("{folder}{name}")));
        }
    }
    modules
}

#[test]
fn only_what_is_built_for_the_browser_knows_the_browser() {
    let files = both_packages();
    let modules = browser_modules(&files);
    let is_browser = |word: &str| {
        let crates = ["web_sys", "js_sys", "yew"];
        crates.contains(&word) || word.contains("wasm_bindgen") || word.starts_with("gloo")
    };
    let mut faults = Vec::new();
    for source in &files {
        let is_inside = |module: &String| {
            let rest = source.path.strip_prefix(module);
            rest.is_some_and(|rest| rest.starts_with(['/', '.']))
        };
        let code = match module(source) {
            "main" | "npm" => continue,
            "text"
                if ["mod.rs", "yew.rs"]
                    .iter()
                    .any(|name| source.path.ends_with(name)) =>
            {
                continue;
            }
            "app" | "runs" | "player" if modules.iter().any(is_inside) => continue,
            "app" | "runs" | "player" => native_code(source),
            _ => source.code().replace(BROWSER_ONLY, " yew "),
        };
        if words(&code).any(is_browser) {
            faults.push(&source.path);
        }
    }
    assert_eq!(faults, [""; 0]);
}

/// The modules of `runs`, each with the others that it imports.
fn run_imports() -> BTreeMap<String, BTreeSet<String>> {
    let mut modules = BTreeMap::<String, BTreeSet<String>>::new();
    for source in sources("page/src/runs") {
        let own = words(&source.path).nth(3).unwrap();
        let code = source.code();
        let names = names_after(["runs::", "super::"], &code).into_iter();
        let others = names.filter(|&name| name != own).map(String::from);
        modules.entry(own.into()).or_default().extend(others);
    }
    modules
}

#[test]
fn the_app_and_the_player_name_no_run_outside_the_list() {
    let files = sources("page/src/runs");
    let runs: BTreeSet<_> = files
        .iter()
        .filter_map(|source| source.path.strip_prefix("page/src/runs/")?.split_once('/'))
        .map(|(folder, _)| folder)
        .collect();
    assert!(runs.contains("online"));
    let mut faults = Vec::new();
    for source in ["page/src/app", "page/src/player"]
        .into_iter()
        .flat_map(sources)
    {
        let code = source.code();
        let lower = code.to_lowercase();
        if imports(&code).contains(&"runs") || runs.iter().any(|run| lower.contains(run)) {
            faults.push(source.path);
        }
    }
    assert_eq!(faults, ["page/src/app/runs.rs"]);
}

#[test]
fn the_imports_between_runs_form_no_circle() {
    let mut runs = run_imports();
    assert!(runs["online"].contains("cheapest_flow"));
    // Runs that import none of the remaining ones are taken away, which a circle survives.
    for _ in 0..runs.len() {
        let remaining: BTreeSet<_> = runs.keys().cloned().collect();
        runs.retain(|_, used| !used.is_disjoint(&remaining));
    }
    assert_eq!(Vec::from_iter(runs.keys()), [""; 0]);
}

#[test]
fn every_setting_is_listed_once_so_that_links_can_hold_it() {
    let files = sources("page/src");
    let calls = files
        .iter()
        .flat_map(|file| file.text.split("Setting::new(").skip(1));
    let mut declared: Vec<_> = calls.filter_map(|rest| rest.split('"').nth(1)).collect();
    let settings = RUNS
        .iter()
        .flat_map(|run| run.settings())
        .chain(common::ALL);
    let mut listed: Vec<_> = settings.map(|setting| setting.name()).collect();
    declared.sort_unstable();
    listed.sort_unstable();
    assert_eq!(declared, listed);
}
