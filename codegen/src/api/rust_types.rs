//! The Rust types that stand for an EXPRESS type in structs and in views.

use express_parser::ir::{AggregateType, Named, Type, TypeId, TypeKind};

use super::Api;

/// A type may be an aggregate of itself. A view shows the levels below this as dynamic values.
const TYPED_LEVELS: usize = 8;

impl Api<'_> {
    /// The type of a struct's field.
    pub(super) fn owned(&self, ty: &Type) -> String {
        match ty {
            Type::Named(Named::Entity(id)) => {
                let name = &self.plan.entity(*id).rust;
                format!("rt::Id<{name}>")
            }
            Type::Named(Named::Type(id)) => self.plan.named_type(*id).rust.clone(),
            Type::String(_) => "String".to_owned(),
            Type::Binary(_) => "rt::Binary".to_owned(),
            Type::Aggregate(aggregate) => {
                let element = optional(self.owned(&aggregate.element), aggregate.optional);
                format!("Vec<{element}>")
            }
            Type::Generic | Type::GenericEntity => "rt::Id<rt::AnyEntity>".to_owned(),
            _ => self.viewed(ty),
        }
    }

    /// The type that an accessor returns. Defined types are looked through.
    pub(super) fn viewed(&self, ty: &Type) -> String {
        self.viewed_at(ty, 0, &|element| format!("rt::List<'m, {element}>"))
    }

    /// The type that a function takes: as viewed, but with slices and vectors that a caller can build.
    pub(super) fn argument(&self, ty: &Type) -> String {
        match self.schema.underlying(ty) {
            Type::Aggregate(aggregate) => {
                let element = self.element(aggregate, 0, &|element| format!("Vec<{element}>"));
                format!("&[{element}]")
            }
            Type::Generic => self.viewed(ty),
            _ => {
                let value = self.viewed(ty);
                format!("impl Into<Option<{value}>>")
            }
        }
    }

    fn element(&self, aggregate: &AggregateType, level: usize, list: &dyn Fn(String) -> String) -> String {
        optional(self.viewed_at(&aggregate.element, level + 1, list), aggregate.optional)
    }

    fn viewed_at(&self, ty: &Type, level: usize, list: &dyn Fn(String) -> String) -> String {
        match self.schema.underlying(ty) {
            Type::Integer => "i64".to_owned(),
            Type::Real | Type::Number => "f64".to_owned(),
            Type::Boolean => "bool".to_owned(),
            Type::Logical => "rt::Logical".to_owned(),
            Type::String(_) => "&'m str".to_owned(),
            Type::Binary(_) => "rt::Binary<&'m str>".to_owned(),
            Type::GenericEntity => "rt::Instance<'m>".to_owned(),
            Type::Aggregate(aggregate) if level < TYPED_LEVELS => list(self.element(aggregate, level, list)),
            Type::Aggregate(_) | Type::Generic | Type::Label(_) => "rt::Value<'m>".to_owned(),
            Type::Named(Named::Entity(id)) => {
                let view = &self.plan.entity(*id).view;
                format!("{view}<'m>")
            }
            Type::Named(Named::Type(id)) => self.viewed_constructed(*id),
        }
    }

    fn viewed_constructed(&self, id: TypeId) -> String {
        let (declaration, is_select) =
            (self.plan.named_type(id), matches!(self.schema[id].kind, TypeKind::Select(_)));
        let name = if is_select { &declaration.view } else { &declaration.rust };
        let lifetime = if is_select && self.borrows(id) { "<'m>" } else { "" };
        format!("{name}{lifetime}")
    }

    /// Whether the view of a SELECT points into the model.
    pub(super) fn borrows(&self, select: TypeId) -> bool {
        self.plan
            .named_type(select)
            .leaves
            .iter()
            .any(|&leaf| !self.is_copy(&Type::Named(leaf)) || matches!(leaf, Named::Entity(_)))
    }

    /// Whether the owned type is `Copy`. Apart from references, those are also the types that a view holds by value.
    pub(super) fn is_copy(&self, ty: &Type) -> bool {
        match self.schema.underlying(ty) {
            Type::String(_) | Type::Binary(_) | Type::Aggregate(_) | Type::Generic | Type::GenericEntity => {
                false
            }
            Type::Named(Named::Type(id)) => {
                self.plan.named_type(*id).leaves.iter().all(|&leaf| self.is_copy(&Type::Named(leaf)))
            }
            _ => true,
        }
    }
}

pub(super) fn optional(ty: String, is_optional: bool) -> String {
    if is_optional { format!("Option<{ty}>") } else { ty }
}
