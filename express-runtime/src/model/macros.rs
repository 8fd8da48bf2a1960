//! The trait impls that every generated type has. Each method is one call into the runtime, and
//! `#[inline]`, so that only those a program uses are ever compiled to machine code.
//!
//! Generated modules have types of any name in scope, so every path here is absolute.

#[doc(hidden)]
#[macro_export]
macro_rules! impl_entity {
    ($schema:ident, $entity:ident = $ty:literal, $view:ident: $($parent:ident)::+, [$($is_a:ident),*]) => {
        impl $crate::Entity for $entity {
            type Schema = $schema;
            type Ref<'m> = $view<'m>;
            const TY: $crate::eval::Ty = $crate::eval::Ty($ty);
        }

        $(impl $crate::IsA<$is_a> for $entity {})*

        impl<'m> $crate::View<'m> for $view<'m> {
            type Entity = $entity;
            const TY: $crate::eval::Ty = $crate::eval::Ty($ty);

            #[inline]
            fn wrap(instance: $crate::Instance<'m>) -> Self {
                Self($crate::View::wrap(instance))
            }

            #[inline]
            fn as_instance(&self) -> &$crate::Instance<'_> {
                self
            }
        }

        impl<'m> $view<'m> {
            /// Its id, for references and edits.
            #[inline]
            pub fn id(&self) -> $crate::Id<$entity> {
                $crate::Id::new($crate::Instance::number(self))
            }

            /// Its view as one of a supertype.
            #[inline]
            pub fn upcast<V_: $crate::View<'m>>(&self) -> V_
            where
                $entity: $crate::IsA<V_::Entity>,
            {
                V_::wrap($crate::Instance::instance(self))
            }
        }

        impl<'m> ::core::ops::Deref for $view<'m> {
            type Target = $($parent)::+<'m>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        impl ::core::fmt::Debug for $view<'_> {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Debug::fmt(&self.0, f)
            }
        }

        impl ::core::cmp::PartialEq for $view<'_> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                <$crate::Instance<'_> as ::core::cmp::PartialEq>::eq(self, other)
            }
        }

        impl ::core::cmp::Eq for $view<'_> {}

        impl ::core::hash::Hash for $view<'_> {
            #[inline]
            fn hash<H_: ::core::hash::Hasher>(&self, state: &mut H_) {
                <$crate::Instance<'_> as ::core::hash::Hash>::hash(self, state)
            }
        }

        $crate::impl_serialize!($view);
    };
}

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! impl_serialize {
    ($view:ident) => {
        impl $crate::private::serde::Serialize for $view<'_> {
            fn serialize<S_: $crate::private::serde::Serializer>(
                &self,
                serializer: S_,
            ) -> ::core::result::Result<S_::Ok, S_::Error> {
                $crate::private::serde::Serialize::serialize(&self.0, serializer)
            }
        }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! impl_serialize {
    ($view:ident) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! impl_struct {
    ($entity:ident, $view:ident, [$($field:ident),*]) => {
        impl $crate::Concrete for $entity {
            #[inline]
            fn from_fields(_fields: &mut $crate::private::Fields<'_>) -> Self {
                Self { $($field: _fields.take()),* }
            }

            #[inline]
            fn fields(&self) -> ::std::vec::Vec<&dyn $crate::private::Member> {
                $crate::private::members(&[$(&self.$field),*])
            }
        }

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
                $crate::Instance::copy_out(self)
            }
        }
    };
}

