"""A parsed text and its sentences, which turn the document's JSON into values on first use."""

import importlib
import json
from collections.abc import Container, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol, overload

from cuteforce import _frames, _values
from cuteforce._process import Reply
from cuteforce._values import (
    Chunk,
    Entity,
    Fact,
    Json,
    Judgment,
    Mention,
    Token,
    Tree,
    Triple,
    Word,
)

if TYPE_CHECKING:
    from delphin.derivation import Derivation
    from delphin.dmrs import DMRS
    from delphin.eds import EDS
    from delphin.mrs import MRS
    from pandas import DataFrame

_VALUES = ("tokens", "chunks", "tree", "ud", "facts", "triples", "entities", "validated")
LAYERS = {name: name for name in _VALUES} | {
    "judgment": "judgment",
    "mentions": "entities",
    "mrs": "mrs-text",
    "derivation": "udx-text",
}
"""The layer of the format `document` from which each attribute of a sentence is read."""

DOCUMENT = "document:"
_DRAWN = 20


class Source(Protocol):
    """Asks for more of a text that was parsed."""

    def fetch(self, text: str, layer: str, known: Container[str]) -> Reply:
        """Returns some layers that are not known, among them the named one."""

    def file(self, text: str, name: str) -> str:
        """Returns a whole file of a format."""


class _Layers:
    """The JSON of a text. Each layer is a document of its own, which is decoded only if used."""

    def __init__(self, text: str, reply: Reply, source: Source) -> None:
        self.text = text
        self.source = source
        self.shifts = reply.shifts
        self._files = reply.files
        self._decoded: dict[str, list[Json]] = {}

    def get(self, layer: str) -> list[Json]:
        """Returns the sentences, each with one layer."""
        sentences = self._decoded.get(layer)
        if sentences is None:
            file = DOCUMENT + layer
            if file not in self._files:
                self._files |= self.source.fetch(self.text, layer, self._files).files
            sentences = self._decoded[layer] = json.loads(self._files[file].decode())["sentences"]
        return sentences

    def reply(self) -> Reply:
        """Returns all layers that are known so far."""
        return Reply("", "", self._files, self.shifts)

    def any(self) -> list[Json]:
        """Returns the sentences, with whichever layer costs the least."""
        for sentences in self._decoded.values():
            return sentences
        return self.get(min(self._files, key=lambda f: len(self._files[f])).removeprefix(DOCUMENT))


class Sentence:
    """One sentence with its best analysis. All offsets index the text of its document."""

    def __init__(self, layers: _Layers, index: int) -> None:
        self._layers = layers
        self._index = index
        self._shift = layers.shifts[index]

    @property
    def text(self) -> str:
        """The sentence, without markup."""
        return str(self._layers.any()[self._index]["text"])

    @property
    def start(self) -> int:
        """Where it starts in the text of its document."""
        return int(self._layers.any()[self._index]["from"]) + self._shift

    @property
    def end(self) -> int:
        """Where it ends there."""
        return int(self._layers.any()[self._index]["to"]) + self._shift

    def _get(self, layer: str) -> Any:
        return self._layers.get(layer)[self._index][layer]

    def format(self, name: str) -> str:
        """Returns the command's output for this sentence, without the head of a file."""
        return str(self._get(f"{name}-text"))

    def _best(self, name: str) -> str:
        return self.format(name).partition("\n")[0]

    @cached_property
    def tokens(self) -> list[Token]:
        """The tokens, as in the Penn Treebank."""
        return _values.tokens(self._get("tokens"), self._shift)

    @cached_property
    def chunks(self) -> list[Chunk]:
        """The base phrases."""
        return _values.chunks(self._get("chunks"), self._shift)

    @cached_property
    def tree(self) -> Tree:
        """The tree in the style of the Penn Treebank."""
        nodes = self._get("tree")
        if not nodes:
            return Tree("ROOT", [], self.start, self.start)
        return _values.tree(nodes, self.tokens, self._shift)

    @cached_property
    def ud(self) -> list[Word]:
        """For each token, its lemma, features and head in Universal Dependencies."""
        return _values.words(self._get("ud"), self._shift)

    @cached_property
    def facts(self) -> list[Fact]:
        """Who did what to whom."""
        sentence = self._layers.get("facts")[self._index]
        return _values.facts(sentence, self._shift, self._layers.text)

    @cached_property
    def triples(self) -> list[Triple]:
        """The statements, in the words of the text."""
        return _values.triples(self._layers.get("triples")[self._index])

    @cached_property
    def mentions(self) -> list[Mention]:
        """The names, values, noun phrases and pronouns, each with the number of its entity."""
        return _values.mentions(self._get("entities"), self._shift)

    @property
    def mrs(self) -> str | None:
        """The meaning in SimpleMRS. With a grammar, only a validated sentence has one."""
        return self._best("mrs") or None

    @property
    def derivation(self) -> str | None:
        """The HPSG derivation in UDX. A blank line has none."""
        return self._best("udx") or None

    @property
    def validated(self) -> bool:
        """Whether the grammar has accepted the derivation."""
        return bool(self._get("validated"))

    @property
    def judgment(self) -> Judgment:
        """Whether the grammar accepts the sentence or refuses it, or the search gave up."""
        return Judgment(**self._get("judgment"))

    def to_mrs(self) -> "MRS | None":
        """Returns PyDelphin's MRS."""
        return self._delphin("codecs.simplemrs", "decode", "mrs")

    def to_eds(self) -> "EDS | None":
        """Returns PyDelphin's EDS."""
        graph: EDS | None = self._delphin("codecs.eds", "decode", "eds")
        self._respell(graph)
        return graph

    def to_dmrs(self) -> "DMRS | None":
        """Returns PyDelphin's DMRS."""
        graph: DMRS | None = self._delphin("codecs.simpledmrs", "decode", "dmrs")
        self._respell(graph)
        return graph

    def to_derivation(self) -> "Derivation | None":
        """Returns PyDelphin's derivation."""
        return self._delphin("derivation", "from_string", "udx")

    def _respell(self, graph: "EDS | DMRS | None") -> None:
        """Gives the nodes the MRS's predicates, which the graph's notation had to escape."""
        meaning = self.to_mrs()
        if graph is not None and meaning is not None:
            for node, predication in zip(graph.nodes, meaning.rels, strict=True):
                node.predicate = predication.predicate

    def _delphin(self, module: str, function: str, name: str) -> Any:
        try:
            read = getattr(importlib.import_module(f"delphin.{module}"), function)
        except ModuleNotFoundError as error:
            raise ImportError("this needs PyDelphin: pip install pydelphin") from error
        line = self._best(name)
        return read(line) if line else None

    def _repr_svg_(self) -> str | None:
        return self._best("svg") or None

    def __repr__(self) -> str:
        return f"<Sentence {self.start}:{self.end} {self.text!r}>"


