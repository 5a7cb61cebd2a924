"""Runs `cuteforce compare` with the real CoreNLP, and checks its figures against the reference scorer.

Usage: compare.py SHARED, after pipelines/corenlp has been built.
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

COMMAND = Path(__file__).resolve().parent.parent / "cuteforce"
# A sound adapter scores in the high eighties here. Wrong tokens or tags would fall far below.
CORENLP_FLOOR = 80


def run(*args: object, text: str | None = None) -> str:
    command = [str(arg) for arg in args]
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def main(shared: Path) -> None:
    gold = sorted((shared / "data/masc/dev").glob("*.mrg"))[:12]
    scorer = [sys.executable, "-B", shared / "tools/score_penn.py"]
    parsers = ["--parser=hpsg", "--parser=overlay", "--parser=corenlp"]
    with tempfile.TemporaryDirectory() as folder:
        xmi = Path(folder) / "all.xmi"
        options = ["--warm-up=0", "--format=json", f"--xmi={xmi}"]
        report = json.loads(run(COMMAND, "compare", *gold, *parsers, *options))
        sofas = ElementTree.parse(xmi).findall("{http:///uima/cas.ecore}Sofa")
    texts = {sofa.get("sofaID"): sofa.get("sofaString") for sofa in sofas}
    if set(texts) != {"_InitialView", "gold", "hpsg", "overlay", "corenlp"}:
        sys.exit(f"compare: the saved CAS has the views {sorted(texts)}")
    f1 = {parser["name"]: parser["gold"]["brackets"]["value"] for parser in report["parsers"]}
    print(f"compare: bracket F1 on {report['sentences']} sentences of masc/dev: {f1}")
    if f1["corenlp"] < CORENLP_FLOOR:
        sys.exit(f"compare: CoreNLP is below {CORENLP_FLOOR}")
    if any("heads" not in pair["agreement"] for pair in report["pairs"]):
        sys.exit("compare: a pair has no head agreement")
    sentences = texts["_InitialView"]
    for parser in ("hpsg", "overlay"):
        with tempfile.NamedTemporaryFile("w", encoding="utf-8") as trees:
            trees.write(run(COMMAND, "parse", "--lines", "--format=penn", f"--parser={parser}", text=sentences))
            trees.flush()
            reference = json.loads(run(*scorer, "score", trees.name, *gold))["f1"]
        if reference != f1[parser]:
            sys.exit(f"compare: {parser} has {f1[parser]}, but {reference} by the reference scorer")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
