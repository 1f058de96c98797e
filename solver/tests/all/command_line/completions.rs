use std::process::Command;

use super::{farkas, file};

/// What bash offers for the last of these words.
fn offers(words: &str) -> String {
    let ask = r#"source completions.bash; COMP_WORDS=(farkas $1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _farkas farkas "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"; echo -n "${COMPREPLY[@]}""#;
    let output = Command::new("bash").args(["-c", ask, "bash", words]).current_dir(super::FOLDER).output().unwrap();
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn bash_completes_commands_flags_engines_and_formats() {
    file("completions.bash", farkas(&["completions", "bash"]).success());
    assert_eq!(offers("tr"), "trace");
    assert_eq!(offers("--time"), "--timeout");
    assert_eq!(offers("--engine b"), "branch-and-cut benders");
    assert_eq!(offers("trace --format w"), "wcnf");
    assert_eq!(offers("convert plan.fk --to m"), "mps");
    assert_eq!(farkas(&["completions", "cmd"]).status, Some(2));
}
