//! Breaks Rust expressions into lines, much as rustfmt would.

const WIDTH: usize = 110;
const SHORT_LIST: usize = 32;
const INDENT: &str = "    ";

/// An expression that has not been laid out yet.
#[derive(Clone)]
pub struct Code {
    shape: Shape,
    /// On one line, or `None` if it cannot be.
    width: Option<usize>,
}

#[derive(Clone)]
enum Shape {
    Word(String),
    /// Between an opening and a closing text, with commas.
    List(String, Vec<Code>, &'static str),
    /// A receiver and its method calls.
    Chain(Vec<Code>),
    Around(String, Box<Code>, String),
    /// What stands before the brace, the statements and the value. Without statements it needs no braces.
    Block(String, Vec<Code>, Box<Code>),
}

impl<T: Into<String>> From<T> for Code {
    fn from(word: T) -> Self {
        let word = word.into();
        Self { width: Some(word.len()), shape: Shape::Word(word) }
    }
}

impl Code {
    pub fn list(open: impl Into<String>, items: impl IntoIterator<Item = Self>, close: &'static str) -> Self {
        let (open, items): (String, Vec<_>) = (open.into(), items.into_iter().collect());
        let punctuation = open.len() + close.len() + 2 * items.len().saturating_sub(1);
        Self { width: total(&items).map(|width| width + punctuation), shape: Shape::List(open, items, close) }
    }

    pub fn call(function: &str, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::list(format!("{function}("), arguments, ")")
    }

    pub fn slice(elements: impl IntoIterator<Item = Self>) -> Self {
        Self::list("&[", elements, "]")
    }

    pub fn tuple(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::list("(", parts, ")")
    }

    /// A struct's literal.
    pub fn fields<'a>(name: &str, fields: impl IntoIterator<Item = (&'a str, Self)>) -> Self {
        let fields = fields.into_iter().map(|(field, value)| value.after(format!("{field}: ")));
        Self::list(format!("{name} {{ "), fields, " }")
    }

    pub fn method(self, name: &str, arguments: impl IntoIterator<Item = Self>) -> Self {
        let link = Self::call(&format!(".{name}"), arguments);
        let width = self.width.zip(link.width).map(|(a, b)| a + b);
        let mut links = if let Shape::Chain(links) = self.shape { links } else { vec![self] };
        links.push(link);
        Self { shape: Shape::Chain(links), width }
    }

    pub fn between(self, before: impl Into<String>, after: impl Into<String>) -> Self {
        let (before, after) = (before.into(), after.into());
        let width = self.width.map(|width| width + before.len() + after.len());
        Self { shape: Shape::Around(before, Box::new(self), after), width }
    }

    pub fn after(self, before: impl Into<String>) -> Self {
        self.between(before, "")
    }

    /// `head` is a closure's parameters, or nothing.
    pub fn block(head: impl Into<String>, statements: Vec<Self>, value: Self) -> Self {
        let head = head.into();
        if head.is_empty() && statements.is_empty() {
            return value;
        }
        let width = value.width.filter(|_| statements.is_empty()).map(|width| width + head.len());
        Self { shape: Shape::Block(head, statements, Box::new(value)), width }
    }

    pub fn on_one_line(&self) -> String {
        let mut page = Page::default();
        page.write_flat(self);
        page.text
    }

    pub fn fits(&self, room: usize) -> bool {
        self.width.is_some_and(|width| width <= room)
    }

    fn is_unbreakable(&self) -> bool {
        match &self.shape {
            Shape::Around(_, inner, _) => inner.is_unbreakable(),
            shape => matches!(shape, Shape::Word(_)),
        }
    }

    /// Whether it can start on its caller's line and go on below.
    fn hangs(&self) -> bool {
        match &self.shape {
            Shape::Block(..) => true,
            // A short list reads better whole, on a line of its own.
            Shape::List(open, ..) => !open.ends_with('(') && !self.fits(SHORT_LIST),
            Shape::Around(_, inner, _) => inner.hangs(),
            Shape::Word(_) | Shape::Chain(_) => false,
        }
    }

    /// The least of it that must stand on its first line, if all but its last part stays there.
    fn opening(&self) -> Option<usize> {
        match &self.shape {
            Shape::Word(word) => Some(word.len()),
            Shape::Block(head, ..) => Some(head.len() + 1),
            Shape::Around(before, inner, _) => Some(before.len() + inner.opening()?),
            Shape::List(open, items, _) => match items.split_last() {
                Some((last, others)) if open.ends_with('(') && last.hangs() => {
                    Some(open.len() + total(others)? + 2 * others.len() + last.opening()?)
                }
                _ => Some(open.len()),
            },
            Shape::Chain(links) => {
                links.split_last().and_then(|(last, others)| Some(total(others)? + last.opening()?))
            }
        }
    }
}

fn total(parts: &[Code]) -> Option<usize> {
    parts.iter().map(|part| part.width).sum()
}

/// Lines of Rust.
#[derive(Default)]
pub struct Page {
    text: String,
    depth: usize,
    line_start: usize,
}

impl Page {
    pub fn line(&mut self, code: impl Into<Code>) {
        self.start_line();
        self.write(&code.into(), 0);
        self.text.push('\n');
    }

    /// One comment however many lines it has, since rustc pays for each.
    pub fn doc(&mut self, text: &str) {
        if !text.contains('\n') {
            return self.line(format!("/// {text}"));
        }
        if text.contains("/*") || text.contains("*/") {
            return self.line(format!("#[doc = {text:?}]"));
        }
        self.line("/**");
        text.lines().for_each(|line| if line.is_empty() { self.blank_line() } else { self.line(line) });
        self.line("*/");
    }

