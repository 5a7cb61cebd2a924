"""The parser: settings, a process, and the order of its answers."""

import os
import re
import threading
import warnings
from collections import deque
from collections.abc import Container, Iterable, Iterator
from urllib.parse import urlencode

from cuteforce._document import DOCUMENT, LAYERS, Document, Source
from cuteforce._errors import CuteForceError
from cuteforce._process import Process, Reply, Ticket

Setting = str | int | bool | os.PathLike[str]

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
        self._settings = urlencode(pairs)
        overlay = ("parser", "overlay") in pairs
        self._layers = ("tokens", "tree", "validated", *([] if overlay else _OF_HPSG))
        self._lock = threading.Lock()
        self._process = Process(self._settings)

    def parse(self, text: str) -> Document:
        """Splits a text into sentences, and parses them on all cores."""
        return next(self.stream([text], layers=self._layers))

    def stream(
        self, texts: Iterable[str], layers: Iterable[str] = ("tokens",)
    ) -> Iterator[Document]:
        """Yields a document for each text, in order. It reads ahead, so that all cores have work.

        Only the `layers` are computed: attributes such as "facts", or formats such as "eds". Any
        other is added when you first use it, and is computed for later texts.
        """
        if isinstance(texts, str):
            raise TypeError("stream takes an iterable of texts; use parse for one")
        names = [layers] if isinstance(layers, str) else layers
        return self._stream(iter(texts), _Source(self, _files(names) or _files(["tokens"])))

    def _stream(self, texts: Iterator[str], source: "_Source") -> Iterator[Document]:
        pending: deque[tuple[str, Process, Ticket]] = deque()
        ahead = done = 0
        failure: Exception | None = None
        more = True
        while more or pending:
            window = min(_LAST_WINDOW, _FIRST_WINDOW + done // 2)
            if more and (ahead <= window // 2 or len(pending) < 2):
                process, files = self._running(), tuple(source.wanted)
                try:
                    while ahead < window or len(pending) < 2:
                        text = _checked(next(texts))
                        pending.append((text, process, process.send(text, files, again=False)))
                        ahead += len(text) + _OVERHEAD
                except StopIteration:
                    more = False
                except Exception as error:  # The texts before it still get their documents.
                    more, failure = False, error
            if pending:
                text, process, ticket = pending.popleft()
                ahead -= len(text) + _OVERHEAD
                done += len(text) + _OVERHEAD
                yield Document(text, _opened(process.receive(ticket)), source)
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
            if not self._process.is_open:
                self._process = Process(self._settings)
            return self._process

    def close(self) -> None:
        """Ends the process. Any later use starts another, also after one has died."""
        self._process.close()

    def __enter__(self) -> "Parser":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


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
