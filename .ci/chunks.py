#!/usr/bin/env python3
"""Holds the embedded chunker to its floor, and rebuilds it byte for byte: chunks.py SHARED

The chunker's output is scored here, as conlleval does, and ChunkScore must agree.
"""
import gzip
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DATA = Path(sys.argv[1]) / "data/conll2000"
EMBEDDED = ROOT / "cuteforce-model/src/main/resources/org/cuteforce/models/chunker.model"
FLOOR = 93.5

# The command tags for itself, and the floor is for the file's own tags.
PROGRAM = """
import java.nio.file.Path;
import org.cuteforce.CuteForce;
import org.cuteforce.chunk.Conll2000;
import org.cuteforce.train.corpus.ChunkCorpus;
import org.cuteforce.train.evaluate.ChunkScore;

class Chunks {
  public static void main(String[] args) throws Exception {
    var chunker = CuteForce.load().chunker();
    var corpus = ChunkCorpus.read(Path.of(args[0]));
    var out = new StringBuilder(ChunkScore.of(corpus, chunker).f1() + "\\n");
    for (var s : corpus) {
      Conll2000.write(s.sentence(), s.tags(), chunker.chunk(s.sentence(), s.tags()), out);
    }
    System.out.print(out);
  }
}
"""


def chunks(rows: list[str]) -> set[tuple[str, int, int]]:
    found, kind, start = set(), "", 0
    for index, row in enumerate([*rows, ""]):
        tag = row.split()[2] if row.strip() else "O"
        if tag != "I-" + kind:
            if kind:
                found.add((kind, start, index))
            kind, start = tag[2:], index
    return found


def check(name: str, holds: bool, detail: object) -> bool:
    print("ok  " if holds else "FAIL", f"{name}: {detail}", flush=True)
    return holds


with tempfile.TemporaryDirectory() as folder:
    model, source, test = Path(folder, "model"), Path(folder, "Chunks.java"), DATA / "test.txt.gz"
    train = [ROOT / "cuteforce", "train", "--chunks", DATA / "train.txt.gz", "--output", model]
    subprocess.run(train, check=True)
    rebuilt = model.read_bytes() == EMBEDDED.read_bytes()
    source.write_text(PROGRAM, encoding="utf-8")
    modules = (ROOT / f"cuteforce-{name}/target/classes" for name in ("core", "train", "model"))
    java = ["java", "-cp", os.pathsep.join(map(str, modules)), source, test]
    own, *rows = subprocess.check_output(java, encoding="utf-8").splitlines()

gold = chunks(gzip.decompress(test.read_bytes()).decode().splitlines())
system = chunks(rows)
f1 = 200 * len(gold & system) / (len(gold) + len(system))
results = [
    check("training rebuilds the chunker", rebuilt, f"{EMBEDDED.stat().st_size} bytes"),
    check("chunk F1", f1 >= FLOOR, f"{f1:.2f} of {len(gold)} chunks (floor {FLOOR})"),
    check("ChunkScore agrees", abs(float(own) - f1) < 1e-6, f"{float(own):.2f}"),
]
sys.exit(0 if all(results) else 1)
