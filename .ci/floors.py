#!/usr/bin/env python3
"""Holds the embedded models to their floors on the test data: floors.py SHARED

Parsing figures come from the reference scorer, and `cuteforce eval` must agree with it.
"""
import json
import re
import sys
import tempfile
from pathlib import Path

from checks import at_least, at_most, check, cuteforce, embedded_parts, finish, run

SHARED = Path(sys.argv[1])
TEST = SHARED / "data/redwoods/test"
SCORER = [sys.executable, "-B", SHARED / "tools/score.py"]
PROFILES = ("wsj21", "ws213", "vm32")
F1_FLOORS = {"": (85, 80, 80), "--backtrack none": (83, 77.5, 80), "--beam 8": (85, 80, 84)}
SUPERTAG_FLOORS = {"wsj21": 94.3, "ws213": 92.7}
ACCURATE_FLOORS = {"wsj21": (89, 96), "ws213": (83, 94)}  # F1 and supertags


def reference_figures(profile: Path, options: str) -> dict[str, float]:
    sentences = run(*SCORER, "sentences", profile)
    derivations = cuteforce("parse", "--lines", "--format", "udx", *options.split(), text=sentences)
    with tempfile.TemporaryDirectory() as folder:
        system = Path(folder, "system")
        system.write_text(derivations, encoding="utf-8")
        return json.loads(run(*SCORER, "score", system, profile))


def check_parsing() -> None:
    for index, name in enumerate(PROFILES):
        reference = {options: reference_figures(TEST / name, options) for options in F1_FLOORS}
        for options, floors in F1_FLOORS.items():
            at_least(f"F1 on {name} {options}".strip(), reference[options]["f1"], floors[index])
        ours = json.loads(cuteforce("eval", TEST / name))
        check(f"eval agrees on {name}", reference[""].items() <= ours.items(), ours)
        if name in SUPERTAG_FLOORS:
            at_least(f"supertags on {name}", ours["supertag_accuracy"], SUPERTAG_FLOORS[name])


def check_accurate_model() -> None:
    for name, (f1, supertags) in ACCURATE_FLOORS.items():
        fast = json.loads(cuteforce("eval", TEST / name))
        reference = reference_figures(TEST / name, "--model accurate")
        at_least(f"accurate F1 on {name}", reference["f1"], max(f1, round(fast["f1"] + 2, 2)))
        ours = json.loads(cuteforce("eval", "--model", "accurate", TEST / name))
        at_least(f"accurate supertags on {name}", ours["supertag_accuracy"], supertags)


def check_tagging() -> None:
    figures = json.loads(cuteforce("eval", SHARED / "data/ewt/test.conllu.gz"))
    for name, floor in {"pos_accuracy": 93.5, "token_f1": 98.0, "sentence_f1": 80}.items():
        at_least(f"{name} on EWT", figures[name], floor)


def check_fragments() -> None:
    sentences = run(sys.executable, "-B", SHARED / "tools/score_ud.py", "sentences", SHARED / "data/ewt/test.conllu.gz")
    rows = cuteforce("parse", "--lines", "--format", "json", text=sentences).split("\n")[:-1]
    fragments = sum(not json.loads(row)["derivation"]["spanning"] for row in rows)
    at_most("fragments on EWT, in percent", round(100 * fragments / len(rows), 2), 8)


def check_backtracking() -> None:
    tables = cuteforce("eval", "--searches", TEST)

    def row(name: str) -> list[float]:
        cells = next(line for line in tables.splitlines() if line.startswith(f"| {name} |"))
        return [float(figure) for figure in re.findall(r"\| ([0-9.]+)", cells)]

    at_least("failures removed", row("Failures removed, %")[-1], 60)
    baseline, optimistic = row("Precision, while it is a candidate")
    at_least("backtracking precision", optimistic, max(0.25, baseline + 0.001))
    for name in ("Bracket F1", "Exact matches"):
        at_least(f"{name} with backtracking", row(name)[-1], row(name)[0])


def check_size() -> None:
    models = ("fast", "accurate", "chunker", "semantics", "ud", "roles")
    every = {part for name in models for part in embedded_parts(name)}
    at_most("bytes of all that is embedded", sum(part.stat().st_size for part in every), 50_000_000)
    for names in (["fast", "chunker"], ["accurate"]):
        size = sum(part.stat().st_size for name in names for part in embedded_parts(name))
        at_most(f"bytes of {' and '.join(names)}", size, 25_000_000)


check_parsing()
check_accurate_model()
check_tagging()
check_fragments()
check_backtracking()
check_size()
finish("floors")
