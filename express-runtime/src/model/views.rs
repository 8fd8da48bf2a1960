//! What the methods of generated views call. Each takes any view, so that none is dereferenced where it is called.
//!
//! `#[inline(never)]`, here and in `fields`, keeps a release build from optimising a copy of the
//! function in each of thousands of methods, most of which no program calls.

use super::calls::check_on;
use super::raw::Read;
use crate::eval::{Attr, Check, EntityRuleFn};
use crate::{Concrete, Id, Instances, Logical, Result, View};

/// An explicit or derived attribute.
#[inline(never)]
pub fn read<'m, T: Read<'m>>(view: &impl View<'m>, attr: Attr) -> Result<T> {
    view.as_instance().read(attr)
}

/// An inverse attribute that is an aggregate.
#[inline(never)]
pub fn inverse<'m, V>(view: &impl View<'m>, attr: Attr) -> Instances<'m, V> {
    view.as_instance().inverse(attr)
}

/// An inverse attribute that must have exactly one member.
#[inline(never)]
pub fn only_inverse<'m, V: View<'m>>(view: &impl View<'m>, attr: Attr) -> Result<V> {
    view.as_instance().only_inverse(attr)
}

/// The verdict of one of its entity's rules.
#[inline(never)]
pub fn check<'m>(view: &impl View<'m>, rule: EntityRuleFn) -> Result<Logical> {
    check_on(&view.as_instance(), Check::Entity(rule))
}

/// The caller knows that it is a `T`.
#[inline(never)]
pub fn id<'m, T>(view: &impl View<'m>) -> Id<T> {
    Id::new(view.as_instance().number())
}

/// The caller knows that `V` fits the instance.
#[inline]
pub fn rewrap<'m, V: View<'m>>(view: &impl View<'m>) -> V {
    V::wrap(view.as_instance())
}

/// Its explicit attributes, as a struct.
#[inline(never)]
pub fn copy_out<'m, T: Concrete>(view: &impl View<'m>) -> Result<T> {
    view.as_instance().copy_out()
}
