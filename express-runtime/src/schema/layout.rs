//! What an instance of one entity, or of one combination of entities, is made of.
//!
//! Layouts are built on first use, so a model pays only for the entities it holds, and simple and
//! complex instances go through the same code.

use std::sync::{Mutex, OnceLock, PoisonError};

use foldhash::HashMap;

use super::tables::{AggregateDef, AggregateKind, Attr, AttributeKind, Bound, Ty, TypeKind};
use super::{Schema, subtypes};
use crate::limits;

/// Up to this many attributes of one name are tried one by one.
const FEW_CANDIDATES: usize = 8;

/// Names a layout: an entity's own number, then one for unknown entities, then combinations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kind(pub u16);

pub(crate) struct Layouts {
    schema: &'static Schema,
    slots: Box<[OnceLock<Box<Layout>>]>,
    combinations: Mutex<HashMap<Vec<Ty>, Kind>>,
}

pub struct Layout {
    pub(crate) kind: Kind,
    /// The entity's name, or those of the leaves joined by `+`.
    pub(crate) name: String,
    /// All its entities, in the order their attributes are written.
    pub(crate) entities: Vec<Ty>,
    /// Whether it is written part by part.
    pub(crate) complex: bool,
    /// The attributes written in a file, in order, then the other derived and the inverse ones.
    pub(crate) fields: Vec<Field>,
    pub(crate) arity: usize,
    /// Every declaration of an inverse attribute, since a redeclaration does not lift the bounds of another.
    pub(crate) inverses: Vec<Attr>,
    /// The positions of the attributes that the schema reads backwards.
    pub(crate) roles: Vec<usize>,
    pub(crate) has_uniques: bool,
    /// Why no instance may have this layout: a finding's code and message.
    pub(crate) fault: Option<(&'static str, String)>,
    /// One bit for each entity and SELECT that its instances belong to.
    membership: Box<[u64]>,
    /// For each attribute of the schema, its position in `fields`.
    positions: Box<[u16]>,
    /// Its attributes and their redeclarations, sorted.
    attributes: Vec<Attr>,
}

pub(crate) struct Field {
    /// The declaration that settles its kind: the last, unless that is explicit and an earlier one is not.
    pub attr: Attr,
    pub root: Attr,
    /// The type it is written with: redeclaration does not change the encoding.
    pub ty: Ty,
    /// The types that explicit redeclarations narrow it to.
    pub narrowed: Vec<Ty>,
    /// The type that its value has: the narrowest.
    pub held: Ty,
    /// Whether the lower index of an array in it is computed from the instance.
    pub has_computed_index: bool,
    pub kind: AttributeKind,
    pub shortcut: Shortcut,
}

/// The commonest kinds of attribute, which are read without a look at the type table.
#[derive(Clone, Copy)]
pub(crate) enum Shortcut {
    None,
    Entity,
    Text,
    /// Not an array.
    Aggregate(&'static AggregateDef),
    /// Not an aggregate, so not worth remembering.
    Derived,
}

impl Layouts {
    pub fn new(schema: &'static Schema) -> Self {
        let count = schema.tables.entities.len() + 1 + limits::COMPLEX_TYPES;
        let slots = (0..count).map(|_| OnceLock::new()).collect();
        Self { schema, slots, combinations: Mutex::default() }
    }

    pub fn is_role(&self, attr: Attr) -> bool {
        self.schema.tables.roles.binary_search(&attr).is_ok()
    }

    pub fn count(&self) -> usize {
        self.slots.len()
    }

    /// The layout of records that the schema has no entity for: it has nothing and belongs to nothing.
    pub fn unknown(&self) -> Kind {
        Kind(self.schema.tables.entities.len() as u16)
    }

    #[inline]
    pub fn get(&self, kind: Kind) -> &Layout {
        self.slots[usize::from(kind.0)].get_or_init(|| {
            let leaf = Some(Ty(kind.0)).filter(|&ty| self.schema.is_entity(ty));
            self.build(kind, with_supertypes(self.schema, leaf.as_slice()), false)
        })
    }

    #[inline]
    pub fn of_entity(&self, entity: Ty) -> &Layout {
        self.get(Kind(entity.0))
    }

    /// The part-by-part layout of these entities and their supertypes; `None` past the limit.
    pub fn complex(&self, entities: &[Ty]) -> Option<&Layout> {
        let mut entities = with_supertypes(self.schema, entities);
        entities.sort_unstable();
        let mut known = self.combinations.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&kind) = known.get(&entities) {
            return Some(self.get(kind));
        }
        let at = usize::from(self.unknown().0) + 1 + known.len();
        let slot = self.slots.get(at)?;
        known.insert(entities.clone(), Kind(at as u16));
        Some(slot.get_or_init(|| self.build(Kind(at as u16), entities, true)))
    }

