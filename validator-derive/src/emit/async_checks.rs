//! The async part of a record. User code is called inline, where its future can be seen to be `Send`.

use proc_macro2::TokenStream;
use quote::quote;

use super::record::Emitter;
use super::scopes::items;
use super::{Target, at, local};
use crate::gather::Gather;
use crate::model::{Rule, Scope};
use crate::plan::{self, Waves};

impl Target<'_> {
    /// What a generic schema's futures need to be `Send`.
    fn sendable(&self) -> Vec<TokenStream> {
        let mut bounds = Vec::new();
        for param in self.schema.generics.type_params().map(|param| &param.ident) {
            bounds.push(quote!(#param: __fw::Send + __fw::Sync + 'static));
        }
        for (ty, field) in self.parameters() {
            bounds.push(quote!(<#ty as __fw::Codec>::Draft: __fw::Send + __fw::Sync));
            bounds.extend(field.is_async.then(|| quote!(#ty: __fw::AsyncCodec)));
        }
        bounds
    }

    /// An expression for the slot of a draft that waits for async work.
    pub(super) fn pending(&self, codec: &TokenStream, draft: &TokenStream) -> TokenStream {
        // A generic type is an `AsyncCodec` only under bounds that its `Codec` doesn't have.
        match self.schema.generics.params.is_empty() {
            true => quote!(__fw::pending::<#codec>(__cx, #draft, __at, __context)),
            false => quote!(__fw::Slot::draft(__fw::Box::new(#draft), __fw::State::Pending)),
        }
    }

    /// The parameters that the functions which make jobs share.
    fn job_parameters(&self) -> TokenStream {
        let needs = &self.needs;
        quote!(__tasks: &'__a __fw::Tasks, __at: &'__a __fw::Path<'__a>, __context: <#needs as __fw::Needs>::Refs<'__c>)
    }

    /// Implements `AsyncCodec`, given the bodies of its two futures.
    pub(super) fn async_impl(
        &self,
        codec: &TokenStream,
        finish_async: &TokenStream,
        check_async: &TokenStream,
    ) -> TokenStream {
        let tail = self.job_parameters();
        let methods = quote! {
            fn finish_async<'__a, '__c: '__a>(__draft: __fw::Box<<Self as __fw::Codec>::Draft>, #tail) -> __fw::Job<'__a, __fw::Slot<Self>> {
                __fw::job(async move { #finish_async })
            }

            fn check_async<'__a, '__c: '__a>(__part: __fw::ValueRef<'__a, Self>, #tail) -> __fw::Job<'__a> {
                __fw::job(async move { #check_async })
            }
        };
        self.implement_where(&quote!(__fw::AsyncCodec), codec, &self.sendable(), &methods)
    }
}

fn joined(jobs: &[TokenStream]) -> TokenStream {
    match jobs {
        [] => TokenStream::new(),
        _ => quote!(__tasks.join(__fw::Vec::from([#(#jobs),*])).await;),
    }
}

impl Emitter<'_> {
    pub(super) fn async_impl(&self) -> TokenStream {
        let finish_async =
            if self.is_converted() { self.target.finish_conversion() } else { self.finish_async() };
        let (async_impl, draft) =
            (self.target.async_impl(&self.codec, &finish_async, &self.check_async()), &self.draft);
        let (parameters, _, clause) = self.target.generics.split_for_impl();
        let checks =
            self.record.rules.iter().filter(|rule| rule.is_async()).map(|rule| self.check_function(rule));
        quote!(#async_impl impl #parameters #draft #clause { #(#checks)* })
    }

    fn async_rules(&self, whole: bool) -> impl Iterator<Item = &Rule> {
        self.record.rules.iter().filter(move |rule| rule.is_async() && rule.is_whole() == whole)
    }

    fn check_name(&self, rule: &Rule) -> proc_macro2::Ident {
        local("check", self.record.rules.iter().take_while(|other| !std::ptr::eq(*other, rule)).count())
    }

    /// The job of an async `refine`. `parts` binds the parts that it needs.
    fn check_job(&self, rule: &Rule, parts: &TokenStream) -> TokenStream {
        let (draft, name, fields) = (&self.draft, self.check_name(rule), self.record.involved_in(rule));
        let locals = |prefix| fields.iter().map(move |position| local(prefix, *position));
        let (own, paths, whole) = (locals("q"), locals("a"), rule.is_whole().then(|| quote!(__part)));
        quote!({ #parts <#draft>::#name(__tasks, __at, __context, __failed, (#(#own,)*), [#(#paths),*], #whole) })
    }

    /// The function that makes that job, for parsing and for validating.
    fn check_function(&self, rule: &Rule) -> TokenStream {
        let Some((check, run, or_else)) = self.async_test(rule) else {
            return TokenStream::new();
        };
        let (statements, mut wanted) = self.targets(rule);
        // A struct's check may put its issues at any field that it reads.
        if rule.carrier.is_none() && rule.targets().is_empty() && !rule.is_whole() {
            let paths = self.record.needed_by(rule).into_iter().map(|position| local("a", position));
            wanted = quote!(&[#(&#paths),*]);
        }
        let run = quote!(#statements if __tasks.wants(#wanted) || __tasks.wants_whole(__here) #or_else #run);
        let body = rule.scopes.iter().rfold(run, |body, scope| {
            match (scope, items(*scope, &quote!(__tasks.lock()))) {
                (Scope::When(condition, then), _) => {
                    let gate = self.gate(*condition);
                    quote!(if __fw::ConditionResult::of(#then) == #gate { #body })
                }
                (_, items) => {
                    let (items, list) = items.unwrap_or_default();
                    at! {check.span=>
                        let (__list, mut __jobs) = (&#list, __fw::Vec::new());
                        let __items = #items;
                        for __item in __items {
                            __jobs.push(__fw::job(async move {
                                let __here = &__item.path(__list);
                                let __p = __item.judged(&__tasks.lock(), __here);
                                #body
                            }));
                        }
                        __tasks.join(__jobs).await;
                    }
                }
            }
        });
        let subject = self.peeled_subject(rule);
        let (name, fields, codec) = (self.check_name(rule), self.record.involved_in(rule), &self.codec);
        let (shared, parts) = (self.target.job_parameters(), self.part_parameters(&fields, &quote!('__a)));
        let (paths, count) = (fields.iter().map(|position| local("a", *position)), fields.len());
        let whole = rule.is_whole().then(|| quote!(__p: __fw::ValueRef<'__a, #codec>));
        let (job, bounds) =
            (at!(check.span=> __fw::job(async move { #subject #body })), self.target.sendable());
        quote! {
            fn #name<'__a, '__c: '__a>(
                #shared, __failed: &'__a __fw::Failed, #parts, [#(#paths),*]: [__fw::Path<'__a>; #count], #whole
            ) -> __fw::Job<'__a> where #(#bounds,)* {
                #job
            }
        }
    }

    /// The jobs that start after the sync stages of `wave`.
    fn jobs(&self, wave: usize, waves: &[Waves]) -> Vec<TokenStream> {
        let mut jobs = Vec::new();
        for (position, (field, codecs)) in self.record.fields.iter().zip(&self.codecs).enumerate() {
            let (slot, raw, path) = (local("s", position), self.raw_slot(position), local("a", position));
            if field.is_async && waves[position].fill == wave {
                let (codec, context) = (&codecs.raw, &codecs.context);
                jobs.push(
                    quote!(__fw::Defer::<#codec>::NEW.finish_async(&mut #raw, __tasks, &#path, #context)),
                );
            }
            if let Some((_, check)) =
                field.convert.as_ref().filter(|(_, check)| check.is_async && waves[position].convert == wave)
            {
                let permitted = |call| quote!({ let __permit = __tasks.permit().await; #call });
                let conversion = self.conversion(position, check, &quote!((&mut *__tasks.lock())), permitted);
                let parts = Self::parts(&self.record.converted_from(field));
                jobs.push(at!(check.span=> {
                    #parts
                    let (__slot, #raw) = (&mut #slot, &#raw);
                    __fw::job(async move {
                        if __slot.is_absent() && __tasks.must_convert(&#path) {
                            *__slot = #conversion;
                        } else if __slot.is_absent() {
                            *__slot = __fw::unconverted(&#raw, &mut __tasks.lock(), &#path, __fw::ConditionResult::Unknown);
                        }
                    })
                }));
            }
        }
        for rule in self.async_rules(false) {
            let needed = self.record.needed_by(rule);
            if needed.iter().map(|position| waves[*position].ready).max().unwrap_or(0) != wave {
                continue;
            }
            // The fields that it only reports at may still be at work.
            let parts = self.record.involved_in(rule).into_iter().map(|position| {
                let (part, codec) = (local("q", position), &self.codecs[position].field);
                match needed.contains(&position) {
                    true => Self::parts(&[position]),
                    false => quote!(let #part = __fw::ValueRef::<#codec>::nothing(__fw::State::Unknown);),
                }
            });
            jobs.push(self.check_job(rule, &parts.gather()));
        }
        jobs
    }

    fn whole_jobs(&self, part: &TokenStream) -> Vec<TokenStream> {
        let job = |rule| {
            let members = self.members(self.record.involved_in(rule));
            self.check_job(rule, &quote!(let __part = #part; #members))
        };
        self.async_rules(true).map(job).gather()
    }

    fn finish_async(&self) -> TokenStream {
        let (waves, name) = (plan::waves(self.record), &self.draft_name);
        let slots = self.slots().into_iter().map(|(slot, _)| slot);
        let kept = self.kept_defaults().map(|_| quote!(mut __defaults,));
        let paths = self.paths(0..waves.len());
        let needed =
            self.record.fields.iter().enumerate().filter(|(_, field)| field.waits()).map(|(position, _)| {
                let (path, readers) = (
                    local("a", position),
                    plan::dependents(self.record, position).into_iter().map(|reader| local("a", reader)),
                );
                quote!(let #path = __tasks.needed(#path, &[#(&#readers),*]);)
            });
        let last = waves.iter().map(|waves| waves.ready).max().unwrap_or(0);
        let stages = (0..=last).map(|wave| {
            let (jobs, next) =
                (joined(&self.jobs(wave, &waves)), self.target.in_dialect(self.wave(wave + 1, &waves)));
            quote!(#jobs { let __cx = &mut *__tasks.lock(); #next })
        });
        let (assembly, whole) = (self.assembly(), joined(&self.whole_jobs(&quote!(__slot.value_ref()))));
        quote! {
            let #name { #(mut #slots,)* #kept .. } = *__draft;
            let __failed = &__fw::Failed::default();
            #paths #(#needed)* #(#stages)*
            let (__slot, __crossed) = {
                let __cx = &mut *__tasks.lock();
                #assembly
                (__slot, __cx.failures() != __n)
            };
            #whole
            __slot.unless(__crossed || __failed.get())
        }
    }

    fn check_async(&self) -> TokenStream {
        let all = 0..self.record.fields.len();
        let (members, paths) = (self.members(all.clone()), self.paths(all.clone()));
        let nested = all.filter(|position| {
            self.record.fields[*position].is_async && self.record.fields[*position].convert.is_none()
        });
        let nested = nested.map(|position| {
            let (part, path, codecs) = (local("q", position), local("a", position), &self.codecs[position]);
            let (codec, context) = (&codecs.raw, &codecs.context);
            quote!(__fw::Defer::<#codec>::NEW.check_async(#part, __tasks, &#path, #context))
        });
        let checks = self.async_rules(false).map(|rule| self.check_job(rule, &quote!()));
        let jobs = joined(&nested.chain(checks).chain(self.whole_jobs(&quote!(__part))).gather::<Vec<_>>());
        quote!(let __failed = &__fw::Failed::default(); #members #paths #jobs)
    }
}
