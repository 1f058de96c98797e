//! From the bytes of a file to its text: gzip, and the encodings in which editors save.

use std::io::{self, Read};

use flate2::read::MultiGzDecoder;

/// The longest text, which also keeps every offset within a `u32`.
pub const MAX_TEXT_BYTES: usize = if cfg!(target_arch = "wasm32") { 64 << 20 } else { 256 << 20 };

/// Reads a file to its end, inflating gzip and decoding UTF-8, UTF-16 or else Windows-1252.
pub fn read_text(source: impl Read) -> io::Result<String> {
    let mut bytes = read_within_limit(source)?;
    if bytes.starts_with(&[0x1f, 0x8b]) {
        bytes = read_within_limit(MultiGzDecoder::new(bytes.as_slice()))?;
    }
    Ok(match bytes.as_slice() {
        [0xff, 0xfe, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        _ => String::from_utf8(bytes).unwrap_or_else(|error| from_windows_1252(error.as_bytes())),
    })
}

pub fn too_long() -> String {
    format!("the text is longer than the limit of {} MiB", MAX_TEXT_BYTES >> 20)
}

fn read_within_limit(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_TEXT_BYTES { Err(io::Error::new(io::ErrorKind::FileTooLarge, too_long())) } else { Ok(bytes) }
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Latin-1, but for the bytes from 0x80 to 0x9f.
fn from_windows_1252(bytes: &[u8]) -> String {
    const EXTRA: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let extra = |byte: u8| EXTRA.chars().nth(byte.checked_sub(0x80)?.into());
    bytes.iter().map(|&byte| extra(byte).unwrap_or(char::from(byte))).collect()
}
