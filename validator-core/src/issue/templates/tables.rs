//! Messages about CSV files.

super::templates! {
    TABLES;
}
