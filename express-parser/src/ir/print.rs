//! Writes resolved code back as EXPRESS, in one fixed layout.
//!
//! Fingerprints hash the canonical form, so a change to it changes them all.

use super::{
    BinaryOp, Body, ConstantId, Expr, ExprKind, FunctionId, GlobalRule, Repeat, Schema, Stmt, StmtKind, Type,
    UnaryOp, VariableId, Width,
};

const UNARY: u8 = 5;
const PRIMARY: u8 = 6;

impl Schema {
    /// A type in EXPRESS notation.
    pub fn type_text(&self, ty: &Type) -> String {
        Printer::readable(self).ty(ty)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Printer<'a> {
    pub schema: &'a Schema,
    canonical: bool,
}

impl<'a> Printer<'a> {
    pub fn readable(schema: &'a Schema) -> Self {
        Printer { schema, canonical: false }
    }

    /// For comparing: names are in lower case, and type strings lose their schema name.
    pub fn canonical(schema: &'a Schema) -> Self {
        Printer { schema, canonical: true }
    }

    pub fn name(&self, name: &str) -> String {
        if self.canonical { name.to_ascii_lowercase() } else { name.to_owned() }
    }

    fn variable(&self, id: VariableId) -> String {
        self.name(&self.schema[id].name)
    }

    pub fn ty(&self, ty: &Type) -> String {
        match ty {
            Type::Integer => "INTEGER".to_owned(),
            Type::Real => "REAL".to_owned(),
            Type::Number => "NUMBER".to_owned(),
            Type::Boolean => "BOOLEAN".to_owned(),
            Type::Logical => "LOGICAL".to_owned(),
            Type::String(width) => format!("STRING{}", self.width(width.as_ref())),
            Type::Binary(width) => format!("BINARY{}", self.width(width.as_ref())),
            Type::Named(named) => self.name(self.schema.name_of(*named)),
            Type::Aggregate(aggregate) => {
                let bounds = aggregate
                    .bounds
                    .as_ref()
                    .map(|(low, high)| format!(" [{}:{}]", self.expr(low), self.expr(high)));
                format!(
                    "{}{} OF {}{}{}",
                    aggregate.kind.keyword(),
                    bounds.unwrap_or_default(),
                    if aggregate.optional { "OPTIONAL " } else { "" },
                    if aggregate.unique { "UNIQUE " } else { "" },
                    self.ty(&aggregate.element)
                )
            }
            Type::GenericEntity => "GENERIC_ENTITY".to_owned(),
            Type::Generic | Type::Label(_) => "GENERIC".to_owned(),
        }
    }

    fn width(&self, width: Option<&Width>) -> String {
        let Some(Width { width, fixed }) = width else { return String::new() };
        format!("({}){}", self.expr(width), if *fixed { " FIXED" } else { "" })
    }

    pub fn list<'e>(&self, expressions: impl IntoIterator<Item = &'e Expr>) -> String {
        expressions.into_iter().map(|expr| self.expr(expr)).collect::<Vec<_>>().join(", ")
    }

    /// In parentheses unless it binds at least as tightly as `precedence`.
    fn operand(&self, expr: &Expr, precedence: u8) -> String {
        let own = match &expr.kind {
            ExprKind::Operation(operator, ..) => operator.symbol_and_precedence().1,
            ExprKind::Unary(..) => UNARY,
            _ => PRIMARY,
        };
        if own < precedence { format!("({})", self.expr(expr)) } else { self.expr(expr) }
    }

