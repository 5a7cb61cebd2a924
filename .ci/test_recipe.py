"""Follows the recipe in CONTRIBUTING.md and asks Python for its layer. RecipeTest asks the rest."""

import os
import re
from pathlib import Path

from commands import JAVA, ROOT, python, run

JAR = ROOT / "pipelines/cli/target/cuteforce.jar"
FORMATS = ROOT / "cuteforce-io/src/main/java/org/cuteforce/format/Format.java"
USE = """
import os, sys, cuteforce, cuteforce._process
cuteforce._process.command = lambda: (sys.argv[1:], dict(os.environ))
with cuteforce.Parser() as parser:
    print([one.format("nouns") for one in parser.parse("The dog chased a cat. It left.")])
"""


def test_a_layer_of_the_document_and_a_format_from_one_file_reach_python():
    page = (ROOT / "CONTRIBUTING.md").read_text()
    (recipe,) = re.findall(r"(?s)```java\n(static final Layer.*?)```", page)
    source = FORMATS.read_text().replace(
        "import ", "import java.util.concurrent.atomic.*; import ", 1
    )
    mark = "private record Definition("
    Path("Format.java").write_text(source.replace(mark, recipe + mark))
    run(f"{JAVA}c", "-proc:none", "-cp", JAR, "-d", ".", "Format.java")

    start = [JAVA, "-cp", f".{os.pathsep}{JAR}", "org.cuteforce.cli.Main"]
    package = {"PYTHONPATH": str(ROOT / "clients/python/src")}
    assert python("-c", USE, *start, env=package) == "['2\\n', '2\\n']\n"
