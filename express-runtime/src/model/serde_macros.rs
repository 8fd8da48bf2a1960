//! The `serde` impls of generated types, which are nothing without the feature.

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! impl_serde {
    (view $view:ident) => {
        $crate::impl_serde!(@write $view<'_>, |this, to| $crate::private::serde::Serialize::serialize(&this.0, to));
    };
    (newtype $name:ident) => {
        $crate::impl_serde!(@write $name, |this, to| $crate::private::serde::Serialize::serialize(&this.0, to));
        $crate::impl_serde!(@read $name, |from| $crate::private::serde::Deserialize::deserialize(from).map($name));
    };
    (text $name:ident) => {
        $crate::impl_serde!(@write $name, |this, to| $crate::private::serde::Serializer::collect_str(to, this));
        $crate::impl_serde!(@read $name, |from| $crate::private::read_parsed(from));
    };
    (struct $name:ident [$($field:ident)*]) => {
        $crate::impl_serde!(@write $name, |this, to| $crate::private::write_record(this, to));
        $crate::impl_serde!(@read $name, |from| $crate::private::read_record(from));

        impl $crate::private::Record for $name {
            const NAMES: &'static [&'static str] = &[stringify!($name) $(, stringify!($field))*];

            fn write_fields<S_: $crate::private::serde::ser::SerializeStruct>(&self, _to: &mut $crate::private::Writer<S_>) {
                $($crate::private::Writer::field(_to, &self.$field);)*
            }

            fn visit_fields(&mut self, _visit: &mut impl $crate::private::Visit) {
                $($crate::private::Visit::field(_visit, &mut self.$field);)*
            }
        }
    };
    (select $name:ident [$($variant:ident)*]) => {
        $crate::impl_serde!(@write $name, |this, _to| match this {
            $($name::$variant(content) => {
                $crate::private::write_variant(<$name as $crate::private::Tagged>::NAMES, stringify!($variant), content, _to)
            })*
            #[allow(unreachable_patterns)]
            _ => ::core::result::Result::Err($crate::private::serde::ser::Error::custom("an empty SELECT has no value")),
        });
        $crate::impl_serde!(@read $name, |from| $crate::private::read_tagged(from));

        impl $crate::private::Tagged for $name {
            const NAMES: &'static [&'static str] = &[stringify!($name) $(, stringify!($variant))*];

            fn read_variant<'de, A_: $crate::private::serde::de::VariantAccess<'de>>(
                name: &str,
                _access: A_,
            ) -> ::core::option::Option<::core::result::Result<Self, A_::Error>> {
                match name {
                    $(stringify!($variant) => ::core::option::Option::Some(_access.newtype_variant().map($name::$variant)),)*
                    _ => ::core::option::Option::None,
                }
            }
        }
    };
    (@write $name:ty, |$this:ident, $to:ident| $body:expr) => {
        impl $crate::private::serde::Serialize for $name {
            fn serialize<S_: $crate::private::serde::Serializer>(&self, $to: S_) -> ::core::result::Result<S_::Ok, S_::Error> {
                let $this = self;
                $body
            }
        }
    };
    (@read $name:ty, |$from:ident| $body:expr) => {
        impl<'de> $crate::private::serde::Deserialize<'de> for $name {
            fn deserialize<D_: $crate::private::serde::Deserializer<'de>>($from: D_) -> ::core::result::Result<Self, D_::Error> {
                $body
            }
        }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! impl_serde {
    ($($ignored:tt)*) => {};
}
