"""Unifies with the ERG, in a 2 GB heap. Its figures are in figures.toml."""

import gzip
import json
import random
import re

import measures
import pytest
from commands import DATA, ERG, cuteforce, heap, items, lines

NEWS = "redwoods/test/wsj21"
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


def unify(command, *arguments, erg=ERG, env=None, **options):
    env = heap("2g") | (env or {})
    return lines(cuteforce(command, "--grammar", erg, *arguments, env=env, **options))


def faults(trees):
    """Returns what `check` says against each tree that it refuses, by the tree's index."""
    assert trees
    *said, summary = unify("check", text="\n".join(trees), statuses=(0, 1))
    found = {int(line.split(":")[1]) - 1: line.split(": ", 1)[1] for line in said}
    assert json.loads(summary) == {"derivations": len(trees), "valid": len(trees) - len(found)}
    return found


def node(name, *daughters):
    return f"(0 {name} 0 0 0 {' '.join(daughters)})"


def word(entry, form, rule):
    return node(rule, node(entry, f'("{form}")'))


def test_a_clause_with_one_mistake_is_refused_at_the_feature_that_clashes():
    she, him = (word(form, form, "hdn_bnp-qnt_c") for form in ("she", "him"))
    chases = word("chase_v1", "chases", "v_3s-fin_olr")
    chase = word("chase_v1", "chase", "v_n3s-bse_ilr")
    clauses = [
        (she, node("hd-cmp_u_c", chases, him), "valid"),
        (she, node("hd-cmp_u_c", chase, him), "PNG.PN"),
        (him, node("hd-cmp_u_c", chases, him), "CASE"),
        (she, node("hd-cmp_u_c", chases, she), "CASE"),
        (she, chases, "COMPS"),
        (she, node("hd_optcmp_c", chases), "COMPS"),
    ]
    found = faults([node("sb-hd_mc_c", subject, rest) for subject, rest, _ in clauses])
    assert 0 not in found
    for index, (_, _, path) in enumerate(clauses):
        assert path in found.get(index, "valid")


def test_all_readings_hold_the_unlikely_ones_whatever_the_punctuation():
    wanted = {
        "That the cat chases Browne is obvious.": r"\+VALIDATED",
        "I saw her duck.": "duck_v",
        '"I saw her duck," he said.': "dqleft_pct.*duck_v.*dqright_pct",
        "I saw her duck -- and left.": "duck_v.*dash_pct",
        "They can fish!!!": "can_v.*bang_pct.*bang_pct.*bang_pct",
        "They can 5%.": "can_v.*n_pl-irreg-noaff_olr",
        "They can ⌊/fish/⌋.": "can_v.*w_drop-ileft_plr",
    }
    options = ["--lines", "--nbest", "0", "--format", "udf"]
    output = cuteforce("parse", "--grammar", ERG, *options, text="\n".join(wanted), env=heap("2g"))
    for (text, pattern), readings in zip(wanted.items(), output.strip().split("\n\n"), strict=True):
        assert re.search(pattern, readings), text
        assert len(set(lines(readings))) == len(lines(readings)), text


def test_gold_trees_are_refused_once_a_construction_is_swapped_for_another_of_its_arity():
    with gzip.open(DATA / "redwoods/train/wsj00/result.gz", "rt", encoding="utf-8") as rows:
        cells = [row.split("@")[10] for row in rows]
    escapes = {"s": "@", "n": " ", "\\": "\\"}
    trees = [re.sub(r"\\([sn\\])", lambda m: escapes[m[1]], cell) for cell in cells[::3]]
    heads = lines((ERG / "etc/rules.hds").read_text())
    arity = {row[0]: row[1] for row in map(str.split, heads) if row and row[0].endswith("_c")}
    nodes = [[m for m in NODE.finditer(tree) if m[1] in arity] for tree in trees]
    used = [m[1] for matches in nodes for m in matches]
    chance, swapped = random.Random(1), []
    for tree, matches in zip(trees, nodes, strict=True):
        old = chance.choice(matches)
        new = old[1]
        while new == old[1] or arity[new] != arity[old[1]]:
            new = chance.choice(used)
        swapped.append(tree[: old.start(1)] + new + tree[old.end(1) :])
    refused = faults(trees + swapped)
    assert sum(index < len(trees) for index in refused) <= 0.01 * len(trees)
    # A swap can give another valid analysis.
    assert sum(index >= len(trees) for index in refused) >= 0.95 * len(trees)


def test_what_the_parser_calls_valid_rebuilds_from_its_derivation_alone():
    text = "\n".join(items("redwoods/dev/wsj20")[::8])
    trees = unify("parse", "--lines", "--format", "udf", text=text)
    assert faults([tree for tree in trees if "+VALIDATED" in tree]) == {}


@pytest.fixture(scope="module")
def overlaid(own_erg):
    """The options for the ERG with the added and the retyped entries after its own."""
    erg, env = own_erg
    with (erg / "lexicon.tdl").open("ab") as lexicon:
        for name in "added.tdl", "retyped.tdl":
            lexicon.write((DATA / "erg-other" / name).read_bytes())
    return {"erg": erg, "env": env}


@pytest.mark.xdist_group(NEWS)
class TestAnotherLexicon:
    def test_validates_as_much(self, overlaid):
        figures = json.loads(unify("eval", DATA / NEWS, **overlaid)[-1])
        assert figures["validated"] >= round(measures.unified(NEWS)["validated"] - 0.5, 2)

    def test_has_its_added_entries_used(self, overlaid):
        added = ENTRY.findall((DATA / "erg-other/added.tdl").read_text())
        drawn = random.Random(1).sample(added, 500)
        text = "\n".join(FRAMES[kind].format(form) for _, kind, form in drawn)
        trees = unify("parse", "--lines", "--format", "udf", text=text, **overlaid)
        pairs = zip(drawn, trees, strict=True)
        used = [f" {name} " in tree and "+VALIDATED" in tree for (name, _, _), tree in pairs]
        assert sum(used) >= 0.95 * len(drawn)

    def test_gives_its_own_predicates(self, overlaid):
        cases = HAS | LACKS
        meanings = unify("parse", "--lines", "--format", "mrs", text="\n".join(cases), **overlaid)
        for (sentence, pattern), mrs in zip(cases.items(), meanings, strict=True):
            assert bool(re.search(pattern, mrs)) == (sentence in HAS), sentence
