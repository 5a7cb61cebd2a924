#!/usr/bin/env python3
"""Runs PyDelphin's clients and commands on `ace`, `process` and `serve`: ace.py SHARED"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from checks import ROOT, at_least, check, cuteforce, finish, invoke, run
from tools import PYDELPHIN, install, serving

SHARED = Path(sys.argv[1]).resolve()
ERG = SHARED / "data/erg"
GOLD = SHARED / "data/redwoods/train/mrs"
AWKWARD = [
    '😀 said: "It\'s 50\\50; (really)".',
    "of of the",
    "a\rb\x00c ; d",
    "SKIP: [ me ]",
    "...",
]
TEXTS = ["Abrams didn't see the café in New York.", *AWKWARD]


def delphin(*arguments: object) -> str:
    return run(sys.executable, "-m", "delphin.main", *arguments)


def check_parser(link: Path, image: Path) -> None:
    from delphin import ace
    from delphin.codecs import simplemrs

    lines = "".join(text.replace("\r", " ").replace("\0", " ") + "\n" for text in TEXTS[:3])
    printed = [
        simplemrs.decode(m)
        for m in cuteforce("parse", "--lines", "--format", "mrs", text=lines).splitlines()
    ]
    for tsdb in True, False:
        name = f"ACEParser, {'tsdb' if tsdb else 'plain'}"
        options = ["-n", "2", "--rooted-derivations", "--timeout", "60", "--disable-generalization"]
        with tempfile.TemporaryFile("w+") as err:
            with ace.ACEParser(image, options, link, tsdbinfo=tsdb, stderr=err) as parser:
                answers = [parser.interact(text) for text in TEXTS]
            err.seek(0)
            check(f"{name}: says once that it predicts", err.read().count("predicted") == 1)
        best = [answer.result(0) for answer in answers]
        check(f"{name}: gives what parse prints", [r.mrs() for r in best[:3]] == printed)
        check(f"{name}: gives two results", len(answers[0].results()) == 2)
        check(f"{name}: each has a derivation", all(r.derivation().terminals() for r in best))
        if tsdb:
            check(f"{name}: trees and tokens fit the derivation", all(map(fits, answers)))
    with ace.ACEParser(ERG, ["-r", "root_frag"], link, stderr=subprocess.DEVNULL) as parser:
        found = [parser.interact(text)["readings"] for text in ("The old dog", "They slept.")]
        check("-r chooses the root conditions", found == [1, 0], found)


def fits(answer: Any) -> bool:
    """Whether the labels have the derivation's shape, and its tokens are the internal ones."""
    result = answer.result(0)
    top = result.derivation()
    top = top.daughters[0] if top.is_root() and top.id is None else top

    def shape(node: Any) -> list[Any]:
        return [shape(daughter) for daughter in getattr(node, "daughters", [])]

    def labelled(tree: list[Any]) -> list[Any]:
        return [labelled(child) for child in tree[1:]]

    starts = [
        (token.id, int(re.findall(r'\+FROM \\"(\d+)', token.tfs)[-1]))
        for leaf in top.terminals()
        for token in leaf.tokens
    ]
    internal = [(token.id, token.lnk.data[0]) for token in answer.tokens("internal").tokens]
    return shape(top) == labelled(result.tree()) and starts == internal


def check_profiles(work: Path, link: Path, image: Path) -> None:
    for name, grammar in ("validated", ERG / "ace/config.tdl"), ("predicted", image):
        theirs, ours = work / f"{name}-theirs", work / f"{name}-ours"
        delphin("mkprof", "-q", "--source", GOLD, theirs)
        delphin("process", "-q", "-g", grammar, "--executable", link, "--options=-1", theirs)
        invoke("process", GOLD, ours, *(["--grammar", ERG] if name == "validated" else []))
        score = float(delphin("edm", GOLD, theirs).split()[-1])
        at_least(f"{name}: delphin edm after delphin process", round(100 * score, 1), 85)
        rows = delphin("compare", ours, theirs).splitlines()
        same = [row for row in rows if row.endswith("<0,1,0>")]
        check(f"{name}: delphin compare finds both runs equal", len(same) == len(rows) >= 100)
        graphs = json.loads(delphin("convert", "--to", "eds-json", ours))
        check(f"{name}: delphin convert reads every result", len(graphs) == len(rows))
    # News has sentences that the grammar rejects, and fragments.
    news = work / "news"
    delphin(
        "mkprof",
        "-q",
        "--source",
        SHARED / "data/redwoods/dev/wsj20",
        "--where",
        "i-id < 22004000",
        news,
    )
    invoke("process", news, work / "parsed", "--grammar", ERG)
    readings = delphin("select", "readings", work / "parsed").split()
    graphs = json.loads(delphin("convert", "--to", "mrs-json", work / "parsed"))
    check(
        "readings count the validated trees", "0" in readings and readings.count("1") == len(graphs)
    )
    plain = work / "plain.txt"
    plain.write_text(run(link, "-g", image, text="It rained.\nDogs bark.\n"), encoding="utf-8")
    graphs = json.loads(delphin("convert", "--from", "ace", "--to", "mrs-json", plain))
    check("delphin convert reads the plain protocol", len(graphs) == 2)


def check_web_client() -> None:
    from delphin.codecs import simpledmrs, simplemrs
    from delphin.web import client

    views = ["derivation", "mrs", "eds", "dmrs", "tokens"]
    with serving() as (url, _):
        for text in TEXTS:
            rich = client.parse(text, url, dict.fromkeys(views, "json"))
            flat = client.parse(
                text,
                url,
                dict(zip(views, ["udx", "simple", "native", "simple", "yy"], strict=True)),
            )
            one, other = rich.result(0), flat.result(0)
            same = {
                "derivation": one.derivation().to_udx() == other.derivation().to_udx(),
                "mrs": simplemrs.decode(simplemrs.encode(one.mrs())) == other.mrs(),
                "eds": sorted(one.eds().edges) == sorted(other.eds().edges),
                "dmrs": one.dmrs().links == simpledmrs.decode(other["dmrs"]).links,
                "tokens": [t.lnk for t in rich.tokens("initial").tokens]
                == [t.lnk for t in flat.tokens("initial").tokens],
                "offsets": all(text[slice(*t.lnk.data)] == t.form for t in rich.tokens().tokens),
            }
            wrong = [view for view in same if not same[view]]
            check(f"the web client reads both notations of {text!r}", not wrong, wrong or "")
        bare = client.parse(TEXTS[0], url, {"mrs": "json", "properties": "null", "results": 3})
        properties = [any(result.mrs().variables.values()) for result in bare.results()]
        check("it gets three results without properties", properties == [False] * 3)
    with serving("--grammar", ERG) as (url, _):
        good, bad = client.parse_from_iterable(["It rained.", "of of the"], url, {"mrs": "json"})
        check(
            "with a grammar it gets what is validated",
            good.result(0)["validated"] and not bad.results(),
        )


with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    install(work / "python", PYDELPHIN)
    os.environ["PYTHONPATH"] = str(work / "python")
    (work / "ace").symlink_to(ROOT / "cuteforce")
    (work / "erg.dat").write_bytes(bytes(100))
    check_parser(work / "ace", work / "erg.dat")
    check_profiles(work, work / "ace", work / "erg.dat")
    check_web_client()
finish("ace")
