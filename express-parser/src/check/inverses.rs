//! The attribute that an inverse attribute is `FOR` (ISO 10303-11, 9.2.1.3).

use super::domains::Budget;
use super::{Checked, Checker};
use crate::ast;
use crate::diagnostic::Problem;
use crate::ir::{AttributeId, EntityId};

impl Checker<'_> {
    pub(super) fn inverse_role(
        &mut self,
        owner: EntityId,
        source: EntityId,
        role: AttributeId,
        written: &ast::AttributeRef,
    ) -> Checked {
        self.attribute_reference(source, written)?;
        let schema = self.schema;
        let role = &schema[self.redeclarations.nearest(source, role)];
        if self.domains.may_refer_to(&role.ty, owner, &Budget::new()) {
            return Ok(());
        }
        let (source, owner, ty) = (&schema[source].name, &schema[owner].name, self.quote(&role.ty));
        let message = format!("`{source}.{}` is {ty}, so it never refers to `{owner}`", role.name);
        self.report(Problem::warning(written.name.span, "invalid_inverse", message))
    }
}
