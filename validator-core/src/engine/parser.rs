//! `Parser`: its settings, and the calls that parse, validate and format.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use super::async_checks::{Tasks, Timing};
use super::codec::{Codec, Refs};
use super::cx::Cx;
use super::merge::patched;
use super::needs::{Append, Need, Supplies, Synchronous};
use super::offers::{Lender, Lends, lender};
use super::settings::Settings;
use super::slot::{Contents, Slot, State};
use super::unknown::Deny;
use super::value_ref::ValueRef;
use super::writer::Writer;
use crate::input::{Erased, Input};
use crate::issue::templates::INVALID_VALUE;
use crate::model::outline::Outliner;
use crate::model::path::Path;
use crate::{Errors, FormData, IntoTimeZone, Limits, Locale, Patch};

/// Parses, validates and formats `T` with some settings. `T::parser()` makes one.
///
/// It is cheap to clone and can be shared between threads. `Parser<T>` names the parser of a schema
/// that needs no context; the other parameters track which contexts have been given.
#[must_use]
pub struct Parser<T, Missing = (), Given = ()> {
    pub(crate) settings: Settings,
    pub(super) given: Given,
    /// `None` until a context has been given by reference.
    pub(super) lender: Option<Lender<Given>>,
    schema: PhantomData<fn() -> (T, Missing)>,
}

impl<T, Missing> Parser<T, Missing> {
    pub(crate) fn new() -> Self {
        Self::of(Settings::default(), ())
    }
}

impl<T, Next: ?Sized, Remaining, Given> Parser<T, Need<Next, Remaining>, Given> {
    /// Gives the next of the contexts that the struct declares, in their order.
    pub fn context<'c>(self, context: &'c Next) -> Parser<T, Remaining, Given::Longer>
    where
        T: Codec,
        Given: Append<&'c Next, Longer: Lends<T::Needs>>,
    {
        self.with(context)
    }
}

impl<T, Given> Parser<T, (), Given> {
    /// Takes a context that `T` doesn't need, such as that of the model which a view is of.
    pub fn context<'c, Extra: ?Sized>(self, context: &'c Extra) -> Parser<T, (), Given::Longer>
    where
        T: Codec,
        Given: Append<&'c Extra, Longer: Lends<T::Needs>>,
    {
        self.with(context)
    }
}

impl<T, Missing, Given> Parser<T, Missing, Given> {
    pub(crate) fn of(settings: Settings, given: Given) -> Self {
        Self { settings, given, lender: None, schema: PhantomData }
    }

    fn with<Last, Remaining>(self, context: Last) -> Parser<T, Remaining, Given::Longer>
    where
        T: Codec,
        Given: Append<Last, Longer: Lends<T::Needs>>,
    {
        Parser {
            settings: self.settings,
            given: self.given.append(context),
            lender: cfg!(feature = "html").then(lender::<T, _>),
            schema: PhantomData,
        }
    }

    /// Reads and writes forms in this locale, and gives messages in its language.
    pub fn locale(mut self, locale: &Locale) -> Self {
        self.settings.locale = Some(locale.clone());
        self
    }

    /// Reads a date and time that has no offset in this zone, and writes instants in it.
    pub fn time_zone<Marker>(mut self, zone: impl IntoTimeZone<Marker>) -> Self {
        self.settings.zone = Some(zone.into_time_zone());
        self
    }

    /// Replaces the default limits.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.settings.limits = limits;
        self
    }

    /// Reports every key that no field has, at any depth, as `unknown_field`.
    pub fn deny_unknown(mut self) -> Self {
        self.settings.deny_unknown = Deny::UNKNOWN;
        self
    }

    /// Takes JSON at its word: `"42"` is no number, `"true"` no bool, and a variant's name must
    /// have its exact letter case. Forms and the environment are read as before.
    pub fn strict(mut self) -> Self {
        self.settings.strict = true;
        self
    }

    /// Reads JSON as serde_json does: text is kept as it was sent, `""` is a value, nothing is coerced,
    /// a missing list is `required`, and `null` is accepted only where serde accepts it. Rules and
    /// cleaning still apply. Forms and the environment are read as before.
    pub fn exact(mut self) -> Self {
        self.settings.exact = true;
        self
    }
}

impl<T: Codec<Value = T>, Missing, Given> Parser<T, Missing, Given> {
    /// Reads the typed value from `input`.
    ///
    /// # Errors
    /// Every issue that the input has.
    pub fn parse(&self, input: impl Input) -> Result<T, Errors>
    where
        Given: Supplies<T::Needs>,
        T::Timing: Synchronous,
    {
        parse(Erased::new::<T, _>(&input), &self.settings, self.given.refs())
    }

