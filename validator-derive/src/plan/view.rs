//! A view is its model with some fields dropped or changed, and is emitted like any schema.

use std::cell::RefCell;

use proc_macro2::Ident;
use syn::{GenericParam, Generics};

use crate::gather::Gather;
use crate::mistakes::Mistakes;
use crate::model::{Check, Condition, Field, Merge, Operand, Record, Rule, Schema, Shape, Test, View};
use crate::tokens::{self, name};

pub(crate) fn narrow(model: &Schema, view: &View, mistakes: &Mistakes) -> Schema {
    let mut schema = model.clone();
    (schema.ident, schema.views) = (view.ident.clone(), Vec::new());
    // A trait that the view derives in the usual way is left to that derive.
    schema.deserialize = schema.deserialize.filter(|_| !view.derives("Deserialize"));
    schema.utoipa = schema.utoipa.filter(|_| !view.derives("ToSchema") && !view.derives("IntoParams"));
    let (Shape::Struct(whole), Shape::Struct(record)) = (&model.shape, &mut schema.shape) else {
        return schema;
    };
    let lists = |names: &[Ident], ident: &Ident| names.iter().any(|listed| name(listed) == name(ident));
    let keeps =
        |ident: &Ident| view.pick.as_ref().map_or(!lists(&view.omit, ident), |pick| lists(pick, ident));
    (record.is_patch, record.is_deep) = (view.is_partial, view.is_deep);
    record.fields.retain(|field| keeps(&field.ident));
    record.skipped.retain(|field| keeps(&field.ident) && !view.is_partial);
    let losses = Losses { whole, view, keeps: &keeps, mistakes, reported: RefCell::default() };
    record.rules.retain(|rule| losses.keeps_rule(rule));
    record.fields.iter_mut().for_each(|field| losses.narrow_field(field));
    for required in &view.require {
        let Some(position) = record.position(required) else {
            mistakes.at(required, format!("this view has no field `{}` to require", name(required)));
            continue;
        };
        let field = &mut record.fields[position];
        if tokens::option_of(&field.ty).is_none() && tokens::is_primitive(&field.ty) {
            mistakes.at(required, format!("`require` needs an `Option`, and `{}` isn't one", name(required)));
            continue;
        }
        (field.is_unwrapped, field.default, field.inherits_default) = (true, None, false);
        let field = field.clone();
        record
            .rules
            .retain(|rule| !(rule.is_on(&field) && matches!(rule.test, Test::Default(_) | Test::Ignore)));
    }
    mark_unwrapped(record);
    if view.is_deep {
        mark_merged(record, &model.generics);
    }
    if !uses_context(record) {
        let passed: Vec<&Field> = record.fields.iter().filter(|field| may_need_context(field)).gather();
        // Asking a type what it needs can't be done for a parameter, and cycles for the view itself.
        let is_view = |ident: &Ident| model.views.iter().any(|view| view.ident == *ident);
        schema.passes_context = model.generics.params.is_empty()
            && !passed.iter().any(|field| tokens::mentions(field.raw(), &is_view));
        if passed.is_empty() {
            schema.context.clear();
        }
    }
    schema.generics = used_generics(&model.generics, record);
    let is_lost = |name: &Ident| {
        let has = |generics: &Generics| generics.type_params().any(|param| param.ident == *name);
        has(&model.generics) && !has(&schema.generics)
    };
    schema.serde_bounds.retain(|bound| !tokens::mentions(bound, &is_lost));
    schema
}

/// Decides which fields of a deep patch are merged. Their async checks need the merged value.
fn mark_merged(record: &mut Record, generics: &Generics) {
    for field in record.fields.iter_mut().filter(|field| field.may_have_members()) {
        let is_map = tokens::is_map(tokens::option_of(&field.ty).unwrap_or(&field.ty));
        field.merge = match is_map || tokens::is_generic(generics, &field.ty) {
            _ if field.options.format_with.is_some() => continue,
            true => Merge::Always,
            false => Merge::IfMembers(field.ty.clone()),
        };
        record.rules.retain(|rule| !(rule.is_on(field) && rule.is_async()));
    }
}

/// Tells checks which of their fields have lost their `Option`. A conversion and its field's own
/// rules read the raw value, which hasn't.
fn mark_unwrapped(record: &mut Record) {
    let unwrapped: Vec<Field> = record.fields.iter().filter(|field| field.is_unwrapped).cloned().gather();
    let mark = |check: &mut Check, raw: Option<&Ident>| {
        for binding in &mut check.bindings {
            if let Operand::FieldPath(place) = &binding.operand {
                let is_raw = |field: &Field| field.convert.is_some() && raw == Some(&field.ident);
                binding.is_unwrapped =
                    unwrapped.iter().any(|field| name(&field.ident) == place.spelled() && !is_raw(field));
            }
        }
    };
    for rule in &mut record.rules {
        let raw = rule.carrier.clone().filter(|_| rule.is_own());
        rule.reading_check().into_iter().for_each(|check| mark(check, raw.as_ref()));
    }
    for condition in &mut record.conditions {
        if let Condition::Holds(check) = condition {
            mark(check, None);
        }
    }
    for field in &mut record.fields {
        field.default.iter_mut().for_each(|default| mark(&mut default.value, None));
        field.convert.iter_mut().for_each(|(_, check)| mark(check, Some(&field.ident)));
    }
}

