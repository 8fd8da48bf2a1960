//! Names with qualifiers after them.

use super::{Scope, Variable};
use crate::types::Type;

/// Paths are found by walking at random, so one that exists may be missed.
const ATTEMPTS: usize = 12;
const STEPS: usize = 3;

pub(super) struct Path {
    pub text: String,
    pub ty: Type,
}

impl Scope<'_> {
    pub(super) fn path_to(&self, wanted: &Type, depth: usize) -> Option<String> {
        self.path(depth, |ty| self.declared.fits(ty, wanted)).map(|path| path.text)
    }

    /// `depth` is that of its indices.
    pub(super) fn path(&self, depth: usize, is_wanted: impl Fn(&Type) -> bool) -> Option<Path> {
        // A constant is the same for every instance, so other names are preferred.
        let skipped = if self.dice.one_in(5) { 0 } else { self.constants };
        let roots: Vec<_> = self.variables[skipped..].iter().collect();
        (0..ATTEMPTS).find_map(|_| self.walk(self.dice.any(&roots)?, depth, false, &is_wanted))
    }

    /// A path that can be assigned to.
    pub(super) fn place(&self, is_wanted: impl Fn(&Type) -> bool) -> Option<Path> {
        let roots: Vec<_> = self.variables.iter().filter(|it| it.is_writable).collect();
        (0..ATTEMPTS).find_map(|_| self.walk(self.dice.any(&roots)?, 1, true, &is_wanted))
    }

    fn walk(
        &self,
        root: &Variable,
        depth: usize,
        is_place: bool,
        is_wanted: &dyn Fn(&Type) -> bool,
    ) -> Option<Path> {
        let (mut path, mut found) = (Path { text: root.name.clone(), ty: root.ty.clone() }, None);
        for _ in 0..STEPS {
            let next = self.step(&path, depth, is_place);
            if is_wanted(&path.ty) {
                found = Some(path);
                if !self.dice.one_in(3) {
                    break;
                }
            }
            let Some(next) = next else { break };
            path = next;
        }
        found
    }

    fn step(&self, Path { text, ty }: &Path, depth: usize, is_place: bool) -> Option<Path> {
        let (dice, declared) = (self.dice, self.declared);
        let entity = match declared.underlying(ty) {
            Type::Aggregate(it) => {
                let index = match dice.below(12) {
                    0 if depth > 0 => format!("{} + {} MOD 2", it.first_index, self.computed_count(0)),
                    1 => format!("{}({text})", dice.word("LOINDEX HIINDEX")),
                    2..5 => (it.first_index + 1).to_string(),
                    _ => it.first_index.to_string(),
                };
                return Some(Path { text: format!("{text}[{index}]"), ty: it.element.clone() });
            }
            &Type::Entity(entity) => entity,
            _ if !is_place && let &Type::Entity(member) = dice.any(declared.members(ty)?)? => member,
            _ => return None,
        };
        let seen_as = if !is_place && dice.one_in(8) { dice.any(declared.subtypes(entity))? } else { entity };
        let attributes = declared.attributes[..self.readable_attributes].iter().filter(|it| {
            let is_settable = it.is_explicit() && !it.redeclaration.as_ref().is_some_and(|it| it.is_derived);
            declared.is_a(seen_as, it.owner) && (is_settable || !is_place)
        });
        let attribute = dice.any(attributes)?;
        let group = match seen_as != entity || dice.one_in(5) {
            true => format!("\\{}", declared.entities[attribute.owner].name),
            false => String::new(),
        };
        Some(Path {
            text: format!("{text}{group}.{}", attribute.name),
            ty: declared.type_in(seen_as, attribute).clone(),
        })
    }
}
