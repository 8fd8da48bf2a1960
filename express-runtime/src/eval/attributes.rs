//! The numbers of attributes, each with the kind of value that reading it gives.

use super::{Aggregate, Attr, Cx, Entity, Item, Val};
use crate::Logical;

/// An attribute's number that knows how to read the attribute.
pub trait Getter<'m>: Copy {
    type Value;

    fn attr(self) -> Attr;

    fn read(self, cx: &Cx<'m>, entity: Option<Entity<'m>>) -> Self::Value;
}

macro_rules! getters {
    ($($name:ident $get:ident $value:ty;)*) => {$(
        #[derive(Clone, Copy)]
        pub struct $name(pub Attr);

        impl<'m> Getter<'m> for $name {
            type Value = $value;

            #[inline]
            fn attr(self) -> Attr {
                self.0
            }

            #[inline]
            fn read(self, cx: &Cx<'m>, entity: Option<Entity<'m>>) -> $value {
                cx.$get(entity, self.0)
            }
        }
    )*};
}

getters! {
    LogicalAttr get_logical Option<Logical>;
    IntegerAttr get_integer Option<i64>;
    RealAttr get_real Option<f64>;
    TextAttr get_text Option<&'m str>;
    ItemAttr get_item Option<Item>;
    EntityAttr get_entity Option<Entity<'m>>;
    AggregateAttr get_aggregate Option<Aggregate<'m>>;
    DynamicAttr get Val<'m>;
}
