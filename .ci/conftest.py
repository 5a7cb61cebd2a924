"""The order of the checks, and the fixtures that several files use."""

import os
import shutil
import sysconfig
from pathlib import Path

import pytest
from commands import DATA, ERG, ROOT, SAMPLE, cuteforce, run

# Short tests come last, to fill the time of the worker that ends first.
LONGEST_FIRST = ["spark", "large", "python", "clone", "figures", "grammar", "ace", "limits"]


def pytest_sessionstart(session):
    # A stale command rebuilds itself, which must not happen under a worker that is running it.
    if not hasattr(session.config, "workerinput"):
        cuteforce("parse", "--model", "large", "--help")


def pytest_collection_modifyitems(items):
    rank = {f"test_{name}.py": index for index, name in enumerate(LONGEST_FIRST)}
    items.sort(key=lambda item: rank.get(item.path.name, len(rank)))


@pytest.fixture(autouse=True)
def _in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def texts(tmp_path):
    """A folder with the sample in it."""
    (tmp_path / "texts").mkdir()
    shutil.copy(SAMPLE, tmp_path / "texts")
    return tmp_path / "texts"


@pytest.fixture
def manual_files(tmp_path, texts):
    """Supplies the files that the manual's examples name."""
    (tmp_path / "erg").symlink_to(ERG)
    shutil.copy(SAMPLE, tmp_path / "notes.txt")
    for name in "skeletons", "gold":
        (tmp_path / "tsdb" / name).mkdir(parents=True)
        (tmp_path / "tsdb" / name / "mrs").symlink_to(DATA / "redwoods/train/mrs")


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """A copy of the working tree in which nothing is built, and nobody else runs the command."""
    unbuilt = shutil.ignore_patterns(".git", "target", ".*_cache", "__pycache__")
    return shutil.copytree(ROOT, tmp_path_factory.mktemp("clone") / "main", ignore=unbuilt)


@pytest.fixture(scope="module")
def own_erg(tmp_path_factory):
    """A copy of the ERG that may be edited, with the variable that gives it an empty cache."""
    folder = tmp_path_factory.mktemp("grammar")
    erg = shutil.copytree(ERG, folder / "erg", copy_function=shutil.copyfile)
    for directory, _, _ in os.walk(erg):
        os.chmod(directory, 0o755)
    return erg, {"CUTEFORCE_CACHE": str(folder / "cache")}


@pytest.fixture
def validate_ud(tmp_path):
    """Holds CoNLL-U to level 2 of Universal Dependencies' own validator."""

    def validate(conllu):
        assert conllu
        (tmp_path / "valid.conllu").write_text(conllu)
        validator = Path(sysconfig.get_path("scripts"), "udvalidate")
        run(validator, "--lang", "en", "--level", "2", tmp_path / "valid.conllu")

    return validate
