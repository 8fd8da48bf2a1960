//! Values as findings show them: short, and on one line.

use super::{Cx, Entity, Val};
use crate::part21::Encoder;
use crate::wording::excerpt;

const SHOWN_ELEMENTS: usize = 6;
const SHOWN_CHARACTERS: usize = 60;
const SHOWN_LEVELS: usize = 3;

impl<'m> Cx<'m> {
    pub(crate) fn render(&self, value: Val<'m>) -> String {
        self.render_level(value, 0)
    }

    fn render_level(&self, value: Val<'m>, level: usize) -> String {
        let list = |len: usize, element: &dyn Fn(usize) -> Val<'m>| {
            let shown = if level < SHOWN_LEVELS { len.min(SHOWN_ELEMENTS) } else { 0 };
            let mut parts: Vec<_> = (0..shown).map(|at| self.render_level(element(at), level + 1)).collect();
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
