//! What the schema says about one place in a form, with all that it inherits.

use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts, Inside, RuleFacts};
use crate::describe::{Field, Rule};
use crate::{Description, Kind, Param};

#[derive(Clone)]
pub(super) struct Site<'d> {
    pub(super) value: &'d Description,
    /// An item has none.
    pub(super) field: Option<&'d Field>,
    /// The field's or item's, then those of its newtypes.
    specs: Vec<&'static Spec>,
    flags: u32,
    /// The rules about it or something inside it, with what is left of their targets.
    rules: Vec<(&'d Rule, &'d [Inside])>,
    /// The server may not read it, so that anything can be sent.
    pub(super) is_unread: bool,
    /// It lies in a row or group that can be left blank as a whole.
    pub(super) in_optional: bool,
    /// It lies in a group that has a default.
    in_default: bool,
}

impl<'d> Site<'d> {
    pub(super) fn root(value: &'d Description) -> Self {
        let outside = Self {
            value,
            field: None,
            specs: Vec::new(),
            flags: 0,
            rules: Vec::new(),
            is_unread: false,
            in_optional: false,
            in_default: false,
        };
        outside.entered()
    }

    /// Takes in what the specs and the value's own type say.
    fn entered(mut self) -> Self {
        self.specs.extend(self.value.wrappers().iter().map(|wrapper| wrapper.spec()));
        self.rules.extend(self.value.rules().iter().map(|rule| (rule, &rule.steps()[..])));
        for (_, target) in &mut self.rules {
            while let [Inside::Field(spec), rest @ ..] = target {
                if !spec.has(Spec::UNNAMED) || spec.has(Spec::FLATTEN) {
                    break;
                }
                *target = rest;
            }
        }
        self.flags = self.specs.iter().fold(self.flags, |flags, spec| flags | spec.flags);
        self.is_unread |= self.mentions("ignore");
        self
    }

    fn inside(&self, value: &'d Description, kept: u32, leads: impl Fn(&Inside) -> bool) -> Self {
        let follow = |(rule, target): &(&'d Rule, &'d [Inside])| {
            target.split_first().filter(|(step, _)| leads(step)).map(|(_, rest)| (*rule, rest))
        };
        Self {
            value,
            field: None,
            specs: Vec::new(),
            flags: self.flags & kept,
            rules: self.rules.iter().filter_map(follow).collect(),
            is_unread: self.is_unread,
            in_optional: self.in_optional || self.value.is_optional() || self.has(Spec::PATCH),
            in_default: self.may_default(),
        }
    }

    pub(super) fn member(&self, field: &'d Field) -> Self {
        let is_it = |step: &Inside| matches!(step, Inside::Field(spec) if spec.ident == field.spec().ident);
        let mut site = self.inside(field.value(), Spec::VERBATIM | Spec::SECRET | Spec::UNLOCALIZED, is_it);
        site.field = Some(field);
        site.specs.push(field.spec());
        site.rules.extend(field.rules().iter().map(|rule| (rule, &rule.steps()[..])));
        site.entered()
    }

    /// An item of a list or a value of a map. What is inside any JSON value is any value too.
    pub(super) fn item(&self) -> Self {
        let dropped = Spec::SPLIT | Spec::FLATTEN | Spec::DEFAULT | Spec::PATCH;
        let value = self.value.item().unwrap_or(self.value);
        let mut site = self.inside(value, !dropped, |step| matches!(step, Inside::Each));
        site.specs.extend(self.specs.iter().find_map(|spec| spec.each));
        (site.in_optional, site.in_default) = (true, false);
        site.entered()
    }

    /// What a variant holds. Its inputs are sent even if another variant is picked.
    pub(super) fn variant(&self, value: &'d Description) -> Self {
        let mut site = self.inside(value, !0, |_| false);
        (site.field, site.is_unread, site.in_optional) = (self.field, true, true);
        site.entered()
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        let facts = |site: &Self| {
            let (value, spec) = (site.value, site.field.map(|field| std::ptr::from_ref(field.spec())));
            (value.kind(), value.id(), value.format(), value.is_optional(), site.flags, spec)
        };
        facts(self) == facts(other)
    }

    pub(super) fn kind(&self) -> Kind {
        self.value.kind()
    }

    pub(super) fn has(&self, flags: u32) -> bool {
        self.flags & flags != 0
    }

    pub(super) fn separator(&self) -> Option<&'static str> {
        self.specs.iter().find_map(|spec| spec.split)
    }

    fn own_rules(&self, name: &str) -> impl Iterator<Item = &'d Rule> {
        let own = self.rules.iter().filter(move |(rule, target)| target.is_empty() && rule.name() == name);
        own.map(|(rule, _)| *rule)
    }

    /// Whether it has this rule, if only in some cases.
    pub(super) fn mentions(&self, name: &str) -> bool {
        self.own_rules(name).next().is_some()
    }

    /// The rules of this name that hold whatever else is sent.
    pub(super) fn rules(&self, name: &str) -> impl Iterator<Item = &'d Rule> {
        self.own_rules(name).filter(|rule| !self.is_unread && !rule.is_conditional())
    }

    pub(super) fn params(&self, rule: &str, name: &str) -> impl Iterator<Item = &'d Param> {
        self.rules(rule).filter_map(move |rule| rule.params().get(name))
    }

    /// The least and the greatest length, over the rules whose unit passes.
    pub(super) fn lengths(&self, fits: impl Fn(Option<&str>) -> bool) -> (usize, Option<usize>) {
        let (mut min, mut max) = (self.value.length().unwrap_or(0), self.value.length());
        for params in self.rules("length").map(Rule::params) {
            let size = |name| usize::try_from(params.get("equal").or(params.get(name))?.as_i64()?).ok();
            if fits(params.get("unit").and_then(Param::as_str)) {
                min = min.max(size("min").unwrap_or(0));
                max = max.into_iter().chain(size("max")).min();
            }
        }
        (min, max)
    }

    /// Whether leaving it out may give a default, its own or that of a group around it.
    pub(super) fn may_default(&self) -> bool {
        self.in_default || self.has(Spec::DEFAULT) || self.mentions("default")
    }

    /// Whether an empty input is an empty text, not an absent one.
    pub(super) fn keeps_blank(&self) -> bool {
        self.has(Spec::ANY_VERBATIM) && matches!(self.kind(), Kind::Text | Kind::Any)
    }

    /// Whether the server refuses every form in which it is empty.
    pub(super) fn is_required(&self) -> bool {
        let may_be_absent = self.value.is_optional() || self.in_optional || self.has(Spec::PATCH);
        if may_be_absent || self.is_unread || self.may_default() {
            return false;
        }
        match self.kind() {
            Kind::Bool => self.rules("accepted").next().is_some(),
            Kind::List => self.lengths(|_| true).0 > 0,
            _ if self.keeps_blank() => self.is_plain_text() && self.lengths(|_| true).0 > 0,
            kind => kind != Kind::Any,
        }
    }

    /// Whether rules see the very characters that were typed, apart from trimming.
    pub(super) fn is_plain_text(&self) -> bool {
        self.kind() == Kind::Text && self.value.format().is_empty() && !self.has(Spec::CLEANS)
    }
}
