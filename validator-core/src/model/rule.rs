//! A rule, as data.

use std::fmt;

use super::spec::Spec;
use crate::Params;
use crate::model::condition::Condition;

/// One step from a value to something inside it.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "only the describers see it")]
pub enum Inside {
    Field(&'static Spec),
    Each,
    Keys,
}

macro_rules! rule_kinds {
    ($($(#[$meta:meta])* $kind:ident = $name:literal,)*) => {
        /// Which rule a [`Rule`] is. Describers match it with no wildcard, so that a new rule doesn't
        /// compile until each of them has said what it means.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(missing_docs, reason = "only generated code and the describers see it")]
        pub enum RuleKind {
            $($(#[$meta])* $kind,)*
        }

        impl RuleKind {
            /// Its name in the attribute.
            #[must_use]
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$kind => $name,)*
                }
            }
        }
    };
}
rule_kinds! {
    Length = "length",
    /// `length(unit = "graphemes")`. One grapheme can hold any number of characters.
    Graphemes = "length",
    Range = "range",
    MultipleOf = "multiple_of",
    OneOf = "one_of",
    NoneOf = "none_of",
    /// The allowed values are only known at run time.
    Choices = "choices",
    Accepted = "accepted",
    Equals = "equals",
    Pattern = "pattern",
    /// `pattern(with = RE)`. The regex may have been built with options that its source doesn't show.
    SharedPattern = "pattern",
    Contains = "contains",
    StartsWith = "starts_with",
    EndsWith = "ends_with",
    Ascii = "ascii",
    Alphanumeric = "alphanumeric",
    Email = "email",
    /// `email(international)`, which passes addresses that HTML's `type=email` refuses.
    InternationalEmail = "email",
    Url = "url",
    Uuid = "uuid",
    Ip = "ip",
    Ipv4 = "ipv4",
    Ipv6 = "ipv6",
    Hostname = "hostname",
    CreditCard = "credit_card",
    Phone = "phone",
    Unique = "unique",
    Size = "size",
    MediaType = "media_type",
    /// The `sniff` of a `media_type`, which is listed too.
    Sniff = "sniff",
    Refine = "refine",
    Required = "required",
    Forbidden = "forbidden",
    With = "with",
    Without = "without",
    AllOrNone = "all_or_none",
    AtLeastOne = "at_least_one",
    AtMostOne = "at_most_one",
    ExactlyOne = "exactly_one",
    NotAll = "not_all",
    Default = "default",
    Ignore = "ignore",
}

/// A rule or a check.
#[derive(Clone)]
pub struct Rule {
    pub(crate) kind: RuleKind,
    pub(crate) params: Params,
    /// The way to the value that it checks, from the field or type that lists it.
    pub(crate) target: Vec<Inside>,
    /// The `when`s that it lies in, the outermost first, and whether in their `then`.
    pub(crate) branches: Vec<(&'static Condition, bool)>,
    /// The other fields of a relation, from the struct that declares it.
    pub(crate) peers: Vec<Vec<Inside>>,
}

impl Rule {
    /// Its name in the attribute: `length`, `email`, `refine`. A `range` is a rule for each bound.
    #[inline]
    #[must_use]
    pub fn name(&self) -> &str {
        self.kind.name()
    }

    /// Its arguments, such as `min`, as far as they are known without an input or a context.
    #[inline]
    #[must_use]
    pub fn params(&self) -> &Params {
        &self.params
    }

    /// What it is about: `""` for the value itself, `[..]` for each item, `[key]` for each key,
    /// `city` or `[..].sku` for a field inside.
    #[inline]
    #[must_use]
    pub fn target(&self) -> String {
        spell(&self.target)
    }

    /// Whether it is in a branch of a `when`.
    #[inline]
    #[must_use]
    pub fn is_conditional(&self) -> bool {
        !self.branches.is_empty()
    }
}

#[inline]
pub(crate) fn spell(steps: &[Inside]) -> String {
    let mut path = String::new();
    for step in steps {
        match step {
            Inside::Field(spec) if spec.has(Spec::UNNAMED) => {}
            Inside::Field(spec) => crate::base::key::push_name(&mut path, spec.name),
            Inside::Each => path.push_str("[..]"),
            Inside::Keys => path.push_str("[key]"),
        }
    }
    path
}

impl fmt::Debug for Rule {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rule")
            .field("name", &self.name())
            .field("params", &self.params)
            .field("target", &self.target())
            .field("conditional", &self.is_conditional())
            .finish()
    }
}
