"""Uses the installed package as its users do."""

import itertools
import multiprocessing
import os
import random
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

import pytest

import cuteforce

TOY = Path(__file__).parents[3] / "src-test-resources/toy"
PIECES = [
    *[
        "The dog",
        "we",
        "don't",
        "read",
        "(it)",
        '"a',
        'b"',
        "=1",
        "-",
        "café",
        "😀",
        "\\",
        ".",
        "?",
    ],
    *["\n", "\r\n", "\n\n", "\t", "\x00", "\u2028", "\ufeff", "\u00a0", ',"tokens":', ":-)", "<b>"],
]
MANY_ROWS = " and ".join(["Dogs", *["dogs"] * 59]) + " " + " and ".join(["bark"] * 60) + "."


@pytest.fixture(scope="module")
def parser():
    with cuteforce.Parser() as shared:
        yield shared


def numbered(count):
    return (f"We saw {number} dogs." for number in count)


def java_of(parser):
    return parser._process._java


def test_a_text_gives_tokens_a_tree_facts_and_dependencies(parser):
    first, second = parser.parse("😀! Mia didn't read the report.")
    assert (first.text, second.start) == ("😀!", 3)
    assert second.tokens[2] == ("n't", "RB", 10, 13)
    assert [phrase.label for phrase in second.tree.phrases()][:3] == ["ROOT", "S", "NP"]
    assert [(f.predicate, f.role, f.phrase.text, f.negated) for f in second.facts] == [
        ("read", "ARG1", "Mia", True),
        ("read", "ARG2", "the report", True),
    ]
    mia = second.ud[0]
    assert (mia.relation, second.ud[mia.head - 1].lemma) == ("nsubj", "read")
    assert mia.features == {"Number": "Sing"}
    assert "_read_v_1" in second.mrs and not second.validated


@pytest.mark.parametrize("settings", [{}, {"lines": True}, {"nbest": 2}])
def test_every_offset_slices_the_text(settings):
    dice = random.Random(1)
    texts = [" ".join(dice.choices(PIECES, k=dice.randrange(14))) for _ in range(120)]
    with cuteforce.Parser(**settings) as parser:
        documents = list(parser.stream(texts, layers=["tree", "ud", "facts"]))
    assert [document.text for document in documents] == texts
    assert sum(len(document.facts) for document in documents) > 20
    for document in documents:
        for sentence in document:
            spans = [span for f in sentence.facts for span in (f.word, f.head, f.phrase)]
            for part in [sentence, *sentence.tokens, *sentence.ud, *spans]:
                assert document.text[part.start : part.end] == part.text
            children = [child for phrase in sentence.tree.phrases() for child in phrase.children]
            leaves = [child for child in children if isinstance(child, cuteforce.Token)]
            assert sorted(leaves, key=lambda token: token.start) == sentence.tokens


@pytest.mark.parametrize("lines", [False, True])
def test_offsets_into_markup_count_in_the_page(lines):
    page = "\ufeff<h1>😀 News</h1>\r\n<p>Mia read the <b>long</b> r&eacute;sum&eacute;.</p>"
    with cuteforce.Parser(input="html", lines=lines) as parser:
        sentence = parser.parse(page)[1]
    assert sentence.text == "Mia read the long résumé."
    assert page[sentence.start : sentence.end].startswith("Mia read")
    token, phrase = sentence.tokens[4], sentence.facts[1].phrase
    assert (token.text, page[token.start : token.end]) == ("résumé", "r&eacute;sum&eacute;")
    assert (phrase.text, phrase.end) == ("the long résumé", token.end)


def test_a_lone_surrogate_keeps_its_place(parser):
    assert parser.parse("Cut \ud83d here.").tokens[-2][2:] == (6, 10)


def test_an_endless_stream_is_read_only_a_little_ahead_and_may_be_dropped(parser):
    count = itertools.count()
    documents = list(itertools.islice(parser.stream(numbered(count)), 50))
    assert [document.tokens[2].text for document in documents] == [str(n) for n in range(50)]
    assert next(count) < 1000
    assert parser.parse("It rained.")[0].text == "It rained."


