//! What the CSV reader and writer need of the runtime.
