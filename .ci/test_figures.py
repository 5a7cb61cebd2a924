"""Holds the product to the figures in its docs, and `cuteforce eval` to the reference scorers."""

import gzip
import re
from pathlib import Path
from typing import NamedTuple

import measures
import pytest
import tomllib
from commands import CHECKS, DATA, EWT, MODELS, ROOT, cuteforce, parsed

NEWS, WIKIPEDIA, DIALOGUE = (f"redwoods/test/{name}" for name in ("wsj21", "ws213", "vm32"))
ACCURATE = ("--model", "accurate")
MEGABYTES = {"fast chunker": 25, "accurate": 25, "semantics": 4, "roles": 1}
MEGABYTES |= {"incremental": 10, "coreference": 3}
MEGABYTES[" ".join(MEGABYTES)] = 35


class Figure(NamedTuple):
    place: str
    measurement: str
    measure: str
    documented: float
    guard: float

    def __str__(self):
        return f"{self.measure} of {self.measurement}"


FIGURES = [
    Figure(place, measurement, measure, *numbers)
    for place, rows in tomllib.loads((CHECKS / "figures.toml").read_text()).items()
    for measurement, figures in rows.items()
    for measure, numbers in figures.items()
]


def on(corpus, *values):
    """A case for the worker that has this corpus's parses."""
    return pytest.param(*values or [corpus], marks=pytest.mark.xdist_group(corpus))


@pytest.mark.parametrize("figure", [on(f.measurement.split()[1], f) for f in FIGURES], ids=str)
def test_the_product_reaches_its_guard(figure):
    name, *arguments = figure.measurement.split()
    measured = getattr(measures, name)(*arguments)[figure.measure]
    print(f"{figure}: {measured:g}, documented as {figure.documented:g}")
    if figure.guard <= figure.documented:
        assert measured >= figure.guard
    else:
        assert measured <= figure.guard
    assert measured == pytest.approx(figure.documented, abs=1), "the docs are out of date"


@pytest.mark.parametrize("figure", FIGURES, ids=str)
def test_a_guard_is_within_one_point_of_a_figure_in_the_docs(figure):
    page, title = figure.place.split("#")
    section = (ROOT / page).read_text().split(f"## {title}\n")[1].split("\n#")[0]
    numbers = re.findall(r"(?<![\w.])\d+(?:\.\d+)?", section.replace(",", ""))
    assert figure.documented in map(float, numbers)
    assert figure.guard == pytest.approx(figure.documented, abs=1)


@pytest.mark.parametrize("corpus", [on(NEWS), on(WIKIPEDIA), on(DIALOGUE)])
def test_eval_scores_trees_as_the_reference_does(corpus):
    assert measures.trees(corpus).items() <= measures.evaluate(corpus).items()


@pytest.mark.parametrize("corpus", [on(NEWS), on(WIKIPEDIA)])
def test_the_accurate_model_gains_a_point_and_a_half(corpus):
    assert measures.trees(corpus, *ACCURATE)["f1"] >= measures.trees(corpus)["f1"] + 1.5


@pytest.mark.parametrize("model", [(), ACCURATE], ids=["fast", "accurate"])
@pytest.mark.parametrize("corpus", [on(NEWS), on(WIKIPEDIA)])
def test_each_sentence_has_a_sound_mrs_which_eval_scores_as_the_reference_does(corpus, model):
    figures = measures.meanings(corpus, *model)
    assert figures["coverage"] == 100
    assert figures["well_formed"] >= 99.5
    assert round(abs(measures.evaluate(corpus, *model)["edm_f1"] - figures["edm"]), 2) <= 0.05


@pytest.mark.xdist_group(EWT)
@pytest.mark.parametrize("model", [(), ACCURATE], ids=["fast", "accurate"])
def test_the_dependencies_that_are_scored_are_valid(model, validate_ud):
    validate_ud(parsed(EWT, "ud", *model).stdout)


@pytest.mark.xdist_group("redwoods/test")
def test_optimistic_backtracking_is_more_precise_than_the_baseline_and_loses_nothing():
    precision, f1, exact = measures.searches("redwoods/test")["gains"]
    assert precision > 0 and f1 >= 0 and exact >= 0


@pytest.mark.xdist_group("masc/test")
def test_eval_scores_the_overlay_parser_as_the_reference_does():
    expected = measures.overlay("masc/test")
    del expected["tasks"]
    assert measures.evaluate("masc/test", "--parser", "overlay") == expected


@pytest.mark.xdist_group("masc/test")
def test_the_tuned_strategy_finds_parses_as_good_as_depth_first_does():
    assert min(measures.tuned("masc/test")["gains"]) >= 0


@pytest.mark.parametrize("corpus", [on("conll2000/test.txt.gz")])
def test_eval_scores_chunks_as_conlleval_does(corpus):
    assert measures.evaluate(corpus)["chunk_f1"] == measures.chunks(corpus)["f1"]


@pytest.mark.parametrize("corpus", [on("gum/chains-dev.conllu.gz")])
def test_eval_scores_chains_as_the_reference_does(corpus):
    figures = measures.evaluate(corpus, "--coreference")
    for name, expected in measures.chains(corpus).items():
        assert figures[name] == pytest.approx(expected, abs=0.05)


def parts_of(model):
    """Returns the files that an embedded model's manifest names by their checksums."""
    manifest = (MODELS / f"{model}.model").read_bytes()

    def checksum(part):
        return bytes.fromhex(part.name.split(".")[0][-8:])[::-1]

    parts = [part for part in (MODELS / "parts").iterdir() if checksum(part) in manifest]
    assert parts
    return parts


@pytest.mark.parametrize("models", MEGABYTES)
def test_the_embedded_models_stay_small(models):
    parts = {part for model in models.split() for part in parts_of(model)}
    assert sum(part.stat().st_size for part in parts) <= MEGABYTES[models] * 1_000_000


def test_training_rebuilds_the_embedded_chunker_byte_for_byte():
    cuteforce("train", "--chunks", DATA / "conll2000/train.txt.gz", "--output", "model")
    (embedded,) = parts_of("chunker")
    rebuilt = gzip.decompress(embedded.read_bytes()) in Path("model").read_bytes()
    assert rebuilt
