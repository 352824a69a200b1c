//! Data that belongs to no input yet.

/// What the first law demands of a value, if the parse succeeds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate {
    Kept,
    /// It is a list for a single value or the like. It is kept, unless no variable or column has its name.
    Misshapen,
    /// A rule in the guide drops it.
    Dropped,
}

#[derive(Clone, Debug)]
pub enum Document {
    Null,
    /// A number or a bool, which JSON has without quotes.
    Bare(String, Fate),
    Text(String, Fate),
    /// If `is_plain`, the schema expects a list of single values, which a form can also spell without indices.
    List {
        items: Vec<Document>,
        is_plain: bool,
    },
    Group(Vec<Member>),
}

#[derive(Clone, Debug)]
pub struct Member {
    /// The name that the result has it under.
    pub name: String,
    /// That name, or an alias.
    pub sent: String,
    pub value: Document,
}

impl Member {
    pub fn new(name: &str, value: Document) -> Self {
        Self { name: name.into(), sent: name.into(), value }
    }
}

impl Document {
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Null => Some(""),
            Self::Bare(text, _) | Self::Text(text, _) => Some(text),
            _ => None,
        }
    }

    /// Each value that is neither blank nor `false`, with the name that it is under.
    pub fn values(&self) -> Vec<(&str, &str, Fate)> {
        self.values_under("")
    }

    fn values_under<'d>(&'d self, name: &'d str) -> Vec<(&'d str, &'d str, Fate)> {
        match self {
            Self::Bare(text, fate) | Self::Text(text, fate)
                if !matches!(text.trim(), "" | "\u{200b}" | "false") =>
            {
                vec![(name, text.trim(), *fate)]
            }
            Self::List { items, .. } => items.iter().flat_map(|item| item.values_under(name)).collect(),
            Self::Group(members) => members.iter().flat_map(|it| it.value.values_under(&it.name)).collect(),
            _ => Vec::new(),
        }
    }

    pub fn has_blank_member(&self) -> bool {
        let is_blank = |member: &Member| matches!(member.value, Self::Null | Self::Text(_, Fate::Dropped));
        matches!(self, Self::Group(members) if members.iter().any(is_blank))
    }

    /// Whether someone filled anything in that the schema reads.
    pub fn is_filled(&self) -> bool {
        self.values().iter().any(|(.., fate)| *fate != Fate::Dropped)
    }

    /// Gives this fate to each value that would be kept.
    pub fn fated(mut self, new: Fate) -> Self {
        match &mut self {
            Self::Bare(_, fate) | Self::Text(_, fate) if *fate != Fate::Dropped => *fate = new,
            Self::List { items, .. } => items.iter_mut().for_each(|item| *item = item.clone().fated(new)),
            Self::Group(members) => members.iter_mut().for_each(|it| it.value = it.value.clone().fated(new)),
            _ => {}
        }
        self
    }

    /// Whether a group has a name twice, which not every input can say.
    pub fn repeats_a_name(&self) -> bool {
        match self {
            Self::List { items, .. } => items.iter().any(Self::repeats_a_name),
            Self::Group(members) => members.iter().enumerate().any(|(position, member)| {
                members[..position].iter().any(|earlier| earlier.sent == member.sent)
                    || member.value.repeats_a_name()
            }),
            _ => false,
        }
    }
}
