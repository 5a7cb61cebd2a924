package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.cuteforce.format.UdWriter;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.ud.UdWord;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/** Writes Universal Dependencies, each at its dependent. The root is its own governor. */
final class UdLayer implements CasLayer {
  /** DKPro's subtypes are named after the first version of Universal Dependencies. */
  private static final Map<String, String> OLD_NAMES =
      Map.of(
          "obj",
          "dobj",
          "nsubj:pass",
          "nsubjpass",
          "csubj:pass",
          "csubjpass",
          "aux:pass",
          "auxpass",
          "fixed",
          "mwe",
          "compound:prt",
          "prt",
          "nmod:poss",
          "poss",
          "acl:relcl",
          "rcmod",
          "obl:agent",
          "agent");

  private final TagTypes relations;
  private final boolean withWords;

  /** Where the view's own surface forms begin. */
  private final BitSet spelled = new BitSet();

  /**
   * With {@code withWords}, the view gets the rest of CoNLL-U's columns too. A word such as
   * <i>don't</i> then has a surface form, and the writer takes all columns from the view.
   */
  UdLayer(Object annotator, boolean withWords) {
    relations =
        new TagTypes(
            MappingProviderFactory.createDependencyMappingProvider(
                annotator, null, "universal", "en"),
            relation -> OLD_NAMES.getOrDefault(relation, relation.split(":", 2)[0]));
    this.withWords = withWords;
  }

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.UD);
  }

  @Override
  public void begin(JCas view, @Nullable String model) throws AnalysisEngineProcessException {
    relations.configure(view);
    view.removeAllIncludingSubtypes(Dependency.type);
    Tagset.UNIVERSAL_DEPENDENCIES.record(
        view, withWords ? CuteForceUdParser.class : CuteForceParser.class, model);
    spelled.clear();
    view.getAnnotationIndex(SurfaceForm.class).forEach(form -> spelled.set(form.getBegin()));
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    List<UdWord> words = sheet.ud();
    List<Token> tokens = sentence.tokens();
    for (int i = 0; i < words.size(); i++) {
      UdWord word = words.get(i);
      Token token = tokens.get(i);
      Token governor = word.head() == UdWord.ROOT ? token : tokens.get(word.head());
      link(token, governor, word.relation(), relations.of(word.relation()));
    }
    for (int i = 0, end; withWords && i < words.size(); i = end) {
      end = UdWriter.endOfToken(sentence.value(), words, i);
      int begin = tokens.get(i).getBegin();
      if (end > i + 1 && !spelled.get(begin)) {
        SurfaceForm whole = new SurfaceForm(sentence.view(), begin, tokens.get(end - 1).getEnd());
        List<org.cuteforce.text.Token> spans = sentence.value().tokens();
        String text = sentence.value().text();
        whole.setValue(XmlText.fit(text.substring(spans.get(i).begin(), spans.get(end - 1).end())));
        whole.addToIndexes();
      }
    }
  }

  /** Adds a dependency, which has the type unless it is the root's. */
  static void link(Token token, Token governor, String relation, Type type) {
    Dependency link =
        governor.equals(token)
            ? new ROOT(token.getJCas(), token.getBegin(), token.getEnd())
            : (Dependency) token.getCAS().createAnnotation(type, token.getBegin(), token.getEnd());
    link.setDependent(token);
    link.setGovernor(governor);
    link.setDependencyType(relation);
    link.setFlavor(DependencyFlavor.BASIC);
    link.addToIndexes();
  }

  /** Reads a sentence's words back, unless something of them has been removed. */
  static Optional<List<UdWord>> read(CasSentence sentence) {
    Map<Token, Integer> places = new HashMap<>();
    sentence.tokens().forEach(token -> places.put(token, places.size()));
    Map<Token, Dependency> links = new HashMap<>();
    for (Dependency link :
        sentence.view().select(Dependency.class).coveredBy(sentence.begin(), sentence.end())) {
      links.putIfAbsent(link.getDependent(), link);
    }
    List<UdWord> words = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      Dependency link = links.get(token);
      Integer head = link == null ? null : places.get(link.getGovernor());
      if (link == null
          || head == null
          || token.getLemmaValue() == null
          || token.getPosValue() == null) {
        return Optional.empty();
      }
      words.add(
          new UdWord(
              sentence.value().form(words.size()),
              token.getLemmaValue(),
              Objects.requireNonNullElse(token.getPos().getCoarseValue(), "X"),
              token.getPosValue(),
              token.getMorph() == null ? "" : token.getMorph().getValue(),
              head == words.size() ? UdWord.ROOT : head,
              link.getDependencyType()));
    }
    return Optional.of(words);
  }
}
