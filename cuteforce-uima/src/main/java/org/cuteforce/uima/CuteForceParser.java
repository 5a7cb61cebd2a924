package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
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
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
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

  /** Any of the engine's settings, each as name=value. They override the other parameters. */
  public static final String PARAM_SETTINGS = "settings";

  @ConfigurationParameter(name = PARAM_SETTINGS, mandatory = false)
  private @Nullable List<String> settings;

  private Pipeline pipeline;
  private final List<Layer<?>> wanted = new ArrayList<>();
  private TagTypes types;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    CuteForce engine =
        new Parameters(getLogger())
            .set(Settings.MODEL, modelLocation)
            .set(Settings.CONSTRAINT, constraint)
            .set(Settings.GRAMMAR, grammarLocation)
            .set(Settings.BACKTRACK, backtracking)
            .set(Settings.BEAM, beam)
            .change(Settings.NBEST, maxDerivations)
            .change(Settings.TRACE, trace)
            .setAll(settings)
            .load();
    pipeline = engine.pipeline();
    wanted.clear();
    wanted.add(Layers.DERIVATIONS);
    want(Layers.TRACE, engine.settings().get(Settings.TRACE));
    want(Layers.CONSTITUENTS, writeConstituent || writePennTree);
    want(Layers.RULE_DEPENDENCIES, writeDependency);
    types =
        new TagTypes(
            MappingProviderFactory.createConstituentMappingProvider(
                this, constituentMappingLocation, "ptb", "en"));
  }

  private void want(Layer<?> layer, boolean asked) {
    if (asked) {
      wanted.add(layer);
    }
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, language);
    Sentences sentences = new Sentences(view);
    Sweep<Supertag> supertags = new Sweep<>(view, Supertag.class);
    startLayers(view);
    Groups groups = new Groups(pipeline, wanted, this::write);
    for (CasSentence sentence = sentences.next(); sentence != null; sentence = sentences.next()) {
      Sheet sheet = sentence.tagged();
      List<Supertag> items = supertags.within(sentence.begin(), sentence.end());
      // A supertagger that ran finds no item where another segmenter's tokens are all invisible.
      if (items.isEmpty() && !Tagset.SUPERTAGS.isIn(view)) {
        throw Prerequisites.missing(view, "Supertag", "CuteForceSupertagger");
      }
      groups.add(sentence, sheet.with(Layers.SUPERTAGS, SupertagLayer.read(sentence, items)));
    }
    groups.flush();
  }

  private void startLayers(JCas view) throws AnalysisEngineProcessException {
    DerivationLayer.clear(view);
    Tagset.RULES.record(view, getClass(), modelLocation);
    if (writeConstituent) {
      types.configure(view);
      ConstituentLayer.clear(view);
      Tagset.CONSTITUENTS.record(view, getClass(), modelLocation);
    }
    if (writePennTree) {
      view.removeAllIncludingSubtypes(PennTree.type);
    }
    if (writeDependency) {
      view.removeAllIncludingSubtypes(Dependency.type);
      Tagset.DEPENDENCIES.record(view, getClass(), modelLocation);
    }
  }

  private void write(CasSentence sentence, Sheet sheet) {
    if (sheet.has(Layers.TRACE)) {
      getLogger().info("{}\n{}", sentence.value().text(), sheet.get(Layers.TRACE));
    }
    List<Analysis> analyses = sheet.readings();
    for (int rank = 0; rank < analyses.size(); rank++) {
      DerivationLayer.write(sentence, analyses.get(rank).derivation(), rank);
    }
    if (writeConstituent) {
      ConstituentLayer.write(sentence, sheet.get(Layers.CONSTITUENTS), types);
    }
    if (writePennTree) {
      PennTreeLayer.write(sentence, line -> Format.PENN.write(sheet, line));
    }
    if (writeDependency) {
      DependencyLayer.write(sentence, sheet.get(Layers.RULE_DEPENDENCIES));
    }
  }
}