def test_a_layer_that_was_not_asked_for_is_fetched_even_after_closing():
    with cuteforce.Parser() as parser:
        stream = parser.stream(numbered(range(2, 900)))
        assert all(document.facts[0].predicate == "see" for document in stream)
        (kept,) = parser.stream(["Dogs bark."])
    assert kept.facts[0].predicate == "bark"
    parser.close()


def test_facts_say_what_holds_and_events_are_numbered_through_the_document(parser):
    text = "Acme bought the mill in May. Kim said that it may not sell the land."
    (late,) = parser.stream([text])
    for document in parser.parse(text), late:
        first, last = document.facts[0], document.facts[-1]
        assert (first.predicate, first.holds, first.tense, first.event) == ("buy", "yes", "past", 1)
        assert (last.predicate, last.cue, last.source) == ("sell", "may not", "Kim")
        assert (last.sentence_id, last.event) == (2, 3)
        bought, sold = document.triples[0], document[1].triples[-1]
        assert (bought.subject, bought.relation, bought.object) == ("Acme", "bought", "the mill")
        assert (sold.event, sold.holds, sold.sentence) == (last.event, last.holds, document[1].text)


def test_the_values_have_every_column_of_the_tables(parser):
    facts, triples = (parser.format("", name).split() for name in ("facts", "triples"))
    assert list(cuteforce.Triple._fields) == triples
    assert list(cuteforce.Fact._fields[10:]) == facts[16:]


def test_a_sentence_with_too_many_rows_is_warned_of(parser):
    with pytest.warns(UserWarning, match="sentence 2 has more than"):
        parser.parse("It rained. " + MANY_ROWS)


def test_a_further_layer_fits_those_that_came_before(parser):
    text = "Mia didn't read the report. It rained."
    (late,) = parser.stream([text], layers=["chunks"])
    early = parser.parse(text)
    assert late[0].chunks[2] == ("NP", "the report", 16, 26)
    for name in ("text", "start", "tokens", "tree", "ud", "facts", "mrs", "derivation"):
        assert getattr(late[1], name) == getattr(early[1], name)
    assert "".join(sentence.format("ud") for sentence in late) == parser.format(text, "ud")


def test_a_tree_may_be_deeper_than_python_recurses(parser):
    (sentence,) = parser.parse("We saw " + "a dog with " * 160 + "a bone.")
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(120)
    try:
        assert not sentence.validated
        assert sentence.tree.end == sentence.end
    finally:
        sys.setrecursionlimit(limit)


def test_a_malformed_text_costs_only_its_own_answer():
    good = "1\tRain" + "\t_" * 8 + "\n\n"
    with cuteforce.Parser(input="conllu") as parser:
        stream = parser.stream([good, good + "1\tno\n", good])
        assert next(stream).tokens[0].text == "Rain"
        with pytest.raises(cuteforce.CuteForceError, match="the text:3"):
            next(stream)
        assert len(parser.parse(good * 2)) == 2


def test_the_texts_before_a_bad_one_get_their_documents(parser):
    stream = parser.stream(["It rained.", "", b"bytes"])
    assert [len(next(stream)), len(next(stream))] == [1, 0]
    with pytest.raises(TypeError, match="not bytes"):
        next(stream)
    with pytest.raises(TypeError, match="use parse"):
        parser.stream("It rained.")


def test_threads_get_their_own_answers(parser):
    with ThreadPoolExecutor(8) as pool:
        documents = list(pool.map(parser.parse, numbered(range(80))))
    assert [document.tokens[2].text for document in documents] == [str(n) for n in range(80)]


@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_fork_starts_its_own_process(parser):
    child = multiprocessing.get_context("fork").Process(
        target=lambda: sys.exit(len(parser.parse("It rained. We left. They slept.")))
    )
    child.start()
    child.join()
    assert child.exitcode == 3
    assert len(parser.parse("It rained.")) == 1


