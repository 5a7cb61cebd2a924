"""Installs Python's tools for a check, and runs a server for one."""

import contextlib
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from checks import ROOT, run

PYDELPHIN = "pydelphin[web]==1.11.0"


def install(folder: Path, *packages: str) -> None:
    """Installs packages into a folder, from which this process can then import them."""
    run(sys.executable, "-m", "pip", "install", "-q", "--target", folder, *packages)
    sys.path.insert(0, str(folder))


@contextlib.contextmanager
def serving(*options: object) -> Iterator[tuple[str, "subprocess.Popen[str]"]]:
    """Yields the base URL and the process of a server on a free port of 127.0.0.1."""
    words = [str(word) for word in (ROOT / "cuteforce", "serve", "--port", 0, *options)]
    with subprocess.Popen(words, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            assert server.stdout is not None
            yield server.stdout.readline().strip(), server
        finally:
            server.terminate()
