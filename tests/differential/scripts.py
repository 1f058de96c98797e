"""Random incremental SMT-LIB scripts in every logic that Farkas decides."""

import random
from typing import NamedTuple


class Term(NamedTuple):
    sort: str
    head: str
    args: tuple = ()

    def __str__(self):
        return f"({self.head} {' '.join(map(str, self.args))})" if self.args else self.head


class Check(NamedTuple):
    assumptions: tuple = ()
    # Pairs of "minimize" or "maximize" and a term.
    objectives: tuple = ()


class Script(NamedTuple):
    options: dict
    # Each is a Term to assert, a Check, "push" or "pop".
    commands: list


INTS, REALS, ELEMENTS = "(Array Int Int)", "(Array Int Real)", "(Array U V)"
FLAGS, NESTED = "(Array Bool Bool)", "(Array Int (Array Int Int))"
ARRAYS = {INTS: ("Int", "Int"), REALS: ("Int", "Real"), ELEMENTS: ("U", "V"), FLAGS: ("Bool", "Bool"), NESTED: ("Int", INTS)}
VARIABLES = {
    "Bool": "p q r", "Int": "i j k n", "Real": "x y z w", "U": "a b c d", "V": "u v",
    INTS: "A B", REALS: "R S", ELEMENTS: "E F G", FLAGS: "H I", NESTED: "M N",
}
FUNCTIONS = {
    "f": (["U"], "U"), "g": (["U", "U"], "U"), "P": (["U"], "Bool"), "pick": (["Bool"], "U"),
    "fi": (["Int"], "Int"), "gi": (["Int", "Int"], "Int"), "Q": (["Int"], "Bool"), "size": (["U"], "Int"),
    "fr": (["Real"], "Real"), "tag": (["Real"], "U"), "mix": (["Int", "Bool"], "Real"), "hash": ([INTS], "Int"),
}
# The sorts of each logic. One with UF in its name has the functions over them.
LOGICS = {
    "QF_UF": ["U"], "QF_IDL": ["Int"], "QF_RDL": ["Real"], "QF_LRA": ["Real"], "QF_LIA": ["Int"],
    "QF_LIRA": ["Int", "Real"], "QF_AX": ["U", "V", ELEMENTS, FLAGS], "QF_UFIDL": ["Int"], "QF_UFLRA": ["Real", "U"],
    "QF_UFLIA": ["Int", "U"], "QF_ALIA": ["Int", INTS, NESTED], "QF_AUFLIRA": ["Int", "Real", "U", INTS, REALS],
}
SWITCHES = ["rewriting=off", "theory-propagation=off", "pure-literals=on", "decisions=in-order", "early-pruning=off", "backjumping=off"]
SWITCHES += ["schema=offline", "search=binary", "search=adaptive"]
# The logics in which each of the other engines gets a turn, and whether it takes only plain linear constraints.
ENGINES = {
    "simplex": (["QF_LRA", "QF_RDL"], True), "fourier-motzkin": (["QF_LRA", "QF_RDL"], True),
    "intsat": (["QF_LIA", "QF_IDL"], False), "benders": (["QF_LIRA"], False), "eager": (["QF_UF"], False),
    "branch-and-cut": (list(LOGICS), False), "cdcl": (list(LOGICS), False),
}

DECLARATIONS = "".join(
    ["(declare-sort U 0)(declare-sort V 0)"]
    + [f"(declare-const {name} {sort})" for sort, names in VARIABLES.items() for name in names.split()]
    + [f"(declare-fun {name} ({' '.join(takes)}) {gives})" for name, (takes, gives) in FUNCTIONS.items()]
)


