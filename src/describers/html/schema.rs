//! What the schema says about one field or row of a form, with all that it inherits.

use super::Widget;
use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts, Inside, RuleFacts, RuleKind, WidgetKind};
use crate::describe::{Field, Rule};
use crate::{Description, Kind, Param};

#[derive(Clone)]
pub(super) struct FieldSchema<'d> {
    pub(super) value: &'d Description,
    /// The item of a list or map has none.
    pub(super) field: Option<&'d Field>,
    /// The spec of the nearest named field, by which its `choices` are found.
    pub(super) named_spec: Option<&'static Spec>,
    /// The field's or item's, then those of its newtypes.
    specs: Vec<&'static Spec>,
    pub(super) flags: Flags,
    /// The rules about it or something inside it, with what is left of their targets.
    rules: Vec<(&'d Rule, &'d [Inside])>,
    /// The server may not read it, so that anything can be sent.
    pub(super) is_unread: bool,
    /// It lies in a row or group that can be left blank as a whole.
    pub(super) in_optional: bool,
    /// It lies in a group that has a default.
    in_default: bool,
    /// It lies in a group that a deep patch merges member by member.
    in_merge: bool,
    /// For an item, the widget and the choices that its list was given.
    pub(super) from_list: FromList,
}

#[derive(Clone, Default)]
pub(super) struct FromList {
    pub(super) widget: Option<Widget>,
    pub(super) pairs: Option<super::choices::Pairs>,
}

/// The attributes that change how a text is read, from the field and all that is around it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Flags {
    verbatim: bool,
    /// A struct's `verbatim`, which doesn't reach into the structs inside it.
    shallow_verbatim: bool,
    pub(super) secret: bool,
    pub(super) unlocalized: bool,
    pub(super) cleaned: bool,
    pub(super) date_format: bool,
    pub(super) symbols: bool,
    pub(super) flag: bool,
    pub(super) json: bool,
    pub(super) default: bool,
    pub(super) patch: bool,
}

impl Flags {
    fn add(&mut self, spec: &Spec) {
        self.verbatim |= spec.is_verbatim();
        self.shallow_verbatim |= spec.is_shallow_verbatim();
        self.secret |= spec.is_secret();
        self.unlocalized |= spec.is_unlocalized();
        self.cleaned |= spec.is_cleaned();
        self.date_format |= spec.has_date_format();
        self.symbols |= spec.has_symbols();
        self.flag |= spec.is_flag();
        self.json |= spec.is_json();
        self.default |= spec.has_default();
        self.patch |= spec.is_patch();
    }

    pub(super) fn is_verbatim(self) -> bool {
        self.verbatim || self.shallow_verbatim
    }
}

impl<'d> FieldSchema<'d> {
    pub(super) fn root(value: &'d Description) -> Self {
        let outside = Self {
            value,
            field: None,
            named_spec: None,
            specs: Vec::new(),
            flags: Flags::default(),
            rules: Vec::new(),
            is_unread: false,
            in_optional: false,
            in_default: false,
            in_merge: false,
            from_list: FromList::default(),
        };
        outside.entered()
    }

    /// Takes in what the specs and the value's own type say.
    fn entered(mut self) -> Self {
        self.specs.extend(self.value.wrappers().iter().map(|wrapper| wrapper.spec()));
        self.rules.extend(self.value.rules().iter().map(|rule| (rule, rule.steps())));
        for (_, target) in &mut self.rules {
            while let [Inside::Field(spec), rest @ ..] = target {
                if !spec.is_unnamed() || spec.is_flattened() {
                    break;
                }
                *target = rest;
            }
        }
        self.specs.iter().for_each(|spec| self.flags.add(spec));
        self.is_unread |= self.mentions(RuleKind::Ignore);
        self
    }

    /// A value inside this one, with the rules whose targets lead there.
    fn inside(&self, value: &'d Description, flags: Flags, leads: impl Fn(&Inside) -> bool) -> Self {
        let follow = |(rule, target): &(&'d Rule, &'d [Inside])| {
            target.split_first().filter(|(step, _)| leads(step)).map(|(_, rest)| (*rule, rest))
        };
        Self {
            value,
            field: None,
            named_spec: self.named_spec,
            specs: Vec::new(),
            flags,
            rules: self.rules.iter().filter_map(follow).collect(),
            is_unread: self.is_unread,
            in_optional: self.in_optional || self.value.is_optional() || self.flags.patch,
            in_default: self.may_default(),
            in_merge: self.merges(),
            from_list: FromList::default(),
        }
    }

