//! How the instances of one entity are written, from the schema's tables and the configuration's exceptions.

use foldhash::HashMap;

use crate::Schema;
use crate::schema::Layout;
use crate::schema::tables::{Attr, AttributeKind, TypeKind, XmlConfiguration};
use crate::store::Store;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// An XML attribute.
    Text,
    /// An element that is the instance or the binary value.
    Single,
    /// An element with one inside for each value.
    Wrapped,
    /// An element with one inside for each row.
    Rows,
    /// Its targets have it as an inverse.
    Omitted,
    InverseSet,
    InverseMember,
}

/// The configuration's exceptions.
pub(super) struct Forms(HashMap<Attr, Form>);

/// An attribute, with its position if it is explicit.
pub(super) struct Step {
    pub attr: Attr,
    pub position: usize,
    pub form: Form,
}

impl Forms {
    pub fn new(store: &Store, configuration: &XmlConfiguration) -> Self {
        let (schema, mut forms) = (store.schema, HashMap::default());
        let find = |name: &&str| {
            let (entity, attribute) = name.split_once('.')?;
            store.layouts.of_entity(schema.find_entity(entity.as_bytes())?).find_attribute(schema, attribute)
        };
        for (names, form) in [
            (configuration.inverse_sets, Form::InverseSet),
            (configuration.inverse_members, Form::InverseMember),
            (configuration.omitted, Form::Omitted),
            (configuration.wrapped_values, Form::Wrapped),
            (configuration.wrapped_rows, Form::Rows),
        ] {
            for attr in names.iter().filter_map(find) {
                forms.insert(attr, form);
                if let AttributeKind::Inverse(_, role) = schema.attribute(attr).kind {
                    forms.insert(schema.root(role), Form::Omitted);
                }
            }
        }
        Self(forms)
    }

    /// XML attributes first, then elements in the XSD's order: for each entity, explicit before inverse.
    pub fn steps(&self, schema: &Schema, layout: &Layout) -> Vec<Step> {
        // The XSD restricts an entity that derives an inherited attribute, and that loses it its inverses.
        let has_inverses = layout.fields[..layout.arity].iter().all(|field| field.is_explicit());
        let mut steps: Vec<_> = (layout.fields.iter().enumerate())
            .filter_map(|(position, field)| {
                let form = match self.0.get(&field.root) {
                    _ if position >= layout.arity && !has_inverses => return None,
                    Some(&form) => form,
                    None if position >= layout.arity => return None,
                    None => plain_form(schema, field.root),
                };
                Some(Step { attr: field.root, position, form })
            })
            .collect();
        let level =
            |step: &Step| layout.entities.iter().position(|&it| it == schema.attribute(step.attr).owner);
        steps.sort_by_key(|step| (step.form != Form::Text, level(step)));
        steps
    }
}

fn plain_form(schema: &Schema, attr: Attr) -> Form {
    let ty = schema.attribute(attr).ty;
    let element = schema.innermost(ty);
    match schema.type_kind(element) {
        None | Some(TypeKind::Entity(_) | TypeKind::Binary(_)) if element == ty => Form::Single,
        None | Some(TypeKind::Entity(_) | TypeKind::Select(_)) => Form::Wrapped,
        Some(_) => Form::Text,
    }
}
