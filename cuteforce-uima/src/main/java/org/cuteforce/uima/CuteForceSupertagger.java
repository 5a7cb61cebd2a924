package org.cuteforce.uima;

import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.engine.Settings;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Supertag;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lexical items of each sentence and their lexical types, in place of any supertags in
 * the view. The tokens and POS tags may come from any component.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and the instances share the model.
 */
@ResourceMetaData(name = "CuteForce Supertagger")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS_TAG},
    outputs = TypeNames.SUPERTAG)
public final class CuteForceSupertagger extends JCasAnnotator_ImplBase {
  /** Use this language instead of the document's. Anything but English is refused. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A path, or a location that starts with classpath:. By default the embedded model. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private Pipeline pipeline;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    pipeline = new Parameters(getLogger()).set(Settings.MODEL, modelLocation).load().pipeline();
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, language);
    Sentences sentences = new Sentences(view);
    view.removeAllIncludingSubtypes(Supertag.type);
    List<Layer<?>> wanted = List.of(Layers.SUPERTAGS);
    Groups groups = new Groups(pipeline, wanted, CuteForceSupertagger::write);
    for (CasSentence sentence = sentences.next(); sentence != null; sentence = sentences.next()) {
      groups.add(sentence, sentence.tagged());
    }
    groups.flush();
    Tagset.SUPERTAGS.record(view, getClass(), modelLocation);
  }

  private static void write(CasSentence sentence, Sheet sheet) {
    SupertagLayer.write(sentence, sheet.get(Layers.SUPERTAGS));
  }
}
