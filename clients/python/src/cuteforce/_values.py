"""The plain values, and how each is read from one of the command's formats."""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

_BRACKETS = re.compile(r"\((\S+) [^ ()]+\)|\((\S+)|\)")
_JSON = json.JSONDecoder()
_TOKENS = ',"tokens":'


class Span(NamedTuple):
    """A part of a document. Unless that is markup, `document.text[start:end] == text`."""

    text: str
    start: int
    end: int


class Token(NamedTuple):
    """A token with its Penn tag."""

    text: str
    tag: str
    start: int
    end: int


class Word(NamedTuple):
    """A token in Universal Dependencies. Ids count from 1, and the root's head is 0."""

    id: int
    text: str
    lemma: str
    upos: str
    xpos: str
    features: dict[str, str]
    head: int
    relation: str
    start: int
    end: int


class Fact(NamedTuple):
    """One argument of a content word, whose lemma is `predicate` and whose place is `word`."""

    predicate: str
    role: str
    head: Span
    phrase: Span
    word: Span
    sense: str
    negated: bool
    asked: bool
    modal: bool
    validated: bool


class Tree(NamedTuple):
    """A phrase. Its leaves are tokens."""

    label: str
    children: "list[Tree | Token]"
    start: int
    end: int

    def phrases(self) -> "Iterator[Tree]":
        """Yields this phrase and all within it, each before its children."""
        pending = [self]
        while pending:
            phrase = pending.pop()
            yield phrase
            pending += [child for child in reversed(phrase.children) if isinstance(child, Tree)]


def tokens(analysis: str, shift: int) -> list[Token]:
    # The derivation is most of the line, and can be deeper than Python's decoder goes.
    place = analysis.find(_TOKENS)
    if place >= 0:
        found = _JSON.raw_decode(analysis, place + len(_TOKENS))[0]
        return [Token(t["form"], t["tag"], t["from"] + shift, t["to"] + shift) for t in found]
    # The overlay parser has its tokens only in its tree.
    leaves = []
    pending = [json.loads(analysis or "{}").get("tree") or {}]
    while pending:
        node = pending.pop()
        pending += reversed(node.get("children", []))
        if "form" in node:
            leaves.append(
                Token(node["form"], node["category"], node["from"] + shift, node["to"] + shift)
            )
    return leaves


def tree(penn: str, leaves: list[Token], start: int) -> Tree:
    rest = iter(leaves)
    children: list[Tree | Token] = []
    mothers = []
    for tag, label in _BRACKETS.findall(penn):
        if tag:
            children.append(next(rest))
        elif label:
            mothers.append((label.removesuffix("-VALIDATED"), children))
            children = []
        else:
            label, sisters = mothers.pop()
            if children:
                sisters.append(Tree(label, children, children[0].start, children[-1].end))
            children = sisters
    return next((top for top in children if isinstance(top, Tree)), Tree("ROOT", [], start, start))


def words(conllu: str, places: list[Token]) -> list[Word]:
    rows = (line.split("\t") for line in conllu.split("\n"))
    return [
        Word(
            int(row[0]),
            token.text,
            row[2],
            row[3],
            row[4],
            dict(pair.split("=", 1) for pair in row[5].split("|") if pair != "_"),
            int(row[6]),
            row[7],
            token.start,
            token.end,
        )
        for row, token in zip((row for row in rows if row[0].isdigit()), places, strict=True)
    ]


def facts(table: str, shift: int, source: str, verbatim: bool) -> list[Fact]:
    """A cell has its white space squeezed, so it is used only where the source has markup."""

    def span(first: str, last: str, cell: str = "") -> Span:
        begin, end = int(first) + shift, int(last) + shift
        return Span(source[begin:end] if verbatim or not cell else _cell(cell), begin, end)

    return [
        Fact(
            _cell(row[1]),
            _cell(row[2]),
            span(row[10], row[11], row[3]),
            span(row[12], row[13], row[4]),
            span(row[8], row[9]),
            _cell(row[14]),
            row[5] == "true",
            row[6] == "true",
            row[7] == "true",
            row[15] == "validated",
        )
        for row in (line.split("\t") for line in table.split("\n") if line)
    ]


def _cell(cell: str) -> str:
    """Takes off the quotes, and the apostrophe that keeps a spreadsheet from running a cell."""
    plain = cell[1:-1].replace('""', '"') if cell.startswith('"') else cell
    return plain[1:] if plain.startswith(("'=", "'+", "'-", "'@")) else plain
