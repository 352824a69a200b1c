//! What the inputs for TOML and YAML have in common.

/// Declares the type of an input that `$parse` loads from a file's text.
macro_rules! file_input {
    ($(#[$doc:meta])* $type:ident, $format:literal, $parse:path) => {
        $(#[$doc])*
        #[derive(Clone)]
        #[must_use]
        pub struct $type<B> {
            document: B,
            name: Option<std::sync::Arc<str>>,
        }

        impl<B> $type<B> {
            /// Names the file. The name is the [`source`](crate::Location::source) of its issues' locations.
            pub fn named(mut self, name: impl std::fmt::Display) -> Self {
                self.name = Some(name.to_string().into());
                self
            }
        }

        /// The text is left out: it often holds secrets.
        impl<B> std::fmt::Debug for $type<B> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($type)).field("name", &self.name).finish_non_exhaustive()
            }
        }

        const _: () = {
            use $crate::__private::input::{Describe, Described, Index, Request};
            use $crate::input::layers::{Layer, index};

            impl<B: AsRef<[u8]>> Layer for $type<B> {
                fn load(&self, tree: &mut Tree, _: &Request<'_>) -> Result<NodeId, Issue> {
                    tree.load_file(($format, &self.name), self.document.as_ref(), $parse)
                }
            }

            impl<B: AsRef<[u8]>> $crate::Input for $type<B> {
                fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
                    index(self, request, read)
                }

                fn describer<C: Described>() -> Option<Describe> {
                    Some(C::describe_type)
                }
            }
        };
    };
}
pub(super) use file_input;
