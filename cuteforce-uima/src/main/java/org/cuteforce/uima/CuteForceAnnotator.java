package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import org.apache.uima.UimaContext;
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
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Does a whole analysis in one pass: it segments a view, tags and parses each sentence, and writes
 * the layers that its switches name. That gives what the separate annotators give in a row, but
 * each sentence is encoded once, and only the stages that lead to those layers run.
 */
@ResourceMetaData(name = "CuteForce Annotator")
@LanguageCapability("en")
@TypeCapability(
    outputs = {
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.VISIBLE_TEXT,
      TypeNames.POS_TAG,
      TypeNames.LEMMA,
      TypeNames.FEATURES,
      TypeNames.SURFACE_FORM,
      TypeNames.CHUNK,
      TypeNames.SUPERTAG,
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
      TypeNames.OVERLAY_SCORE,
      TypeNames.DEPENDENCY,
      TypeNames.SEM_PRED,
      TypeNames.EVENT,
      TypeNames.SEM_ARG,
      TypeNames.NAMED_ENTITY,
      TypeNames.CHAIN,
      TypeNames.CHAIN_LINK
    })
public final class CuteForceAnnotator extends CuteForceParser {
  /** What the text is: text, html, markdown, mail or subtitles. By default its MIME type tells. */
  public static final String PARAM_INPUT = CuteForceSegmenter.PARAM_INPUT;

  @ConfigurationParameter(name = PARAM_INPUT, mandatory = false)
  @SuppressWarnings("unused") // The segmenter reads it from the context.
  private @Nullable String input;

  /** The types of the zones, whose boundaries no new sentence crosses. By default Div. */
  public static final String PARAM_ZONE_TYPES = CuteForceSegmenter.PARAM_ZONE_TYPES;

  @ConfigurationParameter(name = PARAM_ZONE_TYPES, mandatory = false)
  @SuppressWarnings("unused") // The segmenter reads it from the context.
  private @Nullable List<String> zoneTypes;

  /** Leave out the text outside zones. */
  public static final String PARAM_STRICT_ZONING = CuteForceSegmenter.PARAM_STRICT_ZONING;

  @ConfigurationParameter(name = PARAM_STRICT_ZONING, defaultValue = "false")
  @SuppressWarnings("unused") // The segmenter reads it from the context.
  private boolean strictZoning;

  /** Add the sentences that the view lacks. */
  public static final String PARAM_WRITE_SENTENCE = CuteForceSegmenter.PARAM_WRITE_SENTENCE;

  @ConfigurationParameter(name = PARAM_WRITE_SENTENCE, defaultValue = "true")
  @SuppressWarnings("unused") // The segmenter reads it from the context.
  private boolean writeSentence;

