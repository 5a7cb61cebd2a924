#!/usr/bin/env python3
"""Gives each parser inputs of the largest sizes, under a cap on memory and time: limits.py SHARED"""
import gzip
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


def parse(arguments: list[str | Path], heap: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [ROOT / "cuteforce", "parse", "--lines", "--format", "penn", *arguments],
        env={**os.environ, "JAVA_OPTS": f"-Xmx{heap}"},
        capture_output=True,
        encoding="utf-8",
        timeout=SECONDS,
        check=False,
    )


with tempfile.TemporaryDirectory() as folder:
    file = Path(folder, "text")
    for name, text in TEXTS.items():
        file.write_text(text, encoding="utf-8")
        for parser, options in PARSERS.items():
            done = parse([*options, file], "1g")
            whole = done.returncode == 0 and done.stdout.count(MARK) == text.count(MARK)
            check(f"{name}, {parser}", whole, "" if whole else done.stderr[:500])

    # One costly sentence must not cost the others their results, in a small heap.
    costly = {
        "quotation marks": '"' * 990 + "dog" + '"' * 990,
        "a sentence of 2,000 items": "The dog barks and " * 499 + "it sleeps.",
    }
    searches = {
        "unify": ["--grammar", str(ERG)],
        "unify, accurate": ["--grammar", str(ERG), "--model", "accurate"],
        "the widest search": ["--beam", "1024", "--nbest", "1024"],
        "the widest search, accurate": ["--beam", "1024", "--nbest", "1024", "--model", "accurate"],
    }
    for parser, options in searches.items():
        file.write_text("\n".join([f"{MARK} barks.", *costly.values(), f"{MARK} sleeps."]), "utf-8")
        done = parse([*options, "--threads", "2", file], "256m")
        both = done.returncode == 0 and " barks)" in done.stdout[:200]
        both = both and MARK in done.stdout[-1000:]
        check(f"costly sentences in 256 MB, {parser}", both, "" if both else done.stderr[:500])

    with gzip.open(ERG.parent / "redwoods/dev/wsj20/item.gz", "rt", encoding="utf-8") as rows:
        file.write_text("\n".join(row.split("@")[6] for row in list(rows)[:30]), "utf-8")
    done = parse([*searches["the widest search"], "--threads", "2", file], "256m")
    whole = done.returncode == 0 and done.stdout.count("\n\n") == 30
    check("30 sentences with 1,024 derivations in 256 MB", whole, done.stderr[:500])
finish("limits")
