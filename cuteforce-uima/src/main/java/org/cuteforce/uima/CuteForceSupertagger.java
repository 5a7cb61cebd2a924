package org.cuteforce.uima;

import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.cuteforce.engine.Settings;

/**
 * Finds the lexical items of each sentence and their lexical types, in place of any supertags in
 * the view. The tokens and POS tags may come from any component.
 */
@ResourceMetaData(name = "CuteForce Supertagger")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS_TAG},
    outputs = TypeNames.SUPERTAG)
public final class CuteForceSupertagger extends AnnotatorBase {
  @Override
  List<CasLayer> layers(Settings chosen) {
    return List.of(new SupertagLayer());
  }

  @Override
  CasDocument.Input input(CasDocument document) throws AnalysisEngineProcessException {
    Prerequisites.requireTags(document.view());
    return CasSentence::tagged;
  }
}
