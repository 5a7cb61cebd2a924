"""Tries the large model with every search and front end. Its figures are in figures.toml."""

import subprocess
from pathlib import Path

import pytest
from commands import COMMAND, ERG, SAMPLE, cuteforce, heap, invoke, lines

LARGE = ["--model", "large"]
SENTENCE = "The жук sleeps, and " * 399 + "it wakes up."
LONG_WORDS = ("The " + "ж" * 2000 + " sleeps, and ") * 100
LIMITS = {
    "the longest lines": ([SENTENCE * 2, "ж" * 1_000_000, "", LONG_WORDS, "(" * 5000 + "ж"], []),
    "the widest search": ([SENTENCE], ["--beam", "1024", "--nbest", "1024"]),
    "unification": (['"' * 990 + "жук" + '"' * 990, SENTENCE], ["--grammar", ERG]),
}

pytestmark = pytest.mark.xdist_group("large")


def test_each_sentence_has_a_tree():
    assert cuteforce("parse", "--format", "penn", *LARGE, SAMPLE).count("\n") == 10


def test_the_annotators_run(texts):
    cuteforce("batch", *LARGE, texts, "xmi")
    assert Path("xmi/sample.txt.xmi").stat().st_size > 0


def test_it_backtracks_under_unification():
    options = ["--backtrack", "optimistic", "--grammar", ERG]
    assert cuteforce("parse", "--format", "mrs", *options, *LARGE, SAMPLE).count("TOP") > 5


def test_a_folder_without_the_encoder_is_named(tmp_path):
    missing = invoke(COMMAND, "parse", *LARGE, "--encoder", tmp_path, SAMPLE, statuses=(1,))
    assert f"put them in {tmp_path}" in missing.stderr


@pytest.mark.parametrize("name", LIMITS)
def test_nothing_is_lost_in_768_mb(name):
    sentences, options = LIMITS[name]
    text = "\n".join(sentences) + "\n"
    command = ["parse", "--lines", "--threads", "2", "--format", "ud", *LARGE, *options]
    rows = lines(cuteforce(*command, text=text, env=heap("768m"), timeout=600))
    kept = sum(row.split("\t")[1].count("ж") for row in rows if "\t" in row)
    assert kept == text.count("ж")


def test_a_run_that_is_stopped_does_not_crash():
    Path("long.txt").write_text(SAMPLE.read_text() * 1000)
    with subprocess.Popen([COMMAND, "parse", *LARGE, "long.txt"], stdout=subprocess.PIPE) as parser:
        parser.stdout.readline()
        parser.terminate()
        parser.communicate()
    assert parser.returncode == 143
    assert list(Path().glob("hs_err*")) == []
