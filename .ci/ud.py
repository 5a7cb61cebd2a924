#!/usr/bin/env python3
"""Holds Universal Dependencies and the Penn trees to their floors, and to others' tools: ud.py SHARED"""
import gzip
import json
import os
import sys
import tempfile
from pathlib import Path

from checks import ROOT, at_least, at_most, check, cuteforce, embedded_parts, finish, run

SHARED = Path(sys.argv[1])
GOLD = SHARED / "data/ewt/test.conllu.gz"
TREES = sorted((SHARED / "data/masc/test").glob("*.mrg"))
TOOLS = ROOT / "target/python-ud"
DKPRO = "de.tudarmstadt.ukp.dkpro.core.api."
FLOORS = {"fast": {"las": 81, "penn": 81}, "accurate": {"las": 85, "penn": 85}}


def tool(name: str, *arguments: object) -> str:
    return run(sys.executable, SHARED / "tools" / name, *arguments)


def validate(name: str, file: Path) -> None:
    # The validator's status ends the checks if it finds a fault.
    run(sys.executable, TOOLS / "bin/udvalidate", "--quiet", "--lang", "en", "--level", "2", file)
    check(f"{name} is valid at level 2", file.stat().st_size > 0)


def check_floors(output: Path) -> None:
    for model, floors in FLOORS.items():
        options = ["parse", "--lines", "--model", model, "--format"]
        output.write_text(cuteforce(*options, "ud", text=tool("score_ud.py", "sentences", GOLD)), encoding="utf-8")
        validate(model, output)
        figures = json.loads(tool("score_ud.py", "score", output, GOLD))
        for measure, floor in {"las": floors["las"], "lemma": 96.5, "upos": 95.5, "feats": 95}.items():
            at_least(f"{model}: {measure}", figures[measure], floor)
        output.write_text(cuteforce(*options, "penn", text=tool("score_penn.py", "sentences", *TREES)), encoding="utf-8")
        at_least(f"{model}: Penn brackets", json.loads(tool("score_penn.py", "score", output, *TREES))["f1"], floors["penn"])
    at_most("bytes of the stage", sum(part.stat().st_size for part in embedded_parts("ud")), 8_000_000)


def check_conllu_input(folder: Path) -> None:
    def kept(conllu: str) -> list[list[str]]:
        rows = (line.split("\t") for line in conllu.splitlines())
        return [row[:2] + row[9:] for row in rows if len(row) == 1 or "." not in row[0]]

    gold = gzip.decompress(GOLD.read_bytes()).decode()
    (folder / "gold.conllu").write_text(gold, encoding="utf-8")
    filled = cuteforce("parse", "--format", "ud", folder / "gold.conllu")
    check("CoNLL-U keeps its comments, tokens and last column", kept(filled) == kept(gold))
    (folder / "filled").write_text(filled, encoding="utf-8")
    validate("a filled file", folder / "filled")


def check_xmi(folder: Path) -> None:
    import cassis

    (folder / "in").mkdir()
    (folder / "in/a").write_bytes((ROOT / "src-test-resources/sample.txt").read_bytes())
    cuteforce("batch", "--ud", "--semantics", "always", folder / "in", folder / "out")
    cas = cassis.load_cas_from_xmi(folder / "out/a.xmi", cassis.load_typesystem(folder / "out/TypeSystem.xml"))
    tokens = len(cas.select(DKPRO + "segmentation.type.Token"))
    for layer in ("segmentation.type.Lemma", "lexmorph.type.pos.POS", "syntax.type.dependency.Dependency"):
        check(f"cassis finds a {layer} for each token", len(cas.select(DKPRO + layer)) == tokens > 0)
    others = ("lexmorph.type.morph.MorphologicalFeatures", "syntax.type.constituent.Constituent", "semantics.type.SemPred")
    for layer in [DKPRO + name for name in others] + ["org.cuteforce.type.Derivation", "org.cuteforce.type.Mrs"]:
        check(f"cassis finds {layer}", len(cas.select(layer)) > 0)


run(sys.executable, "-m", "pip", "install", "-q", "--target", TOOLS, "udtools", "dkpro-cassis")
sys.path.insert(0, str(TOOLS))
os.environ["PYTHONPATH"] = str(TOOLS)
with tempfile.TemporaryDirectory() as scratch:
    check_floors(Path(scratch, "output"))
    check_conllu_input(Path(scratch))
    check_xmi(Path(scratch))
finish("dependencies")
