#!/usr/bin/env python3
"""Runs the manual's quick commands, and follows its links: docs.py SHARED

The commands run from the distribution archive, unpacked in a path with a space.
"""
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from checks import ROOT, check, finish

DATA = Path(sys.argv[1]) / "data"
PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/*.md"))]
# These train, serve, build, or need another program; the tests and the other checks run them.
LEFT_OUT = re.compile(r"cuteforce (train|tune|serve|workbench|eval)|mvn |spark|UIMA_HOME|\.ci/|fuzz/|^cp ")


def install(folder: Path) -> None:
    """Unpacks the archive, and supplies the files that the manual's commands name."""
    (archive,) = ROOT.glob("pipelines/cli/target/cuteforce-*.zip")
    with zipfile.ZipFile(archive) as contents:
        for member in contents.infolist():
            Path(contents.extract(member, folder)).chmod(member.external_attr >> 16 & 0o777)
    home = folder / archive.stem
    for name in ("bin/cuteforce.cmd", "completion/cuteforce.bash", "NOTICE", "docs/limits.md"):
        check(f"the archive has {name}", (home / name).is_file())
    sample = home / "src-test-resources/sample.txt"
    links = {"cuteforce": home / "bin/cuteforce", "src-test-resources": sample.parent, "DATA": DATA}
    for name, target in {**links, "erg": DATA / "erg", "notes.txt": sample}.items():
        (folder / name).symlink_to(target)
    (folder / "texts").mkdir()
    shutil.copy(sample, folder / "texts")
    for profile in ("tsdb/skeletons/mrs", "tsdb/gold/mrs"):
        shutil.copytree(next(DATA.glob("**/mrs/relations")).parent, folder / profile)


def commands(page: Path) -> list[tuple[str, list[str]]]:
    """Returns each command, with the lines that the page shows it printing."""
    found: list[tuple[str, list[str]]] = []
    text = page.read_text(encoding="utf-8").replace("\\\n", "")
    for kind, block in re.findall(r"(?ms)^```(sh|console)\n(.*?)^```", text):
        for line in block.splitlines():
            if kind == "sh" or line.startswith("$ "):
                found.append((line.removeprefix("$ "), []))
            elif line.strip() != "...":
                found[-1][1].append(line)
    return found


def check_commands(folder: Path) -> None:
    for page in PAGES:
        for command, shown in commands(page):
            if "./cuteforce" in command and not LEFT_OUT.search(command):
                done = subprocess.run(
                    ["bash", "-c", command], cwd=folder, capture_output=True, encoding="utf-8"
                )
                printed = (done.stdout + done.stderr).splitlines()
                missing = [line for line in shown if line not in printed]
                holds = not missing if shown else done.returncode == 0
                check(f"{page.name}: {command}", holds, "" if holds else missing or done.stderr)


def anchors(page: Path) -> set[str]:
    titles = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}


def check_links() -> None:
    broken = []
    for page in PAGES:
        for path, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", page.read_text("utf-8")):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {path}#{anchor}")
    check("links", not broken, broken or "")


with tempfile.TemporaryDirectory(suffix=" with spaces") as work:
    install(Path(work))
    check_commands(Path(work))
check_links()
finish("docs")
