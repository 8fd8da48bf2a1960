//! One of the two schemas, indexed for comparison.

use std::collections::{BTreeMap, HashMap};

use crate::ir::{
    AttributeId, AttributeKind, EntityId, FunctionId, ModuleId, Named, Printer, Schema, Site,
    SubtypeConstraint, Type, TypeKind,
};

/// How an attribute was first declared. Attributes of different classes are never the same attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Class {
    Explicit,
    Derived,
    Inverse,
}

/// What an attribute is recognised by in the other schema: its class and its first name, in lower case.
pub(super) type AttributeKey = (Class, String);

pub(super) struct Side<'a> {
    pub schema: &'a Schema,
    pub readable: Printer<'a>,
    pub canonical: Printer<'a>,
    /// By [`Side::key`].
    pub named: BTreeMap<String, Named>,
    /// Functions, constants and global rules, by their kind and path in lower case.
    pub algorithms: BTreeMap<String, Site>,
    keys: HashMap<Named, String>,
    /// The explicit attributes, with the entity they are seen from and their place in its records, whose
    /// type names each entity or type.
    pub slots: HashMap<Named, Vec<(EntityId, usize)>>,
    /// The defined types and selects that name each entity or type.
    pub containers: HashMap<Named, Vec<Named>>,
    pub constraints_on: HashMap<EntityId, Vec<&'a SubtypeConstraint>>,
    /// The code that names each function, constant and attribute.
    pub users: HashMap<Site, Vec<Site>>,
}

/// The entity or type at the bottom of any aggregates.
pub(super) fn innermost(mut ty: &Type) -> Option<Named> {
    while let Type::Aggregate(aggregate) = ty {
        ty = &aggregate.element;
    }
    if let Type::Named(named) = ty { Some(*named) } else { None }
}

impl<'a> Side<'a> {
    pub fn new(schema: &'a Schema) -> Self {
        let mut side = Side {
            schema,
            readable: Printer::readable(schema),
            canonical: Printer::canonical(schema),
            named: BTreeMap::new(),
            algorithms: BTreeMap::new(),
            keys: HashMap::new(),
            slots: HashMap::new(),
            containers: HashMap::new(),
            constraints_on: HashMap::new(),
            users: HashMap::new(),
        };
        side.index_declarations();
        for constraint in &schema.subtype_constraints {
            side.constraints_on.entry(constraint.entity).or_default().push(constraint);
        }
        side.index_types();
        side.index_code();
        side
    }

    fn index_declarations(&mut self) {
        let schema = self.schema;
        for named in schema.all_named() {
            let (kind, module) = match named {
                Named::Entity(id) => ("entity", schema[id].module),
                Named::Type(id) => ("type", schema[id].module),
            };
            let key = self.free_key(&self.named, kind, schema.name_of(named), module);
            self.named.entry(key.clone()).or_insert(named);
            self.keys.insert(named, key);
        }
        for site in schema.sites() {
            let (kind, module) = match site {
                Site::Function(id) => ("function", schema[id].module),
                Site::Constant(id) => ("constant", schema[id].module),
                Site::GlobalRule(rule) => ("rule", schema.rules[rule].module),
                _ => continue,
            };
            let key = self.free_key(&self.algorithms, kind, &self.site_path(site), module);
            self.algorithms.entry(key).or_insert(site);
        }
    }

    /// A name that another schema of the set has taken is qualified by its own schema's.
    fn free_key<T>(&self, taken: &BTreeMap<String, T>, kind: &str, name: &str, module: ModuleId) -> String {
        let key = format!("{kind} {name}").to_ascii_lowercase();
        if taken.contains_key(&key) {
            format!("{key} in {}", self.schema[module].name.to_ascii_lowercase())
        } else {
            key
        }
    }

