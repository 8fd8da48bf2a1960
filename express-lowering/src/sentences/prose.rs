//! Claims as English. One that could be read in two ways gives nothing.

use super::claims::{Claim, Fact, MEMBERS, SET, Verb};

/// Stands for the member at hand, until the words for it are known.
pub(super) const MEMBER: char = '\u{1}';

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mood {
    Must,
    /// After "no" and "at most".
    May,
    Is,
}

pub(super) fn with_article(noun: &str) -> String {
    let starts_with_vowel = noun.starts_with(['a', 'e', 'i', 'o', 'A', 'E', 'I', 'O']);
    format!("{} {noun}", if starts_with_vowel { "an" } else { "a" })
}

pub(super) fn clause(claim: &Claim, mood: Mood) -> Option<String> {
    match claim {
        Claim::Settled(true) if mood == Mood::Must => Some("this rule always holds".into()),
        Claim::Settled(_) => None,
        Claim::Fact(fact) => Some(format!("{} {}", fact.subject, predicate(fact, mood))),
        Claim::All(parts) => conjunction(parts, mood),
        Claim::Any(parts) if mood == Mood::Must => condition(parts).or_else(|| choice(parts, mood)),
        Claim::Any(parts) => choice(parts, mood),
        Claim::Members { quantity, member, claim } => {
            let is_limit = quantity == "no" || quantity.starts_with("at most");
            let inner = if mood == Mood::Must && is_limit { Mood::May } else { mood };
            let members = format!("{quantity} {member}");
            in_place(&members, claim, inner).or_else(|| match (&**quantity, mood) {
                ("each", _) => Some(format!("for {members}, {}", about_that_member(claim, mood)?)),
                (_, Mood::Is) => Some(format!("there is {}", where_member(&members, claim, Mood::Is)?)),
                _ => {
                    Some(format!("there must be {members} for which {}", about_that_member(claim, Mood::Is)?))
                }
            })
        }
    }
}

/// The claim, said of these members.
pub(super) fn where_member(members: &str, claim: &Claim, mood: Mood) -> Option<String> {
    match members.starts_with("a ") {
        true => in_place(members, claim, mood),
        false => Some(format!("{members} for which {}", about_that_member(claim, mood)?)),
    }
}

/// With the words for the members in the one place that mentions them.
fn in_place(members: &str, claim: &Claim, mood: Mood) -> Option<String> {
    let is_each = members.starts_with("each ");
    let fits = match claim {
        // "The size of no member" is poor English.
        Claim::Fact(fact) => {
            fact.subject.ends_with(MEMBER)
                && (is_each || members.starts_with("a ") || fact.subject.len() == 1)
        }
        Claim::Members { member, .. } => is_each && member.ends_with(MEMBER),
        _ => false,
    };
    let text = clause(claim, mood).filter(|text| fits && text.matches(MEMBER).count() == 1)?;
    let is_ambiguous = is_each && matches!(claim, Claim::Members { quantity, .. } if quantity != "each");
    (!is_ambiguous && (mood != Mood::Is || !members.contains(" members of ")))
        .then(|| text.replace(MEMBER, members))
}

fn about_that_member(claim: &Claim, mood: Mood) -> Option<String> {
    let text = clause(claim, mood).filter(|text| !text.contains("that member"))?;
    Some(text.replace(MEMBER, "that member"))
}

fn predicate(fact: &Fact, mood: Mood) -> String {
    let objects = listed(&fact.objects, "or");
    if objects == MEMBERS {
        return predicate(
            &Fact { verb: Verb::Be, objects: vec!["empty".into()], holds: !fact.holds, ..fact.clone() },
            mood,
        );
    }
    let verb = match (mood, fact.verb, fact.holds) {
        (Mood::Must, Verb::Be, true) => "must be",
        (Mood::Must, Verb::Be, false) => "must not be",
        (Mood::Must, Verb::Have, true) => "must have",
        (Mood::Must, Verb::Have, false) => "must not have",
        (Mood::May, Verb::Be, true) => "may be",
        (Mood::May, Verb::Be, false) => "may fail to be",
        (Mood::May, Verb::Have, true) => "may have",
        (Mood::May, Verb::Have, false) => "may fail to have",
        (Mood::Is, Verb::Be, true) => "is",
        (Mood::Is, Verb::Be, false) => "is not",
        (Mood::Is, Verb::Have, true) => "has",
        (Mood::Is, Verb::Have, false) => "does not have",
    };
    format!("{verb} {objects}")
}

