//! From a value back to a form.

use super::codec::{Codec, Shape, has_none};
use super::items::Items;
use super::settings::Settings;
use super::value_ref::ValueRef;
use crate::base::invisible;
use crate::model::path::{Path, Step};
use crate::model::spec::Spec;
use crate::{FormData, Locale, Notation, TimeZone};

/// The state of one `format` call. Each codec hands it the texts of a value with their paths.
pub struct Writer<'a> {
    pub(crate) form: FormData,
    pub(super) settings: &'a Settings,
    /// Every list gets indices. In an untagged enum, one repeated key would read as a single value.
    pub indexed: bool,
    /// What is written is only hashed, so secrets count, and equal values must be written alike.
    pub(crate) is_fingerprint: bool,
    /// Set while a `json` field is written, which gets the values in place of the form.
    pub(super) document: Option<&'a mut dyn Document>,
    /// The spelled path of the group that is being written, which its fields' keys start with, and the
    /// address of its `Path`, or 0.
    group: (String, usize),
    /// The address of the path that the current list's items hang from, and how much of `group` spells it, or 0.
    list: (usize, usize),
}

/// Takes values in place of a form. It is a trait object, so that only a schema with a `json` field links one.
pub trait Document {
    /// Adds a value. If `is_bare` its text is JSON already, and otherwise it is a string.
    fn push(&mut self, path: Vec<DocumentStep>, text: &str, is_bare: bool);
}

/// One step on the way from the root of the schema to a value in a [`Document`].
#[derive(PartialEq)]
pub enum DocumentStep {
    Name(String),
    Item(u32),
}

#[inline]
#[cold]
fn document_path(at: &Path<'_>) -> Vec<DocumentStep> {
    let step = |path: &Path<'_>| match path.step {
        Step::Field(spec) => path.is_named().then(|| DocumentStep::Name(spec.name.into())),
        Step::Item(position) => Some(DocumentStep::Item(position)),
        Step::Key(key) => Some(DocumentStep::Name(key.text.to_string())),
    };
    let mut steps: Vec<_> = at.ancestors().filter_map(step).collect();
    steps.reverse();
    steps
}

/// The text of a single value in no locale.
pub(crate) fn written<C: Codec>(value: &C::Value, settings: &Settings, at: &Path<'_>) -> String {
    let mut writer = Writer::new(settings);
    C::write(value, &mut writer, at);
    writer.form.iter().next_back().unwrap_or_default().1.into()
}

/// Stands for a value that has no `Hash`: equal values have the same.
pub fn fingerprint<C: Codec>(value: &C::Value) -> Vec<(String, String)> {
    written_by(true, &|writer| C::write(value, writer, &Path::ROOT))
}

