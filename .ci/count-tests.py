"""Sums up TRX files, and fails if a test was skipped for any reason but the reference data's absence."""

import sys
from collections import Counter
from xml.etree import ElementTree

EXCUSE = "The reference data is not beside this repository"

outcomes = Counter()
unexcused = []
for path in sys.argv[1:]:
    for result in ElementTree.parse(path).iterfind(".//{*}UnitTestResult"):
        outcomes[result.get("outcome")] += 1
        reason = " ".join("".join(result.itertext()).split())
        if result.get("outcome") == "NotExecuted" and EXCUSE not in reason:
            unexcused.append(f"{result.get('testName')} must not be skipped: {reason}")

print(f"{outcomes['Passed']} passed, {outcomes['Failed']} failed, {outcomes['NotExecuted']} skipped")
if unexcused or not outcomes["Passed"]:
    sys.exit("\n".join(unexcused) or "No test ran.")
