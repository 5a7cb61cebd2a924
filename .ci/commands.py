"""Where the product and the data are, and how the checks run programs."""

import contextlib
import functools
import gzip
import os
import subprocess
import sys
from pathlib import Path

CHECKS = Path(__file__).resolve().parent
# Another checkout can be checked, such as a release against its own examples.
ROOT = Path(os.environ.get("CUTEFORCE_CHECKOUT", CHECKS.parent))
SHARED = CHECKS.parent.parent / "shared"
DATA = SHARED / "data"
ERG = DATA / "erg"
EWT = "ewt/test.conllu.gz"
COMMAND = ROOT / "cuteforce"
SAMPLE = ROOT / "src-test-resources/sample.txt"
MODELS = ROOT / "cuteforce-model/src/main/resources/org/cuteforce/models"
JAVA = Path(os.environ["JAVA_HOME"], "bin/java") if os.environ.get("JAVA_HOME") else "java"
SCORERS = {"redwoods": "score", "ewt": "score_ud", "masc": "score_penn"}
SCORERS |= {"propbank": "score_facts", "carb": "score_triples"}
SCORERS |= {"gum": "score_ud", "entities": "score_entities"}
# Both cores are busy, and most runs here end before the second compiler has paid for itself.
SHORT, LONG = ({"CUTEFORCE_RUN": length} for length in ("short", "long"))


def invoke(*command, text="", statuses=(0,), env=None, timeout=1200, **more):
    """Runs a program, with `env` laid over the environment. Another status is a failure."""
    words = [str(word) for word in command]
    more |= {"env": os.environ | SHORT | (env or {}), "timeout": timeout}
    done = subprocess.run(words, input=text, capture_output=True, encoding="utf-8", **more)
    assert done.returncode in statuses, f"{words}\n{done.stdout[-4000:]}\n{done.stderr[-4000:]}"
    return done


def run(*command, **options):
    return invoke(*command, **options).stdout


def cuteforce(*arguments, **options):
    return run(COMMAND, *arguments, **options)


def python(*arguments, **options):
    return run(sys.executable, "-B", *arguments, **options)


def heap(size):
    return {"JAVA_OPTS": f"-Xmx{size}"}


def lines(text):
    """Unlike splitlines, leaves a form feed or U+2028 in its line."""
    return text.removesuffix("\n").split("\n")


def assert_same_lines(found, expected):
    """Stops at the first difference: pytest would take minutes to compare whole corpora."""
    for one, other in zip(lines(found), lines(expected), strict=True):
        assert one == other, f"{one[:1000]!r} is not {other[:1000]!r}"


@contextlib.contextmanager
def serving(*options):
    """Yields the base URL and the process of a server on a free port of 127.0.0.1."""
    words = [COMMAND, "serve", "--port", "0", *options]
    with subprocess.Popen(words, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield server.stdout.readline().strip(), server
        finally:
            server.terminate()


def reference(task, corpus, *system, text=""):
    """Runs the reference scorer for a corpus, which is named by its path in DATA."""
    scorer = SCORERS[corpus.split("/")[0]]
    gold = sorted((DATA / corpus).glob("*.mrg")) or [DATA / corpus]
    return python(SHARED / f"tools/{scorer}.py", task, *system, *gold, text=text)


@functools.cache
def sentences(corpus):
    return reference("sentences", corpus)


@functools.cache
def parsed(corpus, form, *options):
    """Parses a corpus from its raw sentences, once for all tests."""
    return invoke(COMMAND, "parse", "--lines", "--format", form, *options, text=sentences(corpus))


def items(profile):
    """Returns the text of each item of a profile in DATA."""
    with gzip.open(DATA / profile / "item.gz", "rt", encoding="utf-8") as rows:
        return [row.split("@")[6] for row in rows]
