"""Puts the command, built from this checkout, into the package."""

import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.config import BuilderConfig
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

INSIDE = "cuteforce/_dist"
# The large model needs ONNX Runtime, which would double the package.
LARGE = os.environ.get("CUTEFORCE_LARGE") == "1"


class Jars(BuildHookInterface[BuilderConfig]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # An editable install runs the checkout's launcher, and a source archive has the jars.
        if version == "editable" or Path(self.root, "src", INSIDE).is_dir():
            return
        checkout = Path(self.root).resolve().parent.parent
        build(checkout)
        folder = INSIDE if self.target_name == "wheel" else f"src/{INSIDE}"
        for name, file in contents(checkout).items():
            build_data["force_include"][str(file)] = f"{folder}/{name}"


def build(checkout: Path) -> None:
    if os.name == "nt":
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("building from source needs Maven 3.8 or later; a wheel does not")
        modules = "pipelines/cli,cuteforce-large" if LARGE else "pipelines/cli"
        command = [maven, "-B", "-q", "-Plarge", "-Dquick", "-pl", modules, "-am", "package"]
    else:
        asked = ["parse", "--model", "large", "--version"] if LARGE else ["--version"]
        command = ["/bin/sh", str(checkout / "cuteforce"), *asked]
    if subprocess.run(command, cwd=checkout, check=False).returncode != 0:
        raise RuntimeError("the jars could not be built; that needs a JDK 17+ and Maven 3.8+")


def contents(checkout: Path) -> dict[str, Path]:
    """Returns the files of the command, with just those jars that its manifest names."""
    cli = checkout / "pipelines/cli"
    with zipfile.ZipFile(cli / "target/cuteforce.jar") as jar:
        manifest = re.sub(r"\r?\n ", "", jar.read("META-INF/MANIFEST.MF").decode())
    jars = ["cuteforce.jar", *re.findall(r"lib/\S+\.jar", manifest)]
    large = (checkout / "cuteforce-large/target/large").glob("*.jar") if LARGE else []
    licenses = {
        file.relative_to(folder).as_posix(): file
        for folder in (cli / "src/dist", cli / "target")
        for file in folder.glob("licenses/**/*")
        if file.is_file()
    }
    return (
        {f"large/{jar.name}": jar for jar in large}
        | {name: cli / "target" / name for name in jars}
        | {f"bin/{script.name}": script for script in (cli / "src/dist/bin").iterdir()}
        | {name: checkout / name for name in ("LICENSE", "NOTICE")}
        | licenses
    )
