//! Fields that say `json`: in a flat input, their one text or file is a JSON document.

use std::borrow::Cow;

use super::cx::Cx;
use super::slot::State;
use crate::Issue;
use crate::input::index::{Chain, Token};
use crate::input::json;
use crate::issue::templates::{DUPLICATE, INVALID_TEXT};
use crate::model::path::Path;

impl<'a> Cx<'a> {
    /// The one document that was sent, as a text or as a file.
    #[inline]
    fn document(&mut self, chain: Chain, at: &Path<'_>) -> Result<Cow<'a, [u8]>, State> {
        let mut picked = None;
        let is_filled = |node: &u32| self.node(*node).key.is_empty() && !self.node(*node).is_blank();
        for node in self.walk(chain).filter(is_filled).collect::<Vec<_>>() {
            let bytes = match self.meaning(node) {
                (Token::Broken, _) => return Err(self.unreadable(at, INVALID_TEXT.issue())),
                #[cfg(feature = "multipart")]
                (Token::File, _) => {
                    self.file_content(node).map_err(|issue| self.report_document(at, issue))?.into()
                }
                (_, Cow::Borrowed(text)) => Cow::Borrowed(text.as_bytes()),
                (_, Cow::Owned(text)) => Cow::Owned(text.into_bytes()),
            };
            if picked.as_ref().is_some_and(|earlier| *earlier != bytes) {
                return Err(self.unreadable(at, DUPLICATE.issue()));
            }
            picked = Some(bytes);
        }
        picked.ok_or(State::Absent)
    }

    /// A limit ends the whole call. Any other issue is the field's.
    fn report_document(&mut self, at: &Path<'_>, issue: Issue) -> State {
        if issue.code() == "limit" { self.abort(issue) } else { self.report_parse_error(at, issue) }
    }

    /// Runs `read` on the document, in a `Cx` of its own that shares this one's issues and limits.
    #[inline]
    pub fn read_document(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        is_exact: bool,
        read: &mut dyn FnMut(&mut Cx<'_>, Chain),
    ) -> Result<(), State> {
        self.note_stray_keys(chain, at);
        let (bytes, limits) = (self.document(chain, at)?, self.settings.limits);
        let mut abort = None;
        let indexed = json::index(&bytes, &limits, (is_exact || self.settings.exact, None), &mut |index| {
            let (root, mut inner) = (index.root, Cx::new(index, Cow::Borrowed(&*self.settings)));
            (inner.stack, inner.values) = (self.stack, inner.values + self.values - 1);
            if inner.values > limits.values {
                return abort = Some(limits.too_many_values());
            }
            std::mem::swap(&mut inner.report, &mut self.report);
            read(&mut inner, root);
            std::mem::swap(&mut inner.report, &mut self.report);
            (self.values, abort) =
                (inner.values.max(self.values), inner.extras.and_then(|extras| extras.abort));
        });
        abort.map_or(indexed, Err).map_err(|issue| self.report_document(at, issue))
    }
}
