"""Tables, searches and pickles, as a user of pandas makes them."""

import multiprocessing
import pickle

import pandas as pd
import pytest

import cuteforce

TEXT = "😀! Acme bought the mill. Kim did not buy it."


@pytest.fixture(scope="module")
def parser():
    with cuteforce.Parser() as shared:
        yield shared


@pytest.fixture
def tickets():
    texts = ["Acme bought the mill.", None, "It rained. Kim did not buy it."]
    return pd.DataFrame({"Text": texts, "kind": list("abc")}, pd.Index([7, 8, 7], name="id"))


@pytest.mark.parametrize("table", ["facts", "triples", "entities"])
def test_a_table_has_plain_cells_and_its_columns_even_when_empty(parser, table):
    frame = parser.parse(TEXT).to_pandas(table)
    cells = [cell for row in frame.to_dict("records") for cell in row.values()]

    assert cells
    assert {type(cell) for cell in cells} <= {str, int, float, bool}
    assert list(parser.parse("").to_pandas(table)) == list(frame)


def test_the_offsets_in_a_table_index_the_text(parser):
    facts = parser.parse(TEXT).to_pandas()
    phrases = [TEXT[row.phrase_from : row.phrase_to] for row in facts.itertuples()]
    assert phrases == list(facts.phrase) == ["Acme", "the mill", "Kim", "it"]


def test_the_rows_of_a_data_frame_keep_its_index(parser, tickets):
    triples = parser.to_pandas(tickets, "triples")

    assert triples.index.name == "id"
    assert next(iter(triples.subject.items())) == (7, "Acme")
    assert set(triples.index) == {7}
    assert triples.equals(parser.to_pandas(tickets["Text"], "triples"))
    assert set(parser.to_pandas(list(tickets["Text"])).index) == {0, 2}
    assert parser.to_pandas(tickets[:0]).empty


def test_a_wrong_column_or_table_is_refused_with_the_choices(parser, tickets):
    with pytest.raises(ValueError, match=r"\['Text', 'kind'\]"):
        parser.to_pandas(tickets, text_column="body")
    with pytest.raises(ValueError, match="facts, triples, entities"):
        parser.to_pandas(tickets, "nouns")


def test_one_text_is_not_taken_letter_by_letter(parser):
    assert list(parser.to_pandas("Kim left.").phrase) == ["Kim"]


def test_a_missing_cell_is_an_empty_document_and_a_context_stays_with_its_text(parser):
    texts = [None, float("nan"), "Go.", pd.NA]
    pairs = parser.stream(zip(texts, "abcd", strict=True), as_tuples=True)
    assert [(len(document), label) for document, label in pairs] == [
        *zip([0, 0, 1, 0], "abcd", strict=True)
    ]
    with pytest.raises(TypeError, match="not int"):
        parser.parse(7)


def test_find_gives_the_rows_of_the_command_under_each_label(parser, tickets):
    pattern = "?buyer bought ?thing"
    assert parser.find(pattern, tickets, holds="no") == [
        {
            "document": 7,
            "sentence_id": 2,
            "buyer": "Kim",
            "thing": "it",
            "holds": "no",
            "sentence": "Kim did not buy it.",
        }
    ]
    assert [row["buyer"] for row in parser.find(pattern, TEXT)] == ["Acme", "Kim"]
    assert parser.find("[ _buy_v_* ARG2: ?x ]", TEXT, mrs=True)[0]["x"] == "the mill"
    story = "Mary Smith is a lawyer. She bought a piano."
    assert parser.find(pattern, story, referents=True)[0]["buyer"] == "Mary Smith"


def test_a_bad_search_is_refused_and_the_parser_goes_on(parser):
    with pytest.raises(ValueError, match="cannot be understood"):
        parser.find("the mill", [])
    with pytest.raises(ValueError, match="yes, no and open"):
        parser.find("?who left", "Kim left.", holds="maybe")
    assert len(parser.find("?who left", "Kim left.")) == 1


def test_a_pickled_document_has_its_layers_without_java(parser, monkeypatch):
    document = parser.parse(TEXT)
    monkeypatch.setenv("JAVA_HOME", "nowhere")
    copy = pickle.loads(pickle.dumps(document))

    assert (copy.text, copy.facts, copy.tokens) == (TEXT, document.facts, document.tokens)
    assert pickle.loads(pickle.dumps(document[1])).tree == document[1].tree


def test_a_pool_takes_a_parser_and_returns_documents(parser):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        documents = pool.map(parser.parse, ["Kim left.", "It rained. We left."])
    assert [document.facts[-1].phrase.text for document in documents] == ["Kim", "We"]