    /// Checks some fields of a form that is still being filled in.
    ///
    /// # Errors
    /// The issues at or under `paths`, or the one that refuses the whole input: `malformed` or `limit`.
    pub fn check_fields(
        &self,
        input: impl Input,
        paths: impl IntoIterator<Item: AsRef<str>>,
    ) -> Result<(), Errors>
    where
        Given: Supplies<T::Needs>,
        T::Timing: Synchronous,
    {
        let wanted = Some(owned(paths));
        read::<T, _>(Erased::new::<T, _>(&input), &self.settings, self.given.refs(), wanted, |cx, _| {
            cx.finish()
        })
    }

    /// Runs the rules on a value that was built in code.
    ///
    /// # Errors
    /// Every rule that it breaks.
    pub fn validate(&self, value: &T) -> Result<(), Errors>
    where
        Given: Supplies<T::Needs>,
        T::Timing: Synchronous,
    {
        validate::<T>(value, &self.settings, self.given.refs())
    }

    /// Puts the fields that `patch` has into `value`, and runs every rule of the model on it.
    ///
    /// # Errors
    /// Every rule that the merged value breaks.
    pub fn apply<M, P: Patch<Model = M>>(&self, patch: P, value: M) -> Result<M, Errors>
    where
        M: Codec<Value = M, Timing: Synchronous>,
        Given: Supplies<M::Needs>,
    {
        let value = patched(patch, value, &self.settings, self.given.refs())?;
        validate::<M>(&value, &self.settings, self.given.refs()).map(|()| value)
    }

    /// The value as a form, in the parser's locale and time zone.
    #[must_use]
    pub fn format(&self, value: &T) -> FormData {
        format::<T>(value, &self.settings)
    }

    /// [`parse`](Self::parse), with the async checks. The input is read before this returns.
    ///
    /// # Errors
    /// Every issue that the input has.
    pub fn parse_async(&self, input: impl Input) -> impl Future<Output = Result<T, Errors>> + Send
    where
        Given: Supplies<T::Needs>,
        T: Send + Codec<Draft: Send, Timing: Timing<T>>,
        for<'c> Refs<'c, T>: Send,
    {
        parse_async::<T>(Erased::new::<T, _>(&input), &self.settings, self.given.refs())
    }

    /// [`check_fields`](Self::check_fields), with those async checks that bear on `paths`.
    ///
    /// # Errors
    /// The issues at or under `paths`, or the one that refuses the whole input.
    pub fn check_fields_async(
        &self,
        input: impl Input,
        paths: impl IntoIterator<Item: AsRef<str>>,
    ) -> impl Future<Output = Result<(), Errors>> + Send
    where
        Given: Supplies<T::Needs>,
        T: Send + Codec<Draft: Send, Timing: Timing<T>>,
        for<'c> Refs<'c, T>: Send,
    {
        let read = read_async::<T>(
            Erased::new::<T, _>(&input),
            &self.settings,
            self.given.refs(),
            Some(owned(paths)),
        );
        async { read.await?.0.finish() }
    }

    /// [`validate`](Self::validate), with the async checks.
    ///
    /// # Errors
    /// Every rule that it breaks.
    pub fn validate_async(&self, value: &T) -> impl Future<Output = Result<(), Errors>> + Send
    where
        Given: Supplies<T::Needs>,
        T: Sync + Codec<Timing: Timing<T>>,
        for<'c> Refs<'c, T>: Send,
    {
        validate_async::<T>(value, &self.settings, self.given.refs())
    }

    /// [`apply`](Self::apply), with the async checks.
    ///
    /// # Errors
    /// Every rule that the merged value breaks.
    pub fn apply_async<M, P: Patch<Model = M>>(
        &self,
        patch: P,
        value: M,
    ) -> impl Future<Output = Result<M, Errors>> + Send
    where
        M: Send + Sync + Codec<Value = M, Timing: Timing<M>>,
        Given: Supplies<M::Needs>,
        for<'c> Refs<'c, M>: Send,
    {
        let (settings, context) = (&self.settings, self.given.refs());
        let value = patched(patch, value, settings, context);
        async move {
            let value = value?;
            validate_async::<M>(&value, settings, context).await?;
            Ok(value)
        }
    }
}

impl<T, Missing, Given: Clone> Clone for Parser<T, Missing, Given> {
    fn clone(&self) -> Self {
        Self {
            settings: self.settings.clone(),
            given: self.given.clone(),
            lender: self.lender,
            schema: PhantomData,
        }
    }
}

impl<T, Missing, Given> fmt::Debug for Parser<T, Missing, Given> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parser").field("settings", &self.settings).finish_non_exhaustive()
    }
}

