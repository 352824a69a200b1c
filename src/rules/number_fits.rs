//! Which types a rule about numbers fits. As for text, each rule has a trait of its own.

use formwork_core::private::Codec;

use super::number::Number;
use super::rule;

pub trait NumberFor<Rule>: Codec {
    type As: Number<Value = Self::Value>;
}

macro_rules! number_rules {
    ($($rule:ty, $name:ident, $message:tt;)*) => {$(
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "doesn't fit a `{V}`",
            note = "for the size of a text or list, write `length(…)`; for its items, `each(…)`",
            note = "for a date or another ordered type, give `range` an expression of that type"
        )]
        pub trait $name<C, V> {
            type As: Number<Value = V>;
        }

        #[diagnostic::do_not_recommend]
        impl<C: Number<Value = V>, V> $name<C, V> for () {
            type As = C;
        }

        impl<C: Codec> NumberFor<$rule> for C where (): $name<C, C::Value> {
            type As = <() as $name<C, C::Value>>::As;
        }
    )*};
}
number_rules! {
    rule::range, FitsRange, "the rule `range` is given a number, and this is a `{V}`";
    rule::multiple_of, FitsMultipleOf, "the rule `multiple_of` is given a number, and this is a `{V}`";
    rule::one_of, ListsNumbers, "the rule `one_of` is given a number, and this is a `{V}`";
    rule::none_of, BarsNumbers, "the rule `none_of` is given a number, and this is a `{V}`";
}
