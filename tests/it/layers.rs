//! The core's folders are layers, and each imports only from those before it.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use regex::Regex;

const LAYERS: [&str; 10] =
    ["base", "locale", "issue", "value", "model", "input", "engine", "rules", "types", "private"];

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("validator-core/src")
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// Each file's layer, path and code, without comments and unit tests.
fn sources() -> Vec<(usize, PathBuf, String)> {
    let code = |path: &Path| {
        let text = fs::read_to_string(path).unwrap();
        let lines = text.lines().take_while(|line| *line != "mod tests {");
        lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
    };
    let in_layer = |(layer, name)| {
        files(&root().join(name)).into_iter().map(move |path| (layer, path.clone(), code(&path)))
    };
    LAYERS.into_iter().enumerate().flat_map(in_layer).collect()
}

#[test]
fn the_core_is_its_layers_and_stays_small() {
    assert_eq!(fs::read_dir(root()).unwrap().count(), LAYERS.len() + 1);
    let lines: usize =
        files(&root()).iter().map(|path| fs::read_to_string(path).unwrap().lines().count()).sum();
    assert!(lines <= 20_000, "the core has {lines} lines: move what a form can do without to the facade");
}

#[test]
fn a_layer_imports_only_from_those_before_it() {
    let word = Regex::new(r"\w+").unwrap();
    let mut layer_of: HashMap<&str, usize> = LAYERS.into_iter().zip(0..).collect();
    // A name that the crate's root re-exports counts as its own layer's.
    let lib = fs::read_to_string(root().join("lib.rs")).unwrap();
    for export in Regex::new(r"pub use (\w+)::([^;]*);").unwrap().captures_iter(&lib) {
        let layer = layer_of[&export[1]];
        for name in word.find_iter(export.get(2).unwrap().as_str()) {
            layer_of.entry(name.as_str()).or_insert(layer);
        }
    }
    let import = Regex::new(r"\b(?:crate|((?:super::)*super))::(\w+|\{[^;]*\})").unwrap();
    let mut upward = Vec::new();
    for (layer, path, code) in sources() {
        let depth =
            path.strip_prefix(root()).unwrap().components().count() - usize::from(path.ends_with("mod.rs"));
        let from_root = |found: &regex::Captures<'_>| {
            found.get(1).is_none_or(|supers| supers.as_str().split("::").count() >= depth)
        };
        for found in import.captures_iter(&code).filter(from_root) {
            let names = word.find_iter(&found[2]).map(|name| name.as_str());
            let later = names.filter(|name| layer_of.get(name).is_some_and(|own| *own > layer));
            upward.extend(later.map(|name| format!("{} imports {name}", path.display())));
        }
    }
    assert!(upward.is_empty(), "\n{}", upward.join("\n"));
}

#[test]
fn only_the_engine_has_methods_of_cx_and_only_inputs_are_compared_by_name() {
    let methods = Regex::new(r"impl(<[^>]*>)? Cx<").unwrap();
    let by_name = Regex::new(r"[=!]= Dialect::[A-Z]|Dialect::[A-Z_]+ (=>|[=!]=)").unwrap();
    for (layer, path, code) in sources() {
        assert!(
            LAYERS[layer] == "engine" || !methods.is_match(&code),
            "{} has methods of Cx",
            path.display()
        );
        assert!(
            LAYERS[layer] == "input" || !by_name.is_match(&code),
            "{} asks which input it has",
            path.display()
        );
    }
}
