package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.dkpro.core.api.parameter.ComponentParameters;

/**
 * Writes universal tags and Universal Dependencies, and gives lemmas and features to the tokens
 * that have none. The tokens may come from any component. It uses the POS tags and the derivations
 * that the view has, and works out those that it lacks.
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
public final class CuteForceUdParser extends AnnotatorBase {
  /** Write the pair of tags in place of our own POS. Another tagger's get their coarse value. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "true")
  private boolean writePos;

  /** Give a lemma to each token that has none. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  @ConfigurationParameter(name = PARAM_WRITE_LEMMA, defaultValue = "true")
  private boolean writeLemma;

  /** Give morphological features to each token that has none. */
  public static final String PARAM_WRITE_MORPH = ComponentParameters.PARAM_WRITE_MORPH;

  @ConfigurationParameter(name = PARAM_WRITE_MORPH, defaultValue = "true")
  private boolean writeMorph;

  /** Write the dependencies, in place of any in the view. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, defaultValue = "true")
  private boolean writeDependency;

  @Override
  List<CasLayer> layers(Settings chosen) {
    return new Switches()
        .add(writePos, new UniversalPosLayer())
        .add(writeLemma, new LemmaLayer())
        .add(writeMorph, new MorphLayer())
        .add(writeDependency, new UdLayer(this, writePos))
        .layers();
  }

  @Override
  CasDocument.Input input(CasDocument document) {
    boolean tagged = !Prerequisites.isAbsent(document.view(), POS.class);
    return sentence -> {
      Sheet sheet = tagged && sentence.isTagged() ? sentence.tagged() : sentence.sheet();
      var derivations = document.derivations(sentence);
      return derivations.isEmpty() ? sheet : sheet.with(Layers.DERIVATIONS, derivations);
    };
  }
}