/// What `write` writes in no locale: as a form, or as a fingerprint.
#[inline]
pub fn written_by(is_fingerprint: bool, write: &dyn Fn(&mut Writer<'_>)) -> Vec<(String, String)> {
    let settings = Settings { zone: Some(TimeZone::utc()), ..Settings::default() };
    let mut writer = Writer { is_fingerprint, ..Writer::new(&settings) };
    write(&mut writer);
    writer.form.into_iter().collect()
}

impl<'a> Writer<'a> {
    #[inline]
    pub(crate) fn new(settings: &'a Settings) -> Self {
        Self {
            form: FormData::new(),
            settings,
            indexed: false,
            is_fingerprint: false,
            document: None,
            group: (String::new(), 0),
            list: (0, 0),
        }
    }

    pub(crate) fn notation(&self, at: &Path<'_>) -> Notation<'a> {
        self.settings.notation(at, self.document.is_none())
    }

    /// What a `format_with` function is given.
    #[inline]
    #[must_use]
    pub fn locale(&self, at: &Path<'_>) -> &'a Locale {
        self.notation(at).locale().unwrap_or(Locale::neutral())
    }

    /// Writes a value that JSON has as a string.
    #[inline]
    pub fn text(&mut self, at: &Path<'_>, text: String) {
        self.scalar(at, &text, false);
    }

    /// Writes a value that JSON has with no quotes: a number or a `bool`.
    #[inline]
    pub fn bare(&mut self, at: &Path<'_>, text: String) {
        self.scalar(at, &text, true);
    }

    #[inline]
    pub(crate) fn scalar(&mut self, at: &Path<'_>, text: &str, is_bare: bool) {
        match &mut self.document {
            _ if self.is_fingerprint => self.form.push(at.id().to_string(), text),
            _ if at.has(Spec::SECRET | Spec::NO_FORMAT) => {}
            Some(document) => document.push(document_path(at), text, is_bare),
            None if at.parent.is_some_and(|parent| std::ptr::from_ref(parent).addr() == self.group.1) => {
                let key = |out: &mut String| {
                    out.push_str(&self.group.0);
                    at.spell_step(out, out.len() - self.group.0.len(), &|_| None, usize::MAX);
                };
                self.form.push_with(key, text);
            }
            None => self.form.push_with(|out| at.spell_into(out, out.len(), &|_| None, usize::MAX), text),
        }
    }

    /// Whether a number is written in its machine form.
    #[inline]
    pub(crate) fn is_plain(&self) -> bool {
        self.settings.locale.is_none() && !self.is_fingerprint
    }

    #[inline]
    pub(crate) fn is_document(&self) -> bool {
        self.document.is_some()
    }

    /// Writes `null`, `[]` or `{}`, which only a document can say. Tells whether this is one.
    #[inline]
    pub(crate) fn empty(&mut self, at: &Path<'_>, json: &str) -> bool {
        if self.document.is_some() && !at.is_flattened() {
            self.bare(at, json.into());
        }
        self.document.is_some()
    }

    /// Writes the `None` inside a `Some`, which must differ from not being there.
    pub(crate) fn null<C: Codec>(&mut self, at: &Path<'_>) {
        let is_verbatim = C::SHAPE == Shape::Single && (at.flags | C::FLAGS) & Spec::ANY_VERBATIM != 0;
        if !self.empty(at, "null") && !is_verbatim && !at.is_flattened() {
            self.text(at, String::new());
        }
    }

    /// Writes a field.
    pub fn field<C: Codec>(&mut self, part: ValueRef<'_, C>, at: &Path<'_>) {
        self.field_with(part, at, |writer, value| C::write(value, writer, at));
    }

    /// Writes a field that says `json` to `document`, and tells whether it did. It is written as any other
    /// field if it is `None`, or lies inside a document already.
    pub fn field_to_document<C: Codec>(
        &mut self,
        field: ValueRef<'_, C>,
        at: &Path<'_>,
        document: &mut dyn Document,
    ) -> bool {
        let is_document = !self.is_fingerprint
            && self.document.is_none()
            && field.value().is_some_and(|value| !C::is_none(value));
        match is_document {
            true => Writer { document: Some(document), ..Writer::new(self.settings) }.field(field, at),
            false => self.field(field, at),
        }
        is_document
    }

    /// Writes a field's value through `write`, unless the field is `secret` or `no_format`.
    pub fn field_with<'v, C: Codec>(
        &mut self,
        part: ValueRef<'v, C>,
        at: &Path<'_>,
        write: impl FnOnce(&mut Self, &'v C::Value),
    ) {
        let Some(value) =
            part.value().filter(|_| self.is_fingerprint || !at.has(Spec::SECRET | Spec::NO_FORMAT))
        else {
            return;
        };
        let start = self.form.len();
        if C::SHAPE == Shape::Group && at.has(Spec::NESTED) {
            self.enter(at);
        }
        write(self, value);
        if C::SHAPE == Shape::Group {
            self.group.1 = 0;
        }
        if at.spec().is_some_and(|spec| spec.has(Spec::PATCH)) {
            self.cleared::<C>(value, at, start);
        }
    }

    #[inline]
    fn enter(&mut self, group: &Path<'_>) {
        let is_row = group.parent.is_some_and(|parent| std::ptr::from_ref(parent).addr() == self.list.0);
        self.group.0.truncate(if is_row { self.list.1 } else { 0 });
        if let Some(parent) =
            group.parent.filter(|parent| self.group.0.is_empty() && parent.has(Spec::NESTED))
        {
            parent.spell_into(&mut self.group.0, 0, &|_| None, usize::MAX);
            self.list.1 = if is_row { self.group.0.len() } else { self.list.1 };
        }
        group.spell_step(&mut self.group.0, 0, &|_| None, usize::MAX);
        self.group.1 = std::ptr::from_ref(group).addr();
    }

    /// In a patch, writing nothing would leave the field untouched.
    pub(super) fn cleared<C: Codec>(&mut self, value: &C::Value, at: &Path<'_>, start: usize) {
        if self.document.is_some() || at.has(Spec::FLATTEN | Spec::SECRET | Spec::NO_FORMAT) {
            // A document can say what is empty, and the others have no key of their own to write.
        } else if C::SHAPE == Shape::List && !has_none::<C>() && !C::is_present(value) {
            self.form.truncate(start);
            self.form.push(at.spell(&|_| None) + "[]", "");
        } else if has_none::<C>() && !C::is_present(value) && self.form.len() == start {
            self.null::<C>(at);
        }
    }

    /// Writes a `None` of this codec.
    pub(crate) fn none<C: Codec>(&mut self, at: &Path<'_>) {
        let flags = at.flags | C::FLAGS;
        let is_one_input = matches!(C::SHAPE, Shape::Single | Shape::Mixed) || flags & Spec::SPLIT != 0;
        if !self.empty(at, "null")
            && is_one_input
            && flags & (Spec::FLAG | Spec::ANY_VERBATIM | Spec::SECRET | Spec::FLATTEN) == 0
        {
            self.text(at, String::new());
        }
    }

    /// Writes the text that `format` gives, or a `None`.
    pub fn formatted<C: Codec>(
        &mut self,
        part: ValueRef<'_, C>,
        at: &Path<'_>,
        format: impl FnOnce(&C::Value, &Locale) -> String,
    ) {
        match part.value() {
            Some(value) => self.text(at, format(value, self.locale(at))),
            None => self.none::<C>(at),
        }
    }

    /// Writes a list or map, each item through `write`.
    pub fn items<'v, L: Items + 'v>(
        &mut self,
        list: ValueRef<'v, L>,
        at: &Path<'_>,
        write: &impl Fn(&mut Writer<'_>, ValueRef<'v, L::Item>, &Path<'_>),
    ) {
        let each = at.each();
        let is_plain = L::SHAPE == Shape::List && L::Item::SHAPE == Shape::Single && self.document.is_none();
        if list.value().is_some_and(|list| !L::is_present(list)) {
            self.empty(at, if L::SHAPE == Shape::List { "[]" } else { "{}" });
        }
        let separator = at.specs().find_map(|spec| spec.split).filter(|_| at.has(Spec::SPLIT));
        if is_plain && (!self.indexed || separator.is_some()) {
            let start = self.form.len();
            for item in L::items(list, self.settings, at) {
                write(self, item.part, &each);
            }
            if separator.is_none_or(|separator| self.join(start, separator, at)) {
                return;
            }
        }
        let outer = std::mem::replace(&mut self.list, (std::ptr::from_ref(&each).addr(), 0));
        for item in L::items(list, self.settings, at) {
            let (start, at) = (self.form.len(), item.path(&each));
            write(self, item.part, &at);
            let is_none = has_none::<L::Item>() && !item.part.is_present();
            if is_none
                && self.document.is_none()
                && self.form.len() == start
                && L::Item::SHAPE != Shape::Single
            {
                self.text(&at, String::new());
            }
        }
        self.list = outer;
    }

    /// Makes one text of the values from `start` on, unless it wouldn't split into them again.
    #[inline]
    fn join(&mut self, start: usize, separator: &str, at: &Path<'_>) -> bool {
        let items: Vec<String> = self.form.iter().skip(start).map(|(_, item)| item.into()).collect();
        self.form.truncate(start);
        let text = items.join(separator);
        let pieces = text.split(separator).map(invisible::trim).filter(|piece| !piece.is_empty());
        let splits_back = pieces.eq(&items);
        if splits_back {
            self.text(at, text);
        }
        splits_back
    }
}
