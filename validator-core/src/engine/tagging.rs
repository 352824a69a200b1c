//! Variants whose content has a key of its own, and the tuples and units that serde has for them.
//!
//! An externally tagged enum is `{"Circle": {"r": 1}}` in JSON, and `shape.Circle.r=1` in a form. A form
//! may also name the variant, with `shape=Circle`. The keys of the other variants are then ignored, so
//! that a page can hold the inputs of all of them.

use super::choice::invalid;
use super::cx::Cx;
use super::record::{Layout, Unclaimed};
use super::slot::State;
use super::writer::Writer;
use crate::input::index::{Chain, Token};
use crate::issue::templates::{EXACTLY_ONE, EXPECTED_GROUP, EXPECTED_NOTHING};
use crate::model::keys::Keys;
use crate::model::path::Path;
use crate::model::spec::{Choice, Spec};
use crate::{Kind, Param};

/// The variants of an externally tagged enum.
pub struct External<'e> {
    /// A field for each variant.
    pub layout: &'e Layout,
    pub keys: &'static Keys,
    pub choices: &'e [Choice],
    pub other: Option<usize>,
    pub has_content: &'e [bool],
}

impl Cx<'_> {
    /// Says which variant was sent, and gives the chain of its content. `rest` holds the enum's value,
    /// or the parent's members if the enum is flattened.
    ///
    /// # Errors
    /// Why there is none. Unless it is absent, that has been reported.
    #[inline]
    pub fn external_variant(
        &mut self,
        rest: &mut Unclaimed,
        at: &Path<'_>,
        variants: &External<'_>,
        chains: &mut [Chain],
    ) -> Result<(usize, Chain), State> {
        if at.is_flattened() {
            let is_alone = self.dialect.is_exact && at.spec().is_some_and(Spec::is_beside_tag);
            if is_alone && self.walk(rest.chain).count() > 1 {
                return Err(self.unreadable(at, one_of(variants.choices)));
            }
            self.distribute(rest, at, variants.layout, chains);
            return self
                .keyed_variant(rest, at, variants, chains)
                .map(|picked| self.without_unit(picked, variants));
        }
        let (name, members) = self.name_and_members(rest.chain, at, variants.choices)?;
        let mut own = Unclaimed { keys: variants.keys, deny: rest.deny, ..Unclaimed::of(members) };
        let outer_denies = self.denies_unknown;
        self.distribute(&mut own, at, variants.layout, chains);
        self.denies_unknown = outer_denies;
        let picked = match self.choice(name, at, variants.choices, variants.other) {
            Ok(position) if self.dialect.is_exact && variants.has_content[position] => {
                Err(self.unreadable(at, EXPECTED_GROUP.issue()))
            }
            Ok(position) => Ok((position, chains[position])),
            Err(State::Absent) => self.keyed_variant(&mut own, at, variants, chains),
            Err(state) => Err(state),
        }?;
        if let Some(deny) = own.deny.or(self.settings.deny_unknown) {
            (deny.0)(self, own, at);
        }
        Ok(self.without_unit(picked, variants))
    }

    /// Drops the `{}` that serde's copy accepts as the content of a variant that has none.
    fn without_unit(&self, (position, content): (usize, Chain), variants: &External<'_>) -> (usize, Chain) {
        let is_unit = !variants.has_content[position] && self.is_buffered_unit(content, false);
        (position, if is_unit { Chain::EMPTY } else { content })
    }

    /// Splits an enum's value into what could be a variant's name, and the members that could be its content.
    #[inline]
    fn name_and_members(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        choices: &[Choice],
    ) -> Result<(Chain, Chain), State> {
        if !self.dialect.is_tree {
            let (names, members): (Vec<u32>, Vec<u32>) =
                self.walk(chain).partition(|node| self.node(*node).key.is_empty());
            return Ok((self.link(names), self.link(members)));
        }
        if !self.is_object(chain) {
            return Ok((chain, Chain::EMPTY));
        }
        let members = self.members(chain, at)?;
        match self.walk(members).count() {
            1 => Ok((Chain::EMPTY, members)),
            _ => Err(self.unreadable(at, one_of(choices))),
        }
    }

    /// The variant whose key was sent, where no name was.
    #[inline]
    fn keyed_variant(
        &mut self,
        rest: &mut Unclaimed,
        at: &Path<'_>,
        variants: &External<'_>,
        chains: &[Chain],
    ) -> Result<(usize, Chain), State> {
        let (is_flattened, is_tree) = (at.is_flattened(), self.dialect.is_tree);
        let sent: Vec<usize> = (0..chains.len()).filter(|position| !chains[*position].is_empty()).collect();
        if let Some(&first) = sent
            .iter()
            .min_by_key(|position| chains[**position].head)
            .filter(|_| self.dialect.is_exact && is_flattened)
        {
            // serde takes the first such key of a group, and leaves the others to the fields after it.
            let taken = chains[first].head;
            let all = chains.iter().chain([&rest.chain]).flat_map(|chain| self.walk(*chain));
            let mut left: Vec<u32> = all.filter(|node| *node != taken).collect();
            left.sort_unstable();
            rest.chain = self.link(left);
            return Ok((first, self.link([taken])));
        }
        let is_filled = |position: &&usize| {
            !self.is_blank(chains[**position]) || (is_tree && !variants.has_content[**position])
        };
        let filled: Vec<usize> = sent.iter().filter(is_filled).copied().collect();
        match (&filled[..], &sent[..]) {
            (&[position], _) => {
                self.note_read(false);
                Ok((position, chains[position]))
            }
            // A flattened enum has no key for a name, so a form writes a variant with no content as a blank.
            ([], &[position]) if is_flattened || is_tree => {
                self.note_read(true);
                Ok((position, chains[position]))
            }
            ([], _)
                if !is_flattened && (rest.chain.is_empty() || (!is_tree && self.is_blank(rest.chain))) =>
            {
                Err(State::Absent)
            }
            ([], _) if !is_flattened => match variants.other {
                Some(other) => {
                    self.note_read(false);
                    Ok((other, std::mem::replace(&mut rest.chain, Chain::EMPTY)))
                }
                None => Err(self.unreadable(at, invalid(variants.choices))),
            },
            _ => {
                rest.undecided = true;
                self.report.lacking += usize::from(filled.is_empty());
                self.report.blank &= filled.is_empty();
                self.report.push_unread(at, || one_of(variants.choices));
                Err(State::Invalid)
            }
        }
    }

    /// Runs `read` for a map, or for an enum whose fields stand beside its tag. If that is flattened, serde
    /// leaves its keys to the fields after it too.
    #[inline]
    pub fn beside_tag<R>(
        &mut self,
        rest: &mut Unclaimed,
        at: &Path<'_>,
        read: impl FnOnce(&mut Self, &mut Unclaimed) -> R,
    ) -> R {
        if self.dialect.is_exact && at.is_flattened() {
            self.without_consuming(rest, read)
        } else {
            read(self, rest)
        }
    }

    /// Checks what was sent as the content of a variant that has none.
    ///
    /// # Errors
    /// It is a value, which has been reported.
    pub fn no_content(&mut self, chain: Chain, at: &Path<'_>, is_other: bool) -> Result<(), State> {
        // A page holds the inputs of every variant, and an unknown variant may have any content.
        let is_lenient =
            !self.dialect.is_exact && (!self.dialect.is_tree || is_other || self.is_blank(chain));
        if chain.is_empty() || is_lenient || self.is_null(chain) {
            return Ok(());
        }
        Err(self.unreadable(at, EXPECTED_NOTHING.issue()))
    }

    /// Reads a unit variant of an untagged enum: from its name, though serde reads it from `null`.
    ///
    /// # Errors
    /// It isn't this variant.
    pub fn untagged_unit(&mut self, chain: Chain, at: &Path<'_>, choice: &[Choice]) -> Result<(), State> {
        match (self.dialect.is_exact, at.is_flattened()) {
            (false, false) => self.choice(chain, at, choice, None).map(drop),
            (false, true) => Ok(()),
            (true, false) => self.no_content(chain, at, false),
            (true, true) => Err(self.unreadable(at, EXPECTED_NOTHING.issue())),
        }
    }

    /// Gives each field of a tuple struct its chain. Those after the first `least` have defaults, and
    /// may be left out.
    ///
    /// # Errors
    /// Nothing was sent, or what was sent has been reported.
    #[inline]
    pub fn tuple_fields(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        least: usize,
        chains: &mut [Chain],
    ) -> Result<(), State> {
        let array = self.nodes.get(chain.head as usize).filter(|node| node.token == Token::Array);
        let count = array.map_or(chains.len(), |array| array.item_count().clamp(least, chains.len()));
        self.tuple_chains(chain, at, &mut chains[..count])
    }
}

