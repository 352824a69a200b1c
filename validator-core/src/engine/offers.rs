//! Reads a form only to learn what its `choices` offer, so that a page can draw them.

use std::borrow::Cow;

use super::async_checks::{Tasks, Timing};
use super::codec::{Codec, Refs};
use super::cx::Cx;
use super::needs::{Need, Needs, Supplies};
use super::parser::Parser;
use super::settings::Settings;
use super::slot::Slot;
use crate::FormData;
use crate::input::Erased;
use crate::model::path::Path;
use crate::model::spec::{PLAIN, Spec};

/// What the `choices` of one field gave.
#[derive(Clone, Debug)]
pub struct Offer {
    /// The path and the spec of the nearest field that has a name.
    pub path: String,
    pub spec: &'static Spec,
    /// The spec that carries the rule, which tells the elements of a tuple apart.
    pub carrier: Option<&'static Spec>,
    /// The pairs depend on other fields.
    pub varies: bool,
    pub pairs: Vec<(String, String)>,
}

impl Cx<'_> {
    /// Whether the input is read for its offers, and not for a value.
    #[inline]
    pub fn is_listing(&self) -> bool {
        cfg!(feature = "html") && self.extras.as_ref().is_some_and(|extras| extras.offers.is_some())
    }

    #[inline]
    pub fn offer(&mut self, at: &Path<'_>, varies: bool, pairs: Vec<(String, String)>) {
        if let Some(offers) = self.extras.as_mut().and_then(|extras| extras.offers.as_mut()) {
            let field = at.ancestors().find(|path| path.is_named()).unwrap_or(&Path::ROOT);
            let (path, spec) = (self.report.spell(field).into(), field.spec().unwrap_or(&PLAIN));
            offers.push(Offer { path, spec, carrier: at.spec(), varies, pairs });
        }
    }
}

/// The contexts that a parser has so far, with `None` for those that it lacks.
pub trait Lends<Wanted: Needs> {
    fn lent(&self) -> Wanted::Refs<'_>;
}

impl<Given> Lends<()> for Given {
    fn lent(&self) {}
}

impl<Head: ?Sized + 'static, Tail: Needs> Lends<Need<Head, Tail>> for () {
    fn lent(&self) -> (Option<&Head>, Tail::Refs<'_>) {
        (None, Tail::none())
    }
}

impl<Head: ?Sized + 'static, Tail: Needs, Given: Lends<Tail>> Lends<Need<Head, Tail>> for (&Head, Given) {
    fn lent(&self) -> (Option<&Head>, Tail::Refs<'_>) {
        (Some(self.0), self.1.lent())
    }
}

/// Lets code with no bound on `Given`, as `html::Form::builder` is, use the contexts in it.
pub(super) type Lender<Given> = fn(&Given, &Settings, &FormData) -> Vec<Offer>;

pub(super) fn lender<T: Codec, Given: Lends<T::Needs>>() -> Lender<Given> {
    |given, settings, form| list::<T>(given.lent(), settings, form)
}

/// `None` if the form is past a limit.
fn read<T: Codec>(
    settings: &Settings,
    form: &FormData,
    context: Refs<'_, T>,
) -> Option<(Cx<'static>, Slot<T>)> {
    let mut read = None;
    let indexed =
        Erased::new::<T, _>(form).index(&settings.limits, (settings.exact || T::EXACT, None), &mut |index| {
            let (root, mut cx) = (index.root, Cx::new(index, Cow::Borrowed(settings)));
            // With no path asked for, no issue is kept, and no async `refine` or `convert` runs.
            cx.report.want(Vec::new());
            cx.extras().offers = Some(Vec::new());
            let mut slot = T::read(&mut cx, root, &Path::ROOT, context);
            slot.fill(&mut cx, &Path::ROOT, context);
            read = Some((cx.detached(), slot));
        });
    indexed.ok().and(read)
}

fn list<T: Codec>(context: Refs<'_, T>, settings: &Settings, form: &FormData) -> Vec<Offer> {
    read::<T>(settings, form, context).and_then(|(cx, _)| cx.extras?.offers).unwrap_or_default()
}

/// The offers of all checks, async ones too.
pub async fn offers_async<T, Missing, Given>(
    parser: &Parser<T, Missing, Given>,
    form: &FormData,
) -> Vec<Offer>
where
    T: Codec<Timing: Timing<T>>,
    Given: Supplies<T::Needs>,
{
    let context = parser.given.refs();
    let Some((cx, mut slot)) = read::<T>(&parser.settings, form, context) else { return Vec::new() };
    let tasks = Tasks::new(cx);
    T::Timing::finish_async(&mut slot, &tasks, context).await;
    tasks.into_cx().extras.and_then(|extras| extras.offers).unwrap_or_default()
}

/// The offers of the sync checks whose contexts the parser has.
pub fn offers<T: Codec, Missing, Given>(parser: &Parser<T, Missing, Given>, form: &FormData) -> Vec<Offer> {
    match parser.lender {
        Some(lender) => lender(&parser.given, &parser.settings, form),
        None => list::<T>(T::Needs::none(), &parser.settings, form),
    }
}
