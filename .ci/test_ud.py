"""Gives Universal Dependencies to others' tools. Their figures are in figures.toml."""

import gzip
from pathlib import Path

import cassis
from commands import DATA, EWT, cuteforce, lines


def test_conllu_keeps_its_comments_tokens_and_last_column(validate_ud):
    def kept(conllu):
        rows = (line.split("\t") for line in lines(conllu))
        return [row[:2] + row[9:] for row in rows if len(row) == 1 or "." not in row[0]]

    gold = gzip.decompress((DATA / EWT).read_bytes()).decode()
    Path("gold.conllu").write_text(gold)
    filled = cuteforce("parse", "--format", "ud", "gold.conllu")
    for ours, theirs in zip(kept(filled), kept(gold), strict=True):
        assert ours == theirs
    validate_ud(filled)


def test_cassis_finds_each_layer_in_xmi(texts):
    cuteforce("batch", "--ud", "--semantics", "always", texts, "out")
    types = cassis.load_typesystem(Path("out/TypeSystem.xml"))
    cas = cassis.load_cas_from_xmi(Path("out/sample.txt.xmi"), types)
    tokens = len(cas.select("Token"))
    for layer in "Lemma", "POS", "Dependency":
        assert len(cas.select(layer)) == tokens > 0, layer
    for layer in "MorphologicalFeatures", "Constituent", "SemPred", "Derivation", "Mrs":
        assert len(cas.select(layer)) > 0, layer
