//! `size` and `media_type`.

use formwork_core::private::templates::{FILE_TOO_BIG, FILE_TOO_SMALL, MEDIA_CONTENT, MEDIA_TYPE, Template};
use formwork_core::private::{Codec, Cx, Overrides, Path, RuleKind, RuleParams, ValueRef};

use crate::Issue;

/// An upload, perhaps behind a pointer.
pub trait File {
    fn size(&self) -> u64;

    fn media_type(&self) -> &str;

    #[cfg(feature = "multipart")]
    fn upload(&self) -> &crate::Upload;
}

#[cfg(feature = "multipart")]
impl File for crate::Upload {
    fn size(&self) -> u64 {
        self.size()
    }

    fn media_type(&self) -> &str {
        self.media_type()
    }

    fn upload(&self) -> &Self {
        self
    }
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<F: File> File for $pointer {
            fn size(&self) -> u64 {
                F::size(self)
            }

            fn media_type(&self) -> &str {
                F::media_type(self)
            }

            #[cfg(feature = "multipart")]
            fn upload(&self) -> &crate::Upload {
                F::upload(self)
            }
        }
    )*};
}
pointers!(Box<F>, std::rc::Rc<F>, std::sync::Arc<F>);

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
        return cx.note(at, RuleKind::Size, &|| bounds(min, max));
    };
    if let Some(min) = min.filter(|min| size < *min) {
        cx.report_broken_rule(at, overrides, &|| about_size(&FILE_TOO_SMALL, "min", min));
    } else if let Some(max) = max.filter(|max| size > *max) {
        cx.report_broken_rule(at, overrides, &|| about_size(&FILE_TOO_BIG, "max", max));
    }
}

#[inline]
fn bounds(min: Option<u64>, max: Option<u64>) -> RuleParams {
    [("min", min), ("max", max)].into_iter().filter_map(|(name, bound)| Some((name, bound?.into()))).collect()
}

/// Whether the content of a file agrees with its declared type.
pub type Sniffer = fn(&dyn File, bool) -> std::io::Result<bool>;

pub fn media_type<C: Codec<Value: TypedFile>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    (types, sniff): (&[&str], Option<Sniffer>),
    overrides: &Overrides,
) {
    let Some(file) = part.valid() else {
        cx.note(at, RuleKind::MediaType, &|| vec![("types", types.to_vec().into())]);
        return sniff.iter().for_each(|_| cx.mention(at, RuleKind::Sniff));
    };
    let is_named = || types.iter().any(|name| name.eq_ignore_ascii_case(file.media_type()));
    let template = match types.iter().any(|range| covers(range, file.media_type())) {
        false => &MEDIA_TYPE,
        true => match sniff.map_or(Ok(true), |sniff| sniff(file, is_named())) {
            Ok(true) => return,
            Ok(false) => &MEDIA_CONTENT,
            Err(error) => return cx.report_check(at, 0, Issue::internal(error)),
        },
    };
    cx.report_broken_rule(at, overrides, &|| template.issue().with_param("types", types.to_vec()));
}

#[inline]
fn covers(range: &str, sent: &str) -> bool {
    match range.strip_suffix("/*") {
        Some("*") => true,
        Some(kind) => sent.split('/').next().is_some_and(|sent| sent.eq_ignore_ascii_case(kind)),
        None => range.eq_ignore_ascii_case(sent),
    }
}

/// An issue whose `bound` is in bytes. People are told it in the largest unit that keeps it whole.
#[inline]
pub fn about_size(template: &'static Template, bound: &'static str, bytes: u64) -> Issue {
    const UNITS: [(u64, &str); 6] = [
        (1 << 30, "GiB"),
        (1_000_000_000, "GB"),
        (1 << 20, "MiB"),
        (1_000_000, "MB"),
        (1 << 10, "KiB"),
        (1000, "kB"),
    ];
    let whole = UNITS.into_iter().find(|(factor, _)| bytes > 0 && bytes.is_multiple_of(*factor));
    let (factor, unit) = whole.unwrap_or((1, "B"));
    template.issue().with_param(bound, bytes).with_param("amount", bytes / factor).with_param("unit", unit)
}