class Document(Sequence[Sentence]):
    """A text, and the sequence of its sentences. It can be pickled."""

    def __init__(self, text: str, reply: Reply, source: Source) -> None:
        self.text = text
        self._layers = _Layers(text, reply, source)
        self.sentences = [Sentence(self._layers, i) for i in range(len(reply.shifts))]

    @property
    def tokens(self) -> list[Token]:
        """The tokens of all sentences."""
        return [token for sentence in self.sentences for token in sentence.tokens]

    @property
    def facts(self) -> list[Fact]:
        """The facts of all sentences."""
        return [fact for sentence in self.sentences for fact in sentence.facts]

    @property
    def triples(self) -> list[Triple]:
        """The triples of all sentences."""
        return [triple for sentence in self.sentences for triple in sentence.triples]

    @property
    def mentions(self) -> list[Mention]:
        """The mentions of all sentences."""
        return [mention for sentence in self.sentences for mention in sentence.mentions]

    @cached_property
    def entities(self) -> list[Entity]:
        """Who and what it speaks of, in the order of their first mentions."""
        return _values.entities(self.mentions)

    def to_pandas(self, table: str = "facts") -> "DataFrame":
        """Returns the facts, triples or entities as a table with plain cells."""
        cells = self._rows(_frames.checked(table))
        return _frames.pandas().DataFrame(cells, columns=_frames.COLUMNS[table])

    def _rows(self, table: str) -> list[list[Any]]:
        return _frames.rows(table, self._layers.get(table), self._layers.shifts)

    def __reduce__(self) -> tuple[type["Document"], tuple[str, Reply, Source]]:
        return Document, (self.text, self._layers.reply(), self._layers.source)

    def format(self, name: str) -> str:
        """Returns what `cuteforce parse --format NAME` prints for the text."""
        return self._layers.source.file(self.text, name)

    @overload
    def __getitem__(self, index: int) -> Sentence: ...

    @overload
    def __getitem__(self, index: slice) -> list[Sentence]: ...

    def __getitem__(self, index: int | slice) -> Sentence | list[Sentence]:
        return self.sentences[index]

    def __iter__(self) -> Iterator[Sentence]:
        return iter(self.sentences)

    def __len__(self) -> int:
        return len(self.sentences)

    def _repr_svg_(self) -> str | None:
        """Draws the first sentences only, since a book would stall the notebook."""
        if not self.sentences:
            return None
        shown = self.text if len(self) <= _DRAWN else self.text[: self[_DRAWN - 1].end]
        return self._layers.source.file(shown, "svg")

    def __repr__(self) -> str:
        return f"<Document of {len(self)} sentence{'' if len(self) == 1 else 's'}>"
