package org.cuteforce.corenlp;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Document;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import edu.stanford.nlp.coref.CorefCoreAnnotations.CorefChainAnnotation;
import edu.stanford.nlp.coref.data.CorefChain;
import edu.stanford.nlp.ling.CoreAnnotations;
import edu.stanford.nlp.ling.CoreLabel;
import edu.stanford.nlp.pipeline.Annotation;
import edu.stanford.nlp.pipeline.StanfordCoreNLP;
import edu.stanford.nlp.util.CoreMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;

/**
 * Runs CoreNLP's recognizer of names and its statistical coreference on the tokens of a view. Each
 * layer replaces that in the view, and no chain crosses the start of a {@code Document}.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance.
 */
@ResourceMetaData(name = "CoreNLP Entities")
@LanguageCapability("en")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity",
      "de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain",
      "de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink"
    })
@SuppressWarnings("NullAway.Init") // UIMA calls initialize before any other method.
public final class CoreNlpEntities extends JCasAnnotator_ImplBase {
  /** Write chains too, which takes far longer than the names. */
  public static final String PARAM_WRITE_COREFERENCE = ComponentParameters.PARAM_WRITE_COREFERENCE;

  @ConfigurationParameter(name = PARAM_WRITE_COREFERENCE, defaultValue = "true")
  private boolean writeCoreference;

  private StanfordCoreNLP pipeline;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    Properties properties = new Properties();
    properties.setProperty(
        "annotators", "pos,lemma,ner" + (writeCoreference ? ",depparse,coref" : ""));
    properties.setProperty("coref.algorithm", "statistical");
    // The one needs further libraries, and the other would cut locations into finer types.
    properties.setProperty("ner.useSUTime", "false");
    properties.setProperty("ner.applyFineGrained", "false");
    pipeline = new StanfordCoreNLP(properties, /* enforceRequirements= */ false);
  }

  @Override
  public void process(JCas view) {
    view.removeAllIncludingSubtypes(NamedEntity.type);
    if (writeCoreference) {
      view.removeAllIncludingSubtypes(CoreferenceChain.type);
      view.removeAllIncludingSubtypes(CoreferenceLink.type);
    }
    List<List<Token>> sentences = new ArrayList<>();
    for (Sentence sentence : view.select(Sentence.class).asList()) {
      Document next =
          view.getAnnotationIndex(Document.class)
              .select()
              .startAt(sentence.getBegin())
              .findFirst()
              .orElse(null);
      if (next != null && next.getBegin() == sentence.getBegin()) {
        annotate(view, sentences);
        sentences.clear();
      }
      List<Token> tokens = view.select(Token.class).coveredBy(sentence).asList();
      if (!tokens.isEmpty()) {
        sentences.add(tokens);
      }
    }
    annotate(view, sentences);
  }

  private void annotate(JCas view, List<List<Token>> sentences) {
    if (sentences.isEmpty()) {
      return;
    }
    int start = sentences.get(0).get(0).getBegin();
    Annotation document = document(view, sentences, start);
    pipeline.annotate(document);
    for (CoreMap name : document.get(CoreAnnotations.MentionsAnnotation.class)) {
      String type = name.get(CoreAnnotations.NamedEntityTagAnnotation.class);
      NamedEntity entity =
          switch (type) {
            case "PERSON" -> new Person(view);
            case "ORGANIZATION" -> new Organization(view);
            case "LOCATION" -> new Location(view);
            default -> new NamedEntity(view);
          };
      entity.setBegin(start + name.get(CoreAnnotations.CharacterOffsetBeginAnnotation.class));
      entity.setEnd(start + name.get(CoreAnnotations.CharacterOffsetEndAnnotation.class));
      entity.setValue(type);
      // It also lists "he" and "she" as persons.
      if (!name.get(CoreAnnotations.TokensAnnotation.class).get(0).ner().equals("O")) {
        entity.addToIndexes();
      }
    }
    if (writeCoreference) {
      document
          .get(CorefChainAnnotation.class)
          .values()
          .forEach(chain -> write(view, chain, sentences));
    }
  }

  private static Annotation document(JCas view, List<List<Token>> sentences, int start) {
    List<CoreLabel> all = new ArrayList<>();
    List<CoreMap> maps = new ArrayList<>();
    int end = start;
    for (List<Token> tokens : sentences) {
      List<CoreLabel> words = new ArrayList<>();
      for (Token token : tokens) {
        CoreLabel word = CoreLabel.wordFromString(CoreNlpParser.plainQuotes(token.getText()));
        word.setValue(word.word());
        word.setOriginalText(token.getCoveredText());
        word.setBeginPosition(token.getBegin() - start);
        word.setEndPosition(token.getEnd() - start);
        word.setIndex(words.size() + 1);
        word.setSentIndex(maps.size());
        word.set(CoreAnnotations.TokenBeginAnnotation.class, all.size() + words.size());
        word.set(CoreAnnotations.TokenEndAnnotation.class, all.size() + words.size() + 1);
        words.add(word);
        end = token.getEnd();
      }
      int begin = tokens.get(0).getBegin();
      CoreMap sentence = new Annotation(view.getDocumentText().substring(begin, end));
      sentence.set(CoreAnnotations.TokensAnnotation.class, words);
      sentence.set(CoreAnnotations.SentenceIndexAnnotation.class, maps.size());
      sentence.set(CoreAnnotations.CharacterOffsetBeginAnnotation.class, begin - start);
      sentence.set(CoreAnnotations.CharacterOffsetEndAnnotation.class, end - start);
      sentence.set(CoreAnnotations.TokenBeginAnnotation.class, all.size());
      all.addAll(words);
      sentence.set(CoreAnnotations.TokenEndAnnotation.class, all.size());
      maps.add(sentence);
    }
    Annotation document = new Annotation(view.getDocumentText().substring(start, end));
    document.set(CoreAnnotations.TokensAnnotation.class, all);
    document.set(CoreAnnotations.SentencesAnnotation.class, maps);
    return document;
  }

  private static void write(JCas view, CorefChain found, List<List<Token>> sentences) {
    CoreferenceChain chain = new CoreferenceChain(view);
    CoreferenceLink last = null;
    for (CorefChain.CorefMention mention : found.getMentionsInTextualOrder()) {
      // CoreNLP counts from 1.
      List<Token> tokens = sentences.get(mention.sentNum - 1);
      CoreferenceLink link =
          new CoreferenceLink(
              view,
              tokens.get(mention.startIndex - 1).getBegin(),
              tokens.get(mention.endIndex - 2).getEnd());
      link.setReferenceType(mention.mentionType.name().toLowerCase(Locale.ROOT));
      link.addToIndexes();
      if (last == null) {
        chain.setFirst(link);
      } else {
        last.setNext(link);
      }
      last = link;
    }
    chain.addToIndexes();
  }
}
