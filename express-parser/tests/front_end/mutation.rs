//! Seeded property tests: whatever is done to a schema, every stage gives an answer.

use express_parser::ir::FunctionId;
use express_parser::{Source, analyze, diff};
use fastrand::Rng;

use crate::*;

/// More cases can be asked for with `MUTATIONS=100000`.
fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("MUTATIONS").map_or(300, |count| count.parse().expect("a number"))
}

/// Runs every stage, and says whether the text got past the grammar.
fn exercise(bytes: &[u8], original: &Analysis) -> bool {
    let source = Source::from_bytes("mutant.exp", bytes);
    let mutant = analyze(vec![source.clone()]);
    for diagnostic in mutant.diagnostics() {
        assert!(diagnostic.line <= source.text().split(['\n', '\r']).count());
        assert!(
            !diagnostic.to_string().contains(|character: char| character.is_control() && character != '\n')
        );
    }
    if mutant.has_syntax_errors() {
        assert!(mutant.has_errors());
        return false;
    }
    for id in 0..mutant.schema().functions.len() {
        mutant.schema().fingerprint(FunctionId(id));
    }
    assert!(diff(&mutant, &mutant).changes.is_empty());
    let (forward, backward) = (diff(original, &mutant), diff(&mutant, original));
    assert_eq!(forward.changes.is_empty(), backward.changes.is_empty(), "{forward}{backward}");
    assert!(forward.to_markdown().starts_with('#'));
    true
}

#[test]
fn damaged_bytes() {
    let original = analyze_text(EVERYTHING);
    for seed in seeds() {
        let mut random = Rng::with_seed(seed);
        let mut bytes = EVERYTHING.as_bytes().to_vec();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..bytes.len());
            let end = (at + random.usize(..12)).min(bytes.len() - 1).max(at);
            let insert =
                random.choice(["", "'", "\"", "(*", "--", ";", "é", "\r", "\0", "(", "END_SCHEMA;"]).unwrap();
            match random.u8(..8) {
                0 => bytes.truncate(at + 1),
                1 => bytes[at] = random.u8(..),
                _ => drop(bytes.splice(at..end, insert.bytes())),
            }
        }
        exercise(&bytes, &original);
    }
}

/// Swapping names keeps the syntax, so it reaches the resolver, the lints and the diff.
#[test]
fn swapped_names() {
    let original = analyze_text(EVERYTHING);
    let is_letter = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let words: Vec<_> = EVERYTHING.as_bytes().chunk_by(|a, b| is_letter(a) == is_letter(b)).collect();
    let names: Vec<_> = (0..words.len()).filter(|&at| words[at][0].is_ascii_lowercase()).collect();
    let mut resolved = 0;
    for seed in seeds() {
        let mut random = Rng::with_seed(seed);
        let mut mutant = words.clone();
        for _ in 0..random.usize(1..12) {
            mutant[*random.choice(&names).unwrap()] = words[*random.choice(&names).unwrap()];
        }
        resolved += u64::from(exercise(&mutant.concat(), &original));
    }
    assert!(resolved > seeds().end / 2);
}