    /// A function whose body is one expression. With nothing to break in it, it is one line however long.
    pub fn function(&mut self, signature: Code, body: Code) {
        let room = WIDTH.saturating_sub(self.depth * INDENT.len() + " {  }".len());
        let fits = signature.width.zip(body.width).is_some_and(|(signature, body)| signature + body <= room);
        if fits || (signature.is_unbreakable() && body.is_unbreakable()) {
            return self.line(format!("{} {{ {} }}", signature.on_one_line(), body.on_one_line()));
        }
        self.open(signature);
        self.line(body);
        self.close();
    }

    pub fn blank_line(&mut self) {
        self.text.push('\n');
    }

    /// A line that ends with an opening brace.
    pub fn open(&mut self, head: impl Into<Code>) {
        self.line(head.into().between("", " {"));
        self.depth += 1;
    }

    /// A line that closes one brace and opens another.
    pub fn reopen(&mut self, head: impl Into<Code>) {
        self.depth -= 1;
        self.open(head.into().after("} "));
    }

    pub fn close(&mut self) {
        self.depth -= 1;
        self.line("}");
    }

    pub fn into_text(self) -> String {
        self.text
    }

    fn start_line(&mut self) {
        self.line_start = self.text.len();
        self.text.extend(std::iter::repeat_n(INDENT, self.depth));
    }

    fn break_line(&mut self) {
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text.push('\n');
        self.start_line();
    }

    fn room(&self) -> usize {
        WIDTH.saturating_sub(self.text.len() - self.line_start)
    }

    /// `trailing` is the width of what will follow on its last line.
    fn write(&mut self, code: &Code, trailing: usize) {
        if code.fits(self.room().saturating_sub(trailing)) {
            return self.write_flat(code);
        }
        let hangs = code.opening().is_some_and(|opening| opening <= self.room());
        match &code.shape {
            Shape::Word(word) => self.text += word,
            Shape::Around(before, inner, after) => {
                self.text += before;
                self.write(inner, trailing + after.len());
                self.text += after;
            }
            Shape::Block(head, statements, value) => {
                self.text += head;
                if statements.is_empty() && value.hangs() && !head.is_empty() {
                    return self.write(value, trailing);
                }
                self.text.push('{');
                self.write_below(statements.iter().chain([&**value]), "");
                self.text.push('}');
            }
            Shape::Chain(links) => self.write_chain(links, hangs, trailing),
            Shape::List(open, items, close) => {
                self.text += open;
                match items.split_last() {
                    None => self.text += close,
                    Some((last, others)) if hangs && open.ends_with('(') && last.hangs() => {
                        for item in others {
                            self.write_flat(item);
                            self.text += ", ";
                        }
                        self.write(last, trailing + close.len());
                        self.text += close;
                    }
                    Some(_) => {
                        match items.iter().all(|item| matches!(item.shape, Shape::Word(_))) {
                            true => self.fill(items),
                            false => self.write_below(items.iter(), ","),
                        }
                        self.text += close.trim_start();
                    }
                }
            }
        }
    }

    fn write_chain(&mut self, links: &[Code], can_hang: bool, trailing: usize) {
        let [first, rest @ ..] = links else { return };
        let is_short = |link: &Code| link.fits(24);
        let long_links = links.iter().filter(|link| !is_short(link)).count();
        let ends_in_block = matches!(&links[links.len() - 1].shape, Shape::List(_, items, _) if items.last().is_some_and(Code::hangs));
        if (can_hang && ends_in_block) || (long_links <= 1 && links.len() <= 3) {
            for (position, link) in links.iter().enumerate() {
                let is_last_long = links[position + 1..].iter().all(is_short);
                self.write(
                    link,
                    if is_last_long { trailing + total(&links[position + 1..]).unwrap_or(0) } else { 0 },
                );
            }
            return;
        }
        let line = self.line_start;
        self.write(first, 0);
        let step = usize::from(self.line_start == line);
        self.depth += step;
        for (position, link) in rest.iter().enumerate() {
            // A receiver no wider than the indentation keeps its first call.
            if position > 0 || !first.fits(INDENT.len()) {
                self.break_line();
            }
            self.write(link, if position + 1 == rest.len() { trailing } else { 0 });
        }
        self.depth -= step;
    }

    /// Each on a line of its own, one level in.
    fn write_below<'a>(&mut self, items: impl Iterator<Item = &'a Code>, end: &str) {
        self.depth += 1;
        for item in items {
            self.break_line();
            self.write(item, end.len());
            self.text += end;
        }
        self.depth -= 1;
        self.break_line();
    }

    fn fill(&mut self, words: &[Code]) {
        self.depth += 1;
        for (position, word) in words.iter().enumerate() {
            if position == 0 || !word.fits(self.room().saturating_sub(1)) {
                self.break_line();
            }
            self.write_flat(word);
            self.text += ", ";
        }
        self.depth -= 1;
        self.break_line();
    }

    fn write_flat(&mut self, code: &Code) {
        match &code.shape {
            Shape::Word(word) => self.text += word,
            Shape::Chain(links) => links.iter().for_each(|link| self.write_flat(link)),
            Shape::Around(before, inner, after) => {
                self.text += before;
                self.write_flat(inner);
                self.text += after;
            }
            Shape::Block(head, _, value) => {
                self.text += head;
                self.write_flat(value);
            }
            Shape::List(open, items, close) => {
                self.text += open;
                for (position, item) in items.iter().enumerate() {
                    self.text += if position > 0 { ", " } else { "" };
                    self.write_flat(item);
                }
                self.text += close;
            }
        }
    }
}

/// A string's literal.
pub fn quoted(text: &str) -> Code {
    format!("{text:?}").into()
}

pub fn optional(value: Option<Code>) -> Code {
    value.map_or("None".into(), |value| Code::call("Some", [value]))
}
