package org.cuteforce.uima;

import java.util.List;
import java.util.Objects;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Supertag;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Builds an HPSG derivation for each sentence, and DKPro's constituents, bracketed trees and
 * dependencies from it. Each layer that it writes replaces that layer in the view.
 */
@ResourceMetaData(name = "CuteForce HPSG Parser")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS_TAG, TypeNames.SUPERTAG},
    outputs = {
      TypeNames.DERIVATION,
      TypeNames.PHRASE,
      TypeNames.LEXICAL_ITEM,
      TypeNames.MRS,
      TypeNames.PREDICATION,
      TypeNames.ARGUMENT,
      TypeNames.VARIABLE,
      TypeNames.VARIABLE_CONSTRAINT,
      TypeNames.CONSTITUENT,
      TypeNames.PENN_TREE,
      TypeNames.DEPENDENCY
    })
public class CuteForceParser extends AnnotatorBase {
  /** What may veto a transition: none, cfg or unify. By default unify with a grammar, else cfg. */
  public static final String PARAM_CONSTRAINT = "constraint";

  @ConfigurationParameter(name = PARAM_CONSTRAINT, mandatory = false)
  private @Nullable String constraint;

  /** The folder with the sources of the ERG, to unify with. A valid derivation has an MRS. */
  public static final String PARAM_GRAMMAR_LOCATION = "grammarLocation";

  @ConfigurationParameter(name = PARAM_GRAMMAR_LOCATION, mandatory = false)
  private @Nullable String grammarLocation;

  /** How to backtrack, in place of a beam: none, baseline or optimistic. */
  public static final String PARAM_BACKTRACKING = "backtracking";

  @ConfigurationParameter(name = PARAM_BACKTRACKING, mandatory = false)
  private @Nullable String backtracking;

  /** The width of the beam, from 1 (deterministic) to 1024. By default as in the command. */
  public static final String PARAM_BEAM = "beam";

  @ConfigurationParameter(name = PARAM_BEAM, mandatory = false)
  private @Nullable Integer beam;

  /** The most derivations to write for a sentence. Only a beam finds more than one. */
  public static final String PARAM_N_BEST = "nBest";

  @ConfigurationParameter(name = PARAM_N_BEST, defaultValue = "1")
  private int maxDerivations;

  /** Log each transition, veto and backtrack at the level INFO. */
  public static final String PARAM_TRACE = "trace";

  @ConfigurationParameter(name = PARAM_TRACE, defaultValue = "false")
  private boolean trace;

  /** Write the best derivation as constituents. */
  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  @ConfigurationParameter(name = PARAM_WRITE_CONSTITUENT, defaultValue = "true")
  private boolean writeConstituent;

  /** Write the best derivation as a bracketed tree. */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, defaultValue = "false")
  private boolean writePennTree;

  /** Write Universal Dependencies. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, defaultValue = "false")
  private boolean writeDependency;

  /** Where to find the mapping from labels to CAS types. By default DKPro's for Penn labels. */
  public static final String PARAM_CONSTITUENT_MAPPING_LOCATION =
      ComponentParameters.PARAM_CONSTITUENT_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_CONSTITUENT_MAPPING_LOCATION, mandatory = false)
  private @Nullable String constituentMappingLocation;

  /**
   * Write the best derivation as dependencies that are labelled by rule, in place of universal
   * ones.
   */
  public static final String PARAM_WRITE_RULE_DEPENDENCY = "writeRuleDependency";

  @ConfigurationParameter(name = PARAM_WRITE_RULE_DEPENDENCY, defaultValue = "false")
  private boolean writeRuleDependency;

  /** Write supertags, derivations and MRSs. Without them, a view has only DKPro's own layers. */
  public static final String PARAM_WRITE_HPSG = "writeHpsg";

  @ConfigurationParameter(name = PARAM_WRITE_HPSG, defaultValue = "true")
  private boolean writeHpsg;

  /** Write each derivation's MRS, validated or else predicted. By default only with a grammar. */
  public static final String PARAM_WRITE_MRS = "writeMrs";

  @ConfigurationParameter(name = PARAM_WRITE_MRS, mandatory = false)
  private @Nullable Boolean writeMrs;

  @Override
  void configure(Parameters parameters) throws ResourceInitializationException {
    parameters
        .set(Settings.CONSTRAINT, constraint)
        .set(Settings.GRAMMAR, grammarLocation)
        .set(Settings.BACKTRACK, backtracking)
        .set(Settings.BEAM, beam)
        .change(Settings.NBEST, maxDerivations)
        .change(Settings.TRACE, trace);
  }

  @Override
  List<CasLayer> layers(Settings chosen) throws ResourceInitializationException {
    return parserLayers(new Switches(), chosen, false).layers();
  }

  /** Adds the layers of either parser. {@code withWords} is as for a {@link UdLayer}. */
  final Switches parserLayers(Switches switches, Settings chosen, boolean withWords)
      throws ResourceInitializationException {
    ParserKind parser = chosen.get(Settings.PARSER);
    if (writeDependency && writeRuleDependency) {
      throw Parameters.refusal(
          "a view holds one tree of dependencies; turn off writeDependency or writeRuleDependency");
    }
    boolean hpsg = writeHpsg && parser == ParserKind.HPSG;
    boolean mrs = hpsg && Objects.requireNonNullElse(writeMrs, chosen.unifies());
    boolean fallback = writeMrs == null && !chosen.has(Settings.SEMANTICS);
    return switches
        .add(chosen.get(Settings.TRACE) && parser == ParserKind.HPSG, new TraceLayer(getLogger()))
        .add(hpsg, new DerivationLayer(mrs))
        .add(mrs, new MrsLayer(fallback))
        .add(
            writeConstituent,
            parser == ParserKind.HPSG
                ? new ConstituentLayer(this, constituentMappingLocation)
                : new OverlayLayer(ConstituentLayer.types(this, constituentMappingLocation)))
        .add(writePennTree, PennTreeLayer.of(parser))
        .add(writeDependency, new UdLayer(this, withWords))
        .add(writeRuleDependency, new RuleDependencyLayer());
  }

  final boolean writesHpsg() {
    return writeHpsg;
  }

  @Override
  CasDocument.Input input(CasDocument document) throws AnalysisEngineProcessException {
    JCas view = document.view();
    Prerequisites.requireTags(view);
    Sweep<Supertag> supertags = new Sweep<>(view, Supertag.class);
    return sentence -> {
      Sheet sheet = sentence.tagged();
      List<Supertag> items = supertags.within(sentence.begin(), sentence.end());
      // A supertagger that ran finds no item where another segmenter's tokens are all invisible.
      if (items.isEmpty() && !Tagset.SUPERTAGS.isIn(view)) {
        throw Prerequisites.missing(view, "Supertag", "CuteForceSupertagger");
      }
      return sheet.with(Layers.SUPERTAGS, SupertagLayer.read(sentence, items));
    };
  }
}
