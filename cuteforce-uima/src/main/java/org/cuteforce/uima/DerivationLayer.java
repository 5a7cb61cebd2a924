package org.cuteforce.uima;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.derivation.Node;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.DerivationNode;
import org.cuteforce.type.LexicalItem;
import org.cuteforce.type.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Writes derivations. {@link Derivations} reads them back.
 *
 * @param withMrs whether one that a grammar validated has its MRS
 */
record DerivationLayer(boolean withMrs) implements CasLayer {
  /** A node that is yet to be written, with its place among its sisters. */
  private record Pending(
      Node node, FSArray<DerivationNode> sisters, int index, @Nullable Phrase headOf) {}

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.DERIVATIONS, Layers.JUDGMENT);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    view.removeAllIncludingSubtypes(Derivation.type);
    view.removeAllIncludingSubtypes(DerivationNode.type);
    MrsLayer.clear(view);
    Tagset.RULES.record(view, CuteForceParser.class, model);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    List<org.cuteforce.derivation.Derivation> values = sheet.get(Layers.DERIVATIONS);
    for (int rank = 0; rank < values.size(); rank++) {
      judge(write(sentence, values.get(rank), rank), sheet.judgment());
    }
  }

  private static void judge(Derivation derivation, Judgment judgment) {
    if (judgment.verdict() != Judgment.Verdict.UNCHECKED) {
      derivation.setVerdict(judgment.verdict().toString());
      derivation.setLimit(judgment.limit());
      derivation.setExplanation(judgment.explanation());
    }
  }

  /** Writes from the top down and from left to right, which is the order of the index. */
  Derivation write(CasSentence sentence, org.cuteforce.derivation.Derivation value, int rank) {
    Deque<Pending> pending = new ArrayDeque<>();
    Derivation derivation = new Derivation(sentence.view(), sentence.begin(), sentence.end());
    derivation.setRoot(value.root());
    derivation.setSpanning(value.isSpanning());
    derivation.setScore(value.score());
    derivation.setMode(value.mode());
    derivation.setRank(rank);
    derivation.setValidated(value.validated());
    if (withMrs && value.mrs() != null) {
      derivation.setMrs(MrsWriter.write(sentence, value.mrs(), rank));
    }
    FSArray<DerivationNode> tops = new FSArray<>(sentence.view(), value.nodes().size());
    derivation.setNodes(tops);
    derivation.addToIndexes();
    for (int i = tops.size() - 1; i >= 0; i--) {
      pending.push(new Pending(value.nodes().get(i), tops, i, null));
    }
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      DerivationNode node =
          next.node() instanceof org.cuteforce.derivation.Phrase phrase
              ? phrase(sentence, phrase, pending)
              : leaf(sentence, (org.cuteforce.derivation.LexicalItem) next.node());
      node.setRank(rank);
      node.addToIndexes();
      next.sisters().set(next.index(), node);
      Phrase mother = next.headOf();
      if (mother != null) {
        mother.setHeadDaughter(node);
      }
    }
    return derivation;
  }

  private static Phrase phrase(
      CasSentence sentence, org.cuteforce.derivation.Phrase value, Deque<Pending> pending) {
    Phrase phrase =
        new Phrase(
            sentence.view(),
            sentence.alignment().begin(value.begin()),
            sentence.alignment().end(value.end()));
    FSArray<DerivationNode> daughters = new FSArray<>(sentence.view(), value.daughters().size());
    phrase.setRule(value.rule());
    phrase.setDaughters(daughters);
    for (int i = daughters.size() - 1; i >= 0; i--) {
      pending.push(
          new Pending(value.daughters().get(i), daughters, i, i == value.head() ? phrase : null));
    }
    return phrase;
  }

  private static LexicalItem leaf(
      CasSentence sentence, org.cuteforce.derivation.LexicalItem value) {
    LexicalItem item =
        new LexicalItem(
            sentence.view(),
            sentence.alignment().begin(value.begin()),
            sentence.alignment().end(value.end()));
    item.setEntry(value.entry());
    item.setLexicalType(value.type());
    item.setLexicalRules(Readings.packRules(value.rules()));
    item.setTokens(sentence.tokensOf(value));
    return item;
  }
}
