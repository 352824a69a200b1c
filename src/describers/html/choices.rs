//! Checkboxes, radio buttons and selects.

use std::rc::Rc;

use super::entries::{self, Entry};
use super::input::typed;
use super::names::Names;
use super::schema::FieldSchema;
use super::settings::setting;
use super::walk::Walk;
use super::{Choice, Field, Widget};
use crate::__private::describe::{DescriptionFacts, FieldFacts, RuleFacts, RuleKind, VariantFacts};
use crate::__private::templates::{ANSWER_NO, ANSWER_YES, NO_ANSWER};
use crate::__private::{choose, invisible};
use crate::describe::Variant;
use crate::{Kind, Param};

/// The values and labels that are only known at run time.
pub(super) type Pairs = Rc<[(String, String)]>;

impl Walk<'_> {
    /// The pairs that the builder was given for a field, or else those of its `choices`. While that
    /// check can't run, there is nothing to pick from.
    pub(super) fn offered(&self, schema: &FieldSchema<'_>, names: &Names) -> Option<Pairs> {
        if let Some(pairs) = setting(&self.settings.choices, names) {
            return Some(pairs[..].into());
        }
        if schema.from_list.pairs.is_some() || !schema.mentions(RuleKind::Choices) {
            return schema.from_list.pairs.clone();
        }
        if let Some(pairs) = self.offered.get(names.sent_field(), schema) {
            return Some(pairs.into());
        }
        // Outside the `when` of its `choices`, a field that is read takes any value.
        let always_holds =
            schema.own_rules().any(|rule| rule.kind() == RuleKind::Choices && !rule.is_conditional());
        let may_be_off = schema.mentions(RuleKind::Ignore) || schema.mentions(RuleKind::Forbidden);
        (always_holds || may_be_off).then(Pairs::default)
    }

    pub(super) fn boolean(
        &self,
        schema: &FieldSchema<'_>,
        names: &Names,
        asked: Option<Widget>,
        entries: &[Entry<'_>],
    ) -> Field {
        let read = |entry: &Entry<'_>| {
            let value = (!entry.is_blank()).then(|| self.settings.read::<bool>(entry.text)).flatten();
            value.or(schema.flags.flag.then_some(true))
        };
        let value = entries.iter().filter(|entry| entry.key.is_empty()).filter_map(read).max();
        // A box can't tell "no" from no answer. For a `flag`, the blank option would be a "yes".
        let is_picked = schema.value.is_optional() || matches!(asked, Some(Widget::Radios | Widget::Select));
        if is_picked && (!schema.flags.flag || asked == Some(Widget::Radios)) {
            let labelled = |(value, word): (&str, _)| choice(value, self.settings.word(word));
            let choices = [("true", &ANSWER_YES), ("false", &ANSWER_NO)].map(labelled);
            let value = value.map(|value| value.to_string()).unwrap_or_default();
            return self.pick_one(schema, asked, choices.into(), &value, true);
        }
        let mut field = Field { widget: Widget::Checkbox, ..typed("checkbox", "true") };
        field.set_if(value == Some(true), "checked");
        // Elsewhere a hidden `false` says nothing new, and might make a blank row count.
        let keeps_row = schema.in_optional && !schema.is_unread && value.is_some();
        let is_false_anyway = schema.in_optional && defaults_to_false(schema);
        let keeps_no = schema.value.is_optional() && value.is_some();
        if (schema.may_default() && !is_false_anyway) || schema.flags.patch || keeps_row || keeps_no {
            field.hidden = Some((names.name.clone(), "false"));
        }
        field
    }

    /// A select or radio buttons, if the value is one of a few.
    pub(super) fn select(
        &self,
        schema: &FieldSchema<'_>,
        names: &Names,
        asked: Option<Widget>,
        text: &str,
    ) -> Option<Field> {
        let choices = self.choices(schema, self.offered(schema, names))?;
        let has_default = schema.may_default() && !schema.in_optional && !schema.value.is_optional();
        let value = self.value_among(&choices, schema, text);
        let is_stale = reads_other_fields(schema)
            && self.drops_stale_picks(&choices)
            && !choices.iter().any(|choice| choice.value == value);
        Some(self.pick_one(schema, asked, choices, if is_stale { "" } else { &value }, !has_default))
    }

    /// Whether a pick that isn't among these choices goes, because the field that they come from has
    /// changed. It stays if their check may only have lacked its context.
    fn drops_stale_picks(&self, choices: &[Choice]) -> bool {
        self.is_redrawn && !(self.offered.is_partial && choices.is_empty())
    }

    fn pick_one(
        &self,
        schema: &FieldSchema<'_>,
        asked: Option<Widget>,
        mut choices: Vec<Choice>,
        value: &str,
        may_be_blank: bool,
    ) -> Field {
        let widget = asked.filter(|asked| *asked == Widget::Radios).unwrap_or(Widget::Select);
        let lacks_blank = !choices.iter().any(|choice| choice.value.is_empty());
        if widget == Widget::Select && (may_be_blank || value.is_empty()) && lacks_blank {
            choices.insert(0, choice("", String::new()));
        }
        // What was sent stays, for its issue to make sense.
        if !value.is_empty() && !choices.iter().any(|choice| choice.value == value) {
            choices.push(choice(value, value.into()));
        }
        // A radio button can't be unticked.
        if widget == Widget::Radios && schema.value.is_optional() && lacks_blank && !schema.flags.flag {
            choices.push(choice("", self.settings.word(&NO_ANSWER)));
        }
        // In a patch, a ticked "No answer" would clear a field that nobody has touched.
        let is_untouched = widget == Widget::Radios && value.is_empty() && schema.flags.patch;
        if let Some(picked) = choices.iter_mut().find(|choice| choice.value == value && !is_untouched) {
            picked.selected = true;
        }
        Field { value: value.into(), choices, ..Field::new(widget) }
    }

    /// A list of choices as checkboxes or a `<select multiple>`.
    ///
    /// Unless one of those or `choices` was asked for, there is none for a list whose items the
    /// boxes couldn't send back in the order of the page.
    pub(super) fn pick_several(
        &self,
        list: &FieldSchema<'_>,
        names: &Names,
        entries: &[Entry<'_>],
    ) -> Option<Field> {
        let (item, asked) = (list.item(), list.from_list.widget);
        let is_asked = matches!(asked, Some(Widget::Checkboxes | Widget::Select));
        let each = names.row("0", "0", String::new());
        let item_widget = setting(&self.settings.widgets, &each).copied().or(item.widget());
        let is_rows = item.value.is_optional() || list.value.length().is_some() || item_widget.is_some();
        if item.flags.secret || item.is_nested() || (is_rows && !is_asked) {
            return None;
        }
        let pairs = self.offered(&item, &each);
        let is_asked = is_asked || pairs.is_some();
        let mut choices = self.choices(&item, pairs)?;

        let rows = entries::rows(entries, &[]);
        let sent =
            rows.iter().filter_map(|row| entries::single(&row.entries)).filter(|entry| !entry.is_blank());
        let texts: Vec<String> = sent.map(|entry| self.settings.spell(&item, entry)).collect();
        let pieces = texts.iter().flat_map(|text| match list.separator() {
            Some(separator) => text.split(separator).filter(|piece| !piece.trim().is_empty()).collect(),
            None => vec![text.as_str()],
        });
        let mut picked: Vec<_> = pieces.map(|text| self.value_among(&choices, &item, text)).collect();
        let position = |value: &String| choices.iter().position(|choice| choice.value == *value);
        let follows_others = reads_other_fields(list) || reads_other_fields(&item);
        if follows_others && self.drops_stale_picks(&choices) {
            picked.retain(|value| position(value).is_some());
        }
        if list.value.is_set() {
            picked.sort_by_key(|value| position(value).unwrap_or(usize::MAX));
            picked.dedup();
        }
        let positions: Option<Vec<usize>> = picked.iter().map(position).collect();
        let is_in_order = positions.is_some_and(|all| all.is_sorted_by(|one, other| one < other));
        // Rows that the buttons have just put in order stay rows.
        let is_edited = self.is_redrawn && entries.iter().any(|entry| entry.key.len() > "[]".len());
        if !is_asked && (!is_in_order || is_edited) {
            return None;
        }
        tick(&mut choices, picked);

        let mut field =
            Field::new(asked.filter(|asked| *asked == Widget::Select).unwrap_or(Widget::Checkboxes));
        field.set_if(field.widget == Widget::Select, "multiple");
        field.set_if(field.widget == Widget::Select && list.is_required() && !choices.is_empty(), "required");
        let hidden = list.flags.patch.then(|| (format!("{}[]", names.name), ""));
        Some(Field { choices, hidden, is_dependent: follows_others && self.settings.is_for_script, ..field })
    }

    /// The pairs that are offered, or else the variants that the rules leave, or the values of a `one_of`.
    fn choices(&self, schema: &FieldSchema<'_>, offered: Option<Pairs>) -> Option<Vec<Choice>> {
        let settings = self.settings;
        if let Some(pairs) = offered {
            return Some(
                pairs.iter().map(|(value, label)| choice(value, settings.translate(label))).collect(),
            );
        }
        let lists = |kind| {
            schema.params(kind, "choices").filter_map(|list| match list {
                Param::List(items) => Some(items.iter().map(Param::to_string).collect::<Vec<_>>()),
                _ => None,
            })
        };
        let is_allowed = |name: &str| {
            let has = |list: Vec<String>| list.iter().any(|item| item == name);
            lists(RuleKind::OneOf).all(has) && !lists(RuleKind::NoneOf).any(has)
        };
        if schema.kind() == Kind::Choice || schema.is_external_enum() {
            let variants = schema.value.variants().iter().filter(|variant| is_allowed(variant.name()));
            return Some(variants.map(|v| choice(v.name(), settings.label(v.label(), v.ident()))).collect());
        }
        let is_number = matches!(schema.kind(), Kind::Integer | Kind::Number) && !schema.flags.cleaned;
        let listed = lists(RuleKind::OneOf).next().filter(|_| is_number || schema.is_plain_text())?;
        let spelled = |text: &String| {
            let value = settings.spell(schema, Entry { key: &[], text, is_default: true });
            choice(&value, settings.translate(&value))
        };
        Some(listed.iter().filter(|text| is_allowed(text)).map(spelled).collect())
    }

    /// The value of the choice that the parser takes this text for, or else the text.
    fn value_among(&self, choices: &[Choice], schema: &FieldSchema<'_>, text: &str) -> String {
        let trim = |text: &str| if schema.keeps_blank() { text } else { invisible::trim(text) }.to_owned();
        let text = trim(text);
        let cleaned = if text.is_empty() { String::new() } else { trim(&schema.clean(&text)) };
        if schema.kind() == Kind::Choice || schema.is_external_enum() {
            return variant(schema.value.variants(), &cleaned).map_or(text, |variant| variant.name().into());
        }
        let integer = |text: &str| self.settings.read::<i128>(text);
        let fraction = |text: &str| self.settings.read::<f64>(text);
        let boolean = |text: &str| self.settings.read::<bool>(text);
        let is_same_value = |choice: &&Choice| match schema.kind() {
            _ if schema.flags.unlocalized || schema.value.format() == "custom" => false,
            Kind::Bool => boolean(&cleaned).is_some_and(|sent| boolean(&choice.value) == Some(sent)),
            Kind::Integer => integer(&cleaned).is_some_and(|sent| integer(&choice.value) == Some(sent)),
            // A float tells all numbers of up to 15 digits apart.
            Kind::Number if cleaned.len().max(choice.value.len()) <= 15 => {
                fraction(&cleaned).is_some_and(|sent| fraction(&choice.value) == Some(sent))
            }
            _ => false,
        };
        let same = choices.iter().find(|choice| choice.value == cleaned);
        same.or_else(|| choices.iter().find(is_same_value)).map_or(text, |choice| choice.value.clone())
    }
}

