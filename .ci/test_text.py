"""Holds the splitter, the tokenizer and the readers of markup to cases and to real text."""

import gzip
import html
import json
import random
import re
from pathlib import Path

import pytest
from commands import COMMAND, DATA, EWT, SHARED, cuteforce, lines, python

HTML = ["<b>{}</b>", "<em>{}</em>", '<a href="/a.b?c=1&amp;d">{}</a>', "{}<!-- No. -->"]
HTML += ["\n  <span>{}</span>"]
MARKDOWN = ["**{}**", "*{}*", "_{}_", '[{}](https://example.org/a.b "A. B")']


@pytest.mark.parametrize(("tagged", "share"), [(False, 1), (True, 0.8)])
def test_the_cases_are_split_and_tagged_as_given(tagged, share):
    cases = lines((SHARED / "inputs/text.jsonl").read_text())
    Path("cases").write_text("\n".join(c for c in cases if ("tags" in json.loads(c)) == tagged))
    report = python(SHARED / "tools/score_text.py", COMMAND, "cases")
    figures = json.loads(lines(report)[-1])
    assert figures["right"] >= share * figures["cases"] > 0, report


def paragraphs():
    found = []
    for line in lines(gzip.decompress((DATA / EWT).read_bytes()).decode()):
        if line.startswith(("# newpar", "# newdoc")):
            found.append([])
        elif line.startswith("# text = "):
            found[-1].append(line.removeprefix("# text = "))
    return [" ".join(sentences) for sentences in found if sentences]


def test_html_and_markdown_get_the_trees_of_their_plain_text():
    plain, draw = paragraphs(), random.Random(1)

    def marked(paragraph, escape, marks):
        """Escapes each word, and puts marks around one in five."""
        words = []
        for word in paragraph.split(" "):
            parts = re.fullmatch(r"([A-Za-z]+)([.,?]?)", word)
            chosen = parts and draw.random() < 0.2
            words.append(draw.choice(marks).format(parts[1]) + parts[2] if chosen else escape(word))
        return " ".join(words)

    def entities(word):
        return html.escape(word).encode("ascii", "xmlcharrefreplace").decode()

    def backslashes(word):
        return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", word)

    def trees(name, text):
        Path(name).write_text(text)
        return lines(cuteforce("parse", "--format", "penn", name))

    expected = trees("plain.txt", "\n\n".join(plain))
    for name, document in {
        "page.html": "".join(f"<p>{marked(text, entities, HTML)}</p>" for text in plain),
        "notes.md": "\n\n".join(marked(text, backslashes, MARKDOWN) for text in plain),
    }.items():
        found = set(trees(name, document))
        share = sum(tree in found for tree in expected) / len(expected)
        assert share >= 0.99, name
