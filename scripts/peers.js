// Tests the release binary, or the one that FARKAS names, against other tools.
// Arguments go to the differential tester.
import { run } from "./lib/shell.js";
import { ensurePeers } from "./lib/tools.js";

const SOLVER = process.env.FARKAS ?? "target/release/farkas";

ensurePeers();
if (!process.env.FARKAS) run("cargo", ["build", "--release", "--bin", "farkas"]);
run("python", ["-B", "tests/differential/pysmt_client.py", SOLVER]);
run("python", ["-B", "tests/differential/highs_reads.py", SOLVER]);
run("python", ["-B", "tests/differential/run.py", "--solver", SOLVER, ...process.argv.slice(2)]);
