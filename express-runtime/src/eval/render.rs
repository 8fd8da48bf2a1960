//! Values as findings show them: short, and on one line.

use super::{Cx, Entity, Val};
use crate::part21::Encoder;
use crate::schema::tables::Ty;
use crate::wording::excerpt;

const SHOWN_ELEMENTS: usize = 6;
const SHOWN_CHARACTERS: usize = 60;
const SHOWN_LEVELS: usize = 3;

impl<'m> Cx<'m> {
    /// `declared` is the type of its place. In a SELECT, the value shows its own.
    pub(crate) fn render(&self, value: Val<'m>, declared: Ty) -> String {
        self.render_level(value, self.schema.is_select(self.schema.innermost(declared)), 0)
    }

    fn render_level(&self, value: Val<'m>, is_in_select: bool, level: usize) -> String {
        let own = value.tag();
        if is_in_select && self.schema.is_named(own) && !self.schema.is_select(self.schema.innermost(own)) {
            return format!("{}({})", self.schema.name_of(own), self.render_level(value, false, level));
        }
        let list = |len: usize, element: &dyn Fn(usize) -> Val<'m>| {
            let shown = if level < SHOWN_LEVELS { len.min(SHOWN_ELEMENTS) } else { 0 };
            let mut parts: Vec<_> =
                (0..shown).map(|at| self.render_level(element(at), is_in_select, level + 1)).collect();
            parts.extend((shown < len).then(|| format!("… {} more", len - shown)));
            format!("({})", parts.join(", "))
        };
        match value {
            Val::Unset => "?".to_owned(),
            Val::Logical(value, _) => value.to_string(),
            Val::Integer(value, _) => value.to_string(),
            Val::Real(value, _) => Encoder::real(value),
            Val::Text(text, _) => format!("'{}'", excerpt(text, SHOWN_CHARACTERS)),
            Val::Binary(bits, _) => format!("%{}", excerpt(bits, SHOWN_CHARACTERS)),
            Val::Item(item, _) => format!(".{}.", self.schema.item_name(item)),
            Val::Entity(Entity::Stored(index)) if level > 0 => format!("#{}", self.store.name(index)),
            Val::Entity(Entity::Stored(index)) => self.store.label(index),
            Val::Entity(Entity::Temporary(it)) => {
                format!("{}{}", it.layout.name, list(it.values.len(), &|at| it.values[at]))
            }
            Val::Aggregate(all) => list(all.len(), &|at| self.element(all, at)),
        }
    }
}
