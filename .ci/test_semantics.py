"""Reads each format of the semantics as its users do. Its figures are in figures.toml."""

import gzip
import random
import re
from pathlib import Path

import duckdb
import pandas
import pytest
from commands import DATA, cuteforce, lines, sentences
from delphin import dmrs, eds, mrs, tsdb
from delphin.codecs import eds as native_eds
from delphin.codecs import mrsjson, simpledmrs, simplemrs
from soundness import faults

ODD_WORDS = (
    "the dogs bark and not that who to of was very 's ( ) , . ? \" ' = =SUM(A1) + -1 @x a_n_b _x_ "
    "x_rel <1:2> [ ] { } a|b a\\b /x; a:b é 😀 \u200b zorbs zorbing zorbly 3.5 1990s ⌊/ /⌋"
)


@pytest.fixture(params=["Wikipedia", "odd text"])
def text(request):
    if request.param == "Wikipedia":
        return sentences("redwoods/test/ws213")
    chance, words = random.Random(1), ODD_WORDS.split(" ")
    drawn = (chance.choices(words, k=chance.randint(1, 25)) for _ in range(1500))
    return "".join("So " + " ".join(sentence) + "\n" for sentence in drawn)


@pytest.mark.filterwarnings("ignore::delphin.exceptions.PyDelphinWarning")
def test_pydelphin_reads_one_meaning_in_every_format(text):
    def read(form, codec):
        printed = cuteforce("parse", "--lines", "--format", form, text=text)
        return [codec.decode(line) for line in lines(printed)]

    def links(graph):
        return {(link.start, link.end, link.role, link.post) for link in graph.links}

    meanings = read("mrs", simplemrs)
    assert len(meanings) == text.count("\n")
    assert sum(map(mrs.is_well_formed, meanings)) >= 0.995 * len(meanings)
    assert not any(map(faults, meanings))
    sizes = [len(eds.from_mrs(meaning).nodes) for meaning in meanings]
    assert [len(meaning.rels) for meaning in read("mrs-json", mrsjson)] == sizes
    assert [len(graph.nodes) for graph in read("eds", native_eds)] == sizes
    pairs = zip(read("dmrs", simpledmrs), map(dmrs.from_mrs, meanings), strict=True)
    assert sum(links(ours) == links(theirs) for ours, theirs in pairs) >= 0.995 * len(meanings)


def test_no_gold_mrs_is_found_faulty():
    with gzip.open(DATA / "redwoods/dev/ws212/result.gz", "rt", encoding="utf-8") as rows:
        gold = [simplemrs.decode(tsdb.split(row)[13]) for row in rows]
    assert gold and not any(map(faults, gold))


@pytest.mark.parametrize(
    ("fault", "relation"),
    [
        ("free instance", "_sleep_v_1 LBL: h3 ARG0: e4 ARG1: x5"),
        ("quantified event", "udef_q LBL: h3 ARG0: e2 RSTR: h4 BODY: h5"),
        ("wrong sort", "_sleep_v_1 LBL: h3 ARG0: e4 ARG1: e2"),
    ],
)
def test_each_kind_of_fault_is_found(fault, relation):
    meaning = f"[ TOP: h0 RELS: < [ _rain_v_1 LBL: h1 ARG0: e2 ] [ {relation} ] > ]"
    assert fault in faults(simplemrs.decode(meaning))


def test_pandas_and_duckdb_read_each_fact_and_no_formula(text):
    table = cuteforce("parse", "--format", "facts", text=text)
    Path("facts.tsv").write_text(table)
    rows = pandas.read_csv("facts.tsv", sep="\t", keep_default_na=False)
    assert len(rows) == len(duckdb.read_csv("facts.tsv").fetchall()) == len(lines(table)) - 1
    assert rows.negated.dtype == bool
    cells = [cell for row in rows.itertuples() for cell in row if isinstance(cell, str)]
    assert [cell for cell in cells if re.match(r"[=+@]|-.", cell)] == []
    for row in rows.itertuples():
        if row.head.isalpha():
            # A word may have a closing mark of GML inside it, or be a whole element of GML.
            spanned = re.sub(".⌋", "", text[row.head_from : row.head_to])
            assert re.sub("⌊.|¦.*", "", spanned) == row.head
