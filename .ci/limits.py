#!/usr/bin/env python3
"""Gives each parser inputs of the largest sizes, under a cap on memory and time: limits.py SHARED"""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from checks import ROOT, check, finish

SECONDS = 120
ERG = Path(sys.argv[1]) / "data/erg"
# No label has this letter, so the output must have it as often as the input.
MARK = "ж"
PARSERS = {
    "beam": [],
    "backtracking": ["--backtrack", "optimistic"],
    "accurate": ["--model", "accurate"],
    "unify": ["--grammar", str(ERG)],
    "overlay": ["--parser", "overlay"],
    "chart": ["--parser", "overlay", "--strategy", "tuned"],
}
TEXTS = {
    "a line of 10 MB": ("The " + MARK * 1000 + " sleeps, and ") * 5000,
    "a word of 1 MB": MARK * 500_000,
    "100,000 open brackets": "(" * 100_000 + MARK,
}

with tempfile.TemporaryDirectory() as folder:
    file = Path(folder, "text")
    for name, text in TEXTS.items():
        file.write_text(text, encoding="utf-8")
        for parser, options in PARSERS.items():
            done = subprocess.run(
                [ROOT / "cuteforce", "parse", "--lines", "--format", "penn", *options, file],
                env={**os.environ, "JAVA_OPTS": "-Xmx1g"},
                capture_output=True,
                encoding="utf-8",
                timeout=SECONDS,
            )
            whole = done.returncode == 0 and done.stdout.count(MARK) == text.count(MARK)
            check(f"{name}, {parser}", whole, "" if whole else done.stderr[:500])
finish("limits")