/// `a, b and c`.
fn listed(items: &[String], conjunction: &str) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} {conjunction} {last}", first.join(", ")),
        _ => items.concat(),
    }
}

fn facts(parts: &[Claim]) -> Option<Vec<&Fact>> {
    parts.iter().map(|part| if let Claim::Fact(fact) = part { Some(fact) } else { None }).collect()
}

/// Their subjects, if the facts say the same of each.
fn subjects(facts: &[&Fact]) -> Option<Vec<String>> {
    let is_alike =
        |it: &&Fact| (it.verb, &it.objects, it.holds) == (facts[0].verb, &facts[0].objects, facts[0].holds);
    facts.iter().all(is_alike).then(|| facts.iter().map(|fact| fact.subject.clone()).collect())
}

fn conjunction(parts: &[Claim], mood: Mood) -> Option<String> {
    if let Some(facts) = facts(parts) {
        if let Some(subjects) = subjects(&facts).filter(|all| facts[0].holds && !all.concat().contains(' ')) {
            return Some(format!("each of {} {}", listed(&subjects, "and"), predicate(facts[0], mood)));
        }
        if facts.iter().all(|fact| fact.subject == facts[0].subject) {
            let predicates: Vec<_> = facts.iter().map(|fact| predicate(fact, mood)).collect();
            return Some(format!("{} {}", facts[0].subject, predicates.join(", and ")));
        }
    }
    // Only the last part may have parts of its own, which would otherwise run on into the next.
    let (last, others) = parts.split_last()?;
    let is_plain =
        |text: &String| !text.starts_with("if ") && !text.starts_with("for ") && !text.starts_with("either ");
    let mut clauses: Vec<_> =
        others.iter().map(|part| clause(part, mood).filter(is_plain)).collect::<Option<_>>()?;
    clauses.push(format!("and {}", clause(last, mood)?));
    Some(clauses.join(", "))
}

fn choice(parts: &[Claim], mood: Mood) -> Option<String> {
    if let Some((facts, subjects)) = facts(parts).and_then(|facts| subjects(&facts).map(|it| (facts, it))) {
        return Some(format!("at least one of {} {}", listed(&subjects, "and"), predicate(facts[0], mood)));
    }
    let is_plain =
        |text: &String| !text.contains("either ") && !text.contains("if ") && !text.starts_with("for ");
    let clauses: Vec<_> =
        parts.iter().map(|part| clause(part, mood).filter(is_plain)).collect::<Option<_>>()?;
    let separator = if clauses.iter().any(|it| it.contains(", and ")) { "; or " } else { ", or " };
    (clauses.len() <= 3).then(|| format!("either {}", clauses.join(separator)))
}

/// "Not A, or B" as "if A, B".
fn condition(parts: &[Claim]) -> Option<String> {
    let is_denial = |part: &&Claim| matches!(part, Claim::Fact(fact) if !fact.holds);
    let (mut denials, mut rest): (Vec<_>, Vec<_>) = parts.iter().partition(is_denial);
    if rest.is_empty() {
        rest.extend(denials.pop());
    }
    let denials =
        denials.into_iter().filter_map(|part| if let Claim::Fact(fact) = part { Some(fact) } else { None });
    let mut premises: Vec<_> = denials.map(|fact| Fact { holds: true, ..fact.clone() }).collect();
    // What has a value, or a type, is set.
    let described: Vec<_> =
        premises.iter().filter(|it| it.objects != [SET]).map(|it| it.subject.clone()).collect();
    premises.retain(|it| it.objects != [SET] || !described.contains(&it.subject));
    let consequence = match rest[..] {
        _ if premises.is_empty() => return None,
        [Claim::Fact(fact)] if matches!(&premises[..], [only] if only.objects == [SET] && only.subject == fact.subject) =>
        {
            return Some(format!("{}, if it is set, {}", fact.subject, predicate(fact, Mood::Must)));
        }
        [only] => clause(only, Mood::Must)?,
        _ => choice(&rest.into_iter().cloned().collect::<Vec<_>>(), Mood::Must)?,
    };
    let premises: Vec<_> =
        premises.iter().map(|it| format!("{} {}", it.subject, predicate(it, Mood::Is))).collect();
    Some(format!("if {}, {consequence}", listed(&premises, "and")))
}
