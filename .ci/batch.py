#!/usr/bin/env python3
"""Checks batch and process on real text, with the real grammar: batch.py SHARED"""
import json
import os
import re
import shutil
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

from checks import check, finish, invoke

SHARED = Path(sys.argv[1]).resolve()
sys.path.insert(0, str(SHARED / "tools"))
import score  # noqa: E402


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
    invoke("process", gold, new, "--udx")
    check("a new profile follows its schema", is_valid(new))
    check("it has the same items", list(score.rows(new, "item")) == list(score.rows(gold, "item")))
    trees = list(score.treebank([gold]))
    found = dict(score.treebank([new]))
    printed = invoke("parse", "--lines", "--format", "udx", text="".join(t + "\n" for t, _ in trees))
    lines = [found.get(text, "") for text, _ in trees]
    check("the scorer reads in it what parse prints", lines == printed.stdout.split("\n")[:-1])
    print("batch:", json.dumps(score.score(trees, lines)))


def check_semantics(work: Path) -> None:
    grammar = shutil.copytree(SHARED / "data/erg", work / "erg", copy_function=shutil.copyfile)
    suite, new, texts = SHARED / "data/redwoods/train/mrs", work / "mrs", work / "in"
    texts.mkdir()
    (texts / "a").write_text("".join(row["i-input"] + "\n" for row in score.rows(suite, "item")))
    options = ["--lines", "--grammar", grammar]
    printed = invoke("parse", texts / "a", "--format", "mrs", *options).stdout
    count = printed.count("RELS")
    check(f"parse gives an MRS for {count} items", count >= 100)

    invoke("process", suite, new, "--grammar", grammar)
    stored = "".join(row["mrs"] + "\n" for row in score.rows(new, "result"))
    check("a new profile holds the same", is_valid(new) and stored.split() == printed.split())
    invoke("batch", texts, work / "out", *options)
    elements = ElementTree.parse(work / "out/a.xmi").getroot()
    check("XMI holds as many", sum(e.tag.endswith("}Mrs") for e in elements) == count)

    batch = ["batch", texts, work / "out", "--format", "mrs", *options]
    invoke(*batch)
    check("a batch writes the same", (work / "out/a.mrs").read_text() == printed)
    check("a second batch has nothing to do", "1 up to date" in invoke(*batch).stderr)
    with (grammar / "lexicon.tdl").open("a") as lexicon:
        lexicon.write("\n")
    check("an edit of the grammar is noticed", "1 written" in invoke(*batch).stderr)


with tempfile.TemporaryDirectory() as folder:
    os.environ["CUTEFORCE_CACHE"] = folder + "/cache"
    check_profile(Path(folder))
    check_semantics(Path(folder))
finish("batch")