    pub fn expr(&self, expr: &Expr) -> String {
        let schema = self.schema;
        match &expr.kind {
            ExprKind::Indeterminate => "?".to_owned(),
            ExprKind::Integer(value) => value.to_string(),
            ExprKind::Real(value) => real(*value),
            ExprKind::Logical(Some(true)) => "TRUE".to_owned(),
            ExprKind::Logical(Some(false)) => "FALSE".to_owned(),
            ExprKind::Logical(None) => "UNKNOWN".to_owned(),
            ExprKind::String(text) => self.string(text),
            ExprKind::Binary(digits) => format!("%{digits}"),
            // Which of several enumerations a bare item is taken from can depend on declaration order.
            ExprKind::Item(_, item) if self.canonical => format!(".{}.", self.name(item)),
            ExprKind::Item(ty, item) => format!("{}.{item}", schema[*ty].name),
            ExprKind::SelfValue => "SELF".to_owned(),
            ExprKind::Variable(id) => self.variable(*id),
            ExprKind::Constant(id) => self.name(&schema[*id].name),
            ExprKind::Population(id) => self.name(&schema[*id].name),
            ExprKind::Attribute { base, candidates } => {
                let name = self.name(&schema[candidates[0]].name);
                let is_bare = !self.canonical && base.span == expr.span;
                if is_bare { name } else { format!("{}.{name}", self.operand(base, PRIMARY)) }
            }
            ExprKind::Group(base, id) => {
                format!("{}\\{}", self.operand(base, PRIMARY), self.name(&schema[*id].name))
            }
            ExprKind::Index(base, index) => format!("{}[{}]", self.operand(base, PRIMARY), self.expr(index)),
            ExprKind::Slice(base, from, to) => {
                format!("{}[{}:{}]", self.operand(base, PRIMARY), self.expr(from), self.expr(to))
            }
            ExprKind::Unary(operator, operand) => {
                let symbol = match operator {
                    UnaryOp::Plus => "+",
                    UnaryOp::Minus => "-",
                    UnaryOp::Not => "NOT ",
                };
                format!("{symbol}{}", self.operand(operand, PRIMARY))
            }
            ExprKind::Operation(operator, left, right) => {
                let (symbol, precedence) = operator.symbol_and_precedence();
                let chains = matches!(precedence, 2 | 3);
                // Few readers know that AND binds tighter than OR.
                let spells_out = !self.canonical && matches!(operator, BinaryOp::Or | BinaryOp::Xor);
                let side = |side: &Expr, precedence| match side.kind {
                    ExprKind::Operation(BinaryOp::And, ..) if spells_out => self.operand(side, PRIMARY),
                    _ => self.operand(side, precedence),
                };
                format!(
                    "{} {symbol} {}",
                    side(left, precedence + u8::from(!chains)),
                    side(right, precedence + 1)
                )
            }
            ExprKind::Interval { low, low_inclusive, item, high_inclusive, high } => {
                let [first, second] =
                    [low_inclusive, high_inclusive].map(|&inclusive| if inclusive { "<=" } else { "<" });
                let [low, item, high] = [low, item, high].map(|part| self.operand(part, 2));
                format!("{{{low} {first} {item} {second} {high}}}")
            }
            ExprKind::Aggregate(elements) => {
                let element = |(value, count): &(Expr, Option<Expr>)| {
                    self.expr(value) + &self.after(" : ", count.as_ref())
                };
                format!("[{}]", elements.iter().map(element).collect::<Vec<_>>().join(", "))
            }
            ExprKind::Query { variable, source, condition } => {
                format!(
                    "QUERY({} <* {} | {})",
                    self.variable(*variable),
                    self.operand(source, 2),
                    self.expr(condition)
                )
            }
            ExprKind::Call(id, arguments) => {
                format!("{}({})", self.name(&schema[*id].name), self.list(arguments))
            }
            ExprKind::Builtin(builtin, arguments) => format!("{}({})", builtin.name(), self.list(arguments)),
            ExprKind::Construct(id, arguments) => {
                format!(
                    "{}({})",
                    self.name(&schema[*id].name),
                    self.list(arguments.iter().map(|(_, value)| value))
                )
            }
            ExprKind::Unresolved(text) => text.clone(),
        }
    }

    fn string(&self, text: &str) -> String {
        match self.schema.split_type_string(text).filter(|_| self.canonical) {
            // The `#` keeps it apart from any ordinary string.
            Some((_, rest)) => format!("#{}", quoted(&rest.to_ascii_uppercase())),
            None => quoted(text),
        }
    }

    fn after(&self, lead: &str, expr: Option<&Expr>) -> String {
        expr.map(|expr| format!("{lead}{}", self.expr(expr))).unwrap_or_default()
    }

    pub fn constant(&self, id: ConstantId) -> String {
        let constant = &self.schema[id];
        format!(
            "{} : {} := {};",
            self.name(&constant.name),
            self.ty(&constant.ty),
            self.expr(&constant.value)
        )
    }

    fn signature(&self, id: FunctionId) -> String {
        let function = &self.schema[id];
        let parameter = |&id: &VariableId| {
            let mode = if self.schema[id].by_reference { "VAR " } else { "" };
            format!("{mode}{} : {}", self.variable(id), self.ty(&self.schema[id].ty))
        };
        let mut head = self.name(&function.name);
        if !function.parameters.is_empty() {
            head +=
                &format!("({})", function.parameters.iter().map(parameter).collect::<Vec<_>>().join("; "));
        }
        match &function.returns {
            Some(ty) => format!("FUNCTION {head} : {};", self.ty(ty)),
            None => format!("PROCEDURE {head};"),
        }
    }

    pub fn function(&self, id: FunctionId) -> String {
        let function = &self.schema[id];
        let end = if function.returns.is_some() { "END_FUNCTION;" } else { "END_PROCEDURE;" };
        format!("{}\n{}{end}", self.signature(id), self.body(&function.body))
    }

    pub fn global_rule(&self, rule: &GlobalRule) -> String {
        let mut entities: Vec<_> = rule.entities.iter().map(|&id| self.name(&self.schema[id].name)).collect();
        entities.sort_by_key(|name| name.to_ascii_lowercase());
        let mut out = format!(
            "RULE {} FOR ({});\n{}WHERE\n",
            self.name(&rule.name),
            entities.join(", "),
            self.body(&rule.body)
        );
        let mut conditions: Vec<_> = rule.rules.iter().collect();
        conditions.sort_by_key(|condition| condition.label.to_ascii_lowercase());
        for condition in conditions {
            line(
                &mut out,
                1,
                &format!("{} : {};", self.name(&condition.label), self.expr(&condition.condition)),
            );
        }
        out + "END_RULE;"
    }

