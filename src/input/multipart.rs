//! A form that holds files.

use crate::__private::input::{Index, Request};
use crate::{FormData, Input, Issue, Upload};

/// Texts and files, in the order in which they were sent. See [`multipart`].
#[derive(Clone, Default)]
#[must_use]
pub struct Multipart {
    /// A file has an empty text here.
    pub(crate) form: FormData,
    pub(crate) files: Vec<Upload>,
    /// Where each file is in `form`.
    pub(crate) positions: Vec<usize>,
}

/// Starts a form that can hold files: for tests, and for a multipart body that something else has
/// decoded. The extractors for axum and actix-web decode it themselves.
pub fn multipart() -> Multipart {
    Multipart::default()
}

impl Multipart {
    /// Adds a text.
    pub fn text(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.form.push(name, value);
        self
    }

    /// Adds a file.
    pub fn file(mut self, name: impl Into<String>, file: Upload) -> Self {
        self.positions.push(self.form.len());
        self.files.push(file);
        self.text(name, "")
    }
}

impl Input for Multipart {
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        self.form.index(request, &mut |mut index| {
            for (file, position) in self.files.iter().zip(&self.positions) {
                index.attach(*position, file.erased());
            }
            read(index);
        })
    }
}

impl std::fmt::Debug for Multipart {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Multipart").field("files", &self.files).finish_non_exhaustive()
    }
}
