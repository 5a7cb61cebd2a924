package org.cuteforce.format;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.format.internal.JsonStrings;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.syntax.internal.FlatDerivation;
import org.cuteforce.text.Token;
import org.jspecify.annotations.Nullable;

/** Writes one analysis as a JSON object on one line. */
final class JsonWriter {
  /** Rises when a field goes or changes its meaning, but not when one is added. */
  private static final int VERSION = 1;

  private final String text;
  private final CodePointOffsets offsets;
  private final StringBuilder out;

  private JsonWriter(Analysis analysis, StringBuilder out) {
    this.text = analysis.sentence().text();
    this.offsets = new CodePointOffsets(analysis.sentence());
    this.out = out;
  }

  static void write(Analysis analysis, StringBuilder out) {
    JsonWriter writer = new JsonWriter(analysis, out);
    out.append("{\"version\":").append(VERSION);
    writer.string(",\"text\":", analysis.sentence().text());
    out.append(",\"offset\":").append(analysis.sentence().offset());
    writer.tokens(analysis.sentence().tokens(), analysis.posTags());
    writer.derivation(analysis.derivation(), analysis.mrs().orElse(null));
    out.append("}\n");
  }

  private void tokens(List<Token> tokens, List<String> tags) {
    out.append(",\"tokens\":[");
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      out.append(i == 0 ? "{\"form\":" : ",{\"form\":");
      JsonStrings.append(text, token.begin(), token.end(), out);
      string(",\"tag\":", tags.get(i));
      span(token.begin(), token.end());
    }
    out.append(']');
  }

  private void derivation(Derivation derivation, @Nullable Mrs mrs) {
    string(",\"derivation\":{\"root\":", derivation.root());
    out.append(",\"spanning\":").append(derivation.isSpanning());
    out.append(",\"validated\":").append(derivation.validated()).append(",\"score\":");
    if (Double.isFinite(derivation.score())) {
      Characters.appendScore(derivation.score(), out);
    } else {
      out.append("null");
    }
    string(",\"mode\":", derivation.mode());
    out.append(",\"nodes\":[");
    FlatDerivation tree = new FlatDerivation(derivation);
    for (int i = 0; i < tree.size(); i++) {
      out.append(tree.mother(i) == i - 1 ? "{" : ",{");
      if (tree.node(i) instanceof Phrase phrase) {
        string("\"rule\":", phrase.rule());
        out.append(",\"head\":").append(phrase.head()).append(",\"daughters\":[");
      } else {
        item((LexicalItem) tree.node(i));
        int closing = i;
        for (int count = tree.closedBy(i); count > 0; count--) {
          closing = tree.mother(closing);
          Node phrase = tree.node(closing);
          out.append(']');
          span(phrase.begin(), phrase.end());
        }
      }
    }
    out.append(']');
    if (mrs != null) {
      MrsJsonWriter.write(mrs, derivation, offsets, out.append(",\"mrs\":"));
    }
    out.append('}');
  }

  private void item(LexicalItem item) {
    out.append("\"form\":");
    JsonStrings.append(text, item.begin(), item.end(), out);
    string(",\"entry\":", item.entry());
    string(",\"type\":", item.type());
    out.append(",\"rules\":[");
    for (int i = 0; i < item.rules().size(); i++) {
      string(i == 0 ? "" : ",", item.rules().get(i));
    }
    out.append(']');
    span(item.begin(), item.end());
  }

  /** Writes the offsets with which every token and node ends. */
  private void span(int begin, int end) {
    out.append(",\"from\":").append(offsets.at(begin));
    out.append(",\"to\":").append(offsets.end(begin, end)).append('}');
  }

  private void string(String prefix, String value) {
    out.append(prefix);
    JsonStrings.append(value, 0, value.length(), out);
  }
}
