//! One derive on the types that people already have.

mod attribute_name;
