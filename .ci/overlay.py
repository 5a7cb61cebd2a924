#!/usr/bin/env python3
"""Holds the overlay parser and its strategies to their floors: overlay.py SHARED

Tree figures come from the reference scorer, and `cuteforce eval` must agree with it.
"""
import json
import sys
import tempfile
from pathlib import Path

from checks import at_least, at_most, check, cuteforce, finish, invoke, run

SHARED = Path(sys.argv[1])
TEST = SHARED / "data/masc/test"
TREES = sorted(TEST.glob("*.mrg"))
SCORER = [sys.executable, "-B", SHARED / "tools/score_penn.py"]
SENTENCES = run(*SCORER, "sentences", *TREES)


def parse(*options: str) -> tuple[dict[str, float], int]:
    """Returns the reference scorer's figures, and the tasks that were run."""
    command = ["parse", "--parser", "overlay", "--lines", "--format", "penn", "--stats"]
    done = invoke(*command, *options, text=SENTENCES)
    with tempfile.TemporaryDirectory() as folder:
        system = Path(folder, "system")
        system.write_text(done.stdout, encoding="utf-8")
        figures = json.loads(run(*SCORER, "score", system, *TREES))
    return figures, json.loads(done.stderr.splitlines()[-1])["tasks"]


def check_trees() -> None:
    figures, _ = parse()
    at_least("bracket F1", figures["f1"], 72)
    at_most("crossing brackets", figures["crossing"], 2.8)
    at_least("full parses", figures["coverage"], 88)
    ours = json.loads(cuteforce("eval", "--parser", "overlay", TEST))
    check("eval agrees", ours == figures, ours)
    plain, _ = parse("--no-preferences")
    at_least("F1 gained by preferences", round(figures["f1"] - plain["f1"], 2), 3)


def check_strategies() -> None:
    (blind, most), (tuned, tasks) = (parse("--strategy", name) for name in ("depth-first", "tuned"))
    at_most("tasks, % of depth-first's", round(100 * tasks / most, 1), 59)
    at_least("F1 of the first parse", tuned["f1"], blind["f1"])
    short = cuteforce("eval", "--strategies", TEST).split("All sentences")[0]
    rows = {cells[1].strip(): cells for line in short.splitlines() if (cells := line.split("|"))[1:]}
    at_most("tasks on short sentences, %", float(rows["tuned"][3]), 59)
    at_least("F1 on short sentences", float(rows["tuned"][6]), float(rows["depth-first"][6]))


check_trees()
check_strategies()
finish("overlay")
