//! The `farkas` command, as a shell sees it.

#[cfg(unix)]
mod completions;
mod convert;
mod files;
mod flags;
mod pipe;
mod proofs;
mod saved;
mod sensitivity;

use std::fs;
use std::io::Write;
use std::process::{Child, Command, Stdio};

/// Each test gives its files names of their own.
const FOLDER: &str = env!("CARGO_TARGET_TMPDIR");

const THIRDS: &str = "(declare-const x Real)\n(assert (>= (* 3 x) 7))\n(minimize x)\n(check-sat)\n(get-objectives)\n";
const THIRDS_PRINTS: &str = "sat\n(objectives\n (x (/ 7.0 3.0))\n)\n";

struct Run {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Run {
    fn of(child: Child) -> Self {
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: output.status.code(), stdout, stderr }
    }

    #[track_caller]
    fn success(self) -> String {
        assert_eq!(self.status, Some(0), "{}", self.stderr);
        self.stdout
    }

    #[track_caller]
    fn json_lines(self) -> Vec<serde_json::Value> {
        self.success().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_farkas"));
    command.args(arguments).current_dir(FOLDER);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn farkas(arguments: &[&str]) -> Run {
    Run::of(start(arguments))
}

fn piped(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input.as_ref()).unwrap();
    Run::of(child)
}

fn file(name: &str, content: impl AsRef<[u8]>) -> &str {
    fs::write(format!("{FOLDER}/{name}"), content).unwrap();
    name
}

/// Points a unit apart within the shortest span. A model comes at once; the proof tries every order.
fn spaced_points(count: usize) -> String {
    let mut script = "(declare-const span Real)".to_owned();
    for a in 0..count {
        script += &format!("(declare-const p{a} Real) (assert (<= 0 p{a} span))");
        script.extend((0..a).map(|b| format!("(assert (or (<= (+ p{a} 1) p{b}) (<= (+ p{b} 1) p{a})))")));
    }
    script + "(minimize span) (check-sat)"
}
