//! Picks the input for a single value. It states a constraint only if the server would refuse
//! every text that the constraint stops.

use super::entries::{self, Entry};
use super::names::Names;
use super::schema::FieldSchema;
use super::settings::Settings;
use super::walk::Walk;
use super::{Field, Widget, choices, numbers, times};
use crate::__private::describe::{DescriptionFacts, RuleFacts, RuleKind, VariantFacts};
use crate::__private::locale::conventions;
use crate::describers::secrets;
use crate::{Kind, Locale, Param};

impl Settings<'_> {
    /// The locale that the value of this field is written in.
    pub(super) fn locale_at(&self, schema: &FieldSchema<'_>) -> Option<&Locale> {
        self.locale.as_ref().filter(|_| !schema.flags.unlocalized)
    }

    /// An entry as it would be typed. In German a default of 2.500 would be read as 2500.
    pub(super) fn spell(&self, schema: &FieldSchema<'_>, entry: Entry<'_>) -> String {
        match self.locale_at(schema) {
            Some(locale) if entry.is_default && schema.kind() == Kind::Number => {
                conventions(locale).write_number(entry.text)
            }
            _ => entry.text.into(),
        }
    }
}

impl Walk<'_> {
    pub(super) fn single(
        &self,
        schemas: &[&FieldSchema<'_>],
        names: &Names,
        asked: Option<Widget>,
        entries: &[Entry<'_>],
    ) -> Field {
        let (settings, entry) = (self.settings, entries::single(entries));
        let is_secret = schemas.iter().any(|schema| schema.flags.secret);
        let is_textarea = asked == Some(Widget::Textarea);
        let is_multiline = is_textarea || settings.multiline.iter().any(|path| names.is(path));
        let Some(schema) = schemas.first().filter(|one| schemas.iter().all(|other| is_alike(one, other)))
        else {
            return plain(entry.map_or("", |entry| entry.text), is_multiline, is_secret);
        };
        let value = entry.map(|entry| settings.spell(schema, entry)).unwrap_or_default();
        let select = || self.select(schema, names, asked, &value);
        let special = match schema.kind() {
            Kind::Bool if self.offered(schema, names).is_none() => {
                Some(self.boolean(schema, names, asked, entries))
            }
            Kind::File => Some(file(schema)),
            Kind::Choice => select(),
            _ if schema.is_external_enum() => {
                let inferred =
                    choices::variant_with_values(schema, entries).filter(|_| value.trim().is_empty());
                self.select(schema, names, asked, inferred.unwrap_or(&value))
            }
            _ if self.offered(schema, names).is_some() => select(),
            _ if is_secret || schema.flags.cleaned || is_textarea => None,
            Kind::Integer | Kind::Number => select().or_else(|| numbers::input(settings, schema, &value)),
            Kind::Date | Kind::Time | Kind::DateTime | Kind::Instant => {
                times::input(settings, schema, &value)
            }
            _ => select(),
        };
        let mut field = special.unwrap_or_else(|| text(schema, plain(&value, is_multiline, is_secret)));
        // A tag that is `false` when it is absent needn't be picked.
        let has_fallback = schema.value.variants().iter().any(|variant| variant.choice().kind == Kind::Bool);
        // Without the script, only sending the form fills a select that waits for another field.
        let has_no_option =
            field.widget == Widget::Select && field.choices.iter().all(|choice| choice.value.is_empty());
        field.set_if(schema.is_required() && !has_fallback && !has_no_option, "required");
        field.is_dependent = settings.is_for_script && choices::reads_other_fields(schema);
        field
    }

    /// A list that has one input, or one for each choice, in place of rows.
    pub(super) fn whole_list(
        &self,
        list: &FieldSchema<'_>,
        names: &Names,
        entries: &[Entry<'_>],
    ) -> Option<Field> {
        let (item, asked) = (list.item(), list.from_list.widget);
        if item.kind() == Kind::File {
            let mut field = file(&item);
            field.set("multiple", "");
            field.set_if(list.is_required(), "required");
            return Some(field);
        }
        let is_picked =
            matches!(asked, Some(Widget::Checkboxes | Widget::Select)) || list.from_list.pairs.is_some();
        // Items that hold the separator were written with indices, and stay rows.
        let separator = list.separator().filter(|_| entries.iter().all(|entry| entry.key.is_empty()));
        let picked = (is_picked || separator.is_none()).then(|| self.pick_several(list, names, entries));
        picked.flatten().or_else(|| {
            let (separator, is_secret) = (separator?, item.flags.secret);
            let shown = entries.iter().filter(|_| !is_secret);
            let texts: Vec<_> = shown.map(|entry| self.settings.spell(&item, *entry)).collect();
            let is_multiline = separator.contains('\n')
                || asked == Some(Widget::Textarea)
                || self.settings.multiline.iter().any(|path| names.is(path));
            let mut field = plain(&texts.join(separator), is_multiline, is_secret);
            field.set_if(list.is_required(), "required");
            Some(field)
        })
    }

    /// A field whose text is a JSON document. A secret anywhere in it keeps all of it off the page.
    pub(super) fn json(&self, schemas: &[FieldSchema<'_>], entries: &[Entry<'_>]) -> Field {
        let entry = entries::single(entries).filter(|_| !schemas.iter().any(holds_secret));
        let mut field = plain(entry.map_or("", |entry| entry.text), true, false);
        field.set_if(matches!(schemas, [schema] if schema.is_required()), "required");
        field.set("spellcheck", "false");
        field
    }

    /// Sends the values back as they came: a list or a group has an input for each.
    pub(super) fn hidden(&self, schemas: &[FieldSchema<'_>], names: &Names, entries: &[Entry<'_>]) -> Field {
        let entries = if schemas.iter().any(holds_secret) { &[] } else { entries };
        let input = |entry: &Entry<'_>| {
            let value = schemas.first().map(|schema| self.settings.spell(schema, *entry));
            Field { widget: Widget::Hidden, ..typed("hidden", value.unwrap_or_default()) }
        };
        // A blank would be a value of these, or clear the field.
        let reads_blank =
            |schema: &FieldSchema<'_>| schema.keeps_blank() || schema.flags.patch || schema.flags.flag;
        let is_nested = schemas.iter().any(FieldSchema::is_nested);
        match entries {
            [entry] if entry.key.is_empty() && !(entry.is_default && is_nested) => input(entry),
            [] if !is_nested && !schemas.iter().any(reads_blank) => {
                input(&Entry { key: &[], text: "", is_default: false })
            }
            _ => {
                let id = names.id(self.settings.id_prefix);
                // A default is in no locale, and the parser fills it in anyway.
                let inputs =
                    entries.iter().filter(|entry| !entry.is_default).enumerate().map(|(position, entry)| {
                        let name = names.name_with(&String::from_utf8_lossy(entry.key));
                        Field { path: name.clone(), name, id: format!("{id}--{position}"), ..input(entry) }
                    });
                Field { fields: inputs.collect(), ..Field::new(Widget::Hidden) }
            }
        }
    }
}

fn holds_secret(schema: &FieldSchema<'_>) -> bool {
    schema.flags.secret || schema.item().flags.secret || secrets::has_secret(schema.value, &mut Vec::new())
}

/// Whether one input suits both fields.
fn is_alike(one: &FieldSchema<'_>, other: &FieldSchema<'_>) -> bool {
    let facts = |schema: &FieldSchema<'_>| {
        let names: Vec<_> = schema.value.variants().iter().map(|variant| variant.choice().name).collect();
        let flags = schema.flags;
        let reading =
            [flags.secret, flags.unlocalized, flags.date_format, flags.cleaned, flags.symbols, flags.flag];
        (schema.kind(), schema.value.format(), names, reading)
    };
    facts(one) == facts(other)
}

