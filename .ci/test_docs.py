"""Runs the manual's quick commands from the distribution archive, and follows its links."""

import re
import zipfile
from pathlib import Path

import pytest
from commands import DATA, ROOT, invoke

PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/*.md"))]
# These train, serve, build, or need another program; the tests and the other checks run them.
LEFT_OUT = r"cuteforce (train|tune|serve|workbench|eval)|mvn |spark|UIMA_HOME|\.ci/|fuzz/|^cp "


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """The archive, unpacked in a path with a space."""
    folder = tmp_path_factory.mktemp("archive") / "with spaces"
    (archive,) = ROOT.glob("pipelines/cli/target/cuteforce-*.zip")
    with zipfile.ZipFile(archive) as contents:
        for member in contents.infolist():
            Path(contents.extract(member, folder)).chmod(member.external_attr >> 16 & 0o777)
    return folder / archive.stem


def commands(page):
    """Returns each quick command, with the lines that the page shows it printing."""
    found, text = [], page.read_text().replace("\\\n", "")
    for kind, block in re.findall(r"(?ms)^```(sh|console)\n(.*?)^```", text):
        for line in block.splitlines():
            if kind == "sh" or line.startswith("$ "):
                found.append((line.removeprefix("$ "), []))
            elif line.strip() != "...":
                found[-1][1].append(line)
    return [pair for pair in found if "./cuteforce" in pair[0] and not re.search(LEFT_OUT, pair[0])]


@pytest.mark.xdist_group("archive")
def test_the_archive_is_whole(home):
    for name in "bin/cuteforce.cmd", "completion/cuteforce.bash", "NOTICE", "docs/limits.md":
        assert (home / name).is_file()


@pytest.mark.xdist_group("archive")
@pytest.mark.usefixtures("manual_files")
@pytest.mark.parametrize("page", [*filter(commands, PAGES)], ids=lambda page: page.name)
def test_the_commands_print_what_the_page_shows(page, home):
    Path("cuteforce").symlink_to(home / "bin/cuteforce")
    Path("src-test-resources").symlink_to(home / "src-test-resources")
    Path("DATA").symlink_to(DATA)
    for command, shown in commands(page):
        done = invoke("bash", "-c", command, statuses=(0, 1, 2) if shown else (0,))
        printed = (done.stdout + done.stderr).splitlines()
        assert [line for line in shown if line not in printed] == [], command


def anchors(page):
    titles = re.findall(r"(?m)^#+ (.*)", page.read_text())
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_shows_the_code_of_the_example_project():
    source = (ROOT / "examples/dkpro/src/main/java/example/Example.java").read_text()
    marked = re.search(r"(?s)README: begin\n(.+?)\n[^\n]*README: end", source)[1]
    assert re.sub(r"(?m)^    ", "", marked) in (ROOT / "README.md").read_text()
