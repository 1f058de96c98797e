"""Runs a command within a limit in seconds, and prints its time, peak memory and output as JSON.

Node takes milliseconds to start a process, which would blur the short runs.
"""

import json
import os
import re
import signal
import subprocess
import sys
import time

# A child's peak includes that of the process which started it, so a tiny one has to do that.
METER = "/usr/bin/time"
IS_MAC = sys.platform == "darwin"
METERED = [METER, "-l" if IS_MAC else "--format=%M maximum resident"] if os.path.exists(METER) else []


def expire(*_):
    raise TimeoutError


limit, *command = sys.argv[1:]
signal.signal(signal.SIGALRM, expire)
started = time.perf_counter()
child = subprocess.Popen(
    METERED + command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True
)
try:
    signal.setitimer(signal.ITIMER_REAL, float(limit))
    printed = child.communicate()
    signal.setitimer(signal.ITIMER_REAL, 0)
except (TimeoutError, KeyboardInterrupt):
    os.killpg(child.pid, signal.SIGKILL)
    child.wait()
    print("null")
    sys.exit()

seconds = time.perf_counter() - started
output, errors = (text.decode(errors="replace") for text in printed)
result = {"seconds": seconds, "code": child.returncode, "output": output, "errors": errors}
if peak := re.search(r"(\d+) +maximum resident", errors):
    result["megabytes"] = int(peak[1]) * (1 if IS_MAC else 1024) / 1e6
print(json.dumps(result))
