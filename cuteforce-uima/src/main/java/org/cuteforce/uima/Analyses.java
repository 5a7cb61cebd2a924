package org.cuteforce.uima;

import static org.apache.uima.fit.util.JCasUtil.select;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.Mrs;
import org.jspecify.annotations.Nullable;

/** A cursor over the derivations of a view, by sentence and then by rank. Not thread-safe. */
final class Analyses {
  /** The English Web Treebank's tag for a word of no known class. */
  private static final String UNTAGGED = "XX";

  private final JCas view;
  private final Iterator<Derivation> derivations;
  private final Sweep<Token> tokens;
  private final Map<List<Integer>, Mrs> predicted = new HashMap<>();
  private @Nullable CasSentence last;

  /** An analysis with its place in the view, and with the MRS that the view has for it. */
  record Found(CasSentence sentence, int rank, Analysis analysis, @Nullable Mrs mrs) {
    /** Returns a sheet that brings the analysis, as if it were the only one. */
    Sheet sheet() {
      return Sheet.of(analysis.sentence())
          .with(Layers.POS_TAGS, analysis.posTags())
          .with(Layers.DERIVATIONS, List.of(analysis.derivation()))
          .with(Layers.ANALYSES, List.of(analysis));
    }
  }

  Analyses(JCas view) {
    this.view = view;
    List<Derivation> all = new ArrayList<>(select(view, Derivation.class));
    all.sort(
        Comparator.comparingInt(Derivation::getBegin)
            .thenComparingInt(derivation -> -derivation.getEnd())
            .thenComparingInt(Derivation::getRank));
    derivations = all.iterator();
    tokens = new Sweep<>(view, Token.class);
    for (Mrs mrs : select(view, Mrs.class)) {
      if (mrs.getPredicted()) {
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
        new Analysis(sentence.value(), tags, Derivations.read(derivation)),
        mrs);
  }

  private CasSentence sentenceOf(Derivation derivation) {
    int begin = derivation.getBegin();
    int end = derivation.getEnd();
    if (last != null && last.begin() == begin && last.end() == end) {
      return last;
    }
    int from = last == null ? 0 : last.begin();
    long before = last == null ? 0 : last.value().offset();
    long offset = before + view.getDocumentText().codePointCount(from, begin);
    return CasSentence.of(view, derivation, tokens.within(begin, end), offset);
  }
}
