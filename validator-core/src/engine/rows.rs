//! Sorts the nodes of a list into rows, whichever way their keys are spelled.

use std::borrow::Cow;
use std::ops::Range;

use super::codec::{Codec, Shape, has_none};
use super::cx::Cx;
use super::slot::State;
use super::text::Expected;
use crate::base::invisible;
use crate::base::key::{self, Segment, is_number, without_zeros};
use crate::input::index::{Batch, Chain, END, KeyOrder, Node, Token};
use crate::issue::templates::{EXPECTED_LIST, FEWER_ITEMS, MORE_ITEMS};
use crate::model::outline::OutlineAt;
use crate::model::path::Path;
use crate::model::spec::Spec;

/// The rows of a list that are yet to be read, with [`Cx::next_row`].
pub(crate) struct Rows<'a> {
    /// Where they are in `Cx::rows`, or in their JSON array.
    places: Range<usize>,
    /// The next item of a JSON array. These need no sorting, so they are read where they lie.
    item: u32,
    /// How long `Cx::rows` was before they were added.
    start: usize,
    /// The numbers that are left, if the array is a batch. Each is read through the one node `item`.
    pub(crate) batch: Option<Batch<'a>>,
}

/// What finding the rows needs to know of their type.
#[derive(Clone, Copy)]
pub(crate) struct ItemKind<'k> {
    pub(super) shape: Shape,
    pub(super) is_optional: bool,
    pub(super) outline: OutlineAt<'k>,
}

impl ItemKind<'_> {
    #[inline]
    pub(crate) fn of<C: Codec>() -> Self {
        Self { shape: C::SHAPE, is_optional: has_none::<C>(), outline: &|key| C::outline().at(key) }
    }

    /// Whether an item can be one text, to which this key could add a direction. In `rows[][dir]`, the
    /// name may also be that of an item's field.
    fn takes_text(&self, key: &[u8]) -> bool {
        self.shape == Shape::Single || (self.shape == Shape::Mixed && !key.starts_with(b"[]"))
    }
}

impl<'a> Rows<'a> {
    #[inline]
    fn at(places: Range<usize>) -> Self {
        Self { places, item: END, start: 0, batch: None }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.places.len()
    }

    /// Moves numbers from the start of a batch to `values`, until one needs to be read as a row.
    #[inline]
    pub(crate) fn take_numbers<C: Codec>(&mut self, values: &mut Vec<C::Value>) {
        let Some(Batch(text)) = &mut self.batch else { return };
        let mut rest = text.as_bytes().trim_ascii_start();
        while let Some((value, length)) = C::read_number(rest) {
            values.push(value);
            rest = rest[length..].trim_ascii_start().get(1..).unwrap_or_default().trim_ascii_start();
            self.places.start += 1;
        }
        *text = &text[text.len() - rest.len()..];
    }
}

/// The nodes of one item.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    pub(crate) chain: Chain,
    pub(super) label: Label<'a>,
    /// It is a piece of a text, which was cleaned as a whole.
    pub(crate) is_piece: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Label<'a> {
    /// It was sent with no index, as the n-th.
    Nth(u32),
    /// Its index or name, and the value of a plain index.
    Sent(Segment<'a>, Option<u32>),
    /// A plain index, in a list that was sent out of order.
    Placed(u32),
}

/// The value of a short index with no leading zero.
#[inline]
fn small_number(label: &[u8]) -> Option<u32> {
    let is_plain = is_number(label) && label.len() < 10 && (label[0] != b'0' || label.len() == 1);
    is_plain.then(|| label.iter().fold(0, |number, digit| number * 10 + u32::from(digit - b'0')))
}

/// [`key::split`], and the segment's value if it is a [`small_number`].
#[cfg_attr(not(debug_assertions), inline(always))]
fn split_index(key: &[u8]) -> (Segment<'_>, &[u8], Option<u32>) {
    if let [b'[', inside @ ..] = key {
        let (mut number, mut left) = (0_u32, inside);
        while let [digit @ b'0'..=b'9', rest @ ..] = left {
            (number, left) = (number.wrapping_mul(10).wrapping_add(u32::from(digit - b'0')), rest);
        }
        let raw = &inside[..inside.len() - left.len()];
        if let ([b']', left @ ..], [_] | [b'1'..=b'9', ..], 1..10) = (left, raw, raw.len())
            && key::is_boundary(left)
        {
            return (Segment { raw, bracketed: true }, left, Some(number));
        }
    }
    let (label, left) = key::split(key);
    (label, left, small_number(label.raw))
}

impl<'a> Row<'a> {
    #[inline]
    fn nth(node: u32, nth: usize) -> Self {
        Self { chain: Chain::one(node), label: Label::Nth(nth as u32), is_piece: false }
    }

