package org.cuteforce.corenlp;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import edu.stanford.nlp.ling.TaggedWord;
import edu.stanford.nlp.parser.common.ParserGrammar;
import edu.stanford.nlp.parser.common.ParserUtils;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import edu.stanford.nlp.trees.Tree;
import java.io.IOException;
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
import org.dkpro.core.api.lexmorph.pos.POSUtils;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.MappingProvider;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Tags and parses the tokens of each sentence with CoreNLP. It writes constituents, and their heads
 * as dependencies, by Collins's rules as CoreNLP has them. Each layer replaces that in the view.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and each loads the models.
 */
@ResourceMetaData(name = "CoreNLP Parser")
@LanguageCapability("en")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency"
    })
@SuppressWarnings("NullAway.Init") // UIMA calls initialize before any other method.
public final class CoreNlpParser extends JCasAnnotator_ImplBase {
  private static final String MODELS = "edu/stanford/nlp/models/";

  /** The parser's model, as a file or on the class path. By default the shift-reduce parser. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(
      name = PARAM_MODEL_LOCATION,
      defaultValue = MODELS + "srparser/englishSR.ser.gz")
  private String modelLocation;

  /** The tagger's model, as a file or on the class path. */
  public static final String PARAM_TAGGER_LOCATION = "taggerLocation";

  @ConfigurationParameter(
      name = PARAM_TAGGER_LOCATION,
      defaultValue = MODELS + "pos-tagger/english-left3words-distsim.tagger")
  private String taggerLocation;

  /** Use the tags that the tokens have, in place of CoreNLP's tagger. */
  public static final String PARAM_READ_POS = ComponentParameters.PARAM_READ_POS;

  @ConfigurationParameter(name = PARAM_READ_POS, defaultValue = "false")
  private boolean readPos;

  /** A sentence with more tokens gets a flat tree, since CoreNLP builds trees by recursion. */
  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  @ConfigurationParameter(name = PARAM_MAX_SENTENCE_LENGTH, defaultValue = "500")
  private int maxSentenceLength;

  private @Nullable MaxentTagger tagger;
  private ParserGrammar parser;
  private MappingProvider posTypes;
  private MappingProvider phraseTypes;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      tagger = readPos ? null : new MaxentTagger(taggerLocation);
      parser = ParserGrammar.loadModel(modelLocation);
    } catch (RuntimeException e) {
      String model = readPos || tagger != null ? modelLocation : taggerLocation;
      throw new ResourceInitializationException(
          new IOException(model + ": missing, or not a model of CoreNLP's", e));
    }
    posTypes = MappingProviderFactory.createPosMappingProvider(this, null, "ptb", "en");
    phraseTypes = MappingProviderFactory.createConstituentMappingProvider(this, null, "ptb", "en");
    for (MappingProvider types : List.of(posTypes, phraseTypes)) {
      types.setDefault("pos.tagset", "ptb");
      types.setDefault("constituent.tagset", "ptb");
    }
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    posTypes.configure(view.getCas());
    phraseTypes.configure(view.getCas());
    view.removeAllIncludingSubtypes(Constituent.type);
    view.removeAllIncludingSubtypes(Dependency.type);
    if (!readPos) {
      view.removeAllIncludingSubtypes(POS.type);
    }
    for (Sentence sentence : view.select(Sentence.class).asList()) {
      List<Token> tokens = view.select(Token.class).coveredBy(sentence).asList();
      if (!tokens.isEmpty()) {
        List<TaggedWord> words = tag(view, tokens);
        Tree tree =
            words.size() > maxSentenceLength ? ParserUtils.xTree(words) : parser.parse(words);
        new TreeLayer(view, tokens, phraseTypes).write(tree);
      }
    }
  }

  private List<TaggedWord> tag(JCas view, List<Token> tokens)
      throws AnalysisEngineProcessException {
    List<TaggedWord> words = new ArrayList<>();
    for (Token token : tokens) {
      if (readPos && token.getPosValue() == null) {
        throw new AnalysisEngineProcessException(
            new IllegalStateException(
                "a token has no POS tag: run a tagger first, or unset readPOS"));
      }
      words.add(new TaggedWord(plainQuotes(token.getText()), token.getPosValue()));
    }
    if (tagger == null) {
      return words;
    }
    List<TaggedWord> tagged = tagger.tagSentence(words);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      String tag = tagged.get(i).tag();
      POS pos =
          (POS)
              view.getCas()
                  .createAnnotation(posTypes.getTagType(tag), token.getBegin(), token.getEnd());
      pos.setPosValue(tag);
      POSUtils.assignCoarseValue(pos);
      pos.addToIndexes();
      token.setPos(pos);
    }
    return tagged;
  }

  /** The models know the treebanks' plain quotes and apostrophes best. */
  static String plainQuotes(String word) {
    return word.replace('’', '\'').replace('‘', '\'').replace('“', '"').replace('”', '"');
  }
}
