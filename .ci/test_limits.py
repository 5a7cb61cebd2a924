"""Gives each parser inputs of the largest sizes, under a cap on memory and time."""

from pathlib import Path

import pytest
from commands import ERG, LONG, cuteforce, heap, items

# No label has this letter, so the output must have it as often as the input.
MARK = "ж"
UNIFY, ACCURATE = ["--grammar", ERG], ["--model", "accurate"]
WIDEST = ["--beam", "1024", "--nbest", "1024"]
PARSERS = {
    "beam": [],
    "backtracking": ["--backtrack", "optimistic"],
    "accurate": ACCURATE,
    "unify": UNIFY,
    "overlay": ["--parser", "overlay"],
    "chart": ["--parser", "overlay", "--strategy", "tuned"],
}
TEXTS = {
    "a line of 10 MB": ("The " + MARK * 1000 + " sleeps, and ") * 5000,
    "a word of 1 MB": MARK * 500_000,
    "100,000 open brackets": "(" * 100_000 + MARK,
}


def parse(text, memory, *options):
    Path("text").write_text(text)
    command = ["parse", "--lines", "--format", "penn", *options, "text"]
    return cuteforce(*command, env=heap(memory) | LONG, timeout=120)


@pytest.mark.parametrize("parser", PARSERS)
@pytest.mark.parametrize("name", TEXTS)
def test_nothing_is_lost_in_1_gb(name, parser):
    assert parse(TEXTS[name], "1g", *PARSERS[parser]).count(MARK) == TEXTS[name].count(MARK)


@pytest.mark.parametrize("model", [[], ACCURATE], ids=["fast", "accurate"])
@pytest.mark.parametrize("search", [UNIFY, WIDEST], ids=["unify", "widest"])
def test_costly_sentences_do_not_cost_the_others_their_results_in_256_mb(search, model):
    costly = ['"' * 990 + "dog" + '"' * 990, "The dog barks and " * 499 + "it sleeps."]
    text = "\n".join([f"{MARK} barks.", *costly, f"{MARK} sleeps."])
    trees = parse(text, "256m", *search, *model, "--threads", "2")
    assert " barks)" in trees[:200]
    assert MARK in trees[-1000:]


def test_30_sentences_get_1024_derivations_in_256_mb():
    text = "\n".join(items("redwoods/dev/wsj20")[:30])
    assert parse(text, "256m", *WIDEST, "--threads", "2").count("\n\n") == 30
