//! Every rule and derived attribute of the built-in schemas has a sentence, and no written one is stale.

use std::collections::HashSet;

use anyhow::Result;
use express_codegen::Config;
use express_lowering::Subject;
use express_lowering::ifc::WRITTEN_SENTENCES;

use crate::corpus::{Corpus, expect_none};
use crate::interpreted::BUILT_IN;

pub fn check(corpus: &Corpus) -> Result<()> {
    let (mut problems, mut bound, mut count) = (Vec::new(), HashSet::new(), 0);
    for release in BUILT_IN {
        let analysis = Config::new().load(&[corpus.path(&format!("corpus/schemas/ifc/{release}.exp"))])?;
        let schema = analysis.schema();
        for subject in Subject::all(schema) {
            count += 1;
            problems.extend(
                subject
                    .sentence(schema)
                    .is_none()
                    .then(|| format!("{release}: {} has no sentence", subject.name)),
            );
            bound.extend(
                subject.written(schema).map(|text| (subject.name.clone(), subject.fingerprint(schema), text)),
            );
        }
    }
    for row in WRITTEN_SENTENCES.iter() {
        let uses = || bound.iter().filter(|it| it.2 == row.text);
        let is_current = row.names.iter().all(|name| uses().any(|it| it.0 == *name))
            && row.fingerprints.iter().all(|print| uses().any(|it| it.1 == *print));
        problems.extend((!is_current).then(|| format!("the sentence for {} is stale", row.names[0])));
    }
    println!("  {count} rules and derived attributes, and {} written sentences", WRITTEN_SENTENCES.len());

    let analysis = Config::new().load(&[corpus.path("corpus/cad/ap242e4.exp")])?;
    let all = Subject::all(analysis.schema());
    let derived = all.iter().filter(|it| it.sentence(analysis.schema()).is_some()).count();
    println!("  AP242: {derived} of {} get a derived sentence", all.len());
    expect_none(&problems)
}
