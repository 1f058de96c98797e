"""Runs scripts through Farkas with proofs on, has `farkas check` verify the proofs, and has Z3 confirm each answer.

Z3's own optimiser has had wrong optima, so an optimum is confirmed by plain satisfiability checks.
"""

import json
import re
import subprocess
import tempfile
from fractions import Fraction

from scripts import DECLARATIONS, Check, text_of

FAR = 10**6
SECONDS, FORCED_SECONDS = 60, 1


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
    if "reason" in answer:
        return []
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


def may_give_up(script):
    """An engine that is forced on a script may refuse it, or take too long."""
    return script.options.get("engine", "cdcl") != "cdcl"


def trouble_with(answer, script):
    if "internal error" in answer.get("reason", "") or "reason" in answer and not may_give_up(script):
        return answer["reason"]
    obstacle = answer.get("proof", {}).get("obstacle")
    if "reason" in answer or obstacle == "timeout" and may_give_up(script):
        return None
    return f"unproved: {obstacle}" if (answer["status"] == "unsat" or answer["objectives"]) and not answer["checked"]["proof"] else None


def run_together(solver, scripts, seconds):
    """For each script its answers, or a text that says what went wrong. The time limit is for each check."""
    text = "".join(map(farkas_text, scripts))
    with tempfile.TemporaryDirectory() as folder:
        proof = f"{folder}/proof"
        command = [solver, "--json", "--format", "smt2", "--timeout", str(seconds), "--proof-file", proof, "-"]
        done = subprocess.run(command, input=text, capture_output=True, text=True)
        checked = subprocess.run([solver, "check", "--format", "smt2", "-", proof], input=text, capture_output=True, text=True)
    if checked.returncode not in (0, 1):
        return [f"crash: {checked.stderr[-300:]}"] if len(scripts) == 1 else [run_together(solver, [it], seconds)[0] for it in scripts]
    rejected = {int(at): why for at, why in re.findall(r"^error: check (\d+): (?!no proof was made)(.*)", checked.stderr, re.M)}
    answers, results, first = [json.loads(line) for line in done.stdout.splitlines()], [], 0
    for position, script in enumerate(scripts):
        end = first + len(checks_of(script))
        if len(answers) < end:
            rest = scripts[position + 1 :]
            return [*results, f"crash: {done.stderr[:300]}", *(run_together(solver, rest, seconds) if rest else [])]
        troubles = [trouble_with(answer, script) for answer in answers[first:end]]
        troubles += [f"rejected: {why}" for at, why in rejected.items() if first < at <= end]
        results.append(next(filter(None, troubles), answers[first:end]))
        first = end
    return results


def run_farkas(solver, scripts):
    results = {}
    for is_forced, seconds in [(False, SECONDS), (True, FORCED_SECONDS)]:
        group = [at for at, script in enumerate(scripts) if may_give_up(script) == is_forced]
        results.update(zip(group, run_together(solver, [scripts[at] for at in group], seconds) if group else []))
    return [results[at] for at in range(len(scripts))]


def faults(solver, scripts, tally):
    """For each script None, or what is wrong. Counts the kinds of answer in `tally`."""
    results, text, expected = run_farkas(solver, scripts), ["(set-option :timeout 3000)", DECLARATIONS], []
    for position, (script, answers) in enumerate(zip(scripts, results)):

        def write_check(check, at):
            asked = questions(check, answers[at])
            expected.extend((position, status) for _, status in asked)
            tally.update([answers[at]["status"], *(result["status"] for result in answers[at]["objectives"])])
            tally.update(f"by {answers[at]['engine']}" for _ in asked[:1])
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
