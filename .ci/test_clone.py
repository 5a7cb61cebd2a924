"""Builds a new clone as its users do, and runs programs of their kind on its jars."""

import os
import re
import shutil
from pathlib import Path

import pytest
from commands import CHECKS, JAVA, SAMPLE, invoke, lines, run

# One reactor with the product and the example leaves the local repository as it is.
REACTOR = """<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>both</artifactId><version>1</version>
  <packaging>pom</packaging>
  <modules><module>pom.xml</module><module>examples/dkpro</module></modules>
</project>"""

pytestmark = pytest.mark.xdist_group("clone")


def test_the_launcher_builds_once_on_standard_error_and_runs_through_a_link(clone):
    Path("a folder").mkdir()
    link = Path("a folder/link")
    link.symlink_to(clone / "cuteforce")
    shutil.copy(SAMPLE, "café.txt")
    first = invoke(link, "parse", "--format", "udx", "café.txt", env={"LC_ALL": "C"})
    assert "building" in first.stderr
    assert [line[:6] for line in lines(first.stdout)] == ["(root_"] * 10
    second = invoke(link, "parse", "--format", "udx", text=SAMPLE.read_text())
    assert (second.stdout, second.stderr) == (first.stdout, "")


@pytest.fixture(scope="module")
def built(clone):
    """The clone, in which each module that the example needs has its target/classpath."""
    (clone / "both.xml").write_text(REACTOR)
    goals = ["package", "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"]
    options = ["-Dquick", "-DincludeScope=runtime", "-Dmdep.outputFile=target/classpath"]
    run("mvn", "-B", "-q", "-f", "both.xml", "-pl", ":example", "-am", *goals, *options, cwd=clone)
    return clone


def test_the_dkpro_example_runs_from_its_class_path_and_as_a_shaded_jar(built):
    target = built / "examples/dkpro/target"
    jars = (target / "classpath").read_text()
    unwanted = r"/(?:cuteforce-train|stanford-corenlp|spark-)[^/]*\.jar|/ai/djl/|-gpl-"
    assert re.findall(unwanted, jars) == []
    printed = run(JAVA, "-cp", f"{target}/classes{os.pathsep}{jars}", "example.Example")
    for line in "NP: The dog", "NP: a cat", "chased: v_.*_le":
        assert re.search(f"(?m)^{line}$", printed)
    assert run(JAVA, "-jar", target / "example-1-all.jar") == printed


def test_a_modular_program_parses_on_the_module_path(built):
    target = built / "cuteforce-engine/target"
    (engine,) = target.glob("cuteforce-engine-*.jar")
    jars = f"{engine}{os.pathsep}{(target / 'classpath').read_text()}"
    sources = (CHECKS / "modular").rglob("*.java")
    run(JAVA, "-m", "jdk.compiler/com.sun.tools.javac.Main", "-p", jars, "-d", "classes", *sources)
    printed = run(JAVA, "-p", f"classes{os.pathsep}{jars}", "-m", "example/example.Main")
    assert lines(printed) == ["Dogs bark. [NNS, VBP, .]", "It rained. [PRP, VBD, .]"]
