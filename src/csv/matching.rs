//! Finds the field that a header names.

use std::collections::HashMap;

use super::fields::{self, has_flag, has_parts};
use super::names::{Folded, fold, is_separator};
use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::__private::{Spec, key};
use crate::describe::Field;
use crate::{Description, Kind, Locale};

/// Where the cells of a column go.
#[derive(Clone, Default)]
pub(super) struct Target {
    /// The key that they are parsed under, as `format` spells it, however the header does.
    pub(super) path: String,
    pub(super) label: Option<&'static str>,
    /// It is a list that doesn't say `split`, so each column of this name is one item.
    pub(super) is_repeatable: bool,
    pub(super) is_list: bool,
    pub(super) is_number: bool,
    /// It is `verbatim`, so blank text is a value.
    pub(super) keeps_blank: bool,
    /// An empty cell with no quotes counts as not sent. Else it would be an item of a list, a `Some("")`
    /// or a raised flag.
    pub(super) skips_blank: bool,
    /// The path of the list of `Option`s that it is an item of, and its number there.
    pub(super) keeps_place_in: Option<(String, usize)>,
    pub(super) has_optional_items: bool,
    /// Here `""` means something: it raises a flag, or is a `None` in a list or map.
    pub(super) reads_quoted_blank: bool,
    pub(super) fit: Fit,
    /// All that is inside it is `verbatim`.
    pub(super) is_verbatim: bool,
}

/// How well a header fits a field, the best first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    ExactPath,
    ExactAliasOrLabel,
    #[default]
    Name,
    AliasOrLabel,
    /// The label of a nested field, without the name of its struct.
    InnerLabel,
    MapKey,
    /// A key of a flattened map, which takes any header.
    Rest,
}

pub(super) enum Match {
    Field(Target),
    /// It fits two fields equally well.
    Unclear(Target, Target),
    Unknown {
        is_denied: bool,
    },
}

pub(super) struct Matcher<'a> {
    schema: &'a Description,
    locale: Option<&'a Locale>,
    folded_names: HashMap<&'a str, String>,
    found: Vec<Target>,
    is_denied: bool,
    /// How many more steps the search may take. A recursive enum can branch without end.
    steps: usize,
}

/// The part of a header that is yet to be matched.
#[derive(Clone, Copy)]
struct Rest<'h> {
    header: &'h Folded<'h>,
    /// How much of the folded header is matched, and what is left of the original.
    matched: usize,
    text: &'h str,
    depth: usize,
}

impl<'h> Rest<'h> {
    fn of(header: &'h Folded<'h>, depth: usize) -> Self {
        Self { header, matched: 0, text: header.original, depth }
    }

    fn folded(&self) -> &'h str {
        &self.header.text[self.matched..]
    }

    fn after(self, length: usize) -> Option<Self> {
        let matched = self.matched + length;
        let text = self.header.after(matched)?;
        // The bracket that closes `[name]` belongs to the name.
        Some(Self { matched, text: text.strip_prefix(']').unwrap_or(text), ..self })
    }

    fn is_spelled_as_key(&self) -> bool {
        self.text.starts_with(['.', '['])
    }
}

impl<'a> Matcher<'a> {
    pub(super) fn new(schema: &'a Description, locale: Option<&'a Locale>) -> Self {
        Self { schema, locale, folded_names: HashMap::new(), found: Vec::new(), is_denied: false, steps: 0 }
    }

    pub(super) fn find(&mut self, header: &str) -> Match {
        let header = Folded::new(header.trim());
        (self.is_denied, self.steps) = (false, 10_000);
        self.value(self.schema, Rest::of(&header, 0), Target::default(), true);
        for target in self.found.iter_mut().filter(|target| target.fit != Fit::Rest) {
            if target.path == header.original {
                target.fit = Fit::ExactPath;
            }
        }
        self.found.sort_by_key(|target| target.fit);
        let mut found = self.found.drain(..);
        let Some(mut best) = found.next() else {
            return Match::Unknown { is_denied: self.is_denied };
        };
        for other in found {
            if other.path == best.path {
                // The variants of an enum give this column different types.
                best.is_number |= other.is_number;
            } else if other.fit == best.fit {
                return Match::Unclear(best, other);
            }
        }
        Match::Field(best)
    }