#[inline]
#[cold]
fn one_of(choices: &[Choice]) -> crate::Issue {
    let names = choices.iter().map(|choice| Param::Text(choice.name.into()));
    EXACTLY_ONE.issue().with_param("fields", Param::List(names.collect()))
}

impl Writer<'_> {
    /// Writes the name or tag of a variant.
    #[inline]
    pub fn choice(&mut self, at: &Path<'_>, choice: &Choice) {
        match choice.kind {
            Kind::Text => self.text(at, choice.name.into()),
            _ => self.bare(at, choice.name.into()),
        }
    }

    /// Writes a variant of an externally tagged enum, whose content `write` puts at `key`. If that is
    /// blank, it alone wouldn't say which variant this is.
    #[inline]
    pub fn external(
        &mut self,
        (at, key): (&Path<'_>, &Path<'_>),
        choice: &Choice,
        write: Option<&dyn Fn(&mut Writer<'_>)>,
    ) {
        let start = self.form.len();
        write.into_iter().for_each(|write| write(self));
        let is_blank = self.form.iter().skip(start).all(|(_, text)| text.trim().is_empty());
        if !is_blank || (self.is_document() && write.is_some()) {
            return;
        }
        if !at.is_flattened() {
            self.choice(at, choice);
        } else if self.form.len() == start && !self.empty(key, "null") {
            self.text(key, String::new());
        }
    }
}