/// The variant of an externally tagged enum that is the only one with values. `format` writes no
/// name beside them.
pub(super) fn variant_with_values<'d>(schema: &FieldSchema<'d>, entries: &[Entry<'_>]) -> Option<&'d str> {
    let only = |entries: &[&Entry<'_>]| {
        let is_sent = |variant: &&Variant| {
            let mut names = variant.aliases().iter().copied().chain([variant.name()]);
            names.any(|name| entries.iter().any(|entry| entry.under(name).is_some()))
        };
        let mut sent = schema.value.variants().iter().filter(is_sent);
        sent.next().filter(|_| sent.next().is_none()).map(Variant::name)
    };
    let is_filled = |entry: &&Entry<'_>| !entry.is_blank() && entry.text != "false";
    let (filled, all): (Vec<_>, Vec<_>) =
        (entries.iter().filter(is_filled).collect(), entries.iter().collect());
    // A page sends the enum's own key too, and blanks for every variant.
    only(&filled).or_else(|| only(&all).filter(|_| entries::single(entries).is_none()))
}

/// The variant with this name, or else with this alias, or else the only one that has it in another
/// spelling. That is the order in which the parser tries them.
fn variant<'d>(variants: &'d [Variant], text: &str) -> Option<&'d Variant> {
    let named = variants.iter().find(|variant| variant.name() == text);
    named.or_else(|| variants.iter().find(|variant| variant.aliases().contains(&text))).or_else(|| {
        let mut like = variants.iter().filter(|v| choose(text, std::slice::from_ref(v.choice())).is_ok());
        like.next().filter(|_| like.next().is_none())
    })
}

