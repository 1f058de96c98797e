// Tests the release binary against other tools. Arguments go to the differential tester.
import { run } from "./lib/shell.js";
import { ensurePeers } from "./lib/tools.js";

const SOLVER = "target/release/farkas";

ensurePeers();
run("cargo", ["build", "--release", "--bin", "farkas"]);
run("python", ["-B", "tests/differential/pysmt_client.py", SOLVER]);
run("python", ["-B", "tests/differential/highs_reads.py", SOLVER]);
run("python", ["-B", "tests/differential/run.py", "--solver", SOLVER, ...process.argv.slice(2)]);
