#![no_main]

use farkas::{Format, Options, Status, playground};
use farkas_fuzz::Brief;

// A problem, a zero byte, and its proof.
libfuzzer_sys::fuzz_target!(|both: &str| {
    let Some((text, proof)) = both.split_once('\0') else { return };
    let (format, options) = (Format::detect(None, text), Options::default());
    let Ok(results) = playground::check_proof(text, format, &options, proof) else { return };
    let Some(Ok(verified)) = results.first() else { return };

    // What the checker accepts, the solver must not deny.
    let mut brief = Brief::default();
    farkas::run(text, format, &options, &mut brief).ok();
    let denial = if verified.starts_with("unsat") { Status::Sat } else { Status::Unsat };
    assert_ne!(brief.statuses.first(), Some(&denial), "{verified}");
});
