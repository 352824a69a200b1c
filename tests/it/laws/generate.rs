//! Makes documents for a schema. Each text and number occurs once, so that a lost one is missed.

use fastrand::Rng;
use formwork::__private::describe::DescriptionFacts;
use formwork::describe::Field;
use formwork::{Description, Kind};

use super::document::{Document, Fate, Member};

pub struct Generator {
    rng: Rng,
    /// It also makes what inputs read differently: wrong shapes, repeated names, and empty lists and groups.
    is_rough: bool,
    /// Some values are unreadable or missing.
    has_mistakes: bool,
    /// How many untagged enums are open. In one, the spelling of a list can pick the variant.
    untagged: usize,
    count: usize,
}

impl Generator {
    pub fn new(seed: u64, is_rough: bool) -> Self {
        let mut rng = Rng::with_seed(seed);
        Self { has_mistakes: rng.u8(..3) == 0, rng, is_rough, untagged: 0, count: 0 }
    }

    pub fn root(&mut self, schema: &Description) -> Document {
        self.filled(schema, 0)
    }

    fn one_in(&mut self, chances: u8) -> bool {
        self.rng.u8(..chances) == 0
    }

    fn number(&mut self) -> usize {
        self.count += 1;
        100 + self.count
    }

    fn word(&mut self) -> Document {
        let padding = if self.one_in(6) && self.untagged == 0 { " " } else { "" };
        let stem = self.rng.choice(["w", "é", "a b", "x=&%"]).unwrap();
        Document::Text(format!("{stem}{}{padding}", self.number()), Fate::Kept)
    }

    fn blank(&mut self) -> Document {
        let text = self.rng.choice([None, Some(""), Some(" "), Some("\u{200b}")]).unwrap();
        text.map_or(Document::Null, |text| Document::Text(text.into(), Fate::Dropped))
    }

    /// A value for a field or an item, which may not fit it.
    fn value(&mut self, schema: &Description, depth: usize) -> Document {
        let is_single = !matches!(
            schema.kind(),
            Kind::List | Kind::Map | Kind::Struct | Kind::Tagged | Kind::Untagged | Kind::Any
        );
        if self.is_rough && self.one_in(25) && !matches!(schema.kind(), Kind::Any | Kind::Untagged) {
            return match self.rng.u8(..5) {
                0 => Document::List { items: Vec::new(), is_plain: false },
                1 => Document::Group(Vec::new()),
                2 => self.blank(),
                _ if is_single => {
                    let items = vec![self.filled(schema, depth).fated(Fate::Misshapen)];
                    Document::List { items, is_plain: false }
                }
                _ => self.word().fated(Fate::Misshapen),
            };
        }
        if self.has_mistakes
            && is_single
            && schema.kind() != Kind::Text
            && self.untagged == 0
            && self.one_in(6)
        {
            return self.word();
        }
        self.filled(schema, depth)
    }

    /// A value of the right shape. Unless the document is rough, something is filled in in each list and group.
    fn filled(&mut self, schema: &Description, depth: usize) -> Document {
        loop {
            let value = self.shaped(schema, depth + 1);
            if self.is_rough || value.is_filled() || value.text().is_some() {
                return value;
            }
        }
    }

    fn shaped(&mut self, schema: &Description, depth: usize) -> Document {
        let bare = |text: String| Document::Bare(text, Fate::Kept);
        match schema.kind() {
            Kind::Integer => bare(self.number().to_string()),
            Kind::Number => bare(format!("{}.5", self.number())),
            Kind::Bool => bare(self.rng.bool().to_string()),
            Kind::Date => Document::Text(format!("{}-03-04", 2000 + self.number()), Fate::Kept),
            Kind::Choice => {
                Document::Text(self.rng.choice(schema.variants()).unwrap().name().into(), Fate::Kept)
            }
            Kind::List => self.list(schema, depth),
            Kind::Map | Kind::Struct | Kind::Tagged => Document::Group(self.members(schema, depth)),
            Kind::Untagged => self.variant(schema, depth),
            // A form has no types, so only text means the same to a field that takes anything.
            Kind::Any => Document::Text(format!("any{}", self.number()), Fate::Kept),
            _ => self.word(),
        }
    }

