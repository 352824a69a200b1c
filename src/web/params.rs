//! A route's parameters and a request's headers, as inputs.
#![cfg_attr(
    not(any(feature = "axum", feature = "actix")),
    allow(dead_code, reason = "only extractors read these")
)]

use std::collections::HashSet;

use formwork_core::private::describe::DescriptionFacts;
use formwork_core::private::input::{self, Dialect, Index};
use formwork_core::private::key;

use crate::describe::Variant;
use crate::{Description, Errors, Input, Issue, Kind};

/// Programs write these values, so no locale applies. They have no unknown names, since a schema
/// takes only some of a request's headers, or of the parameters of nested routes.
const PATH: Dialect = Dialect { splits_at_commas: false, ..HEADERS };
const HEADERS: Dialect = Dialect { missing_is_false: true, ..Dialect::VARIABLES };

/// Stands for a value that isn't UTF-8. A field gives the same `invalid_text` for a NUL.
const UNREADABLE: &str = "\0";

pub(crate) struct Params {
    pairs: Vec<(String, String)>,
    dialect: Dialect,
    /// The route's names, if the schema has none: it is one value, or a tuple of them.
    route_names: Vec<String>,
}

impl Params {
    /// A route's parameters, in order and percent-decoded. A value is `None` if it isn't UTF-8.
    pub(super) fn of_path(sent: Vec<(String, Option<String>)>, schema: &Description) -> Result<Self, Issue> {
        let (is_named, is_list) = (has_names(schema), schema.kind() == Kind::List);
        if !is_named && !is_list && sent.len() > 1 {
            let failure =
                format!("`ValidPath` of one value can't take the route's {} parameters", sent.len());
            return Err(Issue::internal(failure));
        }
        let mut params = Self { pairs: Vec::new(), dialect: PATH, route_names: Vec::new() };
        for (position, (name, value)) in sent.into_iter().enumerate() {
            let key = match (is_named, is_list) {
                (true, _) => bracketed(&name),
                (false, true) => bracketed(&position.to_string()),
                (false, false) => String::new(),
            };
            params.pairs.push((key, value.unwrap_or_else(|| UNREADABLE.into())));
            params.route_names.extend((!is_named).then_some(name));
        }
        Ok(params)
    }

    /// The headers that the schema names. `sent` has their names in lower case.
    pub(super) fn of_headers<'a>(
        sent: impl Iterator<Item = (&'a str, &'a [u8])>,
        schema: &Description,
    ) -> Self {
        let mut names = Names::default();
        names.gather(schema);
        let mut pairs = Vec::new();
        for (header, value) in sent {
            let value = str::from_utf8(value).unwrap_or(UNREADABLE);
            let mut fields: Vec<&str> =
                names.fields.iter().copied().filter(|field| is_header_of(field, header)).collect();
            if fields.is_empty() && names.takes_others {
                fields.push(header);
            }
            pairs.extend(fields.into_iter().map(|field| (bracketed(field), value.into())));
        }
        Self { pairs, dialect: HEADERS, route_names: Vec::new() }
    }

    /// Puts the issues of a schema that has no names at those of the route.
    pub(super) fn name_issues(&self, errors: Errors) -> Errors {
        let named = |issue: Issue| {
            let position = match key::split(issue.path().as_bytes()).0.text() {
                step if step.is_empty() && self.route_names.len() == 1 && issue.code() != "limit" => Some(0),
                step => step.parse().ok(),
            };
            match position.and_then(|position: usize| self.route_names.get(position)) {
                Some(name) => issue.at(name.clone()),
                None => issue,
            }
        };
        errors.into_iter().map(named).collect()
    }
}

impl Input for Params {
    fn index(&self, request: &input::Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        let limits = request.limits();
        input::check_bytes(limits, self.pairs.iter().map(|(_, value)| value.len()).sum())?;
        let mut index = Index::new(self.dialect, self.pairs.len());
        for (key, value) in &self.pairs {
            index.push_text(key, value, limits)?;
        }
        read(index.closed());
        Ok(())
    }
}

/// The names at the top of a schema, through `flatten` and variants.
#[derive(Default)]
struct Names<'d> {
    fields: Vec<&'d str>,
    /// There is a map, which takes the names that no field has.
    takes_others: bool,
    seen: HashSet<&'static str>,
}

impl<'d> Names<'d> {
    fn gather(&mut self, value: &'d Description) {
        if !value.id().is_empty() && !self.seen.insert(value.id()) {
            return;
        }
        self.takes_others |= value.kind() == Kind::Map;
        for field in value.tag_field().into_iter().chain(value.fields()) {
            if field.is_flattened() {
                self.gather(field.value());
            } else if !self.fields.contains(&field.name()) {
                let header = header_name(field.name());
                // An alias that only respells the name would give the field each value twice.
                self.fields.extend(field.aliases().iter().filter(|alias| header_name(alias) != header));
                self.fields.push(field.name());
            }
        }
        value.variants().iter().filter_map(Variant::value).for_each(|inside| self.gather(inside));
    }
}

fn has_names(schema: &Description) -> bool {
    let is_group = |value: &Description| matches!(value.kind(), Kind::Struct | Kind::Map | Kind::Tagged);
    is_group(schema) || schema.variants().iter().filter_map(Variant::value).any(is_group)
}

fn header_name(field: &str) -> String {
    field.to_ascii_lowercase().replace('_', "-")
}

/// A header with an underscore is no field's. A proxy that strips `X-User` lets `X_User` through.
fn is_header_of(field: &str, header: &str) -> bool {
    field.len() == header.len() && header_name(field) == header
}

/// A name as a form key of one step, whatever dots or brackets it has.
fn bracketed(name: &str) -> String {
    let mut key = String::new();
    key::push_bracket(&mut key, name);
    key
}