/// Works out which rules and defaults can't stay in a view, since they read a field that it leaves out.
struct Losses<'a> {
    whole: &'a Record,
    view: &'a View,
    keeps: &'a dyn Fn(&Ident) -> bool,
    mistakes: &'a Mistakes,
    /// The fields whose loss has been reported.
    reported: RefCell<Vec<String>>,
}

impl Losses<'_> {
    fn lost(&self, positions: &[usize]) -> Vec<String> {
        let idents = positions.iter().map(|position| &self.whole.fields[*position].ident);
        idents.filter(|ident| !(self.keeps)(ident)).map(|ident| format!("`{}`", name(ident))).gather()
    }

    /// Points at the `omit` that names a lost field, or else at the view.
    fn report(&self, what: &str, lost: &[String], remedy: &str) {
        if lost.iter().all(|field| self.reported.borrow().contains(field)) {
            return;
        }
        self.reported.borrow_mut().extend_from_slice(lost);
        let omitted = self.view.omit.iter().find(|ident| lost.contains(&format!("`{}`", name(ident))));
        let message = format!(
            "the view `{}` leaves out {}, which {what} needs; {remedy}",
            self.view.ident,
            lost.join(" and ")
        );
        self.mistakes.at(omitted.unwrap_or(&self.view.ident), message);
    }

    fn keeps_rule(&self, rule: &Rule) -> bool {
        let involved = self.whole.involved_in(rule);
        let lost = self.lost(&involved);
        // In a patch, the rules that read other fields run in `apply`.
        if self.view.is_partial || (lost.len() == involved.len() && !lost.is_empty()) {
            return rule.is_alone() && lost.is_empty();
        }
        let remedy = "keep it, or add `relaxed` to the view to drop the rule";
        match &rule.carrier {
            _ if self.view.is_relaxed => {}
            _ if rule.is_whole() => self.mistakes.at(&self.view.ident, format!(
                "the struct's `refine` takes a whole value, which the view `{}` isn't; let the check name its fields, or add `relaxed` to the view to drop it",
                self.view.ident,
            )),
            _ if lost.is_empty() => {}
            Some(carrier) => self.report(&format!("a rule of `{}`", name(carrier)), &lost, remedy),
            None => self.report("a rule of the struct", &lost, remedy),
        }
        lost.is_empty() && !rule.is_whole()
    }

    fn narrow_field(&self, field: &mut Field) {
        let what = |part: &str| format!("the {part} of `{}`", name(&field.ident));
        let default = field.default.iter().flat_map(|default| default.value.places());
        let lost = self.lost(&self.whole.positions(default.map(|place| &place.root)));
        if !lost.is_empty() && !self.view.is_relaxed && !self.view.is_partial {
            self.report(&what("default"), &lost, "keep it, or add `relaxed` to the view to drop the default");
        }
        let sources = self.whole.converted_from(field);
        let unconvertible = self.lost(&sources);
        if !unconvertible.is_empty() {
            self.report(&what("conversion"), &unconvertible, "keep it, or leave out both");
        }
        // A field that a deep patch removes gets its default, unless that needs the stored fields.
        let is_alone = field.default.iter().all(|default| default.value.places().next().is_none());
        if !lost.is_empty() || (self.view.is_partial && !(self.view.is_deep && is_alone)) {
            (field.default, field.inherits_default) = (None, false);
        }
        if let Some((_, check)) = field.convert.as_mut().filter(|_| !unconvertible.is_empty()) {
            *check = Check::refused(check.span);
        }
    }
}

fn may_need_context(field: &Field) -> bool {
    !tokens::is_primitive(field.raw()) && !field.options.is_hooked()
}

fn uses_context(record: &Record) -> bool {
    let in_field = |field: &Field| {
        let mut checks = field
            .default
            .iter()
            .map(|default| &default.value)
            .chain(field.convert.iter().map(|(_, check)| check));
        checks.any(Check::has_context)
    };
    let in_rule = |rule: &Rule| {
        let mut conditions = rule.branches().map(|(condition, _)| &record.conditions[condition]);
        rule.checks().iter().any(|check| check.has_context())
            || conditions.any(|condition| matches!(condition, Condition::Holds(check) if check.has_context()))
    };
    record.fields.iter().any(in_field) || record.rules.iter().any(in_rule)
}

/// The parameters that the remaining fields use, since a struct can't have others.
fn used_generics(all: &Generics, record: &Record) -> Generics {
    let ident = |param: &GenericParam| match param {
        GenericParam::Type(param) => param.ident.clone(),
        GenericParam::Const(param) => param.ident.clone(),
        GenericParam::Lifetime(param) => param.lifetime.ident.clone(),
    };
    let is_used = |param: &Ident| {
        record
            .fields
            .iter()
            .chain(&record.skipped)
            .any(|field| tokens::mentions(&field.ty, &|name| name == param))
    };
    let unused: Vec<Ident> = all.params.iter().map(ident).filter(|param| !is_used(param)).gather();
    let mut generics = all.clone();
    generics.params = all.params.iter().filter(|param| !unused.contains(&ident(param))).cloned().gather();
    if let Some(clause) = &mut generics.where_clause {
        let predicates = clause
            .predicates
            .iter()
            .filter(|predicate| !tokens::mentions(predicate, &|name| unused.contains(name)));
        clause.predicates = predicates.cloned().gather();
    }
    generics
}
