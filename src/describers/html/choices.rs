//! Checkboxes and selects.

use super::entries::{self, Entry};
use super::input::typed;
use super::place::Place;
use super::site::Site;
use super::{Choice, Field, FormBuilder, Widget};
use crate::__private::Spec;
use crate::__private::choose;
use crate::__private::describe::{DescriptionFacts, FieldFacts, VariantFacts};
use crate::{Kind, Notation, Param, Value};

pub(super) fn boolean(
    builder: &FormBuilder<'_>,
    site: &Site<'_>,
    place: &Place,
    entries: &[Entry<'_>],
) -> Field {
    let read = |entry: &Entry<'_>| bool::from_text(entry.text.trim(), &Notation::default()).ok();
    let value = entries.iter().filter(|entry| entry.key.is_empty()).filter_map(read).max();
    if site.value.is_optional() {
        // A box can't tell "no" from no answer.
        let choices =
            [("true", "Yes"), ("false", "No")].map(|(value, label)| choice(value, builder.translate(label)));
        return selecting(choices.into(), &value.map(|value| value.to_string()).unwrap_or_default(), true);
    }
    let mut field = Field { widget: Widget::Checkbox, ..typed("checkbox", "true") };
    field.set_if(value == Some(true), "checked");
    // Elsewhere a hidden `false` says nothing new, and might make a blank row count.
    let keeps_row = site.in_optional && !site.is_unread && value.is_some();
    let is_false_anyway = site.in_optional && defaults_to_false(site);
    if (site.may_default() && !is_false_anyway) || site.has(Spec::PATCH) || keeps_row {
        field.hidden = Some((place.name.clone(), "false"));
    }
    field
}

fn defaults_to_false(site: &Site<'_>) -> bool {
    let default = site.field.and_then(|field| field.default_form());
    default.is_some_and(|default| default.get("") == Some("false")) && !site.mentions("default")
}

/// A select, if the value is one of a few.
pub(super) fn select(builder: &FormBuilder<'_>, site: &Site<'_>, value: &str) -> Option<Field> {
    let has_default = site.may_default() && !site.in_optional && !site.value.is_optional();
    Some(selecting(choices(builder, site)?, &canonical(site, value), !has_default))
}

fn selecting(mut choices: Vec<Choice>, value: &str, may_be_blank: bool) -> Field {
    if (may_be_blank || value.is_empty()) && !choices.iter().any(|choice| choice.value.is_empty()) {
        choices.insert(0, choice("", String::new()));
    }
    // What was sent stays, for its issue to make sense.
    if !choices.iter().any(|choice| choice.value == value) {
        choices.push(choice(value, value.into()));
    }
    for choice in &mut choices {
        choice.selected = choice.value == value;
    }
    Field { value: value.into(), choices, ..Field::new(Widget::Select) }
}

/// A list of choices as boxes, unless they couldn't send its items back as they are.
pub(super) fn checkboxes(
    builder: &FormBuilder<'_>,
    list: &Site<'_>,
    place: &Place,
    entries: &[Entry<'_>],
) -> Option<Field> {
    let item = list.item();
    if item.value.is_optional() || item.has(Spec::SECRET) || list.value.length().is_some() {
        return None;
    }
    let mut choices = choices(builder, &item)?;
    let mut last = None;
    for row in entries::rows(entries) {
        let Some(entry) = entries::single(&row.entries).filter(|entry| !entry.is_blank()) else {
            continue;
        };
        let value = canonical(&item, &builder.spell(&item, entry));
        let position = choices.iter().position(|choice| choice.value == value)?;
        if !list.value.is_set() && last.replace(position) >= Some(position) {
            return None;
        }
        choices[position].selected = true;
    }
    let hidden = list.has(Spec::PATCH).then(|| (format!("{}[]", place.name), ""));
    Some(Field { choices, hidden, ..Field::new(Widget::Checkboxes) })
}

/// The variants that the rules leave, or the values of a `one_of`.
fn choices(builder: &FormBuilder<'_>, site: &Site<'_>) -> Option<Vec<Choice>> {
    let lists = |rule| {
        site.params(rule, "choices").filter_map(|list| match list {
            Param::List(items) => Some(items.iter().map(Param::to_string).collect::<Vec<_>>()),
            _ => None,
        })
    };
    let is_allowed = |name: &str| {
        let has = |list: Vec<String>| list.iter().any(|item| item == name);
        lists("one_of").all(has) && !lists("none_of").any(has)
    };
    if site.kind() == Kind::Choice {
        let variants = site.value.variants().iter().filter(|variant| is_allowed(variant.name()));
        return Some(variants.map(|v| choice(v.name(), builder.label(v.label(), v.ident()))).collect());
    }
    let is_number = matches!(site.kind(), Kind::Integer | Kind::Number) && !site.has(Spec::CLEANS);
    let listed = lists("one_of").next().filter(|_| is_number || site.is_plain_text())?;
    let spelled = |text: &String| {
        let value = builder.spell(site, Entry { key: &[], text, is_default: true });
        choice(&value, builder.translate(&value))
    };
    Some(listed.iter().filter(|text| is_allowed(text)).map(spelled).collect())
}

/// The name of the variant that the parser takes this text for, or else the text.
fn canonical(site: &Site<'_>, text: &str) -> String {
    let text = if site.keeps_blank() { text } else { text.trim() };
    let variants = site.value.variants();
    let exact = variants.iter().find(|variant| variant.name() == text || variant.aliases().contains(&text));
    let loose =
        || variants.iter().find(|variant| choose(text, std::slice::from_ref(variant.choice())).is_ok());
    exact.or_else(loose).map_or(text, |variant| variant.name()).into()
}

fn choice(value: &str, label: String) -> Choice {
    Choice { value: value.into(), label, selected: false }
}
