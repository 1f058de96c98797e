//! WCNF and OPB, each recognised by its content.

use farkas::Format;

use crate::support::printed;

#[test]
fn they_are_detected_and_print_the_lines_of_their_competitions() {
    for (text, format, expected) in [
        ("c old\np wcnf 2 4 9\n9 1 2 0\n9 -1 -2 0\n3 1 0\n5 2 0", Format::Wcnf, "o 3\ns OPTIMUM FOUND\nv 01\n"),
        ("p wcnf 1 2\n4 1 0 3 -1 0", Format::Wcnf, "o 3\ns OPTIMUM FOUND\nv 1\n"),
        ("2 -3 0\n7 0\nh 3 0", Format::Wcnf, "o 9\ns OPTIMUM FOUND\nv 001\n"),
        ("h 2000000000 0", Format::Wcnf, "o 0\ns OPTIMUM FOUND\nv 2000000000 0\n"),
        ("h 1 0\nh -1 0", Format::Wcnf, "s UNSATISFIABLE\n"),
        ("* note\nmin: -2 x10 +3 ~x2;\n+1 x2 x10 =0;", Format::Opb, "o 0\ns OPTIMUM FOUND\nv x2 -x10\n"),
        ("+2 x1 -1 ~x2 >= 2 ;", Format::Opb, "s SATISFIABLE\nv x1 x2\n"),
        ("2 x1 2 x2 = 3 ;", Format::Opb, "s UNSATISFIABLE\n"),
    ] {
        assert_eq!(Format::detect(None, text), format, "{text}");
        assert_eq!(printed(text, format), expected, "{text}");
    }
    assert_eq!(Format::detect(None, "2 x1 >= 3;\nreal x1"), Format::Fk);
}

#[test]
fn faults_have_their_place() {
    for (text, format, expected) in [
        ("h 1 0\n-2 1 0", Format::Wcnf, "line 2 column 1: expected a weight"),
        ("+1 x1 >= 1", Format::Opb, "expected `;`, found the end of the text"),
        ("+2 * x1 >= 1 ;", Format::Opb, "line 1 column 4: expected a literal"),
        ("min: ;\nmin: ;", Format::Opb, "line 2 column 1: this format has one objective at most"),
    ] {
        assert!(printed(text, format).contains(expected), "{}", printed(text, format));
    }
}
