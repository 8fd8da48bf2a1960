//! A function that follows references backwards with a visited set, as those do whose results are cached.

use super::algorithms::Signature;
use super::{Scope, Variable};
use crate::schema::NAME;
use crate::types::{Kind, Type};

impl Scope<'_> {
    /// Declares one, which later code may call.
    pub fn add_walker(&mut self) -> String {
        let (dice, declared) = (self.dice, self.declared);
        let [name, node, seen, users, at] = [(); 5].map(|()| dice.name());
        let (entity, result) = (Type::Entity(dice.below(declared.entities.len())), self.any_type());
        let (entity_name, result_name) = (declared.spell(&entity), declared.spell(&result));
        let parameters = [
            Variable::fixed(&node, entity.clone()),
            Variable::fixed(&seen, Type::unbounded(Kind::Set, entity)),
        ];
        let inside = self.with(parameters[0].clone());
        let (goes_on, value) = (inside.condition(1), inside.assignable(&result));
        let text = format!(
            "FUNCTION {name}({node} : {entity_name}; {seen} : SET OF {entity_name}) : {result_name};
LOCAL {users} : BAG OF {entity_name}; END_LOCAL;
{users} := QUERY({at} <* USEDIN({node}, '') | '{NAME}.{entity_name}' IN TYPEOF({at}));
REPEAT {at} := 1 TO SIZEOF({users});
IF NOT ({users}[{at}] IN {seen}) AND {goes_on} THEN RETURN ({name}({users}[{at}], {seen} + {users}[{at}])); END_IF;
END_REPEAT;
RETURN ({value});
END_FUNCTION;
"
        );
        self.algorithms.push(Signature {
            name,
            parameters: parameters.map(|it| (it, false)).into(),
            result: Some(result),
        });
        text
    }
}
