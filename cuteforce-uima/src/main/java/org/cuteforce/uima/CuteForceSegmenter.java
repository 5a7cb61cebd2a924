package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.cuteforce.layer.Place;
import org.dkpro.core.api.segmentation.SegmenterBase;
import org.jspecify.annotations.Nullable;

/**
 * Finds sentences, and tokens as in the English Web Treebank. It keeps the sentences and tokens
 * that a view already has, and adds those that are missing. In a web page or other markup, it marks
 * what a reader sees.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance.
 */
@ResourceMetaData(name = "CuteForce Segmenter")
@LanguageCapability("en")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.VISIBLE_TEXT})
public final class CuteForceSegmenter extends SegmenterBase {
  /**
   * What the text is: text, html, markdown, mail or subtitles. By default the view's MIME type
   * tells, which CuteForceTextReader sets. With auto, so does the extension of the document's id.
   */
  public static final String PARAM_INPUT = "input";

  @ConfigurationParameter(name = PARAM_INPUT, mandatory = false)
  private @Nullable String input;

  private Parameters parameters;
  private @Nullable Segmentation segmentation;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    parameters = new Parameters(getLogger()).set(Settings.INPUT, input);
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, getLanguage(view));
    if (view.getDocumentText() == null || !(isWriteSentence() || isWriteToken())) {
      return;
    }
    String name = Objects.requireNonNullElse(CasDocument.id(view), "the text");
    Segmentation.Source source =
        new Segmentation.Source(
            kindOf(view, name),
            name,
            parameters,
            message -> parameters.warn(name + ": " + message));
    segmentation = new Segmentation(view, source, isWriteSentence(), isWriteToken());
    if (Boolean.FALSE.equals(getContext().getConfigParameterValue(PARAM_WRITE_FORM))) {
      segmentation.withoutForms();
    }
    try {
      super.process(view);
    } finally {
      segmentation = null;
    }
    if (isWriteToken()) {
      Tagset.TOKENS.record(view, getClass(), null);
    }
  }

  /** Another reader may have taken the markup out of a page, so its name alone is not trusted. */
  private InputKind kindOf(JCas view, String name) throws AnalysisEngineProcessException {
    InputKind chosen = parameters.settings().get(Settings.INPUT);
    InputKind kind = chosen == InputKind.AUTO ? MediaTypes.kind(view.getSofaMimeType()) : chosen;
    InputKind named = kind.of(name);
    if (input != null && named != InputKind.TEXT) {
      kind = named;
    }
    if (kind.isTable() || kind == InputKind.OFFICE) {
      return InputKind.TEXT;
    }
    if (kind == InputKind.AUTO && (isBare(view) || Prerequisites.hasVisibleText(view))) {
      return byOpening(view.getDocumentText());
    } else if (kind != InputKind.CONLLU) {
      return kind;
    } else if (Prerequisites.isAbsent(view, Token.class) && !view.getDocumentText().isBlank()) {
      throw new AnalysisEngineProcessException(
          new IllegalStateException(
              name + ": CoNLL-U is no text; read it with CuteForceTextReader"));
    }
    return InputKind.TEXT;
  }

  /** Returns whether no other component has divided the text, and so taken it to be plain. */
  private boolean isBare(JCas view) {
    return Stream.concat(
            Stream.of(TypeNames.SENTENCE, TypeNames.TOKEN),
            Stream.ofNullable(getZoneTypes()).flatMap(Stream::of))
        .allMatch(type -> view.select(type).isEmpty());
  }

  private InputKind byOpening(String text) throws AnalysisEngineProcessException {
    try {
      InputKind kind =
          new InputReader(Settings.defaults(), parameters)
              .kind(new BufferedReader(new StringReader(text)), Place.UNNAMED);
      return kind == InputKind.TEXT ? InputKind.AUTO : kind;
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  @Override
  protected void process(JCas view, String text, int zoneBegin)
      throws AnalysisEngineProcessException {
    try {
      Objects.requireNonNull(segmentation).segment(zoneBegin, zoneBegin + text.length());
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }
}
