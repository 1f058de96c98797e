//! Every format as people save it: the answer of the clean file, or a message that names the cause.

use super::files::gzip;
use super::{FOLDER, Run, farkas, file, piped};

type Saving = (&'static str, fn(&str) -> Vec<u8>);

const SAVINGS: [Saving; 15] = [
    ("byte-order mark", |text| format!("\u{feff}{text}").into()),
    ("UTF-16", |text| utf16(&format!("\u{feff}{text}"), u16::to_le_bytes)),
    ("UTF-16, big-endian", |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes)),
    ("UTF-16 without a mark", |text| utf16(text, u16::to_le_bytes)),
    ("Windows-1252", windows_1252),
    ("one stray byte", |text| {
        let (before, after) = text.split_once('é').unwrap();
        [before.as_bytes(), b"\xe9", after.as_bytes()].concat()
    }),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR", |text| text.replace('\n', "\r").into()),
    ("tabs", |text| blanks(text, "\t").into()),
    ("non-breaking spaces", |text| blanks(text, "\u{a0}").into()),
    ("blanks at the ends of lines", |text| text.replace('\n', " \u{a0}\n\n").into()),
    ("no final newline", |text| text.trim_end().into()),
    ("Ctrl-Z at the end", |text| format!("{text}\u{1a}").into()),
    ("gzip", |text| gzip(text)),
    ("gzip of Windows-1252 with CRLF", |text| gzip(windows_1252(&text.replace('\n', "\r\n")))),
];

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    text.chars().map(|c| if c == '€' { 0x80 } else { c as u8 }).collect()
}

/// A space within a cell is part of its word.
fn blanks(text: &str, blank: &str) -> String {
    if text.starts_with("name,") { text.replace(',', &format!(",{blank}")) } else { text.replace(' ', blank) }
}

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/samples/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[track_caller]
fn assert_refused(run: Run, cause: &str) {
    assert_eq!((run.status, run.stdout.as_str()), (Some(1), ""), "{cause}");
    assert!(run.stderr.contains(cause), "{cause}: {}", run.stderr);
}

#[test]
fn each_format_gives_its_clean_answer_however_it_is_saved() {
    for format in farkas::Format::ALL.iter().map(|format| format.name()) {
        let (text, name) = (sample(&format!("plan.{format}")), format!("saved.{format}"));
        let clean = farkas(&["--json", file(&name, &text)]).success();
        assert!(clean.starts_with(r#"{"status":"sat""#), "{clean}");
        for (how, save) in SAVINGS {
            for run in [farkas(&["--json", file(&name, save(&text))]), piped(&["--json", "-"], save(&text))] {
                assert_eq!((&run.stdout, run.stderr.as_str()), (&clean, ""), "{format}, {how}");
            }
        }
        for other in [name.to_uppercase(), format!("{name}.txt"), format!("{name}.GZ"), "saved".to_owned()] {
            assert_eq!(farkas(&["--json", file(&other, &text)]).success(), clean, "{other}");
        }
        for wrong in farkas::Format::ALL.iter().filter(|wrong| wrong.name() != format) {
            let run = farkas(&["--json", file(&format!("misnamed-plan.{}", wrong.name()), &text)]);
            assert_refused(run, &format!("add --format {format}"));
        }
    }
}

#[test]
fn a_table_gives_its_clean_answer_however_it_is_saved() {
    std::fs::create_dir_all(format!("{FOLDER}/saved-menu")).unwrap();
    let model = file("saved-menu/menu.fk", sample("menu.fk"));
    for (how, save) in SAVINGS {
        file("saved-menu/menu.csv", save(&sample("menu.csv")));
        assert_eq!(farkas(&[model]).success(), "sat\nmaximum of gain: 7\nname = Café crème\ngain = 7\n", "{how}");
    }
}

#[test]
fn the_counts_and_the_ending_of_a_competition_file_do_not_matter() {
    for (name, right, wrong) in [
        ("plan.cnf", "cnf 3 4", "cnf 2 9"),
        ("plan.cnf", "cnf 3 4", "cnf 0 0"),
        ("plan.cnf", "-2 1 0\n", "-2 1 0\n%\n0\n\n"),
        ("plan.cnf", "-2 1 0\n", "-2 1"),
        ("plan.wcnf", "wcnf 3 4", "wcnf 1 40"),
        ("plan.opb", "= 3 #constraint= 2", "= 1 #constraint= 7"),
    ] {
        let text = sample(name);
        assert!(text.contains(right), "{right}");
        assert_eq!(piped(&["-"], text.replace(right, wrong)).success(), piped(&["-"], text).success(), "{wrong}");
    }
}

#[test]
fn what_is_not_plain_text_is_named() {
    let whole = gzip(sample("plan.cnf"));
    let tar = [&b"plan.cnf"[..], &[0; 249], b"ustar\x0000"].concat();
    for (content, cause) in [
        (&b"\xfd7zXZ\0\0"[..], "xz"),
        (b"BZh91AY&SY", "bzip2"),
        (b"\x28\xb5\x2f\xfd\x04", "zstd"),
        (b"PK\x03\x04\x14\0", "zip archive"),
        (b"{\\rtf1\\ansi real x}", "rich text"),
        (b"%PDF-1.7", "PDF"),
        (b"\xff\xfe\0\0p\0\0\0", "UTF-32"),
        (&gzip(tar), "tar archive"),
        (&gzip(&whole), "gzipped twice"),
        (&whole[..whole.len() - 10], "cut short"),
    ] {
        assert_refused(farkas(&[file("foreign.cnf", content)]), cause);
        assert_refused(piped(&["-"], content), cause);
    }
}

#[test]
fn an_empty_file_is_called_empty() {
    assert!(farkas(&[file("nothing.fk", "")]).stderr.contains("nothing.fk is empty"));
}
