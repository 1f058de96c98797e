//! The files that a model may read. The library opens none itself: its caller supplies them.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::options::Options;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Attachments(BTreeMap<String, Arc<str>>);

impl Attachments {
    /// A browser knows no folders, so failing an exact match the file's own name decides, in any letter case.
    pub fn find(&self, name: &str) -> Option<&str> {
        let own_name = name.rsplit(['/', '\\']).next().unwrap_or(name).to_lowercase();
        let loosely = || self.0.iter().find(|(known, _)| known.to_lowercase() == own_name).map(|(_, text)| text);
        self.0.get(name).or_else(loosely).map(|text| &**text)
    }
}

impl Options {
    /// Supplies the text that `table … from "name"` reads. [`read_text`](crate::read_text) decodes a file.
    pub fn attach(&mut self, name: &str, text: &str) {
        self.attachments.0.insert(name.to_owned(), text.into());
    }
}
