"""The measurements of figures.toml. Each takes a corpus and options, and gives figures by name.

They use the reference scorers where there are any, and run once for all tests.
"""

import gzip
import json
import lzma
import random
import re
import sysconfig
import tempfile
from functools import cache, partial
from pathlib import Path

from commands import (
    DATA,
    ERG,
    LONG,
    SHARED,
    cuteforce,
    heap,
    invoke,
    lines,
    parsed,
    python,
    reference,
)
from delphin.codecs import mrsjson
from soundness import faults


@cache
def scored(form, corpus, *options):
    output = parsed(corpus, form, *options).stdout
    return json.loads(reference("score", corpus, "/dev/stdin", text=output))


trees, penn, dependencies = (partial(scored, form) for form in ("udx", "penn", "ud"))
facts, triples, names = (partial(scored, form) for form in ("facts", "triples", "entities"))


@cache
def confident(corpus):
    """The errors among the rows that the scorer judges: of all, and of the more confident half."""
    header, *rows = lines(parsed(corpus, "facts").stdout)
    column = header.split("\t").index("confidence")
    numbered = [row for row in rows if row.split("\t")[2].startswith("ARG")]
    numbered.sort(key=lambda row: -float(row.split("\t")[column]))
    half = "\n".join([header, *numbered[: len(numbered) // 2]])
    best = json.loads(reference("score", corpus, "/dev/stdin", text=half))
    return {"all": 100 - facts(corpus)["precision"], "half": 100 - best["precision"]}


@cache
def evaluate(corpus, *options):
    return json.loads(cuteforce("eval", *options, DATA / corpus))


@cache
def chains(corpus, *options):
    scorer = SHARED / "tools/score_coreference.py"
    with tempfile.TemporaryDirectory() as folder:
        python(scorer, "texts", DATA / corpus, folder)
        table = cuteforce("parse", "--format", "entities", *options, *Path(folder).glob("*.txt"))
    return json.loads(python(scorer, "score", "/dev/stdin", DATA / corpus, text=table))


@cache
def meanings(corpus, *options):
    output = parsed(corpus, "mrs", *options).stdout
    scorer = SHARED / "tools/score_mrs.py"
    return json.loads(python(scorer, "/dev/stdin", DATA / corpus, text=output))


@cache
def sample_of(corpus):
    """Draws as many sentences from the start of each file of prose."""
    chance, sample = random.Random(1), []
    for file in sorted((DATA / corpus).glob("*.txt.xz")):
        with lzma.open(file, "rt", encoding="utf-8") as text:
            found = re.split(r"\n|(?<=[a-z][.?!]) (?=[A-Z])", text.read(400_000))[:-1]
        sample += chance.sample([sentence for sentence in found if sentence.strip()], 220)
    return sample


@cache
def valid(corpus, *options):
    """The share of sentences in which UD's validator finds no error at its highest level."""
    sample = sample_of(corpus)
    conllu = cuteforce("parse", "--lines", "--format", "ud", *options, text="\n".join(sample))
    validator = Path(sysconfig.get_path("scripts"), "udvalidate")
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        print(conllu, end="", file=file, flush=True)
        options = ("--lang", "en", "--level", "5", "--max-err", "0")
        report = invoke(validator, *options, file.name, statuses=(0, 1)).stderr
    assert re.search(r"\*\*\* (PASSED|FAILED) \*\*\*", report), report
    faulty = set(re.findall(r"Sent (\S+?)\]: \[L\d (?!W)", report, re.IGNORECASE))
    assert bool(faulty) == ("FAILED" in report), report
    return {"percent": round(100 - 100 * len(faulty) / len(sample), 2)}


def sound(corpus):
    """The share of faultless MRSs."""
    sample = sample_of(corpus)
    output = cuteforce("parse", "--lines", "--format", "mrs-json", text="\n".join(sample) + "\n")
    faulty = sum(not row or bool(faults(mrsjson.decode(row))) for row in lines(output))
    return {"percent": round(100 - 100 * faulty / len(sample), 2)}


def fragments(corpus):
    rows = lines(parsed(corpus, "udx").stdout)
    return {"percent": 100 * sum(not row.startswith("(root_") for row in rows) / len(rows)}


@cache
def unified(corpus, *options):
    env = heap("2g") | LONG
    return json.loads(cuteforce("eval", "--grammar", ERG, *options, DATA / corpus, env=env))


@cache
def rebuilt(corpus, *profiles):
    gold = [DATA / corpus / name for name in profiles]
    report = cuteforce("check", "--grammar", ERG, *gold, statuses=(0, 1), env=heap("2g"))
    return json.loads(lines(report)[-1])


def row(tables, name):
    """Returns the numbers in the first row of a Markdown table that has this name."""
    cells = re.search(rf"(?m)^\| {re.escape(name)} +(\|.*)", tables)[1]
    return [float(cell.replace(",", "")) for cell in re.findall(r"\| +([\d.,]+)", cells)]


@cache
def searches(corpus):
    tables = cuteforce("eval", "--searches", DATA / corpus, env=LONG)
    precision = row(tables, "Precision, while it is a candidate")
    f1, exact = row(tables, "Bracket F1"), row(tables, "Exact matches")
    return {
        "failures_removed": row(tables, "Failures removed, %")[-1],
        "precision": precision[-1],
        "f1": f1[-1],
        "gains": [figures[-1] - figures[0] for figures in (precision, f1, exact)],
    }


def overlay(corpus, *options):
    options = ("--parser", "overlay", "--stats", *options)
    stats = json.loads(lines(parsed(corpus, "penn", *options).stderr)[-1])
    # The scorer knows pieces by the label FRAGMENTS. Our FRAG may also be a full parse.
    coverage = round(100 * stats["full_parses"] / stats["sentences"], 2)
    return penn(corpus, *options) | {"coverage": coverage, "tasks": stats["tasks"]}


def preferences(corpus):
    return {"gain": overlay(corpus)["f1"] - overlay(corpus, "--no-preferences")["f1"]}


@cache
def tuned(corpus):
    blind, best = (overlay(corpus, "--strategy", name) for name in ("depth-first", "tuned"))
    tables = cuteforce("eval", "--strategies", DATA / corpus)
    short, blind_short = row(tables, "tuned"), row(tables, "depth-first")
    return {
        "f1": best["f1"],
        "tasks": 100 * best["tasks"] / blind["tasks"],
        "short_f1": short[-2],
        "short_tasks": short[1],
        "gains": [best["f1"] - blind["f1"], short[-2] - blind_short[-2]],
    }


def spans(rows):
    """Reads chunks from rows of CoNLL-2000, as conlleval does."""
    found, kind, start = set(), "", 0
    for index, text in enumerate([*rows, ""]):
        tag = text.split()[2] if text.strip() else "O"
        if tag != "I-" + kind:
            if kind:
                found.add((kind, start, index))
            kind, start = tag[2:], index
    return found


@cache
def chunks(corpus):
    """The figure is for the file's own tokens and tags, which CoNLL-U can bring."""
    text = gzip.decompress((DATA / corpus).read_bytes()).decode()
    conllu = ""
    for sentence in text.strip().split("\n\n"):
        for number, (word, tag, _) in enumerate(map(str.split, lines(sentence)), 1):
            conllu += f"{number}\t{word}\t_\t_\t{tag}" + "\t_" * 5 + "\n"
        conllu += "\n"
    output = cuteforce("parse", "--input", "conllu", "--format", "conll2000", text=conllu)
    gold, system = spans(lines(text)), spans(lines(output))
    return {"f1": round(200 * len(gold & system) / (len(gold) + len(system)), 2)}
