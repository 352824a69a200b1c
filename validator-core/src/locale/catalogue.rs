//! Messages in Fluent.

use std::cell::RefCell;
use std::sync::Arc;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::types::FluentNumber;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use crate::{Locale, LocaleError, Param, Params};

thread_local! {
    /// The locale of the message being formatted. Fluent writes numbers through a plain function,
    /// and one catalogue serves regions whose numbers differ.
    static FORMATTING: RefCell<Option<Locale>> = const { RefCell::new(None) };
}

/// Fluent counts in floats, which hold no more digits than these.
const LONGEST_COUNT: usize = 15;

/// Fluent sources for one language. Later ones override earlier ones.
#[derive(Clone)]
pub(crate) struct Catalogue {
    resources: Vec<Arc<FluentResource>>,
    bundle: Arc<FluentBundle<Arc<FluentResource>>>,
}

impl Catalogue {
    pub(crate) fn new(tag: &str, earlier: Option<&Self>, source: &str) -> Result<Self, LocaleError> {
        let source = source.trim_start_matches('\u{FEFF}');
        let resource = FluentResource::try_new(source.to_owned()).map_err(|(_, errors)| {
            let first = errors.first();
            let before = source.bytes().take(first.map_or(0, |error| error.pos.start));
            LocaleError::Catalogue {
                line: before.filter(|byte| *byte == b'\n').count() + 1,
                reason: first.map(ToString::to_string).unwrap_or_default(),
            }
        })?;
        let mut resources = earlier.map_or_else(Vec::new, |earlier| earlier.resources.clone());
        resources.push(Arc::new(resource));

        // Plural rules go by the language and region: Fluent refuses a tag with extensions.
        let subtags: Vec<&str> = tag.split('-').take_while(|subtag| subtag.len() > 1).collect();
        let language = subtags.join("-").parse().unwrap_or_default();
        let mut bundle = FluentBundle::new_concurrent(vec![language]);
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(|value, _| show_number(value)));
        // This fails only where a function of the same name was added before.
        let _ = bundle.add_builtins();
        for resource in &resources {
            bundle.add_resource_overriding(Arc::clone(resource));
        }
        let bundle = Arc::new(bundle);
        Ok(Self { resources, bundle })
    }

    /// There is none if the catalogue lacks the id, or the message needs what the issue lacks.
    pub(crate) fn format(
        &self,
        id: &str,
        params: &Params,
        locale: &Locale,
        show: &dyn Fn(&str, &Param) -> String,
    ) -> Option<String> {
        let pattern = self.bundle.get_message(id)?.value()?;
        let argument = |(name, param)| match count(param) {
            Some(count) => (name, FluentValue::Number(count)),
            None => (name, show(name, param).into()),
        };
        let arguments: FluentArgs<'_> = params.iter().map(argument).collect();

        let mut errors = Vec::new();
        FORMATTING.set(Some(locale.clone()));
        let message = self.bundle.format_pattern(pattern, Some(&arguments), &mut errors);
        FORMATTING.set(None);
        errors.is_empty().then(|| message.into_owned())
    }
}

/// A number that can pick a plural form, and that Fluent writes back exactly.
fn count(param: &Param) -> Option<FluentNumber> {
    let text = param.as_f64().map(|_| param.to_string())?;
    let number: FluentNumber = text.parse().ok()?;
    (text.len() <= LONGEST_COUNT && number.as_string() == text).then_some(number)
}

fn show_number(value: &FluentValue<'_>) -> Option<String> {
    let FluentValue::Number(number) = value else {
        return None;
    };
    let param = Param::Number(number.as_string().trim_end_matches('.').to_owned());
    FORMATTING.with_borrow(|locale| Some(locale.as_ref()?.conventions().show(&param)))
}
