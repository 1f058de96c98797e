#![no_main]

use farkas::{Format, Options, Session};
use farkas_fuzz::Brief;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    farkas_fuzz::exercise(&String::from_utf8_lossy(bytes), Format::Smt2, &Options::default());

    // Over a pipe the bytes come in pieces, and the run goes on after a fault.
    let (mut session, mut brief) = (Session::new(&Options::default()), Brief::default());
    for piece in bytes.chunks(1 + bytes.len() % 61) {
        session.feed(piece, &mut brief);
    }
    session.finish(&mut brief);
});