    fn sent(&self) -> Option<&'a [u8]> {
        match self.label {
            Label::Sent(segment, _) => Some(segment.raw),
            _ => None,
        }
    }
}

impl<'a> Cx<'a> {
    /// Finds the rows of a list. Hand the result to [`release`](Self::release) when they are read.
    #[inline]
    pub(crate) fn gather(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        item: ItemKind<'_>,
    ) -> Result<Rows<'a>, State> {
        let start = self.rows.len();
        let rows = self.find_rows(chain, at, item).inspect_err(|_| self.rows.truncate(start))?;
        if self.extras.is_some() {
            let is_single_text = matches!(self.rows[start..], [Row { label: Label::Nth(_), .. }]);
            self.watch_list(at, is_single_text);
        }
        Ok(Rows { start, ..rows })
    }

    #[inline]
    pub(crate) fn release(&mut self, rows: Rows<'a>) {
        self.rows.truncate(rows.start);
        if rows.batch.is_some() {
            self.nodes.truncate(rows.item as usize);
        }
    }

    #[inline]
    fn find_rows(&mut self, chain: Chain, at: &Path<'_>, item: ItemKind<'_>) -> Result<Rows<'a>, State> {
        self.descend()?;
        if chain.is_empty() {
            return Err(State::Absent);
        }
        let separator = match at.has(Spec::SPLIT) {
            true => at.specs().find_map(|spec| spec.split),
            false => None,
        };
        if self.dialect.is_tree {
            return self.gather_array(chain, at, separator);
        }
        self.rows.reserve(24);
        let commas = self.dialect.splits_at_commas && item.shape != Shape::Group;
        let keeps_blanks = commas && separator.is_none() && item.is_optional;
        let separator = separator.or(commas.then_some(","));
        let start = self.rows.len();
        let mut next = self.ordered(chain).head;
        let (mut is_sorted, mut last) = (true, None);
        // The nodes of `rows[][qty]`, and where the first of them stood among the rows.
        let (mut unnumbered, mut unnumbered_at) = (Vec::new(), 0);
        while let Some(node) = self.nodes.get(next as usize) {
            let (position, key) = (next, node.key);
            let (label, left, number) = split_index(key);
            let nth = self.rows.len() - start;
            if matches!(key, b".dir" | b"[dir]" | b"[].dir" | b"[][dir]")
                && matches!(node.text, "ltr" | "rtl")
                && item.takes_text(key)
            {
                // HTML's `dirname` adds this beside a text. It is no row, though rows may have names.
                next = std::mem::replace(&mut self.nodes[position as usize].next, END);
                self.nodes[position as usize].key = b".dir";
                self.note_stray_keys(Chain::one(position), at);
                continue;
            }
            if !label.raw.is_empty() {
                let chain;
                (chain, next) = Chain::take_run(&mut self.nodes, position, left.len());
                if let Some(row) = self.rows.last_mut().filter(|_| number.is_some() && number == last) {
                    row.chain.append(&mut self.nodes, chain);
                    continue;
                }
                let is_name = number.is_none() && !is_number(label.raw);
                if is_name && (!self.dialect.names_rows || self.is_field_of_variant(at, &label.text())) {
                    // A page or a table that has inputs for every variant sends the others' blank.
                    if self.dialect.names_rows && self.is_blank(chain) {
                        continue;
                    }
                    return Err(self.unreadable(at, EXPECTED_LIST.issue()));
                }
                is_sorted &= number > last && (last.is_some() || nth == 0);
                last = number;
                self.rows.push(Row { chain, label: Label::Sent(label, number), is_piece: false });
                continue;
            }
            let node = &mut self.nodes[position as usize];
            (node.key, next) = (left, std::mem::replace(&mut node.next, END));
            is_sorted &= last.take().is_none();
            match separator {
                _ if !left.is_empty() => {
                    if unnumbered.is_empty() {
                        unnumbered_at = self.rows.len();
                    }
                    unnumbered.push(position);
                }
                Some(separator) if key.is_empty() => {
                    self.split(position, (separator, keeps_blanks), at, start)?
                }
                // One text is not read as a list inside a list: a recursive type would nest it without end.
                _ if item.shape == Shape::List && !self.node(position).is_blank() => {
                    return Err(self.unreadable(&at.item(nth), EXPECTED_LIST.issue()));
                }
                _ => self.rows.push(Row::nth(position, nth)),
            }
        }
        if !unnumbered.is_empty() {
            let chains = self.number_rows(&unnumbered, item.outline);
            let chains = chains.ok_or_else(|| self.unreadable(at, EXPECTED_LIST.issue()))?;
            let rows =
                (unnumbered_at - start..).zip(chains).map(|(nth, chain)| Row { chain, ..Row::nth(END, nth) });
            self.rows.splice(unnumbered_at..unnumbered_at, rows);
        }

        if !is_sorted {
            self.merge(start);
        }
        Ok(Rows::at(start..self.rows.len()))
    }

    #[inline]
    fn gather_array(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        separator: Option<&str>,
    ) -> Result<Rows<'a>, State> {
        let (node, start) = (self.only(chain, at)?, self.rows.len());
        match (self.node(node).token, separator) {
            (Token::Array, _) if self.node(node).batch().is_some() => {
                let (array, item) = (*self.node(node), self.nodes.len() as u32);
                self.nodes.push(Node::unlinked("", Token::Number));
                Ok(Rows { item, batch: array.batch(), ..Rows::at(0..array.item_count()) })
            }
            (Token::Array, _) => {
                Ok(Rows { item: self.children(node).head, ..Rows::at(0..self.node(node).item_count()) })
            }
            (Token::Text | Token::Odd | Token::Broken | Token::Untyped, Some(separator))
                if self.dialect.coerces || self.dialect.is_exact =>
            {
                self.split(node, (separator, false), at, start)?;
                Ok(Rows::at(start..self.rows.len()))
            }
            _ => Err(self.unreadable(at, EXPECTED_LIST.issue())),
        }
    }

    /// Makes a row of each piece of a text.
    #[inline]
    fn split(
        &mut self,
        node: u32,
        (separator, keeps_blanks): (&str, bool),
        at: &Path<'_>,
        start: usize,
    ) -> Result<(), State> {
        let text = match self.clean(self.node(node), at, Expected::Text) {
            Ok(text) => text.unwrap_or_default(),
            Err(template) => return Err(self.unreadable(at, template.issue())),
        };
        // Towards the limit on values, the pieces count and the text that they came from doesn't.
        let mut values = self.values - 1;
        for piece in text
            .split(separator)
            .map(invisible::trim)
            .filter(|piece| !piece.is_empty() || (keeps_blanks && !text.is_empty()))
        {
            values += 1;
            if values > self.settings.limits.values {
                return Err(self.abort(self.settings.limits.too_many_values()));
            }
            let node = self.add_text(match text {
                Cow::Borrowed(whole) => {
                    let offset = piece.as_ptr().addr() - whole.as_ptr().addr();
                    whole[offset..offset + piece.len()].into()
                }
                Cow::Owned(_) => piece.to_owned().into(),
            });
            self.rows.push(Row { is_piece: true, ..Row::nth(node, self.rows.len() - start) });
        }
        self.values = self.values.max(values);
        Ok(())
    }

    /// Joins the rows that have one label, and sorts them if every label is a number.
    #[cold]
    #[inline]
    fn merge(&mut self, start: usize) {
        let index = |row: &Row<'_>| match row.label {
            Label::Sent(_, index) => index.map(|index| index as usize),
            _ => None,
        };
        let greatest = self.rows[start..].iter().try_fold(0, |greatest, row| Some(index(row)?.max(greatest)));
        // Indices with few gaps go straight to their places, with no sorting.
        if let Some(greatest) = greatest.filter(|greatest| greatest / 2 < self.rows.len() - start) {
            let mut places = vec![Chain::EMPTY; greatest + 1];
            for row in self.rows.drain(start..) {
                places[index(&row).unwrap_or(0)].append(&mut self.nodes, row.chain);
            }
            let placed = |(chain, index)| Row { chain, label: Label::Placed(index), is_piece: false };
            return self
                .rows
                .extend(places.into_iter().zip(0..).filter(|(chain, _)| !chain.is_empty()).map(placed));
        }
        let is_numbered = self.rows[start..].iter().all(|row| row.sent().is_some_and(is_number));
        // Comparing lengths before digits sorts indices as numbers, however large they are.
        let name = |label: &'a [u8]| if is_numbered { without_zeros(label) } else { label };
        let keyed =
            |(sent, row): (usize, Row<'a>)| (row.sent().map(name).map(|name| (name.len(), name)), sent, row);
        let mut rows: Vec<_> = self.rows.drain(start..).enumerate().map(keyed).collect();
        rows.sort_by_key(|(name, ..)| *name);
        rows.dedup_by(|(name, _, later), (first_name, _, first)| {
            let is_same = name.is_some() && name == first_name;
            if is_same {
                first.chain.append(&mut self.nodes, later.chain);
            }
            is_same
        });
        if !is_numbered {
            // In a map, where no order was sent, `new_2` at least comes before `new_10`.
            let by_key = self.order == KeyOrder::ByKey;
            rows.sort_by_key(|(_, sent, row)| (row.sent().filter(|_| by_key).map(natural), *sent));
        }
        self.rows.extend(rows.into_iter().map(|(.., row)| row));
    }

    /// The next item of an array that has a node for each, which is all that such a row consists of.
    #[inline]
    pub(crate) fn next_item(&mut self, rows: &mut Rows<'a>) -> Option<Chain> {
        let is_plain = rows.batch.is_none() && self.dialect.keeps_empty && !self.dialect.splits_at_commas;
        // In WebAssembly a second loop isn't worth its size.
        let node = self
            .nodes
            .get_mut(rows.item as usize)
            .filter(|_| is_plain && cfg!(not(target_family = "wasm")))?;
        rows.places.next()?;
        Some(Chain::one(std::mem::replace(&mut rows.item, std::mem::replace(&mut node.next, END))))
    }

    #[inline]
    pub(crate) fn next_row(&mut self, rows: &mut Rows<'a>) -> Option<Row<'a>> {
        let place = rows.places.next()?;
        if let Some(batch) = &mut rows.batch {
            self.nodes[rows.item as usize] = Node::unlinked(batch.next()?, Token::Number);
            return Some(Row::nth(rows.item, place));
        }
        if let Some(node) = self.nodes.get_mut(rows.item as usize) {
            let item = std::mem::replace(&mut rows.item, std::mem::replace(&mut node.next, END));
            return Some(Row::nth(item, place));
        }
        self.rows.get(place).copied()
    }

    /// Finds the nodes of each element of a tuple. An index is the element's position, not just a label.
    ///
    /// # Errors
    /// Nothing was sent, or what was sent has been reported.
    #[inline]
    pub fn tuple_chains(&mut self, chain: Chain, at: &Path<'_>, elements: &mut [Chain]) -> Result<(), State> {
        if !self.dialect.keeps_empty && self.is_blank(chain) {
            return Err(State::Absent);
        }
        let any = ItemKind { shape: Shape::Mixed, is_optional: true, outline: &|_| None };
        let mut rows = self.gather(chain, at, any)?;
        let (sent, wanted) = (rows.len(), elements.len());
        let mut fits = sent == wanted || (sent < wanted && !self.dialect.keeps_empty);
        if let Some(batch) = rows.batch.take().filter(|_| fits) {
            // All elements are needed at once, so each gets a node.
            for (element, number) in elements.iter_mut().zip(batch) {
                *element = Chain::one(self.nodes.len() as u32);
                self.nodes.push(Node::unlinked(number, Token::Number));
            }
            return Ok(());
        }
        while fits && let Some(row) = self.next_row(&mut rows) {
            let position = match row.label {
                Label::Nth(position) | Label::Placed(position) | Label::Sent(_, Some(position)) => {
                    position as usize
                }
                Label::Sent(_, None) => usize::MAX,
            };
            match elements.get_mut(position) {
                Some(element) => element.append(&mut self.nodes, row.chain),
                None => fits = false,
            }
        }
        self.release(rows);
        let template = if sent < wanted && self.dialect.keeps_empty { &FEWER_ITEMS } else { &MORE_ITEMS };
        if fits { Ok(()) } else { Err(self.unreadable(at, template.issue().with_param("equal", wanted))) }
    }

    /// Tells the report what the client calls the row at `position`, if not that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn label(&mut self, row: &Row<'_>, position: usize, at: &Path<'_>) {
        match row.label {
            Label::Nth(nth) if nth as usize == position && !self.dialect.splits_at_commas => {}
            Label::Sent(_, Some(index)) | Label::Placed(index) if index as usize == position => {}
            label => self.relabel(label, at),
        }
    }

    #[inline(never)]
    fn relabel(&mut self, label: Label<'_>, at: &Path<'_>) {
        let text = match label {
            Label::Nth(_) if self.dialect.splits_at_commas => "".into(),
            Label::Nth(number) | Label::Placed(number) => number.to_string().into(),
            Label::Sent(label, _) => label.text(),
        };
        self.report.relabel(at, &text);
    }
}

/// Sorts text with the number at its end as a number. It looks at few digits, being called often.
#[inline]
pub(crate) fn natural(label: &[u8]) -> (&[u8], usize, &[u8]) {
    let digits = label.iter().rev().take(20).take_while(|byte| byte.is_ascii_digit()).count();
    let (stem, number) = label.split_at(label.len() - digits);
    (stem, digits, number)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_index_is_split_like_any_segment() {
        let pieces = ["", "[", "]", "]]", ".", "0", "7", "12345678", "x"];
        for number in 0..pieces.len().pow(5) {
            let key: String =
                (0..5).map(|place| pieces[number / pieces.len().pow(place) % pieces.len()]).collect();
            let ((label, left), (fast, fast_left, index)) =
                (key::split(key.as_bytes()), split_index(key.as_bytes()));
            assert_eq!(
                (fast.raw, fast.bracketed, fast_left, index),
                (label.raw, label.bracketed, left, small_number(label.raw)),
                "{key}"
            );
        }
    }
}
