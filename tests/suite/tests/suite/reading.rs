//! Part 21 as exporters write it.

use std::io::{Cursor, Write};

use express_suite::depot::{Memo, Model, Reading};
use ifc_geom_runtime::{ErrorKind, Id, Reader, Severity};

use crate::{depot, file, findings, records};

fn bodies(model: &Model) -> Vec<&str> {
    model.all::<Memo>().map(|memo| memo.body().unwrap()).collect()
}

pub fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn escapes_are_decoded() {
    for (written, text) in [
        (r"it''s \\ here", r"it's \ here"),
        (r"\X\E4", "ä"),
        (r"\X2\00E403A9\X0\!", "äΩ!"),
        (r"\X2\D83DDE00\X0\", "😀"),
        (r"\X4\0001F600\X0\", "😀"),
        (r"\S\d", "ä"),
        (r"Note:\N\text", "Note:text"),
        (r"\PE\\S\d\PA\\S\d", "фä"),
        (r"\S\' 1", "§ 1"),
        (r"1 \S\'", "1 §"),
        (r"\S\'' 1", "§ 1"),
        ("bro\r\nken \\X2\\00\nE4\\X0\\", "broken ä"),
        ("/* #2=MEMO(); */", "/* #2=MEMO(); */"),
    ] {
        let model = depot(&format!("#1=MEMO('{written}');\n#3=MEMO('next');"));
        assert_eq!((bodies(&model), findings(&model)), (vec![text, "next"], vec![]), "{written}");
    }
}

#[test]
fn sloppy_strings_keep_their_text_with_a_warning() {
    for (written, text, code) in [
        (&br"\X2\00e4\X0\"[..], "ä", "lowercase_hex"),
        ("Größe".as_bytes(), "Größe", "unescaped_text"),
        (b"Gr\xF6\xDFe \x80", "Größe €", "unescaped_text"),
        (br"C:\Users\S\new\", r"C:\Users\S\new\", "stray_backslash"),
        (br"C:\N\x", r"C:\N\x", "stray_backslash"),
        (br"see C:\X2\00", r"see C:\X2\00", "stray_backslash"),
    ] {
        let clean = file("DEPOT", "#1=MEMO('@');\n#2=MEMO('\\S\\d');");
        let (before, after) = clean.split_once('@').unwrap();
        let model = Model::from_bytes([before.as_bytes(), written, after.as_bytes()].concat()).unwrap();
        assert_eq!((bodies(&model), findings(&model)), (vec![text, "ä"], vec![format!("#1 {code}")]));
        assert!(model.validate().is_valid());
    }
}

#[test]
fn a_broken_escape_is_named_and_kept_as_it_is_written() {
    for (written, fault) in [
        (r"\X2\0416", r"must end with `\X0\`"),
        (r"\X4\00000416 ", r"must end with `\X0\`"),
        (r"\X2\\X0\", "groups of 4"),
        (r"\X2\004100042\X0\", "groups of 4"),
        (r"\X4\0041\X0\", "groups of 8"),
        (r"\X2\D83D\X0\", "not the code of any character"),
        (r"a \X\G1", "two hexadecimal digits"),
    ] {
        let record = format!("#1=MEMO('{written}');");
        let model = depot(&record);
        let [finding] = &model.validate().findings[..] else { panic!("{written}") };
        assert!(finding.code == "broken_escape" && finding.message.contains(fault), "{finding}");
        assert_eq!((finding.severity, records(&model)), (Severity::Error, record));
    }
}

#[test]
fn encodings_line_ends_and_archives_give_the_same_model() {
    let clean = file("DEPOT", "#1=MEMO('\\X\\E4');\n#2=READING(1.5,'x');");
    let wide =
        |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{FEFF}{clean}");
    let expected = Model::from_bytes(&clean).unwrap();
    for bytes in [
        marked.clone().into_bytes(),
        wide(u16::to_le_bytes, &marked),
        wide(u16::to_be_bytes, &marked),
        wide(u16::to_le_bytes, &clean),
        clean.replace('\n', "\r").into_bytes(),
        clean.replace('\n', "\r\n").into_bytes(),
        format!("{clean}\x1A\0").into_bytes(),
        zipped(&[("notes.txt", b"hello"), ("model/a.IFC", marked.as_bytes())]),
        zipped(&[("._a.ifc", b"x"), ("a.ifc", clean.as_bytes()), ("b.stp", b""), ("old/a.ifc", b"")]),
        zipped(&[("a.ifc", b""), ("ISO-10303.p21", clean.as_bytes())]),
    ] {
        let model = Model::from_reader(&bytes[..]).unwrap();
        assert_eq!((records(&model), model.validate()), (records(&expected), expected.validate()));
    }
    assert_eq!(records(&Model::from_bytes(clean.replace('\n', "")).unwrap()), records(&expected));
}

#[test]
fn a_code_page_can_be_named() {
    let clean = file("DEPOT", "#1=MEMO('@');");
    let (before, after) = clean.split_once('@').unwrap();
    // The second byte of this Shift JIS character is a backslash.
    for (label, bytes, text) in [("windows-1251", &b"\xC4\xEE\xEC"[..], "Дом"), ("sjis", b"\x95\x5C", "表")]
    {
        let model = Reader::new(&[&depot::SCHEMA])
            .encoding(label)
            .read_bytes([before.as_bytes(), bytes, after.as_bytes()].concat());
        assert_eq!(bodies(&model.unwrap().into_typed().unwrap()), [text]);
    }
    assert_eq!(
        Reader::new(&[&depot::SCHEMA]).encoding("morse").read_bytes(clean).unwrap_err().kind(),
        ErrorKind::InvalidValue
    );
}

#[test]
fn comments_are_white_space() {
    let comment = "/* it's; #1=MEMO('no'); */";
    let model = depot(&"~#1~=~READING~(~1.5~,~2~)~;~".replace('~', comment));
    assert_eq!((records(&model), findings(&model)), ("#1=READING(1.5,2);".to_owned(), vec![]));
}

/// Nearly every guess at where a record starts is wrong here.
#[test]
fn a_cut_for_threads_never_lands_in_a_string_or_a_comment() {
    let decoys = ";\n#1=MEMO(''decoy'');".repeat(20);
    let text: String = (1..=3000).map(|name| format!("#{name}=MEMO('{decoys}');/*{decoys}*/\n")).collect();
    let text = file("DEPOT", &(text + "#3001=READING('x',1);"));
    for threads in [1, 3] {
        let model = Reader::new(&[&depot::SCHEMA]).threads(threads).read_bytes(&text).unwrap();
        let report = model.validate();
        assert_eq!(
            (model.len(), report.findings.len(), report.findings[0].line),
            (3001, 1, Some(8 + 3000 * 41))
        );
    }
}

#[test]
fn a_record_may_be_longer_than_what_is_read_at_once() {
    let body = "x".repeat(20 << 20);
    let model = depot(&format!("#1=MEMO('a');\n#2=MEMO('{body}');\n#3=MEMO('b');"));
    assert!(bodies(&model) == ["a", &body, "b"]);
    assert_eq!(model.instance(3u64).unwrap().line(), Some(10));
}

#[test]
fn sloppy_numbers_and_names_are_read_with_a_warning() {
    for (record, amount, count, code) in [
        ("READING(0,1)", 0.0, 1, "number_form"),
        ("READING(1.,-2.)", 1.0, -2, "number_form"),
        ("READING(1e-5,1)", 1e-5, 1, "real_syntax"),
        ("READING(1.3E+14.,1)", 1.3e14, 1, "real_syntax"),
        ("READING(.5,+1)", 0.5, 1, "real_syntax"),
        ("Reading(1.,1)", 1.0, 1, "lowercase_name"),
    ] {
        let model = depot(&format!("#1={record};"));
        let reading = model.get(Id::<Reading>::new(1)).unwrap();
        assert_eq!((reading.amount().unwrap(), reading.count().unwrap()), (amount, count));
        assert_eq!(findings(&model), [format!("#1 {code}")]);
        assert_eq!(model.validate().findings[0].severity, Severity::Warning);
    }
    let model = depot("#1=SAMPLE($,.red.,$,$,$,$);\n#2=SAMPLE($,.red.,$,$,$,$);");
    assert_eq!(findings(&model), ["#1 lowercase_name", "#2 lowercase_name"]);
    assert_eq!(model.all::<depot::Sample>().next().unwrap().shade().unwrap(), Some(depot::Colour::Red));
}

#[test]
fn a_number_that_is_not_finite_is_an_error_on_its_attribute() {
    for token in ["-1.#IND", "1.#INF", "-nan(ind).", "nan", "-inf", "1.E999", "1.2.3"] {
        let model = depot(&format!("#1=READING({token},7);"));
        let reading = model.get(Id::<Reading>::new(1)).unwrap();
        assert_eq!(
            (reading.amount().unwrap_err().kind(), reading.count().unwrap()),
            (ErrorKind::Malformed, 7)
        );
        assert_eq!(findings(&model), ["#1 invalid_token"], "{token}");
        assert_eq!(model.validate().findings[0].rule.as_deref(), Some("reading.amount"));
    }
}

#[test]
fn names_and_integers_may_be_wide() {
    let text = "#1=HANGER(#18446744073709551615);\n#18446744073709551615=TAG();\n#92147483647=READING(1.,-9223372036854775808);";
    let model = depot(text);
    assert_eq!((records(&model), findings(&model)), (text.to_owned(), vec![]));
    assert_eq!(model.get(Id::<Reading>::new(92_147_483_647)).unwrap().count().unwrap(), i64::MIN);
}

#[test]
fn a_broken_record_is_located_and_reading_goes_on() {
    for (broken, column, message) in [
        ("#2=MEMO('a' 'b');", 13, "expected `,` or `)`, found `'b');`"),
        ("#2 MEMO('a');", 4, "expected `=` after an instance name, found `MEMO('a');`"),
        ("#2=MEMO('a);", 1, "a string in this record never ends"),
        ("#2=MEMO('a')", 13, "expected `;` at the end of the record"),
        ("#2=MEMO(/* open", 9, "this comment never ends"),
        ("\x1B[2J", 1, "expected an instance such as `#1=NAME(…);`, found `\\u{1b}[2J`"),
    ] {
        let model = depot(&format!("#1=MEMO('first');\n{broken}\n#3=MEMO('last');"));
        let [finding] = &model.validate().findings[..] else { panic!("{broken}: {:?}", findings(&model)) };
        assert_eq!((finding.line, finding.column, &*finding.message), (Some(9), Some(column), message));
        assert_eq!(bodies(&model).last(), Some(&"last"));
    }
}

#[test]
fn a_file_cut_off_anywhere_is_invalid_and_keeps_its_whole_records() {
    let text = file("DEPOT", "#1=MEMO('first');\n#2=MEMO(/* c */'second');");
    let after_first = text.find("#2").unwrap();
    for end in after_first..text.rfind(';').unwrap() {
        let model = Model::from_bytes(&text[..end]).unwrap();
        assert_eq!(
            (bodies(&model)[0], model.validate().errors().count()),
            ("first", 1),
            "{}",
            &text[after_first..end]
        );
    }
}

#[test]
fn other_files_are_named_for_what_they_are() {
    for (bytes, what) in [
        (&b""[..], "empty"),
        (b"<?xml version='1.0'?><svg/>", "XML with the root element <svg>"),
        (b"<!DOCTYPE html><html>", "an HTML page"),
        (b"version https://git-lfs.github.com/spec/v1\n", "a Git LFS pointer"),
        (b"\x1F\x8B\x08", "gzip file cannot be read"),
        (b"name,mass\n", "starts with `ISO-10303-21;`"),
        (&zipped(&[("a.ifc", b""), ("b.ifc", b"")]), "several files"),
        (b"PK\x03\x04 and no more", "zip archive cannot be read"),
    ] {
        let error = Model::from_bytes(bytes).unwrap_err();
        assert!(error.kind() == ErrorKind::Format && error.to_string().contains(what), "{error}");
    }
}