    /// Matches the rest of the header inside `value`. If `is_flat`, no name leads to the value.
    fn value(&mut self, value: &'a Description, mut rest: Rest<'_>, at: Target, is_flat: bool) {
        if self.steps == 0 || rest.depth > 64 {
            return;
        }
        (self.steps, rest.depth) = (self.steps - 1, rest.depth + 1);
        let is_whole = rest.folded().is_empty() && !is_flat;
        match value.kind() {
            Kind::Map => self.map(value.item(), rest, &at, is_flat),
            Kind::Any if is_flat => self.map(None, rest, &at, is_flat),
            Kind::Any if !is_whole => self.as_spelled(rest, &at),
            Kind::List if !is_whole => self.item(value, rest, &at),

            Kind::Struct | Kind::Tagged | Kind::Untagged => {
                self.is_denied |= value.deny_unknown() && (is_flat || rest.is_spelled_as_key());
                for field in value.tag_field().into_iter().chain(value.fields()) {
                    self.field(field, rest, &at);
                }
                for variant in value.variants().iter().filter_map(|variant| variant.value()) {
                    self.value(variant, rest, at.clone(), is_flat);
                }
            }
            _ => {}
        }
        // A column for a whole struct or map is bound too, so that what is in it is reported and not lost.
        if is_whole {
            let item = value.item().filter(|_| value.kind() == Kind::List);
            let is_number = matches!(item.unwrap_or(value).kind(), Kind::Integer | Kind::Number | Kind::Any);
            let is_repeatable = at.is_repeatable && item.is_some_and(|item| !has_parts(item));
            self.found.push(Target {
                is_list: item.is_some(),
                has_optional_items: has_optional_items(value),
                is_number,
                is_repeatable,
                ..at
            });
        }
    }

    fn field(&mut self, field: &'a Field, rest: Rest<'_>, parent: &Target) {
        let value = field.value();
        if field.is_flattened() {
            let is_verbatim = parent.is_verbatim || has_flag(field, Spec::VERBATIM);
            return self.value(value, rest, Target { is_verbatim, ..parent.clone() }, true);
        }
        for (position, name) in fields::names(field, self.locale).enumerate() {
            let Some(after) = self.strip(rest, name) else { continue };
            let mut at = enter(parent, field);
            at.fit = match position {
                0 => at.fit,
                _ if rest.matched == 0 && parent.path.is_empty() && rest.text == name => {
                    Fit::ExactAliasOrLabel
                }
                _ => at.fit.max(Fit::AliasOrLabel),
            };
            if !has_flag(field, Spec::JSON) {
                self.value(value, after, at, false);
            } else if after.folded().is_empty() {
                self.found.push(Target { is_repeatable: false, ..at });
            }
        }
        if parent.path.is_empty() && value.kind() == Kind::Struct && !has_flag(field, Spec::JSON) {
            self.inner_labels(value, rest, &enter(parent, field), &mut vec![self.schema.id()]);
        }
    }

    /// Matches the whole header with the labels of a nested struct's fields.
    fn inner_labels(&mut self, group: &'a Description, rest: Rest<'_>, at: &Target, open: &mut Vec<&str>) {
        if open.contains(&group.id()) || self.steps == 0 {
            return;
        }
        self.steps -= 1;
        open.push(group.id());
        for field in group.fields() {
            let mut labels = fields::names(field, self.locale).skip(1 + field.aliases().len());
            if field.value().kind() == Kind::Struct {
                let inside = if field.is_flattened() { at.clone() } else { enter(at, field) };
                self.inner_labels(field.value(), rest, &inside, open);
            } else if let Some(after) =
                labels.find_map(|label| self.strip(rest, label).filter(|after| after.folded().is_empty()))
            {
                self.value(field.value(), after, Target { fit: Fit::InnerLabel, ..enter(at, field) }, false);
            }
        }
        open.pop();
    }

    /// What follows `name`, if the rest of the header starts with it.
    fn strip<'h>(&mut self, rest: Rest<'h>, name: &'a str) -> Option<Rest<'h>> {
        let folded = self.folded_names.entry(name).or_insert_with(|| fold(name));
        if folded.is_empty() {
            // A name that is all punctuation has only its exact spelling.
            return (rest.text.strip_prefix('.').unwrap_or(rest.text) == name)
                .then_some(Rest { text: "", ..rest });
        }
        let length =
            rest.folded().len() - rest.folded().trim_start_matches('.').strip_prefix(&**folded)?.len();
        rest.after(length)
    }

    /// A row of a list: `tags[0]`, `Tags 1`, `lines.2.qty`.
    fn item(&mut self, value: &'a Description, rest: Rest<'_>, list: &Target) {
        let number = rest.folded().trim_start_matches('.');
        let digits = number.bytes().take_while(u8::is_ascii_digit).count();
        let after = rest.after(rest.folded().len() - number.len() + digits);
        let (Ok(index), Some(after)) = (number[..digits].parse::<u32>(), after) else { return };
        let at =
            Target { has_optional_items: has_optional_items(value), ..list.clone() }.item(index as usize);
        match value.item() {
            Some(item) => self.value(item, after, at, false),
            None => self.as_spelled(after, &at),
        }
    }

