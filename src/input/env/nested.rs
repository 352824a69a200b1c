//! Variables as a tree: `DB_URL` is the member `url` of the table `db`.

use super::Setting;
use super::picker::StepKind;
use super::text::{self, Syntax};
use crate::__private::input::{Request, Scalar};
use crate::__private::invisible::trim;
use crate::__private::templates::DUPLICATE;
use crate::__private::{Spec, key};
use crate::input::tree::shape::Shape;
use crate::input::tree::{Key, Member, NodeId, Origin, Tree, Value};
use crate::{Description, Issue, Kind};

/// Whether a variable holds more than a form's value can: a list in brackets, or JSON.
#[inline]
pub(super) fn has_document(settings: &[Setting<'_>], schema: &Description) -> bool {
    settings.iter().any(|setting| {
        let text = setting.text.as_deref().unwrap_or_default();
        let shape = || setting.steps.iter().fold(Shape::of(schema), |shape, step| shape.child(&step.name));
        // The engine parses the text of a field that says `json`.
        let is_document =
            |shape: Shape<'_>| !shape.has(Spec::JSON) && !matches!(text::syntax(text, &shape), Syntax::Plain);
        trim(text).starts_with(['[', '{']) && is_document(shape())
    })
}

#[inline]
pub(super) fn load(
    tree: &mut Tree,
    request: &Request<'_>,
    settings: &[Setting<'_>],
    prefix: &str,
) -> Result<NodeId, Issue> {
    let schema = tree.schema.clone();
    let root = Loader { tree, request }.node(settings, 0, prefix, &Shape::of(&schema))?;
    root.map_or_else(|| tree.add(Value::Table(Vec::new()), Origin::Variables(prefix.into())), Ok)
}

struct Loader<'a> {
    tree: &'a mut Tree,
    #[cfg_attr(not(feature = "json"), allow(dead_code))]
    request: &'a Request<'a>,
}

impl Loader<'_> {
    /// The value that `settings` make, whose first `depth` steps are the same. `None` if all are blank.
    #[inline]
    fn node(
        &mut self,
        settings: &[Setting<'_>],
        depth: usize,
        stem: &str,
        shape: &Shape<'_>,
    ) -> Result<Option<NodeId>, Issue> {
        let (own, inside) = match settings {
            [own, inside @ ..] if own.steps.len() == depth => (self.variable(own, shape)?, inside),
            _ => (None, settings),
        };
        let tag = |name: &str| {
            let is_tag = |setting: &&Setting<'_>| {
                setting.steps.len() == depth + 1 && setting.steps[depth].name == name
            };
            Some(trim(inside.iter().find(is_tag)?.text.as_deref().ok()?))
        };
        let (picked, mut members, mut is_list) = (shape.picked(&tag), Vec::new(), true);
        for group in inside.chunk_by(|one, next| one.steps[depth].name == next.steps[depth].name) {
            let step = &group[0].steps[depth];
            if let Some(value) = self.node(group, depth + 1, &step.stem(stem), &picked.child(&step.name))? {
                let key = if step.kind == StepKind::MapKey { Key::Variable } else { Key::Unknown };
                members.push(Member { name: step.name.as_str().into(), key, value });
                is_list &= step.kind == StepKind::Row;
            }
        }
        if members.is_empty() {
            return Ok(own);
        }
        let origin = Origin::Variables(stem.into());
        let node = match (own.map(|own| (own, &self.tree.nodes[own].value)), is_list) {
            (Some((own, Value::Refused(_))), _) => own,
            (None | Some((_, Value::List(_) | Value::Variable(_))), true) => {
                self.list(own, members, origin, shape)?
            }
            // The enum's own variable picks a variant, and the variables of the others are ignored.
            (Some((own, Value::Variable(name))), _) if shape.is_variant(trim(name)) => {
                members.retain(|member| member.name.eq_ignore_ascii_case(trim(name)));
                if members.is_empty() { own } else { self.tree.add(Value::Table(members), origin)? }
            }
            (None, _) => self.tree.add(Value::Table(members), origin)?,
            // A variable of its own wins over a member of the JSON.
            (Some((own, Value::Table(_))), false) => {
                let table = self.tree.add(Value::Table(members), origin)?;
                self.tree.merge(own, table, shape)?
            }
            (Some(_), _) => self.tree.add(Value::Refused(DUPLICATE.issue()), origin)?,
        };
        Ok(Some(node))
    }

    /// The items of the list's own variable, then its numbered rows. A row whose number is a position in
    /// a list in brackets is merged into that item.
    #[inline]
    fn list(
        &mut self,
        own: Option<NodeId>,
        mut rows: Vec<Member>,
        origin: Origin,
        shape: &Shape<'_>,
    ) -> Result<NodeId, Issue> {
        let mut items = Vec::new();
        let mut positioned = 0;
        match own.map(|own| &self.tree.nodes[own]).map(|own| (&own.value, own.origin.clone())) {
            Some((Value::List(own), _)) => (items, positioned) = (own.clone(), own.len()),
            Some((Value::Variable(text), origin)) => {
                let text = text.clone();
                for piece in text::pieces(&text, shape) {
                    let value =
                        piece.map_or(Value::Scalar(Scalar::Null), |piece| Value::Variable(piece.into()));
                    items.push(self.tree.add(value, origin.clone())?);
                }
            }
            _ => {}
        }
        let number = |row: &Member| key::without_zeros(row.name.as_bytes()).to_vec();
        rows.sort_by_cached_key(|row| (number(row).len(), number(row)));
        let (mut shapes, mut last) = (shape.items(), None);
        for row in rows {
            // `0` and `00` are one row.
            let is_same = last.replace(number(&row)) == Some(number(&row));
            let position = row.name.parse().ok().filter(|position| *position < positioned);
            match position.or_else(|| is_same.then(|| items.len() - 1)) {
                Some(position) => {
                    items[position] = self.tree.merge(items[position], row.value, &shapes(position))?
                }
                None => items.push(row.value),
            }
        }
        self.tree.add(Value::List(items), origin)
    }

    /// The value of one variable. A blank one isn't set, unless its field keeps blanks.
    #[inline]
    fn variable(&mut self, setting: &Setting<'_>, shape: &Shape<'_>) -> Result<Option<NodeId>, Issue> {
        let origin = Origin::Variable(setting.source.into(), 0);
        let text = match &setting.text {
            Ok(text) => text,
            Err(issue) => return self.tree.add(Value::Refused(issue.clone()), origin).map(Some),
        };
        let is_kept = shape.has(Spec::ANY_VERBATIM) || (shape.has(Spec::SECRET) && !text.is_empty());
        if trim(text).is_empty() && !(is_kept && shape.find(Kind::Text).is_some()) {
            return Ok(None);
        }
        let value = match text::syntax(text, shape) {
            Syntax::Plain => Value::Variable(text.to_string()),
            Syntax::Json { may_be_text } => match self.json(text, setting.source) {
                Ok(node) => return Ok(Some(node)),
                Err(issue) if issue.code() == "limit" => return Err(issue),
                Err(_) if may_be_text => Value::Variable(text.to_string()),
                Err(issue) => Value::Refused(issue),
            },
            Syntax::Brackets(written) => {
                let is_optional =
                    shape.child("0").alternatives.first().is_some_and(|item| item.is_optional());
                let mut items = Vec::new();
                for item in written.into_iter().filter(|item| is_optional || !item.is_empty()) {
                    let value = match text::unquoted(item) {
                        Some(text) => Value::Scalar(Scalar::Text(text.to_owned().into())),
                        None => Value::Variable(item.into()),
                    };
                    items.push(self.tree.add(value, origin.clone())?);
                }
                Value::List(items)
            }
        };
        self.tree.add(value, origin).map(Some)
    }

    #[cfg(feature = "json")]
    #[inline]
    fn json(&mut self, text: &str, variable: &str) -> Result<NodeId, Issue> {
        crate::input::layers::load_index(&crate::input::json(text), self.tree, self.request, Some(variable))
    }

    /// Without the `json` feature it is refused, which is better than to ignore it.
    #[cfg(not(feature = "json"))]
    #[inline]
    fn json(&mut self, _: &str, _: &str) -> Result<NodeId, Issue> {
        Err(crate::__private::templates::INVALID_VALUE.issue())
    }
}
