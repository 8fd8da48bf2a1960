//! What a file holds beside its header and its instances.

use std::sync::Arc;

use foldhash::HashMap;

use crate::Change;

#[derive(Clone, Default)]
pub(crate) struct Envelope {
    pub sections: Vec<Section>,
    pub anchors: Vec<Entry>,
    pub references: Vec<Entry>,
    /// The address of each `#1` or `@1` that `references` defines.
    pub addresses: HashMap<String, String>,
    /// In Base64.
    pub signatures: Vec<String>,
    pub attachments: Option<Arc<Attachments>>,
    /// The ids that an XML file refers to and lacks, by the numbers that stand for them.
    pub missing_ids: HashMap<u64, String>,
    /// What an XML file holds that has no place in the model.
    pub unread: Vec<Change>,
}

/// A `DATA` keyword.
#[derive(Clone)]
pub(crate) struct Section {
    /// The index of the first record after it.
    pub first: u32,
    pub line: u64,
    /// With their brackets, as written.
    pub parameters: String,
}

/// One anchor or reference.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Entry {
    pub line: u64,
    /// Without its semicolon, comments and line breaks.
    pub text: String,
    /// The instances that it names.
    pub names: Vec<u64>,
}

/// The other files of the archive that a model was read from.
#[cfg_attr(not(feature = "zip"), expect(dead_code))]
pub(crate) struct Attachments {
    pub model_name: String,
    pub names: Vec<String>,
    /// An archive of them alone.
    pub packed: Vec<u8>,
}

impl Envelope {
    /// Where the instance is, if another file has it.
    pub fn address(&self, name: u64) -> Option<&str> {
        self.addresses.get(&format!("#{name}")).map(String::as_str)
    }

    /// `entry` is like `#1=<other.stp#top>`.
    pub fn add_reference(&mut self, entry: Entry) {
        if let Some((name, address)) = entry.text.split_once('=')
            && let Some((sign, number)) = name.trim().split_at_checked(1)
            && let Ok(number) = number.parse::<u64>()
        {
            let address = address.trim().trim_matches(['<', '>']).to_owned();
            self.addresses.entry(format!("{sign}{number}")).or_insert(address);
        }
        self.references.push(entry);
    }
}

impl Entry {
    /// What stands between the first angle brackets.
    pub fn anchor_name(&self) -> &str {
        self.text.split(['<', '>']).nth(1).unwrap_or_default()
    }
}
