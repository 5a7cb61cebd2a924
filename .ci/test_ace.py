"""Runs PyDelphin's clients and commands on `ace`, `process` and `serve`."""

import json
import re
import subprocess
from pathlib import Path

import pytest
from commands import COMMAND, DATA, ERG, cuteforce, lines, python, run, serving
from delphin import ace
from delphin.codecs import simpledmrs, simplemrs
from delphin.web import client

GOLD = DATA / "redwoods/train/mrs"
TEXTS = ["Abrams didn't see the café in New York.", '😀 said: "It\'s 50\\50; (really)".']
TEXTS += ["of of the", "a\rb\x00c ; d", "SKIP: [ me ]", "..."]


@pytest.fixture
def link(tmp_path):
    """The command under ACE's name, beside a stand-in for a compiled grammar."""
    (tmp_path / "erg.dat").write_bytes(bytes(100))
    (tmp_path / "ace").symlink_to(COMMAND)
    return tmp_path / "ace"


@pytest.fixture(scope="module")
def url():
    with serving() as (address, _):
        yield address


def delphin(*arguments):
    return python("-m", "delphin.main", *arguments)


def fits(answer):
    """Whether the labels have the derivation's shape, and its tokens are the internal ones."""
    result = answer.result(0)
    top = result.derivation()
    top = top.daughters[0] if top.is_root() and top.id is None else top

    def shape(node):
        return [shape(daughter) for daughter in getattr(node, "daughters", [])]

    def labelled(tree):
        return [labelled(child) for child in tree[1:]]

    starts = [
        (token.id, int(re.findall(r'\+FROM \\"(\d+)', token.tfs)[-1]))
        for leaf in top.terminals()
        for token in leaf.tokens
    ]
    internal = [(token.id, token.lnk.data[0]) for token in answer.tokens("internal").tokens]
    return shape(top) == labelled(result.tree()) and starts == internal


@pytest.mark.parametrize("tsdb", [True, False], ids=["tsdb", "plain"])
def test_the_ace_client_gets_what_parse_prints(link, tsdb):
    options = ["-n", "2", "--rooted-derivations", "--timeout", "60", "--disable-generalization"]
    with (
        open("err", "w") as err,
        ace.ACEParser("erg.dat", options, link, tsdbinfo=tsdb, stderr=err) as parser,
    ):
        answers = [parser.interact(text) for text in TEXTS]
    assert Path("err").read_text().count("predicted") == 1
    best = [answer.result(0) for answer in answers]
    printed = cuteforce("parse", "--lines", "--format", "mrs", text="\n".join(TEXTS[:3]))
    assert [result.mrs() for result in best[:3]] == list(map(simplemrs.decode, lines(printed)))
    assert len(answers[0].results()) == 2
    assert all(result.derivation().terminals() for result in best)
    if tsdb:
        assert all(map(fits, answers))


def test_the_option_r_chooses_the_root_conditions(link):
    with ace.ACEParser(ERG, ["-r", "root_frag"], link, stderr=subprocess.DEVNULL) as parser:
        found = [parser.interact(text)["readings"] for text in ("The old dog", "They slept.")]
    assert found == [1, 0]


@pytest.mark.parametrize(
    ("grammar", "options"), [(ERG / "ace/config.tdl", ["--grammar", ERG]), ("erg.dat", [])]
)
def test_delphin_process_fills_a_profile_as_our_process_does(link, grammar, options):
    delphin("mkprof", "-q", "--source", GOLD, "theirs")
    delphin("process", "-q", "-g", grammar, "--executable", link, "--options=-1", "theirs")
    cuteforce("process", GOLD, "ours", *options)
    assert float(delphin("edm", GOLD, "theirs").split()[-1]) >= 0.85
    rows = lines(delphin("compare", "ours", "theirs"))
    assert [row for row in rows if not row.endswith("<0,1,0>")] == []
    assert len(json.loads(delphin("convert", "--to", "eds-json", "ours"))) == len(rows) >= 100


def test_readings_count_the_validated_trees():
    # News has sentences that the grammar rejects, and fragments.
    news = DATA / "redwoods/dev/wsj20"
    delphin("mkprof", "-q", "--source", news, "--where", "i-id < 22004000", "news")
    cuteforce("process", "news", "parsed", "--grammar", ERG)
    readings = delphin("select", "readings", "parsed").split()
    assert "0" in readings
    assert readings.count("1") == len(json.loads(delphin("convert", "--to", "mrs-json", "parsed")))


def test_delphin_convert_reads_the_plain_protocol(link):
    Path("plain").write_text(run(link, "-g", "erg.dat", text="It rained.\nDogs bark.\n"))
    assert len(json.loads(delphin("convert", "--from", "ace", "--to", "mrs-json", "plain"))) == 2


@pytest.mark.xdist_group("server")
@pytest.mark.parametrize("text", TEXTS)
def test_the_web_client_reads_the_same_in_both_notations(url, text):
    views = dict(derivation="udx", mrs="simple", eds="native", dmrs="simple", tokens="yy")
    rich = client.parse(text, url, dict.fromkeys(views, "json"))
    flat = client.parse(text, url, views)
    one, other = rich.result(0), flat.result(0)
    assert one.derivation().to_udx() == other.derivation().to_udx()
    assert simplemrs.decode(simplemrs.encode(one.mrs())) == other.mrs()
    assert sorted(one.eds().edges) == sorted(other.eds().edges)
    assert one.dmrs().links == simpledmrs.decode(other["dmrs"]).links
    spans = [[token.lnk for token in answer.tokens("initial").tokens] for answer in (rich, flat)]
    assert spans[0] == spans[1]
    assert all(text[slice(*token.lnk.data)] == token.form for token in rich.tokens().tokens)


@pytest.mark.xdist_group("server")
def test_the_web_client_gets_three_results_without_properties(url):
    bare = client.parse(TEXTS[0], url, {"mrs": "json", "properties": "null", "results": 3})
    assert [any(result.mrs().variables.values()) for result in bare.results()] == [False] * 3


def test_with_a_grammar_the_web_client_gets_what_is_validated():
    with serving("--grammar", ERG) as (url, _):
        good, bad = client.parse_from_iterable(["It rained.", "of of the"], url, {"mrs": "json"})
    assert good.result(0)["validated"]
    assert not bad.results()
