"""Holds the facts and the lemmas to cases, to a dictionary, and to the tools that read tables."""

import csv
import json
import lzma
import re
from collections import Counter, defaultdict
from pathlib import Path

import duckdb
import measures
import pandas
import pytest
from commands import COMMAND, DATA, ROOT, SHARED, cuteforce, heap, invoke, lines, python

PROPBANK, CARB = "propbank/dev.jsonl.gz", "carb/dev.tsv"
WORDNET = Path("/usr/share/wordnet")
INFLECTIONS = {"noun": "NNS", "verb": "VBD VBN VBG VBZ", "adj": "JJR JJS", "adv": "RBR RBS"}


@pytest.mark.parametrize(
    ("group", "least"), [("facts", 47), ("lemma", 65), ("syntax", 16), ("referent", 4)]
)
def test_the_cases_come_out_as_given(group, least):
    cases = lines((SHARED / "inputs/english.jsonl").read_text())
    Path("cases").write_text("\n".join(c for c in cases if json.loads(c)["kind"].startswith(group)))
    report = python(SHARED / "tools/score_cases.py", COMMAND, "cases")
    assert int(json.loads(lines(report)[-1])[group].split()[0]) >= least, report


@pytest.mark.parametrize(
    ("corpus", "measure"),
    [
        pytest.param(PROPBANK, measures.facts, marks=pytest.mark.xdist_group(PROPBANK)),
        pytest.param(CARB, measures.triples, marks=pytest.mark.xdist_group(CARB)),
    ],
)
def test_eval_scores_as_the_reference_does(corpus, measure):
    assert measures.evaluate(corpus) == measure(corpus)


@pytest.mark.xdist_group(PROPBANK)
def test_the_more_confident_half_has_at_most_half_the_errors():
    errors = measures.confident(PROPBANK)
    assert errors["half"] <= errors["all"] / 2


def sentences_with(forms):
    """Returns up to three short sentences of the prose for each form that it has ten times."""
    counts, found = Counter(), defaultdict(list)
    for file in sorted((DATA / "prose").glob("*.txt.xz")):
        for sentence in re.split(r"\n|(?<=[.?!]) ", lzma.decompress(file.read_bytes()).decode()):
            words = sentence.replace(",", "").rstrip(".?!").split()
            for form in forms.intersection(words):
                counts[form] += words.count(form)
                if len(found[form]) < 3 and 5 <= len(words) <= 30:
                    found[form].append(sentence)
    return {form: found[form] for form, count in counts.items() if count >= 10}


def test_wordnets_common_irregular_forms_get_their_lemmas():
    lemmas = defaultdict(set)
    for part, tags in INFLECTIONS.items():
        for form, *bases in map(str.split, lines((WORDNET / f"{part}.exc").read_text())):
            for tag in tags.split():
                lemmas[form, tag].update(bases)
    common = sentences_with({form for form, _ in lemmas})
    text = "\n".join(sorted({sentence for some in common.values() for sentence in some}))
    tagged, wrong = set(), {}
    for row in lines(cuteforce("parse", "--lines", "--format", "ud", text=text)):
        _, form, lemma, _, tag, *_ = row.split("\t") if row[:1].isdigit() else [""] * 5
        if form in common and (form, tag) in lemmas:
            tagged.add(form)
            wrong |= {} if lemma in lemmas[form, tag] else {form: lemma}
    print(f"{len(tagged) - len(wrong)} of {len(tagged)} forms")
    assert len(tagged) > 700
    assert len(wrong) <= len(tagged) / 100, wrong


def test_the_manuals_calls_read_a_table_whose_first_quote_comes_late():
    text = "Dogs bark loudly.\n" * 25_000 + 'Kim sold the "red" car, not NA.\n'
    Path("facts.tsv").write_text(cuteforce("parse", "--lines", "--format", "facts", text=text))
    with Path("facts.tsv").open(newline="") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    page = (ROOT / "docs/facts.md").read_text()
    (query,) = re.findall(r"(?s)```sql\n(.*?)```", page)
    (call,) = re.findall(r"(?s)```python\n(pandas.*?)```", page)

    stated = [row for row in rows if row["holds"] == "yes" and not row["source"]]
    found = duckdb.sql(query.replace("SELECT predicate, role, head", "SELECT sentence")).fetchall()
    assert [sentence for (sentence,) in found] == [row["sentence"] for row in stated]
    assert '"red"' in stated[-1]["sentence"]
    assert list(eval(call, {"pandas": pandas})["phrase"]) == [row["phrase"] for row in rows]


@pytest.mark.parametrize("form", ["facts", "triples"])
def test_sentences_of_long_lists_fit_a_small_heap_and_cost_no_other_sentence(form):
    subjects = " and ".join(f"Kim{number}" for number in range(300))
    lists = f"{subjects} {' and '.join(['sang', 'danced', 'left'] * 100)}.\n"
    text = "Dogs bark.\n" + lists * 40 + "Cats sleep.\n"
    done = invoke(COMMAND, "parse", "--lines", "--format", form, text=text, env=heap("192m"))
    assert "Dogs" in lines(done.stdout)[1]
    assert "Cats" in lines(done.stdout)[-1]
    if form == "facts":
        assert "sentence 2 has more than 1,000 rows" in done.stderr
