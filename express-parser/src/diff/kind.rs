//! The kinds of change, and their stable names.

macro_rules! kinds {
    ($($(#[$doc:meta])* $variant:ident = $name:literal,)*) => {
        /// What kind of thing changed, and how.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
        #[non_exhaustive]
        pub enum ChangeKind {
            $($(#[$doc])* $variant,)*
        }

        impl ChangeKind {
            /// Every kind.
            pub const ALL: &[ChangeKind] = &[$(ChangeKind::$variant),*];

            /// The stable name, such as `entity_added`.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(ChangeKind::$variant => $name,)*
                }
            }
        }
    };
}

kinds! {
    /// The schema has another name.
    SchemaRenamed = "schema_renamed",
    /// A new entity.
    EntityAdded = "entity_added",
    /// An entity is gone.
    EntityRemoved = "entity_removed",
    /// An entity has other direct supertypes, or has them in another order.
    SupertypeChanged = "supertype_changed",
    /// An entity can no longer have instances of its own.
    EntityMadeAbstract = "entity_made_abstract",
    /// An entity is no longer abstract.
    EntityMadeConcrete = "entity_made_concrete",
    /// Subtypes that both schemas have may be combined differently.
    SubtypeConstraintChanged = "subtype_constraint_changed",
    /// A new explicit attribute.
    AttributeAdded = "attribute_added",
    /// An explicit attribute is gone.
    AttributeRemoved = "attribute_removed",
    /// An attribute has another name, in the same place.
    AttributeRenamed = "attribute_renamed",
    /// An explicit attribute has another place among those of its entity.
    AttributeMoved = "attribute_moved",
    /// An attribute that the entity declared is now inherited.
    AttributeMovedToSupertype = "attribute_moved_to_supertype",
    /// An attribute that the entity inherited is now its own.
    AttributeMovedToSubtype = "attribute_moved_to_subtype",
    /// An explicit attribute has another type.
    AttributeTypeChanged = "attribute_type_changed",
    /// An explicit attribute's type differs only in its aggregate bounds.
    AttributeBoundsChanged = "attribute_bounds_changed",
    /// A mandatory attribute is now optional.
    AttributeMadeOptional = "attribute_made_optional",
    /// An optional attribute is now mandatory.
    AttributeMadeMandatory = "attribute_made_mandatory",
    /// A subtype now derives an attribute that it inherits as explicit.
    AttributeMadeDerived = "attribute_made_derived",
    /// A subtype no longer derives an attribute that it inherits as explicit.
    AttributeMadeExplicit = "attribute_made_explicit",
    /// A new derived attribute.
    DerivedAdded = "derived_added",
    /// A derived attribute is gone.
    DerivedRemoved = "derived_removed",
    /// A derived attribute has another type or expression.
    DerivedChanged = "derived_changed",
    /// A new inverse attribute.
    InverseAdded = "inverse_added",
    /// An inverse attribute is gone.
    InverseRemoved = "inverse_removed",
    /// An inverse attribute has another source, role or cardinality.
    InverseChanged = "inverse_changed",
    /// A new UNIQUE rule.
    UniqueRuleAdded = "unique_rule_added",
    /// A UNIQUE rule is gone.
    UniqueRuleRemoved = "unique_rule_removed",
    /// A UNIQUE rule has another label.
    UniqueRuleRenamed = "unique_rule_renamed",
    /// A UNIQUE rule covers other attributes.
    UniqueRuleChanged = "unique_rule_changed",
    /// A new WHERE rule on an entity or type.
    WhereRuleAdded = "where_rule_added",
    /// A WHERE rule is gone.
    WhereRuleRemoved = "where_rule_removed",
    /// A WHERE rule has another label.
    WhereRuleRenamed = "where_rule_renamed",
    /// A WHERE rule has another condition.
    WhereRuleChanged = "where_rule_changed",
    /// A new type.
    TypeAdded = "type_added",
    /// A type is gone.
    TypeRemoved = "type_removed",
    /// A type has another underlying type.
    TypeChanged = "type_changed",
    /// A type differs only in its aggregate bounds.
    TypeBoundsChanged = "type_bounds_changed",
    /// An enumeration has a new item.
    EnumerationItemAdded = "enumeration_item_added",
    /// An enumeration has lost an item.
    EnumerationItemRemoved = "enumeration_item_removed",
    /// A SELECT has a new member.
    SelectMemberAdded = "select_member_added",
    /// A SELECT has lost a member.
    SelectMemberRemoved = "select_member_removed",
    /// A new function or procedure.
    FunctionAdded = "function_added",
    /// A function or procedure is gone.
    FunctionRemoved = "function_removed",
    /// A function or procedure has another signature or body.
    FunctionChanged = "function_changed",
    /// A new constant.
    ConstantAdded = "constant_added",
    /// A constant is gone.
    ConstantRemoved = "constant_removed",
    /// A constant has another type or value.
    ConstantChanged = "constant_changed",
    /// A new global rule.
    RuleAdded = "rule_added",
    /// A global rule is gone.
    RuleRemoved = "rule_removed",
    /// A global rule has other entities, statements or conditions.
    RuleChanged = "rule_changed",
}

impl std::fmt::Display for ChangeKind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.as_str())
    }
}
