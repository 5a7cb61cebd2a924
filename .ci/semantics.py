#!/usr/bin/env python3
"""Holds predicted semantics to its floors, and reads each format as users do: semantics.py SHARED"""
import io
import json
import os
import random
import re
import sys
import tempfile
import warnings
from pathlib import Path

from checks import ROOT, at_least, at_most, check, cuteforce, embedded_parts, finish, run

SHARED = Path(sys.argv[1])
TEST = SHARED / "data/redwoods/test"
PACKAGES = ["pydelphin==1.11.0", "pandas", "duckdb"]
FLOORS = {"fast": {"wsj21": 89, "ws213": 83}, "accurate": {"wsj21": 91.5, "ws213": 86}}
ODD_WORDS = (
    "the dogs bark and not that who to of was very 's ( ) , . ? \" ' = =SUM(A1) + -1 @x a_n_b _x_ x_rel "
    "<1:2> [ ] { } a|b a\\b /x; a:b é 😀 \u200b zorbs zorbing zorbly 3.5 1990s ⌊/ /⌋"
).split(" ")


def install() -> None:
    folder = ROOT / "target/python"
    run(sys.executable, "-m", "pip", "install", "-q", "--target", folder, *PACKAGES)
    sys.path.insert(0, str(folder))
    os.environ["PYTHONPATH"] = str(folder)


def sentences(profile: str) -> str:
    return run(sys.executable, SHARED / "tools/score.py", "sentences", TEST / profile)


def parse(text: str, *options: str) -> list[str]:
    return cuteforce("parse", "--lines", *options, text=text).split("\n")[:-1]


def check_floors(folder: Path) -> None:
    gold = json.loads(cuteforce("eval", "--gold-derivations", TEST / "wsj21"))
    at_least("EDM from gold derivations", gold["edm_f1"], 96)
    for model, floors in FLOORS.items():
        for profile, floor in floors.items():
            lines = parse(sentences(profile), "--model", model, "--format", "mrs")
            (folder / "mrs").write_text("\n".join(lines) + "\n", encoding="utf-8")
            scorer = SHARED / "tools/score_mrs.py"
            figures = json.loads(run(sys.executable, scorer, folder / "mrs", TEST / profile))
            at_least(f"{model}, {profile}: EDM", figures["edm"], floor)
            at_least(f"{model}, {profile}: coverage", figures["coverage"], 100)
            at_least(f"{model}, {profile}: well formed", figures["well_formed"], 96)
            own = json.loads(cuteforce("eval", "--model", model, TEST / profile))["edm_f1"]
            at_most(f"{model}, {profile}: eval differs by", round(abs(own - figures["edm"]), 2), 0.05)
    at_most("bytes of the semantics", sum(p.stat().st_size for p in embedded_parts("semantics")), 4_000_000)


def check_formats(name: str, text: str) -> None:
    from delphin import dmrs, eds, mrs
    from delphin.codecs import eds as native_eds
    from delphin.codecs import mrsjson, simpledmrs, simplemrs

    def links(graph: dmrs.DMRS) -> set[tuple[int, int, str, str]]:
        return {(link.start, link.end, link.role, link.post) for link in graph.links}

    meanings = [simplemrs.decode(line) for line in parse(text, "--format", "mrs")]
    check(f"{name}: an MRS for each line", len(meanings) == text.count("\n"))
    at_least(f"{name}: well formed", 100 * sum(map(mrs.is_well_formed, meanings)) / len(meanings), 99.5)
    sizes = [len(eds.from_mrs(meaning).nodes) for meaning in meanings]
    check(f"{name}: mrs-json", [len(mrsjson.decode(line).rels) for line in parse(text, "--format", "mrs-json")] == sizes)
    check(f"{name}: eds", [len(native_eds.decode(line).nodes) for line in parse(text, "--format", "eds")] == sizes)
    graphs = [simpledmrs.decode(line) for line in parse(text, "--format", "dmrs")]
    same = sum(links(graph) == links(dmrs.from_mrs(meaning)) for graph, meaning in zip(graphs, meanings, strict=True))
    at_least(f"{name}: dmrs has PyDelphin's links", 100 * same / len(meanings), 99.5)


def check_facts(name: str, text: str, folder: Path) -> None:
    import duckdb
    import pandas

    table = cuteforce("parse", "--format", "facts", text=text)
    (folder / "facts.tsv").write_text(table, encoding="utf-8")
    rows = pandas.read_csv(io.StringIO(table), sep="\t", keep_default_na=False)
    check(f"{name}: pandas has each fact", len(rows) == table.count("\n") - 1 and rows.negated.dtype == bool, len(rows))
    check(f"{name}: DuckDB has each fact", len(duckdb.read_csv(str(folder / "facts.tsv")).fetchall()) == len(rows))
    cells = [cell for row in rows.itertuples() for cell in row if isinstance(cell, str)]
    check(f"{name}: no cell is a formula", not any(cell.startswith(tuple("=+-@")) for cell in cells))
    plain = [row for row in rows.itertuples() if row.head.isalpha()]
    # A word may have a closing mark of GML inside it.
    spelt = (re.sub(".⌋", "", text[row.head_from : row.head_to]) for row in plain)
    check(f"{name}: offsets lead to the heads", list(spelt) == [row.head for row in plain])


install()
warnings.simplefilter("ignore")
chance = random.Random(1)
odd = "".join("So " + " ".join(chance.choices(ODD_WORDS, k=chance.randint(1, 25))) + "\n" for _ in range(1500))
with tempfile.TemporaryDirectory() as scratch:
    check_floors(Path(scratch))
    for title, lines_of_text in (("Wikipedia", sentences("ws213")), ("odd text", odd)):
        check_formats(title, lines_of_text)
        check_facts(title, lines_of_text, Path(scratch))
finish("semantics")
