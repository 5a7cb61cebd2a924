#!/usr/bin/env python3
"""Runs `cuteforce compare` with the real CoreNLP, beside the reference scorer: compare.py SHARED

Needs the jar of `mvn -Pcorenlp package`.
"""
import json
import re
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from checks import at_least, check, cuteforce, finish, run

SHARED = Path(sys.argv[1])
GOLD = sorted((SHARED / "data/masc/dev").glob("*.mrg"))[:12]
SCORER = [sys.executable, "-B", SHARED / "tools/score_penn.py"]
PARSERS = ("hpsg", "overlay", "corenlp")
# A sound adapter scores in the eighties here. Wrong tokens or tags would fall far below.
CORENLP_FLOOR = 80
CORENLP_LAS_FLOOR = 70
EWT = SHARED / "data/ewt/dev.conllu.gz"
TOP = 3


def check_page(gold: Path, parsers: tuple[str, ...], score: str) -> str:
    """Checks that the HTML report plots and draws each parser, and returns it."""
    options = ["--warm-up=0", "--format=html", "--limit=100", f"--top={TOP}"]
    page = cuteforce("compare", gold, *options, *(f"--parser={p}" for p in parsers))
    for plot in re.findall(r'<svg class="plot.*?</svg>', page) or [""]:
        names = tuple(re.findall(r'<text class="name"[^>]*>([^<]*)', plot))
        check("the plot has each parser", names == parsers, names)
    figures = re.findall(r"<figcaption>(.*?)</figcaption>\n(<svg.*</svg>)", page)
    captions = [re.sub(r"<.*?>| \d+", "", caption) for caption, _ in figures]
    wanted = ["gold", *(f"{parser} {score}" for parser in parsers)] * TOP
    check("each sentence has each parser's tree and score", captions == wanted, captions[:4])
    last = [ElementTree.fromstring(svg) for _, svg in figures[len(parsers) :: len(parsers) + 1]]
    marked = sum(len(svg.findall(".//*[@class='marked']")) for svg in last)
    at_least(f"marks in the trees of {parsers[-1]}", marked, 1)
    return page


with tempfile.TemporaryDirectory() as folder:
    xmi, trees = Path(folder, "all.xmi"), Path(folder, "trees")
    options = ["--warm-up=0", "--format=json", f"--xmi={xmi}", *(f"--parser={p}" for p in PARSERS)]
    report = json.loads(cuteforce("compare", *GOLD, *options))
    sofas = ElementTree.parse(xmi).findall("{http:///uima/cas.ecore}Sofa")
    texts = {sofa.get("sofaID"): sofa.get("sofaString", "") for sofa in sofas}
    check("a view for each parser", set(texts) == {"_InitialView", "gold", *PARSERS}, list(texts))
    f1 = {parser["name"]: parser["gold"]["brackets"]["value"] for parser in report["parsers"]}
    at_least(f"CoreNLP's F1 on {report['sentences']} sentences", f1["corenlp"], CORENLP_FLOOR)
    heads = [pair["agreement"].get("heads") for pair in report["pairs"]]
    check("each pair has a head agreement", len(heads) == 3 and all(heads), heads)
    for parser in ("hpsg", "overlay"):
        command = ["parse", "--lines", "--format=penn", f"--parser={parser}"]
        trees.write_text(cuteforce(*command, text=texts["_InitialView"]), encoding="utf-8")
        reference = json.loads(run(*SCORER, "score", trees, *GOLD))["f1"]
        check(f"the scorer agrees on {parser}", reference == f1[parser], f"{reference}, {f1[parser]}")

check_page(GOLD[0], PARSERS, "F1")
report_page = check_page(EWT, ("ud", "corenlp-ud"), "LAS")
row = re.search(r"</i>corenlp-ud</td>(.*?)</tr>", report_page)
_, las, lemmas = map(float, re.findall(r"<td>([\d.]+) <small>", row[1] if row else ""))
at_least("CoreNLP's LAS", las, CORENLP_LAS_FLOOR)
at_least("CoreNLP's lemmas", lemmas, 90)
finish("compare")
