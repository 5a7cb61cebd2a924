#!/usr/bin/env python3
"""Guards the accuracy of the large model, and tries it with every search and front end: large.py SHARED"""
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from checks import ROOT, at_least, check, cuteforce, finish, invoke, run

SHARED = Path(sys.argv[1])
LARGE = ["--model", "large"]
SAMPLE = ROOT / "src-test-resources/sample.txt"


def tool(name: str, *arguments: object) -> str:
    return run(sys.executable, SHARED / "tools" / name, *arguments)


def check_floors(output: Path) -> None:
    news = json.loads(cuteforce("eval", *LARGE, SHARED / "data/redwoods/test/wsj21"))
    for measure, floor in {"f1": 90.5, "supertag_accuracy": 96.6, "edm_f1": 94}.items():
        at_least(f"{measure} on wsj21", news[measure], floor)
    for name, scorer, gold, form, measure, floor in (
        ("F1 on ws213", "score.py", "redwoods/test/ws213", "udx", "f1", 85.8),
        ("LAS on EWT", "score_ud.py", "ewt/test.conllu.gz", "ud", "las", 89),
    ):
        sentences = tool(scorer, "sentences", SHARED / "data" / gold)
        output.write_text(cuteforce("parse", "--lines", "--format", form, *LARGE, text=sentences), encoding="utf-8")
        at_least(name, json.loads(tool(scorer, "score", output, SHARED / "data" / gold))[measure], floor)


def check_front_ends(folder: Path) -> None:
    usual = cuteforce("parse", "--format", "penn", *LARGE, SAMPLE)
    (folder / "in").mkdir()
    (folder / "in/a.txt").write_bytes(SAMPLE.read_bytes())
    invoke("batch", *LARGE, folder / "in", folder / "xmi")
    check("the annotators run", (folder / "xmi/a.txt.xmi").stat().st_size > 0)
    options = ["--backtrack", "optimistic", "--grammar", SHARED / "data/erg"]
    check("it backtracks under unification", cuteforce("parse", "--format", "mrs", *options, *LARGE, SAMPLE).count("TOP") > 5)
    missing = invoke("parse", *LARGE, "--encoder", folder, SAMPLE, statuses=(1,))
    check("a folder without the encoder is named", f"put them in {folder}" in missing.stderr)
    check("each sentence has a tree", usual.count("\n") == 10)


def check_limits() -> None:
    sentence = "The жук sleeps, and " * 399 + "it wakes up."
    longest = [sentence * 2, "ж" * 1_000_000, "", ("The " + "ж" * 2000 + " sleeps, and ") * 100, "(" * 5000 + "ж"]
    for name, lines, options in (
        ("the longest lines", longest, []),
        ("the widest search", [sentence], ["--beam", "1024", "--nbest", "1024"]),
        ("unification", ['"' * 990 + "жук" + '"' * 990, sentence], ["--grammar", SHARED / "data/erg"]),
    ):
        text = "\n".join(lines) + "\n"
        done = subprocess.run(
            [ROOT / "cuteforce", "parse", "--lines", "--threads", "2", "--format", "ud", *LARGE, *options],
            input=text,
            env={**os.environ, "JAVA_OPTS": "-Xmx768m"},
            capture_output=True,
            encoding="utf-8",
            timeout=600,
        )
        forms = "".join(row.split("\t")[1] for row in done.stdout.splitlines() if "\t" in row)
        whole = done.returncode == 0 and forms.count("ж") == text.count("ж")
        check(f"nothing is lost in 768 MB: {name}", whole, "" if whole else done.stderr[-300:])


def check_stopping(folder: Path) -> None:
    text = folder / "long.txt"
    text.write_text(SAMPLE.read_text(encoding="utf-8") * 1000, encoding="utf-8")
    with subprocess.Popen([ROOT / "cuteforce", "parse", *LARGE, text], stdout=subprocess.PIPE, cwd=folder) as parser:
        assert parser.stdout
        parser.stdout.readline()
        parser.terminate()
        parser.communicate()
    clean = parser.returncode == 143 and not list(folder.glob("hs_err*"))
    check("a run that is stopped does not crash", clean, parser.returncode)


with tempfile.TemporaryDirectory() as scratch:
    check_stopping(Path(scratch))
    check_floors(Path(scratch, "output"))
    check_front_ends(Path(scratch))
check_limits()
finish("large")
