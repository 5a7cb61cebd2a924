"""The parser: settings, a process, and the order of its answers."""

import functools
import itertools
import json
import math
import os
import re
import threading
import warnings
from collections import deque
from collections.abc import Container, Iterable, Iterator
from typing import TYPE_CHECKING, Any, Literal, TypeVar, overload
from urllib.parse import urlencode

from cuteforce import _frames
from cuteforce._document import DOCUMENT, LAYERS, Document, Source
from cuteforce._errors import CuteForceError, JavaError
from cuteforce._process import Process, Reply, Ticket

if TYPE_CHECKING:
    from pandas import DataFrame

Setting = str | int | bool | os.PathLike[str]
Text = str | float | None
"""A text, or a missing cell, which is an empty one."""
Context = TypeVar("Context")

# How many characters a stream reads ahead: at first, and at most.
_FIRST_WINDOW = 1 << 13
_LAST_WINDOW = 1 << 19
# What a text costs beside its characters, so that empty ones fill a window too.
_OVERHEAD = 16
# The usual layers that the overlay parser lacks.
_OF_HPSG = ("ud", "facts", "triples", "entities", "mrs", "derivation")


class Parser:
    """Keeps one Java process alive, and parses with it. Threads may share one.

    The settings are the options of `cuteforce parse`, as in `Parser(model="accurate", beam=8)`.
    Raises ValueError for a wrong one, and JavaError if Java is missing.
    """

    def __init__(self, **settings: Setting | list[Setting] | None) -> None:
        pairs = [
            (name.replace("_", "-"), os.fspath(one) if isinstance(one, os.PathLike) else one)
            for name, value in settings.items()
            for one in (value if isinstance(value, list | tuple) else [value])
            if one is not None
        ]
        self._set_up(urlencode(pairs))
        self._running()

    def _set_up(self, settings: str) -> None:
        self._settings = settings
        overlay = "parser=overlay" in settings.split("&")
        self._layers = ("tokens", "tree", "validated", *([] if overlay else _OF_HPSG))
        self._lock = threading.Lock()
        self._process: Process | None = None

    def __reduce__(self) -> tuple[Any, tuple[str]]:
        return _shared, (self._settings,)

    def parse(self, text: Text) -> Document:
        """Splits a text into sentences, and parses them on all cores."""
        return next(self.stream([text], layers=self._layers))

    @overload
    def stream(
        self, texts: Iterable[Text], layers: Iterable[str] = ..., as_tuples: Literal[False] = ...
    ) -> Iterator[Document]: ...

    @overload
    def stream(
        self,
        texts: Iterable[tuple[Text, Context]],
        layers: Iterable[str] = ...,
        *,
        as_tuples: Literal[True],
    ) -> Iterator[tuple[Document, Context]]: ...

    def stream(
        self, texts: Iterable[Any], layers: Iterable[str] = ("tokens",), as_tuples: bool = False
    ) -> Iterator[Any]:
        """Yields a document for each text, in order. It reads ahead, so that all cores have work.

        Only the `layers` are computed: attributes such as "facts", or formats such as "eds". Any
        other is added when you first use it, and is computed for later texts. With `as_tuples`,
        it takes pairs of a text and its context, and yields each document with that context.
        """
        if isinstance(texts, str):
            raise TypeError("stream takes an iterable of texts; use parse for one")
        names = [layers] if isinstance(layers, str) else layers
        source = _Source(self, _files(names) or _files(["tokens"]))
        pairs = iter(texts) if as_tuples else ((text, None) for text in texts)
        documents = (
            (Document(text, reply, source), context)
            for text, reply, context in self._replies(pairs, source.wanted)
        )
        return documents if as_tuples else (document for document, _ in documents)

    def to_pandas(
        self, data: Any, table: str = "facts", text_column: str | None = None
    ) -> "DataFrame":
        """Returns the facts, triples or entities of a DataFrame or a Series, under its index.

        The column to parse is the one named "text", or the only one. Any iterable of texts will
        do too, and then the index counts them.
        """
        texts, index = _frames.texts(data, text_column)
        documents = self.stream(texts, layers=[_frames.checked(table)])
        groups = (document._rows(table) for document in documents)
        return _frames.frame(groups, _frames.COLUMNS[table], index)

    def find(
        self,
        pattern: str,
        data: Any,
        text_column: str | None = None,
        *,
        holds: str | None = None,
        referents: bool = False,
        mrs: bool = False,
    ) -> list[dict[str, Any]]:
        """Returns the matches of a pattern, such as "?buyer bought ?thing", in one text or many.

        Each is a row of `cuteforce find`. Its "document" is the text's label in a DataFrame or a
        Series, or else its position.
        """
        search = {"pattern": pattern, "holds": holds or "", "referents": referents, "mrs": mrs}
        file = "find:" + urlencode(search)
        try:
            self._ask("", [file], again=False)
        except JavaError:
            raise
        except CuteForceError as error:
            raise ValueError(str(error)) from None
        texts, index = _frames.texts(data, text_column)
        pairs = zip(texts, itertools.count() if index is None else index, strict=False)
        return [
            row | {"document": label, "sentence": sentence["text"]}
            for _, reply, label in self._replies(pairs, [file])
            for sentence in json.loads(reply.files[file])["sentences"]
            for row in sentence["matches"]
        ]

    def _replies(
        self, pairs: Iterator[tuple[Any, Context]], wanted: list[str]
    ) -> Iterator[tuple[str, Reply, Context]]:
        pending: deque[tuple[str, Context, Process, Ticket]] = deque()
        ahead = done = 0
        failure: Exception | None = None
        more = True
        while more or pending:
            window = min(_LAST_WINDOW, _FIRST_WINDOW + done // 2)
            if more and (ahead <= window // 2 or len(pending) < 2):
                process, files = self._running(), tuple(wanted)
                try:
                    while ahead < window or len(pending) < 2:
                        given, context = next(pairs)
                        text = _checked(given)
                        ticket = process.send(text, files, again=False)
                        pending.append((text, context, process, ticket))
                        ahead += len(text) + _OVERHEAD
                except StopIteration:
                    more = False
                except Exception as error:  # The texts before it still get their documents.
                    more, failure = False, error
            if pending:
                text, context, process, ticket = pending.popleft()
                ahead -= len(text) + _OVERHEAD
                done += len(text) + _OVERHEAD
                yield text, _opened(process.receive(ticket)), context
        if failure is not None:
            raise failure

    def format(self, text: str, name: str) -> str:
        """Returns what `cuteforce parse --format NAME` prints for a text."""
        return self._file(_checked(text), name, again=False)

    def _file(self, text: str, name: str, again: bool) -> str:
        return self._ask(text, [_format(name)], again).files[name].decode()

    def _ask(self, text: str, files: list[str], again: bool) -> Reply:
        process = self._running()
        return _opened(process.receive(process.send(text, files, again)))

    def _running(self) -> Process:
        with self._lock:
            if self._process is None or not self._process.is_open:
                self._process = Process(self._settings)
            return self._process

    def close(self) -> None:
        """Ends the process. Any later use starts another, also after one has died."""
        if self._process is not None:
            self._process.close()

    def __enter__(self) -> "Parser":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


@functools.cache
def _shared(settings: str) -> Parser:
    """Returns what stands for a parser that was pickled. It starts Java when it is first used."""
    parser = Parser.__new__(Parser)
    parser._set_up(settings)
    return parser


class _Source(Source):
    """Fetches what the documents of a stream lack, and notes it for those that are to come."""

    def __init__(self, parser: Parser, wanted: list[str]) -> None:
        self._parser = parser
        self.wanted = wanted

    def fetch(self, text: str, layer: str, known: Container[str]) -> Reply:
        # The usual layers come along, since Java may have to parse the text anew.
        file = DOCUMENT + _format(layer)
        files = dict.fromkeys([file, *_files(self._parser._layers)])
        reply = self._parser._ask(text, [one for one in files if one not in known], again=True)
        if file not in self.wanted:
            self.wanted.append(file)
        return reply

    def file(self, text: str, name: str) -> str:
        return self._parser._file(text, name, again=True)


def _checked(text: object) -> str:
    is_nan = isinstance(text, float) and math.isnan(text)
    if text is None or is_nan or type(text).__name__ in ("NAType", "NaTType"):
        return ""
    if not isinstance(text, str):
        raise TypeError(f"a text is a str, not {type(text).__name__}")
    return text


def _format(name: str) -> str:
    if not re.fullmatch(r"[\w-]+", name, re.ASCII):
        raise ValueError(f"{name!r} is not the name of a format")
    return name


def _files(layers: Iterable[str]) -> list[str]:
    """Returns a file for each attribute or format. Any name but an attribute's is left to Java."""
    names = [LAYERS.get(layer) or f"{_format(layer)}-text" for layer in layers]
    leaves = ["tokens"] if "tree" in names else []
    return [DOCUMENT + name for name in dict.fromkeys(leaves + names)]


def _opened(reply: Reply) -> Reply:
    """Raises a reply's error, and passes on its warnings."""
    if reply.error:
        raise CuteForceError(reply.error)
    for remark in reply.warnings.splitlines():
        warnings.warn(remark, stacklevel=3)
    return reply
