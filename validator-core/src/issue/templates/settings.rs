//! Messages about settings files, layers and variables.

super::templates! {
    SETTINGS;
}
