//! From the bytes of a file to its text: gzip, and the encodings in which editors save.

use std::io::{self, ErrorKind, Read};

use flate2::read::MultiGzDecoder;

/// The longest text, which also keeps every offset within a `u32`.
pub const MAX_TEXT_BYTES: usize = if cfg!(target_arch = "wasm32") { 64 << 20 } else { 256 << 20 };

/// Reads a file to its end, inflating gzip and decoding UTF-8, UTF-16 or else Windows-1252.
pub fn read_text(source: impl Read) -> io::Result<String> {
    let mut bytes = read_within_limit(source)?;
    if bytes.starts_with(&[0x1f, 0x8b]) {
        bytes = read_within_limit(MultiGzDecoder::new(bytes.as_slice())).map_err(|error| match error.kind() {
            ErrorKind::FileTooLarge | ErrorKind::OutOfMemory => error,
            kind => io::Error::new(kind, "its gzip data is damaged or cut short"),
        })?;
    }
    if let Some(kind) = foreign_kind(&bytes) {
        return Err(io::Error::new(ErrorKind::InvalidData, format!("it is {kind}")));
    }
    let mut text = match bytes.as_slice() {
        [0xff, 0xfe, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        [1..=0xff, 0, _, 0, ..] => from_utf16(&bytes, u16::from_le_bytes),
        [0, 1..=0xff, 0, _, ..] => from_utf16(&bytes, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => from_bytes(rest.to_vec()),
        _ => from_bytes(bytes),
    };
    // DOS programs, and `copy a+b` to this day, end a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\u{1a}').len());
    if text.len() > MAX_TEXT_BYTES { Err(io::Error::new(ErrorKind::FileTooLarge, too_long())) } else { Ok(text) }
}

pub fn too_long() -> String {
    format!("the text is longer than the limit of {} MiB", MAX_TEXT_BYTES >> 20)
}

fn read_within_limit(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_TEXT_BYTES { Err(io::Error::new(ErrorKind::FileTooLarge, too_long())) } else { Ok(bytes) }
}

/// What else people hand to a solver, and its cure.
fn foreign_kind(bytes: &[u8]) -> Option<&'static str> {
    const TAR_MARK: usize = 257;
    Some(match bytes {
        [0x1f, 0x8b, ..] => "gzipped twice; unpack it once",
        [0xfd, b'7', b'z', b'X', b'Z', ..] => "compressed with xz; unpack it first",
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => "compressed with bzip2; unpack it first",
        [0x28, 0xb5, 0x2f, 0xfd, ..] => "compressed with zstd; unpack it first",
        [b'P', b'K', 3, 4, ..] => "a zip archive or an office document; unpack it, or save it as plain text or CSV",
        [b'{', b'\\', b'r', b't', b'f', ..] => "rich text; save it as plain text",
        [b'%', b'P', b'D', b'F', b'-', ..] => "a PDF document; copy its text into a plain file",
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => "encoded as UTF-32; save it as UTF-8",
        _ if matches!(bytes.get(TAR_MARK..), Some([b'u', b's', b't', b'a', b'r', 0 | b' ', b'0' | b' ', ..]))
            && bytes[..TAR_MARK].contains(&0) =>
        {
            "a tar archive; unpack it first"
        }
        _ => return None,
    })
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// UTF-8, or else Windows-1252. In a text that is mostly UTF-8, only the stray bytes are the latter.
pub fn from_bytes(bytes: Vec<u8>) -> String {
    const SAMPLE_BYTES: usize = 1 << 20;
    let bytes = match String::from_utf8(bytes) {
        Ok(text) => return text,
        Err(error) => error.into_bytes(),
    };
    let (mut letters, mut strays) = (0, 0);
    for chunk in bytes[..bytes.len().min(SAMPLE_BYTES)].utf8_chunks() {
        letters += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        strays += chunk.invalid().len();
    }
    if strays > letters {
        return bytes.into_iter().map(from_windows_1252).collect();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().copied().map(from_windows_1252));
    }
    text
}

/// Latin-1, but for the bytes from 0x80 to 0x9f.
fn from_windows_1252(byte: u8) -> char {
    const EXTRA: [char; 32] = [
        '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘',
        '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
    ];
    EXTRA.get(usize::from(byte.wrapping_sub(0x80))).copied().unwrap_or(char::from(byte))
}
