//! Makes up the declarations of a schema.

use crate::declarations::{Attribute, Declarations, Definition, Entity, NamedType, Redeclaration, Role};
use crate::dice::Dice;
use crate::types::{Aggregate, Kind, SIMPLE_TYPES, Type, USUAL_SIZE};

const ENTITIES: usize = 4;
const NAMED_TYPES: usize = 8;
const COMMON_TYPES: usize = 9;

struct Inventor<'a> {
    dice: &'a Dice,
    made: Declarations,
}

pub fn declarations(dice: &Dice) -> Declarations {
    let mut inventor = Inventor { dice, made: Declarations::default() };
    (0..ENTITIES).for_each(|position| inventor.add_entity(position));
    (0..NAMED_TYPES).for_each(|_| inventor.add_type());
    (0..COMMON_TYPES).for_each(|_| inventor.add_common_type());
    (0..ENTITIES).for_each(|owner| inventor.add_explicit_attributes(owner));
    for position in 0..inventor.made.attributes.len() {
        inventor.maybe_invert(position);
        inventor.maybe_redeclare(position);
    }
    for _ in 0..2 * ENTITIES {
        inventor.add_attribute(dice.below(ENTITIES), dice.pick(&inventor.made.common_types), Role::Derived);
    }
    inventor.made
}

/// An aggregate type. `size` is an expression that its bounds are computed from.
pub fn aggregate(dice: &Dice, element: Type, size: Option<&str>) -> Type {
    let kind = dice.pick(&[Kind::Array, Kind::List, Kind::List, Kind::Set, Kind::Bag]);
    let first_index = if kind == Kind::Array { dice.pick(&[-1, 0, 1, 1, 3]) } else { 1 };
    let bounds = match (kind, size) {
        (Kind::Array, Some(size)) if first_index == 3 => format!("[{size} + 1 : {size} + {USUAL_SIZE}]"),
        (Kind::Array, Some(size)) => format!("[{first_index} : {size} + ({})]", first_index - 1),
        (Kind::Array, None) => format!("[{first_index} : {}]", first_index - 1 + USUAL_SIZE as i64),
        (_, Some(size)) => format!("[{size} - 1 : {size} + 1]"),
        (_, None) => dice.pick(&["", "[0:?]", "[1:?]", "[1:4]"]).to_owned(),
    };
    let modifier = match kind {
        Kind::Array if dice.one_in(4) => "OPTIONAL",
        Kind::List if dice.one_in(6) => "UNIQUE",
        _ => "",
    };
    Type::Aggregate(Box::new(Aggregate { kind, bounds, first_index, modifier, element }))
}

