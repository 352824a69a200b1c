//! Where the engine is: a list linked through the stack, spelled out only when something fails.

use std::borrow::Cow;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::OnceLock;

use super::spec::{PLAIN, Spec};
use crate::base::key;

#[derive(Clone, Copy)]
pub struct Path<'a> {
    pub(crate) parent: Option<&'a Path<'a>>,
    pub(crate) step: Step<'a>,
    /// The [`Spec`] flags in force here.
    pub(crate) flags: u32,
}

#[derive(Clone, Copy)]
pub(crate) enum Step<'a> {
    Field(&'static Spec),
    /// By position in the parsed list. The report knows what the client called it.
    Item(u32),
    Key(&'a Key<'a>),
}

/// A name that the client chose: the key of a map, or an unknown field.
pub struct Key<'a> {
    pub(crate) text: Cow<'a, str>,
    pub(crate) position: u32,
    bracketed: bool,
    /// Hashed once: a key can be long, and have many values under it.
    hash: OnceLock<u64>,
}

impl<'a> Key<'a> {
    #[must_use]
    pub fn new(text: Cow<'a, str>, position: usize, bracketed: bool) -> Self {
        Self { hash: OnceLock::new(), text, position: u32::try_from(position).unwrap_or(u32::MAX), bracketed }
    }
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

impl Path<'static> {
    pub const ROOT: Self = Self { parent: None, step: Step::Field(&PLAIN), flags: 0 };
}

impl<'a> Path<'a> {
    /// What reaches the fields of a nested struct.
    const DEEP: u32 = Spec::VERBATIM | Spec::SECRET | Spec::UNLOCALIZED | Spec::NEEDED | Spec::NESTED;

    #[inline]
    fn then(&'a self, step: Step<'a>, flags: u32) -> Self {
        Self { parent: Some(self), step, flags }
    }

    #[inline]
    #[must_use]
    pub fn field(&'a self, spec: &'static Spec) -> Self {
        let inherited = match spec.has(Spec::UNNAMED) {
            true => self.flags,
            false => (self.flags & Self::DEEP) | Spec::NESTED,
        };
        self.then(Step::Field(spec), inherited | spec.flags)
    }

    #[inline]
    pub(crate) fn without(&'a self, flags: u32) -> Self {
        self.then(Step::Field(&PLAIN), self.flags & !flags)
    }

    /// What the items of the list or map here hang from: it carries the field's `each(...)`.
    #[inline]
    #[must_use]
    pub fn each(&'a self) -> Self {
        self.inside(|spec| spec.each, 0)
    }

    /// The same for `keys(...)`. A key is kept as it was sent.
    #[inline]
    #[must_use]
    pub fn keys(&'a self) -> Self {
        let dropped = Spec::CLEANS | Spec::DATE_FORMAT | Spec::SECRET;
        let mut path = self.inside(|spec| spec.keys, dropped);
        path.flags |= Spec::VERBATIM | Spec::UNLOCALIZED;
        path
    }

    #[inline]
    fn inside(&'a self, pick: fn(&Spec) -> Option<&'static Spec>, dropped: u32) -> Self {
        let mut own = self.own().map_while(|path| path.spec());
        let spec = own.find_map(pick).unwrap_or(&PLAIN);
        let kept = self.flags & !(Spec::SPLIT | Spec::OPEN | Spec::TRACED | dropped);
        self.then(Step::Field(spec), kept | spec.flags)
    }

    #[inline]
    #[must_use]
    pub fn item(&'a self, position: usize) -> Self {
        self.then(Step::Item(position as u32), (self.flags & !Spec::FLATTEN) | Spec::NESTED)
    }

    /// An element of a tuple. It has none of the attributes that are about a list's items.
    #[inline]
    #[must_use]
    pub fn element(&'a self, position: usize) -> Self {
        let mut path = self.item(position);
        path.flags &= !(Spec::SPLIT | Spec::OPEN | Spec::TRACED);
        path
    }

    #[inline]
    #[must_use]
    pub fn key(&'a self, key: &'a Key<'a>) -> Self {
        self.then(Step::Key(key), (self.flags & !Spec::FLATTEN) | Spec::NESTED)
    }

    #[inline]
    pub fn is_root(&self) -> bool {
        self.parent.is_none()
    }

    #[must_use]
    pub fn is_flattened(&self) -> bool {
        self.has(Spec::FLATTEN)
    }

    #[inline]
    pub fn has(&self, flags: u32) -> bool {
        self.flags & flags != 0
    }

