#!/usr/bin/env python3
"""Holds the embedded chunker to its floor, and rebuilds it byte for byte: chunks.py SHARED

The chunker's output is scored here, as conlleval does, and `cuteforce eval` must agree.
"""
import gzip
import json
import sys
import tempfile
from pathlib import Path

from checks import ROOT, at_least, check, cuteforce, embedded_parts, finish, run

DATA = Path(sys.argv[1]) / "data/conll2000"
(EMBEDDED,) = embedded_parts("chunker")
FLOOR = 93.5

# The command tags for itself, and the floor is for the file's own tags.
PROGRAM = """
import java.nio.file.Path;
import org.cuteforce.CuteForce;
import org.cuteforce.chunk.Conll2000;
import org.cuteforce.train.internal.corpus.ChunkCorpus;

class Chunks {
  public static void main(String[] args) throws Exception {
    var chunker = CuteForce.load().chunker();
    var corpus = ChunkCorpus.read(Path.of(args[0]));
    var out = new StringBuilder();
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


with tempfile.TemporaryDirectory() as folder:
    model, source, test = Path(folder, "model"), Path(folder, "Chunks.java"), DATA / "test.txt.gz"
    cuteforce("train", "--chunks", DATA / "train.txt.gz", "--output", model)
    rebuilt = EMBEDDED.read_bytes() in model.read_bytes()
    check("training rebuilds the chunker", rebuilt, f"{EMBEDDED.stat().st_size} bytes")
    source.write_text(PROGRAM, encoding="utf-8")
    rows = run("java", "-cp", ROOT / "pipelines/cli/target/lib/*", source, test).splitlines()

gold = chunks(gzip.decompress(test.read_bytes()).decode().splitlines())
system = chunks(rows)
f1 = round(200 * len(gold & system) / (len(gold) + len(system)), 2)
at_least("chunk F1", f1, FLOOR)
ours = json.loads(cuteforce("eval", test))
check("eval agrees", ours["chunk_f1"] == f1, ours)
finish("chunks")
