//! The trait impls that every generated type has. Each method is one call into the runtime, and
//! `#[inline]`, so that only those a program uses are ever compiled to machine code.
//!
//! What rustc pays for is checking thousands of these bodies. So they call free functions, never
//! rely on a chain of `Deref`s, and name a constructor by its type, since `Self` is one more
//! annotation to prove.
//!
//! Generated modules have types of any name in scope, so every path here is absolute, apart from
//! the module's own `Schema`.

/// An abstract entity has no `fields`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_entity {
    (
        $entity:ident = $ty:path,
        view: $view:ident($($parent:ident)::+),
        is_a: [$($is_a:ident),* $(,)?]
        $(, fields: [$($field:ident),* $(,)?])? $(,)?
    ) => {
        impl $crate::Entity for $entity {
            type Schema = Schema;
            type Ref<'m> = $view<'m>;
        }

        $(impl $crate::IsA<$is_a> for $entity {})*

        impl<'m> $crate::View<'m> for $view<'m> {
            type Entity = $entity;
            const TY: $crate::eval::Ty = $ty;

            #[inline]
            fn wrap(instance: $crate::Instance<'m>) -> Self {
                $view($crate::View::wrap(instance))
            }

            #[inline]
            fn as_instance<'a>(&self) -> $crate::Instance<'a>
            where
                Self: 'a,
            {
                $crate::View::as_instance(&self.0)
            }
        }

        impl<'m> $view<'m> {
            /// Its id, for references and edits.
            #[inline]
            pub fn id(&self) -> $crate::Id<$entity> {
                $crate::private::id(&self.0)
            }

            /// Its view as one of a supertype.
            #[inline]
            pub fn upcast<V_: $crate::View<'m>>(&self) -> V_
            where
                $entity: $crate::IsA<V_::Entity>,
            {
                $crate::private::rewrap(&self.0)
            }
        }

        impl<'m> ::core::ops::Deref for $view<'m> {
            type Target = $($parent)::+<'m>;

            #[inline]
            fn deref(&self) -> &$($parent)::+<'m> {
                &self.0
            }
        }

        impl ::core::fmt::Debug for $view<'_> {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Debug::fmt(&self.0, f)
            }
        }

        impl ::core::fmt::Display for $view<'_> {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&self.0, f)
            }
        }

        impl ::core::cmp::PartialEq for $view<'_> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                ::core::cmp::PartialEq::eq(&self.0, &other.0)
            }
        }

        impl ::core::cmp::Eq for $view<'_> {}

        impl ::core::hash::Hash for $view<'_> {
            #[inline]
            fn hash<H_: ::core::hash::Hasher>(&self, state: &mut H_) {
                ::core::hash::Hash::hash(&self.0, state)
            }
        }

        $crate::impl_copy!($view<'m>);
        $crate::impl_serde!(view $view);
        $($crate::impl_struct!($entity, $view, [$($field),*]);)?
    };
}

/// The derived `Clone` has a statement for each field, and a further impl.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_copy {
    ($name:ident $(<$m:lifetime>)?) => {
        impl $(<$m>)? ::core::marker::Copy for $name $(<$m>)? {}

        impl $(<$m>)? ::core::clone::Clone for $name $(<$m>)? {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! impl_subtypes {
    ($view:ident => $name:ident::$other:ident, [$($subtype:ident),* $(,)?] $(,)?) => {
        impl<'m> $view<'m> {
            /// Which direct subtype it is, to `match` on.
            #[inline]
            pub fn subtype(&self) -> $name<'m> {
                let mut found = ::core::option::Option::None;
                $($crate::private::narrow(self, &mut found, $name::$subtype);)*
                found.unwrap_or($name::$other(*self))
            }
        }

        $crate::impl_copy!($name<'m>);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! impl_struct {
    ($entity:ident, $view:ident, [$($field:ident),*]) => {
        impl $crate::Concrete for $entity {
            #[inline]
            fn from_fields(_fields: &mut $crate::private::Fields<'_>) -> Self {
                $entity { $($field: $crate::private::take(_fields)),* }
            }

            #[inline]
            fn fields(&self) -> ::std::vec::Vec<&dyn $crate::private::Member> {
                $crate::private::members(&[$(&self.$field),*])
            }
        }

        $crate::impl_serde!(struct $entity [$($field)*]);

        // Deriving these two costs a fifth of a module's compile time.
        impl ::core::fmt::Debug for $entity {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::private::debug(self, stringify!($entity $($field)*), f)
            }
        }

        impl ::core::cmp::PartialEq for $entity {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                $crate::private::equal(self, other)
            }
        }

        impl $view<'_> {
            /// A copy of its explicit attributes. Fails if one is malformed.
            #[inline]
            pub fn to_struct(&self) -> $crate::Result<$entity> {
                $crate::private::copy_out(&self.0)
            }
        }
    };
}

