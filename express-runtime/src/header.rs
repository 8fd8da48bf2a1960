//! The header section.

use std::time::{SystemTime, UNIX_EPOCH};

/// The header section of an exchange file.
///
/// It is kept as it was read. A getter gives `None` or nothing where the record is missing or
/// malformed, and a setter adds the record if it has to.
#[derive(Clone, Debug, Default)]
pub struct Header {
    pub(crate) records: Vec<HeaderRecord>,
}

#[derive(Clone, Debug)]
pub(crate) struct HeaderRecord {
    pub name: String,
    pub line: Option<u64>,
    /// The text of the record, if it could not be parsed.
    pub parameters: Result<Vec<Parameter>, String>,
}

#[derive(Clone, Debug)]
pub(crate) enum Parameter {
    String(String),
    List(Vec<Parameter>),
    /// Any other value, as it is written.
    Other(String),
}

const DESCRIPTION: &str = "FILE_DESCRIPTION";
const NAME: &str = "FILE_NAME";
const SCHEMA: &str = "FILE_SCHEMA";

macro_rules! text_attributes {
    ($($(#[$doc:meta])* $get:ident $set:ident $record:ident $position:literal;)*) => {$(
        $(#[$doc])*
        pub fn $get(&self) -> Option<&str> {
            self.parameter($record, $position)?.text()
        }

        #[doc = concat!("Changes [`", stringify!($get), "`](Self::", stringify!($get), ").")]
        pub fn $set(&mut self, text: impl Into<String>) -> &mut Self {
            self.set($record, $position, Parameter::String(text.into()))
        }
    )*};
}

macro_rules! list_attributes {
    ($($(#[$doc:meta])* $get:ident $set:ident $record:ident $position:literal;)*) => {$(
        $(#[$doc])*
        pub fn $get(&self) -> Vec<&str> {
            self.texts($record, $position)
        }

        #[doc = concat!("Changes [`", stringify!($get), "`](Self::", stringify!($get), ").")]
        pub fn $set(&mut self, texts: impl IntoIterator<Item = impl Into<String>>) -> &mut Self {
            let texts = texts.into_iter().map(|text| Parameter::String(text.into()));
            self.set($record, $position, Parameter::List(texts.collect()))
        }
    )*};
}

impl Header {
    text_attributes! {
        /// The name that the file gives itself.
        name set_name NAME 0;
        /// When it was written, in ISO 8601.
        time_stamp set_time_stamp NAME 1;
        /// The software that wrote it.
        preprocessor_version set_preprocessor_version NAME 4;
        /// The software that the data came from.
        originating_system set_originating_system NAME 5;
        /// Who approved sending it.
        authorization set_authorization NAME 6;
    }

    list_attributes! {
        /// What the file holds. IFC puts its view definition here.
        description set_description DESCRIPTION 0;
        /// Who made it.
        authors set_authors NAME 2;
        /// Whom the authors work for.
        organizations set_organizations NAME 3;
        /// The schemas that it says it follows. Changing them does not convert the model.
        schemas set_schemas SCHEMA 0;
    }

    pub(crate) fn for_new_model(schema: &str) -> Self {
        let mut header = Self::default();
        header.set_description([""]).set_time_stamp(now()).set_schemas([schema.to_ascii_uppercase()]);
        header.set_preprocessor_version(concat!("ifc-express ", env!("CARGO_PKG_VERSION")));
        header
    }

    pub(crate) fn record(&self, name: &str) -> Option<&HeaderRecord> {
        self.records.iter().find(|record| record.name == name)
    }

    /// Whether its implementation level is one of the third edition of Part 21, such as `4;1`.
    pub(crate) fn is_third_edition(&self) -> bool {
        self.parameter(DESCRIPTION, 1).and_then(Parameter::text).is_some_and(|level| level.starts_with("4;"))
    }

    /// The schemas named, even by a `FILE_SCHEMA` that is malformed.
    pub(crate) fn schema_hints(&self) -> Vec<&str> {
        match self.record(SCHEMA).map(|record| &record.parameters) {
            Some(Err(text)) => text.split('\'').nth(1).into_iter().collect(),
            _ => self.texts(SCHEMA, 0),
        }
    }

    fn parameter(&self, record: &str, position: usize) -> Option<&Parameter> {
        self.record(record)?.parameters.as_ref().ok()?.get(position)
    }

    fn texts(&self, record: &str, position: usize) -> Vec<&str> {
        match self.parameter(record, position) {
            Some(Parameter::List(items)) => items.iter().filter_map(Parameter::text).collect(),
            other => other.and_then(Parameter::text).into_iter().collect(),
        }
    }

    fn set(&mut self, name: &str, position: usize, value: Parameter) -> &mut Self {
        let text = |text: &str| Parameter::String(text.into());
        let list = || Parameter::List(vec![text("")]);
        let (place, blank) = match name {
            DESCRIPTION => (0, vec![list(), text("2;1")]),
            NAME => (1, vec![text(""), text(""), list(), list(), text(""), text(""), text("")]),
            _ => (2, vec![list()]),
        };
        let at = self.records.iter().position(|record| record.name == name).unwrap_or_else(|| {
            let at = self.records.len().min(place);
            self.records
                .insert(at, HeaderRecord { name: name.into(), line: None, parameters: Ok(Vec::new()) });
            at
        });
        let mut parameters = self.records[at].parameters.clone().unwrap_or_default();
        parameters.extend(blank.into_iter().skip(parameters.len()));
        parameters[position] = value;
        self.records[at].parameters = Ok(parameters);
        self
    }
}

impl Parameter {
    pub(crate) fn text(&self) -> Option<&str> {
        match self {
            Self::String(text) => Some(text),
            Self::List(_) | Self::Other(_) => None,
        }
    }
}

/// Months count from 1.
pub(crate) fn days_in(year: u64, month: usize) -> u64 {
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    [31, 28 + u64::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1]
}

/// The time in UTC. One date is too little to take on a calendar crate for.
fn now() -> String {
    let seconds = SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |elapsed| elapsed.as_secs());
    let (mut days, mut year, mut month) = (seconds / 86_400, 1970u64, 1);
    loop {
        let length = days_in(year, month);
        if days < length {
            break;
        }
        days -= length;
        (year, month) = if month == 12 { (year + 1, 1) } else { (year, month + 1) };
    }
    let (hour, minute, second) = (seconds / 3600 % 24, seconds / 60 % 60, seconds % 60);
    format!("{year}-{month:02}-{:02}T{hour:02}:{minute:02}:{second:02}Z", days + 1)
}
