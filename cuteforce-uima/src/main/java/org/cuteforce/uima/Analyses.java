package org.cuteforce.uima;

import static org.apache.uima.fit.util.JCasUtil.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.Mrs;
import org.jspecify.annotations.Nullable;

/** A cursor over the derivations of a view, by sentence and then by rank. Not thread-safe. */
final class Analyses {
  /** The English Web Treebank's tag for a word of no known class. */
  private static final String UNTAGGED = "XX";

  private final Iterator<Derivation> derivations;
  private final Spans spans;
  private final Map<List<Integer>, Mrs> predicted = new HashMap<>();
  private @Nullable CasSentence last;

  /** An analysis with its place in the view, and with the MRS that the view has for it. */
  record Found(CasSentence sentence, int rank, Analysis analysis, @Nullable Mrs mrs) {
    /** Returns a sheet that brings the analysis and its MRS, as if they were the only ones. */
    Sheet sheet() {
      Sheet sheet =
          Sheet.of(analysis.sentence())
              .with(Layers.POS_TAGS, analysis.posTags())
              .with(Layers.DERIVATIONS, List.of(analysis.derivation()));
      if (mrs == null) {
        return sheet;
      }
      boolean validated = analysis.derivation().validated();
      return sheet.with(
          Layers.SEMANTICS,
          List.of(
              new Semantics(
                  MrsValues.read(mrs, sentence.place()),
                  0,
                  validated ? Semantics.Basis.VALIDATED : Semantics.Basis.PREDICTED)));
    }
  }

  Analyses(JCas view) {
    List<Derivation> all = new ArrayList<>(select(view, Derivation.class));
    all.sort(
        Comparator.comparingInt(Derivation::getBegin)
            .thenComparingInt(derivation -> -derivation.getEnd())
            .thenComparingInt(Derivation::getRank));
    derivations = all.iterator();
    spans = new Spans(view);
    for (Mrs mrs : select(view, Mrs.class)) {
      if (MrsLayer.isPredicted(mrs)) {
        predicted.put(List.of(mrs.getBegin(), mrs.getEnd(), mrs.getRank()), mrs);
      }
    }
  }

  /** Returns the next analysis, or null after the last. */
  @Nullable Found next() {
    if (!derivations.hasNext()) {
      return null;
    }
    Derivation derivation = derivations.next();
    CasSentence sentence = sentenceOf(derivation);
    last = sentence;
    List<String> tags =
        sentence.tokens().stream()
            .map(token -> Objects.requireNonNullElse(token.getPosValue(), UNTAGGED))
            .toList();
    Mrs mrs =
        derivation.getMrs() != null
            ? derivation.getMrs()
            : predicted.get(
                List.of(derivation.getBegin(), derivation.getEnd(), derivation.getRank()));
    return new Found(
        sentence,
        derivation.getRank(),
        Sheet.of(sentence.value(), tags, Derivations.read(derivation, sentence.place())),
        mrs);
  }

  private CasSentence sentenceOf(Derivation derivation) {
    int begin = derivation.getBegin();
    int end = derivation.getEnd();
    if (last != null && last.begin() == begin && last.end() == end) {
      return last;
    }
    return spans.read(derivation);
  }
}
