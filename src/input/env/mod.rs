//! Environment variables, picked by the schema's names.
//!
//! They are read as a form is. Only as a layer, or when one holds a list in brackets or JSON, do they
//! become a [tree](self::nested).

mod files;
pub(super) mod names;
mod nested;
mod picker;
pub(super) mod text;
mod unknown;

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::ffi::{OsStr, OsString};
use std::sync::Arc;

use self::picker::{Step, Variables};
use super::layers::Layer;
use super::tree::{NodeId, Tree};
use crate::__private::input::{
    self as private, Describe, Described, Dialect, Index, Locate, Naming, Request,
};
use crate::__private::templates::INVALID_TEXT;
use crate::{Input, Issue};

/// Environment variables. See [`env()`] and [`env_from`].
#[derive(Clone)]
#[must_use]
pub struct Env {
    variables: BTreeMap<String, OsString>,
    prefix: String,
    denies_unknown: bool,
    reads_files: bool,
}

/// The process's environment, as it is now.
///
/// Names come from the schema: `db.pool_size` is `DB_POOL_SIZE`, and a row of `servers` is
/// `SERVERS_0_HOST`. A list is written as `a,b`, as `[a,b]` or as JSON, and a struct or map may be JSON
/// too. An issue's path is the variable's name.
#[inline]
pub fn env() -> Env {
    env_from(std::env::vars_os())
}

/// These variables, in place of the process's. Of two with one name the later counts, so a `.env`
/// file chained with `std::env::vars()` gives way to the real environment.
pub fn env_from<V: Variable>(pairs: impl IntoIterator<Item = V>) -> Env {
    let named = |variable: V| {
        let (name, value) = variable.parts();
        Some((name.to_str()?.into(), value.into()))
    };
    let variables = pairs.into_iter().filter_map(named).collect();
    Env { variables, prefix: String::new(), denies_unknown: false, reads_files: false }
}

/// A name and a value, owned or borrowed.
pub trait Variable {
    /// The name and the value.
    fn parts(&self) -> (&OsStr, &OsStr);
}

impl<K: AsRef<OsStr>, V: AsRef<OsStr>> Variable for (K, V) {
    #[inline]
    fn parts(&self) -> (&OsStr, &OsStr) {
        (self.0.as_ref(), self.1.as_ref())
    }
}

impl<V: Variable> Variable for &V {
    #[inline]
    fn parts(&self) -> (&OsStr, &OsStr) {
        (**self).parts()
    }
}

impl Env {
    /// Puts `prefix` before every name, as it is: `"APP_"` makes `port` read `APP_PORT`.
    pub fn prefix(mut self, prefix: impl Into<String>) -> Self {
        self.prefix = prefix.into();
        self
    }

    /// Reports each variable that has the [prefix](Self::prefix) and that no field reads, as
    /// `unknown_field` with the nearest name. With no prefix that is every other variable.
    #[inline]
    pub fn deny_unknown(mut self) -> Self {
        self.denies_unknown = true;
        self
    }

    /// Reads `X` from the file that `X_FILE` names, without its last line break, as container
    /// secrets are passed. To set both is an issue. A field whose own name ends in `_FILE` keeps its variable.
    #[inline]
    pub fn files(mut self) -> Self {
        self.reads_files = true;
        self
    }
}

/// Values are left out: they are often secrets.
impl std::fmt::Debug for Env {
    #[inline]
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Env").field("prefix", &self.prefix).finish_non_exhaustive()
    }
}

/// A variable that the schema reads.
struct Setting<'e> {
    /// Where its value goes, as a form's key and step by step.
    key: String,
    steps: Vec<Step>,
    /// The name that the schema gives it.
    name: &'e str,
    /// The variable that its issues name, which may be its `_FILE`.
    source: &'e str,
    text: Result<Cow<'e, str>, Issue>,
}

