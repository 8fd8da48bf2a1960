//! Finds the name that a misspelt one was probably meant to be.

/// Past this many problems, near names are no longer searched for.
pub(crate) const MOST: usize = 200;
/// Longer names are not compared, since the cost is the product of the lengths.
const LONGEST: usize = 128;

/// The closest candidate, ignoring case, if it is close enough to be a slip.
pub(crate) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if name.len() > LONGEST {
        return None;
    }
    let name = name.to_ascii_lowercase();
    let tolerance = match name.len() {
        0..=2 => 0,
        3..=5 => 1,
        6..=19 => 2,
        _ => 3,
    };
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(name.len()) <= tolerance)
        .map(|candidate| (strsim::osa_distance(&name, &candidate.to_ascii_lowercase()), candidate))
        .filter(|(distance, _)| (1..=tolerance).contains(distance))
        .min()
        .map(|(_, candidate)| candidate)
}

pub(crate) fn did_you_mean<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<String> {
    nearest(name, candidates).map(|near| format!("did you mean `{near}`?"))
}