/// Conversions to and from stored values.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_value {
    ($name:ty, |$raw:ident| $read:expr, |$this:ident| $value:expr) => {
        impl<'m> $crate::private::Read<'m> for $name {
            #[inline]
            fn read($raw: $crate::private::Raw<'m>) -> ::core::option::Option<Self> {
                $read
            }
        }

        impl<'m> $crate::private::ToValue for $name {
            #[inline]
            fn to_value(&self) -> $crate::Value<'_> {
                let $this = self;
                $value
            }
        }
    };
}

/// What else the type of a struct's field needs.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_field {
    ($name:ident $(= $ty:path)?, $placeholder:expr) => {
        impl $crate::Settable<'_> for $name {
            #[inline]
            fn with_value<T_>(self, using: impl ::core::ops::FnOnce(&$crate::Value<'_>) -> T_) -> T_ {
                using(&$crate::private::named::<Schema>(&self, &[$($ty)?]))
            }
        }

        impl $crate::private::Field for $name {
            #[inline]
            fn placeholder() -> Self {
                $placeholder
            }
        }

        impl<A_: ::core::convert::Into<Self>> $crate::private::FromArg<A_> for $name {
            #[inline]
            fn from_arg(arg: A_) -> Self {
                arg.into()
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! impl_newtype {
    ($name:ident($inner:ty) = $ty:path, text) => {
        $crate::impl_newtype!($name($inner) = $ty);

        impl ::core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(&self.0)
            }
        }
    };
    ($name:ident($inner:ty) = $ty:path) => {
        $crate::impl_serde!(newtype $name);
        $crate::impl_value!($name, |raw| raw.read().map($name), |this| $crate::private::ToValue::to_value(
            &this.0
        ));
        $crate::impl_field!($name = $ty, Self($crate::private::Field::placeholder()));

        impl<A_> ::core::convert::From<A_> for $name
        where
            $inner: $crate::private::FromArg<A_>,
        {
            #[inline]
            fn from(value: A_) -> Self {
                Self($crate::private::FromArg::from_arg(value))
            }
        }

        impl ::core::ops::Deref for $name {
            type Target = $inner;

            #[inline]
            fn deref(&self) -> &$inner {
                &self.0
            }
        }

        impl ::core::ops::DerefMut for $name {
            #[inline]
            fn deref_mut(&mut self) -> &mut $inner {
                &mut self.0
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! impl_enumeration {
    ($name:ident = $ty:path, [$($item:ident),+ $(,)?] $(,)?) => {
        impl $name {
            /// Every item, in the schema's order.
            pub const ALL: &'static [Self] = &[$($name::$item),+];

            /// The item's name as a file has it, without the dots.
            #[inline]
            pub fn as_str(self) -> &'static str {
                <Schema as $crate::SchemaType>::schema().item_at($ty.0, self as usize)
            }
        }

        impl ::core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::private::debug_item(stringify!($($item)+), *self as usize, f)
            }
        }

        impl ::core::cmp::Eq for $name {}

        impl ::core::str::FromStr for $name {
            type Err = $crate::Error;

            #[inline]
            fn from_str(text: &str) -> $crate::Result<Self> {
                $crate::private::parse_item::<Schema, _>($ty, Self::ALL, text)
            }
        }

        $crate::impl_copy!($name);
        $crate::impl_value!($name, |raw| raw.item($ty, Self::ALL), |this| $crate::Value::Enumeration(this.as_str()));
        $crate::impl_field!($name = $ty, Self::ALL[0]);
        $crate::impl_serde!(text $name);
    };
}

/// Entities are listed with subtypes before their supertypes, and the first that fits is taken.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_select {
    (@placeholder $name:ident) => { $name::Empty };
    (@placeholder $name:ident $first:ident $($other:ident)*) => { $name::$first($crate::private::Field::placeholder()) };
    (
        $name:ident, $view:ident $(<$m:lifetime>)?,
        entities: [$($entity:ident = $entity_ty:path),* $(,)?],
        values: [$($value:ident = $value_ty:path),* $(,)?] $(,)?
    ) => {
        impl $crate::private::Select for $name {
            type Schema = Schema;
            const MEMBERS: &'static [$crate::eval::Ty] = &[$($entity_ty,)* $($value_ty,)*];
            const VALUES: &'static [&'static str] = &[$(stringify!($value)),*];
        }

        $crate::impl_variants!($name, $name, [$($entity)* $($value)*], derives_eq: [$($value)*]);
        $crate::impl_variants!($name, $view $(<$m>)?, [$($entity)* $($value)*], derives_eq: [$($value)*]);
        $crate::impl_copy!($view $(<$m>)?);
        $crate::impl_serde!(select $name [$($entity)* $($value)*]);
        $crate::impl_field!($name, $crate::impl_select!(@placeholder $name $($entity)* $($value)*));

        impl<T_: $crate::Entity + $crate::IsA<Self>> ::core::convert::From<$crate::Id<T_>> for $name {
            #[inline]
            fn from(id: $crate::Id<T_>) -> Self {
                $crate::private::select_id(id)
            }
        }

        $(impl ::core::convert::From<$value> for $name {
            #[inline]
            fn from(value: $value) -> Self {
                $name::$value(value)
            }
        })*

        impl<'m> $view $(<$m>)? {
            /// The value, whatever its type.
            #[inline]
            pub fn value(&self) -> $crate::Value<'m> {
                $crate::private::viewed_value(self)
            }

            /// The instance, if the value is one.
            #[inline]
            pub fn instance(&self) -> ::core::option::Option<$crate::Instance<'m>> {
                $crate::private::viewed_instance(self)
            }

            /// The instance as a `T_`, if it is one.
            #[inline]
            pub fn cast<T_: $crate::Entity>(&self) -> ::core::option::Option<T_::Ref<'m>> {
                self.instance()?.cast::<T_>()
            }
        }

        impl $(<$m>)? ::core::fmt::Display for $view $(<$m>)? {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&self.value(), f)
            }
        }
    };
}