impl Env {
    /// The variables that the schema reads, in the order of their keys. Unknown ones are noted in `tree`.
    #[inline]
    fn settings(&self, tree: &mut Tree) -> Result<Vec<Setting<'_>>, Issue> {
        let own = self.variables.iter().filter(|(name, _)| name.starts_with(&self.prefix));
        let mut variables: Variables<'_> = own.map(|(name, value)| (&**name, &**value)).collect();
        let pick =
            |variables: &Variables<'_>| picker::pick(variables, &self.prefix, &tree.schema, &tree.limits);
        let files = match self.reads_files {
            true => files::stand_in(&mut variables, &self.prefix, &pick)?,
            false => HashMap::new(),
        };
        let (mut settings, mut bytes) = (Vec::new(), 0_usize);
        for (key, (steps, name)) in pick(&variables)? {
            let Some((&name, value)) = variables.get_key_value(&*name) else { continue };
            let (source, text) = match files.get(name) {
                Some(file) => file.read(&tree.limits, bytes)?,
                None => (name, value.to_str().map(Cow::Borrowed).ok_or_else(|| INVALID_TEXT.issue())),
            };
            bytes = bytes.saturating_add(key.len() + text.as_ref().map_or(value.len(), |text| text.len()));
            private::check_bytes(&tree.limits, bytes)?;
            settings.push(Setting { key, steps, name, source, text });
        }
        if self.denies_unknown {
            for setting in &settings {
                variables.remove(setting.name);
            }
            let names =
                variables.keys().map(|name| (*name, files.get(name).map_or(*name, |file| file.variable)));
            let names = names.take(private::max_issues(&tree.limits).saturating_add(1));
            let issues = names.map(|(name, source)| unknown::issue(name, source, &self.prefix, &tree.schema));
            tree.unknown_variables.extend(issues);
        }
        Ok(settings)
    }
}

impl Layer for Env {
    #[inline]
    fn load(&self, tree: &mut Tree, request: &Request<'_>) -> Result<NodeId, Issue> {
        let settings = self.settings(tree)?;
        nested::load(tree, request, &settings, &self.prefix)
    }
}

impl Input for Env {
    #[inline]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        let (mut tree, naming) = (Tree::new(request)?, Naming::new(&self.prefix, names::push_variable_name));
        let settings = self.settings(&mut tree)?;
        if nested::has_document(&settings, &tree.schema) {
            let root = nested::load(&mut tree, request, &settings, &self.prefix)?;
            let dialect = Dialect { has_exact_mode: false, ..Dialect::UNTYPED_TREE };
            return tree.index(root, dialect, &mut |index| read(index.named_by(&naming)));
        }
        let pairs = settings.iter().map(|setting| (&*setting.key, setting.text.as_deref().ok()));
        let mut index = Index::of_variables(pairs, request.limits())?.named_by(&naming);
        if self.reads_files || self.denies_unknown {
            let origin = |it: &Setting<'_>| {
                (it.name.to_owned(), (it.source.to_owned(), it.text.as_ref().err().cloned()))
            };
            index.locate_with(Arc::new(FlatLocator {
                origins: settings.iter().map(origin).collect(),
                unknown: tree.unknown_variables,
            }));
        }
        read(index);
        Ok(())
    }

    fn describer<C: Described>() -> Option<Describe> {
        Some(C::describe_type)
    }
}

/// Has an issue name the `_FILE` variable that gave the value, and say why its file couldn't be read.
struct FlatLocator {
    origins: HashMap<String, (String, Option<Issue>)>,
    unknown: Vec<Issue>,
}

impl Locate for FlatLocator {
    #[inline]
    fn locate(&self, _: &[Cow<'_, str>], issue: &mut Issue) {
        if let Some((source, refusal)) = self.origins.get(issue.path()) {
            *issue = refusal.as_ref().unwrap_or(issue).clone().at(source.clone());
        }
    }

    #[inline]
    fn issues(&self) -> &[Issue] {
        &self.unknown
    }
}
