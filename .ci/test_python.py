"""Installs the Python package in each way, and tests it as it is installed."""

import re
import sysconfig
from pathlib import Path

import pytest
from commands import ROOT, python, run

PACKAGE = ROOT / "clients/python"
USE = "import cuteforce; print(cuteforce.Parser().parse('Dogs bark.').facts[0].predicate)"
# Lends pytest and PyDelphin to an environment that has only the package.
TOOLS = {"PYTHONPATH": sysconfig.get_path("purelib")}


def installed(source, folder):
    """Installs into a new environment, and returns its Python."""
    python("-m", "venv", "--without-pip", folder / "an environment")
    own = folder / "an environment/bin/python"
    python("-m", "pip", "--python", own, "install", "-q", "--no-cache-dir", source)
    return own


def test_it_parses_when_installed_from_a_git_url(clone, tmp_path):
    git = ["git", "-C", clone, "-c", "user.name=CI", "-c", "user.email=ci@example.org"]
    for task in ["init", "-q"], ["add", "-A"], ["commit", "-qm", "Copy the working tree"]:
        run(*git, *task)
    url = f"git+{clone.as_uri()}#subdirectory=clients/python"
    assert run(installed(url, tmp_path), "-I", "-c", USE) == "bark\n"


def test_it_parses_when_installed_from_a_clone(tmp_path):
    assert run(installed(PACKAGE, tmp_path), "-I", "-c", USE) == "bark\n"


@pytest.mark.xdist_group("wheel")
class TestFromAWheel:
    @pytest.fixture(scope="class")
    @staticmethod
    def own(tmp_path_factory):
        folder = tmp_path_factory.mktemp("wheel")
        python("-m", "pip", "wheel", "-q", "--no-deps", "--no-cache-dir", "-w", folder, PACKAGE)
        return installed(next(folder.glob("cuteforce-*.whl")), folder)

    def test_it_parses(self, own):
        assert run(own, "-I", "-c", USE) == "bark\n"

    def test_it_has_the_stand_in_for_ace(self, own):
        assert "ACE version" in run(own.with_name("cuteforce-ace"), "-V")

    @pytest.mark.parametrize("page", ["python.md", "recipes.md"])
    def test_the_manual_shows_real_output(self, own, page):
        blocks = re.findall(r"(?ms)^```pycon\n(.*?)^```", (ROOT / "docs" / page).read_text())
        Path("page.txt").write_text("\n".join(blocks))
        said = run(own, "-m", "doctest", "-v", "page.txt", env=TOOLS)
        assert re.search(r"(?m)^[1-9]\d* passed", said)

    def test_its_own_tests_pass(self, own):
        tests = ["-m", "pytest", "-q", "-p", "no:cacheprovider", PACKAGE / "tests"]
        assert " passed" in run(own, "-B", *tests, env=TOOLS)
