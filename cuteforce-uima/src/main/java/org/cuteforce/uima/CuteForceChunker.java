package org.cuteforce.uima;

import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.cuteforce.engine.Settings;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Finds the base phrases of each sentence, in place of any chunks in the view. The tokens and their
 * Penn tags may come from any component.
 */
@ResourceMetaData(name = "CuteForce Chunker")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS_TAG},
    outputs = TypeNames.CHUNK)
public final class CuteForceChunker extends AnnotatorBase {
  /** Where to find the mapping from tags to CAS types. By default DKPro's for CoNLL-2000. */
  public static final String PARAM_CHUNK_MAPPING_LOCATION =
      ComponentParameters.PARAM_CHUNK_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_CHUNK_MAPPING_LOCATION, mandatory = false)
  private @Nullable String chunkMappingLocation;

  @Override
  List<CasLayer> layers(Settings chosen) {
    return List.of(new ChunkLayer(this, chunkMappingLocation));
  }

  @Override
  CasDocument.Input input(CasDocument document) throws AnalysisEngineProcessException {
    Prerequisites.requireTags(document.view());
    return CasSentence::tagged;
  }
}
