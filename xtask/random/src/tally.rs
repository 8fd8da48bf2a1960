//! How many evaluations of rules had each outcome. Agreeing on UNKNOWN alone would prove little.

use std::fmt;

use crate::transcript::OUTCOMES;

#[derive(Default)]
pub struct Tally([usize; OUTCOMES.len()]);

impl Tally {
    pub fn add(&mut self, transcript: &str) {
        for (count, outcome) in self.0.iter_mut().zip(OUTCOMES) {
            *count += transcript.lines().filter(|line| line.starts_with(outcome)).count();
        }
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counts = self.0.iter().zip(OUTCOMES).map(|(count, outcome)| format!("{count} {outcome}"));
        f.write_str(&counts.collect::<Vec<_>>().join(", "))
    }
}