fn owned(paths: impl IntoIterator<Item: AsRef<str>>) -> Vec<String> {
    paths.into_iter().map(|path| path.as_ref().into()).collect()
}

/// Does all of a parse but its async checks, then hands what it has to `then`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn read<C: Codec, R>(
    input: Erased<'_>,
    settings: &Settings,
    context: Refs<'_, C>,
    mut wanted: Option<Vec<String>>,
    mut then: impl FnMut(&mut Cx<'_>, Slot<C>) -> Result<R, Errors>,
) -> Result<R, Errors> {
    let mut result = Err(Errors::new(Vec::new()));
    let outline =
        (cfg!(feature = "json") && settings.deny_unknown.is_none()).then_some(C::outline as Outliner);
    let indexed = input.index(&settings.limits, (settings.exact || C::EXACT, outline), &mut |index| {
        let (root, mut cx) = (index.root, Cx::new(index, Cow::Borrowed(settings)));
        if let Some(paths) = wanted.take() {
            cx.report.want(paths);
        }
        let mut slot = C::read(&mut cx, root, &Path::ROOT, context);
        slot.fill(&mut cx, &Path::ROOT, context);
        result = then(&mut cx, slot);
    });
    if let Err(issue) = indexed {
        result = Err(settings.errors(vec![issue]));
    }
    result
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn conclude<C: Codec>(cx: &mut Cx<'_>, slot: Slot<C>) -> Result<C::Value, Errors> {
    // As in `read_group`, this spares copies of the value.
    let slot = std::mem::ManuallyDrop::new(slot);
    match (cx.finish(), std::mem::ManuallyDrop::into_inner(slot)) {
        (Ok(()), Slot { contents: Contents::Value(value), state: State::Valid, .. }) => Ok(value),
        (finished, slot) => {
            drop(slot);
            Err(finished.err().unwrap_or_else(|| cx.settings.errors(vec![INVALID_VALUE.issue()])))
        }
    }
}

#[inline]
pub(crate) fn parse<C: Codec<Value = C>>(
    input: Erased<'_>,
    settings: &Settings,
    context: Refs<'_, C>,
) -> Result<C, Errors> {
    read::<C, _>(input, settings, context, None, conclude)
}

pub(crate) fn parse_async<'c, C>(
    input: Erased<'_>,
    settings: &Settings,
    context: Refs<'c, C>,
) -> impl Future<Output = Result<C, Errors>> + Send + use<'c, C>
where
    C: Send + Codec<Value = C, Draft: Send, Timing: Timing<C>>,
    for<'any> Refs<'any, C>: Send,
{
    let read = read_async::<C>(input, settings, context, None);
    async { read.await.and_then(|(mut cx, slot)| conclude(&mut cx, slot)) }
}

fn read_async<'c, C>(
    input: Erased<'_>,
    settings: &Settings,
    context: Refs<'c, C>,
    wanted: Option<Vec<String>>,
) -> impl Future<Output = Result<(Cx<'static>, Slot<C>), Errors>> + Send + use<'c, C>
where
    C: Codec<Value: Send, Draft: Send, Timing: Timing<C>>,
    for<'any> Refs<'any, C>: Send,
{
    let read = read::<C, _>(input, settings, context, wanted, |cx, slot| Ok((cx.detached(), slot)));
    async move {
        let (cx, mut slot) = read?;
        if cx.is_aborted() {
            return Ok((cx, slot));
        }
        let tasks = Tasks::new(cx);
        C::Timing::finish_async(&mut slot, &tasks, context).await;
        Ok((tasks.into_cx(), slot))
    }
}

pub(crate) fn validate<C: Codec>(
    value: &C::Value,
    settings: &Settings,
    context: Refs<'_, C>,
) -> Result<(), Errors> {
    let mut cx = Cx::without_input(settings);
    ValueRef::<C>::of(value).check(&mut cx, &Path::ROOT, context);
    cx.finish()
}

async fn validate_async<C>(value: &C::Value, settings: &Settings, context: Refs<'_, C>) -> Result<(), Errors>
where
    C: Codec<Timing: Timing<C>>,
{
    let mut cx = Cx::without_input(settings);
    let verdict = ValueRef::<C>::of(value).check(&mut cx, &Path::ROOT, context);
    let tasks = Tasks::new(cx.detached());
    let check_async = C::Timing::check_async(ValueRef::of(value).judged(&verdict), &tasks, context);
    check_async.await;
    tasks.into_cx().finish()
}

pub(crate) fn format<C: Codec>(value: &C::Value, settings: &Settings) -> FormData {
    let mut writer = Writer::new(settings);
    C::write(value, &mut writer, &Path::ROOT);
    writer.form
}
