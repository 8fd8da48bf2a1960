//! The random choices, names included.

use std::cell::RefCell;
use std::collections::HashSet;

/// Words that mean something to Rust or to the generated code.
const AWKWARD_NAMES: &str = "async attr await bounds box break build cast check clone const continue crate cx \
    default dyn elements enum eq err extern fmt fn functions gen get hash id impl index instance instances into \
    invariant is item let logic loop macro match model move mut new none ok option prelude pub ref result rt \
    selector shape some static std struct super tables this trait try ty types union unsafe users val vec verdict \
    which with yield Once Ends Rule_ Val_ Str Item_ Self_ Entity_ Logical_ not_ or_ and_ i64 f64 bool usize core";
const ENDINGS: [&str; 10] = ["", "", "", "", "_", "_2", "Ref", "_ref", "_high", "_id"];

pub struct Dice {
    numbers: RefCell<fastrand::Rng>,
    names: RefCell<HashSet<String>>,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self { numbers: RefCell::new(fastrand::Rng::with_seed(seed)), names: RefCell::default() }
    }

    pub fn below(&self, end: usize) -> usize {
        self.numbers.borrow_mut().u32(..end as u32) as usize
    }

    pub fn one_in(&self, times: usize) -> bool {
        self.below(times) == 0
    }

    pub fn any<T>(&self, options: impl IntoIterator<Item = T>) -> Option<T> {
        let mut options: Vec<_> = options.into_iter().collect();
        (!options.is_empty()).then(|| options.swap_remove(self.below(options.len())))
    }

    pub fn pick<T: Clone>(&self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    /// One of the words in a list.
    pub fn word(&self, words: &'static str) -> &'static str {
        self.any(words.split(' ')).unwrap_or(words)
    }

    /// Between `least` and `most` things.
    pub fn several<T>(&self, least: usize, most: usize, mut make: impl FnMut() -> T) -> Vec<T> {
        (0..least + self.below(most - least + 1)).map(|_| make()).collect()
    }

    /// A name that is new to EXPRESS, but may well collide in Rust.
    pub fn name(&self) -> String {
        let mut name = format!("{}{}", self.word(AWKWARD_NAMES), self.pick(&ENDINGS));
        while !self.names.borrow_mut().insert(name.to_ascii_lowercase()) {
            name.push_str(self.word("_ s 1"));
        }
        name
    }
}
