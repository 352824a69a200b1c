//! The files of a multipart form, as far as the engine knows them. The facade has the type for users.

use std::any::Any;
use std::io;
use std::sync::Arc;

use super::index::{Index, Token};

/// An uploaded file.
pub trait File: Any + Send + Sync {
    /// Its size in bytes.
    fn size(&self) -> u64;

    /// The whole content.
    fn read(&self) -> io::Result<Vec<u8>>;
}

impl Index<'_> {
    /// Puts a file in the place of a form's value.
    pub fn attach(&mut self, position: usize, file: Arc<dyn File>) {
        let (node, files) = (&mut self.nodes[position], &mut self.extras.get_or_insert_default().files);
        (node.token, node.detail) = (Token::File, files.len() as u32);
        files.push(file);
    }
}
