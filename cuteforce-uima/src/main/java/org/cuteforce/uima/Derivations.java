package org.cuteforce.uima;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.derivation.Node;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.DerivationNode;
import org.cuteforce.type.LexicalItem;
import org.cuteforce.type.Phrase;

/** Reads derivations from a CAS as the library's values. Stateless and thread-safe. */
public final class Derivations {
  private Derivations() {}

  /** Returns the derivation as it was written, with offsets from the start of its sentence. */
  public static org.cuteforce.derivation.Derivation read(Derivation derivation) {
    return read(derivation, Alignment.verbatim("", derivation.getBegin()));
  }

  /** Returns a derivation with offsets in an alignment's text. */
  static org.cuteforce.derivation.Derivation read(Derivation derivation, Alignment place) {
    List<DerivationNode> mothersFirst = new ArrayList<>();
    Deque<DerivationNode> pending = new ArrayDeque<>();
    derivation.getNodes().forEach(pending::push);
    while (!pending.isEmpty()) {
      DerivationNode node = pending.pop();
      mothersFirst.add(node);
      if (node instanceof Phrase phrase) {
        phrase.getDaughters().forEach(pending::push);
      }
    }
    // Backwards, the list has daughters before their mother, and from left to right.
    List<Node> built = new ArrayList<>();
    for (int i = mothersFirst.size() - 1; i >= 0; i--) {
      built.add(build(mothersFirst.get(i), place, built));
    }
    return new org.cuteforce.derivation.Derivation(
        derivation.getRoot(),
        built,
        derivation.getScore(),
        derivation.getMode(),
        derivation.getValidated(),
        derivation.getMrs() == null ? null : MrsValues.read(derivation.getMrs(), place));
  }

  /**
   * Returns an analysis for each derivation in a view, by sentence and then by rank. A token
   * without a POS tag gets {@code XX}.
   */
  public static List<Analysis> analyses(JCas view) {
    List<Analysis> analyses = new ArrayList<>();
    CasDocument document = CasDocument.ofParsed(view);
    for (CasSentence sentence = document.next(); sentence != null; sentence = document.next()) {
      List<Analysis> readings = document.parsed(sentence).readings();
      for (int rank = 0; rank < readings.size(); rank++) {
        Sheet reading = Sheet.of(readings.get(rank));
        analyses.add(
            document
                .predicted(sentence, rank)
                .map(
                    meaning ->
                        reading.with(
                            Layers.SEMANTICS,
                            List.of(new Semantics(meaning.mrs(), 0, meaning.basis()))))
                .orElse(reading));
      }
    }
    return analyses;
  }

  /**
   * Returns an MRS as it was written, validated or predicted, with offsets from the start of its
   * sentence.
   */
  public static org.cuteforce.mrs.Mrs readMrs(org.cuteforce.type.Mrs mrs) {
    return MrsValues.read(mrs, Alignment.verbatim("", mrs.getBegin()));
  }

  /** Builds a node, and takes its daughters off the end of {@code built}. */
  private static Node build(DerivationNode node, Alignment place, List<Node> built) {
    int begin = place.beginInText(node.getBegin());
    int end = place.endInText(node.getEnd());
    if (node instanceof LexicalItem item) {
      return Readings.unpack(
          begin, end, item.getEntry(), item.getLexicalType(), item.getLexicalRules());
    }
    Phrase phrase = (Phrase) node;
    List<Node> daughters = built.subList(built.size() - phrase.getDaughters().size(), built.size());
    int head = phrase.getDaughters(0).equals(phrase.getHeadDaughter()) ? 0 : 1;
    Node result =
        new org.cuteforce.derivation.Phrase(begin, end, phrase.getRule(), daughters, head);
    daughters.clear();
    return result;
  }

  /** Returns the verdict on a derivation's sentence, if a grammar was asked. */
  static Optional<Judgment> judgment(Derivation derivation) {
    return Arrays.stream(Judgment.Verdict.values())
        .filter(verdict -> verdict.toString().equals(derivation.getVerdict()))
        .findFirst()
        .map(
            verdict ->
                new Judgment(
                    verdict,
                    Objects.toString(derivation.getLimit(), ""),
                    Objects.toString(derivation.getExplanation(), "")));
  }
}
