//! An owned form.

use std::collections::{BTreeMap, HashMap};
use std::hash::BuildHasher;
use std::ops::Range;

/// An ordered list of names and values: what `format()` gives, and an input.
///
/// ```
/// let form = formwork::FormData::decode("name=Ada+L&tag=a&tag=b");
/// assert_eq!(form.get("name"), Some("Ada L"));
/// assert_eq!(form.get_all("tag").collect::<Vec<_>>(), ["a", "b"]);
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct FormData {
    /// Every name and value, one after the other.
    text: String,
    /// Where each name and each value ends in the text.
    ends: Vec<(usize, usize)>,
    /// The true bytes of the pairs that weren't UTF-8, by position.
    repaired: BTreeMap<usize, (Vec<u8>, Vec<u8>)>,
}

impl FormData {
    /// An empty form.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    #[inline]
    pub(crate) fn push_bytes(&mut self, name: &[u8], value: &[u8]) {
        if std::str::from_utf8(name).and(std::str::from_utf8(value)).is_err() {
            self.repaired.insert(self.len(), (name.into(), value.into()));
        }
        self.push(String::from_utf8_lossy(name), String::from_utf8_lossy(value));
    }

    /// Adds a name and value at the end.
    pub fn push(&mut self, name: impl Into<String>, value: impl Into<String>) {
        self.push_with(|text| text.push_str(&name.into()), &value.into());
    }

    /// Adds a value, under the name that `name` appends to the text.
    #[inline]
    pub(crate) fn push_with(&mut self, name: impl FnOnce(&mut String), value: &str) {
        if self.ends.len() == self.ends.capacity() {
            // A form that outgrows a small one mostly has rows.
            let more = if self.ends.is_empty() { 32 } else { 96 };
            self.text.reserve(16 * more);
            self.ends.reserve(more);
        }
        name(&mut self.text);
        let name_end = self.text.len();
        self.text.push_str(value);
        self.ends.push((name_end, self.text.len()));
    }

    /// Drops all but the first `length` values.
    #[inline]
    pub(crate) fn truncate(&mut self, length: usize) {
        self.ends.truncate(length);
        self.text.truncate(self.ends.last().map_or(0, |(_, end)| *end));
        self.repaired.split_off(&length);
    }

    /// Where a name and its value lie in the text.
    #[inline(always)]
    fn spans(&self, position: usize) -> (Range<usize>, Range<usize>) {
        let start = position.checked_sub(1).map_or(0, |previous| self.ends[previous].1);
        let (name_end, end) = self.ends[position];
        (start..name_end, name_end..end)
    }

    #[inline]
    fn pair(&self, position: usize) -> (&str, &str) {
        let (name, value) = self.spans(position);
        (&self.text[name], &self.text[value])
    }

    /// The first value of this name.
    #[inline]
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
        self.ends.len()
    }

    /// Whether there are none.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The names and values as the bytes that were sent.
    #[inline]
    pub(crate) fn raw_pairs(&self) -> impl Iterator<Item = (&[u8], &[u8])> {
        let (text, mut start) = (self.text.as_bytes(), 0);
        self.ends.iter().enumerate().map(move |(position, &(middle, end))| {
            let pair = (&text[std::mem::replace(&mut start, end)..middle], &text[middle..end]);
            self.repaired.get(&position).map_or(pair, |(name, value)| (name, value))
        })
    }
}

/// The names and values of a [`FormData`], in order.
#[derive(Clone, Debug)]
pub struct Iter<'a> {
    form: &'a FormData,
    positions: Range<usize>,
}

impl<'a> Iterator for Iter<'a> {
    type Item = (&'a str, &'a str);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.positions.next().map(|position| self.form.pair(position))
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<Self::Item> {
        self.positions.nth(skipped).map(|position| self.form.pair(position))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }
}

impl DoubleEndedIterator for Iter<'_> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.positions.next_back().map(|position| self.form.pair(position))
    }
}

impl ExactSizeIterator for Iter<'_> {}

impl std::iter::FusedIterator for Iter<'_> {}

impl std::fmt::Debug for FormData {
    #[inline]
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

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter().map(|(name, value)| (name.into(), value.into())).collect::<Vec<_>>().into_iter()
    }
}

impl<'a> IntoIterator for &'a FormData {
    type Item = (&'a str, &'a str);
    type IntoIter = Iter<'a>;

    fn into_iter(self) -> Iter<'a> {
        Iter { form: self, positions: 0..self.len() }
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
