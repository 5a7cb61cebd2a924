"""The plain values, and how each is made from its layer in the format `document`."""

from collections.abc import Iterator
from operator import itemgetter
from typing import Any, NamedTuple

Json = dict[str, Any]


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


class Chunk(NamedTuple):
    """A base phrase, of a type such as NP."""

    type: str
    text: str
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
    """One argument of a content word, whose lemma is `predicate` and whose place is `word`.

    The fields from `document` on are the later columns of the format `facts`.
    """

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
    document: str
    sentence_id: int
    event: int
    function: str
    holds: str
    cue: str
    source: str
    tense: str
    confidence: float
    type: str
    referent: str


class Triple(NamedTuple):
    """One statement in the words of the text, with the columns of the format `triples`."""

    document: str
    sentence_id: int
    event: int
    subject: str
    relation: str
    object: str
    more: str
    time: str
    place: str
    holds: str
    cue: str
    source: str
    confidence: float
    sentence: str


class Mention(NamedTuple):
    """Some words that stand for an entity, with the columns of the format `entities`."""

    text: str
    kind: str
    type: str
    entity: int
    name: str
    sentence_id: int
    start: int
    end: int


class Judgment(NamedTuple):
    """What the grammar says: "accepted", "refused", "gave up" at a limit, or "unchecked"."""

    verdict: str
    limit: str
    explanation: str


class Entity(NamedTuple):
    """Someone or something, under its fullest name or else its first description."""

    number: int
    name: str
    type: str
    mentions: list[Mention]


_MENTION_COLUMNS = itemgetter(*Mention._fields[:-2])
_FACT_COLUMNS = itemgetter(*Fact._fields[Fact._fields.index("document") :])
_TRIPLE_COLUMNS = itemgetter(*Triple._fields[:-1])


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


def tokens(layer: list[Json], shift: int) -> list[Token]:
    return [Token(t["form"], t["tag"], t["from"] + shift, t["to"] + shift) for t in layer]


def chunks(layer: list[Json], shift: int) -> list[Chunk]:
    return [Chunk(c["type"], c["text"], c["from"] + shift, c["to"] + shift) for c in layer]


def tree(layer: list[Json], leaves: list[Token], shift: int) -> Tree:
    phrases: dict[int, Tree] = {}
    for index, node in enumerate(layer):
        child: Tree | Token
        if "token" in node:
            child = leaves[node["token"]]
        else:
            child = Tree(node["label"], [], node["from"] + shift, node["to"] + shift)
            phrases[index] = child
        if index:
            phrases[node["parent"]].children.append(child)
    return phrases[0]


def words(layer: list[Json], shift: int) -> list[Word]:
    return [
        Word(
            w["id"],
            w["form"],
            w["lemma"],
            w["upos"],
            w["xpos"],
            w["features"],
            w["head"],
            w["relation"],
            w["from"] + shift,
            w["to"] + shift,
        )
        for w in layer
    ]


def mentions(layer: list[Json], shift: int) -> list[Mention]:
    return [
        Mention._make((*_MENTION_COLUMNS(row), row["from"] + shift, row["to"] + shift))
        for row in layer
    ]


def entities(found: list[Mention]) -> list[Entity]:
    chains: dict[int, list[Mention]] = {}
    for mention in found:
        chains.setdefault(mention.entity, []).append(mention)
    return [_entity(chain) for chain in chains.values()]


def _entity(chain: list[Mention]) -> Entity:
    name = chain[-1].name
    source = next((mention for mention in chain if mention.text == name), chain[0])
    return Entity(source.entity, name, source.type, chain)


def triples(sentence: Json) -> list[Triple]:
    return [Triple._make((*_TRIPLE_COLUMNS(row), sentence["text"])) for row in sentence["triples"]]


def facts(sentence: Json, shift: int, source: str) -> list[Fact]:
    # The table has the predicate's lemma, and only the place of its word.
    text, origin = sentence["text"], sentence["from"]
    if sentence["to"] - origin != len(text):
        text, origin = source, -shift
    return [
        Fact(
            row["predicate"],
            row["role"],
            Span(row["head"], row["head_from"] + shift, row["head_to"] + shift),
            Span(row["phrase"], row["phrase_from"] + shift, row["phrase_to"] + shift),
            Span(
                text[row["predicate_from"] - origin : row["predicate_to"] - origin],
                row["predicate_from"] + shift,
                row["predicate_to"] + shift,
            ),
            row["sense"],
            row["negated"],
            row["asked"],
            row["modal"],
            row["semantics"] == "validated",
            *_FACT_COLUMNS(row),
        )
        for row in sentence["facts"]
    ]