    /// The simple layout where one of these entities inherits from all the others, else the complex one.
    pub fn combining(&self, entities: &[Ty]) -> Option<&Layout> {
        let mut simple = entities.iter().rev().map(|&entity| self.of_entity(entity));
        simple
            .find(|layout| entities.iter().all(|&other| layout.is_a(other)))
            .or_else(|| self.complex(entities))
    }

    /// [Combining](Self::combining) the entities of both.
    pub fn uniting<'a>(&'a self, left: &'a Layout, right: &'a Layout) -> Option<&'a Layout> {
        let is_simple = !right.complex && !right.entities.is_empty();
        match is_simple && left.entities.iter().all(|&entity| right.is_a(entity)) {
            true => Some(right),
            false => self.combining(&[&left.entities[..], &right.entities].concat()),
        }
    }

    #[cold]
    fn build(&self, kind: Kind, entities: Vec<Ty>, complex: bool) -> Box<Layout> {
        let schema = self.schema;
        let defs = || entities.iter().map(|&entity| (entity, schema.entity(entity)));
        let mut membership =
            vec![0u64; (schema.tables.entities.len() + schema.tables.named_types).div_ceil(64)];
        for ty in entities.iter().chain(entities.iter().flat_map(|&entity| schema.selects(entity))) {
            membership[usize::from(ty.0 / 64)] |= 1 << (ty.0 % 64);
        }
        let (fields, arity, positions) = fields(schema, &entities);
        let is_leaf = |entity: Ty| defs().all(|(_, def)| !def.supertypes.contains(&entity));
        let leaves: Vec<_> = defs().filter(|&(entity, _)| is_leaf(entity)).map(|(_, def)| def.name).collect();
        let is_role = |field: &Field| field.is_explicit() && self.is_role(field.root);
        let mut attributes: Vec<_> =
            entities.iter().flat_map(|&entity| schema.own_attributes(entity)).collect();
        attributes.sort_unstable();
        let mut inverses = attributes.clone();
        inverses.retain(|&attr| matches!(schema.attribute(attr).kind, AttributeKind::Inverse(..)));
        let place = |attr: Attr| usize::from(positions[usize::from(attr.0)]);
        inverses.sort_by_key(|&attr| (place(attr), fields[place(attr)].attr != attr));
        Box::new(Layout {
            kind,
            name: leaves.join("+"),
            complex,
            roles: (0..arity).filter(|&position| is_role(&fields[position])).collect(),
            fields,
            arity,
            inverses,
            attributes,
            has_uniques: defs().any(|(_, def)| !def.uniques.is_empty()),
            fault: subtypes::fault(schema, &entities),
            membership: membership.into(),
            positions,
            entities,
        })
    }
}

impl Clone for Layouts {
    /// Each combination keeps its number.
    fn clone(&self) -> Self {
        let copy = Self::new(self.schema);
        let known = self.combinations.lock().unwrap_or_else(PoisonError::into_inner);
        let mut combinations: Vec<_> = known.iter().collect();
        combinations.sort_unstable_by_key(|(_, kind)| kind.0);
        combinations.into_iter().for_each(|(entities, _)| _ = copy.complex(entities));
        copy
    }
}

impl Layout {
    /// Whether instances belong to an entity or a SELECT.
    #[inline]
    pub fn is_a(&self, ty: Ty) -> bool {
        self.membership.get(usize::from(ty.0 / 64)).is_some_and(|word| word >> (ty.0 % 64) & 1 == 1)
    }

    /// Whether an attribute of this type may refer to such an instance.
    #[inline]
    pub(crate) fn fits(&self, schema: &Schema, ty: Ty) -> bool {
        self.is_a(ty)
            || match schema.type_kind(ty) {
                Some(TypeKind::Entity(entity)) => self.is_a(*entity),
                Some(TypeKind::Generic) => !self.entities.is_empty(),
                _ => false,
            }
    }

    #[inline]
    pub(crate) fn field(&self, attr: Attr) -> Option<(usize, &Field)> {
        let position = usize::from(*self.positions.get(usize::from(attr.0))?);
        Some((position, self.fields.get(position)?))
    }

    /// The first of these attributes, which are sorted, that it has.
    #[inline]
    pub(crate) fn first_of(&self, candidates: &[Attr]) -> Attr {
        let found = match candidates.len() <= FEW_CANDIDATES {
            true => candidates.iter().find(|&&attr| self.field(attr).is_some()),
            false => self.attributes.iter().find(|attr| candidates.binary_search(attr).is_ok()),
        };
        found.copied().unwrap_or(Attr::NONE)
    }

    /// Finds `name` or `Entity.name`, without regard to case.
    pub fn find_attribute(&self, schema: &Schema, name: &str) -> Option<Attr> {
        let (owner, name) = match name.split_once('.') {
            Some((owner, name)) => {
                (Some(schema.find_entity(owner.as_bytes()).filter(|&it| self.is_a(it))?), name)
            }
            None => (None, name),
        };
        let named = |attr: &Attr| schema.attribute(*attr).name.eq_ignore_ascii_case(name);
        match owner {
            Some(owner) => with_supertypes(schema, &[owner])
                .iter()
                .rev()
                .flat_map(|&it| schema.own_attributes(it))
                .find(named),
            None => self.entities.iter().rev().flat_map(|&it| schema.own_attributes(it)).find(named),
        }
    }