pub(super) fn typed(kind: &str, value: impl Into<String>) -> Field {
    let mut field = Field { value: value.into(), ..Field::new(Widget::Input) };
    field.set("type", kind);
    field
}

fn file(schema: &FieldSchema<'_>) -> Field {
    let mut field = typed("file", "");
    if let Some(Param::List(types)) = schema.params(RuleKind::MediaType, "types").next() {
        field.set("accept", types.iter().map(Param::to_string).collect::<Vec<_>>().join(","));
    }
    field
}

/// An input that takes any text. An `<input>` would drop the line breaks of its value.
fn plain(value: &str, is_multiline: bool, is_secret: bool) -> Field {
    if is_multiline || value.contains(['\n', '\r']) {
        Field { value: value.into(), ..Field::new(Widget::Textarea) }
    } else {
        typed(if is_secret { "password" } else { "text" }, value)
    }
}

/// The `inputmode` that suits a rule.
///
/// Every rule is listed, so that a new one doesn't compile until its HTML has been thought about.
fn keyboard(kind: RuleKind) -> Option<&'static str> {
    use RuleKind::*;
    match kind {
        Email | InternationalEmail => Some("email"),
        Url => Some("url"),
        Phone => Some("tel"),
        // These give other attributes: here, and in `numbers`, `times` and `choices`.
        Length | Graphemes | Pattern | Ascii | Range | MultipleOf | OneOf | NoneOf | Choices | Accepted
        | MediaType => None,
        // These decide whether a field is required, and when the script hides it.
        Default | Ignore | Forbidden => None,
        // HTML has nothing that says the same, so they are left to the server.
        SharedPattern | Contains | StartsWith | EndsWith | Alphanumeric | Uuid | Ip | Ipv4 | Ipv6
        | Hostname | CreditCard | Equals | Unique | Size | Sniff | Refine | Required | With | Without
        | AllOrNone | AtLeastOne | AtMostOne | ExactlyOne | NotAll => None,
    }
}

