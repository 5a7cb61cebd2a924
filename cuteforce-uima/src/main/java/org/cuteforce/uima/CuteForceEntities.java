package org.cuteforce.uima;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.cuteforce.engine.Settings;
import org.dkpro.core.api.parameter.ComponentParameters;

/** Writes named entities and coreference chains. The tokens may come from any component. */
@ResourceMetaData(name = "CuteForce Entities")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {TypeNames.NAMED_ENTITY, TypeNames.CHAIN, TypeNames.CHAIN_LINK})
public final class CuteForceEntities extends AnnotatorBase {
  /** Write names and values, in place of any NamedEntity in the view. */
  public static final String PARAM_WRITE_NAMED_ENTITY =
      ComponentParameters.PARAM_WRITE_NAMED_ENTITY;

  @ConfigurationParameter(name = PARAM_WRITE_NAMED_ENTITY, defaultValue = "true")
  private boolean writeNamedEntity;

  /** Write coreference chains, in place of any in the view. */
  public static final String PARAM_WRITE_COREFERENCE = ComponentParameters.PARAM_WRITE_COREFERENCE;

  @ConfigurationParameter(name = PARAM_WRITE_COREFERENCE, defaultValue = "true")
  private boolean writeCoreference;

  @Override
  List<CasLayer> layers(Settings chosen) {
    return new Switches()
        .add(writeNamedEntity, new NameLayer())
        .add(writeCoreference, new ChainLayer())
        .layers();
  }

  @Override
  CasDocument.Input input(CasDocument document) {
    return CasSentence::sheet;
  }
}
