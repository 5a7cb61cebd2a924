package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Writes lemmas, universal tags, features and Universal Dependencies, in place of any in the view.
 * The tokens may come from any component. It uses the POS tags and the derivations that the view
 * has, and works out those that it lacks.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and the instances share the model.
 */
@ResourceMetaData(name = "CuteForce UD Parser")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {
      TypeNames.POS_TAG,
      TypeNames.LEMMA,
      TypeNames.FEATURES,
      TypeNames.DEPENDENCY,
      TypeNames.SURFACE_FORM
    })
public final class CuteForceUdParser extends JCasAnnotator_ImplBase {
  /** Use this language instead of the document's. Anything but English is refused. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A path, or a location that starts with classpath:. By default the embedded model. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** Any of the engine's settings, each as name=value. */
  public static final String PARAM_SETTINGS = "settings";

  @ConfigurationParameter(name = PARAM_SETTINGS, mandatory = false)
  private @Nullable List<String> settings;

  private Pipeline pipeline;
  private TagTypes types;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    pipeline =
        new Parameters(getLogger())
            .set(Settings.MODEL, modelLocation)
            .setAll(settings)
            .load()
            .pipeline();
    types =
        new TagTypes(
            MappingProviderFactory.createDependencyMappingProvider(this, null, "universal", "en"));
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, language);
    Sentences sentences = new Sentences(view);
    boolean tagged = !Prerequisites.isAbsent(view, POS.class);
    Map<Integer, Analysis> parsed = new HashMap<>();
    Analyses analyses = new Analyses(view);
    for (Analyses.Found found = analyses.next(); found != null; found = analyses.next()) {
      parsed.putIfAbsent(found.sentence().begin(), found.analysis());
    }
    types.configure(view);
    UdLayer layer =
        new UdLayer(
            types,
            !tagged
                || Tagset.POS_TAGS.isBy(CuteForcePosTagger.class, view)
                || Tagset.POS_TAGS.isBy(getClass(), view));
    layer.clear(view);
    Groups groups =
        new Groups(
            pipeline,
            List.of(Layers.UD),
            (sentence, sheet) -> layer.write(sentence, sheet.get(Layers.UD)));
    for (CasSentence sentence = sentences.next(); sentence != null; sentence = sentences.next()) {
      Sheet sheet = tagged && sentence.isTagged() ? sentence.tagged() : Sheet.of(sentence.value());
      Analysis known = parsed.get(sentence.begin());
      groups.add(
          sentence,
          known != null && known.sentence().text().equals(sentence.value().text())
              ? sheet.with(Layers.DERIVATIONS, List.of(known.derivation()))
              : sheet);
    }
    groups.flush();
    if (!tagged) {
      Tagset.POS_TAGS.record(view, getClass(), modelLocation);
    }
    Tagset.UNIVERSAL_DEPENDENCIES.record(view, getClass(), modelLocation);
  }
}
