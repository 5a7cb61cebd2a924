package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.io.UncheckedIOException;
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
import org.cuteforce.chunk.Chunker;
import org.cuteforce.parse.ParserOptions;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Finds the base phrases of each sentence, in place of any chunks in the view. The tokens and their
 * Penn tags may come from any component.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and the instances share the model.
 */
@ResourceMetaData(name = "CuteForce Chunker")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS_TAG},
    outputs = TypeNames.CHUNK)
public final class CuteForceChunker extends JCasAnnotator_ImplBase {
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

  /** Where to find the mapping from tags to CAS types. By default DKPro's for CoNLL-2000. */
  public static final String PARAM_CHUNK_MAPPING_LOCATION =
      ComponentParameters.PARAM_CHUNK_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_CHUNK_MAPPING_LOCATION, mandatory = false)
  private @Nullable String chunkMappingLocation;

  private Chunker chunker;
  private TagTypes types;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      chunker = CuteForce.of(Parameters.model(modelLocation), ParserOptions.defaults()).chunker();
    } catch (UncheckedIOException e) {
      throw new ResourceInitializationException(e);
    }
    types =
        new TagTypes(
            MappingProviderFactory.createChunkMappingProvider(
                this, chunkMappingLocation, "conll2000", "en"));
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, language);
    Sentences sentences = new Sentences(view);
    types.configure(view);
    view.removeAllIncludingSubtypes(Chunk.type);
    for (CasSentence sentence = sentences.next(); sentence != null; sentence = sentences.next()) {
      write(sentence);
    }
    Tagset.CHUNKS.record(view, getClass(), modelLocation);
  }

  private void write(CasSentence sentence) throws AnalysisEngineProcessException {
    for (var found : chunker.chunk(sentence.value(), sentence.posTags())) {
      int begin = sentence.tokens().get(found.from()).getBegin();
      int end = sentence.tokens().get(found.to() - 1).getEnd();
      Chunk chunk =
          (Chunk) sentence.view().getCas().createAnnotation(types.of(found.type()), begin, end);
      chunk.setChunkValue(found.type());
      chunk.addToIndexes();
    }
  }
}
