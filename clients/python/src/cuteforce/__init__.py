"""The meaning of English text: tokens, trees, facts, entities, Universal Dependencies and MRS.

>>> import cuteforce
>>> with cuteforce.Parser() as parser:
...     document = parser.parse("Mia read the report.")
>>> [(fact.predicate, fact.role, fact.phrase.text) for fact in document.facts]
[('read', 'ARG1', 'Mia'), ('read', 'ARG2', 'the report')]
"""

from cuteforce._document import Document, Sentence
from cuteforce._errors import CuteForceError, JavaError
from cuteforce._parser import Parser
from cuteforce._values import (
    Chunk,
    Entity,
    Fact,
    Judgment,
    Mention,
    Span,
    Token,
    Tree,
    Triple,
    Word,
)

__all__ = [
    "Chunk",
    "CuteForceError",
    "Document",
    "Entity",
    "Fact",
    "JavaError",
    "Judgment",
    "Mention",
    "Parser",
    "Sentence",
    "Span",
    "Token",
    "Tree",
    "Triple",
    "Word",
]
