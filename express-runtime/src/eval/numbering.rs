//! Numbers a generated module's names by their order, so that a new name changes one line of it.

/// A constant of type `Ty` or `Item` for each name, and `Names` with the names themselves.
#[doc(hidden)]
#[macro_export]
macro_rules! number_names {
    ($kind:ident: $($name:ident)*) => {
        #[allow(non_camel_case_types)]
        enum Number { $($name),* }
        #[allow(non_upper_case_globals)]
        pub const Names: &[&str] = &[$(stringify!($name)),*];
        $(pub const $name: $crate::eval::$kind = $crate::eval::$kind(Number::$name as u16);)*
    };
}

/// A module for each entity, with a constant for each of its attributes.
#[doc(hidden)]
#[macro_export]
macro_rules! number_attributes {
    ($($owner:ident { $($name:ident: $getter:ident,)* })*) => {
        #[allow(non_camel_case_types)]
        enum Owner { $($owner),* }
        const FIRST: &[u16] = &$crate::eval::running_sums([$($owner::Number::Count as u16),*]);
        $(pub mod $owner {
            #[allow(non_camel_case_types)]
            pub(super) enum Number { $($name,)* Count }
            $(pub const $name: $crate::eval::$getter = $crate::eval::$getter($crate::eval::Attr(
                super::FIRST[super::Owner::$owner as usize] + Number::$name as u16,
            ));)*
        })*
    };
}

/// The sum of those before each.
pub const fn running_sums<const N: usize>(counts: [u16; N]) -> [u16; N] {
    let (mut sums, mut at) = ([0; N], 1);
    while at < N {
        sums[at] = sums[at - 1] + counts[at - 1];
        at += 1;
    }
    sums
}
