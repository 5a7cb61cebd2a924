"""The root POM has the version, and every other place agrees with it."""

import re

from commands import ROOT, cuteforce

VERSION = re.search("<revision>(.*)</revision>", (ROOT / "pom.xml").read_text())[1]
COORDINATES = r"(?:cuteforce-\w+</artifactId>\s*<version>|org\.cuteforce:cuteforce-\w+:)(\d[\w.-]*)"


def stated(*patterns):
    """Returns each file and version where a pattern's files name an artifact of the project."""
    files = [file for pattern in patterns for file in ROOT.glob(pattern)]
    return {(file, found) for file in files for found in re.findall(COORDINATES, file.read_text())}


def test_no_module_has_a_version_of_its_own():
    assert stated("*/pom.xml", "pipelines/*/pom.xml") == set()


def test_the_example_and_the_manual_name_this_version():
    for places in stated("examples/*/pom.xml"), stated("README.md", "docs/*.md"):
        assert {version for _, version in places} == {VERSION}, places


def test_the_command_has_this_version():
    assert cuteforce("--version") == f"CuteForce {VERSION}\n"
