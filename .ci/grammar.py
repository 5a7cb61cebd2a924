#!/usr/bin/env python3
"""Holds unification with the ERG to its floors, in a 2 GB heap: grammar.py SHARED"""
import gzip
import json
import os
import random
import re
import shutil
import sys
import tempfile
from pathlib import Path

from checks import check, finish, invoke

DATA = Path(sys.argv[1]) / "data"
ERG = DATA / "erg"
GOLD = [DATA / "redwoods/train" / name for name in ("mrs", "csli", "esd", "wsj00", "wsj01")]
NODE = re.compile(r'"(?:[^"\\]|\\.)*"|\(\d+ (\S+) ')
ENTRY = re.compile(r'^(\S+) := (\S+) &\s+\[ ORTH < "([^"]+)" >', re.MULTILINE)
FRAMES = {
    "n_-_c_le": "We saw the {}.",
    "n_-_m_le": "We need some {}.",
    "n_-_mc_le": "We saw the {}.",
    "aj_-_i_le": "It is very {}.",
    "v_-_le": "They will {}.",
    "v_np_le": "They will {} it.",
    "v_np*_le": "They will {} it.",
}
# Sentences, with a pattern that the validated MRS has, or must not have.
HAS = {
    "We visited the bazaar.": "_bazaar_n_1",
    "The chief arrived.": "_chief_n",
    "The tabs arrived.": "_tab_n_1",
    "She kept tabs on him.": "_tabs_n_i",
    "The 2nd race ended.": r"\[ ord<",
}
LACKS = {"He finished 2nd in the race.": "_u_unknown", "It costs €20.": "_u_unknown"}


def cuteforce(command: str, *arguments: object, text: str = "", erg: Path = ERG) -> list[str]:
    statuses = (0, 1) if command == "check" else (0,)
    done = invoke(command, "--grammar", erg, *arguments, text=text, statuses=statuses)
    if not done.stdout:
        sys.exit(f"cuteforce {command} printed nothing: {done.stderr}")
    return done.stdout.removesuffix("\n").split("\n")


def share(name: str, part: int, whole: int, floor: float) -> None:
    check(name, whole > 0 and 100 * part >= floor * whole, f"{part} of {whole} (floor {floor}%)")


def faults(trees: list[str]) -> dict[int, str]:
    """Returns what `check` says against each tree that it refuses, by the tree's index."""
    *lines, summary = cuteforce("check", text="\n".join(trees))
    found = {int(line.split(":")[1]) - 1: line.split(": ", 1)[1] for line in lines}
    assert json.loads(summary) == {"derivations": len(trees), "valid": len(trees) - len(found)}
    return found


def gold_trees() -> None:
    figures = json.loads(cuteforce("check", *GOLD)[-1])
    share("gold derivations that unify", figures["valid"], figures["derivations"], 99)
    share("with the gold MRS, spans included", figures["same_mrs"], figures["derivations"], 98)


def minimal_pairs() -> None:
    def node(name: str, *daughters: str) -> str:
        return f"(0 {name} 0 0 0 {' '.join(daughters)})"

    def word(entry: str, form: str, *rules: str) -> str:
        tree = node(entry, f'("{form}")')
        for rule in rules:
            tree = node(rule, tree)
        return tree

    def pronoun(form: str) -> str:
        return word(form, form, "hdn_bnp-qnt_c")

    she, him = pronoun("she"), pronoun("him")
    chases = word("chase_v1", "chases", "v_3s-fin_olr")
    chase = word("chase_v1", "chase", "v_n3s-bse_ilr")
    cases = {
        "a sound clause": (she, node("hd-cmp_u_c", chases, him), None),
        "broken agreement": (she, node("hd-cmp_u_c", chase, him), r"PNG\.PN"),
        "a subject in the wrong case": (him, node("hd-cmp_u_c", chases, him), "CASE"),
        "an object in the wrong case": (she, node("hd-cmp_u_c", chases, she), "CASE"),
        "a missing complement": (she, chases, "COMPS"),
        "a required complement left out by rule": (she, node("hd_optcmp_c", chases), "COMPS"),
    }
    found = faults([node("sb-hd_mc_c", subject, rest) for subject, rest, _ in cases.values()])
    for index, (name, (_, _, path)) in enumerate(cases.items()):
        fault = found.get(index, "valid")
        check(name, bool(re.search(path, fault)) if path else index not in found, fault)


