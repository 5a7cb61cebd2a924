"""What only the real launcher can show."""

import re
import shutil
from pathlib import Path

import pytest
from commands import COMMAND, ROOT, SAMPLE, cuteforce, invoke, lines, run

CLASS_LOG = {"JAVA_OPTS": "-Xlog:class+load:file=loaded"}
NO_LOCALE = ["env", "-u", "LC_ALL", "-u", "LC_CTYPE"]


@pytest.fixture(scope="module")
def trees():
    return cuteforce("parse", "--format", "udx", text=SAMPLE.read_text())


def repeated(times):
    Path("long.txt").write_text((SAMPLE.read_text().rstrip() + "\n\n") * times)
    return "long.txt"


def test_parse_loads_nothing_of_uima_or_jetty():
    cuteforce("parse", SAMPLE, env=CLASS_LOG)
    loaded = Path("loaded").read_text()
    assert re.search("org.cuteforce.cli.ParseCommand", loaded)
    heavy = r"(?:org\.(?:apache|eclipse|slf4j|springframework)\.|com\.fasterxml)\S*"
    assert re.findall(heavy, loaded) == []


def test_the_command_ships_neither_corenlp_nor_spark():
    jars = [jar.name for jar in (ROOT / "pipelines/cli/target/lib").iterdir()]
    assert jars and not [name for name in jars if name.startswith(("stanford-corenlp", "spark-"))]


@pytest.mark.parametrize("locale", ["LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"])
def test_a_locale_that_is_not_installed_does_not_spoil_a_files_name(locale, trees):
    shutil.copy(SAMPLE, "café.txt")
    assert run(*NO_LOCALE, *locale.split(), COMMAND, "parse", "--format=udx", "café.txt") == trees


def test_a_network_runs_on_the_vector_api_of_which_the_jvm_says_nothing():
    assert invoke(COMMAND, "parse", repeated(300), env=CLASS_LOG).stderr == ""
    assert re.search(r"org\.cuteforce\.\S*\.VectorKernels ", Path("loaded").read_text())


def test_a_batch_says_one_line_and_writes_what_parse_prints(texts, trees):
    (texts / "sample.txt").rename(texts / "café.txt")
    done = invoke(*NO_LOCALE, "LANG=xx_XX.UTF-8", COMMAND, "batch", "--format=udx", texts, "parsed")
    assert (done.stdout + done.stderr).count("\n") == 1
    assert Path("parsed/café.txt.udx").read_text() == trees


def test_the_first_page_shows_real_output():
    shown = re.search(r"(?ms)^```text\n(.+?)^```", (ROOT / "docs/start.md").read_text())[1]
    assert shown in cuteforce("parse", SAMPLE)


def piped(pipeline):
    return invoke("bash", "-o", "pipefail", "-c", pipeline, COMMAND, repeated(12_000))


def test_a_closed_pipe_ends_the_run_quietly():
    done = piped('"$0" parse "$1" | head -n 1')
    assert len(lines(done.stdout)) == 1
    assert done.stderr == ""


def test_output_of_twice_the_heaps_size_streams_through():
    done = piped('JAVA_OPTS=-Xmx100m "$0" parse --backtrack none --format udx "$1" | wc -lc')
    sentences, size = map(int, done.stdout.split())
    assert sentences == 120_000
    assert size > 200_000_000


@pytest.mark.parametrize(("times", "is_short"), [(1, True), (20_000, False)])
def test_only_a_small_input_keeps_the_second_compiler_to_the_arithmetic(times, is_short):
    java = Path("jdk/bin/java").resolve()
    java.parent.mkdir(parents=True)
    java.write_text('#!/bin/sh\necho "$@"\n')
    java.chmod(0o755)
    env = {"CUTEFORCE_RUN": "", "JAVA_HOME": str(java.parents[1]), "CUTEFORCE_CLASS_CACHE": "."}
    flags = cuteforce("parse", repeated(times), env=env)
    assert ("short-run.json" in flags) == is_short
