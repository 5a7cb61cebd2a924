"""Runs `batch` and `process` on real text, with the real grammar."""

import re
import runpy
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

from commands import COMMAND, DATA, SHARED, assert_same_lines, cuteforce, invoke

score = SimpleNamespace(**runpy.run_path(str(SHARED / "tools/score.py")))


def is_valid(profile):
    """Each row has a cell for each column, and a number where the schema asks for one."""
    schema = (profile / "relations").read_text() + "\n"
    for table, body in re.findall(r"(?m)^([\w-]+):\n((?: .*\n)+)", schema):
        kinds = [line.split()[1] for line in body.splitlines() if line.strip()]
        for row in (profile / table).read_bytes().decode().split("\n")[:-1]:
            cells = row.split("@")
            numbers = [cell for cell, kind in zip(cells, kinds, strict=False) if kind == ":integer"]
            if len(cells) != len(kinds) or not all(re.fullmatch(r"-?\d+", n) for n in numbers):
                return False
    return True


def test_a_new_profile_follows_its_schema_and_holds_what_parse_prints():
    gold, new = DATA / "redwoods/dev/ws212", Path("ws212")
    cuteforce("process", gold, new, "--udx")
    assert is_valid(new)
    assert list(score.rows(new, "item")) == list(score.rows(gold, "item"))
    texts, found = [text for text, _ in score.treebank([gold])], dict(score.treebank([new]))
    printed = cuteforce("parse", "--lines", "--format", "udx", text="\n".join(texts))
    assert_same_lines("".join(found.get(text, "") + "\n" for text in texts), printed)


def test_a_profile_and_a_batch_hold_the_mrs_of_parse_and_notice_an_edit_of_the_grammar(own_erg):
    erg, env = own_erg
    suite, new = DATA / "redwoods/train/mrs", Path("mrs")

    def unify(*arguments):
        return invoke(COMMAND, *arguments, "--grammar", erg, env=env)

    Path("in").mkdir()
    Path("in/a").write_text("".join(row["i-input"] + "\n" for row in score.rows(suite, "item")))
    printed = unify("parse", "in/a", "--lines", "--format", "mrs").stdout
    assert printed.count("RELS") >= 100

    unify("process", suite, new)
    assert is_valid(new)
    assert " ".join(row["mrs"] for row in score.rows(new, "result")).split() == printed.split()
    unify("batch", "in", "out", "--lines")
    elements = ElementTree.parse("out/a.xmi").getroot()
    marks = [element.get("predicted") for element in elements if element.tag.endswith("}Mrs")]
    assert len(marks) == len(Path("in/a").read_text().splitlines())
    assert marks.count("false") == printed.count("RELS")

    batch = ["batch", "in", "out", "--lines", "--format", "mrs"]
    unify(*batch)
    assert_same_lines(Path("out/a.mrs").read_text(), printed)
    assert "1 up to date" in unify(*batch).stderr
    with (erg / "lexicon.tdl").open("a") as lexicon:
        lexicon.write("\n")
    assert "1 written" in unify(*batch).stderr
