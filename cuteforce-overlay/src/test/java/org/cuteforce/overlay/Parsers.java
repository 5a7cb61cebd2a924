package org.cuteforce.overlay;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.cuteforce.format.Format;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.Verdict;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;

/** Parsers, sentences and ways to look at trees that the tests share. */
final class Parsers {
  static final Parts MODEL = load();
  static final OverlayGrammar ENGLISH = OverlayGrammar.english();
  static final OverlayOptions DEFAULTS = OverlayOptions.defaults();

  /** Noun phrases with prepositional phrases, whose analyses the Catalan numbers count. */
  static final String NOUNS =
      """
      standalone
      root NP
      fragments NP
      network NP
        start > noun : <NP>/HEAD
        noun  > noun : PP/NMOD
        noun  > done : wrap CC/MARK NP/CONJ
        final noun done
      network PP
        start > done : IN/HEAD NP/COMP
        final done
      """;

  private Parsers() {}

  private static Parts load() {
    try {
      return ModelParts.named("fast");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  static OverlayGrammar grammar(String text) throws IOException {
    return ENGLISH.with(stream(text), "my.atn");
  }

  static OverlayParser parser(String grammar, OverlayOptions options) throws IOException {
    return OverlayParser.of(MODEL, grammar(grammar), options);
  }

  static OverlayParser english(OverlayOptions options) {
    return OverlayParser.of(MODEL, ENGLISH, options);
  }

  static Sentence sentence(String text) {
    return Tokenizer.sentence(text);
  }

  static Stream<OverlayNode> nodes(OverlayNode node) {
    return Stream.concat(Stream.of(node), node.children().stream().flatMap(Parsers::nodes));
  }

  static List<Verdict> verdicts(OverlayTree tree) {
    return nodes(tree.root()).flatMap(node -> node.verdicts().stream()).toList();
  }

  static String written(Format format, OverlayTree tree) {
    StringBuilder out = new StringBuilder();
    format.write(tree, out);
    return out.toString();
  }

  /** Returns the words, with brackets around each phrase of several that has a phrase in it. */
  static String shape(OverlayTree tree) {
    return shape(tree.root(), tree.sentence());
  }

  private static String shape(OverlayNode node, Sentence sentence) {
    if (node.isToken()) {
      Token token = sentence.tokens().get(node.from());
      return sentence.text().substring(token.begin(), token.end());
    }
    String inner = String.join(" ", node.children().stream().map(c -> shape(c, sentence)).toList());
    boolean plain =
        node.children().size() == 1 || node.children().stream().allMatch(OverlayNode::isToken);
    return plain ? inner : "[" + inner + "]";
  }

  /** Returns rows of pieces that are often English, and often not. */
  static Arbitrary<String> texts(int maxPieces) {
    return Arbitraries.of(
            "the keeper",
            "we",
            "old maps",
            "saw",
            "said",
            "has left",
            "to sail",
            "in",
            "with",
            "of",
            "and",
            "that",
            "who",
            "if",
            "was",
            "not",
            "well-known",
            "Anna's",
            "don't",
            "very calm",
            ",",
            ".",
            "?",
            ":",
            "(",
            ")",
            "\"",
            "--",
            "$5",
            "🦆",
            "<b>",
            "\u0007",
            "東京")
        .list()
        .ofMaxSize(maxPieces)
        .map(pieces -> String.join(" ", pieces));
  }
}
