package org.cuteforce.format;

import java.util.List;
import java.util.Map;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.syntax.internal.FlatDerivation;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** Writes one analysis as a JSON object on one line, or those parts that a document shares. */
record JsonWriter(Sentence sentence, CodePointOffsets offsets, Json json) {
  /** Rises when a field goes or changes its meaning, but not when one is added. */
  private static final int VERSION = 1;

  static void write(Analysis analysis, Map<String, String> kept, StringBuilder out) {
    Sentence sentence = analysis.sentence();
    Json json = new Json(out).open('{').field("version", VERSION).kept(kept);
    json.field("text", sentence.text()).field("offset", sentence.offset()).key("tokens");
    JsonWriter writer = new JsonWriter(sentence, new CodePointOffsets(sentence), json);
    writer.tokens(analysis.posTags());
    Derivation derivation = analysis.derivation();
    if (analysis.judgment().verdict() != Judgment.Verdict.UNCHECKED) {
      json.key("judgment");
      writer.judgment(analysis.judgment());
    }
    json.key("derivation").open('{');
    writer.summary(derivation);
    writer.nodes(new FlatDerivation(derivation));
    analysis
        .mrs()
        .ifPresent(
            mrs -> MrsJsonWriter.write(mrs, derivation, writer.offsets, json.key("mrs").next()));
    out.append("}}\n");
  }

  void judgment(Judgment judgment) {
    json.open('{').field("verdict", judgment.verdict().toString());
    json.field("limit", judgment.limit()).field("explanation", judgment.explanation()).close('}');
  }

  void tokens(List<String> tags) {
    json.open('[');
    for (int i = 0; i < tags.size(); i++) {
      Token token = sentence.tokens().get(i);
      json.open('{').field("form", sentence.text(), token.begin(), token.end());
      json.field("tag", tags.get(i)).span(offsets, token.begin(), token.end()).close('}');
    }
    json.close(']');
  }

  /** Writes the fields of a derivation that precede its nodes. */
  void summary(Derivation derivation) {
    json.field("root", derivation.root()).field("spanning", derivation.isSpanning());
    json.field("validated", derivation.validated()).score(derivation.score());
    json.field("mode", derivation.mode());
  }

  private void nodes(FlatDerivation tree) {
    json.key("nodes").open('[');
    for (int i = 0; i < tree.size(); i++) {
      json.open('{');
      if (tree.node(i) instanceof Phrase phrase) {
        json.field("rule", phrase.rule()).field("head", phrase.head()).key("daughters").open('[');
        continue;
      }
      item((LexicalItem) tree.node(i));
      for (int node = i, count = tree.closedBy(i); count > 0; count--) {
        node = tree.mother(node);
        Node phrase = tree.node(node);
        json.close(']').span(offsets, phrase.begin(), phrase.end()).close('}');
      }
    }
    json.close(']');
  }

  /** Writes the fields of an item, and ends its object. */
  void item(LexicalItem item) {
    json.field("form", sentence.text(), item.begin(), item.end());
    json.field("entry", item.entry()).field("type", item.type()).key("rules").open('[');
    item.rules().forEach(json::string);
    json.close(']').span(offsets, item.begin(), item.end()).close('}');
  }
}
