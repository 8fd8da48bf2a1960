//! Compares functions, constants and global rules, and finds the rules that depend on them.

use similar::{Algorithm, DiffTag, capture_diff_slices, group_diff_ops};

use super::compatibility::Detail;
use super::side::Side;
use super::{Both, Breaks, Change, ChangeKind, Paired, Touch, Versions, pair_up};
use crate::ir::{Printer, Site, Type, closure};

/// Unchanged lines shown on either side of changed ones.
const CONTEXT: usize = 2;

/// The whole text of a function, constant or global rule.
pub(super) fn code(printer: Printer, site: Site) -> String {
    match site {
        Site::Function(id) => printer.function(id),
        Site::Constant(id) => printer.constant(id),
        Site::GlobalRule(rule) => printer.global_rule(&printer.schema.rules[rule]),
        _ => String::new(),
    }
}

/// For an addition, a removal and an edit.
fn kinds(site: Site) -> [ChangeKind; 3] {
    use ChangeKind::*;
    match site {
        Site::Function(_) => [FunctionAdded, FunctionRemoved, FunctionChanged],
        Site::Constant(_) => [ConstantAdded, ConstantRemoved, ConstantChanged],
        _ => [RuleAdded, RuleRemoved, RuleChanged],
    }
}

impl Side<'_> {
    fn users_of(&self, site: Site) -> impl Iterator<Item = Site> {
        // Whoever reads an attribute may get the value that a subtype derives for it.
        let redeclared = if let Site::Attribute(id) = site {
            self.schema[id].redeclares.map(Site::Attribute)
        } else {
            None
        };
        [Some(site), redeclared]
            .into_iter()
            .flatten()
            .filter_map(|site| self.users.get(&site))
            .flatten()
            .copied()
    }

    /// The rules, attributes and types whose code uses a site, directly or not.
    pub(super) fn dependents(&self, site: Site) -> Vec<Site> {
        let all = closure(vec![site], |site| self.users_of(site));
        all.into_iter().filter(|&user| user != site && !user.is_helper()).collect()
    }

    pub(super) fn paths(&self, sites: &[Site]) -> Vec<String> {
        let mut paths: Vec<_> = sites.iter().map(|&site| self.site_path(site)).collect();
        paths.sort();
        paths
    }

    /// The functions whose fingerprint covers a site.
    fn callers(&self, site: Site) -> Vec<String> {
        let helpers = closure(vec![site], |site| self.users_of(site).filter(|user| user.is_helper()));
        let name =
            |site| if let Site::Function(id) = site { Some(self.schema[id].name.clone()) } else { None };
        helpers.into_iter().filter_map(name).collect()
    }

    /// What code that calls it depends on. `None` for a nested function, which no outside code can call.
    fn rust_signature(&self, site: Site) -> Option<Vec<String>> {
        // In code, unlike in an attribute, a NUMBER is not a REAL.
        let spell = |ty: &Type| match ty {
            Type::Number => "NUMBER".to_owned(),
            _ => self.spell(ty, Detail::Rust),
        };
        match site {
            Site::Function(id) => {
                let function = &self.schema[id];
                let parameters = function
                    .parameters
                    .iter()
                    .map(|&id| format!("{} {}", self.schema[id].by_reference, spell(&self.schema[id].ty)));
                (!function.nested).then(|| parameters.chain(function.returns.iter().map(spell)).collect())
            }
            Site::Constant(id) => Some(vec![spell(&self.schema[id].ty)]),
            _ => Some(Vec::new()),
        }
    }

    fn first_line(&self, site: Site) -> String {
        code(self.readable, site).lines().next().unwrap_or_default().trim_end_matches(';').to_owned()
    }
}

impl Versions<'_> {
    pub(super) fn compare_algorithms(&self, changes: &mut Vec<Change>) {
        let pairs = pair_up(&self.old.algorithms, &self.new.algorithms);
        let renames = self.likely_renames(&pairs, |side, site| side.code_traits(site));
        for pair in pairs {
            changes.extend(match pair {
                Paired::Added(site) => {
                    let path = self.new.site_path(site);
                    let change = Change::added(kinds(site)[0], path.clone(), self.new.first_line(site))
                        .note(renames.from(&path));
                    Some(change.data(Breaks::May.when(!site.is_helper()), || self.touch_population(site)))
                }
                Paired::Removed(site) => {
                    let path = self.old.site_path(site);
                    let change = Change::removed(kinds(site)[1], path.clone(), self.old.first_line(site))
                        .note(renames.to(&path));
                    Some(
                        Change { functions: self.old.callers(site), ..change }
                            .api(Breaks::Yes.when(self.old.rust_signature(site).is_some())),
                    )
                }
                Paired::Kept(old, new) => self.compare_code((old, new)),
            });
        }
    }

    /// The old instances that a global rule of the new schema ranges over.
    fn touch_population(&self, site: Site) -> Vec<Touch> {
        let Site::GlobalRule(rule) = site else { return Vec::new() };
        let entities = self.new.schema.rules[rule].entities.iter().flat_map(|&id| self.new.concrete(id));
        self.old.touch_exactly(entities.filter_map(|id| self.old.entity_counterpart(self.new, id)))
    }

    fn compare_code(&self, (old, new): Both<Site>) -> Option<Change> {
        let canonical = (code(self.old.canonical, old), code(self.new.canonical, new));
        if canonical.0 == canonical.1 {
            return None;
        }
        let readable = (code(self.old.readable, old), code(self.new.readable, new));
        let dependents = self.new.dependents(new);
        let touches = || {
            let sites = self.old.dependents(old).into_iter().chain([old]);
            sites.flat_map(|site| self.old.touch_site(site)).chain(self.touch_population(new)).collect()
        };
        let change = Change {
            affects: self.new.paths(&dependents),
            functions: self.old.callers(old),
            excerpt: excerpt(&canonical, &readable),
            ..Change::edited(kinds(new)[2], self.new.site_path(new), readable)
        };
        let api = Breaks::Yes.when(self.old.rust_signature(old) != self.new.rust_signature(new));
        Some(change.api(api).data(Breaks::May.when(!new.is_helper() || !dependents.is_empty()), touches))
    }
}

/// Lines are compared in canonical form and shown in readable form; the two correspond one to one.
fn excerpt(canonical: &Both<String>, readable: &Both<String>) -> Vec<String> {
    let [old_keys, new_keys, old, new] =
        [&canonical.0, &canonical.1, &readable.0, &readable.1].map(|text| text.lines().collect::<Vec<_>>());
    let mut lines = Vec::new();
    for hunk in group_diff_ops(capture_diff_slices(Algorithm::Myers, &old_keys, &new_keys), CONTEXT) {
        if !lines.is_empty() {
            lines.push("  ...".to_owned());
        }
        for (tag, before, after) in hunk.iter().map(|edit| edit.as_tag_tuple()) {
            if tag == DiffTag::Equal {
                lines.extend(new[after].iter().map(|line| format!("  {line}")));
            } else {
                lines.extend(old[before].iter().map(|line| format!("- {line}")));
                lines.extend(new[after].iter().map(|line| format!("+ {line}")));
            }
        }
    }
    lines
}
