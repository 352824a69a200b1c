//! Environment variables, picked by the schema's names and read as a form.

use std::collections::{BTreeMap, HashSet, VecDeque};
use std::ffi::{OsStr, OsString};
use std::ops::Bound;

use super::dialect::Dialect;
use super::index::{Index, KeyOrder, Token};
use super::{Describe, Input, Request};
use crate::base::key;
use crate::model::description::Described;
use crate::model::path::{Path, Step};
use crate::{Description, Issue, Kind};

/// Environment variables. See [`env()`] and [`env_from`].
#[derive(Clone)]
#[must_use]
pub struct Env {
    variables: BTreeMap<String, OsString>,
    naming: Naming,
}

/// How a path becomes the name of a variable. It carries the code, which other inputs then don't link.
#[derive(Clone)]
pub(crate) struct Naming {
    prefix: String,
    variable: fn(&Path<'_>, Sent<'_, '_>) -> String,
}

/// What the client called a field or row, if not by its name or position.
type Sent<'a, 's> = &'a dyn Fn(&Path<'_>) -> Option<&'s str>;

impl Naming {
    #[inline]
    pub(crate) fn spell(&self, at: &Path<'_>, sent: Sent<'_, '_>) -> String {
        let name = (self.variable)(at, sent);
        if name.is_empty() { name } else { self.prefix.clone() + &name }
    }
}

/// An item whose `sent` is blank has no name.
#[inline]
fn variable(at: &Path<'_>, sent: Sent<'_, '_>) -> String {
    let mut name = at.parent.map_or_else(String::new, |parent| variable(parent, sent));
    let label = sent(at);
    if label == Some("") || (at.spec().is_some() && !at.is_named()) {
        return name;
    }
    name.push_str(if name.is_empty() { "" } else { "_" });
    match at.step {
        Step::Field(spec) => push_name(&mut name, label.unwrap_or(spec.name)),
        Step::Item(position) => name += &label.map_or_else(|| position.to_string(), Into::into),
        Step::Key(key) => name += &key.text,
    }
    name
}

/// The process's environment, as it is now.
///
/// Names come from the schema: `db.pool_size` is `DB_POOL_SIZE`, and a row of `servers` is
/// `SERVERS_0_HOST`. Lists split at commas. An issue's path is the variable's name.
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
    Env {
        variables: pairs.into_iter().filter_map(named).collect(),
        naming: Naming { prefix: String::new(), variable },
    }
}

/// A name and a value, owned or borrowed.
pub trait Variable {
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
        self.naming.prefix = prefix.into();
        self
    }
}

/// Values are left out: they are often secrets.
impl std::fmt::Debug for Env {
    #[inline]
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Env").field("prefix", &self.naming.prefix).finish_non_exhaustive()
    }
}

impl Input for Env {
    #[inline]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        let description = request.describe.ok_or_else(|| Issue::internal("the schema was not described"))?();
        let mut picker = Picker {
            env: self,
            request,
            form: BTreeMap::new(),
            visited: HashSet::new(),
            taken: HashSet::new(),
            maps: VecDeque::new(),
        };
        picker.pick(&description, "", &self.naming.prefix, (0, false))?;
        while let Some((map, key, stem, depth)) = picker.maps.pop_front() {
            picker.pick_items(map, &key, &stem, depth)?;
        }
        let (form, limits) = (picker.form, request.limits);
        limits.check_bytes(form.iter().map(|(key, value)| key.len() + value.len()).sum())?;
        let mut index = Index::new(Dialect::VARIABLES, form.len());
        (index.order, index.naming) = (KeyOrder::ByKey, Some(&self.naming));
        for (key, value) in &form {
            let text = value.to_str().map(|text| (text, Token::of_text(text)));
            index.push(key.as_bytes(), text.unwrap_or(("", Token::Broken)), limits)?;
        }
        read(index.closed());
        Ok(())
    }

    fn describer<C: Described>() -> Option<Describe> {
        Some(C::describe_type)
    }
}