/// Conversions to and from stored values.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_value {
    ($m:lifetime, $name:ty, |$raw:ident| $read:expr, |$this:ident| $value:expr) => {
        impl<$m> $crate::private::Read<$m> for $name {
            #[inline]
            fn read($raw: $crate::private::Raw<$m>) -> ::core::option::Option<Self> {
                $read
            }
        }

        impl<$m> $crate::private::ToValue for $name {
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
    ($name:ident, $placeholder:expr) => {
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
    ($name:ident($inner:ty)) => {
        $crate::impl_value!('m, $name, |raw| raw.read().map(Self), |this| $crate::private::ToValue::to_value(&this.0));
        $crate::impl_field!($name, Self($crate::private::Field::placeholder()));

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
    ($schema:ident, $name:ident = $ty:literal, [$($item:ident),+]) => {
        impl $name {
            /// Every item, in the schema's order.
            pub const ALL: &'static [Self] = &[$(Self::$item),+];

            /// The item's name as a file has it, without the dots.
            #[inline]
            pub fn as_str(self) -> &'static str {
                <$schema as $crate::SchemaType>::schema().item_at($ty, self as usize)
            }
        }

        impl ::core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.as_str())
            }
        }

        $crate::impl_value!('m, $name, |raw| raw.item($ty, Self::ALL), |this| $crate::Value::Enumeration(this.as_str()));
        $crate::impl_field!($name, Self::ALL[0]);
    };
}

/// Entities are listed with subtypes before their supertypes, and the first that fits is taken.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_select {
    (
        $m:lifetime, $name:ident, $view:ty, $placeholder:expr,
        [$($entity:ident = $entity_ty:literal),*],
        [$($member:ident = $member_ty:literal $express:literal),*]
    ) => {
        $crate::impl_select!(@value $m, $name, [$($entity = $entity_ty),*], [$($member = $member_ty $express),*]);
        $crate::impl_select!(@value $m, $view, [$($entity = $entity_ty),*], [$($member = $member_ty $express),*]);
        $crate::impl_field!($name, $placeholder);

        impl<T_: $crate::Entity + $crate::IsA<Self>> ::core::convert::From<$crate::Id<T_>> for $name {
            #[inline]
            #[allow(unused_variables)]
            fn from(id: $crate::Id<T_>) -> Self {
                match $crate::private::member_for::<T_>(&[$($entity_ty),*]) {
                    $($entity_ty => Self::$entity($crate::Id::new(id.number())),)*
                    // `IsA` rules this out.
                    _ => $crate::private::Field::placeholder(),
                }
            }
        }

        $(impl ::core::convert::From<$member> for $name {
            #[inline]
            fn from(value: $member) -> Self {
                Self::$member(value)
            }
        })*

        impl<$m> $view {
            /// The value, whatever its type.
            #[inline]
            pub fn value(&self) -> $crate::Value<'_> {
                $crate::private::ToValue::to_value(self)
            }

            /// The instance, if the value is one.
            #[inline]
            #[allow(unreachable_patterns)]
            pub fn instance(&self) -> ::core::option::Option<$crate::Instance<$m>> {
                match self {
                    $(Self::$entity(view) => ::core::option::Option::Some($crate::Instance::instance(view)),)*
                    _ => ::core::option::Option::None,
                }
            }

            /// The instance as a `T_`, if it is one.
            #[inline]
            pub fn cast<T_: $crate::Entity>(&self) -> ::core::option::Option<T_::Ref<$m>> {
                self.instance()?.cast::<T_>()
            }
        }

        impl<$m> ::core::fmt::Display for $view {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&self.value(), f)
            }
        }
    };
    (
        @value $m:lifetime, $name:ty,
        [$($entity:ident = $entity_ty:literal),*],
        [$($member:ident = $member_ty:literal $express:literal),*]
    ) => {
        $crate::impl_value!(
            $m,
            $name,
            |raw| match raw.member(&[$($entity_ty,)* $($member_ty,)*]) {
                $($entity_ty => raw.read().map(Self::$entity),)*
                $($member_ty => raw.read().map(Self::$member),)*
                _ => ::core::option::Option::None,
            },
            |this| match this {
                $(Self::$entity(value) => $crate::private::ToValue::to_value(value),)*
                $(Self::$member(value) => $crate::private::typed($express, value),)*
                #[allow(unreachable_patterns)]
                _ => $crate::Value::Unset,
            }
        );
    };
}
