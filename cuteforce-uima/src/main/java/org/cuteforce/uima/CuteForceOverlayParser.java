package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.syntax.OverlayTree;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Builds a tree over the chunks of each sentence, and writes it as constituents with syntactic
 * functions, in place of any in the view. Heads and scores go into {@code OverlayScore}s. The
 * tokens, tags and chunks may come from any component.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and the instances share the model.
 */
@ResourceMetaData(name = "CuteForce Overlay Parser")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS_TAG, TypeNames.CHUNK},
    outputs = {TypeNames.CONSTITUENT, TypeNames.PENN_TREE, TypeNames.OVERLAY_SCORE})
public final class CuteForceOverlayParser extends JCasAnnotator_ImplBase {
  /** Use this language instead of the document's. Anything but English is refused. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A path, or a location that starts with classpath:. By default the embedded model. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** Files of networks and tests to lay over the built-in ones: paths, or classpath: locations. */
  public static final String PARAM_NETWORK_LOCATIONS = "networkLocations";

  @ConfigurationParameter(name = PARAM_NETWORK_LOCATIONS, mandatory = false)
  private @Nullable List<String> networkLocations;

  /** Run the preference tests. */
  public static final String PARAM_PREFERENCES = "preferences";

  @ConfigurationParameter(name = PARAM_PREFERENCES, defaultValue = "true")
  private boolean preferences;

  /** Drop lower-scoring paths. */
  public static final String PARAM_PRUNING = "pruning";

  @ConfigurationParameter(name = PARAM_PRUNING, defaultValue = "true")
  private boolean pruning;

  /** Give fragments after this many steps on a sentence. By default as in the command. */
  public static final String PARAM_WORK_LIMIT = "workLimit";

  @ConfigurationParameter(name = PARAM_WORK_LIMIT, mandatory = false)
  private @Nullable Integer workLimit;

  /** Take the chart parser's first parse: a built-in strategy, a path or a classpath: location. */
  public static final String PARAM_STRATEGY = "strategy";

  @ConfigurationParameter(name = PARAM_STRATEGY, mandatory = false)
  private @Nullable String strategy;

  /** Write a bracketed tree as well. */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, defaultValue = "false")
  private boolean writePennTree;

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
  private TagTypes types;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    pipeline =
        new Parameters(getLogger())
            .set(Settings.PARSER, ParserKind.OVERLAY)
            .set(Settings.MODEL, modelLocation)
            .set(Settings.NETWORKS, networkLocations)
            .change(Settings.PREFERENCES, preferences)
            .change(Settings.PRUNING, pruning)
            .set(Settings.WORK_LIMIT, workLimit)
            .set(Settings.STRATEGY, strategy)
            .setAll(settings)
            .load()
            .pipeline();
    types =
        new TagTypes(
            MappingProviderFactory.createConstituentMappingProvider(
                this, constituentMappingLocation, "ptb", "en"));
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, language);
    Sentences sentences = new Sentences(view);
    Sweep<Chunk> chunks = new Sweep<>(view, Chunk.class);
    // A chunker that ran may rightly have found nothing, but not in a text with nouns.
    if (Prerequisites.isAbsent(view, Chunk.class) && !Tagset.CHUNKS.isIn(view) && hasNoun(view)) {
      throw Prerequisites.missing(view, "Chunk", "CuteForceChunker or another chunker");
    }
    types.configure(view);
    ConstituentLayer.clear(view);
    Tagset.OVERLAY_CONSTITUENTS.record(view, getClass(), modelLocation);
    if (writePennTree) {
      view.removeAllIncludingSubtypes(PennTree.type);
    }
    for (CasSentence sentence = sentences.next(); sentence != null; sentence = sentences.next()) {
      List<Chunk> within = chunks.within(sentence.begin(), sentence.end());
      Sheet sheet = sentence.tagged().with(Layers.CHUNKS, byTokens(within, sentence.tokens()));
      OverlayTree tree = pipeline.run(sheet, Layers.OVERLAY_TREES).get(Layers.OVERLAY_TREES).get(0);
      new OverlayLayer(sentence, tree, types).write();
      if (writePennTree) {
        PennTreeLayer.write(sentence, line -> Format.PENN.write(tree, line));
      }
    }
  }

  private static boolean hasNoun(JCas view) {
    return view.select(Token.class)
        .anyMatch(token -> Objects.toString(token.getPosValue()).matches("NN.*|PRP"));
  }

  /** Returns the chunks over the tokens that they hold whole. */
  private static List<org.cuteforce.chunk.Chunk> byTokens(List<Chunk> chunks, List<Token> tokens) {
    List<org.cuteforce.chunk.Chunk> found = new ArrayList<>(chunks.size());
    int next = 0;
    for (Chunk chunk : chunks) {
      while (next < tokens.size() && tokens.get(next).getBegin() < chunk.getBegin()) {
        next++;
      }
      int first = next;
      while (next < tokens.size() && tokens.get(next).getEnd() <= chunk.getEnd()) {
        next++;
      }
      String value = chunk.getChunkValue();
      if (first < next && value != null && !value.isBlank()) {
        found.add(new org.cuteforce.chunk.Chunk(value, first, next));
      }
    }
    return found;
  }
}
