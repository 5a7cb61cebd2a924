"""Runs the last release's documented examples against this build.

A comment `Prints: TEXT` in an example names what its output has, and `Needs: ARTIFACT` a jar
that its user adds. CONTRIBUTING.md says when one may go.
"""

import gzip
import os
import re
from pathlib import Path

import pytest
from commands import CHECKS, COMMAND, DATA, ERG, JAVA, ROOT, invoke, python, run

FIXTURES = CHECKS.parent / "src-test-resources"


def each(folder):
    files = sorted((FIXTURES / "released/examples" / folder).iterdir())
    return pytest.mark.parametrize("example", files, ids=lambda file: file.name)


def comments(example, key):
    return re.findall(rf"(?m)^(?://|#) {key}: (.*)", example.read_text())


def assert_prints(example, done):
    assert comments(example, "Prints")
    for text in comments(example, "Prints"):
        assert text in done.stdout + done.stderr


@pytest.fixture(autouse=True)
def _files(manual_files):
    """Supplies what the examples name. Each corpus in DATA is a small stand-in."""
    links = {"cuteforce": COMMAND, "src-test-resources": FIXTURES, "stored": FIXTURES / "released"}
    links["DATA/erg"] = ERG
    for name in "dev", "test":
        links[f"DATA/masc/{name}/trees.mrg"] = FIXTURES / "compare.mrg"
    for name in "train/mrs", "test/wsj21", "test/vm32":
        links[f"DATA/redwoods/{name}"] = DATA / "redwoods/train/mrs"
    for name, target in links.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).symlink_to(target)
    for corpus in "ewt/{}.conllu.gz", "conll2000/{}.txt.gz":
        sentences = gzip.decompress((DATA / corpus.format("test")).read_bytes()).split(b"\n\n")
        Path("DATA", corpus).parent.mkdir()
        for part in "train", "test":
            few = gzip.compress(b"\n\n".join([*sentences[:20], b""]))
            Path("DATA", corpus.format(part)).write_bytes(few)


@each("java")
def test_a_java_example_compiles_and_runs(example):
    for artifact in comments(example, "Needs"):
        goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy"
        run("mvn", "-B", "-q", goal, f"-Dartifact={artifact}", "-DoutputDirectory=lib")
    jars = [ROOT / "pipelines/cli/target/lib/*", ROOT / "descriptors/target/classes", "lib/*"]
    options = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"]
    assert_prints(example, invoke(JAVA, *options, "-cp", os.pathsep.join(map(str, jars)), example))


@each("python")
def test_a_python_example_gives_what_it_shows(example):
    said = python("-m", "doctest", "-v", example, env={"PYTHONPATH": f"{ROOT}/clients/python/src"})
    assert re.search(r"(?m)^[1-9]\d* passed", said)


@each("commands")
def test_a_command_runs(example):
    assert_prints(example, invoke("bash", "-euo", "pipefail", example))
