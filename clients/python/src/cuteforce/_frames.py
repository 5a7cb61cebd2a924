"""Tables for pandas, which is imported only when one is made."""

import importlib
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from cuteforce._values import Json

if TYPE_CHECKING:
    from pandas import DataFrame

_OFFSETS = [f"{part}_{end}" for part in ("predicate", "head", "phrase") for end in ("from", "to")]
COLUMNS = {
    "facts": [
        *("sentence_id", "event", "predicate", "role", "head", "phrase", "function", "holds"),
        *("cue", "source", "tense", "confidence", "type", "referent", "negated", "asked", "modal"),
        *(*_OFFSETS, "sense", "semantics", "sentence"),
    ],
    "triples": [
        *("sentence_id", "event", "subject", "relation", "object", "more", "time", "place"),
        *("holds", "cue", "source", "confidence", "sentence"),
    ],
    "entities": ["sentence_id", "entity", "kind", "type", "text", "name", "from", "to"],
}


def pandas() -> Any:
    try:
        return importlib.import_module("pandas")
    except ModuleNotFoundError as error:
        raise ImportError("this needs pandas: pip install pandas") from error


def checked(table: str) -> str:
    if table not in COLUMNS:
        raise ValueError(f"{table!r} is no table; choose from {', '.join(COLUMNS)}")
    return table


def rows(table: str, sentences: list[Json], shifts: list[int]) -> list[list[Any]]:
    """Returns the cells of a document's rows, with offsets that index its text."""
    columns = COLUMNS[table]
    offsets = {*_OFFSETS, "from", "to"}
    return [
        [
            row[name] + shift if name in offsets else row.get(name, sentence["text"])
            for name in columns
        ]
        for sentence, shift in zip(sentences, shifts, strict=True)
        for row in sentence[table]
    ]


def texts(data: Any, column: str | None) -> tuple[Iterable[Any], Any]:
    """Returns the texts of a DataFrame, a Series or any iterable, and its index if it has one."""
    if isinstance(data, str):
        return [data], None
    if hasattr(data, "columns"):
        names = list(data.columns)
        wanted = "text" if column is None else column
        found = [name for name in names if name == wanted]
        found = found or [name for name in names if str(name).lower() == str(wanted).lower()]
        found = found or (names if column is None else [])
        if len(found) != 1:
            raise ValueError(
                f"no single column is named {wanted!r}; there are {names}; choose with text_column"
            )
        data = data[found[0]]
    return data, data.index if hasattr(data, "iloc") else None


def frame(groups: Iterable[list[list[Any]]], columns: list[str], index: Any) -> "DataFrame":
    """Joins the rows of each text, under that text's label, or else its position."""
    cells: list[list[Any]] = []
    positions: list[int] = []
    for position, group in enumerate(groups):
        cells += group
        positions += [position] * len(group)
    labels = positions if index is None else index.take(positions)
    return pandas().DataFrame(cells, columns=columns, index=labels)
