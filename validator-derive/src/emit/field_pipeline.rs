//! A field's way from its nodes to its value: read, default, own rules, conversion.

use proc_macro2::TokenStream;
use quote::quote;

use super::operand::{body, value};
use super::record::{Emitter, is_json};
use super::{at, local};
use crate::gather::Gather;
use crate::model::{Check, Fallback, Merge, Rule, Test};
use crate::plan::{self, Waves, order};
use crate::tokens;

impl Emitter<'_> {
    /// The slot that the input is read into.
    pub(super) fn raw_slot(&self, position: usize) -> proc_macro2::Ident {
        local(if self.record.fields[position].convert.is_some() { "r" } else { "s" }, position)
    }

    /// An expression for whether a branch ignores the field. `parts` binds the fields that it reads.
    pub(super) fn ignored(
        &self,
        position: usize,
        parts: impl Fn(&[usize]) -> TokenStream,
    ) -> Option<TokenStream> {
        let ignores = self
            .record
            .conditional_defaults(&self.record.fields[position])
            .filter(|rule| matches!(rule.test, Test::Ignore));
        let gates = ignores.map(|rule| {
            let (parts, gate) = (parts(&self.record.needed_by(rule)), self.branch(rule));
            quote!(({ #parts #gate }).is_yes())
        });
        // A page draws the `choices` of a field that is ignored for now, so listing them reads every field.
        gates.reduce(|one, other| quote!(#one || #other)).map(|gates| quote!((#gates) && !__cx.is_listing()))
    }

    /// Whether `ignore` can be decided before the field is read. Otherwise the reading is undone.
    fn ignores_early(&self, position: usize, waves: &[Waves]) -> bool {
        waves[position].fill == 0 && self.record.fields[position].flatten.is_none()
    }

    /// An expression that reads a field from `chain`, or from `__rest`.
    pub(super) fn reading(&self, position: usize, chain: Option<&TokenStream>) -> TokenStream {
        let (field, codecs, path) =
            (&self.record.fields[position], &self.codecs[position], local("a", position));
        let (codec, context) = (&codecs.raw, &codecs.context);
        let is_related = |rule: &Rule| matches!(rule.test, Test::Relation(..)) && rule.is_on(field);
        let may_lack = field.default.is_some()
            || self.record.is_patch
            || self.record.conditional_defaults(field).next().is_some()
            || self.record.rules.iter().any(is_related);
        // A newtype only passes on the members that it was given.
        let flat = |read: TokenStream| match field.flatten {
            Some(_) => {
                quote!(__cx.buffering((__rest.chain, __fw::flattened_buffer::<#codec>()), &#path, |__cx| #read))
            }
            None => read,
        };
        let read = |may_lack| match (chain, may_lack) {
            (Some(chain), _) if is_json(field) => {
                quote!(__fw::read_json_field::<#codec>(__cx, #chain, &#path, #context))
            }
            (Some(chain), true) => quote!(__cx.optional::<#codec>(#chain, &#path, #context)),
            (Some(chain), false) => quote!(<#codec as __fw::Codec>::read(__cx, #chain, &#path, #context)),
            (None, true) => flat(quote!(__cx.optional_flat::<#codec>(__rest, &#path, #context))),
            (None, false) => flat(quote!(<#codec as __fw::Codec>::read_flat(__cx, __rest, &#path, #context))),
        };
        if may_lack || field.convert.is_none() {
            return read(may_lack);
        }
        // A converted field may be left out if it is an `Option`, which an alias can hide.
        let (converted, optional, required) = (&codecs.field, read(true), read(false));
        quote!(if <#converted as __fw::Codec>::OPTIONAL { #optional } else { #required })
    }

    fn read(&self, position: usize, waves: &[Waves]) -> TokenStream {
        let (field, slot, sent) =
            (&self.record.fields[position], self.raw_slot(position), local("e", position));
        let chain = field.flatten.is_none().then(|| quote!(__chains[#position]));
        let mut read = self.reading(position, chain.as_ref());
        if let Some(ignored) =
            self.ignored(position, Self::parts).filter(|_| self.ignores_early(position, waves))
        {
            read = quote!(if #ignored { __fw::Slot::ABSENT } else { #read });
        }
        if self.record.is_deep && chain.is_some() {
            // A `null` removes the member. A field that is merged keeps it until the patch is applied.
            let codec = &self.codecs[position].raw;
            let is_replaced = (!matches!(field.merge, Merge::Never))
                .then(|| quote!(&& !<#codec as __fw::Codec>::SHAPE.has_members()));
            read = quote!(if __cx.is_null(__chains[#position]) #is_replaced { __fw::Slot::ABSENT } else { #read });
        }
        let sent = self.record.is_patch.then(|| quote!(let #sent = __cx.sent(__chains[#position]);));
        let path = self.paths([position]);
        quote!(#path #sent let mut #slot = #read;)
    }

    /// Sets a default, in the raw slot or in the converted one.
    fn default(&self, position: usize, default: &Fallback) -> TokenStream {
        let (field, check) = (&self.record.fields[position], &default.value);
        let (slot, raw, ty) = (local("s", position), self.raw_slot(position), &field.ty);
        let set = match &field.convert {
            Some((raw_type, _)) if !default.is_implicit => {
                let given = match tokens::string(&check.body) {
                    Some(text) => at!(text.span()=> <#raw_type as __fw::FromLiteral>::from_literal(#text)),
                    None => body(check, None),
                };
                at! {check.span=>
                    match __fw::Either::<#raw_type, #ty, _>::of(#given).sorted() {
                        __fw::Ok(__raw) => #raw = __fw::Slot::unsent(__raw),
                        __fw::Err(__value) => #slot = __fw::Slot::unsent(__value),
                    }
                }
            }
            _ => {
                let is_own = field.default.as_ref().is_some_and(|own| std::ptr::eq(own, default));
                let function = self.plain_default(position).filter(|_| is_own);
                let value =
                    function.map_or_else(|| value(check, &quote!(#ty)), |function| quote!(#function()));
                let value = if is_own { self.inherited_default(field, value) } else { value };
                let filled = match field.merge {
                    Merge::Never => quote!(__fw::Slot::unsent(__value)),
                    _ => {
                        quote!(__fw::Change::<#ty>::replacing(__value).map_or(__fw::Slot::ABSENT, __fw::Slot::unsent))
                    }
                };
                quote!(let __value: #ty = #value; #slot = #filled;)
            }
        };
        let unknown = quote!(if __why.is_unknown() { #raw = __fw::Slot::empty(__fw::State::Unknown); });
        let parts = Self::parts(&self.record.positions(check.places().map(|place| &place.root)));
        let set = self.bound(&check.bindings, &set, &unknown);
        quote!(#parts #set)
    }

    /// Gives a converted field its default if a deep patch has removed it, unless that reads other fields.
    pub(super) fn removed_default(&self, position: usize) -> Option<TokenStream> {
        let (field, raw) = (&self.record.fields[position], self.raw_slot(position));
        let default = field.default.as_ref().filter(|default| default.value.places().next().is_none())?;
        let (defaults, set) = (self.declare_defaults(), self.default(position, default));
        Some(quote!(if #raw.is_absent() { #defaults #set }))
    }

    fn fill(&self, position: usize, waves: &[Waves]) -> TokenStream {
        let (field, codecs, path) =
            (&self.record.fields[position], &self.codecs[position], local("a", position));
        let (slot, raw, context) = (local("s", position), self.raw_slot(position), &codecs.context);
        let is_absent = if slot == raw {
            quote!(#slot.is_absent())
        } else {
            quote!(#slot.is_absent() && #raw.is_absent())
        };
        let mut code = TokenStream::new();
        if let Some(ignored) =
            self.ignored(position, Self::parts).filter(|_| !self.ignores_early(position, waves))
        {
            code.extend(quote!(if #ignored { #raw.retract(__cx, &#path); }));
        }
        let sent = local("e", position);
        if self.record.is_deep {
            code.extend(quote!(if !::core::matches!(#sent, __fw::Sent::Blank) { __fw::fill_patch(&mut #raw, __cx, #sent, &#path, #context); }));
        }
        let conditional_defaults: Vec<&Rule> = self.record.conditional_defaults(field).gather();
        let gates: Vec<_> = (0..conditional_defaults.len()).map(|number| local("w", number)).gather();
        let mut absent = TokenStream::new();
        for (rule, name) in conditional_defaults.iter().zip(&gates) {
            let (parts, gate) = (Self::parts(&self.record.needed_by(rule)), self.branch(rule));
            absent.extend(quote!(let #name = { #parts #gate };));
            if let Test::Default(default) = &rule.test {
                let set = self.default(position, default);
                absent.extend(quote!(if #name.is_yes() && #is_absent { #set }));
            }
        }
        if !conditional_defaults.is_empty() {
            absent.extend(quote!(if #is_absent && (#(#gates.is_unknown())||*) { #raw = __fw::Slot::empty(__fw::State::Unknown); }));
        }
        if let Some(default) = &field.default {
            let set = self.default(position, default);
            absent.extend(quote!(if #is_absent { #set }));
        }
        for (rule, gate) in
            conditional_defaults.iter().zip(&gates).filter(|(rule, _)| matches!(rule.test, Test::Ignore))
        {
            let is_defaulted = |other: &&Rule| {
                matches!(other.test, Test::Default(_)) && other.branches().eq(rule.branches())
            };
            if field.default.is_none() && !field.is_broken && !conditional_defaults.iter().any(is_defaulted) {
                let (codec, context) =
                    (&codecs.field, if slot == raw { context.clone() } else { quote!(()) });
                let ignored = at!(rule.name.span()=> __fw::Slot::<#codec>::ignored(__cx, &#path, #context));
                absent.extend(quote!(if #gate.is_yes() && #is_absent { #slot = #ignored; }));
            }
        }
        code.extend((!absent.is_empty()).then(|| quote!(if #is_absent { #absent })));
        let converted = &codecs.field;
        code.extend(match (slot == raw, self.record.is_patch) {
            (true, false) => quote!(#slot.fill(__cx, &#path, #context);),
            (true, true) if self.record.is_deep => {
                quote!(__fw::fill_removed(&mut #slot, __cx, &#path, #context);)
            }
            (true, true) => quote!(__fw::fill_patch(&mut #slot, __cx, #sent, &#path, #context);),
            (false, is_patch) => {
                let sent = super::optional((is_patch && !self.record.is_deep).then_some(sent));
                quote!(if #slot.is_absent() { __fw::fill_raw::<#converted, _>(&mut #raw, __cx, #sent, &#path, #context); })
            }
        });
        code
    }

    pub(super) fn rules(&self, position: usize) -> TokenStream {
        let (slot, path) = (self.raw_slot(position), local("a", position));
        let [items, rules] = self.own_calls(position, &quote!(#slot.value_ref()));
        if items.is_none() && rules.is_none() {
            return TokenStream::new();
        }
        let items = items.map(|items| quote!(#items #slot.seal(__cx, &#path);));
        let run = quote!({ let __n = __cx.failures(); #items #rules #slot.judge(__cx, __n); });
        match self.ignored(position, Self::parts) {
            Some(ignored) => quote!(if !(#ignored) #run),
            None => run,
        }
    }

    /// An expression for the converted slot. It reaches the `Cx` through `cx`, and `around` wraps the
    /// user's code.
    pub(super) fn conversion(
        &self,
        position: usize,
        check: &Check,
        cx: &TokenStream,
        around: impl Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let (field, raw, path) =
            (&self.record.fields[position], self.raw_slot(position), local("a", position));
        let gives = self.target.converted(field);
        let returns = at!(check.span=> __fw::Result<#gives, _>);
        let result = around(body(check, Some(&returns)));
        let converted = at! {check.span=>
            let __result = {
                let __result: #returns = #result;
                __result.map(__fw::Fills::fill).map_err(|__error| __fw::Reason(__error).issue())
            };
            #cx.converted(__result, &#path).sent_if(#raw.value_ref().is_present())
        };
        let unconverted = quote!(__fw::unconverted(&#raw, #cx, &#path, __why));
        let bound = self.bound(&check.bindings, &converted, &unconverted);
        let part = local("q", position);
        quote!({
            let #part = #raw.value_ref();
            if #raw.is_valid() #bound else { let __why = __fw::ConditionResult::Unknown; #unconverted }
        })
    }

    /// The sync stages of one wave, in order.
    pub(super) fn wave(&self, wave: usize, waves: &[Waves]) -> TokenStream {
        let mut code = TokenStream::new();
        for position in order(self.record) {
            let (field, own, slot) = (&self.record.fields[position], waves[position], local("s", position));
            if wave == 0 && !self.record.is_newtype {
                code.extend(self.read(position, waves));
            }
            if wave == 0 && field.convert.is_some() {
                let codec = &self.codecs[position].field;
                code.extend(quote!(let mut #slot = __fw::Slot::<#codec>::ABSENT;));
            }
            code.extend((own.fill == wave).then(|| self.fill(position, waves)));
            code.extend((own.rules == wave).then(|| self.rules(position)));
            if let Some((_, check)) =
                field.convert.as_ref().filter(|(_, check)| !check.is_async && own.convert == wave)
            {
                let parts = Self::parts(&self.record.converted_from(field));
                let conversion = self.conversion(position, check, &quote!(__cx), |call| call);
                code.extend(quote!(if #slot.is_absent() { #parts #slot = #conversion; }));
            }
        }
        code
    }

    /// The draft, from the slots.
    pub(super) fn draft_of_slots(&self) -> TokenStream {
        let (name, slots) = (&self.draft_name, self.slots().into_iter().map(|(slot, _)| slot));
        let kept = self.kept_defaults().map(|_| quote!(__defaults,));
        quote!(#name { #(#slots,)* #kept __marker: __fw::PhantomData })
    }

    /// The rules that read several fields, then the record's slot as `__slot`.
    pub(super) fn assembly(&self) -> TokenStream {
        let (record, constructor, codec) = (self.record, &self.constructor, &self.codec);
        let slots: Vec<_> = (0..record.fields.len()).map(|position| local("s", position)).gather();
        let (is_whole, take) = if record.is_patch {
            (quote!(is_valid_or_skipped), quote!(into_value))
        } else {
            (quote!(is_valid), quote!(take))
        };
        let members = record.fields.iter().map(|field| &field.member);
        let skipped = record.skipped.iter().map(|field| {
            let (member, ty) = (&field.member, &field.ty);
            // Only the variants of a converted enum lack a default, and those are never read.
            let value = field
                .default
                .as_ref()
                .map_or(quote!(::core::unreachable!()), |default| value(&default.value, &quote!(#ty)));
            let value = self.inherited_default(field, value);
            quote!(#member: #value)
        });
        let draft = self.draft_of_slots();
        let whole = self.whole_call(&quote!(__slot.value_ref()));
        let partial = match record.is_newtype {
            true => quote!(__s0.enclosed(|__s0| #draft)),
            false => quote!(__fw::Slot::draft(__fw::Box::new(#draft), __fw::State::Invalid)),
        };
        // Only the record's own checks look into the draft of the root.
        let root = (whole.is_none() && !record.is_async())
            .then(|| quote!(if __at.is_root() { __fw::Slot::empty(__fw::State::Invalid) } else));
        let cross = self.cross_call(|position| {
            let slot = &slots[position];
            quote!(#slot.value_ref())
        });
        quote! {
            let __n = __cx.failures();
            #cross
            let mut __slot: __fw::Slot<#codec> = if true #(& #slots.#is_whole())* {
                __fw::Slot::valid(#constructor { #(#members: #slots.#take(),)* #(#skipped,)* })
            } else #root {
                #partial
            };
            #whole
        }
    }

    /// All that follows the reading, up to the record's slot.
    pub(super) fn stages(&self) -> TokenStream {
        let (defaults, first) = (self.declare_defaults(), self.wave(0, &plan::waves(self.record)));
        if self.record.is_async() {
            let draft = self.draft_of_slots();
            // Sync `choices` that read other fields are listed without waiting for the async work.
            let cross = self.cross_call(|position| {
                let slot = local("s", position);
                quote!(#slot.value_ref())
            });
            let listed = self.record.has_choices().then(|| quote!(if __cx.is_listing() { #cross }));
            let pending = self.target.pending(&self.codec, &draft);
            return quote!(#defaults #first #listed #pending);
        }
        let assembly = self.assembly();
        quote!(#defaults #first #assembly __slot.judge(__cx, __n); __slot)
    }
}
