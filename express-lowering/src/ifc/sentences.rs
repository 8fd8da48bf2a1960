//! The sentences that are written for IFC's rules and derived attributes, from what each computes.

use std::collections::HashMap;
use std::sync::LazyLock;

/// A row has the names that it is for, the fingerprints that it was written for, and the sentence.
const TABLE: &str = include_str!("sentences.tsv");

/// Words that an IFC user has for what a derived sentence spells out.
const TERMS: [(&str, &str); 2] = [
    (
        "If IsTypedBy is not empty, the RelatingType of the first member of IsTypedBy",
        "If the object has a type, that type",
    ),
    (
        "DefinesType must not be empty, and the first member of DefinesType must be",
        "The properties must belong to a type, which must be",
    ),
];

pub struct WrittenSentence {
    pub names: Vec<&'static str>,
    pub fingerprints: Vec<u64>,
    pub text: &'static str,
}

pub static WRITTEN_SENTENCES: LazyLock<Vec<WrittenSentence>> = LazyLock::new(|| {
    let row = |line: &'static str| {
        let (names, rest) = line.split_once('\t')?;
        let (fingerprints, text) = rest.split_once('\t')?;
        let fingerprints =
            fingerprints.split(' ').filter_map(|it| u64::from_str_radix(it, 16).ok()).collect();
        Some(WrittenSentence { names: names.split(' ').collect(), fingerprints, text })
    };
    TABLE.lines().filter(|line| !line.starts_with('#')).filter_map(row).collect()
});

pub(crate) fn written_sentence(name: &str, fingerprint: impl FnOnce() -> u64) -> Option<&'static str> {
    static BY_NAME: LazyLock<HashMap<&str, Vec<&WrittenSentence>>> = LazyLock::new(|| {
        let mut index = HashMap::<_, Vec<_>>::new();
        for row in WRITTEN_SENTENCES.iter() {
            row.names.iter().for_each(|&name| index.entry(name).or_default().push(row));
        }
        index
    });
    let (rows, fingerprint) = (BY_NAME.get(name)?, fingerprint());
    rows.iter().find(|row| row.fingerprints.contains(&fingerprint)).map(|row| row.text)
}

pub(crate) fn in_own_terms(sentence: String) -> String {
    TERMS.iter().fold(sentence, |sentence, (spelt_out, term)| sentence.replace(spelt_out, term))
}
