//! `serde`, for what a model holds and for the generated types.

pub(crate) mod generated;
mod values;
