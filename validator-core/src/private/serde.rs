//! What the bridge to serde needs of the runtime.
