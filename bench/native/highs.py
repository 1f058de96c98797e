"""Solves a file with HiGHS, on one thread and to a gap of zero. The time leaves out Python's start."""

import json
import sys
import time

import highspy

Status = highspy.HighsModelStatus

highs = highspy.Highs()
highs.setOptionValue("output_flag", False)
highs.setOptionValue("threads", 1)
highs.setOptionValue("mip_rel_gap", 0.0)

started = time.perf_counter()
if highs.readModel(sys.argv[1]) == highspy.HighsStatus.kError:
    sys.exit("HiGHS cannot read the file")
highs.run()
seconds = time.perf_counter() - started

status, optima = {
    Status.kOptimal: ("sat", [f"~{highs.getObjectiveValue()}"]),
    Status.kUnbounded: ("sat", ["unbounded"]),
    Status.kInfeasible: ("unsat", []),
}.get(highs.getModelStatus(), ("unknown", []))
print(json.dumps({"seconds": seconds, "verdict": {"status": status, "optima": optima}}))
