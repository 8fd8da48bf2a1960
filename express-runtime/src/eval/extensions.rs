//! What handwritten code adds to a family of schemas, in the form that the interpreter takes it.

use std::panic::RefUnwindSafe;

use super::{Attr, Cx, InformalFn, Ty, Val};
use crate::schema::tables::Conventions;

/// A handwritten twin of a function.
pub type Intrinsic = Box<dyn for<'m> Fn(&Cx<'m>, &[Val<'m>]) -> Val<'m> + Sync + RefUnwindSafe>;

pub struct Extensions {
    pub conventions: &'static Conventions,
    pub informal: InformalFn,
    /// By its name in snake case.
    pub intrinsic: fn(&str, &Mentions) -> Option<Intrinsic>,
}

/// The numbers of the entities and attributes that a function's body mentions, by name in snake case.
pub struct Mentions {
    pub entities: Vec<(String, Ty)>,
    pub attributes: Vec<(String, &'static [Attr])>,
}

impl Mentions {
    pub fn entity(&self, name: &str) -> Ty {
        self.entities.iter().find(|it| it.0 == name).map_or(Ty::NONE, |it| it.1)
    }

    pub fn attributes(&self, name: &str) -> &'static [Attr] {
        self.attributes.iter().find(|it| it.0 == name).map_or(&[], |it| it.1)
    }
}
