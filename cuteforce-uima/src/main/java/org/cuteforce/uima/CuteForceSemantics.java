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
import org.cuteforce.engine.SemanticsFor;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Predicts an MRS for each derivation that has none, without a grammar. From the best derivation's
 * meaning it also writes DKPro's semantic predicates and arguments. Both replace what it wrote
 * before.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and the instances share the model.
 */
@ResourceMetaData(name = "CuteForce Semantics")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.DERIVATION},
    outputs = {
      TypeNames.MRS,
      TypeNames.PREDICATION,
      TypeNames.ARGUMENT,
      TypeNames.VARIABLE,
      TypeNames.VARIABLE_CONSTRAINT,
      TypeNames.SEM_PRED,
      TypeNames.SEM_ARG
    })
public final class CuteForceSemantics extends JCasAnnotator_ImplBase {
  /** Use this language instead of the document's. Anything but English is refused. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A path, or a location that starts with classpath:. By default the embedded model. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /**
   * Any of the engine's settings, each as name=value. With semantics=validated, nothing is
   * predicted.
   */
  public static final String PARAM_SETTINGS = "settings";

  @ConfigurationParameter(name = PARAM_SETTINGS, mandatory = false)
  private @Nullable List<String> settings;

  /** Write SemPred and SemArg, in place of any in the view. */
  public static final String PARAM_WRITE_SEM_PRED = "writeSemPred";

  @ConfigurationParameter(name = PARAM_WRITE_SEM_PRED, defaultValue = "true")
  private boolean writeSemPred;

  private Pipeline pipeline;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    pipeline =
        new Parameters(getLogger())
            .set(Settings.MODEL, modelLocation)
            .set(Settings.SEMANTICS, SemanticsFor.ALWAYS)
            .setAll(settings)
            .load()
            .pipeline();
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, language);
    Prerequisites.requireDerivations(view);
    MrsLayer.clearPredicted(view);
    if (writeSemPred) {
      RoleLayer.clear(view);
    }
    Analyses analyses = new Analyses(view);
    for (Analyses.Found found = analyses.next(); found != null; found = analyses.next()) {
      Sheet sheet = pipeline.run(found.sheet(), Layers.SEMANTICS);
      if (found.mrs() == null && !sheet.get(Layers.SEMANTICS).isEmpty()) {
        MrsLayer.write(found.sentence(), sheet.get(Layers.SEMANTICS).get(0).mrs(), found.rank())
            .setPredicted(true);
      }
      if (writeSemPred && found.rank() == 0) {
        RoleLayer.write(found.sentence(), pipeline.run(sheet, Layers.FACTS).facts());
      }
    }
  }
}
