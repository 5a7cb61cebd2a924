package org.cuteforce.uima;

import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.engine.Settings;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Pass;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * What the annotators with a model share: each takes a view's sentences, with some of their layers,
 * through the library in one pass, and writes other layers.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and the instances share the model.
 */
public abstract class AnnotatorBase extends JCasAnnotator_ImplBase {
  /** Use this language instead of the document's. Anything but English is refused. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A model's name, a path, or a location that starts with classpath:. By default fast. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** Map each tag to its own CAS type, rather than all of them to the base type. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  @ConfigurationParameter(
      name = PARAM_MAPPING_ENABLED,
      defaultValue = ComponentParameters.DEFAULT_MAPPING_ENABLED)
  @SuppressWarnings("unused") // DKPro's mapping provider reads it by reflection.
  private boolean mappingEnabled;

  /** Any of the engine's settings, each as name=value. They override the other parameters. */
  public static final String PARAM_SETTINGS = "settings";

  @ConfigurationParameter(name = PARAM_SETTINGS, mandatory = false)
  private @Nullable List<String> settings;

  private Pipeline pipeline;
  private List<CasLayer> layers;
  private List<Layer<?>> wanted;

  AnnotatorBase() {}

  /** Adds the settings that its own parameters stand for. */
  void configure(Parameters parameters) throws ResourceInitializationException {}

  /** Returns what it writes, in order. */
  abstract List<CasLayer> layers(Settings chosen) throws ResourceInitializationException;

  /** Returns the sentences that it annotates. */
  CasDocument document(JCas view) throws AnalysisEngineProcessException {
    return CasDocument.of(view);
  }

  /** Returns what it takes from the view. It is asked before any layer is cleared. */
  abstract CasDocument.Input input(CasDocument document) throws AnalysisEngineProcessException;

  /** Adds what the stages must find on a group of sheets before they start. */
  List<Sheet> prepare(List<Sheet> sheets) {
    return sheets;
  }

  final Pipeline pipeline() {
    return pipeline;
  }

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    Parameters parameters = new Parameters(getLogger()).set(Settings.MODEL, modelLocation);
    configure(parameters);
    layers = layers(parameters.setAll(settings).settings());
    wanted = layers.stream().flatMap(layer -> layer.needs().stream()).distinct().toList();
    pipeline = parameters.load().pipeline();
  }

  @Override
  public final void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, language);
    CasDocument document = document(view);
    CasDocument.Input input = input(document);
    for (CasLayer layer : layers) {
      layer.begin(view, modelLocation);
    }
    Pass pass = pipeline.pass(wanted);
    document.analyse(
        input,
        sheets -> pass.finish(pass.prepare(prepare(sheets))),
        (sentence, sheet) -> layers.forEach(layer -> layer.write(sentence, sheet)));
  }
}
