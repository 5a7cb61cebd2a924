package org.cuteforce.uima;

import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.toText;

import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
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

  static List<String> texts(JCas view, Class<? extends Annotation> type) {
    return toText(select(view, type));
  }
}