class Generator:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.logic = list(LOGICS)[seed % len(LOGICS)]
        self.sorts = LOGICS[self.logic]
        engines = [name for name, (logics, _) in ENGINES.items() if self.logic in logics]
        self.engine = self.random.choice(engines) if self.random.random() < 0.5 else None
        self.is_plain = self.engine is not None and ENGINES[self.engine][1]
        known = {"Bool", *self.sorts}
        self.functions = [name for name, (takes, gives) in FUNCTIONS.items() if "UF" in self.logic and known >= {*takes, gives}]
        # Most scripts are small, and few variables still make their atoms clash.
        self.is_large = self.random.random() < 0.02
        self.width = 4 if self.is_large else self.random.choice([2, 2, 3])
        self.depth = 2 if self.is_large else self.random.choice([1, 1, 2])
        # Reusing terms makes atoms interact.
        self.made = {sort: [] for sort in VARIABLES}

    def number(self, sort, nonzero=False):
        size = self.random.randint(1, 5) if nonzero else self.random.choice([0, 0, 1, 1, 2, 3, 4, 7])
        text = str(size) if sort == "Int" else self.random.choice([f"{size}.0", f"{size}.0", f"{size}.5"])
        return Term(sort, f"(- {text})" if self.random.random() < 0.3 else text)

    def names(self, sort):
        return VARIABLES[sort].split()[: self.width]

    def variable(self, sort):
        return Term(sort, self.random.choice(self.names(sort)))

    def term(self, sort, depth):
        roll = self.random.random()
        if self.made[sort] and roll < 0.2:
            return self.random.choice(self.made[sort])
        if depth <= 0 or roll < 0.4:
            is_number = sort in ("Int", "Real") and "DL" not in self.logic and self.random.random() < 0.3
            return self.number(sort) if is_number else self.variable(sort)
        shapes = self.shapes(sort)
        if not shapes:
            return self.variable(sort)
        head, parts = self.random.choice(shapes)
        term = Term(sort, head, tuple(self.term(part, depth - 1) if isinstance(part, str) else part for part in parts))
        self.made[sort].append(term)
        return term

    def shapes(self, sort):
        """Operators that give this sort, each with a sort or a ready term for each argument."""
        shapes = [(name, FUNCTIONS[name][0]) for name in self.functions if FUNCTIONS[name][1] == sort] * 3
        shapes += [("select", [array, ARRAYS[array][0]]) for array in self.sorts if array in ARRAYS and ARRAYS[array][1] == sort] * 4
        if "DL" in self.logic and sort != "Bool":
            return shapes
        if not self.is_plain:
            shapes.append(("ite", ["Bool", sort, sort]))
        if sort == "Bool":
            shapes += [(head, [sort, sort]) for head in ["and", "or", "xor", "=>", "="]] + [("not", [sort])]
            shapes += [self.atom(1)[1:] for _ in range(2)]
        elif sort in ARRAYS:
            shapes += [("store", [sort, *ARRAYS[sort]])] * 4
            if sort in (INTS, REALS):
                shapes.append((f"(as const {sort})", [self.number(ARRAYS[sort][1])]))
        elif sort in ("Int", "Real"):
            shapes += [("+", [sort, sort]), ("-", [sort, sort]), ("*", [self.number(sort, True), sort])] * 2
            if sort == "Int":
                shapes += [("abs", [sort]), (self.random.choice(["div", "mod"]), [sort, self.number(sort, True)])]
            if {"Int", "Real"} <= {*self.sorts}:
                shapes.append(("to_int", ["Real"]) if sort == "Int" else ("to_real", ["Int"]))
        return shapes

    def atom(self, depth):
        sort = self.random.choice(self.sorts)
        left, right = self.term(sort, depth), self.term(sort, depth)
        if sort not in ("Int", "Real"):
            return Term("Bool", self.random.choice(["=", "=", "distinct"]), (left, right))
        if "DL" in self.logic:
            left, right = Term(sort, "-", (left, right)) if self.random.random() < 0.8 else left, self.number(sort)
        elif sort == "Real" and "Int" in self.sorts and self.random.random() < 0.1:
            return Term("Bool", "is_int", (left,))
        return Term("Bool", self.random.choice(["<=", "<", ">=", ">", "="] + ["distinct"] * (not self.is_plain)), (left, right))

    def assertion(self):
        if self.is_plain:
            return self.atom(self.depth)
        cases = [self.atom(self.depth) if self.random.random() < 0.8 else self.term("Bool", self.depth) for _ in range(self.random.choice([1, 1, 2, 2, 3]))]
        return cases[0] if len(cases) == 1 else Term("Bool", "or", tuple(cases))

    def check(self):
        numeric = [sort for sort in self.sorts if sort in ("Int", "Real")]
        count = self.random.choice([0, 1]) if numeric else 0
        objectives = [(self.random.choice(["minimize", "maximize"]), self.term(self.random.choice(numeric), 2)) for _ in range(count)]
        assumptions = [self.variable("Bool") for _ in range(0 if self.is_plain else self.random.choice([0, 0, 0, 2]))]
        return Check(tuple(assumptions), tuple(objectives))

    def script(self):
        commands, depth = [], 0
        for sort in self.sorts:
            if sort in ("Int", "Real") and self.random.random() < 0.5:
                low, high = ("(- 3)", "4") if sort == "Int" else ("(- 3.0)", "4.0")
                commands += [Term("Bool", "<=", (Term(sort, low), Term(sort, name), Term(sort, high))) for name in self.names(sort)]
        for _ in range(3 if self.is_large else self.random.randint(1, 2)):
            if depth and self.random.random() < 0.5:
                commands, depth = [*commands, "pop"], depth - 1
            if self.random.random() < 0.5:
                commands, depth = [*commands, "push"], depth + 1
            commands += [self.assertion() for _ in range(self.random.randint(2, 8 if self.is_large else 5))] + [self.check()]
        options = dict(switch.split("=") for switch in SWITCHES if self.random.random() < 0.12)
        if "A" in self.logic[3:4]:
            # Naive lazy SMT takes too long over the lemmas of arrays.
            options.pop("early-pruning", None)
        return Script({**options, "engine": self.engine} if self.engine else options, commands)


def text_of(script, write_check):
    """Leaves the assertion stack as it found it. `write_check` takes a Check and its position."""
    lines, depth, position = ["(push 1)"], 1, 0
    for command in script.commands:
        if isinstance(command, Check):
            lines.append(write_check(command, position))
            position += 1
        elif isinstance(command, Term):
            lines.append(f"(assert {command})")
        elif command == "push" or depth > 1:
            lines.append(f"({command} 1)")
            depth += 1 if command == "push" else -1
    return "\n".join([*lines, f"(pop {depth})\n"])
