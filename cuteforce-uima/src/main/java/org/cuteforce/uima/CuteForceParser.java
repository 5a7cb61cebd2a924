package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.util.List;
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
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.parse.Parser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.type.Supertag;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Builds an HPSG derivation for each sentence, and DKPro's constituents, bracketed trees and
 * dependencies from it. Each layer that it writes replaces that layer in the view.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and the instances share the model.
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
public final class CuteForceParser extends JCasAnnotator_ImplBase {
  /** Use this language instead of the document's. Anything but English is refused. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A path, or a location that starts with classpath:. By default the embedded model. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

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

  /** Write the best derivation as dependencies, labelled by rule. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, defaultValue = "false")
  private boolean writeDependency;

  /** Map each tag to its own CAS type, rather than all of them to the base type. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  @ConfigurationParameter(
      name = PARAM_MAPPING_ENABLED,
      defaultValue = ComponentParameters.DEFAULT_MAPPING_ENABLED)
  @SuppressWarnings("unused") // DKPro's mapping provider reads it by reflection.
  private boolean mappingEnabled;

  /** Where to find the mapping from labels to CAS types. By default DKPro's for Penn labels. */
  public static final String PARAM_CONSTITUENT_MAPPING_LOCATION =
      ComponentParameters.PARAM_CONSTITUENT_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_CONSTITUENT_MAPPING_LOCATION, mandatory = false)
  private @Nullable String constituentMappingLocation;

  private Parser parser;
  private TagTypes types;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    ParserOptions options;
    try {
      options = SearchParameters.options(backtracking, beam);
      options =
          SearchParameters.constrained(
              options, constraint, grammarLocation, warning -> getLogger().warn("{}", warning));
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
    if (maxDerivations < 1 || maxDerivations > ParserOptions.MAX_BEAM) {
      throw new ResourceInitializationException(
          new IllegalArgumentException(
              PARAM_N_BEST + " is 1 to " + ParserOptions.MAX_BEAM + ", not " + maxDerivations));
    }
    parser = CuteForce.of(Models.at(modelLocation), options).parser();
    types =
        new TagTypes(
            MappingProviderFactory.createConstituentMappingProvider(
                this, constituentMappingLocation, "ptb", "en"));
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, language);
    Sentences sentences = new Sentences(view);
    Sweep<Supertag> supertags = new Sweep<>(view, Supertag.class);
    startLayers(view);
    for (CasSentence sentence = sentences.next(); sentence != null; sentence = sentences.next()) {
      List<String> tags = sentence.posTags();
      List<Supertag> items = supertags.within(sentence.begin(), sentence.end());
      // A supertagger that ran finds no item where another segmenter's tokens are all invisible.
      if (items.isEmpty() && !Tagset.SUPERTAGS.isIn(view)) {
        throw Prerequisites.missing(view, "Supertag", "CuteForceSupertagger");
      }
      parse(sentence, tags, SupertagLayer.read(sentence, items));
    }
  }

  private void startLayers(JCas view) throws AnalysisEngineProcessException {
    DerivationLayer.clear(view);
    Tagset.RULES.record(view, this, modelLocation);
    if (writeConstituent) {
      types.configure(view);
      ConstituentLayer.clear(view);
      Tagset.CONSTITUENTS.record(view, this, modelLocation);
    }
    if (writePennTree) {
      view.removeAllIncludingSubtypes(PennTree.type);
    }
    if (writeDependency) {
      view.removeAllIncludingSubtypes(Dependency.type);
      Tagset.DEPENDENCIES.record(view, this, modelLocation);
    }
  }

  private void parse(CasSentence sentence, List<String> tags, List<SupertaggedItem> items) {
    if (trace) {
      getLogger()
          .info("{}\n{}", sentence.value().text(), parser.trace(sentence.value(), tags, items));
    }
    List<Derivation> derivations = parser.parse(sentence.value(), tags, items, maxDerivations);
    for (int rank = 0; rank < derivations.size(); rank++) {
      DerivationLayer.write(sentence, derivations.get(rank), rank);
    }
    Analysis best = new Analysis(sentence.value(), tags, derivations.get(0));
    if (writeConstituent) {
      ConstituentLayer.write(sentence, best, types);
    }
    if (writePennTree) {
      PennTreeLayer.write(sentence, best);
    }
    if (writeDependency) {
      DependencyLayer.write(sentence, best);
    }
  }
}