    /// An entry of a map: `stock[Berlin]`, `stock.Berlin`, `Stock Berlin`. The key keeps its spelling.
    fn map(&mut self, item: Option<&'a Description>, rest: Rest<'_>, map: &Target, is_flat: bool) {
        let is_first = is_flat && map.path.is_empty();
        if !is_first && !rest.text.starts_with(is_separator) {
            return;
        }
        let text = if is_first { rest.text } else { rest.text.trim_start_matches([' ', '.', '_', ':', '-']) };
        let (step, left) = key::split(text.as_bytes());
        let may_have_parts = item.is_some_and(|item| has_parts(item) || item.kind() == Kind::Untagged);
        let is_any = item.is_none_or(|item| item.kind() == Kind::Any);
        let (name, left) = match step.bracketed && (left.is_empty() || is_any) || may_have_parts {
            true => (step.text(), &text[text.len() - left.len()..]),
            false => (text.into(), ""),
        };
        if name.is_empty() {
            return;
        }
        let fit = match (is_flat, step.bracketed) {
            (true, true) => Fit::ExactAliasOrLabel,
            (true, false) => Fit::Rest,
            (false, _) => Fit::MapKey,
        };
        let mut at = Target { fit, skips_blank: true, is_repeatable: true, ..map.entry(&name, is_flat) };
        at.reads_quoted_blank |= item.is_some_and(Description::is_optional);
        let left = Folded::new(left);
        match item {
            Some(item) => self.value(item, Rest::of(&left, rest.depth), at, false),
            None => self.as_spelled(Rest::of(&left, rest.depth), &at),
        }
    }

    /// Inside a value of any shape there are no names to match, so the header is taken as a form's key.
    fn as_spelled(&mut self, rest: Rest<'_>, parent: &Target) {
        if rest.text.is_empty() || rest.is_spelled_as_key() {
            let mut at = parent.clone();
            key::segments(rest.text.as_bytes()).for_each(|step| at.push(&step.text(), step.bracketed));
            self.found.push(Target { skips_blank: true, is_number: true, is_repeatable: false, ..at });
        }
    }
}

/// The target of a field of the struct at `parent`.
fn enter(parent: &Target, field: &Field) -> Target {
    let (value, is_patch) = (field.value(), has_flag(field, Spec::PATCH));
    let is_verbatim = parent.is_verbatim || has_flag(field, Spec::VERBATIM);
    let keeps_blank = is_verbatim || has_flag(field, Spec::SHALLOW_VERBATIM);
    let is_collection = matches!(value.kind(), Kind::List | Kind::Map | Kind::Any);
    let may_lack = is_collection || (keeps_blank && (value.is_optional() || field.has_default()));
    Target {
        label: field.spec().label,
        is_repeatable: !has_flag(field, Spec::SPLIT),
        skips_blank: parent.skips_blank || has_flag(field, Spec::FLAG) || (may_lack && !is_patch),
        is_verbatim,
        keeps_blank,
        reads_quoted_blank: parent.reads_quoted_blank || has_flag(field, Spec::FLAG),
        ..parent.then(field.name(), false)
    }
}

/// The items of a tuple are described as any value, and may be `Option`s.
fn has_optional_items(list: &Description) -> bool {
    list.kind() == Kind::List
        && list.item().is_some_and(|item| item.is_optional() || item.kind() == Kind::Any)
}

impl Target {
    /// The item of this list that has this number.
    pub(super) fn item(&self, number: usize) -> Self {
        let keeps_place_in = self.has_optional_items.then(|| (self.path.clone(), number));
        Self {
            skips_blank: true,
            is_repeatable: true,
            keeps_place_in,
            reads_quoted_blank: self.reads_quoted_blank || self.has_optional_items,
            ..self.then(&number.to_string(), true)
        }
    }

    /// One step further in.
    fn then(&self, name: &str, is_bracketed: bool) -> Self {
        let mut next = self.clone();
        next.push(name, is_bracketed);
        next
    }

    fn push(&mut self, name: &str, is_bracketed: bool) {
        match is_bracketed {
            true => key::push_bracket(&mut self.path, name),
            false => key::push_name(&mut self.path, name),
        }
    }

    /// The keys of a flattened map stand where fields do, if they can.
    fn entry(&self, name: &str, is_flat: bool) -> Self {
        self.then(name, !(is_flat && is_plain(name)))
    }
}

fn is_plain(name: &str) -> bool {
    !name.is_empty() && !name.contains(['.', '['])
}
