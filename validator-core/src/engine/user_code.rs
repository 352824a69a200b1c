//! Values that the user's functions make: by `parse_with`, or by a conversion from another type.

use super::codec::Codec;
use super::cx::Cx;
use super::slot::Slot;
use super::text::{Expected, explain_invisible, never_same};
use crate::input::index::Chain;
use crate::issue::Wording;
use crate::issue::templates::Template;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::{Issue, Locale};

impl Cx<'_> {
    /// Reads a single value by a field's `parse_with` function.
    #[inline]
    pub fn parse_with<C: Codec>(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        parse: impl Fn(&str, &Locale) -> Result<C::Value, Issue>,
    ) -> Slot<C> {
        let plain = self.plain_text(chain, at, Expected::Scalar);
        let text = match plain
            .map_or_else(|| self.text(chain, at, Expected::Scalar, &never_same), |text| Ok(text.into()))
        {
            Ok(text) => text,
            Err(state) => return Slot::empty(state),
        };
        self.note_read(text.is_empty());
        let locale = self.notation(at).locale().unwrap_or(Locale::neutral());
        let parses = |text: &str| parse(text, locale).is_ok();
        let parsed = parse(&text, locale).map_err(|issue| explain_invisible(issue, &text, &parses));
        self.converted(parsed, at)
    }
}

/// The path at which a value is checked that user code has made, and so may have left blank.
pub fn may_be_blank<'a>(at: &Path<'a>) -> Path<'a> {
    Path { flags: at.flags | Spec::SHALLOW_VERBATIM, ..*at }
}

/// The issue for an error of user code, with that error's text.
#[cold]
pub fn with_error_text(template: &'static Template, text: String) -> Issue {
    template.issue().worded(Wording::Plain(text))
}