    /// The written attributes that one of its entities declares.
    pub(crate) fn part<'a>(&'a self, schema: &'a Schema, entity: Ty) -> impl Iterator<Item = usize> + 'a {
        (0..self.arity).filter(move |&position| schema.attribute(self.fields[position].root).owner == entity)
    }
}

impl Field {
    /// The type that a value is written as. Where a redeclaration narrows a SELECT to one defined
    /// type, some writers drop the type name.
    #[inline]
    pub fn encoding(&self, schema: &Schema, has_type_name: bool) -> Ty {
        if self.held != self.ty && !has_type_name && schema.is_select(self.ty) { self.held } else { self.ty }
    }

    #[inline]
    pub fn is_explicit(&self) -> bool {
        matches!(self.kind, AttributeKind::Mandatory | AttributeKind::Optional)
    }
}

/// Supertypes first, depth first, left to right, each once.
pub(super) fn with_supertypes(schema: &Schema, entities: &[Ty]) -> Vec<Ty> {
    fn visit(schema: &Schema, entity: Ty, order: &mut Vec<Ty>) {
        if !order.contains(&entity) {
            schema.entity(entity).supertypes.iter().for_each(|&supertype| visit(schema, supertype, order));
            order.push(entity);
        }
    }
    let mut order = Vec::new();
    entities.iter().for_each(|&entity| visit(schema, entity, &mut order));
    order
}

fn fields(schema: &Schema, entities: &[Ty]) -> (Vec<Field>, usize, Box<[u16]>) {
    let is_root = |attr: &Attr| schema.attribute(*attr).redeclares.is_none();
    let roots =
        entities.iter().flat_map(|&entity| schema.own_attributes(entity)).filter(is_root).map(|attr| {
            let (ty, kind) = (schema.attribute(attr).ty, schema.attribute(attr).kind);
            let (narrowed, shortcut) = (Vec::new(), Shortcut::None);
            Field { attr, root: attr, ty, narrowed, held: ty, has_computed_index: false, kind, shortcut }
        });
    let (mut fields, unwritten): (Vec<_>, Vec<_>) = roots.partition(Field::is_explicit);
    let arity = fields.len();
    fields.extend(unwritten);

    let mut positions: Box<[u16]> = vec![u16::MAX; schema.tables.attributes.len()].into();
    for (position, field) in fields.iter().enumerate() {
        positions[usize::from(field.root.0)] = position as u16;
    }
    let inherited_first = with_supertypes(schema, entities);
    for attr in
        inherited_first.iter().flat_map(|&entity| schema.own_attributes(entity)).filter(|attr| !is_root(attr))
    {
        let def = schema.attribute(attr);
        let position = positions[usize::from(schema.root(attr).0)];
        positions[usize::from(attr.0)] = position;
        let Some(field) = fields.get_mut(usize::from(position)) else { continue };
        match (field.kind, def.kind) {
            (AttributeKind::Optional, AttributeKind::Optional | AttributeKind::Mandatory) => {
                field.narrowed.push(def.ty);
                field.kind = def.kind;
            }
            // Another branch of the inheritance graph cannot undo a mandatory or derived redeclaration.
            (AttributeKind::Mandatory, AttributeKind::Optional | AttributeKind::Mandatory) => {
                field.narrowed.push(def.ty)
            }
            (_, AttributeKind::Optional | AttributeKind::Mandatory) => continue,
            (_, AttributeKind::Derived | AttributeKind::Inverse(..)) => {
                (field.kind, field.ty) = (def.kind, def.ty)
            }
        }
        (field.attr, field.held) = (attr, def.ty);
    }
    let is_computed =
        |it: &AggregateDef| it.kind == AggregateKind::Array && matches!(it.low, Bound::Computed(_));
    for field in &mut fields {
        field.has_computed_index = schema.levels(field.held).any(is_computed);
        field.shortcut = shortcut(schema, field);
    }
    (fields, arity, positions)
}

fn shortcut(schema: &Schema, field: &Field) -> Shortcut {
    match (field.kind, schema.type_kind(field.held)) {
        (AttributeKind::Inverse(..), _) | (AttributeKind::Derived, Some(TypeKind::Aggregate(_))) => {
            Shortcut::None
        }
        (AttributeKind::Derived, _) => Shortcut::Derived,
        _ if field.has_computed_index => Shortcut::None,
        (_, None | Some(TypeKind::Select(_))) => Shortcut::Entity,
        (_, Some(TypeKind::String(_))) => Shortcut::Text,
        (_, Some(TypeKind::Aggregate(it))) if it.kind != AggregateKind::Array => Shortcut::Aggregate(it),
        _ => Shortcut::None,
    }
}