struct Picker<'a> {
    env: &'a Env,
    request: &'a Request<'a>,
    form: BTreeMap<String, &'a OsStr>,
    /// The variants of a recursive enum reach the same place in exponentially many ways.
    visited: HashSet<(&'static str, String)>,
    /// The variables that a field has. Maps wait until these are known, and get the others.
    taken: HashSet<&'a str>,
    maps: VecDeque<(&'a Description, String, String, Depth)>,
}

/// How deep a value is, and whether it is in an untagged enum, whose variants share their variables.
type Depth = (usize, bool);

impl<'a> Picker<'a> {
    /// The rest of each name that starts with `stem`.
    fn under(&self, stem: &str) -> impl Iterator<Item = &'a str> {
        let names = self.env.variables.range::<str, _>((Bound::Included(stem), Bound::Unbounded));
        names.map_while(move |(name, _)| name.strip_prefix(stem))
    }

    /// Picks the variables of the value at `key`. The names of those inside it start with `stem`.
    #[inline]
    fn pick(&mut self, value: &'a Description, key: &str, stem: &str, depth: Depth) -> Result<(), Issue> {
        let name = stem.strip_suffix('_').unwrap_or(stem);
        let is_group = matches!(value.kind(), Kind::Struct | Kind::Tagged | Kind::Map | Kind::Untagged);
        if let Some((name, text)) =
            self.env.variables.get_key_value(name).filter(|_| !is_group && !key.is_empty())
        {
            self.form.insert(key.into(), text);
            self.taken.extend((!depth.1).then_some(&**name));
        }
        let is_leaf = !is_group && value.kind() != Kind::List;
        let is_unsent = value.kind() != Kind::Untagged && self.under(stem).next().is_none();
        if is_leaf || is_unsent || (!value.id.is_empty() && !self.visited.insert((value.id, key.into()))) {
            return Ok(());
        }
        // However high the limit is, this recursion must end before the stack does.
        if depth.0 > self.request.limits.depth.min(256) {
            return Err(self.request.limits.too_deep());
        }
        for field in value.tag_field().into_iter().chain(value.fields()) {
            if field.is_flattened() {
                self.pick(field.value(), key, stem, depth)?;
                continue;
            }
            let mut stems = HashSet::new();
            for name in std::iter::once(field.name()).chain(field.aliases().iter().copied()) {
                let (mut key, mut stem) = (key.to_owned(), stem.to_owned());
                key::push_bracket(&mut key, name);
                push_name(&mut stem, name);
                if stems.insert(stem.clone()) {
                    self.pick(field.value(), &key, &(stem + "_"), (depth.0 + 1, depth.1))?;
                }
            }
        }
        for variant in value.variants().iter().filter_map(|variant| variant.value()) {
            self.pick(variant, key, stem, (depth.0, depth.1 || value.kind() == Kind::Untagged))?;
        }
        if value.kind() == Kind::Map {
            self.maps.push_back((value, key.into(), stem.into(), depth));
            return Ok(());
        }
        self.pick_items(value, key, stem, depth)
    }

    #[inline]
    fn pick_items(
        &mut self,
        value: &'a Description,
        key: &str,
        stem: &str,
        depth: Depth,
    ) -> Result<(), Issue> {
        if let Some(item) = value.item() {
            for label in self.labels(value.kind(), item, stem) {
                let mut key = key.to_owned();
                key::push_bracket(&mut key, label);
                self.pick(item, &key, &format!("{stem}{label}_"), (depth.0 + 1, depth.1))?;
            }
        }
        Ok(())
    }

    /// The row numbers or map keys that follow `stem`. A group's key ends where a field's name starts.
    #[inline]
    fn labels(&self, kind: Kind, item: &Description, stem: &str) -> Vec<&'a str> {
        let is_free = |rest: &&str| kind == Kind::List || !self.taken.contains(&*format!("{stem}{rest}"));
        let labels = self.under(stem).filter(is_free).map(|rest| {
            let mut ends = rest.match_indices('_').map(|(end, _)| end);
            let end = match kind == Kind::List || item.kind() == Kind::Map {
                true => ends.next(),
                false => ends.find(|end| has_field(item, &rest[end + 1..], 0)),
            };
            &rest[..end.unwrap_or(rest.len())]
        });
        let fits = |label: &&str| kind == Kind::Map || label.bytes().all(|b| b.is_ascii_digit());
        let mut labels: Vec<_> = labels.filter(|label| !label.is_empty()).filter(fits).collect();
        labels.dedup();
        labels
    }
}

/// Whether the rest of a variable's name starts with that of a field of `group`.
#[inline]
fn has_field(group: &Description, rest: &str, depth: usize) -> bool {
    let is_named = |name: &str| {
        let mut variable = String::new();
        push_name(&mut variable, name);
        rest.strip_prefix(&variable).is_some_and(|after| after.is_empty() || after.starts_with('_'))
    };
    let mut fields = group.tag_field().into_iter().chain(group.fields());
    let mut variants = group.variants().iter().filter_map(|variant| variant.value());
    fields.any(|field| match field.is_flattened() {
        true => has_field(field.value(), rest, depth + 1),
        false => is_named(field.name()) || field.aliases().iter().any(|alias| is_named(alias)),
    }) || (depth < 8 && variants.any(|variant| has_field(variant, rest, depth + 1)))
}

/// Appends a field's name as it stands in a variable's: `poolSize` and `pool-size` are `POOL_SIZE`.
#[inline]
pub(crate) fn push_name(variable: &mut String, name: &str) {
    let mut after_lowercase = false;
    for c in name.chars() {
        if after_lowercase && c.is_uppercase() {
            variable.push('_');
        }
        after_lowercase = c.is_lowercase() || (after_lowercase && c.is_numeric());
        match c.is_alphanumeric() {
            true => variable.extend(c.to_uppercase()),
            false => variable.push('_'),
        }
    }
}
