"""Parses with spaCy for the benchmarks.

With a file, it runs the whole pipeline on its paragraphs. Else it reads a count and so many lines,
again and again, and counts their roots.
"""

import sys
from pathlib import Path

import spacy


def main() -> None:
    if len(sys.argv) > 1:
        paragraphs = filter(None, Path(sys.argv[1]).read_text(encoding="utf-8").splitlines())
        print(sum(len(doc.ents) for doc in spacy.load("en_core_web_sm").pipe(paragraphs)))
        return
    pipeline = spacy.load("en_core_web_sm", exclude=["ner"])
    while count := sys.stdin.readline():
        texts = [sys.stdin.readline().rstrip("\n") for _ in range(int(count))]
        print(
            sum(token.dep_ == "ROOT" for doc in pipeline.pipe(texts) for token in doc), flush=True
        )


if __name__ == "__main__":
    main()
