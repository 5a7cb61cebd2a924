"""Finds the command `cuteforce`, which the package holds, and Java to run it."""

import contextlib
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NoReturn

from cuteforce._errors import JavaError

_HERE = Path(__file__).resolve().parent
_UTF8_PAGE = 65001


def command() -> tuple[list[str], dict[str, str]]:
    """Returns the words that start the command, and its environment."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if java is None:
        place = (
            f"in JAVA_HOME, which is {home}" if home else "on the PATH, and JAVA_HOME is not set"
        )
        raise JavaError(f"CuteForce needs Java 17 or later, but there is no 'java' {place}")
    environment = dict(os.environ)
    packaged = (_HERE / "_dist").is_dir()
    if sys.platform == "win32":
        # A batch file would read the user's arguments as commands.
        return [java, *environment.get("JAVA_OPTS", "").split(), *_start(packaged)], environment
    environment["PATH"] = os.pathsep.join(filter(None, [environment.get("PATH"), os.defpath]))
    if not packaged:
        return ["/bin/sh", str(_HERE.parents[3] / "cuteforce")], environment
    environment.setdefault("CUTEFORCE_CLASS_CACHE", _cache())
    return ["/bin/sh", str(_HERE / "_dist/bin/cuteforce")], environment


def _start(packaged: bool) -> list[str]:
    """Returns what tells Java where the command is, and the large model if that is there."""
    if packaged:
        jar, large = _HERE / "_dist/cuteforce.jar", _HERE / "_dist/large"
        scripts = _HERE / "_dist/bin"
    else:
        jar = _HERE.parents[3] / "pipelines/cli/target/cuteforce.jar"
        large = _HERE.parents[3] / "cuteforce-large/target/large"
        scripts = _HERE.parents[3] / "pipelines/cli/src/dist/bin"
    if not large.is_dir():
        return ["-jar", str(jar)]
    jars = os.pathsep.join(map(str, [jar, *sorted(large.glob("*.jar"))]))
    return [f"@{scripts / 'jvm.args'}", "-cp", jars, "org.cuteforce.cli.Main"]


def _cache() -> str:
    """Returns a folder for what the launcher keeps. In the package, it would outlive pip."""
    caches = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    folder = os.environ.get("CUTEFORCE_CACHE") or os.path.join(caches, "cuteforce")
    with contextlib.suppress(OSError):  # Without it, Java only starts more slowly.
        os.makedirs(folder, exist_ok=True)
    return folder


def main(*first: str) -> NoReturn:
    """Becomes the command."""
    try:
        words, environment = command()
    except JavaError as error:
        sys.exit(f"cuteforce: {error}")
    words += [*first, *sys.argv[1:]]
    if sys.platform == "win32":
        from ctypes import windll

        page = windll.kernel32.GetConsoleOutputCP()
        windll.kernel32.SetConsoleOutputCP(_UTF8_PAGE)
        try:
            sys.exit(subprocess.call(words, env=environment))
        finally:
            windll.kernel32.SetConsoleOutputCP(page)
    os.execve(words[0], words, environment)


def ace() -> NoReturn:
    """Becomes `cuteforce ace`, for a caller that takes the path of one program."""
    main("ace")
