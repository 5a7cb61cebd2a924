"""What the checks on real data share: running the command, and keeping count."""
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

Done = subprocess.CompletedProcess[str]

results: list[bool] = []


def run(*command: object, text: str = "") -> str:
    arguments = [str(word) for word in command]
    return subprocess.run(
        arguments, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True
    ).stdout


def cuteforce(*arguments: object, text: str = "") -> str:
    return run(ROOT / "cuteforce", *arguments, text=text)


def invoke(*arguments: object, text: str = "", statuses: tuple[int, ...] = (0,)) -> Done:
    """Runs the command and keeps both its outputs. Any other status ends the checks."""
    words = [str(word) for word in (ROOT / "cuteforce", *arguments)]
    done = subprocess.run(words, input=text, capture_output=True, encoding="utf-8")
    if done.returncode not in statuses:
        sys.exit(f"cuteforce {arguments[0]} has status {done.returncode}: {done.stderr}")
    return done


def check(name: str, holds: bool, detail: object = "") -> None:
    print("ok  " if holds else "FAIL", name if detail == "" else f"{name}: {detail}", flush=True)
    results.append(holds)


def at_least(name: str, figure: float, floor: float) -> None:
    check(name, figure >= floor, f"{figure} (floor {floor})")


def at_most(name: str, figure: float, ceiling: float) -> None:
    check(name, figure <= ceiling, f"{figure} (at most {ceiling})")


def finish(topic: str) -> None:
    print(f"{topic}: {sum(results)} passed, {results.count(False)} failed")
    sys.exit(not all(results))


def embedded_parts(model: str) -> list[Path]:
    """The files that an embedded model's manifest names, each by its length and its checksum."""
    folder = ROOT / "cuteforce-model/src/main/resources/org/cuteforce/models"
    manifest = (folder / f"{model}.model").read_bytes()

    def entry(part: Path) -> bytes:
        return part.stat().st_size.to_bytes(4, "little") + bytes.fromhex(part.stem[-8:])[::-1]

    parts = [part for part in (folder / "parts").iterdir() if entry(part) in manifest]
    if not parts:
        raise ValueError(f"{model}.model names no part")
    return parts