    pub(super) fn member(&self, field: &'d Field) -> Self {
        let Flags { verbatim, secret, unlocalized, .. } = self.flags;
        self.field_with(
            field,
            Flags { verbatim, secret, unlocalized, patch: self.merges(), ..Flags::default() },
        )
    }

    /// An element of a tuple, which inherits what the item of a list does.
    pub(super) fn element(&self, element: &'d Field) -> Self {
        let flags = Flags { default: false, patch: false, ..self.flags };
        Self { named_spec: self.named_spec, ..self.field_with(element, flags) }
    }

    fn field_with(&self, field: &'d Field, flags: Flags) -> Self {
        let is_it = |step: &Inside| matches!(step, Inside::Field(spec) if spec.ident == field.spec().ident);
        let mut member = self.inside(field.value(), flags, is_it);
        (member.field, member.named_spec) = (Some(field), Some(field.spec()));
        member.specs.push(field.spec());
        member.rules.extend(field.rules().iter().map(|rule| (rule, rule.steps())));
        member.entered()
    }

    /// An item of a list or a value of a map. What is inside any JSON value is any value too.
    pub(super) fn item(&self) -> Self {
        let value = self.value.item().unwrap_or(self.value);
        let flags = Flags { default: false, patch: false, ..self.flags };
        let mut item = self.inside(value, flags, |step| matches!(step, Inside::Each));
        item.specs.extend(self.specs.iter().find_map(|spec| spec.each));
        (item.in_optional, item.in_default) = (true, false);
        item.from_list = self.from_list.clone();
        item.entered()
    }

    /// What a variant holds. Its inputs are sent even if another variant is picked.
    pub(super) fn variant(&self, value: &'d Description) -> Self {
        let mut variant = self.inside(value, self.flags, |_| false);
        (variant.field, variant.is_unread, variant.in_optional) = (self.field, true, true);
        variant.entered()
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        let facts = |schema: &Self| {
            let (value, spec) = (schema.value, schema.field.map(|field| std::ptr::from_ref(field.spec())));
            // A list has no id of its own, nor has the content of a variant that is tagged externally.
            let first = value.fields().first().map(|field| std::ptr::from_ref(field.spec()));
            let inside = (value.item().map(Description::id), first);
            (value.kind(), value.id(), inside, value.format(), value.is_optional(), schema.flags, spec)
        };
        facts(self) == facts(other)
    }

    pub(super) fn has_spec(&self, spec: &Spec) -> bool {
        self.specs.iter().any(|own| std::ptr::eq(*own, spec))
    }

    pub(super) fn kind(&self) -> Kind {
        self.value.kind()
    }

    /// Whether each member of it is a patch of its own.
    fn merges(&self) -> bool {
        (self.in_merge || self.specs.iter().any(|spec| spec.is_merged()))
            && matches!(self.kind(), Kind::Struct | Kind::Map)
    }

    /// Whether it is an enum whose variant is picked by a key, or by its own value.
    pub(super) fn is_external_enum(&self) -> bool {
        self.kind() == Kind::Untagged && self.value.format() == "external"
    }

    /// Whether it takes several inputs.
    pub(super) fn is_nested(&self) -> bool {
        matches!(self.kind(), Kind::List | Kind::Map | Kind::Struct | Kind::Tagged)
    }

    pub(super) fn is_item(&self) -> bool {
        self.field.is_none() && self.in_optional
    }

    pub(super) fn is_tuple(&self) -> bool {
        self.kind() == Kind::List && !self.value.fields().is_empty()
    }

    /// Whether its own `Deserialize` reads it, so that nothing is known of the text that it takes.
    pub(super) fn is_serde(&self) -> bool {
        matches!(self.value.format(), "serde" | "serde-with")
    }

