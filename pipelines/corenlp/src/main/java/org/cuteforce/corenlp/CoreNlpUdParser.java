package org.cuteforce.corenlp;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import edu.stanford.nlp.ling.TaggedWord;
import edu.stanford.nlp.parser.nndep.DependencyParser;
import edu.stanford.nlp.process.Morphology;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import edu.stanford.nlp.trees.TypedDependency;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;

/**
 * Runs CoreNLP's tagger, lemmatizer and neural dependency parser on the tokens of each sentence.
 * Each layer replaces that in the view.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance, and each loads the models.
 */
@ResourceMetaData(name = "CoreNLP UD Parser")
@LanguageCapability("en")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency"
    })
@SuppressWarnings("NullAway.Init") // UIMA calls initialize before any other method.
public final class CoreNlpUdParser extends JCasAnnotator_ImplBase {
  private final Morphology morphology = new Morphology();
  private MaxentTagger tagger;
  private DependencyParser parser;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    tagger = new MaxentTagger(MaxentTagger.DEFAULT_JAR_PATH);
    parser = DependencyParser.loadFromModelFile(DependencyParser.DEFAULT_MODEL);
  }

  @Override
  public void process(JCas view) {
    view.removeAllIncludingSubtypes(POS.type);
    view.removeAllIncludingSubtypes(Lemma.type);
    view.removeAllIncludingSubtypes(Dependency.type);
    for (Sentence sentence : view.select(Sentence.class).asList()) {
      List<Token> tokens = view.select(Token.class).coveredBy(sentence).asList();
      if (!tokens.isEmpty()) {
        parse(view, tokens);
      }
    }
  }

  private void parse(JCas view, List<Token> tokens) {
    List<TaggedWord> words =
        tagger.tagSentence(
            tokens.stream()
                .map(token -> new TaggedWord(CoreNlpParser.plainQuotes(token.getText())))
                .toList());
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      POS pos = new POS(view, token.getBegin(), token.getEnd());
      pos.setPosValue(words.get(i).tag());
      pos.addToIndexes();
      token.setPos(pos);
      Lemma lemma = new Lemma(view, token.getBegin(), token.getEnd());
      lemma.setValue(morphology.lemma(words.get(i).word(), words.get(i).tag()));
      lemma.addToIndexes();
      token.setLemma(lemma);
    }
    for (TypedDependency found : parser.predict(words).typedDependencies()) {
      Token token = tokens.get(found.dep().index() - 1);
      boolean isRoot = found.gov().index() == 0;
      Dependency link =
          isRoot
              ? new ROOT(view, token.getBegin(), token.getEnd())
              : new Dependency(view, token.getBegin(), token.getEnd());
      link.setDependent(token);
      link.setGovernor(isRoot ? token : tokens.get(found.gov().index() - 1));
      link.setDependencyType(found.reln().toString());
      link.setFlavor(DependencyFlavor.BASIC);
      link.addToIndexes();
    }
  }
}
