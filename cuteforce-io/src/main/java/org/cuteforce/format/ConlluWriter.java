package org.cuteforce.format;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.stage.Layers;
import org.cuteforce.syntax.Dependency;
import org.cuteforce.syntax.internal.UniversalTags;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;

/** Writes one sentence in CoNLL-U. */
final class ConlluWriter {
  private ConlluWriter() {}

  static void write(Analysis analysis, StringBuilder out) {
    String text = analysis.sentence().text();
    List<Token> tokens = analysis.sentence().tokens();
    if (tokens.isEmpty()) {
      return;
    }
    // The format demands that the forms and SpaceAfter spell this line, so it is made from them.
    out.append("# text = ");
    int[] forms = new int[2 * tokens.size()];
    for (int i = 0; i < tokens.size(); i++) {
      out.append(i > 0 && hasSpaceAfter(text, tokens, i - 1) ? " " : "");
      forms[2 * i] = out.length();
      Characters.appendDisplayed(text, tokens.get(i).begin(), tokens.get(i).end(), ' ', out);
      forms[2 * i + 1] = out.length();
    }
    out.append("\n# validated = ").append(analysis.derivation().validated() ? "yes\n" : "no\n");
    List<Dependency> dependencies = analysis.get(Layers.RULE_DEPENDENCIES);
    for (int i = 0; i < tokens.size(); i++) {
      Dependency dependency = dependencies.get(i);
      String tag = analysis.posTags().get(i);
      out.append(i + 1).append('\t').append(out, forms[2 * i], forms[2 * i + 1]).append("\t_\t");
      out.append(UniversalTags.of(tag, dependency.lexicalType())).append('\t').append(tag);
      out.append("\t_\t").append(dependency.head() + 1).append('\t').append(dependency.label());
      out.append("\t_\t");
      writeMisc(dependency.lexicalType(), hasSpaceAfter(text, tokens, i), out);
    }
    out.append('\n');
  }

  private static void writeMisc(String type, boolean spaceAfter, StringBuilder out) {
    if (type.isEmpty()) {
      out.append(spaceAfter ? "_\n" : "SpaceAfter=No\n");
    } else {
      out.append("LexType=").append(type).append(spaceAfter ? "\n" : "|SpaceAfter=No\n");
    }
  }

  private static boolean hasSpaceAfter(String text, List<Token> tokens, int token) {
    if (token == tokens.size() - 1) {
      return true;
    }
    int next = tokens.get(token + 1).begin();
    return Forms.hasSpace(text, tokens.get(token).end(), next);
  }
}
