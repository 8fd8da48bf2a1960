//! Calls of functions, built-ins and entity constructors.

use super::expressions::{Context, Typed, unresolved};
use super::scope::Symbol;
use super::{Resolver, typing};
use crate::ast;
use crate::ir::{Builtin, EntityId, Expr, ExprKind, FunctionId, Named, Type};

impl Resolver<'_> {
    pub(super) fn call(&mut self, context: &Context, name: &ast::Name, arguments: &[ast::Expr]) -> Typed {
        let function = |symbol| match symbol {
            Symbol::Function(id) if self.schema[id].returns.is_some() => Some(symbol),
            _ => None,
        };
        let key = name.key();
        let builtin = Builtin::from_name(&key);
        // An entity called `value` or `length` must not take the built-in away.
        let callable = |symbol: Symbol| {
            function(symbol).or(symbol.entity().filter(|_| builtin.is_none()).map(|_| symbol))
        };
        let outcome = match (self.find(context.scope, &key, callable), builtin) {
            (Some(Symbol::Function(id)), _) => {
                self.function_arguments(context, name, id, arguments).map(|arguments| {
                    let ty = typing::result(&self.schema, id, &arguments);
                    (ExprKind::Call(id, arguments), ty)
                })
            }
            (Some(Symbol::Named(Named::Entity(id))), _) => self.construct(context, name, id, arguments),
            (_, Some(builtin)) => self
                .arguments(context, name, &vec![Type::Generic; builtin.arity()], arguments)
                .map(|arguments| {
                    let ty = typing::builtin(&self.schema, builtin, &arguments);
                    (ExprKind::Builtin(builtin, arguments), ty)
                }),
            _ => {
                let fits = |symbol| matches!(symbol, Symbol::Function(_) | Symbol::Named(Named::Entity(_)));
                self.unknown(
                    context.scope,
                    name,
                    "function",
                    fits,
                    Builtin::names().map(String::from).collect(),
                );
                Err(self.unresolved_call(context, name, arguments))
            }
        };
        outcome.unwrap_or_else(unresolved)
    }

    /// A constructor takes the entity's own explicit attributes. Some schemas pass the inherited ones too.
    fn construct(
        &mut self,
        context: &Context,
        name: &ast::Name,
        entity: EntityId,
        arguments: &[ast::Expr],
    ) -> Result<Typed, String> {
        let mut attributes = self.schema.explicit_attributes(entity);
        if attributes.len() != arguments.len() {
            // A redeclaration that could not be resolved must not pass for a new attribute.
            attributes.retain(|&id| {
                self.schema[id].owner == entity && self.attributes[id.0].0.name.entity.is_none()
            });
        }
        let types: Vec<_> = attributes.iter().map(|&id| typing::of_value(&self.schema[id].ty)).collect();
        let arguments = self.arguments(context, name, &types, arguments)?;
        Ok((ExprKind::Construct(entity, attributes.into_iter().zip(arguments).collect()), entity.into()))
    }

    pub(super) fn function_arguments(
        &mut self,
        context: &Context,
        name: &ast::Name,
        function: FunctionId,
        arguments: &[ast::Expr],
    ) -> Result<Vec<Expr>, String> {
        let types: Vec<_> = self.schema[function]
            .parameters
            .iter()
            .map(|&id| typing::of_value(&self.schema[id].ty))
            .collect();
        self.arguments(context, name, &types, arguments)
    }

    /// The error is the text of the call, whose wrong count of arguments has been reported.
    pub(super) fn arguments(
        &mut self,
        context: &Context,
        name: &ast::Name,
        types: &[Type],
        arguments: &[ast::Expr],
    ) -> Result<Vec<Expr>, String> {
        if types.len() != arguments.len() {
            let plural = if types.len() == 1 { "" } else { "s" };
            let message = format!(
                "`{}` takes {} argument{plural}, but is given {}",
                name.text,
                types.len(),
                arguments.len()
            );
            self.error(name.span, "argument_count", message);
            return Err(self.unresolved_call(context, name, arguments));
        }
        Ok(arguments.iter().zip(types).map(|(argument, ty)| self.expr_for(context, argument, ty)).collect())
    }

    pub(super) fn unresolved_call(
        &mut self,
        context: &Context,
        name: &ast::Name,
        arguments: &[ast::Expr],
    ) -> String {
        let arguments: Vec<_> = arguments.iter().map(|argument| self.expr(context, argument)).collect();
        format!("{}({})", name.key(), self.printer().list(&arguments))
    }
}