def test_any_format_is_what_the_command_prints(parser):
    text = "The dog barks. It rained, 😀 said."
    command = [Path(sys.executable).with_name("cuteforce"), "parse", "--format", "ud"]
    printed = subprocess.run(command, input=text.encode(), capture_output=True, check=True)
    assert parser.parse(text).format("ud") == printed.stdout.decode()
    with pytest.raises(cuteforce.CuteForceError, match="unknown format 'nope'"):
        parser.format(text, "nope")


def test_pydelphin_gets_its_objects(parser):
    (sentence,) = parser.parse("It rained.")
    for graph in sentence.to_mrs(), sentence.to_eds(), sentence.to_dmrs():
        assert [(p.predicate, p.cfrom, p.cto) for p in graph.predications] == [("_rain_v_1", 3, 9)]
    assert sentence.to_derivation().preterminals()[1].entity == "rain_v1"


def test_pydelphin_s_graphs_spell_an_unknown_word_as_the_mrs_does(parser):
    (sentence,) = parser.parse("We visited a zorb.")
    predicates = [p.predicate for p in sentence.to_mrs().predications]
    assert any(name.startswith("_zorb/") for name in predicates)
    for graph in sentence.to_eds(), sentence.to_dmrs():
        assert [p.predicate for p in graph.predications] == predicates


def test_without_pydelphin_the_error_says_what_to_install(parser, monkeypatch):
    monkeypatch.setitem(sys.modules, "delphin.codecs.simplemrs", None)
    with pytest.raises(ImportError, match="pip install pydelphin"):
        parser.parse("It rained.")[0].to_mrs()


def test_a_notebook_gets_a_picture_in_which_text_stays_text(parser):
    document = parser.parse("We like <script> & tags. It rained.")
    for shown in document, document[0]:
        picture = ElementTree.fromstring(shown._repr_svg_())
        assert picture.tag.endswith("}svg") and "&" in "".join(picture.itertext())


def test_settings_reach_the_engine():
    with cuteforce.Parser(grammar=TOY, lines=True) as parser:
        good, bad = parser.parse("The dog barks.\nThe dog bark.")
    assert (good.validated, bad.validated, bad.mrs, good.tree.label) == (True, False, None, "ROOT")
    with cuteforce.Parser(parser="overlay") as parser:
        assert parser.parse("The dog barks.")[0].tree.end == 14
    with pytest.warns(UserWarning, match="grammar has no effect"):
        cuteforce.Parser(grammar=TOY, constraint="cfg").close()


def test_a_wrong_setting_or_file_is_named():
    with pytest.raises(ValueError, match="unknown setting 'bean'"):
        cuteforce.Parser(bean=8)
    with pytest.raises(cuteforce.CuteForceError, match="no & such: no such folder"):
        cuteforce.Parser(grammar="no & such")


def test_missing_or_broken_java_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_OPTS", "-XX:+NoSuchOption")
    with pytest.raises(cuteforce.JavaError, match="NoSuchOption"):
        cuteforce.Parser()
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(cuteforce.JavaError, match="needs Java 17"):
        cuteforce.Parser()


def test_a_process_that_dies_is_reported_until_it_is_closed():
    parser = cuteforce.Parser()
    stream = parser.stream(numbered(itertools.count()))
    next(stream)
    os.kill(java_of(parser).pid, signal.SIGKILL)
    with pytest.raises(cuteforce.JavaError, match="killed by signal 9"):
        list(stream)
    with pytest.raises(cuteforce.JavaError):
        parser.parse("It rained.")
    parser.close()
    assert len(parser.parse("It rained.")) == 1
    java = java_of(parser)
    parser.close()
    assert java.poll() is not None


def test_a_document_has_its_entities_with_their_mentions(parser):
    document = parser.parse("\ufeffMary Smith bought the mill. She sold it for $5.")
    mary = document.entities[0]

    assert (mary.name, mary.type) == ("Mary Smith", "person")
    assert [document.text[one.start : one.end] for one in mary.mentions] == ["Mary Smith", "She"]
    assert document[1].mentions[-1][:3] == ("$5", "value", "money")
    assert document[1].facts[0].referent == "Mary Smith"
