"""Runs scripts through Farkas, and has Z3 confirm each answer.

Z3's own optimiser has had wrong optima, so an optimum is confirmed by plain satisfiability checks.
"""

import json
import subprocess
from fractions import Fraction

from scripts import DECLARATIONS, Check, text_of

FAR = 10**6
SECONDS = 60


def farkas_text(script):
    def write_check(check, _):
        goals = "".join(f"({direction} {term})" for direction, term in check.objectives)
        return f"(push 1){goals}(check-sat-assuming ({' '.join(map(str, check.assumptions))}))(pop 1)"

    options = "".join(f"(set-option :{name} {value})" for name, value in script.options.items())
    return f"{options}{DECLARATIONS}\n{text_of(script, write_check)}(reset)\n"


def number(value):
    size = f"(/ {abs(value.numerator)}.0 {value.denominator}.0)"
    return f"(- {size})" if value < 0 else size


def questions(check, answer):
    """What must be true if the answer is right: pairs of extra assertions and their status."""
    given = [str(assumption) for assumption in check.assumptions]
    asked = [(given, answer["status"])]
    for (direction, term), result in zip(check.objectives, answer["objectives"]):
        term = term if term.sort == "Real" else f"(to_real {term})"
        beats, sign = ("<", 1) if direction == "minimize" else (">", -1)
        if result["status"] == "unbounded":
            asked.append(([*given, f"({beats} {term} {number(Fraction(-sign * FAR))})"], "sat"))
            continue
        value = Fraction(result["value"])
        if result["status"] == "optimal":
            asked.append(([*given, f"({beats} {term} {number(value)})"], "unsat"))
            asked.append(([*given, f"(= {term} {number(value)})"], "sat"))
        else:
            asked.append(([*given, f"({beats}= {term} {number(value)})"], "unsat"))
            asked.append(([*given, f"({beats} {term} {number(value + Fraction(sign, FAR))})"], "sat"))
    return asked


def checks_of(script):
    return [command for command in script.commands if isinstance(command, Check)]


def run_farkas(solver, scripts):
    """For each script its answers, or a text that says what went wrong."""
    text = "".join(map(farkas_text, scripts))
    command = [solver, "--json", "--format", "smt2", "--timeout", str(SECONDS), "/dev/stdin"]
    done = subprocess.run(command, input=text, capture_output=True, text=True)
    answers, results = [json.loads(line) for line in done.stdout.splitlines()], []
    for position, script in enumerate(scripts):
        count = len(checks_of(script))
        own, answers = answers[:count], answers[count:]
        trouble = next((answer["reason"] for answer in own if "reason" in answer), None)
        if len(own) < count:
            trouble = f"crash: {done.stderr[:300]}"
        results.append(trouble or own)
        if trouble:
            rest = scripts[position + 1 :]
            return results + (run_farkas(solver, rest) if rest else [])
    return results


def faults(solver, scripts, tally):
    """For each script None, or what is wrong. Counts the kinds of answer in `tally`."""
    results, text, expected = run_farkas(solver, scripts), ["(set-option :timeout 3000)", DECLARATIONS], []
    for position, (script, answers) in enumerate(zip(scripts, results)):

        def write_check(check, at):
            asked = questions(check, answers[at])
            expected.extend((position, status) for _, status in asked)
            tally.update([answers[at]["status"], *(result["status"] for result in answers[at]["objectives"])])
            return "".join(f"(push 1)(assert (and true {' '.join(extra)}))(check-sat)(pop 1)" for extra, _ in asked)

        if not isinstance(answers, str):
            text.append(text_of(script, write_check))
    replies = subprocess.run(["z3", "-in"], input="".join(text), capture_output=True, text=True).stdout.splitlines()
    if len(replies) != len(expected):
        raise RuntimeError(f"Z3 did not answer every check: {[reply for reply in replies if 'error' in reply][:3]}")
    found = [result if isinstance(result, str) else None for result in results]
    for (position, status), reply in zip(expected, replies):
        if reply == "unknown":
            tally["unconfirmed"] += 1
        elif reply != status:
            found[position] = f"wrong: Z3 says {reply} where {status} should hold"
    return found
