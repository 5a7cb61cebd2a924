"""What the Java process holds, and leaves behind."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import cuteforce

BUSY = """
import cuteforce
parser = cuteforce.Parser(beam=64, threads=1)
process = parser._running()
process.send("The dog that we saw barked at them. " * 100_000, ["document:facts"], again=False)
print(process._java.pid, flush=True)
input()
"""


def stat(pid):
    """Returns a process's state, and the ticks that it has run."""
    try:
        fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return "Z", 0
    return fields[0], int(fields[11])


def happens(condition):
    end = time.monotonic() + 30
    while not condition() and time.monotonic() < end:
        time.sleep(0.05)
    return condition()


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_java_ends_in_the_middle_of_a_text_when_python_is_killed():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", BUSY], **pipes) as python:
        java = int(python.stdout.readline())
        idle = stat(java)[1]
        is_busy = happens(lambda: stat(java)[1] > idle + 50)
        python.kill()
    has_ended = happens(lambda: stat(java)[0] == "Z")
    if not has_ended:
        os.kill(java, signal.SIGKILL)
    assert is_busy
    assert has_ended


def test_a_reply_larger_than_the_heap_arrives_and_close_leaves_no_file(monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_OPTS", f"-Xmx128m -Djava.io.tmpdir={tmp_path}")
    # Each layer repeats the sentence, so long gaps make a large reply of little work.
    text = ("Kim" + "\v" * 9000 + "left.\n") * 300
    with cuteforce.Parser(lines=True) as parser:
        document = parser.parse(text)

    assert sum(map(len, document._layers.reply().files.values())) > 128 << 20
    assert document[-1].facts[0].phrase.text == "Kim"
    assert list(tmp_path.iterdir()) == []


def test_validated_needs_no_recursion_for_a_deep_sentence():
    with cuteforce.Parser(lines=True) as parser:
        deep = "We think that " * 350 + "it rained."
        ((sentence,),) = parser.stream([deep], layers=["validated", "derivation"])
        assert sentence.validated is False
        assert sentence.derivation.count("(") > 2 * sys.getrecursionlimit()
