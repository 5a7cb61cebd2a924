package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Locale;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.VisibleText;
import org.dkpro.core.api.parameter.Messages;
import org.jspecify.annotations.Nullable;

/** What an annotator needs of a view, and the errors that say who supplies it. */
final class Prerequisites {
  private static final Set<String> ENGLISH = Set.of("en", "eng");

  private Prerequisites() {}

  /** Refuses a view that is marked as anything but English, unless {@code override} says so. */
  static void requireEnglish(JCas view, @Nullable String override)
      throws AnalysisEngineProcessException {
    String language = override == null ? view.getDocumentLanguage() : override;
    if (language == null || language.isEmpty() || language.equals(CAS.DEFAULT_LANGUAGE_NAME)) {
      return;
    }
    if (!ENGLISH.contains(language.toLowerCase(Locale.ROOT).split("[-_]", 2)[0])) {
      throw new AnalysisEngineProcessException(
          Messages.BUNDLE,
          Messages.ERR_UNSUPPORTED_LANGUAGE,
          new Object[] {language},
          new IllegalArgumentException(
              "CuteForce reads English, not '"
                  + language
                  + "'; set PARAM_LANGUAGE to 'en' to go on"));
    }
  }

  /** Refuses a view that has words, but no sentences or no tokens. */
  static void requireSegments(JCas view) throws AnalysisEngineProcessException {
    String text = view.getDocumentText();
    boolean noSentences = isAbsent(view, Sentence.class);
    if (text == null || !(noSentences || isAbsent(view, Token.class))) {
      return;
    }
    // With strict zoning, a segmenter that ran may rightly have found nothing.
    boolean noZones = noSentences && isAbsent(view, Token.class) && Tagset.TOKENS.isIn(view);
    if (!noZones && !Tokenizer.tokenize(text).isEmpty()) {
      throw missing(
          view, noSentences ? "Sentence" : "Token", "CuteForceSegmenter or another segmenter");
    }
  }

  /** Refuses a view whose tokens have no tags at all, before an annotator changes it. */
  static void requireTags(JCas view) throws AnalysisEngineProcessException {
    if (!isAbsent(view, Token.class)
        && view.select(Token.class).allMatch(token -> token.getPos() == null)) {
      throw missingTags(view);
    }
  }

  static AnalysisEngineProcessException missingTags(JCas view) {
    return missing(view, "POS", "CuteForcePosTagger or another POS tagger");
  }

  static void requireDerivations(JCas view) throws AnalysisEngineProcessException {
    requireSegments(view);
    if (isAbsent(view, Derivation.class)
        && !isAbsent(view, Token.class)
        && !Tagset.RULES.isIn(view)) {
      throw missing(view, "Derivation", "CuteForceParser");
    }
  }

  /** A CAS that was loaded with the first version of the type system lacks the type. */
  static boolean hasVisibleText(JCas view) {
    return view.getTypeSystem().getType(TypeNames.VISIBLE_TEXT) != null
        && !isAbsent(view, VisibleText.class);
  }

  static boolean isAbsent(JCas view, Class<? extends Annotation> type) {
    return view.getAnnotationIndex(type).size() == 0;
  }

  static AnalysisEngineProcessException missing(JCas view, String type, String supplier) {
    return new AnalysisEngineProcessException(
        new IllegalStateException(
            "%s annotations are missing in the view %s: run %s first"
                .formatted(type, view.getViewName(), supplier)));
  }
}
