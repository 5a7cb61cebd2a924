"""A parsed text and its sentences, which turn the command's output into values on first use."""

import importlib
import json
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol, overload

from cuteforce import _values
from cuteforce._process import Reply
from cuteforce._values import Fact, Span, Token, Tree, Word

if TYPE_CHECKING:
    from delphin.derivation import Derivation
    from delphin.dmrs import DMRS
    from delphin.eds import EDS
    from delphin.mrs import MRS

LAYERS = {
    "tokens": ["json"],
    "tree": ["json", "penn"],
    "ud": ["json", "ud"],
    "facts": ["facts"],
    "mrs": ["mrs"],
    "derivation": ["udx"],
}
"""The formats from which each attribute of a sentence is read."""

_DRAWN = 20


class Source(Protocol):
    """Parses a text again."""

    def fetch(self, text: str, name: str) -> tuple[tuple[str, ...], Reply]:
        """Returns some formats, among them the named one, with their output for each sentence."""

    def file(self, text: str, name: str) -> str:
        """Returns a whole file of a format."""


class _Outputs:
    """For each format, the output for each sentence of a text."""

    def __init__(self, text: str, source: Source) -> None:
        self.text = text
        self.source = source
        self._known: dict[str, list[bytes]] = {}

    def add(self, formats: tuple[str, ...], reply: Reply) -> list[tuple[Span, int]]:
        """Keeps a reply, and returns each sentence with what to add to its formats' offsets."""
        numbers, body = iter(reply.numbers), reply.body
        columns: list[list[bytes]] = [[] for _ in formats]
        sentences = []
        end = 0
        for shift in numbers:
            start, stop, begin = next(numbers), next(numbers), end
            end += next(numbers)
            sentences.append((Span(body[begin:end].decode(), start, stop), shift))
            for column in columns:
                begin = end
                end += next(numbers)
                column.append(body[begin:end])
        self._known.update(zip(formats, columns, strict=True))
        return sentences

    def get(self, name: str, sentence: int) -> str:
        if name not in self._known:
            self.add(*self.source.fetch(self.text, name))
        return self._known[name][sentence].decode()


class Sentence:
    """One sentence with its best analysis. All offsets index the text of its document."""

    def __init__(self, outputs: _Outputs, index: int, place: Span, shift: int) -> None:
        self._outputs = outputs
        self._index = index
        self._shift = shift
        self.text, self.start, self.end = place

    def format(self, name: str) -> str:
        """Returns the command's output for this sentence, without the head of a file."""
        return self._outputs.get(name, self._index)

    def _best(self, name: str) -> str:
        return self.format(name).partition("\n")[0]

    @cached_property
    def tokens(self) -> list[Token]:
        """The tokens, as in the Penn Treebank."""
        return _values.tokens(self._best("json"), self._shift)

    @cached_property
    def tree(self) -> Tree:
        """The tree in the style of the Penn Treebank."""
        return _values.tree(self._best("penn"), self.tokens, self.start)

    @cached_property
    def ud(self) -> list[Word]:
        """For each token, its lemma, features and head in Universal Dependencies."""
        return _values.words(self.format("ud"), self.tokens)

    @cached_property
    def facts(self) -> list[Fact]:
        """Who did what to whom."""
        verbatim = self._outputs.text[self.start : self.end] == self.text
        return _values.facts(self.format("facts"), self._shift, self._outputs.text, verbatim)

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
        analysis = json.loads(self._best("json") or "{}")
        return bool(analysis.get("derivation", {}).get("validated"))

    def to_mrs(self) -> "MRS | None":
        """Returns PyDelphin's MRS."""
        return self._delphin("codecs.simplemrs", "decode", "mrs")

    def to_eds(self) -> "EDS | None":
        """Returns PyDelphin's EDS."""
        return self._delphin("codecs.eds", "decode", "eds")

    def to_dmrs(self) -> "DMRS | None":
        """Returns PyDelphin's DMRS."""
        return self._delphin("codecs.simpledmrs", "decode", "dmrs")

    def to_derivation(self) -> "Derivation | None":
        """Returns PyDelphin's derivation."""
        return self._delphin("derivation", "from_string", "udx")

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
    """A text, and the sequence of its sentences."""

    def __init__(self, text: str, formats: tuple[str, ...], reply: Reply, source: Source) -> None:
        self.text = text
        self._outputs = _Outputs(text, source)
        places = self._outputs.add(formats, reply)
        self.sentences = [Sentence(self._outputs, i, *place) for i, place in enumerate(places)]

    @property
    def tokens(self) -> list[Token]:
        """The tokens of all sentences."""
        return [token for sentence in self.sentences for token in sentence.tokens]

    @property
    def facts(self) -> list[Fact]:
        """The facts of all sentences."""
        return [fact for sentence in self.sentences for fact in sentence.facts]

    def format(self, name: str) -> str:
        """Returns what `cuteforce parse --format NAME` prints for the text."""
        return self._outputs.source.file(self.text, name)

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
        return self._outputs.source.file(shown, "svg")

    def __repr__(self) -> str:
        return f"<Document of {len(self)} sentence{'' if len(self) == 1 else 's'}>"
