//! Picks the input for a single value. It states a constraint only if the server would refuse
//! every text that the constraint stops.

use super::entries::{self, Entry};
use super::place::Place;
use super::site::Site;
use super::{Field, FormBuilder, Widget, choices, numbers, times};
use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, VariantFacts};
use crate::__private::locale::conventions;
use crate::{Kind, Locale, Param};

impl FormBuilder<'_> {
    /// The locale that the value at this site is written in.
    pub(super) fn locale_at(&self, site: &Site<'_>) -> Option<&Locale> {
        self.locale.as_ref().filter(|_| !site.has(Spec::UNLOCALIZED))
    }

    /// An entry as it would be typed. In German a default of 2.500 would be read as 2500.
    pub(super) fn spell(&self, site: &Site<'_>, entry: Entry<'_>) -> String {
        match self.locale_at(site) {
            Some(locale) if entry.is_default && site.kind() == Kind::Number => {
                conventions(locale).write_number(entry.text)
            }
            _ => entry.text.into(),
        }
    }
}

pub(super) fn single(
    builder: &FormBuilder<'_>,
    sites: &[&Site<'_>],
    place: &Place,
    entries: &[Entry<'_>],
) -> Field {
    let entry = entries::single(entries);
    let is_secret = sites.iter().any(|site| site.has(Spec::SECRET));
    let is_alike = |site: &Site<'_>, other: &Site<'_>| {
        let facts = |site: &Site<'_>| {
            let names: Vec<_> = site.value.variants().iter().map(|variant| variant.choice().name).collect();
            let flags = [Spec::SECRET, Spec::UNLOCALIZED, Spec::DATE_FORMAT].map(|flag| site.has(flag));
            (site.kind(), site.value.format(), names, flags, site.has(Spec::CLEANS))
        };
        facts(site) == facts(other)
    };
    let Some(site) = sites.first().filter(|site| sites.iter().all(|other| is_alike(site, other))) else {
        return plain(builder, place, entry.map_or("", |entry| entry.text), is_secret);
    };
    let value = entry.map(|entry| builder.spell(site, entry)).unwrap_or_default();
    let special = match site.kind() {
        Kind::Bool => Some(choices::boolean(builder, site, place, entries)),
        Kind::File => Some(file(site)),
        Kind::Choice => choices::select(builder, site, &value),
        _ if is_secret || site.has(Spec::CLEANS) => None,
        Kind::Integer | Kind::Number => {
            choices::select(builder, site, &value).or_else(|| numbers::input(builder, site, &value))
        }
        Kind::Date | Kind::Time | Kind::DateTime | Kind::Instant => times::input(builder, site, &value),
        _ => choices::select(builder, site, &value),
    };
    let mut field = special.unwrap_or_else(|| text(builder, site, place, &value));
    // A tag that is `false` when it is absent needn't be picked.
    let has_fallback = site.value.variants().iter().any(|variant| variant.choice().kind == Kind::Bool);
    field.set_if(site.is_required() && !has_fallback, "required");
    field
}

/// A list that has one input: files, or a text that is split.
pub(super) fn list(
    builder: &FormBuilder<'_>,
    site: &Site<'_>,
    place: &Place,
    entries: &[Entry<'_>],
) -> Option<Field> {
    let item = site.item();
    if item.kind() == Kind::File {
        let mut field = file(&item);
        field.set("multiple", "");
        field.set_if(site.is_required(), "required");
        return Some(field);
    }
    // Items that hold the separator were written with indices, and stay rows.
    let separator = site.separator().filter(|_| entries.iter().all(|entry| entry.key.is_empty()))?;
    let is_secret = item.has(Spec::SECRET);
    let texts: Vec<_> =
        entries.iter().filter(|_| !is_secret).map(|entry| builder.spell(&item, *entry)).collect();
    let mut field = plain(builder, place, &texts.join(separator), is_secret);
    if separator.contains('\n') {
        field = Field { value: field.value, ..Field::new(Widget::Textarea) };
    }
    field.set_if(site.is_required(), "required");
    Some(field)
}

pub(super) fn typed(kind: &str, value: impl Into<String>) -> Field {
    let mut field = Field { value: value.into(), ..Field::new(Widget::Input) };
    field.set("type", kind);
    field
}

fn file(site: &Site<'_>) -> Field {
    let mut field = typed("file", "");
    if let Some(Param::List(types)) = site.params("media_type", "types").next() {
        field.set("accept", types.iter().map(Param::to_string).collect::<Vec<_>>().join(","));
    }
    field
}

/// An input that takes any text. An `<input>` would drop the line breaks of its value.
fn plain(builder: &FormBuilder<'_>, place: &Place, value: &str, is_secret: bool) -> Field {
    if value.contains(['\n', '\r']) || builder.multiline.iter().any(|path| place.is(path)) {
        Field { value: value.into(), ..Field::new(Widget::Textarea) }
    } else {
        typed(if is_secret { "password" } else { "text" }, value)
    }
}

fn text(builder: &FormBuilder<'_>, site: &Site<'_>, place: &Place, value: &str) -> Field {
    let mut field = plain(builder, place, value, site.has(Spec::SECRET));
    let format = site.value.format();
    let is_read_as_typed =
        field.attribute("type") == Some("text") && !site.has(Spec::CLEANS) && !site.is_unread;
    if is_read_as_typed && format.is_empty() && site.rules("email").next().is_some() {
        field.set("type", "email");
    } else if is_read_as_typed && format == "url" {
        field.set("type", "url");
    } else if site.mentions("email") {
        field.set("inputmode", "email");
    } else if site.mentions("url") || format == "url" {
        // The rule follows RFC 3986, and takes a few URLs that browsers don't.
        field.set("inputmode", "url");
    } else if let Some(mode) = numbers::keyboard(site) {
        field.set("inputmode", mode);
    }
    if site.is_plain_text() {
        constrain(&mut field, site);
    }
    field
}

fn constrain(field: &mut Field, site: &Site<'_>) {
    let is_trimmed = !site.has(Spec::ANY_VERBATIM | Spec::SECRET);
    // The browser takes only ASCII as an address, and trims it, but after `maxlength` has cut it.
    let is_email = field.attribute("type") == Some("email");
    let is_ascii = is_email || site.rules("ascii").next().is_some();
    let sees_padding = is_trimmed && !is_email;
    // Spaces alone are an absent value, which would have to pass.
    let may_be_spaces = sees_padding && !site.is_required();
    // The browser counts a line break as one, and sends two characters.
    let grows = field.widget == Widget::Textarea && site.has(Spec::ANY_VERBATIM);

    // The browser counts UTF-16 units: never fewer than characters, never more than bytes.
    let (min, _) = site.lengths(|unit| is_ascii || unit != Some("bytes"));
    if min > 1 && !may_be_spaces && !grows {
        field.set("minlength", min.to_string());
    }
    if let (_, Some(max)) = site.lengths(|unit| is_ascii || unit.is_some())
        && !is_trimmed
    {
        field.set("maxlength", max.to_string());
    }

    let sources = site.params("pattern", "pattern").filter_map(Param::as_str);
    if let Some(pattern) = crate::describers::ecmascript::attribute(sources, sees_padding, may_be_spaces)
        && field.widget == Widget::Input
    {
        field.set("pattern", pattern);
    }
}
