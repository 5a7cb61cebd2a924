"""Runs `cuteforce compare` with the real CoreNLP. Needs the jar of `mvn -Pcorenlp package`."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

from commands import DATA, SHARED, cuteforce, python

GOLD = sorted((DATA / "masc/dev").glob("*.mrg"))[:12]
PARSERS = ["hpsg", "overlay", "corenlp"]
TOP = 3


def compare(parsers, *arguments):
    return cuteforce("compare", "--warm-up=0", *(f"--parser={p}" for p in parsers), *arguments)


def test_each_parser_has_a_view_and_the_score_of_the_reference():
    report = json.loads(compare(PARSERS, "--format=json", "--xmi=all.xmi", *GOLD))
    sofas = ElementTree.parse("all.xmi").findall("{http:///uima/cas.ecore}Sofa")
    texts = {sofa.get("sofaID"): sofa.get("sofaString", "") for sofa in sofas}
    assert set(texts) == {"_InitialView", "gold", *PARSERS}
    f1 = {parser["name"]: parser["gold"]["brackets"]["value"] for parser in report["parsers"]}
    # A sound adapter scores in the eighties here. Wrong tokens or tags would fall far below.
    assert f1["corenlp"] >= 80
    assert [bool(pair["agreement"].get("heads")) for pair in report["pairs"]] == [True] * 3
    for parser in "hpsg", "overlay":
        command = ["parse", "--lines", "--format=penn", f"--parser={parser}"]
        Path("trees").write_text(cuteforce(*command, text=texts["_InitialView"]))
        scores = json.loads(python(SHARED / "tools/score_penn.py", "score", "trees", *GOLD))
        assert scores["f1"] == f1[parser]


def assert_drawn(gold, parsers, score):
    """Asserts that the HTML report plots and draws each parser, and returns it."""
    page = compare(parsers, "--format=html", "--limit=100", f"--top={TOP}", gold)
    for plot in re.findall(r'<svg class="plot.*?</svg>', page) or [""]:
        assert re.findall(r'<text class="name"[^>]*>([^<]*)', plot) == parsers
    figures = re.findall(r"<figcaption>(.*?)</figcaption>\n(<svg.*</svg>)", page)
    captions = [re.sub(r"<.*?>| \d+", "", caption) for caption, _ in figures]
    assert captions == ["gold", *(f"{parser} {score}" for parser in parsers)] * TOP
    last = [ElementTree.fromstring(svg) for _, svg in figures[len(parsers) :: len(parsers) + 1]]
    assert any(svg.findall(".//*[@class='marked']") for svg in last)
    return page


def test_the_report_draws_each_parsers_trees():
    assert_drawn(GOLD[0], PARSERS, "F1")


def test_the_report_draws_and_scores_dependencies():
    page = assert_drawn(DATA / "ewt/dev.conllu.gz", ["ud", "corenlp-ud"], "LAS")
    row = re.search(r"</i>corenlp-ud</td>(.*?)</tr>", page)[1]
    _, las, lemmas = map(float, re.findall(r">([\d.]+) <small>", row))
    assert las >= 70
    assert lemmas >= 90
