package org.cuteforce.uima;

import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.toText;

import java.util.Arrays;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CommonArrayFS;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.Sofa;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.layer.Place;
import org.cuteforce.parse.ParserOptions;

/** Documents and checks that the tests share. */
final class Documents {
  static final String TEXT =
      "The heron didn't move. It watched the well-fed carp as well as the frogs, and waited.\n\n"
          + "Why do herons stand on one leg?";

  /** An emoji, a form feed, a NUL, an escape and a non-character. */
  static final String HOSTILE =
      "The \uD83E\uDD86 swam away.\fA bell\0 rang \u001B twice\uFFFF. We left \uD83D\uDE00 early.";

  static final Object[] ALL_LAYERS = {
    CuteForceParser.PARAM_WRITE_PENN_TREE, true, CuteForceParser.PARAM_WRITE_DEPENDENCY, true
  };

  private Documents() {}

  static JCas of(String text) throws UIMAException {
    return JCasFactory.createText(text, "en");
  }

  static JCas parsed(String text, Object... parameters) throws UIMAException {
    JCas view = of(text);
    runPipeline(view, CuteForcePipeline.createDescription(parameters));
    return view;
  }

  static CuteForce library(ParserOptions options) throws UIMAException {
    return CuteForce.of(Parameters.model(null), options);
  }

  static List<Analysis> expected(String text) throws UIMAException {
    return library(ParserOptions.defaults()).parse(text);
  }

  /** Lists the type and the offsets of each annotation, but for those on the whole document. */
  static List<String> outline(JCas view) {
    return select(view, Annotation.class).stream()
        .filter(annotation -> !annotation.equals(view.getDocumentAnnotationFs()))
        .map(a -> a.getType().getName() + " " + a.getBegin() + " " + a.getEnd())
        .sorted()
        .toList();
  }

  /** Returns a span of a view as a sentence without tokens. */
  static CasSentence bare(JCas view, int begin, int end, long offset) {
    Annotation span = new Annotation(view, begin, end);
    Alignment text = Alignment.verbatim(span.getCoveredText(), begin);
    return CasSentence.of(view, span, List.of(), offset, text, Place.ALONE);
  }

  /** Lists each annotation with the values of all its features. */
  static List<String> contents(JCas view) {
    return select(view, Annotation.class).stream()
        .map(one -> describe(one, true))
        .sorted()
        .toList();
  }

  private static String describe(FeatureStructure value, boolean top) {
    if (value instanceof FSArray<?> array) {
      return array.stream().map(one -> describe(one, false)).toList().toString();
    } else if (value instanceof CommonArrayFS<?> array) {
      return Arrays.toString(array.toStringArray());
    } else if (value instanceof Annotation other && !top) {
      return other.getType().getShortName() + " " + other.getBegin() + " " + other.getEnd();
    } else if (value == null || value instanceof Sofa) {
      return "-";
    }
    return value.getType().getShortName()
        + value.getType().getFeatures().stream()
            .map(
                f ->
                    f.getRange().isPrimitive()
                        ? value.getFeatureValueAsString(f)
                        : describe(value.getFeatureValue(f), false))
            .toList();
  }

  static List<String> texts(JCas view, Class<? extends Annotation> type) {
    return toText(select(view, type));
  }
}
