//! The name under which the user's crate depends on formwork.

use std::path::Path;

use proc_macro2::{Ident, Span};

use crate::gather::Gather;

const PACKAGE: &str = "formwork";

pub(crate) fn crate_path() -> syn::Path {
    let renamed = std::env::var_os("CARGO_MANIFEST_DIR").and_then(|folder| renamed(Path::new(&folder)));
    let name = renamed.and_then(|name| syn::parse_str(&name.replace('-', "_")).ok());
    let name = name.unwrap_or_else(|| Ident::new(PACKAGE, Span::call_site()));
    syn::parse_quote!(::#name)
}

fn renamed(folder: &Path) -> Option<String> {
    let read = |folder: &Path| std::fs::read_to_string(folder.join("Cargo.toml")).ok();
    name_in(&read(folder)?, folder.ancestors().filter_map(read))
}

/// `outer` are the manifests that could be the workspace's, the nearest first.
fn name_in(manifest: &str, mut outer: impl Iterator<Item = String>) -> Option<String> {
    let own: Vec<Line> = lines(manifest).into_iter().filter(|line| !line.is_shared).gather();
    if own.iter().any(|line| line.name == PACKAGE) {
        return None;
    }
    if let Some(line) = own.iter().find(|line| line.is_ours) {
        return Some(line.name.clone());
    }
    let is_inherited =
        |line: &Line| line.is_shared && line.is_ours && own.iter().any(|own| own.name == line.name);
    outer.find_map(|manifest| lines(&manifest).into_iter().find(is_inherited)).map(|line| line.name)
}

/// A line about a dependency.
struct Line {
    name: String,
    /// It says `package = "formwork"`.
    is_ours: bool,
    /// It is in `[workspace.dependencies]`.
    is_shared: bool,
}

/// Reads no more TOML than this needs: a parser for all of it would add seconds to every user's build.
fn lines(manifest: &str) -> Vec<Line> {
    let (mut table, mut found, mut open) = (String::new(), Vec::new(), None);
    for line in manifest.lines() {
        let line = line.split('#').next().unwrap_or_default().replace([' ', '\t', '"', '\''], "");
        if let Some(header) = line.strip_prefix('[') {
            (table, open) = (header.trim_end_matches(']').into(), None);
            continue;
        }
        let Some((key, _)) = line.split_once('=') else {
            open = open.filter(|_| !line.contains('}'));
            continue;
        };
        let path = format!("{table}.{}", open.as_deref().unwrap_or(key));
        let mut names =
            path.split('.').skip_while(|name| !matches!(*name, "dependencies" | "dev-dependencies"));
        if let Some(name) = names.nth(1) {
            let is_ours =
                line.split([',', '{', '}', '.']).any(|part| part.strip_prefix("package=") == Some(PACKAGE));
            found.push(Line { name: name.into(), is_ours, is_shared: table.starts_with("workspace") });
        }
        // An inline table may go on over several lines.
        open = open.or_else(|| line.contains('{').then(|| key.to_owned())).filter(|_| !line.contains('}'));
    }
    found
}

#[cfg(test)]
mod tests {
    use super::name_in;

    fn name(manifest: &str) -> Option<String> {
        name_in(manifest, ["[workspace.dependencies]\nshared = { package = 'formwork' }".into()].into_iter())
    }

    #[test]
    fn finds_each_spelling_of_a_rename() {
        for manifest in [
            "[dependencies]\nfw = { version = \"0.1\", package = \"formwork\" } # forms",
            "[dependencies]\nfw = { features = [\n\"url\",\n], package = \"formwork\" }",
            "[dependencies]\na = {\nversion = \"1\"\n}\nfw.package = \"formwork\"",
            "[dev-dependencies.fw]\nversion = \"0.1\"\npackage = \"formwork\"",
            "[target.'cfg(unix)'.dependencies]\n\"fw\" = { package = 'formwork' }",
        ] {
            assert_eq!(name(manifest).as_deref(), Some("fw"), "{manifest}");
        }
        assert_eq!(name("[dependencies]\nshared.workspace = true").as_deref(), Some("shared"));
    }

    #[test]
    fn keeps_the_usual_name_otherwise() {
        for manifest in [
            "[dependencies]\nformwork = \"0.2\"\nold = { package = \"formwork\" }",
            "[dependencies]\n# fw = { package = \"formwork\" }\ncore = { package = \"formwork-core\" }",
            "[build-dependencies]\nfw = { package = \"formwork\" }",
            "[package]\nname = \"formwork\"",
        ] {
            assert_eq!(name(manifest), None, "{manifest}");
        }
    }
}
