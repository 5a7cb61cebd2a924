package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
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
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Builds a tree over the chunks of each sentence, and writes it as constituents with syntactic
 * functions, in place of any in the view. Heads and scores go into {@code OverlayScore}s. The
 * tokens, tags and chunks may come from any component.
 */
@ResourceMetaData(name = "CuteForce Overlay Parser")
@LanguageCapability("en")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS_TAG, TypeNames.CHUNK},
    outputs = {TypeNames.CONSTITUENT, TypeNames.PENN_TREE, TypeNames.OVERLAY_SCORE})
public final class CuteForceOverlayParser extends AnnotatorBase {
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

  /** Where to find the mapping from labels to CAS types. By default DKPro's for Penn labels. */
  public static final String PARAM_CONSTITUENT_MAPPING_LOCATION =
      ComponentParameters.PARAM_CONSTITUENT_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_CONSTITUENT_MAPPING_LOCATION, mandatory = false)
  private @Nullable String constituentMappingLocation;

  /** Write the tree as constituents, with their scores. */
  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  @ConfigurationParameter(name = PARAM_WRITE_CONSTITUENT, defaultValue = "true")
  private boolean writeConstituent;

  @Override
  void configure(Parameters parameters) throws ResourceInitializationException {
    parameters
        .set(Settings.PARSER, ParserKind.OVERLAY)
        .set(Settings.NETWORKS, networkLocations)
        .change(Settings.PREFERENCES, preferences)
        .change(Settings.PRUNING, pruning)
        .set(Settings.WORK_LIMIT, workLimit)
        .set(Settings.STRATEGY, strategy);
  }

  @Override
  List<CasLayer> layers(Settings chosen) {
    return new Switches()
        .add(
            writeConstituent,
            new OverlayLayer(ConstituentLayer.types(this, constituentMappingLocation)))
        .add(writePennTree, PennTreeLayer.of(ParserKind.OVERLAY))
        .layers();
  }

  @Override
  CasDocument.Input input(CasDocument document) throws AnalysisEngineProcessException {
    JCas view = document.view();
    // A chunker that ran may rightly have found nothing, but not in a text with nouns.
    if (Prerequisites.isAbsent(view, Chunk.class) && !Tagset.CHUNKS.isIn(view) && hasNoun(view)) {
      throw Prerequisites.missing(view, "Chunk", "CuteForceChunker or another chunker");
    }
    Prerequisites.requireTags(view);
    Sweep<Chunk> chunks = new Sweep<>(view, Chunk.class);
    return sentence -> sentence.tagged().with(Layers.CHUNKS, ChunkLayer.read(sentence, chunks));
  }

  private static boolean hasNoun(JCas view) {
    return view.select(Token.class)
        .anyMatch(token -> Objects.toString(token.getPosValue()).matches("NN.*|PRP"));
  }
}