/// What the owned enum of a SELECT and its view both have. `derives_eq` lists the members that are not
/// entities: with any, the enum derives `PartialEq` itself.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_variants {
    ($select:ident, $name:ident $(<$m:lifetime>)?, $variants:tt, derives_eq: []) => {
        $crate::impl_variants!($select, $name $(<$m>)?, $variants, derives_eq: [below]);

        impl $(<$m>)? ::core::cmp::PartialEq for $name $(<$m>)? {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                $crate::private::same_variant(self, other)
            }
        }
    };
    ($select:ident, $name:ident $(<$m:lifetime>)?, [$($variant:ident)*], derives_eq: $values:tt) => {
        impl<'m> $crate::private::Variants<'m> for $name $(<$m>)? {
            type Select = $select;

            #[inline]
            fn offer_each(_choice: &mut $crate::private::Choice<'m, Self>) {
                $($crate::private::offer(_choice, $name::$variant);)*
            }

            #[inline]
            fn content(&self) -> (&'static str, &dyn $crate::private::Content<'m>) {
                match self {
                    $($name::$variant(content) => (stringify!($variant), content),)*
                    #[allow(unreachable_patterns)]
                    _ => ("Empty", &$crate::Value::Unset),
                }
            }
        }

        impl $(<$m>)? ::core::fmt::Debug for $name $(<$m>)? {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::private::debug_variant(self, f)
            }
        }

        $crate::impl_value!($name $(<$m>)?, |raw| $crate::private::read_variant(raw), |this| $crate::private::variant_value(this));
    };
}
