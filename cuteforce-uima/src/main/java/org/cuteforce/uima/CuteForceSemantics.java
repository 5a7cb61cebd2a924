package org.cuteforce.uima;

import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.cuteforce.engine.Settings;

/**
 * Predicts an MRS for each derivation that has none, without a grammar. From the best derivation's
 * meaning it also writes DKPro's semantic predicates and arguments. Both replace what it wrote
 * before.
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
      TypeNames.EVENT,
      TypeNames.SEM_ARG
    })
public final class CuteForceSemantics extends AnnotatorBase {
  /** Write facts as Event and SemArg, in place of any SemPred and SemArg in the view. */
  public static final String PARAM_WRITE_SEM_PRED = "writeSemPred";

  @ConfigurationParameter(name = PARAM_WRITE_SEM_PRED, defaultValue = "true")
  private boolean writeSemPred;

  /** Write the predicted MRSs. */
  public static final String PARAM_WRITE_MRS = CuteForceParser.PARAM_WRITE_MRS;

  @ConfigurationParameter(name = PARAM_WRITE_MRS, defaultValue = "true")
  private boolean writeMrs;

  @Override
  CasDocument document(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireDerivations(view);
    return CasDocument.ofParsed(view);
  }

  @Override
  List<CasLayer> layers(Settings chosen) {
    return new Switches()
        .add(writeMrs, new MrsLayer(false))
        .add(writeSemPred, new RoleLayer())
        .layers();
  }

  @Override
  CasDocument.Input input(CasDocument document) {
    return document::parsed;
  }
}