fn text(schema: &FieldSchema<'_>, mut field: Field) -> Field {
    let (format, is_text) = (schema.value.format(), field.attribute("type") == Some("text"));
    let is_read_as_typed = is_text && !schema.flags.cleaned && !schema.is_unread;
    let mode = schema.own_rules().find_map(|rule| keyboard(rule.kind()));
    if is_read_as_typed && format.is_empty() && schema.rules(RuleKind::Email).next().is_some() {
        field.set("type", "email");
    } else if is_read_as_typed && format == "url" {
        field.set("type", "url");
    } else if is_text && mode == Some("tel") {
        // Unlike the types above, this one refuses nothing.
        field.set("type", "tel");
    } else if let Some(mode) =
        mode.or((format == "url").then_some("url")).or_else(|| numbers::keyboard(schema))
    {
        field.set("inputmode", mode);
    }
    if schema.is_plain_text() {
        constrain(&mut field, schema);
    }
    field
}

fn constrain(field: &mut Field, schema: &FieldSchema<'_>) {
    let is_trimmed = !schema.flags.is_verbatim() && !schema.flags.secret;
    // The browser takes only ASCII as an address, and trims it, but after `maxlength` has cut it.
    let is_email = field.attribute("type") == Some("email");
    let is_ascii = is_email || schema.rules(RuleKind::Ascii).next().is_some();
    let sees_padding = is_trimmed && !is_email;
    // Spaces alone are an absent value, which would have to pass.
    let may_be_spaces = sees_padding && !schema.is_required();
    // The browser counts a line break as one, and sends two characters.
    let grows = field.widget == Widget::Textarea && schema.flags.is_verbatim();

    // The browser counts UTF-16 units: never fewer than characters, never more than bytes.
    let (min, _) = schema.lengths(|unit| is_ascii || unit != Some("bytes"));
    if min > 1 && !may_be_spaces && !grows {
        field.set("minlength", min.to_string());
    }
    if let (_, Some(max)) = schema.lengths(|unit| is_ascii || unit.is_some())
        && !is_trimmed
    {
        field.set("maxlength", max.to_string());
    }

    let sources = schema.params(RuleKind::Pattern, "pattern").filter_map(Param::as_str);
    if let Some(pattern) = crate::describers::ecmascript::attribute(sources, sees_padding, may_be_spaces)
        && field.widget == Widget::Input
    {
        field.set("pattern", pattern);
    }
}
