//! An owned form.

use std::collections::{BTreeMap, HashMap};
use std::hash::BuildHasher;

/// An ordered list of names and values: what `format()` gives, and an input.
///
/// ```
/// let form = formwork::FormData::decode("name=Ada+L&tag=a&tag=b");
/// assert_eq!(form.get("name"), Some("Ada L"));
/// assert_eq!(form.get_all("tag").collect::<Vec<_>>(), ["a", "b"]);
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct FormData {
    pub(crate) pairs: Vec<(String, String)>,
    /// The true bytes of the pairs that weren't UTF-8, by position.
    repaired: BTreeMap<usize, (Vec<u8>, Vec<u8>)>,
}

impl FormData {
    /// An empty form.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    pub(crate) fn push_bytes(&mut self, name: &[u8], value: &[u8]) {
        if std::str::from_utf8(name).and(std::str::from_utf8(value)).is_err() {
            self.repaired.insert(self.len(), (name.into(), value.into()));
        }
        self.push(String::from_utf8_lossy(name), String::from_utf8_lossy(value));
    }

    /// Adds a name and value at the end.
    pub fn push(&mut self, name: impl Into<String>, value: impl Into<String>) {
        self.pairs.push((name.into(), value.into()));
    }

    /// The first value of this name.
    #[must_use]
    pub fn get(&self, name: &str) -> Option<&str> {
        self.iter().find(|(n, _)| *n == name).map(|(_, value)| value)
    }

    /// Every value of this name.
    pub fn get_all<'a>(&'a self, name: &str) -> impl Iterator<Item = &'a str> {
        self.iter().filter(move |(n, _)| *n == name).map(|(_, value)| value)
    }

    /// The names and values, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &str)> + DoubleEndedIterator + Clone {
        self.into_iter()
    }

    /// How many values there are.
    #[must_use]
    pub fn len(&self) -> usize {
        self.pairs.len()
    }

    /// Whether there are none.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    pub(crate) fn bytes(&self, position: usize) -> (&[u8], &[u8]) {
        let (name, value) = &self.pairs[position];
        match self.repaired.get(&position) {
            Some((name, value)) => (name, value),
            None => (name.as_bytes(), value.as_bytes()),
        }
    }
}

type Iter<'a> = std::iter::Map<std::slice::Iter<'a, (String, String)>, fn(&(String, String)) -> (&str, &str)>;

impl std::fmt::Debug for FormData {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<K: Into<String>, V: Into<String>> Extend<(K, V)> for FormData {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, pairs: I) {
        for (name, value) in pairs {
            self.push(name, value);
        }
    }
}

impl<K: Into<String>, V: Into<String>> FromIterator<(K, V)> for FormData {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        let mut form = Self::new();
        form.extend(pairs);
        form
    }
}

impl IntoIterator for FormData {
    type Item = (String, String);
    type IntoIter = std::vec::IntoIter<(String, String)>;

    fn into_iter(self) -> Self::IntoIter {
        self.pairs.into_iter()
    }
}

impl<'a> IntoIterator for &'a FormData {
    type Item = (&'a str, &'a str);
    type IntoIter = Iter<'a>;

    fn into_iter(self) -> Iter<'a> {
        self.pairs.iter().map(|(name, value)| (name, value))
    }
}

impl<S: BuildHasher + Default> From<FormData> for HashMap<String, Vec<String>, S> {
    fn from(form: FormData) -> Self {
        let mut map = Self::default();
        for (name, value) in form {
            map.entry(name).or_default().push(value);
        }
        map
    }
}

/// A list of `[name, value]`, since names repeat.
#[cfg(feature = "json")]
impl serde::Serialize for FormData {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
