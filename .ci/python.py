#!/usr/bin/env python3
"""Lints the Python package, installs it in each way, and tests it: python.py SHARED"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from checks import ROOT, check, finish, run
from tools import PYDELPHIN, install

PACKAGE = ROOT / "clients/python"
SCRIPTS = [ROOT / ".ci" / name for name in ("ace.py", "python.py", "tools.py")]
SCRIPTS.append(ROOT / "benchmarks/clients")
USE = "import cuteforce; print(cuteforce.Parser().parse('Dogs bark.').facts[0].predicate)"


def tool(*arguments: object) -> str:
    """Runs a module. One that fails ends the checks, with what it printed."""
    try:
        return run(sys.executable, "-m", *arguments)
    except subprocess.CalledProcessError as error:
        sys.exit(f"{error.stdout}{arguments[0]} has status {error.returncode}")


def lint(work: Path) -> None:
    config = PACKAGE / "pyproject.toml"
    for task in ["check"], ["format", "--check"]:
        tool("ruff", *task, "--no-cache", "--config", config, PACKAGE, *SCRIPTS)
    sources = [PACKAGE / "src", PACKAGE / "hatch_build.py"]
    said = tool("mypy", "--strict", "--config-file", config, "--cache-dir", work / "mypy", *sources)
    check("ruff and mypy --strict", "Success" in said)


def installed(work: Path, name: str, source: object) -> Path:
    """Installs into a new environment, uses it from elsewhere, and returns its Python."""
    home = work / f"from {name}"
    tool("venv", "--without-pip", home)
    python = home / "bin/python"
    tool("pip", "--python", python, "install", "-q", "--no-cache-dir", source)
    check(f"installed from {name}, it parses", run(python, "-I", "-c", USE) == "bark\n")
    return python


def repository(work: Path) -> str:
    """Returns the URL of a repository with the working tree, committed or not."""
    copy = work / "repository"
    for name in run("git", "-C", ROOT, "ls-files", "-zco", "--exclude-standard").split("\0"):
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    git = ["git", "-C", copy, "-c", "user.name=CI", "-c", "user.email=ci@example.org"]
    for task in ["init", "-q"], ["add", "-A"], ["commit", "-qm", "Copy the working tree"]:
        run(*git, *task)
    return f"git+{copy.as_uri()}#subdirectory=clients/python"


def check_manual(python: Path) -> None:
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    Path("page.txt").write_text("\n".join(re.findall(r"(?ms)^```pycon\n(.*?)^```", page)), "utf-8")
    said = run(python, "-m", "doctest", "-v", "page.txt")
    check("the manual shows real output", re.search(r"(?m)^[1-9]\d* passed", said) is not None)


with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    os.chdir(work)
    install(work / "tools", PYDELPHIN, "hatchling", "mypy", "pip>=22.3", "pytest", "ruff")
    os.environ.update(PYTHONPATH=str(work / "tools"), CUTEFORCE_CACHE=str(work / "cache"))
    lint(work)
    installed(work, "a clone", PACKAGE)
    installed(work, "a git URL", repository(work))
    tool("pip", "wheel", "-q", "--no-deps", "--no-cache-dir", PACKAGE)
    python = installed(work, "a wheel", next(work.glob("cuteforce-*.whl")))
    check("it has ACE's stand-in", "ACE version" in run(python.with_name("cuteforce-ace"), "-V"))
    check_manual(python)
    tests = [python, "-m", "pytest", "-q", "-p", "no:cacheprovider", PACKAGE / "tests"]
    check("its tests", subprocess.run(tests, check=False).returncode == 0)
finish("python")
