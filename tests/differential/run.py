"""Compares Farkas with Z3 on seeded random scripts, and prints each disagreement, shrunk."""

import argparse
import sys
from collections import Counter

from compare import farkas_text, faults
from scripts import DECLARATIONS, Generator
from shrink import shrink

BATCH = 200

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--solver", default="target/release/farkas")
parser.add_argument("--first", type=int, default=0, help="the seed of the first script")
parser.add_argument("--count", type=int, default=2400)
parser.add_argument("--most-faults", type=int, default=3)
options = parser.parse_args()

tally, end = Counter(), options.first + options.count
for start in range(options.first, end, BATCH):
    seeds = range(start, min(start + BATCH, end))
    scripts = [Generator(seed).script() for seed in seeds]
    tally["scripts"] += len(scripts)
    for seed, script, fault in zip(seeds, scripts, faults(options.solver, scripts, tally)):
        if fault is None:
            continue
        tally["faults"] += 1
        kind = fault.split(":")[0]
        # Each try at shrinking a time-out would take as long again.
        if kind != "timeout":
            script = shrink(script, lambda tries: [(it or "").startswith(kind) for it in faults(options.solver, tries, Counter())])
        print(f"; seed {seed}: {fault}\n{farkas_text(script).replace(DECLARATIONS, '')}", flush=True)
        if tally["faults"] >= options.most_faults:
            break
    if tally["faults"] >= options.most_faults:
        break
print(", ".join(f"{count} {kind}" for kind, count in sorted(tally.items())))
sys.exit(f"; the scripts above start with\n{DECLARATIONS}" if tally["faults"] else 0)