    fn list(&mut self, schema: &Description, depth: usize) -> Document {
        let item = schema.item().unwrap();
        let items: Vec<_> = match schema.fields() {
            [] => (0..schema.length().unwrap_or(self.rng.usize(1..4)))
                .map(|_| self.value(item, depth))
                .collect(),
            elements => elements.iter().map(|element| self.value(element.value(), depth)).collect(),
        };
        let is_single =
            matches!(item.kind(), Kind::Text | Kind::Integer | Kind::Number | Kind::Date | Kind::Choice);
        let is_plain = is_single && self.untagged == 0 && items.iter().all(|item| item.text().is_some());
        Document::List { items, is_plain }
    }

    fn variant(&mut self, schema: &Description, depth: usize) -> Document {
        let variant = self.rng.choice(schema.variants()).unwrap();
        let Some(content) = variant.value() else { return Document::Text(variant.name().into(), Fate::Kept) };
        if schema.format() == "external" {
            return self.filled(content, depth);
        }
        self.untagged += 1;
        let value = self.filled(content, depth);
        self.untagged -= 1;
        value
    }

    fn members(&mut self, schema: &Description, depth: usize) -> Vec<Member> {
        let mut members = Vec::new();
        match schema.kind() {
            Kind::Map => {
                for _ in 0..self.rng.usize(1..3) {
                    let stem = if schema.key().unwrap().kind() == Kind::Text { "K" } else { "" };
                    let key = format!("{stem}{}", self.number());
                    members.push(Member::new(&key, self.value(schema.item().unwrap(), depth)));
                }
            }
            Kind::Tagged => {
                let variant = self.rng.choice(schema.variants()).unwrap();
                let tag = Document::Text(variant.name().into(), Fate::Kept);
                members.push(Member::new(schema.tag_field().unwrap().name(), tag));
                members.extend(variant.value().into_iter().flat_map(|fields| self.members(fields, depth)));
                // A page holds the inputs of every variant. JSON refuses content for a variant that has none.
                let other = self
                    .rng
                    .choice(schema.variants())
                    .unwrap()
                    .value()
                    .filter(|_| schema.format() != "adjacent");
                for mut member in other.into_iter().flat_map(|fields| self.members(fields, depth)) {
                    if variant.value().is_none_or(|own| own.field(&member.name).is_none()) {
                        member.value = member.value.fated(Fate::Dropped);
                        members.push(member);
                    }
                }
            }
            Kind::Untagged => {
                let Document::Group(inside) = self.variant(schema, depth) else { return members };
                members = inside;
            }
            _ => schema.fields().iter().for_each(|field| self.field(field, depth, &mut members)),
        }
        members
    }

    fn field(&mut self, field: &Field, depth: usize, members: &mut Vec<Member>) {
        let schema = field.value();
        let may_be_absent =
            schema.is_optional() || field.has_default() || matches!(schema.kind(), Kind::List | Kind::Map);
        // A form can't tell a missing `bool` from false, so tidy documents have each, and each required group.
        let may_be_forgotten = self.has_mistakes
            && self.untagged == 0
            && (self.is_rough || matches!(schema.kind(), Kind::Text | Kind::Integer));
        let is_absent =
            if may_be_absent { depth > 4 || self.rng.bool() } else { may_be_forgotten && self.one_in(8) };
        if field.is_flattened() {
            if !is_absent && let Document::Group(inside) = self.filled(schema, depth) {
                members.extend(inside);
            }
            return;
        }
        let names: Vec<&str> = field.aliases().iter().copied().chain([field.name()]).collect();
        let is_single = matches!(schema.kind(), Kind::Text | Kind::Integer | Kind::Number);
        let count = if is_absent {
            self.rng.usize(..2)
        } else {
            1 + usize::from(self.is_rough && is_single && self.one_in(25))
        };
        for _ in 0..count {
            let value = match self.blank() {
                _ if !is_absent => self.value(schema, depth),
                // Only JSON's `null` keeps an `Option` from getting its default.
                Document::Null if field.has_default() && !self.is_rough => continue,
                // In a form, a blank under a list's key is an item, which an `Option` keeps.
                _ if schema.item().is_some_and(Description::is_optional) && !self.is_rough => continue,
                blank => blank,
            };
            members.push(Member {
                sent: (*self.rng.choice(&names).unwrap()).into(),
                ..Member::new(field.name(), value)
            });
        }
    }
}
