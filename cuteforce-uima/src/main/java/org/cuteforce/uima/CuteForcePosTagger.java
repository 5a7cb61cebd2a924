package org.cuteforce.uima;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.cuteforce.engine.Settings;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Gives the tokens of each sentence their Penn tags, in place of any POS tags in the view. Those
 * that CuteForceTextReader took from CoNLL-U keep their values.
 */
@ResourceMetaData(name = "CuteForce POS-Tagger")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = TypeNames.POS_TAG)
public final class CuteForcePosTagger extends AnnotatorBase {
  /** Where to find the mapping from tags to CAS types. By default DKPro's for Penn tags. */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String posMappingLocation;

  @Override
  List<CasLayer> layers(Settings chosen) {
    return List.of(new PosLayer(this, posMappingLocation, false));
  }

  @Override
  CasDocument.Input input(CasDocument document) {
    // By then, only the tags of CoNLL-U are left.
    return sentence -> sentence.isTagged() ? sentence.tagged() : sentence.sheet();
  }
}
