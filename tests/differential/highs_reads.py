"""HiGHS reads the LP and MPS files that Farkas writes, Farkas reads those that HiGHS writes, and all agree."""

import json
import math
import random
import subprocess
import sys
import tempfile
from collections import Counter
from fractions import Fraction
from pathlib import Path

import highspy

SOLVER = sys.argv[1]
PROGRAMS = 150
NAMES = ["x", "a b", "a_b", "2nd", "End", "st", "free", "inflow", "nano", "RHS", "BND", "MAX", "é", "e1", "y[1,2]"]
Status = highspy.HighsModelStatus


def random_script(rng):
    def number():
        return f"(/ {rng.randint(-9, 9)} {rng.choice([1, 1, 1, 2, 3, 7, 10])})"

    def total():
        addends = [f"(* {number()} {name})" for name in rng.sample(names, rng.randint(1, len(names)))]
        return rng.choice(names) if rng.random() < 0.3 else f"(+ {' '.join(addends)} {number()})"

    names = [f"|{name}|" for name in rng.sample(NAMES, rng.randint(2, 5))]
    lines = []
    for name in names:
        sort = rng.choice(["Real", "Real", "Int"])
        lines.append(f"(declare-const {name} {sort})")
        ranges = ["(<= 0 {} 1)", "(<= -8 {} -2)", "(<= -5 {} 20)", "(<= 0 {})", "(<= {} -1)", "true"]
        lines.append(f"(assert {rng.choice(ranges[:3] if sort == 'Int' else ranges).format(name)})")
    for _ in range(rng.randint(1, 4)):
        shape = rng.choice(["(<= {0} {1})", "(>= {0} {1})", "(= {0} {1})", "(<= {1} {0} 12)"])
        lines.append(f"(assert {shape.format(total(), number())})")
    return "\n".join([*lines, f"({rng.choice(['minimize', 'maximize'])} {total()})", "(check-sat)"])


def farkas(*arguments):
    done = subprocess.run([SOLVER, *map(str, arguments)], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def farkas_answer(path):
    answer = json.loads(farkas("--json", path))
    if answer["status"] != "sat":
        return answer["status"]
    # HiGHS writes an objective of zero as none.
    value = answer["objectives"][0]["value"] if answer["objectives"] else "0"
    return "unbounded" if value is None else float(Fraction(value))


def highs_reading(path):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("mip_rel_gap", 0.0)
    assert highs.readModel(str(path)) != highspy.HighsStatus.kError, path.read_text(encoding="utf-8")
    return highs


def highs_answer(highs):
    highs.run()
    if highs.getModelStatus() == Status.kOptimal:
        return highs.getObjectiveValue()
    # Its presolve does not always tell these two apart; without costs only one is possible.
    assert highs.getModelStatus() in (Status.kInfeasible, Status.kUnbounded, Status.kUnboundedOrInfeasible)
    for column in range(highs.getNumCol()):
        highs.changeColCost(column, 0)
    highs.run()
    return "unbounded" if highs.getModelStatus() == Status.kOptimal else "unsat"


def check(found, expected, who, path):
    numbers = isinstance(found, float) and isinstance(expected, float)
    agree = math.isclose(found, expected, rel_tol=1e-5, abs_tol=1e-5) if numbers else found == expected
    assert agree, f"{who} finds {found}, not {expected}, in\n{path.read_text(encoding='utf-8')}"


kinds = Counter()
with tempfile.TemporaryDirectory() as folder:
    for seed in range(PROGRAMS):
        source = Path(folder, "source.smt2")
        source.write_text(random_script(random.Random(seed)), encoding="utf-8")
        expected = farkas_answer(source)
        kinds[expected if isinstance(expected, str) else "optimal"] += 1
        for target, other in [("lp", "mps"), ("mps", "lp")]:
            ours, theirs = Path(folder, f"farkas.{target}"), Path(folder, f"highs.{other}")
            ours.write_text(farkas("convert", source, "--to", target), encoding="utf-8")
            highs = highs_reading(ours)
            assert highs.writeModel(str(theirs)) != highspy.HighsStatus.kError
            check(highs_answer(highs), expected, "HiGHS", ours)
            check(farkas_answer(theirs), expected, "Farkas", theirs)
assert set(kinds) == {"optimal", "unbounded", "unsat"}, kinds
print(f"HiGHS and Farkas read each other's LP and MPS files: {dict(kinds)}")