  /** Add the tokens that the view lacks. */
  public static final String PARAM_WRITE_TOKEN = CuteForceSegmenter.PARAM_WRITE_TOKEN;

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN, defaultValue = "true")
  @SuppressWarnings("unused") // The segmenter reads it from the context.
  private boolean writeToken;

  /** Give a token of markup its visible form. */
  public static final String PARAM_WRITE_FORM = CuteForceSegmenter.PARAM_WRITE_FORM;

  @ConfigurationParameter(name = PARAM_WRITE_FORM, defaultValue = "true")
  @SuppressWarnings("unused") // The segmenter reads it from the context.
  private boolean writeForm;

  /**
   * Parse the tokens that the view came with as they are, also where CuteForce would cut otherwise.
   */
  public static final String PARAM_KEEP_TOKENS = "keepTokens";

  @ConfigurationParameter(name = PARAM_KEEP_TOKENS, defaultValue = "false")
  private boolean keepTokens;

  /** Write Penn tags, in place of any in the view. Otherwise the parser reads the view's own. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "true")
  private boolean writePos;

  /** Give each POS the universal tag of the dependencies as its type and its coarse value. */
  public static final String PARAM_UNIVERSAL_POS = "universalPOS";

  @ConfigurationParameter(name = PARAM_UNIVERSAL_POS, defaultValue = "false")
  private boolean universalPos;

  /** Give a lemma to each token that has none. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  @ConfigurationParameter(name = PARAM_WRITE_LEMMA, defaultValue = "false")
  private boolean writeLemma;

  /** Give morphological features to each token that has none. */
  public static final String PARAM_WRITE_MORPH = ComponentParameters.PARAM_WRITE_MORPH;

  @ConfigurationParameter(name = PARAM_WRITE_MORPH, defaultValue = "false")
  private boolean writeMorph;

  /**
   * Write chunks, in place of any in the view. Otherwise the overlay parser reads the view's own.
   */
  public static final String PARAM_WRITE_CHUNK = ComponentParameters.PARAM_WRITE_CHUNK;

  @ConfigurationParameter(name = PARAM_WRITE_CHUNK, defaultValue = "false")
  private boolean writeChunk;

  /** Write supertags, unless writeHpsg is false. */
  public static final String PARAM_WRITE_SUPERTAG = "writeSupertag";

  @ConfigurationParameter(name = PARAM_WRITE_SUPERTAG, defaultValue = "true")
  private boolean writeSupertag;

  /** Write facts as Event and SemArg, in place of any SemPred and SemArg in the view. */
  public static final String PARAM_WRITE_SEM_PRED = CuteForceSemantics.PARAM_WRITE_SEM_PRED;

  @ConfigurationParameter(name = PARAM_WRITE_SEM_PRED, defaultValue = "false")
  private boolean writeSemPred;

  /** Write names and values, in place of any NamedEntity in the view. */
  public static final String PARAM_WRITE_NAMED_ENTITY = CuteForceEntities.PARAM_WRITE_NAMED_ENTITY;

  @ConfigurationParameter(name = PARAM_WRITE_NAMED_ENTITY, defaultValue = "false")
  private boolean writeNamedEntity;

  /** Write coreference chains, in place of any in the view. */
  public static final String PARAM_WRITE_COREFERENCE = CuteForceEntities.PARAM_WRITE_COREFERENCE;

  @ConfigurationParameter(name = PARAM_WRITE_COREFERENCE, defaultValue = "false")
  private boolean writeCoreference;

  /** Where to find the mapping from tags to CAS types. By default DKPro's for Penn tags. */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String posMappingLocation;

  /** Where to find the mapping from tags to CAS types. By default DKPro's for CoNLL-2000. */
  public static final String PARAM_CHUNK_MAPPING_LOCATION =
      ComponentParameters.PARAM_CHUNK_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_CHUNK_MAPPING_LOCATION, mandatory = false)
  private @Nullable String chunkMappingLocation;

  /** Which parser runs: hpsg, by default, or overlay. The remaining parameters are the latter's. */
  public static final String PARAM_PARSER = "parser";

  @ConfigurationParameter(name = PARAM_PARSER, mandatory = false)
  private @Nullable String parser;

  /** Files of networks and tests to lay over the built-in ones: paths, or classpath: locations. */
  public static final String PARAM_NETWORK_LOCATIONS =
      CuteForceOverlayParser.PARAM_NETWORK_LOCATIONS;

  @ConfigurationParameter(name = PARAM_NETWORK_LOCATIONS, mandatory = false)
  private @Nullable List<String> networkLocations;

  /** Run the preference tests. */
  public static final String PARAM_PREFERENCES = CuteForceOverlayParser.PARAM_PREFERENCES;

  @ConfigurationParameter(name = PARAM_PREFERENCES, defaultValue = "true")
  private boolean preferences;

  /** Drop lower-scoring paths. */
  public static final String PARAM_PRUNING = CuteForceOverlayParser.PARAM_PRUNING;

  @ConfigurationParameter(name = PARAM_PRUNING, defaultValue = "true")
  private boolean pruning;

  /** Give fragments after this many steps on a sentence. By default as in the command. */
  public static final String PARAM_WORK_LIMIT = CuteForceOverlayParser.PARAM_WORK_LIMIT;

  @ConfigurationParameter(name = PARAM_WORK_LIMIT, mandatory = false)
  private @Nullable Integer workLimit;

  /** Take the chart parser's first parse: a built-in strategy, a path or a classpath: location. */
  public static final String PARAM_STRATEGY = CuteForceOverlayParser.PARAM_STRATEGY;

  @ConfigurationParameter(name = PARAM_STRATEGY, mandatory = false)
  private @Nullable String strategy;

  private final CuteForceSegmenter segmenter = new CuteForceSegmenter();
  private boolean overlay;

  /** Whether the current view came with tokens, which may be cut otherwise than ours. */
  private boolean checksTokens;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    segmenter.initialize(context);
    super.initialize(context);
  }

  @Override
  void configure(Parameters parameters) throws ResourceInitializationException {
    super.configure(parameters);
    parameters
        .set(Settings.PARSER, parser)
        .set(Settings.NETWORKS, networkLocations)
        .change(Settings.PREFERENCES, preferences)
        .change(Settings.PRUNING, pruning)
        .set(Settings.WORK_LIMIT, workLimit)
        .set(Settings.STRATEGY, strategy);
  }

  @Override
  List<CasLayer> layers(Settings chosen) throws ResourceInitializationException {
    overlay = chosen.get(Settings.PARSER) == ParserKind.OVERLAY;
    boolean universal = writePos && universalPos;
    Switches switches =
        new Switches()
            .add(writePos, new PosLayer(this, posMappingLocation, universal))
            .add(universal, new UniversalPosLayer())
            .add(writeLemma, new LemmaLayer())
            .add(writeMorph, new MorphLayer())
            .add(writeChunk, new ChunkLayer(this, chunkMappingLocation))
            .add(writeSupertag && writesHpsg() && !overlay, new SupertagLayer());
    return parserLayers(switches, chosen, universal)
        .add(writeSemPred, new RoleLayer())
        .add(writeNamedEntity || chosen.get(Settings.ENTITIES), new NameLayer())
        .add(writeCoreference || chosen.get(Settings.ENTITIES), new ChainLayer())
        .layers();
  }

  @Override
  CasDocument document(JCas view) throws AnalysisEngineProcessException {
    checksTokens = !keepTokens && !Prerequisites.isAbsent(view, Token.class);
    segmenter.process(view);
    return CasDocument.of(view);
  }

  @Override
  CasDocument.Input input(CasDocument document) {
    if (!overlay || writeChunk || Prerequisites.isAbsent(document.view(), Chunk.class)) {
      return this::sheet;
    }
    Sweep<Chunk> chunks = new Sweep<>(document.view(), Chunk.class);
    return sentence -> sheet(sentence).with(Layers.CHUNKS, ChunkLayer.read(sentence, chunks));
  }

  private Sheet sheet(CasSentence sentence) throws AnalysisEngineProcessException {
    if (sentence.isTagged()) {
      return sentence.tagged();
    } else if (checksTokens && sentence.hasForeignTokens()) {
      // Each of them needs a tag, while the parser wants tokens of its own.
      return sentence.tagged(pipeline().run(sentence.sheet(), Layers.POS_TAGS).posTags());
    }
    return sentence.sheet();
  }

  /** The overlay parser would tag and chunk once more, unless it finds that done. */
  @Override
  List<Sheet> prepare(List<Sheet> sheets) {
    return overlay ? pipeline().run(sheets, List.of(Layers.POS_TAGS, Layers.CHUNKS)) : sheets;
  }
}
