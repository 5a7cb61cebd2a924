package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.cuteforce.format.UdWriter;
import org.cuteforce.ud.UdWord;

/**
 * Writes Universal Dependencies in DKPro's types.
 *
 * @param replacesTags whether the POS tags are ours to replace; another tagger's get only their
 *     coarse value
 */
record UdLayer(TagTypes relations, boolean replacesTags) {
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

  void clear(JCas view) {
    for (Token token : view.getAnnotationIndex(Token.class)) {
      token.setLemma(null);
      token.setMorph(null);
    }
    view.removeAllIncludingSubtypes(Lemma.type);
    view.removeAllIncludingSubtypes(MorphologicalFeatures.type);
    view.removeAllIncludingSubtypes(Dependency.type);
    if (replacesTags) {
      view.removeAllIncludingSubtypes(POS.type);
    }
  }

  void write(CasSentence sentence, List<UdWord> words) {
    JCas view = sentence.view();
    List<Token> tokens = sentence.tokens();
    for (int i = 0; i < words.size(); i++) {
      Token token = tokens.get(i);
      UdWord word = words.get(i);
      Lemma lemma = new Lemma(view, token.getBegin(), token.getEnd());
      lemma.setValue(MrsLayer.fitForXml(word.lemma()));
      lemma.addToIndexes();
      token.setLemma(lemma);
      tag(view, token, word);
      if (!word.features().isEmpty()) {
        token.setMorph(features(view, token, word.features()));
      }
      link(view, token, word.head() == UdWord.ROOT ? token : tokens.get(word.head()), word);
    }
    for (int i = 0, end; i < words.size(); i = end) {
      end = UdWriter.endOfToken(sentence.value(), words, i);
      int begin = tokens.get(i).getBegin();
      if (end > i + 1
          && view.select(SurfaceForm.class).at(begin, tokens.get(end - 1).getEnd()).isEmpty()) {
        SurfaceForm whole = new SurfaceForm(view, begin, tokens.get(end - 1).getEnd());
        List<org.cuteforce.text.Token> spans = sentence.value().tokens();
        String spelled =
            sentence.value().text().substring(spans.get(i).begin(), spans.get(end - 1).end());
        whole.setValue(MrsLayer.fitForXml(spelled));
        whole.addToIndexes();
      }
    }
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

  private void tag(JCas view, Token token, UdWord word) {
    if (replacesTags || token.getPos() == null) {
      Type type =
          view.getTypeSystem()
              .getType(
                  POS.class.getName() + "_" + (word.upos().equals("CCONJ") ? "CONJ" : word.upos()));
      POS pos =
          type == null
              ? new POS(view, token.getBegin(), token.getEnd())
              : (POS) view.getCas().createAnnotation(type, token.getBegin(), token.getEnd());
      pos.setPosValue(word.xpos());
      pos.addToIndexes();
      token.setPos(pos);
    }
    if (token.getPos().getPosValue() == null) {
      token.getPos().setPosValue(word.xpos());
    }
    token.getPos().setCoarseValue(word.upos());
  }

  private static MorphologicalFeatures features(JCas view, Token token, String value) {
    MorphologicalFeatures features =
        new MorphologicalFeatures(view, token.getBegin(), token.getEnd());
    features.setValue(value);
    for (String pair : value.split("\\|", -1)) {
      String[] sides = pair.split("=", 2);
      String name =
          switch (sides[0]) {
            case "Definite" -> "definiteness";
            case "Poss" -> "possessive";
            case "Polarity" -> "negative";
            default ->
                sides[0].isEmpty()
                    ? ""
                    : Character.toLowerCase(sides[0].charAt(0)) + sides[0].substring(1);
          };
      Feature feature = features.getType().getFeatureByBaseName(name);
      if (feature != null && sides.length == 2 && feature.getDomain().equals(features.getType())) {
        features.setStringValue(feature, sides[1]);
      }
    }
    features.addToIndexes();
    return features;
  }

  private void link(JCas view, Token token, Token governor, UdWord word) {
    String name = OLD_NAMES.getOrDefault(word.relation(), word.relation().split(":", 2)[0]);
    Dependency link =
        word.head() == UdWord.ROOT
            ? new ROOT(view, token.getBegin(), token.getEnd())
            : (Dependency)
                view.getCas()
                    .createAnnotation(relations.of(name), token.getBegin(), token.getEnd());
    link.setDependent(token);
    link.setGovernor(governor);
    link.setDependencyType(word.relation());
    link.setFlavor(DependencyFlavor.BASIC);
    link.addToIndexes();
  }
}
