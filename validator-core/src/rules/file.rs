//! `size` and `media_type`.

use super::Overrides;
use crate::Params;
use crate::engine::codec::Codec;
use crate::engine::cx::Cx;
use crate::engine::value_ref::ValueRef;
use crate::issue::templates::{FILE_TOO_BIG, FILE_TOO_SMALL, MEDIA_TYPE, about_size};
use crate::model::path::Path;

pub trait File {
    fn size(&self) -> u64;

    fn media_type(&self) -> &str;
}

impl<F: File> File for Box<F> {
    fn size(&self) -> u64 {
        F::size(self)
    }

    fn media_type(&self) -> &str {
        F::media_type(self)
    }
}

#[diagnostic::on_unimplemented(
    message = "the rule `size` is for an `Upload`, and this is a `{Self}`",
    label = "doesn't fit a `{Self}`",
    note = "`formwork::Upload` needs the feature `multipart`",
    note = "for a list of files, write `each(size(…))`; for text, `length(…)`; for a number, `range(…)`"
)]
pub trait SizedFile: File {}
#[diagnostic::do_not_recommend]
impl<F: File> SizedFile for F {}

#[diagnostic::on_unimplemented(
    message = "the rule `media_type` is for an `Upload`, and this is a `{Self}`",
    label = "doesn't fit a `{Self}`",
    note = "`formwork::Upload` needs the feature `multipart`",
    note = "for a list of files, write `each(media_type(…))`"
)]
pub trait TypedFile: File {}
#[diagnostic::do_not_recommend]
impl<F: File> TypedFile for F {}

pub fn size<C: Codec<Value: SizedFile>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    min: Option<u64>,
    max: Option<u64>,
    overrides: &Overrides,
) {
    let Some(size) = part.valid().map(File::size) else {
        return cx.note(at, "size", &|| bounds(min, max));
    };
    if let Some(min) = min.filter(|min| size < *min) {
        cx.report_broken_rule(at, overrides, &|| about_size(&FILE_TOO_SMALL, "min", min));
    } else if let Some(max) = max.filter(|max| size > *max) {
        cx.report_broken_rule(at, overrides, &|| about_size(&FILE_TOO_BIG, "max", max));
    }
}

fn bounds(min: Option<u64>, max: Option<u64>) -> Params {
    let mut params = Params::default();
    for (name, bound) in [("min", min), ("max", max)] {
        if let Some(bound) = bound {
            params.set(name.into(), bound.into());
        }
    }
    params
}

pub fn media_type<C: Codec<Value: TypedFile>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    types: &[&str],
    overrides: &Overrides,
) {
    match part.valid().map(File::media_type) {
        Some(sent) if types.iter().any(|range| covers(range, sent)) => {}
        Some(_) => {
            cx.report_broken_rule(at, overrides, &|| MEDIA_TYPE.issue().with_param("types", types.to_vec()))
        }
        None => cx.note(at, "media_type", &|| Params::one("types", types.to_vec())),
    }
}

fn covers(range: &str, sent: &str) -> bool {
    match range.strip_suffix("/*") {
        Some("*") => true,
        Some(kind) => sent.split('/').next().is_some_and(|sent| sent.eq_ignore_ascii_case(kind)),
        None => range.eq_ignore_ascii_case(sent),
    }
}
