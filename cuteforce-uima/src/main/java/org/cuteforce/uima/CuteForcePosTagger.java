package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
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
import org.cuteforce.CuteForce;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.dkpro.core.api.lexmorph.pos.POSUtils;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Gives the tokens of each sentence their Penn tags, in place of any POS tags in the view. Those
 * that CuteForceTextReader took from CoNLL-U keep their values.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and the instances share the model.
 */
@ResourceMetaData(name = "CuteForce POS-Tagger")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = TypeNames.POS_TAG)
public final class CuteForcePosTagger extends JCasAnnotator_ImplBase {
  /** Use this language instead of the document's. Anything but English is refused. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A path, or a location that starts with classpath:. By default the embedded model. */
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

  /** Where to find the mapping from tags to CAS types. By default DKPro's for Penn tags. */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String posMappingLocation;

  /** By the name of the type, since DKPro builds and interns a string each time it is asked. */
  private final Map<String, String> coarseValues = new HashMap<>();

  private CuteForce tagger;
  private TagTypes types;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    tagger = CuteForce.of(Parameters.model(modelLocation), ParserOptions.defaults());
    types =
        new TagTypes(
            MappingProviderFactory.createPosMappingProvider(this, posMappingLocation, "ptb", "en"));
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, language);
    Sentences sentences = new Sentences(view);
    types.configure(view);
    boolean given = Tagset.POS_TAGS.isBy(CuteForceTextReader.class, view);
    if (!given && !Prerequisites.isAbsent(view, POS.class)) {
      view.removeAllIncludingSubtypes(POS.type);
      view.getAnnotationIndex(Token.class).forEach(token -> token.setPos(null));
    }
    for (CasSentence sentence = sentences.next(); sentence != null; sentence = sentences.next()) {
      List<String> tags =
          given && sentence.isTagged()
              ? sentence.posTags()
              : tagger.parseAll(List.of(sentence.value()), Layers.POS_TAGS).get(0).posTags();
      for (int i = 0; i < tags.size(); i++) {
        write(view, sentence.tokens().get(i), tags.get(i));
      }
    }
    if (!given) {
      Tagset.POS_TAGS.record(view, getClass(), modelLocation);
    }
  }

  private void write(JCas view, Token token, String tag) {
    if (token.getPos() != null) {
      token.getPos().removeFromIndexes();
    }
    POS pos = (POS) view.getCas().createAnnotation(types.of(tag), token.getBegin(), token.getEnd());
    pos.setPosValue(tag);
    String coarse = coarseValues.get(pos.getType().getName());
    if (coarse == null) {
      POSUtils.assignCoarseValue(pos);
      coarseValues.put(pos.getType().getName(), pos.getCoarseValue());
    } else {
      pos.setCoarseValue(coarse);
    }
    pos.addToIndexes();
    token.setPos(pos);
  }
}