impl Inventor<'_> {
    fn add_entity(&mut self, position: usize) {
        let mut supertypes: Vec<usize> = Vec::new();
        for earlier in (0..position).rev() {
            if !supertypes.iter().any(|&it| self.made.is_a(it, earlier)) && self.dice.one_in(2) {
                supertypes.push(earlier);
            }
        }
        self.made.entities.push(Entity { name: self.dice.name(), supertypes });
    }

    fn named_type(&self) -> Option<Type> {
        self.dice.any(0..self.made.types.len()).map(Type::Named)
    }

    fn any_type(&self, levels: usize) -> Type {
        match self.dice.below(10) {
            0..3 if let Some(named) = self.named_type() => named,
            3..6 if levels > 0 => aggregate(self.dice, self.any_type(levels - 1), None),
            6 | 7 => Type::Entity(self.dice.below(ENTITIES)),
            _ => self.dice.pick(&SIMPLE_TYPES),
        }
    }

    fn add_type(&mut self) {
        let definition = match self.dice.below(9) {
            0 | 1 => self.enumeration(),
            2 | 3 => self.select(),
            4 | 5 if let Some(renamed) = self.named_type() => Definition::Defined(renamed),
            6 => Definition::Defined(aggregate(self.dice, self.any_type(1), None)),
            _ => Definition::Defined(self.dice.pick(&SIMPLE_TYPES)),
        };
        self.made.types.push(NamedType { name: self.dice.name(), constant: self.dice.name(), definition });
    }

    fn enumeration(&self) -> Definition {
        let is_extensible = |&id: &usize| {
            matches!(self.made.types[id].definition, Definition::Enumeration { is_extensible: true, .. })
        };
        let base = self.dice.any((0..self.made.types.len()).filter(is_extensible));
        let mut items = self.dice.several(2, 3, || self.dice.name());
        items.extend(base.is_none().then(|| "shared".to_owned()));
        Definition::Enumeration { items, is_extensible: self.dice.one_in(2), base }
    }

    fn select(&self) -> Definition {
        let mut members = Vec::new();
        for _ in 0..3 {
            let named = self.named_type().filter(|_| !self.dice.one_in(3));
            let member = named.unwrap_or_else(|| Type::Entity(self.dice.below(ENTITIES)));
            if !members.contains(&member) {
                members.push(member);
            }
        }
        Definition::Select(members)
    }

    fn add_common_type(&mut self) {
        let ty = match self.dice.any(&self.made.common_types) {
            Some(element) if self.dice.one_in(3) => aggregate(self.dice, element.clone(), None),
            _ => self.any_type(1),
        };
        self.made.common_types.push(ty);
    }

    fn add_attribute(&mut self, owner: usize, ty: Type, role: Role) -> String {
        let name = self.dice.name();
        self.made.attributes.push(Attribute { name: name.clone(), owner, ty, role, redeclaration: None });
        name
    }

    fn add_explicit_attributes(&mut self, owner: usize) {
        let dice = self.dice;
        for ty in dice.several(2, 3, || dice.pick(&self.made.common_types)) {
            self.add_attribute(owner, ty, if dice.one_in(4) { Role::Optional } else { Role::Mandatory });
        }
        if dice.one_in(3) {
            let size = self.add_attribute(owner, Type::Integer, Role::Size);
            let levels = dice.several(1, 2, || Some(&*size));
            let ty =
                levels.into_iter().fold(self.any_type(0), |element, size| aggregate(dice, element, size));
            self.add_attribute(owner, ty, Role::Mandatory);
        }
    }

    fn maybe_invert(&mut self, position: usize) {
        let attribute = &self.made.attributes[position];
        if let Type::Entity(target) = *attribute.ty.innermost() {
            let user = Type::Entity(attribute.owner);
            let ty = match self.dice.below(6) {
                0 => user,
                1 => Type::unbounded(Kind::Bag, user),
                2 | 3 => Type::unbounded(Kind::Set, user),
                _ => return,
            };
            self.add_attribute(target, ty, Role::Inverse(position));
        }
    }

    fn maybe_redeclare(&mut self, position: usize) {
        let attribute = &self.made.attributes[position];
        let heirs = self.made.subtypes(attribute.owner).filter(|&it| it != attribute.owner);
        let Some(entity) =
            self.dice.any(heirs).filter(|_| attribute.role != Role::Size && self.dice.one_in(2))
        else {
            return;
        };
        let (ty, is_derived) = (self.narrowed(&attribute.ty), self.dice.one_in(3));
        self.made.attributes[position].redeclaration = Some(Redeclaration { entity, ty, is_derived });
    }

    /// A specialisation of `ty`, or else `ty`.
    fn narrowed(&self, ty: &Type) -> Type {
        let renames =
            |id: &usize| matches!(&self.made.types[*id].definition, Definition::Defined(it) if it == ty);
        let mut options: Vec<_> = (0..NAMED_TYPES).filter(renames).map(Type::Named).collect();
        match ty {
            Type::Number => options.extend([Type::Integer, Type::Real]),
            Type::Logical => options.push(Type::Boolean),
            Type::Entity(entity) => options.extend(self.made.subtypes(*entity).map(Type::Entity)),
            Type::Named(_) => options.extend_from_slice(self.made.members(ty).unwrap_or_default()),
            Type::Aggregate(it) => options.push(Type::Aggregate(Box::new(Aggregate {
                kind: if it.kind == Kind::Bag { Kind::Set } else { it.kind },
                element: self.narrowed(&it.element),
                ..*it.clone()
            }))),
            _ => {}
        }
        self.dice.any(options).unwrap_or_else(|| ty.clone())
    }
}
