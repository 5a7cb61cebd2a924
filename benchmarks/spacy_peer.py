"""Parses with spaCy for the benchmarks: reads a count and so many lines, and counts their roots."""

import sys

import spacy


def main() -> None:
    pipeline = spacy.load("en_core_web_sm", exclude=["ner"])
    while count := sys.stdin.readline():
        texts = [sys.stdin.readline().rstrip("\n") for _ in range(int(count))]
        print(
            sum(token.dep_ == "ROOT" for doc in pipeline.pipe(texts) for token in doc), flush=True
        )


if __name__ == "__main__":
    main()
