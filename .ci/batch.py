#!/usr/bin/env python3
"""Checks batch and process on real text, with the real grammar: batch.py SHARED"""
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(sys.argv[1]).resolve()
sys.path.insert(0, str(SHARED / "tools"))
import score  # noqa: E402


def run(*args: object, text: str = "") -> subprocess.CompletedProcess:
    command = [ROOT / "cuteforce", *map(str, args)]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(f"cuteforce {args[0]} failed: {done.stderr}")
    return done


def require(condition: bool, claim: str) -> None:
    if not condition:
        sys.exit(f"batch: it is not so that {claim}")
    print(f"batch: {claim}")


def is_valid(profile: Path) -> bool:
    """Each row has a cell for each column, and a number where the schema asks for one."""
    schema = (profile / "relations").read_text() + "\n"
    for table, body in re.findall(r"(?m)^([\w-]+):\n((?: .*\n)+)", schema):
        kinds = [line.split()[1] for line in body.splitlines() if line.strip()]
        for row in (profile / table).read_bytes().decode().split("\n")[:-1]:
            cells = row.split("@")
            numbers = [cell for cell, kind in zip(cells, kinds) if kind == ":integer"]
            if len(cells) != len(kinds) or not all(re.fullmatch(r"-?\d+", n) for n in numbers):
                return False
    return True


def check_profile(work: Path) -> None:
    gold, new = SHARED / "data/redwoods/dev/ws212", work / "ws212"
    run("process", gold, new, "--udx")
    require(is_valid(new), "a new profile follows its schema")
    require(list(score.rows(new, "item")) == list(score.rows(gold, "item")), "it has the same items")
    trees = list(score.treebank([gold]))
    found = dict(score.treebank([new]))
    printed = run("parse", "--lines", "--format", "udx", text="".join(t + "\n" for t, _ in trees))
    lines = [found.get(text, "") for text, _ in trees]
    require(lines == printed.stdout.split("\n")[:-1], "the scorer reads in it what parse prints")
    print("batch:", json.dumps(score.score(trees, lines)))


def check_semantics(work: Path) -> None:
    grammar = shutil.copytree(SHARED / "data/erg", work / "erg", copy_function=shutil.copyfile)
    suite, new, texts = SHARED / "data/redwoods/train/mrs", work / "mrs", work / "in"
    texts.mkdir()
    (texts / "a").write_text("".join(row["i-input"] + "\n" for row in score.rows(suite, "item")))
    options = ["--lines", "--grammar", grammar]
    printed = run("parse", texts / "a", "--format", "mrs", *options).stdout
    count = printed.count("RELS")
    require(count >= 100, f"parse gives an MRS for {count} items")

    run("process", suite, new, "--grammar", grammar)
    stored = "".join(row["mrs"] + "\n" for row in score.rows(new, "result"))
    require(is_valid(new) and stored == printed, "a new profile holds the same")
    run("batch", texts, work / "out", *options)
    elements = ElementTree.parse(work / "out/a.xmi").getroot()
    require(sum(e.tag.endswith("}Mrs") for e in elements) == count, "XMI holds as many")

    batch = ["batch", texts, work / "out", "--format", "mrs", *options]
    run(*batch)
    require((work / "out/a.mrs").read_text() == printed, "a batch writes the same")
    require("1 up to date" in run(*batch).stderr, "a second batch has nothing to do")
    with (grammar / "lexicon.tdl").open("a") as lexicon:
        lexicon.write("\n")
    require("1 written" in run(*batch).stderr, "an edit of the grammar is noticed")


with tempfile.TemporaryDirectory() as folder:
    os.environ["CUTEFORCE_CACHE"] = folder + "/cache"
    check_profile(Path(folder))
    check_semantics(Path(folder))