    fn index_types(&mut self) {
        for container in self.schema.all_named() {
            match container {
                Named::Entity(entity) => {
                    for (position, attribute) in self.record(entity).into_iter().enumerate() {
                        if let Some(named) = innermost(&self.schema[attribute].ty) {
                            self.slots.entry(named).or_default().push((entity, position));
                        }
                    }
                }
                Named::Type(id) => {
                    let members = match &self.schema[id].kind {
                        TypeKind::Defined(ty) => innermost(ty).into_iter().collect(),
                        TypeKind::Select(members) => members.clone(),
                        TypeKind::Enumeration(_) => Vec::new(),
                    };
                    members
                        .into_iter()
                        .for_each(|member| self.containers.entry(member).or_default().push(container));
                }
            }
        }
    }

    fn index_code(&mut self) {
        for site in self.schema.sites() {
            for used in self.schema.dependencies(site) {
                self.users.entry(used).or_default().push(site);
            }
        }
    }

    pub fn schema_name(&self) -> &str {
        self.schema.modules.first().map_or("", |module| &module.name)
    }

    /// What an entity or type is recognised by in the other schema.
    pub fn key(&self, named: Named) -> &str {
        &self.keys[&named]
    }

    /// This schema's version of something in the other.
    pub fn counterpart(&self, other: &Side, named: Named) -> Option<Named> {
        self.named.get(other.key(named)).copied()
    }

    pub fn entity_counterpart(&self, other: &Side, entity: EntityId) -> Option<EntityId> {
        match self.counterpart(other, Named::Entity(entity))? {
            Named::Entity(id) => Some(id),
            Named::Type(_) => None,
        }
    }

    pub fn path(&self, owner: Named, member: &str) -> String {
        format!("{}.{member}", self.schema.name_of(owner))
    }

    pub fn site_path(&self, site: Site) -> String {
        let schema = self.schema;
        match site {
            Site::Function(id) => self.function_path(id),
            Site::Constant(id) => schema[id].name.clone(),
            Site::Attribute(id) => self.path(Named::Entity(schema[id].owner), &schema[id].name),
            Site::Type(id) => schema[id].name.clone(),
            Site::WhereRule(owner, rule) => self.path(owner, &schema.where_rules(owner)[rule].label),
            Site::GlobalRule(rule) => schema.rules[rule].name.clone(),
        }
    }

    fn function_path(&self, id: FunctionId) -> String {
        let function = &self.schema[id];
        function.parent.map_or(function.name.clone(), |parent| {
            format!("{}.{}", self.function_path(parent), function.name)
        })
    }

    pub fn attribute_key(&self, attribute: AttributeId) -> AttributeKey {
        let first = &self.schema[self.schema.first_declaration(attribute)];
        let class = match first.kind {
            AttributeKind::Explicit { .. } => Class::Explicit,
            AttributeKind::Derived(_) => Class::Derived,
            AttributeKind::Inverse { .. } => Class::Inverse,
        };
        (class, first.name.to_ascii_lowercase())
    }

    /// Every attribute of an entity in its latest declaration, in the order of the first ones.
    pub fn attributes(&self, entity: EntityId) -> Vec<AttributeId> {
        let mut latest = Vec::new();
        let mut places = HashMap::new();
        for &id in self.schema.lineage(entity).iter().flat_map(|&owner| &self.schema[owner].attributes) {
            let place = *places.entry(self.schema.first_declaration(id)).or_insert(latest.len());
            match latest.get_mut(place) {
                Some(earlier) => *earlier = id,
                None => latest.push(id),
            }
        }
        latest
    }

    /// The attributes that an entity's records hold, in order, each in its latest declaration.
    pub fn record(&self, entity: EntityId) -> Vec<AttributeId> {
        let mut attributes = self.attributes(entity);
        attributes.retain(|&id| {
            matches!(self.schema[self.schema.first_declaration(id)].kind, AttributeKind::Explicit { .. })
        });
        attributes
    }

    pub fn is_mandatory(&self, attribute: AttributeId) -> bool {
        matches!(self.schema[attribute].kind, AttributeKind::Explicit { optional: false })
    }

    /// The entity and those of its subtypes that can have instances of their own.
    pub fn concrete(&self, entity: EntityId) -> Vec<EntityId> {
        let mut entities: Vec<_> = self.schema.descendants(vec![entity]).into_iter().collect();
        entities.retain(|&id| !self.schema[id].is_abstract);
        entities.sort_unstable();
        entities
    }
}