/// Ticks the picked values, so that a browser sends all of them back in their order: they trade
/// places among themselves, and a repeated or unknown one gets a box of its own at the end.
fn tick(choices: &mut Vec<Choice>, picked: Vec<String>) {
    let label = |value: &String| {
        choices.iter().find(|choice| choice.value == *value).map_or(value, |choice| &choice.label).clone()
    };
    let ticked: Vec<_> =
        picked.iter().map(|value| Choice { selected: true, ..choice(value, label(value)) }).collect();
    let mut ticked = ticked.into_iter();
    for place in choices.iter_mut().filter(|choice| picked.contains(&choice.value)) {
        if let Some(next) = ticked.next() {
            *place = next;
        }
    }
    choices.extend(ticked);
}

pub(super) fn reads_other_fields(schema: &FieldSchema<'_>) -> bool {
    let mut checks = schema.own_rules().filter(|rule| rule.kind() == RuleKind::Choices);
    checks.any(|rule| rule.is_conditional() || rule.params().get("reads_fields") == Some(&Param::Bool(true)))
}

fn defaults_to_false(schema: &FieldSchema<'_>) -> bool {
    let default = schema.field.and_then(|field| field.default_form());
    default.is_some_and(|default| default.get("") == Some("false")) && !schema.mentions(RuleKind::Default)
}

fn choice(value: &str, label: String) -> Choice {
    Choice { value: value.into(), label, selected: false }
}