def swapped_rules() -> None:
    """Swaps one construction of each tree for another of its arity, by the treebank's frequencies."""
    with gzip.open(GOLD[3] / "result.gz", "rt", encoding="utf-8") as rows:
        cells = [row.split("@")[10] for row in rows]
    escapes = {"s": "@", "n": " ", "\\": "\\"}
    trees = [re.sub(r"\\([sn\\])", lambda m: escapes[m[1]], cell) for cell in cells[::3]]
    heads = (DATA / "erg/etc/rules.hds").read_text(encoding="utf-8").split("\n")
    arity = {row[0]: row[1] for row in map(str.split, heads) if row and row[0].endswith("_c")}
    nodes = [[m for m in NODE.finditer(tree) if m[1] in arity] for tree in trees]
    used = [m[1] for matches in nodes for m in matches]
    chance = random.Random(1)
    swapped = []
    for tree, matches in zip(trees, nodes):
        old = chance.choice(matches)
        new = old[1]
        while new == old[1] or arity[new] != arity[old[1]]:
            new = chance.choice(used)
        swapped.append(tree[: old.start(1)] + new + tree[old.end(1) :])
    share("the same trees as they are", len(trees) - len(faults(trees)), len(trees), 99)
    # A swap can give another valid analysis.
    share("gold trees with a rule swapped that are refused", len(faults(swapped)), len(swapped), 95)


def validated(name: str, model: str, floor: float, erg: Path = ERG) -> float:
    profile = DATA / "redwoods/test" / name
    figures = json.loads(cuteforce("eval", "--model", model, profile, erg=erg)[-1])
    detail = f"{figures['validated']} (floor {floor}), EDM F1 {figures['edm_f1']}"
    check(f"{name} validated, {model}, {erg.name}", figures["validated"] >= floor, detail)
    return float(figures["validated"])


def overlaid() -> Path:
    """Returns the ERG with the added and the retyped entries after its own."""
    erg = Path(cache, "overlaid")
    if not erg.exists():
        shutil.copytree(ERG, erg, copy_function=shutil.copyfile)
        with (erg / "lexicon.tdl").open("ab") as lexicon:
            for name in ("added.tdl", "retyped.tdl"):
                lexicon.write((DATA / "erg-other" / name).read_bytes())
        for folder in (erg, *filter(Path.is_dir, erg.rglob("*"))):
            folder.chmod(0o755)
    return erg


def raw_text() -> None:
    validated("vm32", "fast", 95)
    default = validated("wsj21", "fast", 90)
    validated("wsj21", "fast", round(default - 0.5, 2), overlaid())
    validated("wsj21", "accurate", default)


def own_entries() -> None:
    added = ENTRY.findall((DATA / "erg-other/added.tdl").read_text(encoding="utf-8"))
    drawn = random.Random(1).sample(added, 500)
    text = "\n".join(FRAMES[kind].format(word) for _, kind, word in drawn)
    trees = cuteforce("parse", "--lines", "--format", "udf", text=text, erg=overlaid())
    used = [f" {name} " in tree and "+VALIDATED" in tree for (name, _, _), tree in zip(drawn, trees)]
    share("added entries that are used", sum(used), len(drawn), 95)
    text = "\n".join([*HAS, *LACKS]) + "\n"
    meanings = cuteforce("parse", "--lines", "--format", "mrs", text=text, erg=overlaid())
    for (sentence, pattern), mrs in zip({**HAS, **LACKS}.items(), meanings, strict=True):
        check(sentence, bool(re.search(pattern, mrs)) == (sentence in HAS))


def own_output() -> None:
    """What the parser calls valid must rebuild from its derivation alone."""
    with gzip.open(DATA / "redwoods/dev/wsj20/item.gz", "rt", encoding="utf-8") as rows:
        text = "\n".join(row.split("@")[6] for row in list(rows)[::8])
    lines = cuteforce("parse", "--lines", "--format", "udf", text=text)
    trees = [line for line in lines if "+VALIDATED" in line]
    share("validated derivations that rebuild", len(trees) - len(faults(trees)), len(trees), 100)


with tempfile.TemporaryDirectory() as cache:
    os.environ["CUTEFORCE_CACHE"] = cache
    os.environ["JAVA_OPTS"] = os.environ.get("JAVA_OPTS", "") + " -Xmx2g"
    for step in (gold_trees, minimal_pairs, swapped_rules, raw_text, own_entries, own_output):
        step()
finish("grammar")
