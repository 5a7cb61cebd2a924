#!/usr/bin/env python3
"""Holds the splitter, the tokenizer and the readers of markup to their floors: text.py SHARED"""
import gzip
import html
import json
import random
import re
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from checks import ROOT, at_least, check, cuteforce, finish, run

SHARED = Path(sys.argv[1])
GOLD = SHARED / "data/ewt/test.conllu.gz"
HTML_MARKS = ["<b>{}</b>", "<em>{}</em>", '<a href="/a.b?c=1&amp;d">{}</a>', "{}<!-- No. -->", "\n  <span>{}</span>"]
MARKDOWN_MARKS = ["**{}**", "*{}*", "_{}_", '[{}](https://example.org/a.b "A. B")']


def check_cases(folder: Path) -> None:
    lines = (SHARED / "inputs/text.jsonl").read_bytes().splitlines()
    cases = folder / "cases.jsonl"
    for tagged, name in ((False, "every case without tags"), (True, "eight in ten of the cases with tags")):
        cases.write_bytes(b"\n".join(line for line in lines if ("tags" in json.loads(line)) == tagged))
        report = run(sys.executable, SHARED / "tools/score_text.py", ROOT / "cuteforce", cases).splitlines()
        figures = json.loads(report[-1])
        check(name, figures["right"] >= (0.8 if tagged else 1) * figures["cases"] > 0, "\n".join(report))


def paragraphs() -> list[str]:
    found: list[list[str]] = []
    for line in gzip.decompress(GOLD.read_bytes()).decode().split("\n"):
        if line.startswith(("# newpar", "# newdoc")):
            found.append([])
        elif line.startswith("# text = "):
            found[-1].append(line.removeprefix("# text = "))
    return [" ".join(sentences) for sentences in found if sentences]


def marked(paragraph: str, escape: Callable[[str], str], marks: list[str], draw: random.Random) -> str:
    """Escapes each word, and puts marks around one in five."""

    def mark(word: str) -> str:
        parts = re.fullmatch(r"([A-Za-z]+)([.,?]?)", word)
        return draw.choice(marks).format(parts[1]) + parts[2] if parts and draw.random() < 0.2 else escape(word)

    return " ".join(mark(word) for word in paragraph.split(" "))


def check_same_trees(folder: Path) -> None:
    def entities(word: str) -> str:
        return html.escape(word).encode("ascii", "xmlcharrefreplace").decode()

    def backslashes(word: str) -> str:
        return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", word)

    def trees(name: str, text: str) -> list[str]:
        (folder / name).write_text(text, encoding="utf-8")
        return cuteforce("parse", "--format", "penn", folder / name).splitlines()

    plain, draw = paragraphs(), random.Random(1)
    expected = trees("plain.txt", "\n\n".join(plain))
    documents = {
        "page.html": "".join(f"<p>{marked(text, entities, HTML_MARKS, draw)}</p>" for text in plain),
        "notes.md": "\n\n".join(marked(text, backslashes, MARKDOWN_MARKS, draw) for text in plain),
    }
    for name, document in documents.items():
        found = set(trees(name, document))
        share = 100 * sum(tree in found for tree in expected) / len(expected)
        at_least(f"{name}: sentences with the tree of their plain text, in percent", round(share, 2), 99)


scores = json.loads(cuteforce("eval", GOLD))
at_least("sentence F1", scores["sentence_f1"], 87)
at_least("token F1", scores["token_f1"], 99.3)
with tempfile.TemporaryDirectory() as scratch:
    check_cases(Path(scratch))
    check_same_trees(Path(scratch))
finish("text")
