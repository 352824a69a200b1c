//! The calls for `choices(CHECK)`.

use proc_macro2::TokenStream;
use quote::quote;

use super::at;
use super::operand::body;
use super::record::Emitter;
use super::rule::overrides;
use crate::model::{Check, Rule};

/// Whether the pairs depend on other fields, through the check or a `when` around it.
fn varies(rule: &Rule) -> bool {
    !rule.is_alone()
}

/// An expression for whether the check must run, and a statement that runs it and judges the field, with
/// its issue as `__issue`. `cx` reaches the `Cx`, which isn't held while user code runs.
fn calls(check: &Check, rule: &Rule, cx: &TokenStream) -> (TokenStream, TokenStream) {
    let (span, overrides, varies, pairs) =
        (rule.name.span(), overrides(rule), varies(rule), body(check, None));
    let picked = at!(span=> let __cx = #cx; let __picked = __fw::Chosen(__p.peel()).picked(__cx, __here););
    let judged = at! {check.span=>
        let __returned = #pairs;
        let __pairs = __fw::Pairs(__returned).pairs();
        let __issue = {
            #picked
            __fw::choices(__cx, __here, __picked, |__item| __item.peel(), __pairs, (#varies, #overrides))
        };
    };
    (quote!({ #picked __fw::needs_choices(__cx, __picked) }), judged)
}

impl Emitter<'_> {
    pub(super) fn note_choices(&self, rule: &Rule) -> TokenStream {
        let varies = varies(rule);
        quote!(__fw::note_choices(__cx, __here, #varies);)
    }

    pub(super) fn choices(&self, check: &Check, rule: &Rule) -> TokenStream {
        let ((is_needed, judged), note) = (calls(check, rule, &quote!(&mut *__cx)), self.note_choices(rule));
        let run = self.bound(&check.bindings, &judged, &quote!());
        quote!(#note let __is_needed = #is_needed; if __is_needed #run)
    }

    pub(super) fn async_choices(&self, check: &Check, rule: &Rule) -> TokenStream {
        let (is_needed, judged) = calls(check, rule, &quote!(&mut *__tasks.lock()));
        let run = quote!(let __permit = __tasks.permit().await; #judged __failed.note(__issue.as_slice()););
        let run = self.bound(&check.bindings, &run, &quote!());
        quote!({ let __is_needed = #is_needed; if __is_needed #run })
    }
}