    pub(super) fn separator(&self) -> Option<&'static str> {
        self.specs.iter().find_map(|spec| spec.split)
    }

    /// A text as the field's `lowercase`, `clean` and the like leave it.
    pub(super) fn clean(&self, text: &str) -> String {
        let cleaners = self.specs.iter().flat_map(|spec| spec.cleaners);
        cleaners.fold(text.into(), |text, clean| clean(&text))
    }

    /// The widget that an attribute asks for.
    pub(super) fn widget(&self) -> Option<Widget> {
        let own = self.specs.iter().find_map(|spec| spec.widget).map(|widget| match widget {
            WidgetKind::Radios => Widget::Radios,
            WidgetKind::Select => Widget::Select,
            WidgetKind::Checkboxes => Widget::Checkboxes,
            WidgetKind::Textarea => Widget::Textarea,
            WidgetKind::Hidden => Widget::Hidden,
        });
        own.or(self.from_list.widget)
    }

    /// The rules about the value itself, including those that hold only in some cases.
    pub(super) fn own_rules(&self) -> impl Iterator<Item = &'d Rule> {
        self.rules.iter().filter(|(_, target)| target.is_empty()).map(|(rule, _)| *rule)
    }

    /// Whether it has this rule, if only in some cases.
    pub(super) fn mentions(&self, kind: RuleKind) -> bool {
        self.own_rules().any(|rule| rule.kind() == kind)
    }

    /// The rules of this kind that hold whatever else is sent.
    pub(super) fn rules(&self, kind: RuleKind) -> impl Iterator<Item = &'d Rule> {
        self.own_rules().filter(move |rule| rule.kind() == kind && !self.is_unread && !rule.is_conditional())
    }

    pub(super) fn params(&self, kind: RuleKind, name: &str) -> impl Iterator<Item = &'d Param> {
        self.rules(kind).filter_map(move |rule| rule.params().get(name))
    }

    /// The least and the greatest length, over the rules whose unit passes.
    pub(super) fn lengths(&self, fits: impl Fn(Option<&str>) -> bool) -> (usize, Option<usize>) {
        let (mut min, mut max) = (self.value.length().unwrap_or(0), self.value.length());
        for rule in self.rules(RuleKind::Length) {
            if fits(rule.params().get("unit").and_then(Param::as_str)) {
                min = min.max(length(rule, "min").unwrap_or(0));
                max = max.into_iter().chain(length(rule, "max")).min();
            }
        }
        // A grapheme is at least one unit of any kind, but may be any number of them.
        let graphemes = self.rules(RuleKind::Graphemes).filter_map(|rule| length(rule, "min"));
        (graphemes.fold(min, usize::max), max)
    }

    /// How many rows a list may have whenever the server reads it.
    pub(super) fn most_rows(&self) -> usize {
        let rules = self.own_rules().filter(|rule| rule.kind() == RuleKind::Length && !rule.is_conditional());
        rules.filter_map(|rule| length(rule, "max")).chain(self.value.length()).min().unwrap_or(usize::MAX)
    }

    /// Whether leaving it out may give a default, its own or that of a group around it.
    pub(super) fn may_default(&self) -> bool {
        self.in_default || self.flags.default || self.mentions(RuleKind::Default)
    }

    /// Whether an empty input is an empty text, not an absent one.
    pub(super) fn keeps_blank(&self) -> bool {
        self.flags.is_verbatim() && matches!(self.kind(), Kind::Text | Kind::Any)
    }

    /// Whether the server refuses every form in which it is empty.
    pub(super) fn is_required(&self) -> bool {
        let may_be_absent = self.value.is_optional() || self.in_optional || self.flags.patch;
        if may_be_absent || self.is_unread || self.may_default() {
            return false;
        }
        match self.kind() {
            Kind::Bool => self.rules(RuleKind::Accepted).next().is_some(),
            Kind::List => self.lengths(|_| true).0 > 0,
            _ if self.keeps_blank() => self.is_plain_text() && self.lengths(|_| true).0 > 0,
            // The values of a variant pick it too.
            _ if self.is_external_enum() => false,
            // A missing struct or map is read as an empty one.
            kind => !matches!(kind, Kind::Any | Kind::Struct | Kind::Map),
        }
    }

    /// Whether rules see the very characters that were typed, apart from trimming.
    pub(super) fn is_plain_text(&self) -> bool {
        self.kind() == Kind::Text && self.value.format().is_empty() && !self.flags.cleaned
    }
}

fn length(rule: &Rule, bound: &str) -> Option<usize> {
    usize::try_from(rule.params().get("equal").or(rule.params().get(bound))?.as_i64()?).ok()
}