    /// Indented lines, each with its line break.
    fn body(&self, body: &Body) -> String {
        let mut out = String::new();
        if !body.locals.is_empty() {
            line(&mut out, 1, "LOCAL");
            for (id, value) in &body.locals {
                let (ty, value) = (self.ty(&self.schema[*id].ty), self.after(" := ", value.as_ref()));
                line(&mut out, 2, &format!("{} : {ty}{value};", self.variable(*id)));
            }
            line(&mut out, 1, "END_LOCAL;");
        }
        body.statements.iter().for_each(|statement| self.statement(&mut out, 1, statement));
        out
    }

    fn block(&self, out: &mut String, depth: usize, head: &str, statements: &[Stmt]) {
        line(out, depth, head);
        statements.iter().for_each(|statement| self.statement(out, depth + 1, statement));
    }

    fn statement(&self, out: &mut String, depth: usize, statement: &Stmt) {
        let last_line = match &statement.kind {
            StmtKind::Assign { place, value } => format!("{} := {}", self.expr(place), self.expr(value)),
            StmtKind::If { condition, then, otherwise } => {
                self.block(out, depth, &format!("IF {} THEN", self.expr(condition)), then);
                if !otherwise.is_empty() {
                    self.block(out, depth, "ELSE", otherwise);
                }
                "END_IF".to_owned()
            }
            StmtKind::Case { selector, arms, otherwise } => {
                line(out, depth, &format!("CASE {} OF", self.expr(selector)));
                arms.iter().for_each(|(labels, body)| self.arm(out, depth + 1, &self.list(labels), body));
                if !otherwise.is_empty() {
                    self.arm(out, depth + 1, "OTHERWISE", otherwise);
                }
                "END_CASE".to_owned()
            }
            StmtKind::Repeat(repeat) => {
                self.block(out, depth, &self.repeat_head(repeat), &repeat.body);
                "END_REPEAT".to_owned()
            }
            StmtKind::Alias { variable, target, body } => {
                self.block(
                    out,
                    depth,
                    &format!("ALIAS {} FOR {};", self.variable(*variable), self.expr(target)),
                    body,
                );
                "END_ALIAS".to_owned()
            }
            StmtKind::Return(Some(value)) => format!("RETURN ({})", self.expr(value)),
            StmtKind::Return(None) => "RETURN".to_owned(),
            StmtKind::Escape => "ESCAPE".to_owned(),
            StmtKind::Skip => "SKIP".to_owned(),
            StmtKind::Call(id, arguments) => {
                format!("{}({})", self.name(&self.schema[*id].name), self.list(arguments))
            }
            StmtKind::Insert { list, element, position } => {
                format!("INSERT({})", self.list([list, element, position]))
            }
            StmtKind::Remove { list, position } => format!("REMOVE({})", self.list([list, position])),
            StmtKind::Unresolved(text) => text.clone(),
        };
        line(out, depth, &(last_line + ";"));
    }

    fn arm(&self, out: &mut String, depth: usize, labels: &str, body: &[Stmt]) {
        match body {
            [] => line(out, depth, &format!("{labels} : ;")),
            [_] => self.block(out, depth, &format!("{labels} :"), body),
            _ => {
                self.block(out, depth, &format!("{labels} : BEGIN"), body);
                line(out, depth, "END;");
            }
        }
    }

    fn repeat_head(&self, repeat: &Repeat) -> String {
        let counter = repeat.counter.as_ref().map(|counter| {
            let (from, to) = (self.expr(&counter.from), self.expr(&counter.to));
            format!(
                " {} := {from} TO {to}{}",
                self.variable(counter.variable),
                self.after(" BY ", counter.by.as_ref())
            )
        });
        format!(
            "REPEAT{}{}{};",
            counter.unwrap_or_default(),
            self.after(" WHILE ", repeat.while_condition.as_ref()),
            self.after(" UNTIL ", repeat.until_condition.as_ref())
        )
    }
}

fn line(out: &mut String, depth: usize, text: &str) {
    out.extend(std::iter::repeat_n("  ", depth).chain([text, "\n"]));
}

fn real(value: f64) -> String {
    if value == std::f64::consts::PI {
        return "PI".to_owned();
    }
    // `Debug` may change its mind about when to use an exponent; these two forms do not.
    let plain = value == 0.0 || (1e-6..1e15).contains(&value.abs());
    let text = if plain { value.to_string() } else { format!("{value:E}") };
    match text.split_once('E') {
        _ if text.contains('.') => text,
        Some((digits, exponent)) => format!("{digits}.0E{exponent}"),
        None => text + ".0",
    }
}

/// Always on one line.
fn quoted(text: &str) -> String {
    if text.contains(char::is_control) {
        return format!(
            "\"{}\"",
            text.chars().map(|character| format!("{:08X}", character as u32)).collect::<String>()
        );
    }
    format!("'{}'", text.replace('\'', "''"))
}