    #[inline]
    pub fn spec(&self) -> Option<&'static Spec> {
        match self.step {
            Step::Field(spec) => Some(spec),
            _ => None,
        }
    }

    /// This path, then each that it lies in.
    #[inline]
    pub(crate) fn ancestors(&self) -> impl Iterator<Item = &Path<'a>> {
        std::iter::successors(Some(self), |path| path.parent)
    }

    /// How many names and row numbers lead here.
    pub fn depth(&self) -> usize {
        self.ancestors().filter(|path| path.spec().is_none() || path.is_named()).count()
    }

    /// This path, then each that it lies in, up to the nearest field that has a name.
    #[inline]
    fn own(&self) -> impl Iterator<Item = &Path<'a>> {
        std::iter::successors(Some(self), |path| path.parent.filter(|_| !path.is_named()))
    }

    /// The specs that speak about the value here, the innermost first.
    pub(crate) fn specs(&self) -> impl Iterator<Item = &'static Spec> {
        self.own().filter_map(Path::spec)
    }

    #[inline]
    pub(crate) fn is_named(&self) -> bool {
        self.spec().is_some_and(|spec| !spec.has(Spec::UNNAMED))
    }

    /// The field here, if it has a name and lies right in the root.
    #[inline]
    pub(crate) fn outermost_field(&self) -> Option<&'static Spec> {
        self.spec().filter(|_| self.is_named() && matches!(self.parent, Some(Path { parent: None, .. })))
    }

    /// Whether the value here is that of a named field, perhaps inside newtypes, and not an item or the root.
    pub(crate) fn is_field(&self) -> bool {
        self.ancestors().find(|path| !path.is_transparent()).is_some_and(Path::is_named)
    }

    /// Whether it is the same place as its parent: the inside of a newtype, say.
    pub(crate) fn is_transparent(&self) -> bool {
        self.spec().is_some_and(|spec| spec.has(Spec::UNNAMED) && !spec.has(Spec::FLATTEN))
    }

    /// Applies `lowercase`, `clean` and the like: a field's, then its items' or its newtype's.
    pub(crate) fn clean<'t>(&self, mut text: Cow<'t, str>) -> Cow<'t, str> {
        if !self.has(Spec::CLEANS) {
            return text;
        }
        if let Some(parent) = self.parent.filter(|_| !self.is_named()) {
            text = parent.clean(text);
        }
        let cleaners = self.spec().map_or(&[][..], |spec| spec.cleaners);
        cleaners.iter().fold(text, |text, clean| clean(&text).into())
    }

    /// Tells this place from any other in the input.
    pub(crate) fn id(&self) -> u64 {
        let parent = self.parent.map_or(0, Path::id);
        let step = match self.step {
            _ if self.is_transparent() => return parent,
            Step::Field(spec) => u64::from(spec.position) << 32,
            Step::Item(position) => u64::from(position) | (1 << 63),
            Step::Key(key) => *key.hash.get_or_init(|| hash(&key.text)),
        };
        hash((parent, step))
    }

    /// The names and row numbers that lead here. `sent` knows those that the client named otherwise.
    pub(crate) fn steps<'s>(&'s self, sent: &dyn Fn(&Path<'_>) -> Option<&'s str>) -> Vec<Cow<'s, str>> {
        let step = |path: &'s Path<'a>| match path.step {
            Step::Field(spec) => path.is_named().then(|| sent(path).unwrap_or(spec.name).into()),
            Step::Item(position) => Some(sent(path).map_or_else(|| position.to_string().into(), Cow::from)),
            Step::Key(key) => Some(Cow::Borrowed(&*key.text)),
        };
        let mut steps: Vec<_> = self.ancestors().filter_map(step).collect();
        steps.reverse();
        steps
    }

    /// The path as a form key. `sent` knows the fields and rows that the client named otherwise.
    pub(crate) fn spell<'s>(&self, sent: &dyn Fn(&Path<'_>) -> Option<&'s str>) -> Cow<'static, str> {
        self.spell_short(sent, usize::MAX)
    }

    /// The same, with each key of a map cut after `longest` characters.
    #[inline]
    pub(crate) fn spell_short<'s>(
        &self,
        sent: &dyn Fn(&Path<'_>) -> Option<&'s str>,
        longest: usize,
    ) -> Cow<'static, str> {
        let is_outermost = self.is_named() && self.parent.is_none_or(|parent| !parent.has(Spec::NESTED));
        if let Some(spec) = self.spec().filter(|_| is_outermost && sent(self).is_none()) {
            return spec.name.into();
        }
        let mut path = String::new();
        self.spell_into(&mut path, 0, &sent, longest);
        path.into()
    }

    /// Appends the path to `out`, where it begins at `start`.
    pub(crate) fn spell_into<'s>(
        &self,
        out: &mut String,
        start: usize,
        sent: &impl Fn(&Path<'_>) -> Option<&'s str>,
        longest: usize,
    ) {
        if let Some(parent) = self.parent.filter(|parent| parent.has(Spec::NESTED)) {
            parent.spell_into(out, start, sent, longest);
        }
        self.spell_step(out, start, sent, longest);
    }

    /// The same, when `out` has the parent's path already.
    #[inline]
    pub(crate) fn spell_step<'s>(
        &self,
        out: &mut String,
        start: usize,
        sent: &impl Fn(&Path<'_>) -> Option<&'s str>,
        longest: usize,
    ) {
        let is_first = out.len() == start;
        let push_name = |out: &mut String, name: &str| {
            if !is_first {
                out.push('.');
            }
            out.push_str(name);
        };
        match self.step {
            Step::Field(_) if !self.is_named() => {}
            Step::Field(spec) => push_name(out, sent(self).unwrap_or(spec.name)),
            Step::Item(position) => match sent(self) {
                Some(label) => key::push_bracket(out, label),
                None => {
                    out.push('[');
                    out.push_str(itoa::Buffer::new().format(position));
                    out.push(']');
                }
            },
            Step::Key(key) => {
                let end = (key.text.len() > longest).then(|| key.text.char_indices().nth(longest)).flatten();
                let text = &key.text[..end.map_or(key.text.len(), |(end, _)| end)];
                let is_name = !text.is_empty() && !text.contains(['.', '[']);
                // The keys of a flattened map, or of the whole input, stand where fields do.
                let is_flat = is_first || self.parent.is_some_and(|map| map.has(Spec::FLATTEN));
                if is_name && (!key.bracketed || is_flat) {
                    push_name(out, text)
                } else {
                    key::push_bracket(out, text)
                }
            }
        }
    }
}
