//! The rows of a list for a page that shows a form again. They are the rows that the parser finds.

use std::borrow::Cow;

use super::codec::Shape;
use super::cx::Cx;
use super::rows::{ItemKind, Label};
use super::settings::Settings;
use crate::input::dialect::Dialect;
use crate::input::index::{Index, Node};
use crate::model::outline::OutlineAt;
use crate::model::path::Path;

/// One row of a list in a form.
pub struct PageRow {
    /// What its issues call it.
    pub label: String,
    /// Whether the client sent that label.
    pub is_labelled: bool,
    /// The position of each of its entries, and the length of the key that is left inside the row.
    pub entries: Vec<(usize, usize)>,
}

/// Sorts entries into rows, blank ones too. Their keys start after the name of the list.
#[inline]
#[must_use]
pub fn page_rows(entries: &[(&[u8], &str)], outline: OutlineAt<'_>) -> Vec<PageRow> {
    let mut cx = Cx::new(Index::new(Dialect::FORM, 0), Cow::Owned(Settings::default()));
    cx.nodes.extend(entries.iter().map(|(key, text)| Node::keyed(key, text)));
    let chain = cx.link(0..entries.len() as u32);
    let item = ItemKind { shape: Shape::Mixed, is_optional: true, outline };
    let Ok(mut rows) = cx.gather(chain, &Path::ROOT, item) else { return Vec::new() };
    let mut found = Vec::new();
    while let Some(row) = cx.next_row(&mut rows) {
        let (label, is_labelled) = match row.label {
            Label::Nth(number) => (number.to_string(), false),
            Label::Placed(number) => (number.to_string(), true),
            Label::Sent(segment, _) => (segment.text().into_owned(), true),
        };
        let entries = cx.walk(row.chain).map(|node| (node as usize, cx.node(node).key.len())).collect();
        found.push(PageRow { label, is_labelled, entries });
    }
    found
}
